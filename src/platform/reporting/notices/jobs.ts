// Turns events into mail, after their commit. An event is written with its change, so no notice is
// lost, and a solve of any size does no more work than it does without mail.
import { groupBy } from '../../../core/collections.js';
import { MS_PER_MINUTE } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import type { Deployment } from '../../../db/deployment.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import {
  type EventRow,
  highestEventSeq,
  lastEventSeq,
  listEvents,
} from '../../events/read-store.js';
import { MAIL_WAIT_MS, queueMails } from '../../people/mail/queue.js';
import { dropMailsAbout, findRecipients } from '../../people/mail/store.js';
import type { Services } from '../../feature.js';
import { readProgress, readSubjects, saveProgress, startProgress } from './store.js';
import { ENDINGS, LETTERS } from './letters.js';

const DISPATCH = { kind: 'notice.dispatch', subjectId: 'all' };
const EVENTS_PER_STEP = 200;

/** A requester hears of her tasks in one round together, where all else is a mail of its own. */
function letterKeyOf({ id, type, partyId, roundId }: EventRow): string {
  return type.startsWith('task.') ? `${type} ${partyId} ${roundId}` : id;
}

async function queueNotices(scope: Scope, deployment: Deployment, all: EventRow[]): Promise<void> {
  const { tx, nowMs } = scope;
  const telling = all.filter(({ type }) => type in LETTERS || ENDINGS.has(type));
  const recipients = await findRecipients(tx, [...new Set(telling.map(({ partyId }) => partyId!))]);
  const readers = new Map(recipients.filter((to) => to.notices).map((to) => [to.id, to]));
  const events = telling.filter(({ partyId }) => readers.has(partyId!));

  const endings = events.filter(({ type }) => ENDINGS.has(type));
  await dropMailsAbout(
    tx,
    endings.map(({ partyId }) => partyId!),
    new Set(endings.map(({ subjectId }) => subjectId)),
  );

  const news = events.filter(
    ({ type, createdAtMs }) => type in LETTERS && nowMs < createdAtMs + MAIL_WAIT_MS,
  );
  const subjects = await readSubjects(tx, news);
  const mails = [...groupBy(news, letterKeyOf).values()].flatMap((together) => {
    const [{ type, partyId, subjectId, createdAtMs }] = together;
    const letter = LETTERS[type](together, { ...subjects, deployment });
    if (!letter) return [];
    const expiresAtMs = Math.min(letter.expiresAtMs ?? Infinity, createdAtMs + MAIL_WAIT_MS);
    return {
      ...letter,
      category: 'notice' as const,
      to: readers.get(partyId!)!,
      subjectId,
      expiresAtMs,
    };
  });
  await queueMails(scope, mails);
}

export function noticeJobs({ db, clock, config, deployment }: Services): JobHandler[] {
  if (!config.mail) return [];
  return [
    {
      kind: DISPATCH.kind,
      concurrency: 1,
      longestWaitMs: MS_PER_MINUTE,
      async watch() {
        const [throughSeq, lastSeq] = await Promise.all([readProgress(db), highestEventSeq(db)]);
        // What happened before mail was first turned on is not told.
        if (throughSeq === undefined) await db.write((tx) => startProgress(tx, lastSeq));
        else if (throughSeq < lastSeq) await ensureJob(db, DISPATCH, clock.nowMs());
      },
      async run(job) {
        const lastSeq = await lastEventSeq(db);
        await finishJob(db, job, clock.nowMs(), async (scope) => {
          const afterSeq = await readProgress(scope.tx);
          const page = { afterSeq, limit: EVENTS_PER_STEP, descending: false };
          const events = await listEvents(scope.tx, {}, page, lastSeq);
          if (events.length === 0) return;
          await queueNotices(scope, deployment, events);
          await saveProgress(scope.tx, events.at(-1)!.seq);
        });
      },
    },
  ];
}
