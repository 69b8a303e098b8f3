// A job that is too long for one transaction. Its work is made of short writes, and finds its own
// place again, so that a shutdown may cut it off anywhere and any process may go on with it.
import type { Scope } from '../db/database.js';
import { finishJob } from './finish.js';
import { type JobHandler, type JobServices, resumeAtMs } from './runner.js';
import { scheduleJob } from './store.js';

interface ResumableJob {
  kind: string;
  concurrency: number;
  /** Tells whether it came to the end. It should stop early once `stopping` has fired. */
  work: (subjectId: string) => Promise<boolean>;
  /** Is committed with the job's end, and so happens once. */
  end?: (scope: Scope, subjectId: string) => Promise<void>;
}

export function resumableJob(
  services: JobServices,
  { kind, concurrency, work, end }: ResumableJob,
): JobHandler {
  const { db, clock } = services;
  return {
    kind,
    concurrency,
    async run(job) {
      const isDone = await work(job.subjectId);
      const againAtMs = resumeAtMs(services);
      await finishJob(db, job, clock.nowMs(), async (scope) => {
        if (isDone) await end?.(scope, job.subjectId);
        else await scheduleJob(scope, job, againAtMs);
      });
    },
  };
}
