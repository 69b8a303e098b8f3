import { type SelectQueryBuilder, sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, matchingBy, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { PlanStatus } from '../../../db/tables/rounds.js';
import type { SensingWindow } from '../rounds/record.js';
import { LISTED_AREA_COLUMNS, type ListedArea } from '../tasks/listed-area.js';

export type Plan = Row<'plans'>;

const TASK_FIELDS = [
  'title',
  'description',
  'sensor',
  'unit',
  'intervalSeconds',
  'minValue',
  'maxValue',
  'hours',
  'browserSensing',
  'staggered',
] as const;
const ROUND_FIELDS = ['graceSeconds', 'timezone'] as const;

/** A plan with what its task and its round ask of it. Its window is its own, if it has one. */
export type FullPlan = Plan &
  Pick<Row<'tasks'>, (typeof TASK_FIELDS)[number] | 'area'> &
  Pick<Row<'rounds'>, (typeof ROUND_FIELDS)[number]> &
  SensingWindow & { roundStatus: Row<'rounds'>['status']; roundEndsAtMs: number };

export type ListedPlan = Omit<FullPlan, 'area'> & ListedArea;

export interface PlanFilter {
  roundId?: string;
  taskId?: string;
  workerId?: string;
  requesterId?: string;
  status?: PlanStatus;
  withBonus?: boolean;
}

/** Plans beside their tasks and rounds, with the round's status and the window that holds. */
export const plansWithTerms = query
  .selectFrom('plans')
  .innerJoin('tasks', 'tasks.id', 'plans.taskId')
  .innerJoin('rounds', 'rounds.id', 'plans.roundId')
  .select((eb) => [
    'rounds.status as roundStatus',
    eb.fn.coalesce('startsAtMs', 'sensingStartsAtMs').as('sensingStartsAtMs'),
    eb.fn.coalesce('endsAtMs', 'sensingEndsAtMs').as('sensingEndsAtMs'),
  ]);

const fullPlans = plansWithTerms
  .selectAll('plans')
  .select([...TASK_FIELDS, ...ROUND_FIELDS, 'sensingEndsAtMs as roundEndsAtMs']);

const selectFullPlan = prepared((id: string) =>
  fullPlans.select('area').where('plans.id', '=', id),
);

export function findFullPlan(reader: Reader, id: string): Promise<FullPlan | undefined> {
  return reader.get(selectFullPlan(id));
}

function narrowed<Db, Table extends keyof Db, Result>(
  select: SelectQueryBuilder<Db, Table, Result>,
  { status, withBonus, workerId, taskId, roundId, requesterId }: PlanFilter,
): SelectQueryBuilder<Db, Table, Result> {
  const some = withBonus ? select.where(sql.ref('plans.plannedBonusCents'), '>', 0) : select;
  return matchingBy(matching(some, { 'plans.status': status }), {
    'plans.workerId': workerId,
    'plans.taskId': taskId,
    'plans.roundId': roundId,
    'plans.requesterId': requesterId,
  });
}

export function listFullPlans(
  reader: Reader,
  { campaignId, ...filter }: PlanFilter & { campaignId?: string },
  page: Page,
): Promise<ListedPlan[]> {
  const select = narrowed(fullPlans.select(LISTED_AREA_COLUMNS), filter);
  return reader.all(
    onPage(matching(select, { 'rounds.campaignId': campaignId }), page, 'plans.seq'),
  );
}

export function listPlans(reader: Reader, filter: PlanFilter, page: Page): Promise<Plan[]> {
  return reader.all(onPage(narrowed(query.selectFrom('plans').selectAll(), filter), page));
}

export function insertPlans(tx: Transaction, plans: NewRow<'plans'>[]): Promise<void> {
  return tx.insert('plans', plans);
}

export function markPlanAccepted(tx: Transaction, id: string, acceptedAtMs: number): Promise<void> {
  return tx.update('plans', [{ id, acceptedAtMs }]);
}

export function markPlanResumed(tx: Transaction, id: string, resumedAtMs: number): Promise<void> {
  return tx.update('plans', [{ id, status: 'active', resumedAtMs }]);
}

export type PlanProgress = Pick<
  Plan,
  'id' | 'deliveredSeconds' | 'readingCount' | 'lastReadingAtMs'
>;

export function saveProgressOfPlans(tx: Transaction, plans: PlanProgress[]): Promise<void> {
  return tx.update('plans', plans);
}

/** Adds time to each of a task's plans in the round's window that counts a reading since then. */
export async function addDeliveredSeconds(
  tx: Transaction,
  taskId: string,
  sinceMs: number,
  seconds: number,
  exceptSeqs: number[],
): Promise<void> {
  await tx.run(
    query
      .updateTable('plans')
      .set((eb) => ({ deliveredSeconds: eb('deliveredSeconds', '+', seconds) }))
      .where('taskId', '=', taskId)
      .where('endsAtMs', 'is', null)
      .where('voidedAtMs', 'is', null)
      .where('lastReadingAtMs', '>=', sinceMs)
      .$if(exceptSeqs.length > 0, (all) => all.where('seq', 'not in', exceptSeqs)),
  );
}

/** Ends plans that were declined or have lapsed, each cut down to what its worker keeps. */
export function cutPlansShort(
  tx: Transaction,
  plans: Pick<
    Plan,
    | 'id'
    | 'status'
    | 'plannedSeconds'
    | 'plannedPayCents'
    | 'plannedBonusCents'
    | 'reofferedSeconds'
  >[],
): Promise<void> {
  return tx.update('plans', plans);
}

export function voidPlan(tx: Transaction, id: string, voidedAtMs: number): Promise<void> {
  return tx.update('plans', [{ id, voidedAtMs, deliveredSeconds: 0 }]);
}

export function saveVoidedPeriods(
  tx: Transaction,
  plan: Pick<Plan, 'id' | 'voidedPeriods' | 'deliveredSeconds'>,
): Promise<void> {
  return tx.update('plans', [plan]);
}

export function partlyVoidedPlans(
  reader: Reader,
  taskId: string,
): Promise<Pick<Plan, 'seq' | 'voidedPeriods'>[]> {
  const plans = query.selectFrom('plans').select(['seq', 'voidedPeriods']);
  return reader.all(plans.where('taskId', '=', taskId).where('voidedPeriods', 'is not', null));
}

export function saveExclusion(
  tx: Transaction,
  plan: Pick<Plan, 'id' | 'excludedAtMs' | 'exclusionReason'>,
): Promise<void> {
  return tx.update('plans', [plan]);
}

export async function blankExclusionReasons(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(
    query
      .updateTable('plans')
      .set({ exclusionReason: null })
      .where('workerId', '=', workerId)
      .where('exclusionReason', 'is not', null),
  );
}

export function markPlansPaid(
  tx: Transaction,
  plans: Pick<Plan, 'id' | 'status' | 'paidCents' | 'bonusPaidCents'>[],
): Promise<void> {
  return tx.update('plans', plans);
}

export async function markReadingsRewritten(tx: Transaction, seq: number): Promise<void> {
  await tx.run(
    query
      .updateTable('plans')
      .set((eb) => ({ rewriteCount: eb('rewriteCount', '+', 1) }))
      .where('seq', '=', seq),
  );
}

/** Ties the worker's plans that have readings to the phone that she gives up. Returns how many. */
export function keepPlansWithPhone(
  tx: Transaction,
  workerId: string,
  phoneIndex: number,
): Promise<number> {
  return tx.run(
    query
      .updateTable('plans')
      .set({ phoneIndex })
      .where('workerId', '=', workerId)
      .where('phoneIndex', 'is', null)
      .where('readingCount', '>', 0),
  );
}
