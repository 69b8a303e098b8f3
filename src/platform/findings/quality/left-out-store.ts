// The stretches that figures leave out, from the three places that hold them.
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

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

export type ExcludedStretch = Pick<Row<'exclusions'>, 'instrumentId' | 'sinceMs' | 'untilMs'> & {
  planSeq: number;
};

/** An instrument's comes with every plan of its worker for its requester, whichever instrument made that. */
export async function excludedStretches(
  reader: Reader,
  choice: PlanChoice,
): Promise<ExcludedStretch[]> {
  const owners =
    'taskIds' in choice
      ? query.selectFrom('tasks').select('requesterId').where('id', 'in', choice.taskIds)
      : query.selectFrom('plans').select('requesterId').where('seq', 'in', choice.planSeqs);
  const exclusions = query.selectFrom('exclusions').where('exclusions.requesterId', 'in', owners);
  // Most requesters have none, which saves a look at each of their plans.
  if (!(await reader.get(exclusions.select('id').limit(1)))) return [];
  const select = exclusions
    .innerJoin('plans', (join) =>
      join
        .onRef('plans.workerId', '=', 'exclusions.workerId')
        .onRef('plans.requesterId', '=', 'exclusions.requesterId'),
    )
    .select(['plans.seq as planSeq', 'instrumentId', 'sinceMs', 'untilMs'])
    .where((eb) => eb.or([eb('planId', 'is', null), eb('planId', '=', eb.ref('plans.id'))]));
  return reader.all(
    'taskIds' in choice
      ? select.where('plans.taskId', 'in', choice.taskIds)
      : select.where('plans.seq', 'in', choice.planSeqs),
  );
}
