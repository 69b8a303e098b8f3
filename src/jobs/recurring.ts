import { MS_PER_MINUTE } from '../core/time.js';
import { ensureJob } from './ensure.js';
import { type JobServices, resumableJob } from './resumable.js';
import type { JobHandler } from './runner.js';
import { scheduleJob } from './store.js';

const HOUR_MS = 60 * MS_PER_MINUTE;

/**
 * A job that sets its own timer, and runs on one replica at a time. `work` tells whether it came to
 * the end: if so it runs again an hour later, and otherwise as soon as it can.
 */
export function hourlyJob(
  services: JobServices,
  kind: string,
  work: () => Promise<boolean>,
): JobHandler {
  const name = { kind, subjectId: 'all' };
  let isScheduled = false;
  return {
    ...resumableJob(services, {
      kind,
      concurrency: 1,
      work,
      end: (scope) => scheduleJob(scope, name, scope.nowMs + HOUR_MS),
    }),
    longestWaitMs: HOUR_MS,
    async watch() {
      if (!isScheduled) await ensureJob(services.db, name, services.clock.nowMs());
      isScheduled = true;
    },
  };
}
