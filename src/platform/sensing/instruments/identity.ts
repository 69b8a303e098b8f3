// An instrument is a device, or else a worker's phone, as one requester knows it for one sensor in
// one unit. It follows from a plan, so neither a solve nor an upload writes anything for it.
import { createHmac } from 'node:crypto';
import { type Actor, ownOnly } from '../../../core/actor.js';
import { remembering } from '../../../core/collections.js';
import { notFound } from '../../../core/errors.js';
import type { Position } from '../../../core/geo.js';
import type { Reader } from '../../../db/database.js';
import { readPseudonymSecret } from '../../../db/deployment.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { unitKeyOf } from '../readings/unit-key.js';
import {
  devicesAmong,
  type InstrumentPlan,
  type PlanChoice,
  plansWithOrigins,
  requestersWithPlans,
} from './store.js';
import { totalledThroughSeq, totalsAmong } from './totals-store.js';

export interface Instrument {
  /** It cannot be linked to a worker, or to the id under which another requester knows it. */
  id: string;
  requesterId: string;
  workerId: string;
  deviceId: string | null;
  /** As its first plan's task spells them. */
  sensor: string;
  unit: string | null;
  /** The same for every spelling. */
  quantity: string;
  unitKey: string;
  /** A device's. A fixed one has a location. */
  model: string | null;
  location: Position | null;
  /** Those among the plans that were asked for. */
  plans: InstrumentPlan[];
}

export async function instrumentsOf(reader: Reader, choice: PlanChoice): Promise<Instrument[]> {
  const secret = await readPseudonymSecret(reader);
  const [knownQuantityOf, knownUnitKeyOf] = [remembering(quantityOf), remembering(unitKeyOf)];
  const byKey = new Map<string, Instrument>();
  for (const plan of await plansWithOrigins(reader, choice)) {
    const { requesterId, workerId, deviceId, sensor, unit } = plan;
    const [quantity, unitKey] = [knownQuantityOf(sensor), knownUnitKeyOf(unit)];
    const origin = deviceId ?? `${workerId}/${plan.phoneIndex}`;
    const key = `${requesterId}\n${origin}\n${quantity}\n${unitKey}`;
    if (!byKey.has(key)) {
      const id = `ins_${createHmac('sha256', secret).update(key).digest('hex').slice(0, 24)}`;
      const names = { id, requesterId, workerId, deviceId, sensor, unit, quantity, unitKey };
      byKey.set(key, { ...names, model: null, location: null, plans: [] });
    }
    byKey.get(key)!.plans.push(plan);
  }
  const instruments = [...byKey.values()];
  const deviceIds = instruments.flatMap(({ deviceId }) => deviceId ?? []);
  const devices = new Map((await devicesAmong(reader, deviceIds)).map((one) => [one.id, one]));
  for (const instrument of instruments) {
    const device = instrument.deviceId === null ? undefined : devices.get(instrument.deviceId);
    if (!device) continue;
    const { model, lat, lon } = device;
    instrument.model = model;
    instrument.location = lat === null || lon === null ? null : { lat, lon };
  }
  return instruments;
}

export function byPlanSeq(instruments: Instrument[]): Map<number, Instrument> {
  const byPlan = new Map<number, Instrument>();
  for (const instrument of instruments)
    for (const { seq } of instrument.plans) byPlan.set(seq, instrument);
  return byPlan;
}

/** By the plan's `seq`. */
export async function instrumentsOfPlans(
  reader: Reader,
  choice: PlanChoice,
): Promise<Map<number, Instrument>> {
  return byPlanSeq(await instrumentsOf(reader, choice));
}

/** Those with a plan that the requester's stored totals do not take in, and with those plans alone. */
export async function recentInstrumentsOf(
  reader: Reader,
  requesterId: string,
  workerId?: string,
): Promise<Instrument[]> {
  const afterSeq = await totalledThroughSeq(reader, requesterId);
  return instrumentsOf(reader, { requesterId, workerId, afterSeq });
}

export type Holder = Pick<Instrument, 'id' | 'requesterId' | 'workerId'>;

/** Whose instrument it is. For one that is new, it reads all recent plans, which is work for a thread. */
export async function requireHolder(reader: Reader, actor: Actor, id: string): Promise<Holder> {
  const ownerId = ownOnly(actor);
  const stored = (await totalsAmong(reader, [id])).get(id);
  if (stored && stored.requesterId === (ownerId ?? stored.requesterId)) return stored;
  for (const requesterId of ownerId ? [ownerId] : await requestersWithPlans(reader)) {
    const found = (await recentInstrumentsOf(reader, requesterId)).find((one) => one.id === id);
    if (found) return found;
  }
  throw notFound('instrument');
}

/** With all its plans. */
export async function wholeInstrumentOf(
  reader: Reader,
  { id, requesterId, workerId }: Holder,
): Promise<Instrument> {
  const found = (await instrumentsOf(reader, { requesterId, workerId })).find(
    (one) => one.id === id,
  );
  if (!found) throw notFound('instrument');
  return found;
}

export async function requireInstrument(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<Instrument> {
  return wholeInstrumentOf(reader, await requireHolder(reader, actor, id));
}
