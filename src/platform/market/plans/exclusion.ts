// Takes a plan out of all results, at any time. Unlike an upheld dispute, it moves no money.
import type { Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvents } from '../../events/store.js';
import { findParticipant } from '../../people/participants/store.js';
import { lockPlan, planEvent } from './service.js';
import { type Plan, saveExclusion } from './store.js';

function tellBoth(scope: Scope, plan: Plan, type: EventTypeOf<'plan'>): Promise<void> {
  const event = planEvent(plan, type, { taskId: plan.taskId });
  return appendEvents(scope, [event, { ...event, partyId: plan.requesterId }]);
}

/** For a plan that is excluded already, it replaces the reason. */
export async function excludePlan(scope: Scope, id: string, reason: string): Promise<void> {
  const plan = await lockPlan(scope, id);
  // An erased worker's plans keep no words about her.
  const worker = await findParticipant(scope.tx, plan.workerId);
  const exclusionReason = worker!.erasedAtMs === null ? reason : null;
  if (plan.excludedAtMs !== null && plan.exclusionReason === exclusionReason) return;
  const excludedAtMs = plan.excludedAtMs ?? scope.nowMs;
  await saveExclusion(scope.tx, { id, excludedAtMs, exclusionReason });
  await tellBoth(scope, plan, 'plan.excluded');
}

/** A repeat changes nothing. */
export async function restorePlan(scope: Scope, id: string): Promise<void> {
  const plan = await lockPlan(scope, id);
  if (plan.excludedAtMs === null) return;
  await saveExclusion(scope.tx, { id, excludedAtMs: null, exclusionReason: null });
  await tellBoth(scope, plan, 'plan.restored');
}
