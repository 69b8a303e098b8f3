// The only SQL that writes money. An import rule keeps it inside this folder.
import { ROLES } from '../../../core/actor.js';
import { newId } from '../../../core/ids.js';
import type { Scope, Transaction } from '../../../db/database.js';
import type { Account, Transfer } from './accounts.js';

export function openAccounts(tx: Transaction, accounts: readonly Account[]): Promise<void> {
  return tx.insert('accounts', accounts);
}

export function openAccount(tx: Transaction, account: Account): Promise<void> {
  return openAccounts(tx, [account]);
}

/** The database moves the balances as the rows go in. */
export function insertTransfers(
  { tx, actor, nowMs }: Scope,
  transfers: readonly Transfer[],
): Promise<void> {
  const personRole = ROLES.find((role) => role === actor.role);
  return tx.insert(
    'transfers',
    transfers.map(({ from, to, ...transfer }) => ({
      id: newId('trf'),
      kind: transfer.kind,
      onceKey: transfer.onceKey,
      fromType: from.type,
      fromId: from.id,
      fromPartyId: from.partyId,
      toType: to.type,
      toId: to.id,
      toPartyId: to.partyId,
      amountCents: transfer.amountCents,
      roundId: transfer.roundId ?? null,
      taskId: transfer.taskId ?? null,
      planId: transfer.planId ?? null,
      batchId: transfer.batchId ?? null,
      reference: transfer.reference ?? null,
      actorId: personRole ? actor.id : null,
      actorRole: personRole ?? null,
      createdAtMs: nowMs,
    })),
  );
}
