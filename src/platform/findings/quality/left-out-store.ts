// The stretches that figures leave out, from the three places that hold them.
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';

export type PlanChoice = { taskIds: string[] } | { planSeqs: number[] };

/** `periods` is JSON. */
interface Stretches {
  planSeq: number;
  periods: string | null;
}

export function flaggedStretches(reader: Reader, choice: PlanChoice): Promise<Stretches[]> {
  const select = query
    .selectFrom('flags')
    .select(['planSeq', 'stretches as periods'])
    .where('stretches', 'is not', null)
    .where('putBackAtMs', 'is', null);
  return reader.all(
    'taskIds' in choice
      ? select.where('taskId', 'in', choice.taskIds)
      : select.where('planSeq', 'in', choice.planSeqs),
  );
}

export function voidedStretches(reader: Reader, choice: PlanChoice): Promise<Stretches[]> {
  const select = query
    .selectFrom('plans')
    .select(['seq as planSeq', 'voidedPeriods as periods'])
    .where('voidedPeriods', 'is not', null);
  return reader.all(
    'taskIds' in choice
      ? select.where('taskId', 'in', choice.taskIds)
      : select.where('seq', 'in', choice.planSeqs),
  );
}
