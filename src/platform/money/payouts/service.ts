import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent, type NewEvent } from '../../events/store.js';
import { pendingPayoutOf } from '../ledger/accounts.js';
import { moveMoney, moveMoneyIfCovered, openAccount } from '../ledger/service.js';
import { refuseErased } from '../../people/participants/erased.js';
import { findParticipant, type Participant } from '../../people/participants/store.js';
import { findPayee, NO_DETAILS } from '../payees/store.js';
import { freezePayee } from './frozen-payee.js';
import type { NewPayout } from './schemas.js';
import {
  countPendingPayouts,
  findPayout,
  insertPayouts,
  markPayoutsClosed,
  type Payout,
} from './store.js';
import { closingTransfer, openingTransfer, type PayoutTerms } from './transfers.js';

// Each takes a row of a batch, and often a fee. Thousands of one cent would crowd out the others.
const MAX_PENDING_PER_PARTY = 20;

export async function requireOwnPayout(reader: Reader, actor: Actor, id: string): Promise<Payout> {
  const payout = await findPayout(reader, id);
  if (!payout || !isOwnerOrOperator(actor, payout.participantId)) throw notFound('payout');
  return payout;
}

async function lockParty({ tx, actor }: Scope, participantId = actor.id): Promise<Participant> {
  if (!isOwnerOrOperator(actor, participantId)) {
    throw fieldProblem('forbidden', '/participantId', 'is set by an operator. Leave it out.');
  }
  await tx.lockRows('participants', [participantId]);
  const party = await findParticipant(tx, participantId);
  if (!party || party.role === 'operator') {
    throw fieldProblem(
      'unusable_request',
      '/participantId',
      'must name the requester or worker whose balance is paid out.',
    );
  }
  refuseErased(party);
  if (party.suspended) {
    throw new Problem('suspended', 'A suspended party draws no payout. Lift the suspension first.');
  }
  return party;
}

export function payoutEvent(
  { id, participantId, amountCents, batchId }: Omit<PayoutTerms, 'role'>,
  type: EventTypeOf<'payout'>,
  { cancelled }: { cancelled?: true } = {},
): NewEvent {
  const data = { amountCents, batchId: batchId ?? undefined, cancelled };
  return { type, subjectId: id, partyId: participantId, data };
}

export async function requestPayout(scope: Scope, draft: NewPayout): Promise<Payout> {
  const { tx, nowMs } = scope;
  const { id: participantId, role } = await lockParty(scope, draft.participantId);
  if ((await countPendingPayouts(tx, participantId)) >= MAX_PENDING_PER_PARTY) {
    throw new Problem(
      'limit_exceeded',
      `A party has at most ${MAX_PENDING_PER_PARTY} pending payouts. Ask again once one of them is paid.`,
    ).because('too_many_pending', { count: MAX_PENDING_PER_PARTY });
  }
  const terms = { id: newId('pay'), participantId, amountCents: draft.amountCents, batchId: null };
  await openAccount(tx, pendingPayoutOf(terms));
  await moveMoneyIfCovered(scope, openingTransfer({ ...terms, role }));
  await insertPayouts(tx, [{ ...terms, status: 'pending', createdAtMs: nowMs }]);
  const payout = (await findPayout(tx, terms.id))!;
  await appendEvent(scope, payoutEvent(payout, 'payout.requested'));
  return payout;
}

export async function closePayout(
  scope: Scope,
  id: string,
  status: 'paid' | 'failed',
  { reference, reason }: { reference?: string; reason?: string },
): Promise<Payout> {
  const { tx, actor, nowMs } = scope;
  await tx.lockRows('payouts', [id]);
  const payout = await requireOwnPayout(tx, actor, id);
  if (payout.status === 'batched') {
    throw new Problem(
      'wrong_state',
      `The payout is in the batch ${payout.batchId}. Mark that batch, with this payout among those that failed if it did.`,
    );
  }
  if (payout.status !== 'pending') {
    const cure =
      payout.status === 'paid'
        ? 'If the money came back, return it with an adjustment from "world".'
        : 'If the money went out after all, take it with an adjustment to "world".';
    throw new Problem(
      'wrong_state',
      `The payout was marked ${payout.status} at ${toInstant(payout.closedAtMs)}, and that is final. ${cure}`,
    ).because('marked_already', { closedAt: toInstant(payout.closedAtMs)! });
  }
  const details = (await findPayee(tx, payout.participantId)) ?? NO_DETAILS;
  const end = {
    id,
    status,
    reference: reference ?? null,
    reason: reason ?? null,
    payee: freezePayee({ ...payout, ...details }),
    closedAtMs: nowMs,
  };
  await moveMoney(scope, [closingTransfer(payout, status, reference)]);
  await markPayoutsClosed(tx, [end]);
  await appendEvent(
    scope,
    payoutEvent(payout, status === 'paid' ? 'payout.paid' : 'payout.failed'),
  );
  return { ...payout, ...end };
}
