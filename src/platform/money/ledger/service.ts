// The only way that money moves.
import { Problem } from '../../../core/errors.js';
import { inSteps, type Scope } from '../../../db/database.js';
import type { Transfer } from './accounts.js';
import { readBalanceCents } from './store.js';
import { insertTransfers } from './write-store.js';

export { openAccount, openAccounts } from './write-store.js';

/** `moveMoney` for a caller that has locked every account already, or opened it. None is of 0. */
export const moveLockedMoney = insertTransfers;

// Far enough below 2⁵³ that every balance, and every sum of balances, is exact.
const MAX_CENTS_IN_SERVICE = 1e15;

function lockAccounts({ tx }: Scope, transfers: readonly Transfer[]): Promise<void> {
  const accountIds = new Set<string>();
  for (const { from, to } of transfers) accountIds.add(from.id).add(to.id);
  return tx.lockRows('accounts', [...accountIds]);
}

/** Makes transfers that the caller knows to be covered, in order. Those of 0 are left out. */
export async function moveMoney(scope: Scope, transfers: readonly Transfer[]): Promise<void> {
  const real = transfers.filter((transfer) => transfer.amountCents !== 0);
  await lockAccounts(scope, real);
  await inSteps(real, (step) => insertTransfers(scope, step));
}

/** Makes a transfer that somebody asked for, or refuses it if its source cannot give that much. */
export async function moveMoneyIfCovered(scope: Scope, transfer: Transfer): Promise<void> {
  const { from, amountCents } = transfer;
  await lockAccounts(scope, [transfer]);
  const balanceCents = await readBalanceCents(scope.tx, from.id);
  if (from.type === 'world' && amountCents - balanceCents > MAX_CENTS_IN_SERVICE) {
    throw new Problem(
      'limit_exceeded',
      `A deployment holds at most ${MAX_CENTS_IN_SERVICE} cents. Check the amount.`,
    ).because('service_full', { mostCents: MAX_CENTS_IN_SERVICE });
  }
  if (from.type !== 'world' && amountCents > balanceCents) {
    throw new Problem(
      'insufficient_funds',
      `This needs ${amountCents} cents, and the balance is ${balanceCents}. ` +
        `Lower the amount by ${amountCents - balanceCents}, or have that much added first.`,
    ).because('short_balance', { amountCents, balanceCents });
  }
  await insertTransfers(scope, [transfer]);
}
