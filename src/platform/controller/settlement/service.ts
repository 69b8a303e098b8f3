import { inSteps, type Scope } from '../../../db/database.js';
import { appendEvents, type NewEvent } from '../../events/store.js';
import { poolOf } from '../../money/ledger/accounts.js';
import { moveMoney, openAccount } from '../../money/ledger/service.js';
import { offerEvent } from '../../market/offers/service.js';
import { recordIdleBonuses } from '../../market/offers/store.js';
import { planEvent } from '../../market/plans/service.js';
import { markPlansPaid } from '../../market/plans/store.js';
import { taskEvent } from '../../market/tasks/service.js';
import { markTasksSettled, type BareTask, tasksOfRound } from '../../market/tasks/store.js';
import type { TaskResult, WorkerResult } from './earned.js';
import { type Debt, debtsOfRound } from './store.js';
import { settlementOf } from './transfers.js';

async function recordTasks(scope: Scope, tasks: BareTask[], results: TaskResult[]): Promise<void> {
  await markTasksSettled(
    scope.tx,
    tasks.map(({ id, status }, index) => ({
      id,
      status: status === 'staffed' ? ('settled' as const) : status,
      ...results[index],
    })),
  );
  const events = tasks.map((task, index) => {
    const { chargedCents, bonusPaidCents, deliveredSeconds } = results[index];
    const refundedCents = task.plannedFeeCents! - chargedCents;
    return taskEvent(task, 'task.settled', {
      chargedCents,
      bonusPaidCents,
      refundedCents,
      deliveredSeconds,
    });
  });
  // An unstaffed task had its last event at the solve, unless it now gets a bonus.
  await appendEvents(
    scope,
    events.filter(
      (_, index) => tasks[index].status === 'staffed' || results[index].bonusPaidCents > 0,
    ),
  );
}

async function recordWorkers(
  scope: Scope,
  roundId: string,
  settled: [Debt, WorkerResult][],
): Promise<void> {
  const [plans, offers] = [[], []] as [
    (WorkerResult & { id: string; status: NonNullable<Debt['status']> })[],
    { id: string; bonusPaidCents: number }[],
  ];
  const events = settled.map(([debt, { paidCents, bonusPaidCents }]): NewEvent => {
    const { planId, offerId, workerId, status, deliveredSeconds } = debt;
    if (planId === null) {
      offers.push({ id: offerId, bonusPaidCents });
      return offerEvent({ id: offerId, roundId, workerId }, 'offer.settled', { bonusPaidCents });
    }
    plans.push({
      id: planId,
      status: status === 'active' ? 'settled' : status!,
      paidCents,
      bonusPaidCents,
    });
    return planEvent({ id: planId, roundId, workerId }, 'plan.settled', {
      deliveredSeconds,
      paidCents,
      bonusPaidCents,
    });
  });
  await markPlansPaid(scope.tx, plans);
  await recordIdleBonuses(scope.tx, offers);
  await appendEvents(scope, events);
}

/** Pays a round that takes no more readings. */
export async function payRound(scope: Scope, roundId: string): Promise<void> {
  const tasks = await tasksOfRound(scope.tx, roundId);
  const debts = await debtsOfRound(scope.tx, roundId);
  const settlement = settlementOf(roundId, tasks, debts);
  await recordTasks(scope, tasks, settlement.tasks);
  await inSteps(
    debts.map((debt, index): [Debt, WorkerResult] => [debt, settlement.workers[index]]),
    (step) => recordWorkers(scope, roundId, step),
  );
  await openAccount(scope.tx, poolOf(roundId));
  // Last, since it locks the balances of everyone in the round.
  await moveMoney(scope, settlement.transfers);
}
