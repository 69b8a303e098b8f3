import { fieldProblem, Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { type Account, balanceOf, WORLD } from '../ledger/accounts.js';
import { moveMoneyIfCovered } from '../ledger/service.js';
import { findTransfer, readBalanceCents } from '../ledger/store.js';
import { sumPaidCents } from '../payouts/store.js';
import { findParticipant } from '../../people/participants/store.js';
import type { NewAdjustment } from './schemas.js';
import { type Adjustment, findAdjustment, insertAdjustment } from './store.js';

async function sideOf(
  reader: Reader,
  id: string,
  field: 'fromId' | 'toId',
): Promise<{ account: Account; isErased: boolean }> {
  if (id === WORLD.id) return { account: WORLD, isErased: false };
  const party = await findParticipant(reader, id);
  if (!party || party.role === 'operator') {
    throw fieldProblem(
      'unusable_request',
      `/${field}`,
      'must be the id of a requester or worker, or "world" for money outside the service.',
    );
  }
  return { account: balanceOf(party.role, id), isErased: party.erasedAtMs !== null };
}

/** Nobody can draw on an erased worker's balance, so it takes only a payout that the bank sent back. */
async function requireBounce(
  reader: Reader,
  { fromId, toId, amountCents }: NewAdjustment,
): Promise<void> {
  const mostCents = (await sumPaidCents(reader, toId)) - (await readBalanceCents(reader, toId));
  if (fromId === WORLD.id && amountCents <= mostCents) return;
  throw new Problem(
    'wrong_state',
    `This worker was erased. Her balance takes only a payout that came back from outside the service, which is at most ${mostCents} cents.`,
  ).because('erased_balance', { mostCents });
}

/** A reference counts once: a repeat gets the first adjustment, and a different one is refused. */
export async function recordAdjustment(
  scope: Scope,
  draft: NewAdjustment,
): Promise<{ adjustment: Adjustment; isNew: boolean }> {
  const { tx } = scope;
  const { fromId, toId, amountCents, reference } = draft;
  if (fromId === toId) throw fieldProblem('unusable_request', '/toId', 'must differ from fromId.');
  const onceKey = `adjustment ${reference}`;
  await tx.lock(onceKey, 'exclusive');
  const prior = await findAdjustment(tx, onceKey);
  if (prior?.fromId === fromId && prior.toId === toId && prior.amountCents === amountCents)
    return { adjustment: prior, isNew: false };
  if (prior) {
    throw fieldProblem(
      'already_exists',
      '/reference',
      `was used for ${prior.amountCents} cents from ${prior.fromId} to ${prior.toId}. Give each adjustment a reference of its own.`,
    ).because('reference_used', { amountCents: prior.amountCents });
  }

  await tx.lockRows('participants', [fromId, toId]);
  const [payer, receiver] = [await sideOf(tx, fromId, 'fromId'), await sideOf(tx, toId, 'toId')];
  if (receiver.isErased) await requireBounce(tx, draft);
  const [from, to] = [payer.account, receiver.account];
  // Free text could name her again.
  const reason = payer.isErased || receiver.isErased ? null : draft.reason;
  await moveMoneyIfCovered(scope, {
    kind: 'adjustment',
    from,
    to,
    amountCents,
    onceKey,
    reference,
  });
  const transfer = (await findTransfer(tx, onceKey))!;
  const { id, seq: transferSeq } = transfer;
  await insertAdjustment(tx, { id, transferSeq, fromId, toId, amountCents, reason });
  await appendEvents(
    scope,
    [from, to]
      .filter((account) => account !== WORLD)
      .map((account) => ({
        type: 'adjustment.recorded',
        subjectId: id,
        partyId: account.id,
        data: { amountCents: account === to ? amountCents : -amountCents },
      })),
  );
  return { adjustment: { ...transfer, reason }, isNew: true };
}
