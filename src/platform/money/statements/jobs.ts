// Closes the ledger's full blocks, and with each stores a running total for its busy parties.
import type { Transaction } from '../../../db/database.js';
import { hourlyJob } from '../../../jobs/recurring.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import {
  blockOf,
  entriesAfter,
  insertBlock,
  lastSeqInBlocks,
  lastTransferSeq,
} from '../ledger/block-store.js';
import { flowsThrough, toFlowsColumn } from './flows.js';
import { insertTotals, partiesBehind } from './store.js';

export const TRANSFERS_PER_BLOCK = 1000;
// Fewer are summed in less time than the rest of a request takes.
const FEW_TRANSFERS = 200;

/** False if those up to `lastSeq` do not fill one. */
async function closeBlock(tx: Transaction, lastSeq: number): Promise<boolean> {
  await tx.lock('ledger blocks', 'exclusive');
  const afterSeq = await lastSeqInBlocks(tx);
  const entries = await entriesAfter(tx, { afterSeq, throughSeq: lastSeq }, TRANSFERS_PER_BLOCK);
  if (entries.length < TRANSFERS_PER_BLOCK) return false;
  const block = blockOf(entries);
  const { throughSeq } = block;
  await insertBlock(tx, block);

  const movers = new Set(
    entries.flatMap((one) => [one.fromPartyId ?? [], one.toPartyId ?? []].flat()),
  );
  const behind = await partiesBehind(tx, [...movers], { throughSeq, count: FEW_TRANSFERS });
  if (behind.length === 0) return true;
  const flows = await flowsThrough(tx, behind, { afterSeq, throughSeq });
  await insertTotals(
    tx,
    [...flows].map(([partyId, own]) => ({ partyId, throughSeq, flows: toFlowsColumn(own) })),
  );
  return true;
}

export function statementJobs(services: Services): JobHandler[] {
  const { db, stopping } = services;
  async function closeBlocks(): Promise<boolean> {
    const lastSeq = await lastTransferSeq(db);
    // A block is final, so no transfer with a lower number may still be on its way.
    await db.awaitInserts('transfers');
    while (!stopping.aborted) if (!(await db.write((tx) => closeBlock(tx, lastSeq)))) return true;
    return false;
  }
  return [hourlyJob(services, 'ledger.total', closeBlocks)];
}
