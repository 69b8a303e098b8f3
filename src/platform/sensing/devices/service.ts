import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import { refuseErased } from '../../people/participants/erased.js';
import { requireParticipant } from '../../people/participants/service.js';
import { detachDevices } from '../../market/offers/store.js';
import type { DeviceChange, NewDevice } from './schemas.js';
import {
  deleteDevices,
  deviceIdsOf,
  type Device,
  type DeviceTerms,
  findDevice,
  insertDevice,
  replaceDeviceToken,
  saveDeviceTerms,
} from './store.js';
import { newToken } from './tokens.js';

const MAX_DEVICES_PER_WORKER = 100;
const BLANK_TERMS: DeviceTerms = {
  name: '',
  model: null,
  lat: null,
  lon: null,
  fields: null,
  mapConsentId: null,
};

export interface IssuedToken {
  id: string;
  token: string | null;
}

function record(
  scope: Scope,
  device: Pick<Device, 'id' | 'workerId'>,
  type: EventTypeOf<'device'>,
): Promise<void> {
  return appendEvent(scope, {
    type,
    subjectId: device.id,
    partyId: device.workerId,
  });
}

/** A move gives the consent a new id, which takes the old place off the maps. */
function mapConsentAfter(
  before: DeviceTerms,
  { location, showOnMaps }: DeviceChange,
): string | null {
  const { lat, lon } = location === undefined ? before : (location ?? BLANK_TERMS);
  if (showOnMaps && lat === null)
    throw fieldProblem(
      'unusable_request',
      '/showOnMaps',
      'needs the place where the device stands.',
    ).because('needs_place');
  if (lat === null || !(showOnMaps ?? before.mapConsentId !== null)) return null;
  const hasMoved = lat !== before.lat || lon !== before.lon;
  return hasMoved || before.mapConsentId === null ? newId('map') : before.mapConsentId;
}

function termsAfter(before: DeviceTerms, change: DeviceChange): DeviceTerms {
  const { name, model = before.model, location, fields } = change;
  const { lat, lon } = location === undefined ? before : (location ?? BLANK_TERMS);
  return {
    ...{ name: name ?? before.name, model, lat, lon },
    fields: fields === undefined ? before.fields : toJsonColumn(fields),
    mapConsentId: mapConsentAfter(before, change),
  };
}

export async function requireDevice(reader: Reader, actor: Actor, id: string): Promise<Device> {
  const device = await findDevice(reader, id);
  if (!device || !isOwnerOrOperator(actor, device.workerId)) throw notFound('device');
  return device;
}

async function lockDevice({ tx, actor }: Scope, id: string): Promise<Device> {
  await tx.lockRows('devices', [id]);
  return requireDevice(tx, actor, id);
}

export async function addDevice(scope: Scope, draft: NewDevice): Promise<IssuedToken> {
  const { tx, actor } = scope;
  if (actor.role === 'operator' && draft.workerId === undefined)
    throw fieldProblem('invalid_request', '/workerId', 'is missing. Say whose device it is.');
  const workerId = draft.workerId ?? actor.id;
  await tx.lockRows('participants', [workerId]);
  refuseErased(await requireParticipant(tx, actor, 'worker', workerId));
  if ((await deviceIdsOf(tx, workerId)).length >= MAX_DEVICES_PER_WORKER) {
    throw new Problem(
      'limit_exceeded',
      `A worker has at most ${MAX_DEVICES_PER_WORKER} devices. Remove one first.`,
    ).because('too_many_devices', { most: MAX_DEVICES_PER_WORKER });
  }
  const { token, tokenHash } = newToken();
  const device = { id: newId('dev'), workerId, tokenHash, createdAtMs: scope.nowMs };
  await insertDevice(tx, { ...device, ...termsAfter(BLANK_TERMS, draft) });
  await record(scope, device, 'device.created');
  return { id: device.id, token };
}

export async function changeDevice(
  scope: Scope,
  id: string,
  change: DeviceChange,
): Promise<Device> {
  const device = await lockDevice(scope, id);
  const terms = termsAfter(device, change);
  if (changedFields(device, terms).length === 0) return device;
  await saveDeviceTerms(scope.tx, id, terms);
  await record(scope, device, 'device.changed');
  return { ...device, ...terms };
}

export async function replaceToken(scope: Scope, id: string): Promise<IssuedToken> {
  const device = await lockDevice(scope, id);
  const { token, tokenHash } = newToken();
  await replaceDeviceToken(scope.tx, id, tokenHash);
  await record(scope, device, 'device.token_replaced');
  return { id, token };
}

async function forget(tx: Transaction, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await detachDevices(tx, ids);
  await deleteDevices(tx, ids);
}

export async function removeDevicesOf(tx: Transaction, workerId: string): Promise<void> {
  await forget(tx, await deviceIdsOf(tx, workerId));
}

/** Its offers and plans stay, and can be served by uploads or by another device. */
export async function removeDevice(scope: Scope, id: string): Promise<Device> {
  const device = await lockDevice(scope, id);
  await forget(scope.tx, [id]);
  await record(scope, device, 'device.removed');
  return device;
}
