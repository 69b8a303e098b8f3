// A job that is too long for one transaction. Its work is made of short writes, and finds its own
// place again, so that a shutdown may cut it off anywhere and any process may go on with it.
import type { Scope } from '../db/database.js';
import { finishJob } from './finish.js';
import type { JobHandler, JobServices } from './runner.js';
import { scheduleJob } from './store.js';

const HANDOVER_MS = 1000;

interface ResumableJob {
  kind: string;
  concurrency: number;
  /** Tells whether it came to the end. It should stop early once `stopping` has fired. */
  work: (subjectId: string) => Promise<boolean>;
  /** Is committed with the job's end, and so happens once. */
  end?: (scope: Scope, subjectId: string) => Promise<void>;
}

/** When unfinished work may go on: now, or during a shutdown too late for this process to take it. */
export function resumeAtMs({ clock, stopping }: JobServices): number {
  return clock.nowMs() + (stopping.aborted ? HANDOVER_MS : 0);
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
