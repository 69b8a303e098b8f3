import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';

export interface RoundSpending {
  id: string;
  sensingStartsAtMs: number;
  /** What the ledger has taken from the requester for its tasks, and not given back. */
  takenCents: number;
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
