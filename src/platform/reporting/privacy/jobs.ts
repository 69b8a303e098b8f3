import { MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { resumableJob } from '../../../jobs/resumable.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import { appendEvent } from '../../events/store.js';
import type { Services } from '../../feature.js';
import { positionExpiryJobs } from './expiry.js';
import { clearLocations } from './locations.js';
import { payeeErasureJob } from './payees.js';
import { clearStragglers, ERASURE_JOBS } from './service.js';

// For a request that has arrived whole, and waits for its write.
const QUEUE_SECONDS = 60;

export function erasureJobs(services: Services): JobHandler[] {
  // A key is checked before the body is read, so a request of hers may still be on its way.
  const waitMs = (services.config.requestTimeoutSeconds + QUEUE_SECONDS) * MS_PER_SECOND;
  const sweep = (
    kind: string,
    end: (scope: Scope, workerId: string) => Promise<void>,
  ): JobHandler => ({
    ...resumableJob(services, {
      kind,
      concurrency: 2,
      work: (workerId) => clearLocations(services, workerId),
      end,
    }),
    longestWaitMs: waitMs,
  });
  return [
    sweep(ERASURE_JOBS.locations, async (scope, subjectId) => {
      await appendEvent(scope, { type: 'worker.locations_erased', subjectId, partyId: subjectId });
      await scheduleJob(scope, { kind: ERASURE_JOBS.stragglers, subjectId }, scope.nowMs + waitMs);
    }),
    sweep(ERASURE_JOBS.stragglers, clearStragglers),
    payeeErasureJob(services),
    ...positionExpiryJobs(services),
  ];
}
