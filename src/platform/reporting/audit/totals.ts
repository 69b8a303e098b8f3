// The ledger's blocks and running totals, against its transfers.
import { isDeepStrictEqual } from 'node:util';
import type { Reader } from '../../../db/database.js';
import { allBlocks, blockOf, entriesAfter } from '../../money/ledger/block-store.js';
import { flowsOf, flowsThrough } from '../../money/statements/flows.js';
import { allTotals } from '../../money/statements/store.js';
import type { Differences } from './differences.js';

export async function auditTotals(reader: Reader, differences: Differences): Promise<void> {
  let afterSeq = 0;
  for (const block of await allBlocks(reader)) {
    const { throughSeq } = block;
    const entries = await entriesAfter(reader, { afterSeq, throughSeq }, throughSeq - afterSeq);
    const subject = `the ledger's block up to transfer ${throughSeq}`;
    if (entries.length === 0) differences.add(subject, 'has no transfers');
    else differences.compare(subject, block, blockOf(entries));
    afterSeq = throughSeq;
  }
  // Each is the one before it and the transfers between, so all are right if each step is.
  for (const total of await allTotals(reader)) {
    const { partyId, throughSeq } = total;
    const flows = await flowsThrough(reader, [partyId], { afterSeq: throughSeq - 1, throughSeq });
    if (!isDeepStrictEqual(flowsOf(total), flows.get(partyId)))
      differences.add(partyId, `has a wrong running total at transfer ${throughSeq}`);
  }
}
