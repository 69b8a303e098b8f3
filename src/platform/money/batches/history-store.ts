// Where earlier payouts went. Only a batch shows an account in full, so only a payout that was paid
// in a batch is known to have reached the account that it names.
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';

export interface PastPayee {
  participantId: string;
  /** A `FrozenPayee`, or null. */
  payee: string | null;
}

/** Of each party that has ever replaced her details. */
export function lastPaidPayees(reader: Reader): Promise<PastPayee[]> {
  return reader.all(
    query
      .selectFrom('payees')
      .select((eb) => [
        'payees.id as participantId',
        eb
          .selectFrom('payouts')
          .select('payee')
          .whereRef('payouts.participantId', '=', 'payees.id')
          .where('closedAtMs', 'is not', null)
          .where('batchId', 'is not', null)
          // Written so that the index of her payouts is used, and not that of all paid ones.
          .where('status', '<>', 'failed')
          .orderBy('closedAtMs', 'desc')
          .orderBy('seq', 'desc')
          .limit(1)
          .as('payee'),
      ])
      .where('changedAtMs', 'is not', null),
  );
}

/** Leaves out the payouts of a cancelled batch, and failures from before a batch last paid her. */
export function failedPayees(reader: Reader): Promise<PastPayee[]> {
  return reader.all(
    query
      .selectFrom('payouts as failed')
      .leftJoin('batches', 'batches.id', 'failed.batchId')
      .select(['failed.participantId', 'failed.payee'])
      .where('failed.status', '=', 'failed')
      .where((eb) => eb('batches.status', 'is', null).or('batches.status', '<>', 'cancelled'))
      .where((eb) =>
        eb.not(
          eb.exists(
            eb
              .selectFrom('payouts as later')
              .select('later.id')
              .whereRef('later.participantId', '=', 'failed.participantId')
              .whereRef('later.closedAtMs', '>', 'failed.closedAtMs')
              .where('later.batchId', 'is not', null)
              .where('later.status', '<>', 'failed'),
          ),
        ),
      ),
  );
}
