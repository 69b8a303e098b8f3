// Fits a requester's instruments again after the events that can change the outcome.
import { Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { resumableJob } from '../../../jobs/resumable.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { isJobPending, scheduleJob } from '../../../jobs/store.js';
import type { EventType } from '../../events/catalogue.js';
import { findCursor } from '../../events/cursor-store.js';
import { followerJob } from '../../events/follower.js';
import { type EventRow, highestEventSeq } from '../../events/read-store.js';
import type { Services } from '../../feature.js';
import { requestersAmong, requestersWithPlans } from '../../sensing/instruments/store.js';
import { calibrate } from './service.js';

const FOLLOWER = 'calibration.follow';
export const FIT_JOB = 'calibration.fit';
const EVENTS_PER_STEP = 2000;

/** One copy of each has the requester as its party. */
const REQUESTERS_EVENTS = new Set<string>([
  'task.settled',
  'plan.flagged',
  'plan.excluded',
  'plan.restored',
  'dispute.upheld',
  'station.changed',
  'station.readings_changed',
  'station.removed',
  'instrument.corrected',
  'instrument.excluded',
  'instrument.restored',
] satisfies EventType[]);

/** These concern every requester for whom their worker has sensed. */
const WORKERS_EVENTS = new Set<string>([
  'device.changed',
  'device.removed',
  'worker.erased',
  'worker.locations_erased',
] satisfies EventType[]);

async function scheduleFits(scope: Scope, events: EventRow[]): Promise<void> {
  const partiesOf = (types: Set<string>): string[] => [
    ...new Set(events.flatMap(({ type, partyId }) => (types.has(type) && partyId) || [])),
  ];
  const requesterIds = await requestersAmong(scope.tx, partiesOf(REQUESTERS_EVENTS));
  for (const workerId of partiesOf(WORKERS_EVENTS))
    requesterIds.push(...(await requestersWithPlans(scope.tx, workerId)));
  for (const subjectId of new Set(requesterIds))
    await scheduleJob(scope, { kind: FIT_JOB, subjectId });
}

/** Past the limits of a question, the corrections stay as they are. */
async function refit(services: Services, requesterId: string, sensor?: string): Promise<void> {
  try {
    await calibrate(services, { requesterId, sensor, keepsCurrent: true });
  } catch (error) {
    if (!(error instanceof Problem) || error.code !== 'limit_exceeded') throw error;
    services.log.warn({ requesterId, detail: error.detail }, 'too many hours to fit instruments');
  }
}

/** Does what the jobs still owe, for work whose figures will last. Undefined takes every requester. */
export async function bringFitsUpToDate(
  services: Services,
  requesterId: string | undefined,
  sensor: string,
): Promise<void> {
  const { db } = services;
  const followedSeq = (await findCursor(db, FOLLOWER))?.throughEventSeq ?? 0;
  const isBehind = followedSeq < (await highestEventSeq(db));
  for (const subjectId of requesterId ? [requesterId] : await requestersWithPlans(db)) {
    if (isBehind || (await isJobPending(db, { kind: FIT_JOB, subjectId })))
      await refit(services, subjectId, sensor);
  }
}

export function calibrationJobs(services: Services): JobHandler[] {
  return [
    followerJob(services, {
      kind: FOLLOWER,
      eventsPerStep: EVENTS_PER_STEP,
      handle: scheduleFits,
    }),
    resumableJob(services, {
      kind: FIT_JOB,
      concurrency: 1,
      work: (requesterId) => refit(services, requesterId).then(() => true),
    }),
  ];
}
