// The payouts of one batch, which may be 100,000.
import type { Reader, Transaction } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Payout, PayoutEnd } from './store.js';
import type { PayoutTerms } from './transfers.js';

export function payoutsOfBatch(reader: Reader, batchId: string): Promise<PayoutTerms[]> {
  return reader.all(
    query
      .selectFrom('payouts')
      .innerJoin('participants', 'participants.id', 'payouts.participantId')
      .select(['payouts.id', 'participantId', 'role', 'amountCents', 'batchId'])
      .where('batchId', '=', batchId)
      .orderBy('payouts.seq'),
  );
}

export function listBatchRows(
  reader: Reader,
  batchId: string,
  page: Page,
): Promise<Pick<Payout, 'seq' | 'id' | 'participantId' | 'amountCents' | 'payee'>[]> {
  const rows = query
    .selectFrom('payouts')
    .select(['seq', 'id', 'participantId', 'amountCents', 'payee'])
    .where('batchId', '=', batchId);
  return reader.all(onPage(rows, page));
}

export async function hasClearedPayee(reader: Reader, batchId: string): Promise<boolean> {
  const cleared = query
    .selectFrom('payouts')
    .select('id')
    .where('batchId', '=', batchId)
    .where('payee', 'is', null);
  return (await reader.get(cleared.limit(1))) !== undefined;
}

export function markPayoutsBatched(
  tx: Transaction,
  payouts: Pick<Payout, 'id' | 'batchId' | 'payee' | 'warnings'>[],
): Promise<void> {
  return tx.update(
    'payouts',
    payouts.map(({ id, batchId, payee, warnings }) => {
      return { id, status: 'batched' as const, batchId, payee, warnings };
    }),
  );
}

/** Those of the batch that are still open. */
export async function markBatchedClosed(
  tx: Transaction,
  batchId: string,
  end: Omit<PayoutEnd, 'id'>,
): Promise<void> {
  await tx.run(
    query
      .updateTable('payouts')
      .set(end)
      .where('batchId', '=', batchId)
      .where('closedAtMs', 'is', null),
  );
}
