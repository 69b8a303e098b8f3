import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import { TIME_FIELDS, type Times } from '../../controller/campaigns/store.js';

export interface RoundSpending {
  id: string;
  sensingStartsAtMs: number;
  /** What the ledger has taken from the requester for its tasks, and not given back. */
  takenCents: number;
}

/** Each place's stored sums, and what its days add up to. */
export async function placeSumsOf(
  reader: Reader,
  campaignId: string,
): Promise<{ place: Times & { id: string }; ofDays: Times }[]> {
  const places = query.selectFrom('places').select(['id', ...TIME_FIELDS]);
  const days = query
    .selectFrom('placeDays')
    .select('placeId')
    .select(TIME_FIELDS.map((field) => sql<number>`sum(${sql.ref(field)})`.as(field)))
    .groupBy('placeId');
  const sums = await reader.all(days.where('campaignId', '=', campaignId));
  const byPlace = new Map(sums.map(({ placeId, ...times }) => [placeId, times]));
  const none = { wantedSeconds: 0, plannedSeconds: 0, coveredSeconds: 0 };
  return (await reader.all(places.where('campaignId', '=', campaignId))).map((place) => ({
    place,
    ofDays: byPlace.get(place.id) ?? none,
  }));
}

export function spendingOfRounds(reader: Reader, campaignId: string): Promise<RoundSpending[]> {
  const takenCents = sql<number>`(
    select cast(coalesce(sum(case kind when 'hold' then "amountCents" else -"amountCents" end), 0) as bigint)
    from transfers where transfers."roundId" = rounds.id and kind in ('hold', 'release'))`;
  return reader.all(
    query
      .selectFrom('rounds')
      .select(['id', 'sensingStartsAtMs', takenCents.as('takenCents')])
      .where('campaignId', '=', campaignId),
  );
}
