// A settlement as transfers. Pure, so that the audit can ask what the ledger should hold.
import { balanceOf, holdOf, poolOf, type Transfer } from '../../money/ledger/accounts.js';
import { release } from '../../market/tasks/service.js';
import type { BareTask } from '../../market/tasks/store.js';
import { type Funded, settleMoney, type TaskResult, type WorkerResult } from './earned.js';
import type { Debt } from './store.js';

export interface Settlement {
  tasks: TaskResult[];
  workers: WorkerResult[];
  /** In an order in which each is covered. None is of 0 cents. */
  transfers: Transfer[];
}

/** The tasks are those of a solved round, in the market's order. */
export function settlementOf(
  roundId: string,
  tasks: readonly BareTask[],
  debts: readonly Debt[],
): Settlement {
  const results = settleMoney(tasks as readonly Funded[], debts);
  const holds = new Map(tasks.map((task) => [task.id, holdOf(task)]));
  const pool = poolOf(roundId);
  const transfers: Transfer[] = [];
  const add = (transfer: Transfer): unknown => transfer.amountCents > 0 && transfers.push(transfer);

  tasks.forEach((task, index) => {
    const { chargedCents, paymentsCents } = results.tasks[index];
    const amountCents = chargedCents - paymentsCents;
    add({
      kind: 'pool',
      from: holdOf(task),
      to: pool,
      amountCents,
      onceKey: `pool ${task.id}`,
      roundId,
      taskId: task.id,
    });
  });
  debts.forEach((debt, index) => {
    const { paidCents, bonusPaidCents } = results.workers[index];
    const to = balanceOf('worker', debt.workerId);
    const [taskId, planId] = [debt.taskId ?? undefined, debt.planId ?? undefined];
    if (taskId) {
      add({
        kind: 'payment',
        from: holds.get(taskId)!,
        to,
        amountCents: paidCents,
        onceKey: `payment ${planId}`,
        roundId,
        taskId,
        planId,
      });
    }
    add({
      kind: 'bonus',
      from: pool,
      to,
      amountCents: bonusPaidCents,
      onceKey: `bonus ${planId ?? debt.offerId}`,
      roundId,
      taskId,
      planId,
    });
  });
  tasks.forEach((task, index) => {
    const { chargedCents, bonusPaidCents } = results.tasks[index];
    const to = balanceOf('requester', task.requesterId);
    add({
      kind: 'bonus',
      from: pool,
      to,
      amountCents: bonusPaidCents,
      onceKey: `bonus ${task.id}`,
      roundId,
      taskId: task.id,
    });
    add(release(task, task.plannedFeeCents! - chargedCents, 'closed'));
  });
  return { ...results, transfers };
}
