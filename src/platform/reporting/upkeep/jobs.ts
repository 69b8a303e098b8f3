// Deletes what is kept only for a time. The ledger, events and readings are kept for good.
import {
  MS_PER_DAY,
  MS_PER_SECOND,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
} from '../../../core/time.js';
import { RECEIPT_LIFE_MS } from '../../../http/idempotency.js';
import { deleteReceiptsBefore } from '../../../http/receipt-store.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { deleteJobsFinishedBefore, scheduleJob } from '../../../jobs/store.js';
import { deleteLinkRequestsBefore, deleteLinksExpiredBefore } from '../../people/links/store.js';
import { MAIL_LIFE_DAYS } from '../../people/mail/service.js';
import { deleteMailsBefore } from '../../people/mail/store.js';
import { ASKED_LINK_MS } from '../../people/sign-in/letters.js';
import type { Services } from '../../feature.js';

const PRUNE = { kind: 'upkeep.prune', subjectId: 'all' };
const PRUNE_EVERY_MS = SECONDS_PER_HOUR * MS_PER_SECOND;
const FINISHED_JOB_LIFE_MS = 7 * SECONDS_PER_DAY * MS_PER_SECOND;
const ROWS_PER_RUN = 2000;

export function upkeepJobs({ db, clock }: Services): JobHandler[] {
  let isScheduled = false;
  return [
    {
      kind: PRUNE.kind,
      concurrency: 1,
      longestWaitMs: PRUNE_EVERY_MS,
      async watch() {
        if (!isScheduled) await ensureJob(db, PRUNE, clock.nowMs());
        isScheduled = true;
      },
      run: (job) =>
        finishJob(db, job, clock.nowMs(), async (scope) => {
          const { tx, nowMs } = scope;
          const counts = [
            await deleteReceiptsBefore(tx, nowMs - RECEIPT_LIFE_MS, ROWS_PER_RUN),
            await deleteJobsFinishedBefore(tx, nowMs - FINISHED_JOB_LIFE_MS, ROWS_PER_RUN),
            await deleteMailsBefore(tx, nowMs - MAIL_LIFE_DAYS * MS_PER_DAY, ROWS_PER_RUN),
            await deleteLinksExpiredBefore(tx, nowMs, ROWS_PER_RUN),
            await deleteLinkRequestsBefore(tx, nowMs - ASKED_LINK_MS, ROWS_PER_RUN),
          ];
          await scheduleJob(
            scope,
            PRUNE,
            counts.includes(ROWS_PER_RUN) ? nowMs : nowMs + PRUNE_EVERY_MS,
          );
        }),
    },
  ];
}
