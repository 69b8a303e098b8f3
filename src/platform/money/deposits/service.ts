import { fieldProblem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { appendEvent } from '../../events/store.js';
import { balanceOf, WORLD } from '../ledger/accounts.js';
import { moveMoneyIfCovered } from '../ledger/service.js';
import { findTransfer, type TransferRow } from '../ledger/store.js';
import type { NewDeposit } from './schemas.js';
import { findParticipant } from '../../people/participants/store.js';

/** A reference counts once: a repeat gets the first deposit, and a different one is refused. */
export async function recordDeposit(
  scope: Scope,
  { requesterId, amountCents, reference }: NewDeposit,
): Promise<{ deposit: TransferRow; isNew: boolean }> {
  const { tx } = scope;
  if ((await findParticipant(tx, requesterId))?.role !== 'requester') {
    throw fieldProblem(
      'unusable_request',
      '/requesterId',
      'names no requester. GET /v1/requesters lists them.',
    );
  }
  const onceKey = `deposit ${reference}`;
  await tx.lock(onceKey, 'exclusive');
  const prior = await findTransfer(tx, onceKey);
  if (prior?.toId === requesterId && prior.amountCents === amountCents)
    return { deposit: prior, isNew: false };
  if (prior) {
    throw fieldProblem(
      'already_exists',
      '/reference',
      `was used for ${prior.amountCents} cents to ${prior.toId}. Give each deposit a reference of its own.`,
    ).because('reference_used', { amountCents: prior.amountCents });
  }

  const to = balanceOf('requester', requesterId);
  await moveMoneyIfCovered(scope, {
    kind: 'deposit',
    from: WORLD,
    to,
    amountCents,
    onceKey,
    reference,
  });
  const deposit = (await findTransfer(tx, onceKey))!;
  const data = { amountCents, reference };
  await appendEvent(scope, {
    type: 'deposit.recorded',
    subjectId: deposit.id,
    partyId: requesterId,
    data,
  });
  return { deposit, isNew: true };
}
