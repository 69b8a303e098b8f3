// Payouts and adjustments, against their transfers.
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import type { Transfer } from '../../money/ledger/accounts.js';
import type { TransferRow } from '../../money/ledger/store.js';
import { listPayouts } from '../../money/payouts/store.js';
import { closingTransfer, openingTransfer } from '../../money/payouts/transfers.js';
import { BatchSums } from './batches.js';
import type { Differences } from './differences.js';
import { allAdjustments } from './store.js';

type Expected = Pick<TransferRow, 'kind' | 'fromId' | 'toId' | 'amountCents'> & {
  batchId?: string | null;
};

/** The transfers that records outside any round call for, to be ticked off against the ledger. */
export class AwaitedTransfers {
  /** A payout's by their `onceKey`, an adjustment's by its id. */
  readonly #awaited = new Map<string, Expected>();

  constructor(private readonly differences: Differences) {}

  async load(reader: Reader): Promise<void> {
    const add = ({ onceKey, kind, from, to, amountCents }: Transfer, more = {}): unknown =>
      this.#awaited.set(onceKey, { kind, fromId: from.id, toId: to.id, amountCents, ...more });
    const batches = new BatchSums(this.differences);
    await batches.load(reader);
    for await (const payouts of pagesOf((page) => listPayouts(reader, {}, page))) {
      for (const payout of payouts) {
        const { status, batchId } = payout;
        batches.add(payout);
        // It may have been opened before it joined its batch.
        add(openingTransfer(payout));
        if (status === 'paid' || status === 'failed')
          add(closingTransfer(payout, status), { batchId });
      }
    }
    batches.compare();
    for (const { id, fromId, toId, amountCents } of await allAdjustments(reader))
      this.#awaited.set(id, { kind: 'adjustment', fromId, toId, amountCents });
  }

  tickOff(transfer: TransferRow): void {
    const { id, kind, onceKey, fromType, toType, amountCents } = transfer;
    if (kind === 'deposit' && fromType === 'world' && toType === 'requester') return;
    const name = kind === 'adjustment' ? id : onceKey;
    const expected = this.#awaited.get(name);
    this.#awaited.delete(name);
    if (expected) this.differences.compare(id, transfer, expected);
    else this.differences.add(id, `nothing calls for this ${kind} of ${amountCents} cents`);
  }

  reportMissing(): void {
    for (const { kind, amountCents, fromId, toId } of this.#awaited.values())
      this.differences.add(fromId, `the ${kind} of ${amountCents} cents to ${toId} is missing`);
  }
}
