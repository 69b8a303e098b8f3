import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { areFew, matching, matchingBy } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import type { Flag } from '../../../db/tables/ledger.js';

export const TASKS_PER_QUERY = 50;

export type CountedTask = Pick<
  Row<'tasks'>,
  'id' | 'roundId' | 'seriesId' | 'title' | 'sensor' | 'unit' | 'status'
> &
  Pick<Row<'rounds'>, 'timezone' | 'sensingStartsAtMs' | 'sensingEndsAtMs'> & {
    roundStatus: Row<'rounds'>['status'];
  };

export interface TaskScope {
  requesterId: string | undefined;
  scheduleId: string | undefined;
  campaignId: string | undefined;
  fromMs: number;
  untilMs: number;
}

/** Those that have or may get readings in that time, oldest first. */
export async function tasksIn(reader: Reader, scope: TaskScope): Promise<CountedTask[]> {
  const { fromMs, untilMs, requesterId, ...ofRound } = scope;
  const roundIds = matching(query.selectFrom('rounds').select('id'), ofRound)
    .where('sensingEndsAtMs', '>', fromMs)
    .where('sensingStartsAtMs', '<', untilMs);
  // A requester with a long history is searched by the rounds of that time, and not by all her tasks.
  const hers = requesterId && query.selectFrom('tasks').where('requesterId', '=', requesterId);
  const leading = hers && (await areFew(reader, hers)) ? 'requesterId' : 'roundId';
  const select = query
    .selectFrom('tasks')
    .innerJoin('rounds', 'tasks.roundId', 'rounds.id')
    .select(['tasks.id', 'roundId', 'seriesId', 'title', 'sensor', 'unit', 'tasks.status'])
    .select(['timezone', 'sensingStartsAtMs', 'sensingEndsAtMs', 'rounds.status as roundStatus'])
    .where(leading === 'roundId' ? sql.ref('roundId') : sql`"roundId" || ''`, 'in', roundIds)
    .where('tasks.status', 'not in', ['withdrawn', 'unstaffed']);
  return reader.all(matchingBy(select, { requesterId }, leading).orderBy('tasks.seq'));
}

export async function areaTextOf(reader: Reader, taskId: string): Promise<string | null> {
  return (await reader.get(query.selectFrom('tasks').select('area').where('id', '=', taskId)))!
    .area;
}

/** A plan with the first part of its summary. Those fields are null if it has no valid one. */
export interface SummarisedPlan extends Pick<
  Row<'plans'>,
  'seq' | 'id' | 'workerId' | 'readingCount' | 'excludedAtMs'
> {
  summarisedCount: number | null;
  entries: Uint8Array | null;
}

export const PLANS_PER_PAGE = 200;

const selectPlans = prepared((taskId: string, byCell: Flag, afterSeq: number, throughSeq: number) =>
  query
    .selectFrom('plans')
    .leftJoin('summaries', (join) =>
      join
        .on('byCell', '=', byCell)
        .onRef('planSeq', '=', 'plans.seq')
        .on('part', '=', sql.lit(0))
        .onRef('summaries.rewriteCount', '=', 'plans.rewriteCount'),
    )
    .select(['seq', 'id', 'workerId', 'plans.readingCount', 'excludedAtMs'])
    .select(['summaries.readingCount as summarisedCount', 'entries'])
    .where('taskId', '=', taskId)
    .where('seq', '>', afterSeq)
    .where('seq', '<=', throughSeq)
    .where('plans.readingCount', '>', sql.lit(0))
    .where('voidedAtMs', 'is', null)
    .orderBy('seq')
    .limit(sql.lit(PLANS_PER_PAGE)),
);

/** The task's next plans that have readings and are not voided. */
export function summarisedPlans(
  reader: Reader,
  taskId: string,
  byCell: Flag,
  afterSeq: number,
  throughSeq = Number.MAX_SAFE_INTEGER,
): Promise<SummarisedPlan[]> {
  return reader.all(selectPlans(taskId, byCell, afterSeq, throughSeq));
}

/** The plans of these tasks that are voided or excluded, by their `seq`. */
export async function leftOutPlans(
  reader: Reader,
  taskIds: string[],
): Promise<Map<number, 'voided' | 'excluded'>> {
  const plans = await reader.all(
    query
      .selectFrom('plans')
      .select(['seq', 'voidedAtMs'])
      .where('taskId', 'in', taskIds)
      .where((eb) => eb.or([eb('voidedAtMs', 'is not', null), eb('excludedAtMs', 'is not', null)])),
  );
  return new Map(plans.map((plan) => [plan.seq, plan.voidedAtMs === null ? 'excluded' : 'voided']));
}

/** Those of the tasks whose positions have expired, or have begun to. */
export async function expiredAmong(reader: Reader, taskIds: string[]): Promise<string[]> {
  const plans = await reader.all(
    query
      .selectFrom('plans')
      .select('taskId')
      .distinct()
      .where('taskId', 'in', taskIds)
      .where((eb) =>
        eb(
          eb
            .selectFrom('summaries')
            .select('outlivesPositions')
            .where('byCell', '=', 1)
            .whereRef('planSeq', '=', 'plans.seq')
            .where('part', '=', 0),
          '=',
          1,
        ),
      ),
  );
  return plans.map(({ taskId }) => taskId);
}

export interface ConsentedPlan {
  seq: number;
  consentId: string;
  lat: number;
  lon: number;
}

/** The tasks' plans that a device serves whose owner has agreed to `showOnMaps`. */
export function consentedPlans(reader: Reader, taskIds: string[]): Promise<ConsentedPlan[]> {
  return reader.all(
    query
      .selectFrom('plans')
      .innerJoin('offers', 'offers.id', 'plans.offerId')
      .innerJoin('devices', 'devices.id', 'offers.deviceId')
      .select(['plans.seq', 'mapConsentId as consentId', 'devices.lat', 'devices.lon'])
      .where('plans.taskId', 'in', taskIds)
      .where('mapConsentId', 'is not', null)
      .$castTo<ConsentedPlan>(),
  );
}
