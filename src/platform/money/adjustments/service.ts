import { fieldProblem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { type Account, balanceOf, WORLD } from '../ledger/accounts.js';
import { moveMoneyIfCovered } from '../ledger/service.js';
import { findTransfer } from '../ledger/store.js';
import { refuseErased } from '../../people/participants/erased.js';
import { findParticipant } from '../../people/participants/store.js';
import type { NewAdjustment } from './schemas.js';
import { type Adjustment, findAdjustment, insertAdjustment } from './store.js';

async function accountOf(reader: Reader, id: string, field: 'fromId' | 'toId'): Promise<Account> {
  if (id === WORLD.id) return WORLD;
  const party = await findParticipant(reader, id);
  if (!party || party.role === 'operator') {
    throw fieldProblem(
      'unusable_request',
      `/${field}`,
      'must be the id of a requester or worker, or "world" for money outside the service.',
    );
  }
  if (field === 'toId') refuseErased(party);
  return balanceOf(party.role, id);
}

/** A reference counts once: a repeat gets the first adjustment, and a different one is refused. */
export async function recordAdjustment(
  scope: Scope,
  { fromId, toId, amountCents, reason, reference }: NewAdjustment,
): Promise<{ adjustment: Adjustment; isNew: boolean }> {
  const { tx } = scope;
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
    );
  }

  await tx.lockRows('participants', [fromId, toId]);
  const [from, to] = [await accountOf(tx, fromId, 'fromId'), await accountOf(tx, toId, 'toId')];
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
