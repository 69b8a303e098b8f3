import { finishJob, HANDOVER_MS } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import type { Services } from '../../feature.js';
import { summariseRound, SUMMARY_JOB } from '../summaries/service.js';
import { rollUpRound } from './rollups.js';

export function summaryJobs(services: Services): JobHandler[] {
  const { db, clock } = services;
  return [
    {
      kind: SUMMARY_JOB,
      concurrency: 1,
      async run(job) {
        const isDone =
          (await summariseRound(services, job.subjectId)) &&
          (await rollUpRound(services, job.subjectId));
        await finishJob(db, job, clock.nowMs(), async (scope) => {
          if (!isDone) await scheduleJob(scope, job, scope.nowMs + HANDOVER_MS);
        });
      },
    },
  ];
}
