// Totals and fits a requester's instruments again after the events that can change the outcome.
import { fromJsonColumn } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { resumableJob } from '../../../jobs/resumable.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { isJobPending, scheduleJob } from '../../../jobs/store.js';
import type { EventType } from '../../events/catalogue.js';
import { findCursor } from '../../events/cursor-store.js';
import { followerJob } from '../../events/follower.js';
import { type EventRow, listEvents } from '../../events/read-store.js';
import type { Services } from '../../feature.js';
import {
  requestersAmong,
  requestersOfWorker,
  requestersWithPlans,
} from '../../sensing/instruments/store.js';
import { calibrate } from './service.js';
import { renewTotals } from './totals.js';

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

/** Most flags leave nothing out, and so change no fit. */
const isHarmlessFlag = ({ type, data }: EventRow): boolean =>
  type === 'plan.flagged' && !fromJsonColumn<{ leftOut: boolean }>(data)?.leftOut;

async function requestersToFit(reader: Reader, all: EventRow[]): Promise<Set<string>> {
  const events = all.filter((event) => !isHarmlessFlag(event));
  const partiesOf = (types: Set<string>): string[] => [
    ...new Set(events.flatMap(({ type, partyId }) => (types.has(type) && partyId) || [])),
  ];
  const requesterIds = await requestersAmong(reader, partiesOf(REQUESTERS_EVENTS));
  for (const workerId of partiesOf(WORKERS_EVENTS))
    requesterIds.push(...(await requestersOfWorker(reader, workerId)));
  return new Set(requesterIds);
}

async function scheduleFits(scope: Scope, events: EventRow[]): Promise<void> {
  for (const subjectId of await requestersToFit(scope.tx, events))
    await scheduleJob(scope, { kind: FIT_JOB, subjectId });
}

/** Past the limits of a question, what is stored stays as it is. */
async function withinLimits(
  { log }: Services,
  requesterId: string,
  work: Promise<unknown>,
): Promise<void> {
  try {
    await work;
  } catch (error) {
    if (!(error instanceof Problem) || error.code !== 'limit_exceeded') throw error;
    log.warn({ requesterId, detail: error.detail }, 'too many hours to fit instruments');
  }
}

function refit(services: Services, requesterId: string, sensor?: string): Promise<void> {
  return withinLimits(
    services,
    requesterId,
    calibrate(services, { requesterId, sensor, keepsCurrent: true }),
  );
}

/** Whether something may have happened that her stored fits and totals do not show yet. */
export async function isFitOwed(reader: Reader, requesterId: string): Promise<boolean> {
  const afterSeq = (await findCursor(reader, FOLLOWER))?.throughEventSeq ?? 0;
  const page = { afterSeq, limit: EVENTS_PER_STEP, descending: false };
  const unseen = await listEvents(reader, {}, page);
  return (
    unseen.length === EVENTS_PER_STEP ||
    (await requestersToFit(reader, unseen)).has(requesterId) ||
    isJobPending(reader, { kind: FIT_JOB, subjectId: requesterId })
  );
}

/** Undefined asks about every requester. */
export async function requestersOwedAFit(
  reader: Reader,
  requesterId: string | undefined,
): Promise<string[]> {
  const owed: string[] = [];
  for (const id of requesterId ? [requesterId] : await requestersWithPlans(reader))
    if (await isFitOwed(reader, id)) owed.push(id);
  return owed;
}

/** Does what the jobs still owe, for work whose figures will last. */
export async function bringFitsUpToDate(
  services: Services,
  requesterId: string | undefined,
  sensor: string,
): Promise<void> {
  for (const id of await requestersOwedAFit(services.db, requesterId))
    await refit(services, id, sensor);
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
      async work(requesterId) {
        await withinLimits(services, requesterId, renewTotals(services, requesterId));
        await refit(services, requesterId);
        return true;
      },
    }),
  ];
}
