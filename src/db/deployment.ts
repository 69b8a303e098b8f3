import { randomBytes } from 'node:crypto';
import currencyCodes from 'currency-codes';
import type { BaseLogger } from 'pino';
import { Problem } from '../core/errors.js';
import type { Currency } from '../core/money.js';
import type { Database, Reader, Transaction } from './database.js';
import { query } from './query.js';

/** What is fixed at the first start. */
export interface Deployment extends Currency {
  pseudonymSecret: string;
}

/** These follow custom, and differ between versions of Node: a forint has 2 in some, and 0 in others. */
function runtimeDigitsOf(currency: string): number {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return format.resolvedOptions().maximumFractionDigits!;
}

/** The list of ISO 4217 lacks withdrawn currencies, and the very newest. */
function isoDigitsOf(currency: string): number {
  return currencyCodes.code(currency)?.digits ?? runtimeDigitsOf(currency);
}

async function findOrCreateDeployment(tx: Transaction, currency = 'USD'): Promise<Deployment> {
  const stored = await tx.get(query.selectFrom('deployment').selectAll());
  if (!stored) {
    const pseudonymSecret = randomBytes(32).toString('hex');
    const first = { currency, currencyDigits: isoDigitsOf(currency), pseudonymSecret };
    await tx.insert('deployment', [{ id: 1, ...first }]);
    return first;
  }
  // A database from before the digits were stored was shown with the runtime's. People entered its
  // amounts by those, so it keeps them.
  const currencyDigits = stored.currencyDigits ?? runtimeDigitsOf(stored.currency);
  if (stored.currencyDigits === null)
    await tx.run(query.updateTable('deployment').set({ currencyDigits }));
  return { ...stored, currencyDigits };
}

/** For code that is handed a transaction, and not the deployment. */
export async function readPseudonymSecret(reader: Reader): Promise<string> {
  const deployment = await reader.get(query.selectFrom('deployment').select('pseudonymSecret'));
  return deployment!.pseudonymSecret;
}

export async function loadDeployment(
  db: Database,
  wantedCurrency: string | undefined,
  log: BaseLogger,
): Promise<Deployment> {
  const deployment = await db.write(async (tx) => {
    await tx.lock('deployment', 'exclusive');
    return findOrCreateDeployment(tx, wantedCurrency);
  });
  const { currency, currencyDigits } = deployment;
  if (wantedCurrency !== undefined && wantedCurrency !== currency) {
    throw new Problem(
      'wrong_state',
      `FAIRSENSE_CURRENCY is ${wantedCurrency}, but this database keeps its money in ` +
        `${currency}. Unset the variable, or start a new database.`,
    );
  }
  const isoDigits = isoDigitsOf(currency);
  if (currencyDigits !== isoDigits) {
    log.warn(
      { currency, currencyDigits, isoDigits },
      `this database keeps ${currency} with ${currencyDigits} decimal places, where ISO 4217 has ${isoDigits}; ` +
        'the console and bank files follow the database, and so must programs that read its amounts',
    );
  }
  return deployment;
}
