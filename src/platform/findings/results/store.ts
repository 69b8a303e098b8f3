import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { prepared, query } from '../../../db/query.js';

/** A plan with its summary's tallies. All but the first two fields are null if it has no valid one. */
export interface TalliedPlan {
  seq: number;
  readingCount: number;
  summarisedCount: number | null;
  lastTimeMs: number | null;
  timeTally: string | null;
  /** Null also once its positions have expired. */
  cellTally: string | null;
}

const PLANS_PER_PAGE = 50;

const selectPlans = prepared((taskId: string, afterSeq: number) =>
  query
    .selectFrom('plans')
    .leftJoin('summaries as times', (join) =>
      join
        .on('times.byCell', '=', sql.lit(0))
        .onRef('times.planSeq', '=', 'plans.seq')
        .on('times.part', '=', sql.lit(0))
        .onRef('times.rewriteCount', '=', 'plans.rewriteCount'),
    )
    .leftJoin('summaries as cells', (join) =>
      join
        .on('cells.byCell', '=', sql.lit(1))
        .onRef('cells.planSeq', '=', 'times.planSeq')
        .on('cells.part', '=', sql.lit(0)),
    )
    .select(['seq', 'plans.readingCount', 'times.readingCount as summarisedCount'])
    .select(['times.lastTimeMs', 'times.tally as timeTally'])
    .select(['cells.tally as cellTally'])
    .where('taskId', '=', taskId)
    .where('seq', '>', afterSeq)
    .where('plans.readingCount', '>', sql.lit(0))
    .where('voidedAtMs', 'is', null)
    .where('excludedAtMs', 'is', null)
    .orderBy('seq')
    .limit(sql.lit(PLANS_PER_PAGE)),
);

/** The task's plans that have readings which count. */
export async function* talliedPlans(reader: Reader, taskId: string): AsyncGenerator<TalliedPlan> {
  for (let afterSeq = 0; ;) {
    const plans = await reader.all(selectPlans(taskId, afterSeq));
    yield* plans;
    if (plans.length < PLANS_PER_PAGE) return;
    afterSeq = plans[plans.length - 1].seq;
  }
}
