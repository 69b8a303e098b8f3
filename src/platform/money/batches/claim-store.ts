// Reads what a batch could pay.
import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Participant } from '../../people/participants/store.js';
import type { FrozenPayee } from '../payouts/frozen-payee.js';

/** A worker's balance, or a pending payout, with its party and her payee. */
export interface Claim extends FrozenPayee, Pick<Participant, 'suspended'> {
  participantId: string;
  /** Null for a balance. */
  payoutId: string | null;
  amountCents: number;
  changedAtMs: number | null;
}

const parties = query
  .selectFrom('participants')
  .leftJoin('payees', 'payees.id', 'participants.id')
  .select(['participants.id as participantId', 'name', 'externalId', 'suspended'])
  .select(['method', 'holder', 'account', 'bic', 'changedAtMs']);

export function balanceClaims(reader: Reader): Promise<Claim[]> {
  return reader.all(
    parties
      .innerJoin('accounts', 'accounts.id', 'participants.id')
      .select([sql<null>`null`.as('payoutId'), 'balanceCents as amountCents'])
      .where('role', '=', 'worker')
      .where('balanceCents', '>', 0)
      .orderBy('participants.seq'),
  );
}

export function pendingClaims(reader: Reader): Promise<Claim[]> {
  return reader.all(
    parties
      .innerJoin('payouts', 'payouts.participantId', 'participants.id')
      .select(['payouts.id as payoutId', 'amountCents'])
      .where('payouts.status', '=', 'pending')
      .orderBy('payouts.seq'),
  );
}

const pendingPayouts = query.selectFrom('payouts').select('id').where('status', '=', 'pending');

export async function pendingPayoutIds(reader: Reader): Promise<string[]> {
  return (await reader.all(pendingPayouts)).map(({ id }) => id);
}

/** Tells few claims from many, at a cost that does not grow with them. */
export async function roughClaimCount(reader: Reader): Promise<number> {
  const lastParty = query.selectFrom('participants').select('seq').orderBy('seq', 'desc').limit(1);
  const somePending = await reader.all(pendingPayouts.limit(1000));
  return ((await reader.get(lastParty))?.seq ?? 0) + somePending.length;
}
