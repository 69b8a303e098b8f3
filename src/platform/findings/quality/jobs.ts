import { MS_PER_MINUTE } from '../../../core/time.js';
import { recurringJob } from '../../../jobs/recurring.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import { checkRounds } from './checking.js';

export function flagJobs(services: Services): JobHandler[] {
  return [
    recurringJob(services, 'flags.check', MS_PER_MINUTE, () =>
      checkRounds(services, {}, { takes: 'overdue' }),
    ),
  ];
}
