import { sql } from 'kysely';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { prepared, query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { type FullPlan, plansWithTerms } from '../../market/plans/store.js';
import { type VoidablePlan, withoutVoidedSlots } from './voided.js';

export type Reading = Row<'readings'>;

const RULE_FIELDS = [
  'sensor',
  'unit',
  'intervalSeconds',
  'minValue',
  'maxValue',
  'area',
  'timezone',
  'hours',
  'periods',
  'startsAtMs',
  'startByMs',
] as const;
const STATE_FIELDS = [
  'id',
  'seq',
  'status',
  'voidedAtMs',
  'voidedPeriods',
  'startsAtMs',
  'endsAtMs',
  'deliveredSeconds',
  'readingCount',
  'lastReadingAtMs',
] as const;

/** As much of a plan as its uploads are checked against. Each column costs time on every upload. */
export type UploadTarget = Pick<
  FullPlan,
  | (typeof RULE_FIELDS)[number]
  | ('seq' | 'roundId' | 'status' | 'voidedAtMs')
  | ('roundStatus' | 'sensingStartsAtMs' | 'sensingEndsAtMs')
>;

/** What may change between an upload's checks and its transaction. */
export type PlanState = Pick<Row<'plans'>, (typeof STATE_FIELDS)[number]>;

export const uploadTargets = plansWithTerms.select([
  ...RULE_FIELDS,
  'plans.seq',
  'plans.roundId',
  'plans.status',
  'voidedAtMs',
]);

const selectTarget = prepared((planId: string, workerId: string) =>
  uploadTargets.where('plans.id', '=', planId).where(sql`"workerId" || ''`, '=', workerId),
);

export function findUploadTarget(
  reader: Reader,
  planId: string,
  workerId: string,
): Promise<UploadTarget | undefined> {
  return reader.get(selectTarget(planId, workerId));
}

const planStates = query.selectFrom('plans').select(STATE_FIELDS);
const selectState = prepared((seq: number) => planStates.where('seq', '=', seq));

export async function statesOfPlans(
  reader: Reader,
  seqs: number[],
): Promise<Map<number, PlanState>> {
  const states = await reader.all(
    seqs.length === 1 ? selectState(seqs[0]) : planStates.where('seq', 'in', seqs),
  );
  return new Map(states.map((state) => [state.seq, state]));
}

const selectValue = prepared((planSeq: number, timeMs: number) =>
  query
    .selectFrom('readings')
    .select(['timeMs', 'value'])
    .where('planSeq', '=', planSeq)
    .where('timeMs', '=', timeMs),
);

/** The plan's stored value at each of these times that has one. */
export async function valuesAt(
  reader: Reader,
  planSeq: number,
  timesMs: number[],
): Promise<Map<number, number>> {
  const rows = await reader.all(
    timesMs.length === 1
      ? selectValue(planSeq, timesMs[0])
      : query
          .selectFrom('readings')
          .select(['timeMs', 'value'])
          .where('planSeq', '=', planSeq)
          .where('timeMs', 'in', timesMs),
  );
  return new Map(rows.map((row) => [row.timeMs, row.value]));
}

// The casts keep the division whole: SQLite's driver binds every number as a double.
const selectSlots = prepared(
  (planSeq: number, startMs: number, intervalMs: number, fromMs: number, untilMs: number) =>
    query
      .selectFrom('readings')
      .select(
        sql<number>`("timeMs" - cast(${startMs} as bigint)) / cast(${intervalMs} as bigint)`.as(
          'slot',
        ),
      )
      .distinct()
      .where('planSeq', '=', planSeq)
      .where('timeMs', '>=', fromMs)
      .where('timeMs', '<', untilMs)
      .orderBy('slot'),
);

/** The slots that hold one of the plan's readings, rising. Voided ones are left out. */
export async function coveredSlots(
  reader: Reader,
  plan: VoidablePlan & Pick<Row<'plans'>, 'seq' | 'voidedAtMs'>,
  fromMs = plan.sensingStartsAtMs,
  untilMs = plan.sensingEndsAtMs,
): Promise<number[]> {
  if (plan.voidedAtMs !== null) return [];
  const intervalMs = plan.intervalSeconds * MS_PER_SECOND;
  const rows = await reader.all(
    selectSlots(plan.seq, plan.sensingStartsAtMs, intervalMs, fromMs, untilMs),
  );
  return withoutVoidedSlots(
    plan,
    rows.map((row) => row.slot),
  );
}

const selectReadingFigures = prepared((planSeq: number) =>
  query
    .selectFrom('readings')
    .select((eb) => [
      eb.fn.countAll<number>().as('readingCount'),
      eb.fn.max<number | null>('timeMs').as('lastReadingAtMs'),
    ])
    .where('planSeq', '=', planSeq),
);

export async function countReadings(
  reader: Reader,
  planSeq: number,
): Promise<{ readingCount: number; lastReadingAtMs: number | null }> {
  return (await reader.get(selectReadingFigures(planSeq)))!;
}

export function insertReadings(tx: Transaction, readings: Reading[]): Promise<void> {
  return tx.insert('readings', readings);
}
