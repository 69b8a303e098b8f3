import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type StoredRollups = Row<'rollups'>;
export type Grain = 'byTime' | 'byCell';

export type RollupSubject = Pick<Row<'tasks'>, 'seq' | 'id' | 'roundId' | 'sensor' | 'unit'> & {
  timezone: string | null;
  readingCount: number;
};

/** The next tasks of a round that is settled, with or without their rollups made. */
export function settledTasks(
  reader: Reader,
  { roundId, isRolledUp }: { roundId: string; isRolledUp: boolean },
  afterSeq: number,
  limit: number,
): Promise<RollupSubject[]> {
  return reader.all(
    query
      .selectFrom('tasks')
      .innerJoin('rounds', 'rounds.id', 'tasks.roundId')
      .leftJoin('rollups', 'rollups.taskId', 'tasks.id')
      .select(['tasks.seq', 'tasks.id', 'roundId', 'sensor', 'unit', 'timezone'])
      .select((eb) =>
        eb
          .selectFrom('plans')
          .select((plan) =>
            plan.fn.coalesce(plan.fn.sum<number>('readingCount'), plan.lit(0)).as('sum'),
          )
          .whereRef('plans.taskId', '=', 'tasks.id')
          .$asScalar()
          .as('readingCount'),
      )
      .where('roundId', '=', roundId)
      .where('rounds.status', '=', 'settled')
      .where('tasks.seq', '>', afterSeq)
      .where('byTime', isRolledUp ? 'is not' : 'is', null)
      .orderBy('tasks.seq')
      .limit(limit),
  );
}

export function storedRollupsOf(
  reader: Reader,
  taskId: string,
): Promise<StoredRollups | undefined> {
  return reader.get(query.selectFrom('rollups').selectAll().where('taskId', '=', taskId));
}

export async function rollupTextsOf(
  reader: Reader,
  grain: Grain,
  taskIds: string[],
): Promise<Map<string, string | null>> {
  const rows = await reader.all(
    query
      .selectFrom('rollups')
      .select(['taskId', `${grain} as text`])
      .where('taskId', 'in', taskIds),
  );
  return new Map(rows.map(({ taskId, text }) => [taskId, text]));
}

/** Stores nothing if the task's revision has gone up since the rollups were made. */
export async function storeRollups(tx: Transaction, rollups: StoredRollups): Promise<void> {
  await tx.run(
    query
      .insertInto('rollups')
      .values(rollups)
      .onConflict((conflict) =>
        conflict
          .column('taskId')
          .doUpdateSet((eb) => ({
            byTime: eb.ref('excluded.byTime'),
            byCell: eb.ref('excluded.byCell'),
          }))
          .whereRef('rollups.revision', '=', 'excluded.revision'),
      ),
  );
}
