import type { JobHandler } from '../../../jobs/runner.js';
import type { Job } from '../../../jobs/store.js';
import { followerJob } from '../../events/follower.js';
import type { Services } from '../../feature.js';
import { dispatchEvents } from './dispatch.js';
import { sendDeliveries } from './sending.js';
import { earliestWebhookStart } from './store.js';
import { rewindWebhooks, SEND_KINDS } from './timers.js';

// A receiver that is being waited for costs only its socket.
const RECEIVERS_AT_ONCE = 250;

export function webhookJobs(services: Services): JobHandler[] {
  const dispatch = followerJob(services, {
    kind: 'webhook.dispatch',
    eventsPerStep: 500,
    wantedAfterSeq: earliestWebhookStart,
    handle: dispatchEvents,
  });
  return [
    { ...dispatch, rewind: rewindWebhooks },
    ...Object.values(SEND_KINDS).map((kind) => ({
      kind,
      concurrency: RECEIVERS_AT_ONCE,
      run: (job: Job) => sendDeliveries(services, job),
    })),
  ];
}
