// Instruments' totals over the plans that are past, so that a list need not read all of those.
import { sql } from 'kysely';
import { chunksOf } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

const IDS_PER_QUERY = 500;

export type Totals = Row<'instrumentTotals'>;

const totals = query.selectFrom('instrumentTotals');

/** The last plan that her stored totals take in, or 0. */
export async function totalledThroughSeq(reader: Reader, requesterId: string): Promise<number> {
  const any = totals.select('throughPlanSeq').where('requesterId', '=', requesterId).limit(1);
  return (await reader.get(any))?.throughPlanSeq ?? 0;
}

/** Up to this `seq`, none of her plans is in a round that is under way. */
export async function pastThroughSeq(reader: Reader, requesterId: string): Promise<number> {
  const underWay = query
    .selectFrom('rounds')
    .select('id')
    .where('status', 'in', ['sensing', 'settling']);
  const plans = query.selectFrom('plans').select('seq').limit(1);
  const first = await reader.get(
    plans
      .where('roundId', 'in', underWay)
      .where(sql`"requesterId" || ''`, '=', requesterId)
      .orderBy(sql`seq + 0`),
  );
  if (first) return first.seq - 1;
  const hers = plans.where('requesterId', '=', requesterId);
  return (await reader.get(hers.orderBy('seq', 'desc')))?.seq ?? 0;
}

export async function totalsAmong(reader: Reader, ids: string[]): Promise<Map<string, Totals>> {
  const found = new Map<string, Totals>();
  for (const some of chunksOf(ids, IDS_PER_QUERY))
    for (const row of await reader.all(totals.selectAll().where('id', 'in', some)))
      found.set(row.id, row);
  return found;
}

export function listTotals(
  reader: Reader,
  filter: { requesterId: string; quantity?: string },
  page: Page,
): Promise<Totals[]> {
  return reader.all(onPage(matching(totals.selectAll(), filter), page, 'firstPlanSeq'));
}

export async function replaceTotals(
  tx: Transaction,
  requesterId: string,
  rows: Totals[],
): Promise<void> {
  await tx.lock(`instrument totals ${requesterId}`, 'exclusive');
  await tx.run(query.deleteFrom('instrumentTotals').where('requesterId', '=', requesterId));
  await tx.insert('instrumentTotals', rows);
}
