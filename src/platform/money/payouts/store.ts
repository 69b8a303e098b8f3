import { sumOf } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { PartyFilter } from '../ledger/party-filter.js';
import type { Participant } from '../../people/participants/store.js';
import { isBankReference, payoutIdOf } from './bank-reference.js';

export type Payout = Row<'payouts'> &
  Pick<Participant, 'role' | 'name' | 'externalId' | 'suspended'>;
export type PayoutEnd = Pick<Payout, 'id' | 'status' | 'reference' | 'reason' | 'closedAtMs'>;

export interface PayoutFilter extends PartyFilter {
  status?: string;
  batchId?: string;
  /** The one that it was marked with, or its own at the bank. */
  reference?: string;
  isWarned?: boolean;
}

const payouts = query
  .selectFrom('payouts')
  .innerJoin('participants', 'participants.id', 'payouts.participantId')
  .selectAll('payouts')
  .select(['role', 'name', 'externalId', 'suspended']);

export function findPayout(reader: Reader, id: string): Promise<Payout | undefined> {
  return reader.get(payouts.where('payouts.id', '=', id));
}

export function listPayouts(reader: Reader, filter: PayoutFilter, page: Page): Promise<Payout[]> {
  const { sinceMs, untilMs, reference, isWarned, ...equal } = filter;
  const wanted = matching(payouts, equal)
    .$if(reference !== undefined, (select) =>
      // An OR only where it can match, since it sorts all 100,000 payouts of a batch for each page.
      isBankReference(reference!)
        ? select.where((eb) =>
            eb('reference', '=', reference!).or('payouts.id', '=', payoutIdOf(reference!)),
          )
        : select.where('reference', '=', reference!),
    )
    .$if(Boolean(isWarned), (select) => select.where('warnings', 'is not', null))
    .$if(sinceMs !== undefined, (select) => select.where('payouts.createdAtMs', '>=', sinceMs!))
    .$if(untilMs !== undefined, (select) => select.where('payouts.createdAtMs', '<', untilMs!));
  return reader.all(onPage(wanted, page, 'payouts.seq'));
}

export function insertPayouts(tx: Transaction, rows: NewRow<'payouts'>[]): Promise<void> {
  return tx.insert('payouts', rows);
}

export function markPayoutsClosed(
  tx: Transaction,
  ends: (PayoutEnd & Partial<Pick<Payout, 'payee'>>)[],
): Promise<void> {
  return tx.update('payouts', ends);
}

/** One of a party's payouts that is pending or batched. */
export function findOpenPayout(reader: Reader, partyId: string): Promise<Payout | undefined> {
  return reader.get(
    payouts.where('participantId', '=', partyId).where('closedAtMs', 'is', null).limit(1),
  );
}

/** Returns when the oldest of the party's payouts that still has its payee was closed. */
export async function clearPayeesClosedBy(
  tx: Transaction,
  partyId: string,
  closedByMs: number,
): Promise<number | null> {
  await tx.run(
    query
      .updateTable('payouts')
      .set({ payee: null })
      .where('participantId', '=', partyId)
      .where('payee', 'is not', null)
      .where('closedAtMs', '<=', closedByMs),
  );
  const oldest = query
    .selectFrom('payouts')
    .select((eb) => eb.fn.min<number | null>('closedAtMs').as('closedAtMs'))
    .where('participantId', '=', partyId)
    .where('payee', 'is not', null);
  return (await tx.get(oldest))!.closedAtMs;
}

export async function blankPayoutReasons(tx: Transaction, partyId: string): Promise<void> {
  await tx.run(
    query.updateTable('payouts').set({ reason: null }).where('participantId', '=', partyId),
  );
}

export async function sumPaidCents(reader: Reader, partyId: string): Promise<number> {
  const paid = query
    .selectFrom('payouts')
    .select('amountCents')
    .where('participantId', '=', partyId)
    .where('status', '=', 'paid');
  return sumOf(await reader.all(paid), ({ amountCents }) => amountCents);
}

export async function countPendingPayouts(reader: Reader, partyId: string): Promise<number> {
  const pending = query
    .selectFrom('payouts')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('participantId', '=', partyId)
    .where('closedAtMs', 'is', null)
    .where('batchId', 'is', null);
  return (await reader.get(pending))!.count;
}
