// One round's holds, plans and settlement, against its transfers.
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { isJobPending } from '../../../jobs/store.js';
import type { Transfer } from '../../money/ledger/accounts.js';
import { listTransfers } from '../../money/ledger/store.js';
import { type Debt, debtsOfRound } from '../../controller/settlement/store.js';
import { settlementOf } from '../../controller/settlement/transfers.js';
import type { Round } from '../../market/rounds/store.js';
import { ROUND_JOBS } from '../../market/rounds/timers.js';
import { release } from '../../market/tasks/service.js';
import { listTasks, type BareTask } from '../../market/tasks/store.js';
import { auditDelivery } from './delivered-time.js';
import type { Differences } from './differences.js';
import { auditPromises } from './promises.js';

function auditSettlement(
  roundId: string,
  tasks: BareTask[],
  debts: Debt[],
  differences: Differences,
): Transfer[] {
  const settlement = settlementOf(roundId, tasks, debts);
  tasks.forEach((task, index) => differences.compare(task.id, task, settlement.tasks[index]));
  debts.forEach((debt, index) =>
    differences.compare(debt.planId ?? debt.offerId, debt, settlement.workers[index]),
  );
  return settlement.transfers;
}

/** Returns the transfers that solving and settling must have made. */
async function auditSolved(
  reader: Reader,
  round: Round,
  tasks: BareTask[],
  differences: Differences,
): Promise<Transfer[]> {
  const debts = await debtsOfRound(reader, round.id);
  await auditPromises(reader, round.id, tasks, debts, differences);
  await auditDelivery(reader, round, differences);
  const freed = tasks.map((task) =>
    release(task, task.budgetCents - task.plannedFeeCents!, 'solved'),
  );
  return round.status === 'settled'
    ? freed.concat(auditSettlement(round.id, tasks, debts, differences))
    : freed;
}

/** Beside those expected, a task has only the transfers that brought its hold to its budget. */
async function auditTransfers(
  reader: Reader,
  roundId: string,
  tasks: BareTask[],
  expected: Transfer[],
  differences: Differences,
): Promise<void> {
  const awaited = new Map(
    expected
      .filter(({ amountCents }) => amountCents > 0)
      .map((transfer) => [transfer.onceKey, transfer]),
  );
  const fundings = new Map(tasks.map((task) => [task.id, { task, heldCents: 0 }]));
  for await (const transfers of pagesOf((page) => listTransfers(reader, { roundId }, page))) {
    for (const transfer of transfers) {
      const { id, kind, onceKey, fromId, toId, amountCents } = transfer;
      const due = awaited.get(onceKey);
      const funding = fundings.get(transfer.taskId ?? '');
      awaited.delete(onceKey);
      if (due)
        differences.compare(id, transfer, {
          kind: due.kind,
          fromId: due.from.id,
          toId: due.to.id,
          amountCents: due.amountCents,
        });
      else if (kind === 'hold' && toId === funding?.task.id && fromId === funding.task.requesterId)
        funding.heldCents += amountCents;
      else if (
        kind === 'release' &&
        fromId === funding?.task.id &&
        toId === funding.task.requesterId
      )
        funding.heldCents -= amountCents;
      else differences.add(id, `nothing calls for this ${kind} of ${amountCents} cents`);
    }
  }
  for (const { kind, amountCents, from, to } of awaited.values()) {
    differences.add(
      roundId,
      `a ${kind} of ${amountCents} cents from ${from.id} to ${to.id} is missing`,
    );
  }
  for (const { task, heldCents } of fundings.values())
    differences.compare(task.id, { heldCents }, { heldCents: task.budgetCents });
}

export async function auditRound(
  reader: Reader,
  round: Round,
  differences: Differences,
): Promise<void> {
  const tasks: BareTask[] = [];
  for await (const page of pagesOf((page) => listTasks(reader, { roundId: round.id }, page)))
    tasks.push(...page);
  const standing = tasks.filter((task) => task.status !== 'withdrawn');
  const returned = tasks
    .filter((task) => task.status === 'withdrawn')
    .map((task) => release(task, task.budgetCents, 'closed'));

  const isSolved = ['sensing', 'settling', 'settled'].includes(round.status);
  const expected = isSolved
    ? returned.concat(await auditSolved(reader, round, standing, differences))
    : returned;
  await auditTransfers(reader, round.id, tasks, expected, differences);

  if (
    round.status === 'cancelled' &&
    !(await isJobPending(reader, { kind: ROUND_JOBS.cancel, subjectId: round.id }))
  ) {
    for (const task of standing) differences.add(task.id, 'still holds money in a cancelled round');
  }
}
