// A rollup holds all of a settled task's plans, excluded or not, so an exclusion leaves it valid.
// After settlement only an erasure rewrites readings, and that deletes the rollup.
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import type { Flag } from '../../../db/tables/ledger.js';

export type Rollup = Row<'rollups'>;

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
      .leftJoin('rollups', (join) =>
        join.on('byCell', '=', 0).onRef('rollups.taskId', '=', 'tasks.id'),
      )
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
      .where('rollups.taskId', isRolledUp ? 'is not' : 'is', null)
      .orderBy('tasks.seq')
      .limit(limit),
  );
}

/** By task. */
export async function rollupsOf(
  reader: Reader,
  byCell: Flag,
  taskIds: string[],
): Promise<Map<string, Rollup>> {
  const rollups = await reader.all(
    query
      .selectFrom('rollups')
      .selectAll()
      .where('byCell', '=', byCell)
      .where('taskId', 'in', taskIds),
  );
  return new Map(rollups.map((rollup) => [rollup.taskId, rollup]));
}

/** How often the readings of the task's plans were rewritten, in all. */
export async function rewriteCountOf(reader: Reader, taskId: string): Promise<number> {
  const select = query
    .selectFrom('plans')
    .select((eb) => eb.fn.sum<number | null>('rewriteCount').as('sum'))
    .where('taskId', '=', taskId);
  return Number((await reader.get(select))!.sum);
}

export interface TaskRollups {
  taskId: string;
  /** As `rewriteCountOf` gave it when they were made. */
  rewriteCount: number;
  rollups: Rollup[];
}

const lockNameOf = (taskId: string): string => `rollups ${taskId}`;

async function deleteRollups(tx: Transaction, taskId: string): Promise<void> {
  await tx.run(
    query.deleteFrom('rollups').where('byCell', 'in', [0, 1]).where('taskId', '=', taskId),
  );
}

/** Leaves out those whose readings were rewritten meanwhile, since they may hold erased positions. */
export async function storeRollups(tx: Transaction, made: TaskRollups[]): Promise<void> {
  if (made.length === 0) return;
  await tx.lock(
    made.map(({ taskId }) => lockNameOf(taskId)),
    'exclusive',
  );
  for (const { taskId, rewriteCount, rollups } of made) {
    if ((await rewriteCountOf(tx, taskId)) !== rewriteCount) continue;
    await deleteRollups(tx, taskId);
    await tx.insert('rollups', rollups);
  }
}

/** Call it in the transaction that rewrites the plan's readings. */
export async function deleteRollupsWith(tx: Transaction, planSeq: number): Promise<void> {
  const { taskId } = (await tx.get(
    query.selectFrom('plans').select('taskId').where('seq', '=', planSeq),
  ))!;
  await tx.lock(lockNameOf(taskId), 'exclusive');
  await deleteRollups(tx, taskId);
}
