import type { Reader, Transaction } from '../../../db/database.js';
import { prepared, query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import type { Flag } from '../../../db/tables/ledger.js';
import { type FullPlan, plansWithTerms } from '../../market/plans/store.js';
import type { SlotGrid } from '../../sensing/readings/slots.js';

export type SummaryPart = Omit<Row<'summaries'>, 'outlivesPositions'>;

export async function deleteSummaries(tx: Transaction, planSeqs: number[]): Promise<void> {
  if (planSeqs.length === 0) return;
  await tx.run(
    query.deleteFrom('summaries').where('byCell', 'in', [0, 1]).where('planSeq', 'in', planSeqs),
  );
}

export function insertSummaries(tx: Transaction, parts: SummaryPart[]): Promise<void> {
  return tx.insert('summaries', parts);
}

const selectParts = prepared((byCell: Flag, planSeq: number) =>
  query
    .selectFrom('summaries')
    .selectAll()
    .where('byCell', '=', byCell)
    .where('planSeq', '=', planSeq)
    .orderBy('part'),
);

export function partsOf(
  reader: Reader,
  byCell: Flag,
  planSeq: number,
): Promise<Row<'summaries'>[]> {
  return reader.all(selectParts(byCell, planSeq));
}

/** The round's next plans whose summary is missing or outdated. */
export function plansToSummarise(
  reader: Reader,
  roundId: string,
  afterSeq: number,
  limit: number,
): Promise<Pick<Row<'plans'>, 'seq' | 'id' | 'readingCount'>[]> {
  return reader.all(
    query
      .selectFrom('plans')
      .select(['seq', 'id', 'readingCount'])
      .where('roundId', '=', roundId)
      .where('seq', '>', afterSeq)
      .where((eb) => eb.or([eb('readingCount', '>', 0), eb('rewriteCount', '>', 0)]))
      .where((eb) =>
        eb.not(
          eb.exists(
            eb
              .selectFrom('summaries')
              .select('part')
              .where('byCell', '=', 0)
              .whereRef('planSeq', '=', 'plans.seq')
              .whereRef('summaries.readingCount', '=', 'plans.readingCount')
              .whereRef('summaries.rewriteCount', '=', 'plans.rewriteCount'),
          ),
        ),
      )
      .orderBy('seq')
      .limit(limit),
  );
}

/** Leaves out the plans whose summaries must stay, since they outlive the positions. */
export async function rewriteCountsOf(
  reader: Reader,
  planSeqs: number[],
): Promise<Map<number, number>> {
  const lasting = query
    .selectFrom('summaries')
    .select('planSeq')
    .where('byCell', '=', 1)
    .where('planSeq', 'in', planSeqs)
    .where('outlivesPositions', '=', 1);
  const plans = await reader.all(
    query
      .selectFrom('plans')
      .select(['seq', 'rewriteCount'])
      .where('seq', 'in', planSeqs)
      .where('seq', 'not in', lasting),
  );
  return new Map(plans.map(({ seq, rewriteCount }) => [seq, rewriteCount]));
}

/** A tally's squares can be far smaller than the cells that last, so they go with the positions. */
export async function markCellsLasting(
  tx: Transaction,
  plans: Pick<Row<'plans'>, 'id' | 'seq'>[],
): Promise<void> {
  await tx.lockRows(
    'plans',
    plans.map(({ id }) => id),
  );
  await tx.run(
    query
      .updateTable('summaries')
      .set({ outlivesPositions: 1, tally: null })
      .where('byCell', '=', 1)
      .where(
        'planSeq',
        'in',
        plans.map(({ seq }) => seq),
      ),
  );
}

/** As much of a plan as its summary is made from. */
export type SummarySubject = Pick<
  FullPlan,
  'seq' | 'taskId' | 'readingCount' | 'rewriteCount' | 'sensor' | 'unit'
> &
  SlotGrid;

const selectSubject = prepared((planId: string) =>
  plansWithTerms
    .select(['plans.seq', 'readingCount', 'rewriteCount', 'sensor', 'unit', 'intervalSeconds'])
    .select('plans.taskId')
    .where('plans.id', '=', planId),
);

export async function subjectOf(reader: Reader, planId: string): Promise<SummarySubject> {
  return (await reader.get(selectSubject(planId)))!;
}
