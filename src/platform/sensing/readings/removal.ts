// Takes readings back. It holds the same locks as an upload, so settlement, which takes the round's
// lock for itself, sees a plan either before a removal or after it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Problem } from '../../../core/errors.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import { appendEvent } from '../../events/store.js';
import { lockPlan, planEvent, requireActive } from '../../market/plans/service.js';
import {
  type FullPlan,
  markPlanAccepted,
  markReadingsRewritten,
  saveProgressOfPlans,
} from '../../market/plans/store.js';
import { deleteReadings, hasOpenDispute, lastReadingAtMs, timeAfter } from './removal-store.js';
import type { Removal, UploadResult } from './schemas.js';
import { addReadings, type CheckedUpload } from './service.js';
import { secondsOfSlots, slotOf, slotStartMs } from './slots.js';
import { coveredSlots } from './store.js';

// Other requests are answered between the chunks of a large removal.
const ROWS_PER_CHUNK = 10_000;

type Standing = Pick<FullPlan, 'status' | 'roundStatus' | 'voidedAtMs' | 'voidedPeriods'>;

export async function requireRemovable(
  reader: Reader,
  planId: string,
  plan: Standing,
): Promise<void> {
  requireActive(plan, 'Its readings are final.');
  const wasUpheld = plan.voidedAtMs !== null || plan.voidedPeriods !== null;
  if (!wasUpheld && !(await hasOpenDispute(reader, planId))) return;
  throw new Problem(
    'wrong_state',
    `A dispute of this plan ${wasUpheld ? 'was upheld' : 'is open'}, so its readings stay as evidence.`,
  ).because('readings_disputed');
}

/** Deletes the readings between two times. Gives their count, and the length of the slots left empty. */
async function deleteBetween(
  tx: Transaction,
  plan: FullPlan,
  fromMs: number,
  untilMs: number,
): Promise<{ count: number; seconds: number }> {
  const slots = await coveredSlots(tx, plan, fromMs, untilMs);
  const count = await deleteReadings(tx, plan.seq, fromMs, untilMs);
  // Only the slots at the two ends can hold a reading outside those times.
  const kept: number[] = [];
  for (const slot of new Set([...slots.slice(0, 1), ...slots.slice(-1)])) {
    const nextMs = await timeAfter(tx, plan.seq, slotStartMs(plan, slot), 0);
    if (nextMs !== undefined && slotOf(plan, nextMs) === slot) kept.push(slot);
  }
  return { count, seconds: secondsOfSlots(plan, slots) - secondsOfSlots(plan, kept) };
}

async function remove(
  { tx, nowMs }: Scope,
  plan: FullPlan,
  sinceMs = 0,
  untilMs = Number.MAX_SAFE_INTEGER,
): Promise<Removal> {
  let [removed, deliveredSeconds] = [0, plan.deliveredSeconds];
  for (let fromMs = sinceMs; fromMs < untilMs; await nextTurn()) {
    const nextMs = (await timeAfter(tx, plan.seq, fromMs, ROWS_PER_CHUNK)) ?? untilMs;
    const { count, seconds } = await deleteBetween(tx, plan, fromMs, Math.min(nextMs, untilMs));
    removed += count;
    deliveredSeconds -= seconds;
    fromMs = nextMs;
  }
  if (removed === 0) return { removed, deliveredSeconds };
  await markReadingsRewritten(tx, plan.seq);
  await saveProgressOfPlans(tx, [
    {
      id: plan.id,
      deliveredSeconds,
      readingCount: plan.readingCount - removed,
      lastReadingAtMs: await lastReadingAtMs(tx, plan.seq),
    },
  ]);
  // Its readings kept the plan from lapsing, and it must not lapse while its worker corrects them.
  if (removed === plan.readingCount && plan.acceptedAtMs === null) {
    await markPlanAccepted(tx, plan.id, nowMs);
  }
  return { removed, deliveredSeconds };
}

export async function removeReadings(
  scope: Scope,
  planId: string,
  sinceMs?: number,
  untilMs?: number,
): Promise<Removal> {
  const plan = await lockPlan(scope, planId);
  await requireRemovable(scope.tx, planId, plan);
  const removal = await remove(scope, plan, sinceMs, untilMs);
  if (removal.removed > 0)
    await appendEvent(scope, planEvent(plan, 'plan.readings_removed', removal));
  return removal;
}

/** An upload with no acceptable row removes nothing. */
export async function replaceReadings(scope: Scope, sent: CheckedUpload): Promise<UploadResult> {
  const plan = await lockPlan(scope, sent.planId);
  await requireRemovable(scope.tx, plan.id, plan);
  const { removed } = sent.upload.passed.length > 0 ? await remove(scope, plan) : { removed: 0 };
  // A lone upload throws its problem, which undoes the removal too.
  const [result] = (await addReadings(scope.tx, [sent])) as UploadResult[];
  const { accepted, deliveredSeconds } = result;
  if (accepted > 0) {
    const data = { removed, accepted, deliveredSeconds };
    await appendEvent(scope, planEvent(plan, 'plan.readings_replaced', data));
  }
  return { ...result, removed };
}
