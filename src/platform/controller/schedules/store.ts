import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { ScheduleStatus } from '../../../db/tables/schedules.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Schedule = Row<'schedules'>;

export function findSchedule(reader: Reader, id: string): Promise<Schedule | undefined> {
  return reader.get(query.selectFrom('schedules').selectAll().where('id', '=', id));
}

export function listSchedules(
  reader: Reader,
  status: ScheduleStatus | undefined,
  page: Page,
): Promise<Schedule[]> {
  return reader.all(onPage(matching(query.selectFrom('schedules').selectAll(), { status }), page));
}

/** In the order of their creation. Those of a cancelled round are withdrawn, and repeat all the same. */
export function repeatingTasksOf(reader: Reader, roundId: string): Promise<Row<'tasks'>[]> {
  const tasks = query.selectFrom('tasks').selectAll().where('roundId', '=', roundId);
  return reader.all(tasks.where('repeat', '=', 1).orderBy('seq'));
}

export function repeatingOffersOf(reader: Reader, roundId: string): Promise<Row<'offers'>[]> {
  const offers = query.selectFrom('offers').selectAll().where('roundId', '=', roundId);
  return reader.all(offers.where('repeat', '=', 1).orderBy('seq'));
}

/** Cancelled rounds do not count. With no `untilMs`, every later one does. */
export async function hasOpenedRoundWithin(
  reader: Reader,
  scheduleId: string,
  fromMs: number,
  untilMs: number | null,
): Promise<boolean> {
  const select = query
    .selectFrom('rounds')
    .select('id')
    .where('scheduleId', '=', scheduleId)
    .where('status', '<>', 'cancelled')
    .where('createdAtMs', '>=', fromMs)
    .where('createdAtMs', '<', untilMs ?? Number.MAX_SAFE_INTEGER);
  return (await reader.get(select.limit(1))) !== undefined;
}

/** When the schedule opened the round that is `count` back among its settled ones, or 0. */
export async function openingOfSettledMs(
  reader: Reader,
  scheduleId: string,
  count: number,
): Promise<number> {
  const select = query
    .selectFrom('rounds')
    .select('createdAtMs')
    .where('scheduleId', '=', scheduleId)
    // Hidden from the planner, which might walk the settled rounds of every schedule.
    .where(sql`status || ''`, '=', 'settled')
    .orderBy('seq', 'desc')
    .limit(1)
    .offset(count - 1);
  return (await reader.get(select))?.createdAtMs ?? 0;
}

/**
 * The round's repeating offers whose last two judged plans since `sinceMs` had no reading. A plan
 * is judged once it has a reading, or has ended without one although she had a fair chance: not if
 * she declined it, was given it as a replacement, or was given it after its window.
 */
export async function twiceAbsentOfferIds(
  reader: Reader,
  roundId: string,
  sinceMs: number,
): Promise<Set<string>> {
  const readingsBack = (plansBack: number): ReturnType<typeof sql<number>> => sql<number>`(
    select plans."readingCount" from offers as earlier
    join plans on plans."offerId" = earlier.id
    join rounds on rounds.id = plans."roundId"
    where earlier."seriesId" = offers."seriesId" and earlier."createdAtMs" >= ${sinceMs}
      and (plans."readingCount" > 0 or (
        plans.status in ('lapsed', 'settled') and plans."replacesPlanId" is null
        and plans."createdAtMs" < coalesce(plans."endsAtMs", rounds."sensingEndsAtMs")))
    order by earlier."createdAtMs" desc limit 1 offset ${sql.lit(plansBack)})`;
  const rows = await reader.all(
    query
      .selectFrom('offers')
      .select('id')
      .where('roundId', '=', roundId)
      .where('repeat', '=', 1)
      .where(readingsBack(0), '=', 0)
      .where(readingsBack(1), '=', 0),
  );
  return new Set(rows.map((row) => row.id));
}

export function insertSchedule(tx: Transaction, schedule: NewRow<'schedules'>): Promise<void> {
  return tx.insert('schedules', [schedule]);
}

export function saveSchedule(tx: Transaction, schedule: Schedule): Promise<void> {
  return tx.update('schedules', [schedule]);
}

/** With no next opening, the schedule stops. */
export function saveNextOpening(
  tx: Transaction,
  id: string,
  nextOpensAtMs: number | null,
): Promise<void> {
  const status = nextOpensAtMs === null ? 'stopped' : 'active';
  return tx.update('schedules', [{ id, status, nextOpensAtMs }]);
}
