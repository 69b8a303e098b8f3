// Deletes what is kept only for a time. The ledger, events and readings are kept for good.
import { MS_PER_DAY } from '../../../core/time.js';
import type { Transaction } from '../../../db/database.js';
import { RECEIPT_LIFE_MS } from '../../../http/idempotency.js';
import { deleteReceiptsBefore } from '../../../http/receipt-store.js';
import { lookAtClock } from '../../../jobs/clock-store.js';
import { hourlyJob } from '../../../jobs/recurring.js';
import { CLOCK_TOLERANCE_MS, type JobHandler } from '../../../jobs/runner.js';
import { deleteJobsFinishedBefore } from '../../../jobs/store.js';
import {
  deleteLinkRequestsBefore,
  deleteLinksAndRequestsMadeAfter,
  deleteLinksExpiredBefore,
} from '../../people/links/store.js';
import { MAIL_LIFE_DAYS } from '../../people/mail/service.js';
import { deleteMailsBefore } from '../../people/mail/store.js';
import { SIGN_IN_KEY_DAYS } from '../../people/participants/keys.js';
import { shortenKeysTo } from '../../people/participants/store.js';
import { ASKED_LINK_MS } from '../../people/sign-in/letters.js';
import type { Services } from '../../feature.js';
import { DELIVERY_LIFE_DAYS } from '../webhooks/schemas.js';
import { deleteDeliveriesBefore } from '../webhooks/store.js';

const ROWS_PER_RUN = 2000;

/** Deletes up to `limit` rows from before a time, and returns how many went. */
type Deletion = (tx: Transaction, beforeMs: number, limit: number) => Promise<number>;

const LIFETIMES: [deleteBefore: Deletion, lifeMs: number][] = [
  [deleteReceiptsBefore, RECEIPT_LIFE_MS],
  [deleteJobsFinishedBefore, 7 * MS_PER_DAY],
  [deleteMailsBefore, MAIL_LIFE_DAYS * MS_PER_DAY],
  [deleteLinksExpiredBefore, 0],
  [deleteLinkRequestsBefore, ASKED_LINK_MS],
  [deleteDeliveriesBefore, DELIVERY_LIFE_DAYS * MS_PER_DAY],
];

/** Tells whether nothing old is left. */
async function prune(tx: Transaction, nowMs: number): Promise<boolean> {
  const { earliestMs, latestMs } = await lookAtClock(tx, nowMs);
  // A clock that was ahead has made links and keys that would outlive their terms.
  await deleteLinksAndRequestsMadeAfter(tx, latestMs + CLOCK_TOLERANCE_MS);
  await shortenKeysTo(tx, latestMs + CLOCK_TOLERANCE_MS + SIGN_IN_KEY_DAYS * MS_PER_DAY);
  const counts: number[] = [];
  for (const [deleteBefore, lifeMs] of LIFETIMES)
    counts.push(await deleteBefore(tx, earliestMs - lifeMs, ROWS_PER_RUN));
  return !counts.includes(ROWS_PER_RUN);
}

export function upkeepJobs(services: Services): JobHandler[] {
  const { db, clock } = services;
  return [hourlyJob(services, 'upkeep.prune', () => db.write((tx) => prune(tx, clock.nowMs())))];
}
