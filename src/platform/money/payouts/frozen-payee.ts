// The copy that a payout keeps of whom it paid. It outlasts any later change of name or account.
import type { Participant } from '../../people/participants/store.js';
import type { Details } from '../payees/store.js';

export type FrozenPayee = Pick<Participant, 'name' | 'externalId'> & Details;

export function freezePayee({
  name,
  externalId,
  method,
  holder,
  account,
  bic,
}: FrozenPayee): string {
  return JSON.stringify({ name, externalId, method, holder, account, bic });
}
