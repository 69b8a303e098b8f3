import { runLongWrite } from '../../../jobs/database-task.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import { latestRoundOf } from '../../market/rounds/store.js';
import { writeOpening } from './opening.js';
import { rewindSchedules } from './rewinding.js';
import { SCHEDULES } from './service.js';

export function scheduleJobs(services: Services): JobHandler[] {
  return [
    {
      kind: SCHEDULES.jobKind,
      concurrency: 1,
      rewind: rewindSchedules,
      async run(job) {
        const last = await latestRoundOf(services.db, job.subjectId);
        const rowCount = last ? last.taskCount + last.offerCount : 0;
        await runLongWrite(
          services,
          writeOpening,
          { job, nowMs: services.clock.nowMs() },
          rowCount,
        );
      },
    },
  ];
}
