import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import type { Participant } from '../../people/participants/store.js';

export const SIDES = ['from', 'to'] as const;

type Side = (typeof SIDES)[number];

export type RunningTotal = Row<'runningTotals'>;

/** A run of the ledger, and optionally only what was moved in it before a moment. */
export interface LedgerRun {
  afterSeq: number;
  throughSeq: number;
  beforeMs?: number;
}

export interface SummedTransfers {
  partyId: string;
  accountType: string;
  kind: string;
  /** Negative for money that left the party's accounts. */
  cents: bigint;
}

export function listParties(
  reader: Reader,
  filter: { id?: string; role?: string },
  page: Page,
): Promise<Participant[]> {
  const parties = query.selectFrom('participants').selectAll().where('role', '<>', 'operator');
  return reader.all(onPage(matching(parties, filter), page));
}

export async function sumTransfers(
  reader: Reader,
  side: Side,
  partyIds: string[],
  { afterSeq, throughSeq, beforeMs }: LedgerRun,
): Promise<SummedTransfers[]> {
  const [party, type] = [`${side}PartyId`, `${side}Type`] as const;
  const rows = await reader.all(
    query
      .selectFrom('transfers')
      .select([
        sql.ref<string>(party).as('partyId'),
        sql.ref<string>(type).as('accountType'),
        'kind',
        // In two parts, each of which stays exact as a number for billions of transfers.
        sql<number>`sum("amountCents" / 1000000)`.as('millions'),
        sql<number>`sum("amountCents" % 1000000)`.as('rest'),
      ])
      .where(party, 'in', partyIds)
      .where('seq', '>', afterSeq)
      .where('seq', '<=', throughSeq)
      .$if(beforeMs !== undefined, (select) => select.where('createdAtMs', '<', beforeMs!))
      .groupBy([party, type, 'kind']),
  );
  const sign = side === 'to' ? 1n : -1n;
  return rows.map(({ millions, rest, ...sum }) => ({
    ...sum,
    cents: sign * (BigInt(millions) * 1_000_000n + BigInt(rest)),
  }));
}

/** Each party's last one that goes no further than `throughSeq`. */
export function latestTotals(
  reader: Reader,
  partyIds: string[],
  throughSeq: number,
): Promise<RunningTotal[]> {
  const own = query
    .selectFrom('runningTotals as own')
    .select('own.throughSeq')
    .where('own.partyId', '=', sql.ref<string>('participants.id'))
    .where('own.throughSeq', '<=', throughSeq)
    .orderBy('own.throughSeq', 'desc')
    .limit(1);
  const keys = query
    .selectFrom('participants')
    .select(['id', own.as('throughSeq')])
    .where('id', 'in', partyIds);
  return reader.all(
    query
      .selectFrom('runningTotals')
      .selectAll()
      .where(sql<boolean>`("partyId", "throughSeq") in ${keys}`),
  );
}

/** Those with more than `count` transfers on either side, from their last total to `throughSeq`. */
export async function partiesBehind(
  reader: Reader,
  partyIds: string[],
  { throughSeq, count }: { throughSeq: number; count: number },
): Promise<string[]> {
  const totalledSeq = sql<number>`(select coalesce(max("throughSeq"), 0) from "runningTotals"
    where "partyId" = participants.id)`;
  const isBehind = (side: Side): ReturnType<typeof sql<boolean>> =>
    sql<boolean>`(select seq from transfers
      where ${sql.ref(`${side}PartyId`)} = participants.id and seq > ${totalledSeq}
        and seq <= ${throughSeq}
      order by seq limit 1 offset ${sql.lit(count)}) is not null`;
  const parties = await reader.all(
    query
      .selectFrom('participants')
      .select('id')
      .where('id', 'in', partyIds)
      .where((eb) => eb.or(SIDES.map(isBehind))),
  );
  return parties.map(({ id }) => id);
}

export function insertTotals(tx: Transaction, totals: RunningTotal[]): Promise<void> {
  return tx.insert('runningTotals', totals);
}

export function allTotals(reader: Reader): Promise<RunningTotal[]> {
  return reader.all(query.selectFrom('runningTotals').selectAll());
}
