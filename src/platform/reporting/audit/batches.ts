// Each batch, against its payouts.
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { type Batch, listBatches } from '../../money/batches/store.js';
import type { Payout } from '../../money/payouts/store.js';
import type { Differences } from './differences.js';

const PAYOUT_STATUSES_IN: Record<Batch['status'] | 'none', Payout['status'][]> = {
  none: ['pending', 'paid', 'failed'],
  pending: ['batched'],
  paid: ['paid', 'failed'],
  cancelled: ['failed'],
};

type Sums = Pick<Batch, 'payoutCount' | 'totalCents' | 'paidCount' | 'paidCents'>;

export class BatchSums {
  readonly #byId = new Map<string, { batch: Batch; sums: Sums }>();

  constructor(private readonly differences: Differences) {}

  async load(reader: Reader): Promise<void> {
    for await (const batches of pagesOf((page) => listBatches(reader, {}, page))) {
      for (const batch of batches) {
        const sums = { payoutCount: 0, totalCents: 0, paidCount: 0, paidCents: 0 };
        this.#byId.set(batch.id, { batch, sums });
      }
    }
  }

  add({ id, batchId, status, amountCents, payee }: Payout): void {
    const entry = batchId === null ? undefined : this.#byId.get(batchId);
    if (batchId !== null && !entry) return this.differences.add(batchId, `is missing, for ${id}`);
    const batchStatus = entry?.batch.status ?? 'none';
    if (!PAYOUT_STATUSES_IN[batchStatus].includes(status))
      this.differences.add(
        id,
        `cannot be ${status} ${entry ? `in a ${batchStatus} batch` : 'outside a batch'}`,
      );
    if (status === 'batched' && payee === null) this.differences.add(id, 'has no payee');
    if (!entry) return;
    entry.sums.payoutCount++;
    entry.sums.totalCents += amountCents;
    if (status !== 'paid') return;
    entry.sums.paidCount++;
    entry.sums.paidCents += amountCents;
  }

  compare(): void {
    for (const { batch, sums } of this.#byId.values())
      this.differences.compare(batch.id, batch, sums);
  }
}
