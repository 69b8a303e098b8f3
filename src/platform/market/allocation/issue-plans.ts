// Gives plans to workers, at the solve or as replacements.
import { newId } from '../../../core/ids.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { markOffersPlanned } from '../offers/store.js';
import { toPeriodsColumn } from '../plans/periods.js';
import type { PlannedWorker } from '../plans/planned.js';
import { planEvent } from '../plans/service.js';
import { insertPlans, type Plan } from '../plans/store.js';
import type { Placement } from '../plans/windows.js';
import type { Round } from '../rounds/store.js';
import { setLapseTimer } from '../rounds/timers.js';
import type { PlacedPlan } from './place-plans.js';

export interface PlanDraft
  extends
    PlannedWorker,
    Pick<Plan, 'taskId' | 'offerId' | 'workerId' | 'requesterId' | 'replacesPlanId'> {
  placement: PlacedPlan;
}

/** Counted from when the worker could first begin: she needs both the plan and its window. */
function startByMs(round: Round, { opensAtMs }: Placement, nowMs: number): number | null {
  if (round.startWithinSeconds === null) return null;
  return Math.max(opensAtMs, nowMs) + round.startWithinSeconds * MS_PER_SECOND;
}

/** Returns the plans' ids. */
export async function issuePlans(
  scope: Scope,
  round: Round,
  drafts: PlanDraft[],
): Promise<string[]> {
  const { tx, nowMs } = scope;
  const plans = drafts.map((draft) => ({
    id: newId('pln'),
    roundId: round.id,
    taskId: draft.taskId,
    offerId: draft.offerId,
    workerId: draft.workerId,
    requesterId: draft.requesterId,
    status: 'active' as const,
    plannedSeconds: draft.plannedSeconds,
    plannedPayCents: draft.plannedPayCents,
    plannedBonusCents: draft.plannedBonusCents,
    replacesPlanId: draft.replacesPlanId,
    startsAtMs: draft.placement.window?.startsAtMs ?? null,
    endsAtMs: draft.placement.window?.endsAtMs ?? null,
    periods: toPeriodsColumn(draft.placement.periods),
    booked: toPeriodsColumn(draft.placement.booked),
    limitedBy: draft.placement.limitedBy,
    nightSeconds: draft.placement.nightSeconds ?? 0,
    startByMs: startByMs(round, draft.placement, nowMs),
    createdAtMs: nowMs,
  }));
  await markOffersPlanned(
    tx,
    plans.map(({ offerId }) => offerId),
  );
  await insertPlans(tx, plans);
  await appendEvents(
    scope,
    plans.map((plan) =>
      planEvent(plan, 'plan.created', {
        offerId: plan.offerId,
        taskId: plan.taskId,
        plannedSeconds: plan.plannedSeconds,
        plannedPayCents: plan.plannedPayCents,
        plannedBonusCents: plan.plannedBonusCents,
        replacesPlanId: plan.replacesPlanId,
      }),
    ),
  );
  const firstMs = plans.reduce((least, plan) => Math.min(least, plan.startByMs ?? least), Infinity);
  await setLapseTimer(scope, round.id, firstMs < Infinity ? firstMs : null);
  return plans.map((plan) => plan.id);
}
