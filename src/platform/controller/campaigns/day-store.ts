// What each of a campaign's days wanted, planned, covered and cost: in all, and for each place.
import { sql } from 'kysely';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { TIME_FIELDS, type Times } from './store.js';

export type Day = Row<'campaignDays'>;
export type PlaceDay = Row<'placeDays'>;

export interface Spending {
  chargedCents: number;
  heldCents: number;
}

/** In order of date. A day on which the campaign was paused, or that wants no time, has no row. */
export function daysOf(reader: Reader, campaignId: string): Promise<Day[]> {
  const days = query.selectFrom('campaignDays').selectAll().where('campaignId', '=', campaignId);
  return reader.all(days.orderBy('date'));
}

export function findDay(
  reader: Reader,
  campaignId: string,
  date: string,
): Promise<Day | undefined> {
  const days = query.selectFrom('campaignDays').selectAll();
  return reader.get(days.where((eb) => eb.and({ campaignId, date })));
}

/** What an hour cost on the latest day that bought any. */
export async function lastRateOf(reader: Reader, campaignId: string): Promise<number | null> {
  const days = query.selectFrom('campaignDays').selectAll().where('campaignId', '=', campaignId);
  const day = await reader.get(
    days.where('boughtSeconds', '>', 0).orderBy('date', 'desc').limit(1),
  );
  return day ? (day.plannedFeeCents * SECONDS_PER_HOUR) / day.boughtSeconds : null;
}

export function findDayOfRound(reader: Reader, roundId: string): Promise<Day | undefined> {
  return reader.get(query.selectFrom('campaignDays').selectAll().where('roundId', '=', roundId));
}

/** Both dates count. */
export function placeDaysOf(
  reader: Reader,
  campaignId: string,
  firstDate: string,
  lastDate: string,
): Promise<PlaceDay[]> {
  return reader.all(
    query
      .selectFrom('placeDays')
      .selectAll()
      .where('campaignId', '=', campaignId)
      .where('date', '>=', firstDate)
      .where('date', '<=', lastDate)
      .orderBy('date'),
  );
}

/** Exact at any moment: a day's own figures are taken only once they are final. */
export async function readSpending(reader: Reader, campaignId: string): Promise<Spending> {
  const days = query.selectFrom('campaignDays').where('campaignId', '=', campaignId);
  const settled = days
    .where('status', '=', 'settled')
    .select(['chargedCents', sql<number>`0`.as('heldCents')]);
  const unsettled = query
    .selectFrom('tasks')
    .where('roundId', 'in', days.where('status', '<>', 'settled').select('roundId'))
    .where('status', '<>', 'withdrawn')
    .select([
      sql<number>`coalesce("chargedCents", 0)`.as('chargedCents'),
      sql<number>`case when "chargedCents" is null
        then coalesce("plannedFeeCents", "budgetCents") else 0 end`.as('heldCents'),
    ]);
  const totalOf = (column: keyof Spending): ReturnType<typeof sql<number>> =>
    sql<number>`cast(coalesce(sum(${sql.ref(column)}), 0) as bigint)`;
  return (await reader.get(
    query
      .selectFrom(settled.unionAll(unsettled).as('parts'))
      .select([totalOf('chargedCents').as('chargedCents'), totalOf('heldCents').as('heldCents')]),
  ))!;
}

/** Adds the stored figures of that date to the places' sums, or with -1 takes them out. */
async function addToPlaces(tx: Transaction, day: Day, sign: 1 | -1): Promise<void> {
  const sums = TIME_FIELDS.map((field) => [
    field,
    sql<number>`${sql.ref(`places.${field}`)} + ${sql.lit(sign)} * ${sql.ref(`placeDays.${field}`)}`,
  ]);
  await tx.run(
    query
      .updateTable('places')
      .from('placeDays')
      .set(Object.fromEntries(sums) as Times)
      .whereRef('places.id', '=', 'placeDays.placeId')
      .where('placeDays.campaignId', '=', day.campaignId)
      .where('date', '=', day.date),
  );
}

/** Takes the place of what was stored for that date. */
export async function saveDay(tx: Transaction, day: Day, placeDays: PlaceDay[]): Promise<void> {
  const { campaignId, date } = day;
  await tx.lockRows('campaigns', [campaignId]);
  await addToPlaces(tx, day, -1);
  await tx.run(query.deleteFrom('placeDays').where((eb) => eb.and({ campaignId, date })));
  await tx.run(query.deleteFrom('campaignDays').where((eb) => eb.and({ campaignId, date })));
  await tx.insert('campaignDays', [day]);
  await tx.insert('placeDays', placeDays);
  await addToPlaces(tx, day, 1);
}
