import { MS_PER_HOUR } from '../core/time.js';
import { ensureJob } from './ensure.js';
import { resumableJob } from './resumable.js';
import type { JobHandler, JobServices } from './runner.js';
import { scheduleJob } from './store.js';

/**
 * A job that sets its own timer, and runs on one replica at a time. `work` tells whether it came to
 * the end: if so it runs again after `everyMs`, and otherwise as soon as it can.
 */
export function recurringJob(
  services: JobServices,
  kind: string,
  everyMs: number,
  work: () => Promise<boolean>,
): JobHandler {
  const name = { kind, subjectId: 'all' };
  let isScheduled = false;
  return {
    ...resumableJob(services, {
      kind,
      concurrency: 1,
      work,
      end: (scope) => scheduleJob(scope, name, scope.nowMs + everyMs),
    }),
    longestWaitMs: everyMs,
    async watch() {
      if (!isScheduled) await ensureJob(services.db, name, services.clock.nowMs());
      isScheduled = true;
    },
  };
}

export function hourlyJob(
  services: JobServices,
  kind: string,
  work: () => Promise<boolean>,
): JobHandler {
  return recurringJob(services, kind, MS_PER_HOUR, work);
}
