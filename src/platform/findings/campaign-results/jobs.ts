import { resumableJob } from '../../../jobs/resumable.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import { checkRounds, SUMMARY_JOB } from '../quality/checking.js';
import { summariseRound } from '../summaries/service.js';
import { rollUpRound } from './rollups.js';

export function summaryJobs(services: Services): JobHandler[] {
  return [
    resumableJob(services, {
      kind: SUMMARY_JOB,
      concurrency: 1,
      work: async (roundId) =>
        (await checkRounds(services, { roundId }, { takes: 'all' })) &&
        (await summariseRound(services, roundId)) &&
        rollUpRound(services, roundId),
    }),
  ];
}
