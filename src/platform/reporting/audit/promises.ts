// What a round promised, from its stored outcome and the time that changed hands since.
import { groupBy, sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import type { Debt } from '../../controller/settlement/store.js';
import { combined, handOver } from '../../market/plans/handover.js';
import { planMoney } from '../../market/plans/planned.js';
import { readDocument } from '../../market/rounds/documents.js';
import type { BareTask } from '../../market/tasks/store.js';
import type { Differences } from './differences.js';

const NOTHING = { plannedSeconds: 0, plannedBonusCents: 0 };

/**
 * Undoes each handover, latest first, and checks that doing it again gives the same parts.
 * Returns the debts as the solve left them.
 */
function beforeHandovers(debts: Debt[], differences: Differences): Debt[] {
  const inOrder = debts.map((debt) => ({ ...debt })).sort((a, b) => a.planSeq - b.planSeq);
  const replacementsOf = groupBy(inOrder, (debt) => debt.replacesPlanId);
  const solved = replacementsOf.get(null) ?? [];
  replacementsOf.delete(null);
  for (const debt of inOrder.toReversed()) {
    const { planId, taskId } = debt;
    if (planId === null) continue;
    const replacements = replacementsOf.get(planId) ?? [];
    replacementsOf.delete(planId);
    const partsSeconds = replacements.map((replacement) => replacement.plannedSeconds);
    differences.compare(planId, debt, {
      reofferedSeconds: sumOf(partsSeconds, (seconds) => seconds),
    });
    if (replacements.length === 0) continue;
    for (const replacement of replacements) Object.assign(debt, combined(debt, replacement));
    handOver(debt, partsSeconds).parts.forEach((part, index) =>
      differences.compare(replacements[index].planId!, replacements[index], { ...part, taskId }),
    );
  }
  for (const { planId } of [...replacementsOf.values()].flat())
    differences.add(planId!, 'replaces no plan of its round');
  return solved;
}

export async function auditPromises(
  reader: Reader,
  roundId: string,
  tasks: BareTask[],
  debts: Debt[],
  differences: Differences,
): Promise<void> {
  const outcome = await readDocument(reader, roundId, 'outcome');
  const tasksById = new Map(tasks.map((task) => [task.id, task]));
  const planned = planMoney(
    outcome,
    outcome.tasks.map(({ id }) => tasksById.get(id)?.budgetCents ?? 0),
  );

  outcome.tasks.forEach(({ id }, index) => {
    differences.compare(id, tasksById.get(id), planned.tasks[index]);
    tasksById.delete(id);
  });
  // These were left out of the market, for a suspension or for want of room.
  for (const task of tasksById.values())
    differences.compare(task.id, task, { ...NOTHING, plannedFeeCents: 0 });

  const debtsByOffer = groupBy(beforeHandovers(debts, differences), (debt) => debt.offerId);
  outcome.workers.forEach(({ id, taskId }, index) => {
    const debt = debtsByOffer.get(id)?.shift() ?? {
      ...NOTHING,
      plannedPayCents: 0,
      taskId: null,
      planId: null,
    };
    differences.compare(debt.planId ?? id, debt, { ...planned.workers[index], taskId });
  });
  for (const debt of [...debtsByOffer.values()].flat())
    differences.add(debt.planId ?? debt.offerId, 'is not in the outcome');
}
