// Bookkeeping may have to show for years who was paid, so an erased worker's payouts keep their
// copy of her payee until the deployment's retention has passed.
import { MS_PER_DAY, MS_PER_HOUR } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { lookAtClock } from '../../../jobs/clock-store.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import { clearPayeesClosedBy } from '../../money/payouts/store.js';
import type { Services } from '../../feature.js';

const kind = 'erasure.payees';

/** Clears the copies that are due, and comes back for the rest. */
export async function clearPayeeCopies(
  scope: Scope,
  workerId: string,
  retentionDays: number,
): Promise<void> {
  const { tx, nowMs } = scope;
  const retentionMs = retentionDays * MS_PER_DAY;
  // With no retention all go now, even one that a replica with a faster clock has closed.
  const closedByMs =
    retentionMs === 0
      ? Number.MAX_SAFE_INTEGER
      : (await lookAtClock(tx, nowMs)).earliestMs - retentionMs;
  const oldestKeptMs = await clearPayeesClosedBy(tx, workerId, closedByMs);
  if (oldestKeptMs === null) return;
  // At least daily, so that a retention which is shortened later applies to her too.
  const dueMs = Math.max(oldestKeptMs + retentionMs, nowMs + MS_PER_HOUR);
  const nextMs = Math.min(dueMs, nowMs + MS_PER_DAY);
  await scheduleJob(scope, { kind, subjectId: workerId }, nextMs);
}

export function payeeErasureJob({ db, clock, config }: Services): JobHandler {
  return {
    kind,
    concurrency: 2,
    longestWaitMs: MS_PER_DAY,
    run: (job) =>
      finishJob(db, job, clock.nowMs(), (scope) =>
        clearPayeeCopies(scope, job.subjectId, config.payeeRetentionDays),
      ),
  };
}
