// The ledger is ordered by number, and asked about by time. The two orders nearly agree, but a clock
// can be put back. So each block of transfers records the times that it spans, and a question about
// a time reads only the blocks that can matter. The latest transfers are in no block yet.
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type Block = Row<'ledgerBlocks'>;

const blocks = query.selectFrom('ledgerBlocks');
const latestBlocksFirst = blocks.select('throughSeq').orderBy('throughSeq', 'desc').limit(1);
const latestTransfersFirst = query
  .selectFrom('transfers')
  .select('seq')
  .orderBy('seq', 'desc')
  .limit(1);

export async function lastTransferSeq(reader: Reader): Promise<number> {
  return (await reader.get(latestTransfersFirst))?.seq ?? 0;
}

export async function lastSeqInBlocks(reader: Reader): Promise<number> {
  return (await reader.get(latestBlocksFirst))?.throughSeq ?? 0;
}

/** Every transfer up to this one was made before the moment. Some later ones may have been, too. */
export async function allBeforeThroughSeq(reader: Reader, momentMs: number): Promise<number> {
  // Adding 0 keeps the planner on the index of times, which reads no older block.
  const firstReaching = blocks
    .select((eb) => eb.fn.min<number | null>(eb('throughSeq', '+', 0)).as('seq'))
    .where('latestMs', '>=', momentMs);
  const lastSeq = await lastSeqInBlocks(reader);
  const { seq } = (await reader.get(firstReaching))!;
  if (seq === null) return lastSeq;
  return (await reader.get(latestBlocksFirst.where('throughSeq', '<', seq)))?.throughSeq ?? 0;
}

/** No transfer after this one was made before the moment. */
export async function noneBeforeAfterSeq(reader: Reader, momentMs: number): Promise<number> {
  const outside = latestTransfersFirst.where('seq', '>', await lastSeqInBlocks(reader));
  return (
    (await reader.get(outside.where('createdAtMs', '<', momentMs)))?.seq ??
    (await reader.get(latestBlocksFirst.where('earliestMs', '<', momentMs)))?.throughSeq ??
    0
  );
}

export type BlockEntry = Pick<
  Row<'transfers'>,
  'seq' | 'createdAtMs' | 'fromPartyId' | 'toPartyId'
>;

export function entriesAfter(
  reader: Reader,
  { afterSeq, throughSeq }: { afterSeq: number; throughSeq: number },
  limit: number,
): Promise<BlockEntry[]> {
  return reader.all(
    query
      .selectFrom('transfers')
      .select(['seq', 'createdAtMs', 'fromPartyId', 'toPartyId'])
      .where('seq', '>', afterSeq)
      .where('seq', '<=', throughSeq)
      .orderBy('seq')
      .limit(limit),
  );
}

export function blockOf(entries: BlockEntry[]): Block {
  const timesMs = entries.map(({ createdAtMs }) => createdAtMs);
  const [earliestMs, latestMs] = [Math.min(...timesMs), Math.max(...timesMs)];
  return { throughSeq: entries.at(-1)!.seq, earliestMs, latestMs };
}

export function insertBlock(tx: Transaction, block: Block): Promise<void> {
  return tx.insert('ledgerBlocks', [block]);
}

export function allBlocks(reader: Reader): Promise<Block[]> {
  return reader.all(blocks.selectAll().orderBy('throughSeq'));
}
