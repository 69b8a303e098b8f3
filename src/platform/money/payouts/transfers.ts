// A payout as transfers. Pure, so that the audit can ask what the ledger should hold.
import { balanceOf, pendingPayoutOf, type Transfer, WORLD } from '../ledger/accounts.js';
import type { PartyRole } from '../../people/participants/store.js';
import type { Payout } from './store.js';

export type PayoutTerms = Pick<Payout, 'id' | 'participantId' | 'role' | 'amountCents' | 'batchId'>;

export function openingTransfer(payout: PayoutTerms): Transfer {
  return {
    kind: 'payout',
    from: balanceOf(payout.role as PartyRole, payout.participantId),
    to: pendingPayoutOf(payout),
    amountCents: payout.amountCents,
    onceKey: `payout ${payout.id}`,
    batchId: payout.batchId ?? undefined,
  };
}

/** Both ends have one `onceKey`, so the database lets a payout end only once. */
export function closingTransfer(
  payout: PayoutTerms,
  status: 'paid' | 'failed',
  reference?: string,
): Transfer {
  const { from: balance, to: pending, amountCents, batchId } = openingTransfer(payout);
  return {
    kind: `payout_${status}`,
    from: pending,
    to: status === 'paid' ? WORLD : balance,
    amountCents,
    onceKey: `payout closed ${payout.id}`,
    batchId,
    reference,
  };
}
