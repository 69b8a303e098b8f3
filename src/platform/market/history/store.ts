// Sums over people's plans. A plan counts at the start of its round's window.
import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { matching } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Tables } from '../../../db/tables/index.js';
import type { SensingWindow } from '../rounds/record.js';

/** The rounds whose windows start from `sinceMs` up to `untilMs`. */
export interface RoundRange {
  sinceMs: number;
  untilMs: number;
  scheduleId?: string;
}

/** One worker's plans, or with `beforeSeq` those that she had when a certain plan was made. */
export interface OwnPlans {
  workerId: string;
  beforeSeq?: number;
}

type RoundIds = SelectQueryBuilder<Tables, 'rounds', { id: string }>;

const solvedRounds = query.selectFrom('rounds').where('solvedAtMs', 'is not', null);

function roundIdsIn({ sinceMs, untilMs, scheduleId }: RoundRange): RoundIds {
  return matching(solvedRounds.select('id'), { scheduleId })
    .where('sensingStartsAtMs', '>=', sinceMs)
    .where('sensingStartsAtMs', '<', untilMs);
}

/** Joining '' to a column hides it from the planner, which leaves it the one index that fits. */
function plansOf(roundIds: RoundIds, own?: OwnPlans): SelectQueryBuilder<Tables, 'plans', object> {
  const plans = query.selectFrom('plans');
  if (!own) return plans.where('plans.roundId', 'in', roundIds);
  return plans
    .where('workerId', '=', own.workerId)
    .where(sql`plans."roundId" || ''`, 'in', roundIds)
    .$if(own.beforeSeq !== undefined, (select) => select.where('plans.seq', '<', own.beforeSeq!));
}

const sumOver = (value: RawBuilder<unknown>): RawBuilder<number> =>
  sql<number>`coalesce(sum(${value}), 0)`;
const sumWhere = (test: RawBuilder<unknown>, value: RawBuilder<unknown>): RawBuilder<number> =>
  sumOver(sql`case when ${test} then ${value} end`);

export async function roundStartsMs(reader: Reader, range: RoundRange): Promise<number[]> {
  const select = roundIdsIn(range).select('sensingStartsAtMs').orderBy('sensingStartsAtMs');
  return (await reader.all(select)).map((round) => round.sensingStartsAtMs);
}

export interface Workload {
  workerId: string;
  plannedSeconds: number;
  nightSeconds: number;
}

export function workloadsIn(
  reader: Reader,
  range: RoundRange,
  own?: OwnPlans,
): Promise<Workload[]> {
  return reader.all(
    plansOf(roundIdsIn(range), own)
      .select([
        'workerId',
        sumOver(sql`"plannedSeconds"`).as('plannedSeconds'),
        sumOver(sql`"nightSeconds"`).as('nightSeconds'),
      ])
      .groupBy('workerId'),
  );
}

/**
 * In every round that overlaps the window. A plan that ended with no reading has freed its time, but
 * not while it may be resumed: its worker may be sensing for it with no connection.
 */
export function bookingsIn(
  reader: Reader,
  window: SensingWindow,
  own?: OwnPlans,
): Promise<{ workerId: string; booked: string }[]> {
  const overlapping = solvedRounds
    .select('id')
    .where('sensingEndsAtMs', '>', window.sensingStartsAtMs)
    .where('sensingStartsAtMs', '<', window.sensingEndsAtMs);
  const isTaken = sql<boolean>`(status in ('active', 'settled') or "readingCount" > 0)`;
  const mayResume = sql<boolean>`(status = 'lapsed' and "plannedSeconds" > 0
    and "roundId" || '' in ${overlapping.where('status', '=', 'sensing')})`;
  const isOfThePast = own?.beforeSeq !== undefined;
  return reader.all(
    plansOf(overlapping, own)
      .select(['workerId', sql<string>`booked`.as('booked')])
      .where('booked', 'is not', null)
      // A plan that has lapsed may have freed its time for a while, and a later one may have taken it.
      .where((eb) =>
        isOfThePast
          ? eb.and([isTaken, eb('resumedAtMs', 'is', null)])
          : eb.or([isTaken, mayResume]),
      ),
  );
}

export interface Delivery {
  workerId: string;
  planCount: number;
  plannedSeconds: number;
  deliveredSeconds: number;
  paidCents: number;
  /** The rest are about the plans that she answers for. */
  dueCount: number;
  dueSeconds: number;
  metSeconds: number;
  noShowCount: number;
}

/**
 * She answers for a plan once the time to upload is over, unless she declined it or it came as a
 * replacement that she never took up. The time that a lapsed plan lost to others was still hers.
 */
export function deliveriesIn(
  reader: Reader,
  range: RoundRange,
  nowMs: number,
  own?: OwnPlans,
): Promise<Delivery[]> {
  const isDue = sql`plans.status <> 'declined'
    and (plans.status <> 'active' or "sensingEndsAtMs" + "graceSeconds" * ${sql.lit(MS_PER_SECOND)} <= ${nowMs})
    and ("replacesPlanId" is null or "acceptedAtMs" is not null or "readingCount" > 0)`;
  const given = sql`"plannedSeconds" + case when plans.status = 'lapsed' then "reofferedSeconds" else 0 end`;
  const counted = sql`case when "deliveredSeconds" < "plannedSeconds" then "deliveredSeconds" else "plannedSeconds" end`;
  return reader.all(
    plansOf(roundIdsIn(range), own)
      .innerJoin('rounds', 'rounds.id', 'plans.roundId')
      .select([
        'workerId',
        sql<number>`count(*)`.as('planCount'),
        sumOver(given).as('plannedSeconds'),
        sumOver(counted).as('deliveredSeconds'),
        sumOver(sql`"paidCents" + "bonusPaidCents"`).as('paidCents'),
        sumWhere(isDue, sql`1`).as('dueCount'),
        sumWhere(isDue, given).as('dueSeconds'),
        sumWhere(isDue, counted).as('metSeconds'),
        sumWhere(sql`${isDue} and "readingCount" = 0`, sql`1`).as('noShowCount'),
      ])
      .groupBy('workerId'),
  );
}

export async function countOfferers(
  reader: Reader,
  range: RoundRange,
): Promise<{ offeredCount: number; cappedCount: number }> {
  const countOf = async (select: SelectQueryBuilder<Tables, never, object>): Promise<number> => {
    const people = query.selectFrom(select.as('people'));
    return (await reader.get(people.select(sql<number>`count(*)`.as('count'))))!.count;
  };
  const offerers = query
    .selectFrom('offers')
    .select('workerId')
    .where('roundId', 'in', roundIdsIn(range))
    .where('status', '<>', 'withdrawn');
  const shortened = plansOf(roundIdsIn(range))
    .select('workerId')
    .where('limitedBy', '=', 'weekly_cap');
  return {
    offeredCount: await countOf(offerers.distinct()),
    cappedCount: await countOf(offerers.where('idleReason', '=', 'weekly_cap').union(shortened)),
  };
}

/** It rises whenever a plan is made. */
export async function lastPlanSeq(reader: Reader): Promise<number> {
  const last = query.selectFrom('plans').select('seq').orderBy('seq', 'desc').limit(1);
  return (await reader.get(last))?.seq ?? 0;
}
