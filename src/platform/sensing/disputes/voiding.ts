// What an upheld dispute takes from its plan: all its readings, or those of a stretch.
import { fromJsonColumn } from '../../../core/collections.js';
import { fieldProblem } from '../../../core/errors.js';
import { type Periods, unionOf } from '../../../core/periods.js';
import { periodBetween } from '../../../core/stretch.js';
import { toInstant, toMs } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { findFullPlan, saveVoidedPeriods, voidPlan } from '../../market/plans/store.js';
import { secondsOfSlots, type SlotGrid } from '../readings/slots.js';
import { coveredSlots } from '../readings/store.js';
import { inWholeSlots } from '../readings/voided.js';
import type { Dispute } from './store.js';

export type Disputed = Pick<Dispute, 'sinceMs' | 'untilMs'>;

export const isOfWholePlan = ({ sinceMs, untilMs }: Disputed): boolean =>
  sinceMs === null && untilMs === null;

export function requireInWindow(plan: SlotGrid, stretch: Disputed): void {
  const { startsAtMs, endsAtMs } = periodBetween(stretch);
  const [start, end] = [plan.sensingStartsAtMs, plan.sensingEndsAtMs];
  if (startsAtMs >= end)
    throw fieldProblem(
      'unusable_request',
      '/since',
      `must be before the plan's end, ${toInstant(end)}.`,
    );
  if (endsAtMs <= start)
    throw fieldProblem(
      'unusable_request',
      '/until',
      `must be after the plan's start, ${toInstant(start)}.`,
    );
}

/** A ruling may void less than was disputed, but not more: the worker has answered only to that. */
export function narrowed(disputed: Disputed, asked: { since?: string; until?: string }): Disputed {
  const stretch = {
    sinceMs: toMs(asked.since) ?? disputed.sinceMs,
    untilMs: toMs(asked.until) ?? disputed.untilMs,
  };
  const [outer, inner] = [periodBetween(disputed), periodBetween(stretch)];
  const detail = "must lie within the dispute's own since and until.";
  if (inner.startsAtMs < outer.startsAtMs || inner.startsAtMs >= outer.endsAtMs)
    throw fieldProblem('unusable_request', '/since', detail);
  if (inner.endsAtMs > outer.endsAtMs || inner.endsAtMs <= outer.startsAtMs)
    throw fieldProblem('unusable_request', '/until', detail);
  return stretch;
}

/** Gives the delivered seconds that it took away. Hold the round's lock alone. */
export async function voidReadings(
  { tx, nowMs }: Scope,
  planId: string,
  stretch: Disputed,
): Promise<number> {
  const plan = (await findFullPlan(tx, planId))!;
  if (isOfWholePlan(stretch)) {
    await voidPlan(tx, planId, nowMs);
    return plan.deliveredSeconds;
  }
  requireInWindow(plan, stretch);
  const period = inWholeSlots(plan, stretch);
  const slots = await coveredSlots(tx, plan, period.startsAtMs, period.endsAtMs);
  const voidedSeconds = secondsOfSlots(plan, slots);
  const earlier = fromJsonColumn<Periods>(plan.voidedPeriods) ?? [];
  await saveVoidedPeriods(tx, {
    id: planId,
    voidedPeriods: JSON.stringify(unionOf([...earlier, period])),
    deliveredSeconds: plan.deliveredSeconds - voidedSeconds,
  });
  return voidedSeconds;
}
