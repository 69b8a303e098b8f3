// Readings and acceptances wait here, on the device's disk, until the service has answered for them.
import { createStore, delMany, getMany, keys, set } from 'idb-keyval';
import { ApiError, type Schemas } from '../../client/index.js';
import { refresh } from '../lib/load.js';
import { api, signedIn } from '../lib/session.js';
import { Signal } from '../lib/signal.js';
import { messageOf } from '../lib/words.js';
import { noteDelivery } from './kept-plans.js';
import { forgetWorker, Kept } from './kept.js';

export type Reading = Schemas['ReadingsInput'][number];
type Key = [workerId: string, planId: string, time: string];

// An answer gives the reasons for this many rejected readings at most.
const BATCH_READINGS = 100;
const KEPT_REJECTIONS = 10_000;
const ANSWER_MS = 30_000;
// Answers that sending again will not change.
const FINAL_STATUSES = [400, 404, 409, 422];

export interface Waiting {
  planId: string;
  count: number;
  /** Why the service takes no more for this plan. */
  refusal?: string;
}

export const waiting = new Signal<Waiting[]>([]);
/** Readings that arrived and did not count. */
export const rejections = new Kept<(Reading & { code: string })[]>('rejections');
/** Plans that she has started, and that the service does not yet know to be accepted. */
export const acceptances = new Kept<true>('acceptances');

const store = createStore('fairsense', 'outbox');
const refusals = new Map<string, string>();
let sending: Promise<void> | undefined;
// A refusal may have been for a key that changed in mid-send.
signedIn.subscribe(() => refusals.clear());

/** Workers who share a device never see or send each other's readings. */
async function keysByPlan(): Promise<Map<string, Key[]>> {
  const byPlan = new Map<string, Key[]>();
  for (const key of await keys<Key>(store)) {
    const [workerId, planId] = key;
    if (workerId !== signedIn.value?.id) continue;
    if (!byPlan.has(planId)) byPlan.set(planId, []);
    byPlan.get(planId)!.push(key);
  }
  return byPlan;
}

async function recount(): Promise<void> {
  const plans = [...(await keysByPlan())];
  waiting.set(
    plans.map(([planId, { length }]) => ({ planId, count: length, refusal: refusals.get(planId) })),
  );
}

/** Another tab may have sent some already. What both send, the service counts once. */
async function readingsAt(wanted: Key[]): Promise<Reading[]> {
  return (await getMany<Reading>(wanted, store)).filter((reading) => reading !== undefined);
}

async function sendPlan(id: string, planKeys: Key[]): Promise<void> {
  for (let start = 0; start < planKeys.length; start += BATCH_READINGS) {
    const batch = planKeys.slice(start, start + BATCH_READINGS);
    const body = await readingsAt(batch);
    if (body.length === 0) continue;
    const signal = AbortSignal.timeout(ANSWER_MS);
    const answer = await api.post('/v1/plans/{id}/readings', { id, body, signal });
    const rejected = answer.problems.map(({ row, code }) => ({ ...body[row - 1], code }));
    if (rejected.length > 0)
      await rejections.change((all) => ({
        ...all,
        [id]: [...(all[id] ?? []), ...rejected].slice(-KEPT_REJECTIONS),
      }));
    await delMany(batch, store);
    await noteDelivery(id, answer.deliveredSeconds, body.at(-1)!.time);
  }
}

const isFinal = (error: unknown): boolean =>
  error instanceof ApiError && FINAL_STATUSES.includes(error.status);

async function sendAcceptance(id: string): Promise<void> {
  try {
    await api.post('/v1/plans/{id}/accept', { id, signal: AbortSignal.timeout(ANSWER_MS) });
    refresh();
  } catch (error) {
    // If it has lapsed meanwhile, its page says so.
    if (!isFinal(error)) return;
  }
  await acceptances.remove(id);
}

async function sendAll(): Promise<void> {
  for (const planId of navigator.onLine ? Object.keys(acceptances.value) : [])
    await sendAcceptance(planId);
  for (const [planId, planKeys] of await keysByPlan()) {
    if (refusals.has(planId) || !navigator.onLine) continue;
    try {
      await sendPlan(planId, planKeys);
      // The next poll shows a single reading. Reading the page for each would pass the rate limit.
      if (planKeys.length > 1) refresh();
    } catch (error) {
      if (isFinal(error)) refusals.set(planId, messageOf(error));
    }
  }
  await recount();
}

export function sendWaiting(): Promise<void> {
  return (sending ??= sendAll().finally(() => (sending = undefined)));
}

export async function acceptSoon(planId: string): Promise<void> {
  await acceptances.change((all) => ({ ...all, [planId]: true }));
}

/** Sends what it can, and returns how many of the plan's readings could still be sent later. */
export async function flushReadings(planId: string): Promise<number> {
  // An attempt that is under way may have begun before the last reading was taken.
  await sending;
  await sendWaiting();
  return waiting.value.find((plan) => plan.planId === planId && !plan.refusal)?.count ?? 0;
}

export async function keepReading(
  workerId: string,
  planId: string,
  reading: Reading,
): Promise<void> {
  await set([workerId, planId, reading.time], reading, store);
  // Counting waits for the attempt, so that the notice does not flash up for each reading.
  void (sending ? recount() : sendWaiting());
}

export async function readingsOf(planId: string): Promise<Reading[]> {
  return readingsAt((await keysByPlan()).get(planId) ?? []);
}

export async function discardReadings(planId: string): Promise<void> {
  await delMany((await keysByPlan()).get(planId) ?? [], store);
  await recount();
}

/** After her erasure. What waits and what was rejected hold her positions. */
export async function eraseFromDevice(workerId: string): Promise<void> {
  await Promise.all([forgetWorker(workerId, store), forgetWorker(workerId)]);
}
