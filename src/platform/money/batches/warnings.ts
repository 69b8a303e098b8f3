// What about an account deserves a second look before money goes there.
import { groupBy } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import type { PayeeMethod } from '../../../db/tables/payouts.js';
import { type Details, sharedAccounts } from '../payees/store.js';
import type { Warning } from '../payouts/schemas.js';
import type { Claim } from './claim-store.js';
import { failedPayees, lastPaidPayees, type PastPayee } from './history-store.js';

export type WarningFinder = (claim: Claim) => Warning[];

const isSameAccount = (a: Details, b: Details): boolean =>
  a.method === b.method && a.account === b.account;

const isSameDetails = (a: Details, b: Details): boolean =>
  isSameAccount(a, b) && a.holder === b.holder && a.bic === b.bic;

function matcherOf(
  payees: PastPayee[],
  isSame: (a: Details, b: Details) => boolean,
): (claim: Claim) => boolean {
  const byParty = groupBy(payees, ({ participantId }) => participantId);
  return (claim) =>
    byParty
      .get(claim.participantId)
      ?.some(({ payee }) => payee !== null && isSame(JSON.parse(payee) as Details, claim)) ?? false;
}

export async function readWarningFinder(
  reader: Reader,
  method: PayeeMethod,
): Promise<WarningFinder> {
  const shared = new Set(await sharedAccounts(reader, method));
  const wasLastPaidThere = matcherOf(await lastPaidPayees(reader), isSameAccount);
  const hasFailedThere = matcherOf(await failedPayees(reader), isSameDetails);
  return (claim) => {
    const warnings: Warning[] = [];
    if (claim.changedAtMs !== null && !wasLastPaidThere(claim)) warnings.push('payee_changed');
    if (shared.has(claim.account!)) warnings.push('payee_shared');
    if (hasFailedThere(claim)) warnings.push('payee_failed');
    return warnings;
  };
}
