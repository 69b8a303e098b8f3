// Plans that are declined or lapse, and the re-offering of their rest.
import type { Scope, Transaction } from '../../../db/database.js';
import { appendEvents, type NewEvent } from '../../events/store.js';
import { keepSuspendedIds } from '../../people/participants/store.js';
import { issuePlans } from '../allocation/issue-plans.js';
import { lockCommitments, readCommitments } from '../history/commitments.js';
import { coveredCostCentsPerHour, handOver } from '../plans/handover.js';
import { lockPlan, planEvent, requireActive, requirePlan } from '../plans/service.js';
import { cutPlansShort, type FullPlan, type Plan } from '../plans/store.js';
import { lockRound } from '../rounds/service.js';
import type { Round } from '../rounds/store.js';
import { setLapseTimer } from '../rounds/timers.js';
import { taskEvent } from '../tasks/service.js';
import { findTasks } from '../tasks/store.js';
import { chooseReplacements, type Handover, restSeconds } from './replacements.js';
import { type ReadCommitments, SpareTime } from './spare-time.js';
import { firstStartByMs, idleOffersOf, waitingPlans } from './store.js';

const LAPSES_PER_WRITE = 5000;

type Ending = 'declined' | 'lapsed';

/** Uploads go on meanwhile, but only one re-offering at a time draws on the idle offers. */
async function lockIdleOffers(tx: Transaction, roundId: string): Promise<Round> {
  const round = await lockRound(tx, roundId, 'shared');
  await lockCommitments(tx);
  return round;
}

async function findHandovers(
  { tx, nowMs }: Scope,
  round: Round,
  plans: Plan[],
): Promise<Handover[]> {
  const tasks = await findTasks(tx, [...new Set(plans.map((plan) => plan.taskId))]);
  const highestCost = Math.max(...plans.map(coveredCostCentsPerHour));
  let offers = await idleOffersOf(tx, round, highestCost, tasks);
  const commitmentsOf: ReadCommitments = async (workerId) =>
    (await readCommitments(tx, round, { workerId }))(workerId);
  for (;;) {
    const spareTime = new SpareTime(round, commitmentsOf, nowMs);
    const handovers = await chooseReplacements(round, { plans, tasks, offers }, spareTime);
    const workerIds = handovers.flatMap(({ replacements }) =>
      replacements.map((draft) => draft.workerId),
    );
    // One of them may have been erased or suspended since the offers were read.
    await tx.lockRows('participants', workerIds);
    const gone = await keepSuspendedIds(tx, workerIds);
    if (gone.size === 0) return handovers;
    offers = offers.filter((offer) => !gone.has(offer.workerId));
  }
}

const ENDING_EVENTS = {
  declined: { ofPlan: 'plan.declined', ofTask: 'task.plan_declined' },
  lapsed: { ofPlan: 'plan.lapsed', ofTask: 'task.plan_lapsed' },
} as const;

function eventsOf(
  { plan, kept }: Handover,
  ending: Ending,
  replacementPlanIds: string[],
): NewEvent[] {
  const { id: planId, taskId, roundId, requesterId, deliveredSeconds } = plan;
  const reofferedSeconds = plan.plannedSeconds - kept.plannedSeconds;
  return [
    planEvent(plan, ENDING_EVENTS[ending].ofPlan, { deliveredSeconds, reofferedSeconds, ...kept }),
    taskEvent({ id: taskId, roundId, requesterId }, ENDING_EVENTS[ending].ofTask, {
      planId,
      reofferedSeconds,
      uncoveredSeconds: restSeconds(plan) - reofferedSeconds,
      replacementPlanIds,
    }),
  ];
}

async function endPlans(
  scope: Scope,
  round: Round,
  handovers: Handover[],
  ending: Ending,
): Promise<void> {
  await cutPlansShort(
    scope.tx,
    handovers.map(({ plan, kept }) => ({
      id: plan.id,
      status: ending,
      ...kept,
      reofferedSeconds: plan.reofferedSeconds + plan.plannedSeconds - kept.plannedSeconds,
    })),
  );
  const newIds = await issuePlans(
    scope,
    round,
    handovers.flatMap(({ replacements }) => replacements),
  );
  await appendEvents(
    scope,
    handovers.flatMap((handover) =>
      eventsOf(handover, ending, newIds.splice(0, handover.replacements.length)),
    ),
  );
}

export async function declinePlan(scope: Scope, id: string): Promise<FullPlan> {
  const { tx, actor } = scope;
  const round = await lockIdleOffers(tx, (await requirePlan(tx, actor, id)).roundId);
  const plan = await lockPlan(scope, id);
  requireActive(plan, 'Only an active plan can be declined; what it delivered still counts.');
  // Time is offered again only once: what a resumed plan has is what nobody took when it lapsed.
  const handovers =
    plan.resumedAtMs === null
      ? await findHandovers(scope, round, [plan])
      : [{ plan, kept: handOver(plan, []).kept, replacements: [] }];
  await endPlans(scope, round, handovers, 'declined');
  return requirePlan(tx, actor, id);
}

/** Ends the plans whose time to start ran out since `atMs`, and sets the timer for the next. */
export async function lapsePlans(
  scope: Scope,
  { roundId, atMs }: { roundId: string; atMs: number },
): Promise<void> {
  const { tx, nowMs } = scope;
  const round = await lockIdleOffers(tx, roundId);
  if (round.status !== 'sensing') return;
  const due = { roundId, fromMs: atMs, throughMs: nowMs, limit: LAPSES_PER_WRITE };
  const lockedIds = new Set((await waitingPlans(tx, due)).map((plan) => plan.id));
  await tx.lockRows('plans', [...lockedIds]);
  // A reading or an acceptance may have come in before the lock.
  const plans = (await waitingPlans(tx, due)).filter((plan) => lockedIds.has(plan.id));
  if (plans.length > 0)
    await endPlans(scope, round, await findHandovers(scope, round, plans), 'lapsed');
  await setLapseTimer(scope, roundId, await firstStartByMs(tx, roundId, atMs));
}
