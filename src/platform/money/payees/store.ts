import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type Payee = Row<'payees'>;

/** Where a party is paid. All are null for one who has not said. */
export type Details = Pick<Payee, 'method' | 'holder' | 'account' | 'bic'>;

export const NO_DETAILS: Details = { method: null, holder: null, account: null, bic: null };

/** Also finds the empty row that removed details leave. */
export function findPayee(reader: Reader, partyId: string): Promise<Payee | undefined> {
  return reader.get(query.selectFrom('payees').selectAll().where('id', '=', partyId));
}

export async function partiesPaidBy(reader: Reader, method: Payee['method']): Promise<string[]> {
  const parties = query.selectFrom('payees').select('id').where('method', '=', method);
  return (await reader.all(parties)).map(({ id }) => id);
}

/** Those that more than one party is paid to. */
export async function sharedAccounts(reader: Reader, method: Payee['method']): Promise<string[]> {
  const shared = query
    .selectFrom('payees')
    .select('account')
    .where('method', '=', method)
    .groupBy('account')
    .having((eb) => eb.fn.countAll(), '>', 1);
  return (await reader.all(shared)).map(({ account }) => account!);
}

export async function savePayee(tx: Transaction, payee: Payee): Promise<void> {
  await tx.run(
    query
      .insertInto('payees')
      .values(payee)
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ ...payee, id: undefined })),
  );
}

export async function deletePayee(tx: Transaction, partyId: string): Promise<void> {
  await tx.run(query.deleteFrom('payees').where('id', '=', partyId));
}
