import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Flag } from '../../../db/tables/ledger.js';
import type { Participant } from '../../people/participants/store.js';

export interface StatementSpan {
  sinceMs: number | null;
  untilMs: number | null;
}

/**
 * What transfers of one kind moved into a party's accounts of one type; negative for out of them.
 * Money that goes to and fro adds up without limit, so these sums may pass 2⁵³.
 */
export interface Flow {
  partyId: string;
  accountType: string;
  kind: string;
  isBefore: boolean;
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

export async function sumFlows(
  reader: Reader,
  side: 'from' | 'to',
  partyIds: string[],
  { sinceMs, untilMs }: StatementSpan,
): Promise<Flow[]> {
  const [party, type] = [`${side}PartyId`, `${side}Type`] as const;
  const rows = await reader.all(
    query
      .selectFrom('transfers')
      .select([
        sql.ref<string>(party).as('partyId'),
        sql.ref<string>(type).as('accountType'),
        'kind',
        sql<Flag>`case when "createdAtMs" < ${sinceMs ?? 0} then 1 else 0 end`.as('earlier'),
        // In two parts, each of which stays exact as a number for billions of transfers.
        sql<number>`sum("amountCents" / 1000000)`.as('millions'),
        sql<number>`sum("amountCents" % 1000000)`.as('rest'),
      ])
      .where(party, 'in', partyIds)
      .$if(untilMs !== null, (select) => select.where('createdAtMs', '<', untilMs!))
      .groupBy([party, type, 'kind', 'earlier']),
  );
  const sign = side === 'to' ? 1n : -1n;
  return rows.map(({ earlier, millions, rest, ...flow }) => ({
    ...flow,
    isBefore: earlier === 1,
    cents: sign * (BigInt(millions) * 1_000_000n + BigInt(rest)),
  }));
}

/** An upper bound on the number of transfers, found without counting them. */
export async function ledgerLength(reader: Reader): Promise<number> {
  const last = query.selectFrom('transfers').select('seq').orderBy('seq', 'desc').limit(1);
  return (await reader.get(last))?.seq ?? 0;
}
