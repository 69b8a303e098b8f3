// What happens to a batch once it is made.
import { sumOf } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { moveMoney } from '../ledger/service.js';
import { payoutIdOf } from '../payouts/bank-reference.js';
import { markBatchedClosed, payoutsOfBatch } from '../payouts/batched-store.js';
import { payoutEvent } from '../payouts/service.js';
import { markPayoutsClosed } from '../payouts/store.js';
import { closingTransfer, type PayoutTerms } from '../payouts/transfers.js';
import type { BatchPaid } from './schemas.js';
import { type Batch, findBatch, markBatchClosed } from './store.js';

const CANCELLED_REASON = 'The batch was cancelled, and the money is back in the balance.';

export async function requireBatch(reader: Reader, id: string): Promise<Batch> {
  const batch = await findBatch(reader, id);
  if (!batch) throw notFound('batch');
  return batch;
}

/** This guards its payouts too: nothing else changes one that is batched. */
export async function lockBatch(tx: Transaction, id: string): Promise<Batch> {
  await tx.lockRows('batches', [id]);
  return requireBatch(tx, id);
}

export function recordBatchStep(
  scope: Scope,
  { id, payoutCount, totalCents, paidCents }: Omit<Batch, 'seq'>,
  type: EventTypeOf<'payout_batch'>,
): Promise<void> {
  const data = { payoutCount, totalCents, paidCents };
  return appendEvent(scope, { type, subjectId: id, data });
}

async function lockPendingBatch(tx: Transaction, id: string): Promise<Batch> {
  const batch = await lockBatch(tx, id);
  if (batch.status === 'pending') return batch;
  throw new Problem(
    'wrong_state',
    `The batch was marked ${batch.status} at ${toInstant(batch.closedAtMs)}, and that is final. ` +
      'Put right what the bank did otherwise with adjustments.',
  ).because('marked_already', { closedAt: toInstant(batch.closedAtMs)! });
}

/** Records a batch's end and moves its money. Its payouts are marked already. */
async function close(
  scope: Scope,
  batch: Batch,
  { status, reference }: Pick<Batch, 'status' | 'reference'>,
  payouts: PayoutTerms[],
  isPaid: (payout: PayoutTerms) => boolean,
): Promise<Batch> {
  const paid = payouts.filter(isPaid);
  const end = {
    ...{ id: batch.id, status, reference, closedAtMs: scope.nowMs },
    paidCount: paid.length,
    paidCents: sumOf(paid, (payout) => payout.amountCents),
  };
  const endOf = (payout: PayoutTerms): 'paid' | 'failed' => (isPaid(payout) ? 'paid' : 'failed');
  const cancelled = status === 'cancelled' || undefined;
  await markBatchClosed(scope.tx, end);
  await appendEvents(
    scope,
    payouts.map((payout) =>
      payoutEvent(payout, isPaid(payout) ? 'payout.paid' : 'payout.failed', { cancelled }),
    ),
  );
  await recordBatchStep(
    scope,
    { ...batch, ...end },
    cancelled ? 'payout_batch.cancelled' : 'payout_batch.paid',
  );
  // Last, since it locks the account that every deposit comes from.
  await moveMoney(
    scope,
    payouts.map((payout) => closingTransfer(payout, endOf(payout), reference ?? undefined)),
  );
  return { ...batch, ...end };
}

/** By payout id. */
function reasonsOf(failed: BatchPaid['failed'], payouts: PayoutTerms[]): Map<string, string> {
  const ownIds = new Set(failed.length > 0 ? payouts.map(({ id }) => id) : []);
  const reasons = new Map<string, string>();
  for (const [index, { payoutId, reason }] of failed.entries()) {
    const id = payoutIdOf(payoutId);
    if (!ownIds.has(id) || reasons.has(id)) {
      const fault = ownIds.has(id) ? 'is listed twice.' : 'names no payout of this batch.';
      throw fieldProblem('unusable_request', `/failed/${index}/payoutId`, fault);
    }
    reasons.set(id, reason);
  }
  return reasons;
}

export async function markBatchPaid(
  scope: Scope,
  { id, reference, failed }: BatchPaid & { id: string },
): Promise<Batch> {
  const { tx, nowMs: closedAtMs } = scope;
  const batch = await lockPendingBatch(tx, id);
  const payouts = await payoutsOfBatch(tx, id);
  const reasons = reasonsOf(failed, payouts);
  await markPayoutsClosed(
    tx,
    [...reasons].map(([id, reason]) => ({ id, status: 'failed', reference, reason, closedAtMs })),
  );
  await markBatchedClosed(tx, id, { status: 'paid', reference, reason: null, closedAtMs });
  return close(scope, batch, { status: 'paid', reference }, payouts, ({ id }) => !reasons.has(id));
}

export async function cancelBatch(
  scope: Scope,
  { id, force }: { id: string; force: boolean },
): Promise<Batch> {
  const { tx, nowMs: closedAtMs } = scope;
  const batch = await lockPendingBatch(tx, id);
  if (batch.downloadedAtMs !== null && !force) {
    throw new Problem(
      'wrong_state',
      `The file was downloaded at ${toInstant(batch.downloadedAtMs)}, so the bank may have it. ` +
        'Make sure that it will not be paid, and then send {"force": true}.',
    ).because('batch_downloaded', { downloadedAt: toInstant(batch.downloadedAtMs) });
  }
  const payouts = await payoutsOfBatch(tx, id);
  const end = { status: 'failed', reference: null, reason: CANCELLED_REASON, closedAtMs } as const;
  await markBatchedClosed(tx, id, end);
  return close(scope, batch, { status: 'cancelled', reference: null }, payouts, () => false);
}
