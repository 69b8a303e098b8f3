import { groupBy } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { RoundStatus } from '../../../db/tables/rounds.js';
import { type UploadTarget, uploadTargets } from '../readings/store.js';

export type Device = Row<'devices'>;
export type DeviceWithPlans = Device & { planIds: string[] };
export type DeviceTerms = Pick<
  Device,
  'name' | 'model' | 'lat' | 'lon' | 'fields' | 'mapConsentId'
>;
/** What the reading of a push needs to know of those before it. */
export type PushMemory = Pick<Device, 'recentFields' | 'gpsTimeMs'>;
/** What a push leaves on its device. */
export type Sighting = Pick<
  Device,
  'id' | 'lastSeenAtMs' | 'lastProblem' | 'lastProblemCode' | 'fieldChoices'
> &
  Partial<Pick<Device, 'latestPush'> & PushMemory>;
export type PushingDevice = Pick<Device, 'id' | 'workerId' | 'lat' | 'lon' | 'fields'> & PushMemory;
export type PushTarget = UploadTarget & { id: string };

const devices = query.selectFrom('devices');

export function findDevice(reader: Reader, id: string): Promise<Device | undefined> {
  return reader.get(devices.selectAll().where('id', '=', id));
}

export function listDevices(
  reader: Reader,
  workerId: string | undefined,
  page: Page,
): Promise<Device[]> {
  return reader.all(onPage(matching(devices.selectAll(), { workerId }), page));
}

export async function deviceIdsOf(reader: Reader, workerId: string): Promise<string[]> {
  return (await reader.all(devices.select('id').where('workerId', '=', workerId))).map(
    ({ id }) => id,
  );
}

const selectByToken = prepared((tokenHash: string) =>
  devices
    .innerJoin('participants', 'participants.id', 'devices.workerId')
    .select([
      'devices.id',
      'workerId',
      'lat',
      'lon',
      'fields',
      'recentFields',
      'gpsTimeMs',
      'suspended',
    ])
    .where('tokenHash', '=', tokenHash),
);

export function findDeviceByToken(
  reader: Reader,
  tokenHash: string,
): Promise<(PushingDevice & Pick<Row<'participants'>, 'suspended'>) | undefined> {
  return reader.get(selectByToken(tokenHash));
}

// Offers are found by device and round, so that a device's past rounds cost nothing.
const roundIds = query.selectFrom('rounds').select('id');
const whileRoundIs = (status: RoundStatus): typeof roundIds =>
  roundIds.where('status', '=', status);

const servedPlans = uploadTargets
  .innerJoin('offers', 'offers.id', 'plans.offerId')
  .select('plans.id')
  .where('offers.roundId', 'in', whileRoundIs('sensing'))
  .where('voidedAtMs', 'is', null);

const selectTargets = prepared((deviceId: string) =>
  servedPlans.where('deviceId', '=', deviceId).where('plans.status', 'in', ['active', 'lapsed']),
);

/** Of the offers that name the device: the active plans, and the lapsed ones that it may resume. */
export async function targetsOf(reader: Reader, deviceId: string): Promise<PushTarget[]> {
  return (await reader.all(selectTargets(deviceId))).sort((one, other) => one.seq - other.seq);
}

export async function withPlanIds(reader: Reader, found: Device[]): Promise<DeviceWithPlans[]> {
  if (found.length === 0) return [];
  const ids = found.map(({ id }) => id);
  const plans = await reader.all(
    servedPlans
      .clearSelect()
      .select(['plans.id', 'deviceId'])
      .where('deviceId', 'in', ids)
      .where('plans.status', '=', 'active'),
  );
  const byDevice = groupBy(plans, (plan) => plan.deviceId);
  return found.map((device) => ({
    ...device,
    planIds: byDevice.get(device.id)?.map((plan) => plan.id) ?? [],
  }));
}

const selectOfferedSensors = prepared((deviceId: string) =>
  query
    .selectFrom('offers')
    .select('sensors')
    .where('deviceId', '=', deviceId)
    .where('roundId', 'in', whileRoundIs('open'))
    .where('status', '=', 'open'),
);

/** The sensors that the device's offers name, in rounds that are still open. */
export async function offeredSensorsOf(reader: Reader, deviceId: string): Promise<string[]> {
  const offers = await reader.all(selectOfferedSensors(deviceId));
  return offers.flatMap(({ sensors }) => JSON.parse(sensors ?? '[]') as string[]);
}

export function insertDevice(tx: Transaction, device: NewRow<'devices'>): Promise<void> {
  return tx.insert('devices', [device]);
}

export function saveDeviceTerms(tx: Transaction, id: string, terms: DeviceTerms): Promise<void> {
  return tx.update('devices', [{ id, ...terms }]);
}

export function replaceDeviceToken(tx: Transaction, id: string, tokenHash: string): Promise<void> {
  return tx.update('devices', [{ id, tokenHash }]);
}

/** In the order of their ids, so that two such writes seldom wait for each other's rows. */
export function recordSightings(tx: Transaction, sightings: Sighting[]): Promise<void> {
  return tx.update(
    'devices',
    sightings.toSorted((one, other) => (one.id < other.id ? -1 : 1)),
  );
}

/** A push may hold a position, which must not outlast those of readings. */
export async function forgetPushesUpTo(tx: Transaction, seenByMs: number): Promise<void> {
  await tx.run(
    query
      .updateTable('devices')
      .set({ latestPush: null })
      .where('lastSeenAtMs', '<=', seenByMs)
      .where('latestPush', 'is not', null),
  );
}

export async function deleteDevices(tx: Transaction, ids: string[]): Promise<void> {
  await tx.run(query.deleteFrom('devices').where('id', 'in', ids));
}
