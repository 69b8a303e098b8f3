import type { Database, Scope } from '../db/database.js';
import { type Job, updateLeasedJob } from './store.js';

/**
 * A job's last write: its effect and its end are one transaction. If the job was dropped, set anew
 * or taken over since it was claimed, `effect` does not run. `effect` may schedule the job again.
 */
export function finishJob(
  db: Database,
  job: Job,
  nowMs: number,
  effect: (scope: Scope) => Promise<unknown>,
): Promise<void> {
  return db.write(async (tx) => {
    const isLeased = await updateLeasedJob(tx, job, { finishedAtMs: nowMs, leaseToken: null });
    if (isLeased) await effect({ tx, actor: job.actor, nowMs });
  });
}
