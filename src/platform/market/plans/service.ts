import type { Actor } from '../../../core/actor.js';
import { notFound, Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent, type NewEvent } from '../../events/store.js';
import { takeRoundLock, requireStatus } from '../rounds/service.js';
import {
  findFullPlan,
  type FullPlan,
  markPlanAccepted,
  markPlanResumed,
  type Plan,
  type PlanFilter,
} from './store.js';

export function planEvent(
  plan: Pick<Plan, 'id' | 'roundId' | 'workerId'>,
  type: EventTypeOf<'plan'>,
  data?: object,
): NewEvent {
  return {
    type,
    subjectId: plan.id,
    partyId: plan.workerId,
    roundId: plan.roundId,
    data,
  };
}

/** A worker sees her own plans, a requester those of her tasks, and an operator all. */
export function visibleTo(actor: Actor): PlanFilter {
  if (actor.role === 'operator') return {};
  return actor.role === 'worker' ? { workerId: actor.id } : { requesterId: actor.id };
}

export function isPartyTo(actor: Actor, plan: Pick<Plan, 'workerId' | 'requesterId'>): boolean {
  return actor.role === 'operator' || actor.id === plan.workerId || actor.id === plan.requesterId;
}

export async function requirePlan(reader: Reader, actor: Actor, id: string): Promise<FullPlan> {
  const plan = await findFullPlan(reader, id);
  if (!plan || !isPartyTo(actor, plan)) throw notFound('plan');
  return plan;
}

/** The plan as it is once nothing else can change it or its round. */
export async function lockPlan({ tx, actor }: Scope, id: string): Promise<FullPlan> {
  await takeRoundLock(tx, (await requirePlan(tx, actor, id)).roundId, 'shared');
  await tx.lockRows('plans', [id]);
  return requirePlan(tx, actor, id);
}

export function requireActive(plan: Pick<FullPlan, 'status' | 'roundStatus'>, cure: string): void {
  requireStatus({ status: plan.roundStatus }, ['sensing'], cure);
  if (plan.status !== 'active')
    throw new Problem('wrong_state', `The plan is ${plan.status}. ${cure}`).because('plan_over');
}

/** Keeps the plan from lapsing. A repeat changes nothing. */
export async function acceptPlan(scope: Scope, id: string): Promise<FullPlan> {
  const plan = await lockPlan(scope, id);
  requireActive(plan, 'Only an active plan can be accepted.');
  if (plan.acceptedAtMs !== null) return plan;
  await markPlanAccepted(scope.tx, id, scope.nowMs);
  await appendEvent(scope, planEvent(plan, 'plan.accepted'));
  return { ...plan, acceptedAtMs: scope.nowMs };
}

/** Makes a lapsed plan active again, with the time that has not gone to others. Hold its lock. */
export async function resumePlan(
  scope: Scope,
  plan: Pick<Plan, 'id' | 'roundId' | 'workerId'>,
): Promise<void> {
  await markPlanResumed(scope.tx, plan.id, scope.nowMs);
  await appendEvent(scope, planEvent(plan, 'plan.resumed'));
}
