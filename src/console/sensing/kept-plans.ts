// A copy of the worker's active plans, for when the service cannot be reached.
import type { Schemas } from '../../client/index.js';
import { api, signedIn } from '../lib/session.js';
import { Kept } from './kept.js';

const ANSWER_MS = 30_000;

export interface KeptPlan {
  plan: Schemas['Plan'];
  /** The time of the last reading of this device that the plan's `deliveredSeconds` includes. */
  sentUntil?: string;
}

export const keptPlans = new Kept<KeptPlan>('plans', { isCopy: true });

export async function copyPlans(): Promise<void> {
  const [who, signal] = [signedIn.value, AbortSignal.timeout(ANSWER_MS)];
  const query = { status: 'active', order: 'desc' } as const;
  const { items } = await api.get('/v1/plans', { query, signal });
  const keptNow = Object.values(keptPlans.value).map(({ plan }) => plan);
  if (JSON.stringify(items) === JSON.stringify(keptNow)) return;
  if (signedIn.value !== who) return;
  await keptPlans.change((before) =>
    Object.fromEntries(items.map((plan) => [plan.id, { ...before[plan.id], plan }])),
  );
}

/** So that the copy is right if the connection goes just after an upload. */
export function noteDelivery(
  id: string,
  deliveredSeconds: number,
  sentUntil: string,
): Promise<void> {
  return keptPlans.change((all) =>
    all[id]
      ? { ...all, [id]: { ...all[id], plan: { ...all[id].plan, deliveredSeconds }, sentUntil } }
      : all,
  );
}
