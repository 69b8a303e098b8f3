import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { areFew, matchingBy, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { allBeforeThroughSeq, noneBeforeAfterSeq } from './block-store.js';

export type TransferRow = Row<'transfers'>;

export interface TransferFilter {
  partyId?: string;
  kind?: string;
  roundId?: string;
  taskId?: string;
  batchId?: string;
  sinceMs?: number;
  untilMs?: number;
}

const selectBalance = prepared((accountId: string) =>
  query.selectFrom('accounts').select('balanceCents').where('id', '=', accountId),
);

export async function readBalanceCents(reader: Reader, accountId: string): Promise<number> {
  return (await reader.get(selectBalance(accountId)))?.balanceCents ?? 0;
}

// One statement, so that money on its way into a hold is seen once. Literals match the index.
const selectFunds = prepared((partyId: string) =>
  query
    .selectFrom('accounts')
    .where('id', '=', partyId)
    .select('balanceCents')
    .select((eb) =>
      eb
        .selectFrom('accounts as holds')
        .where('holds.partyId', '=', partyId)
        .where('holds.type', '=', sql.lit('hold'))
        .where('holds.balanceCents', '>', sql.lit(0))
        .select((holds) => holds.fn.sum<number | null>('holds.balanceCents').as('sum'))
        .as('heldCents'),
    ),
);

export async function readFunds(
  reader: Reader,
  partyId: string,
): Promise<{ balanceCents: number; heldCents: number }> {
  const funds = await reader.get(selectFunds(partyId));
  return { balanceCents: funds?.balanceCents ?? 0, heldCents: funds?.heldCents ?? 0 };
}

export function findTransfer(reader: Reader, onceKey: string): Promise<TransferRow | undefined> {
  return reader.get(query.selectFrom('transfers').selectAll().where('onceKey', '=', onceKey));
}

/** The page, begun no earlier and ended no later than transfers of those times can lie. */
async function narrowed(
  reader: Reader,
  { sinceMs, untilMs }: TransferFilter,
  { afterSeq, descending }: Page,
): Promise<[afterSeq: number, beforeSeq: number]> {
  const lowest = sinceMs === undefined ? 0 : await allBeforeThroughSeq(reader, sinceMs);
  const highest =
    untilMs === undefined
      ? Number.MAX_SAFE_INTEGER
      : 1 + (await noneBeforeAfterSeq(reader, untilMs));
  return descending
    ? [lowest, Math.min(highest, afterSeq ?? highest)]
    : [Math.max(lowest, afterSeq ?? lowest), highest];
}

const SIDES = ['fromPartyId', 'toPartyId'] as const;
const allTransfers = query.selectFrom('transfers');

/** The filter whose index is walked. */
async function leadingFilter(
  reader: Reader,
  { partyId, kind, roundId, batchId }: TransferFilter,
): Promise<keyof TransferFilter> {
  const widest = batchId ? 'batchId' : roundId ? 'roundId' : kind ? 'kind' : 'partyId';
  if (kind && (await areFew(reader, allTransfers.where('kind', '=', kind)))) return 'kind';
  if (partyId === undefined || widest === 'partyId') return widest;
  for (const side of SIDES)
    if (!(await areFew(reader, allTransfers.where(side, '=', partyId)))) return widest;
  return 'partyId';
}

export async function listTransfers(
  reader: Reader,
  filter: TransferFilter,
  asked: Page,
): Promise<TransferRow[]> {
  const { partyId, sinceMs, untilMs, ...equal } = filter;
  // One bound on each side, since SQLite would search by only one of two.
  const [afterSeq, beforeSeq] = await narrowed(reader, filter, asked);
  const page = { ...asked, afterSeq: undefined };
  const leading = await leadingFilter(reader, filter);
  const wanted = matchingBy(allTransfers, equal, leading)
    .where('seq', '>', afterSeq)
    .where('seq', '<', beforeSeq)
    .$if(sinceMs !== undefined, (select) => select.where('createdAtMs', '>=', sinceMs!))
    .$if(untilMs !== undefined, (select) => select.where('createdAtMs', '<', untilMs!));
  if (partyId === undefined) return reader.all(onPage(wanted.selectAll(), page));
  if (leading !== 'partyId') {
    const isHers = sql<boolean>`${partyId} in ("fromPartyId" || '', "toPartyId" || '')`;
    return reader.all(onPage(wanted.where(isHers).selectAll(), page));
  }

  // A page from each side's index, where an OR would sort the party's whole history.
  const [sent, received] = SIDES.map((side) =>
    query
      .selectFrom(onPage(wanted.select('seq').where(side, '=', partyId), page).as('side'))
      .select('seq'),
  );
  return reader.all(
    onPage(
      query.selectFrom('transfers').selectAll().where('seq', 'in', sent.unionAll(received)),
      page,
    ),
  );
}

export function findTransferById(reader: Reader, id: string): Promise<TransferRow | undefined> {
  return reader.get(query.selectFrom('transfers').selectAll().where('id', '=', id));
}
