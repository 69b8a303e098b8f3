import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import { requireParticipant } from '../../people/participants/service.js';
import type { TimeRange } from '../readings/sample-store.js';
import type { Removal } from '../readings/schemas.js';
import type { NewStation, StationChange } from './schemas.js';
import {
  coveredSecondsOf,
  deleteStation,
  deleteStationReadings,
  findStation,
  insertStation,
  type Station,
  stationsOf,
  updateStation,
} from './store.js';

const MAX_STATIONS_PER_REQUESTER = 100;

export function record(
  scope: Scope,
  { id, requesterId }: Pick<Station, 'id' | 'requesterId'>,
  type: EventTypeOf<'station'>,
): Promise<void> {
  return appendEvent(scope, { type, subjectId: id, partyId: requesterId });
}

export async function requireStation(reader: Reader, actor: Actor, id: string): Promise<Station> {
  const station = await findStation(reader, id);
  if (!station || !isOwnerOrOperator(actor, station.requesterId)) throw notFound('station');
  return station;
}

export async function lockStation({ tx, actor }: Scope, id: string): Promise<Station> {
  await tx.lockRows('stations', [id]);
  return requireStation(tx, actor, id);
}

/** A requester acts for herself, and an operator must say for whom. */
export async function requireRequesterId(
  reader: Reader,
  actor: Actor,
  named: string | undefined,
): Promise<string> {
  if (actor.role === 'operator' && named === undefined)
    throw fieldProblem('invalid_request', '/requesterId', 'is missing. Say for whom this is.');
  return (await requireParticipant(reader, actor, 'requester', named ?? actor.id)).id;
}

export async function addStation(scope: Scope, draft: NewStation): Promise<Omit<Station, 'seq'>> {
  const { tx, actor } = scope;
  const { location, unit = null, requesterId: named, ...terms } = draft;
  const requesterId = await requireRequesterId(tx, actor, named);
  await tx.lockRows('participants', [requesterId]);
  if ((await stationsOf(tx, requesterId)).length >= MAX_STATIONS_PER_REQUESTER) {
    throw new Problem(
      'limit_exceeded',
      `A requester has at most ${MAX_STATIONS_PER_REQUESTER} stations. Remove one first.`,
    );
  }
  const own = { id: newId('stn'), requesterId, readingCount: 0, createdAtMs: scope.nowMs };
  const station = { ...own, ...terms, ...location, unit };
  await insertStation(tx, station);
  await record(scope, station, 'station.created');
  return station;
}

export async function changeStation(
  scope: Scope,
  id: string,
  { location, ...change }: StationChange,
): Promise<Station> {
  const before = await lockStation(scope, id);
  const after = patched(before, { ...change, ...location });
  const changed = changedFields(before, after);
  if (changed.length === 0) return before;
  const values = Object.fromEntries(changed.map((field) => [field, after[field]]));
  await updateStation(scope.tx, { ...values, id });
  await record(scope, after, 'station.changed');
  return after;
}

export async function removeStation(scope: Scope, id: string): Promise<Station> {
  const station = await lockStation(scope, id);
  await deleteStation(scope.tx, station);
  await record(scope, station, 'station.removed');
  return station;
}

export async function removeStationReadings(
  scope: Scope,
  id: string,
  range: TimeRange,
): Promise<Removal> {
  const { tx } = scope;
  const station = await lockStation(scope, id);
  const removed = await deleteStationReadings(tx, station.seq, range);
  if (removed > 0) {
    await updateStation(tx, { id, readingCount: station.readingCount - removed });
    await record(scope, station, 'station.readings_changed');
  }
  return { removed, deliveredSeconds: await coveredSecondsOf(tx, station) };
}
