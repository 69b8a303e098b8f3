// Previews a batch, and makes one.
import { sumOf } from '../../../core/collections.js';
import { fieldProblem, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Currency } from '../../../core/money.js';
import { MS_PER_DAY, toInstant } from '../../../core/time.js';
import { inSteps, type Reader, type Scope, type Transaction } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { pendingPayoutOf } from '../ledger/accounts.js';
import { moveLockedMoney, openAccounts } from '../ledger/service.js';
import { partiesPaidBy, sharedAccounts } from '../payees/store.js';
import { markPayoutsBatched } from '../payouts/batched-store.js';
import { freezePayee } from '../payouts/frozen-payee.js';
import { payoutEvent } from '../payouts/service.js';
import { insertPayouts } from '../payouts/store.js';
import { openingTransfer } from '../payouts/transfers.js';
import { balanceClaims, type Claim, pendingClaims, pendingPayoutIds } from './claim-store.js';
import { FILE_FORMATS } from './file.js';
import {
  type FileTerms,
  type MadeBatch,
  MAX_WARNINGS_LISTED,
  type NewBatch,
  viewBatch,
} from './schemas.js';
import { type Choice, select } from './selection.js';
import { recordBatchStep } from './service.js';
import { type Batch, insertBatch } from './store.js';

export interface BatchRequest {
  draft: NewBatch;
  currency: Currency;
}

interface Proposal {
  batch: Omit<Batch, 'seq'>;
  chosen: Choice[];
}

const dateOf = (timeMs: number): string => toInstant(timeMs).slice(0, 10);

function fileTermsOf({ draft, currency: { currency } }: BatchRequest, nowMs: number): FileTerms {
  const { method, debtor, executionDate = dateOf(nowMs), note, decimalMark } = draft;
  const refuse = (field: string, detail: string): Problem =>
    fieldProblem('unusable_request', `/${field}`, detail);
  if (method !== 'sepa') {
    const stray = (['debtor', 'executionDate'] as const).find((field) => draft[field]);
    if (stray) throw refuse(stray, 'is for sepa alone. Leave it out.');
    return { debtor: null, executionDate: null, note, decimalMark };
  }
  if (currency !== 'EUR')
    throw refuse('method', `cannot be sepa, which carries euros: the money here is ${currency}.`);
  if (!debtor) throw refuse('debtor', 'is missing: give the name and IBAN of the paying account.');
  // Yesterday in UTC is still today further west.
  if (
    executionDate < dateOf(nowMs - MS_PER_DAY) ||
    executionDate > dateOf(nowMs + 366 * MS_PER_DAY)
  )
    throw refuse('executionDate', 'must be today, or within the coming year.');
  return { debtor: { ...debtor, bic: debtor.bic ?? null }, executionDate, note, decimalMark: '.' };
}

async function propose(
  reader: Reader,
  request: BatchRequest,
  nowMs: number,
  mayTake: (claim: Claim) => boolean = () => true,
): Promise<Proposal> {
  const { draft, currency } = request;
  const terms = fileTermsOf(request, nowMs);
  // Those who asked to be paid come first, should the file be too short for everyone.
  const claims = (await pendingClaims(reader)).concat(await balanceClaims(reader));
  const { chosen, review } = select(claims.filter(mayTake), draft, {
    limits: FILE_FORMATS[draft.method].limitsFor(currency),
    sharedAccounts: new Set(await sharedAccounts(reader, draft.method)),
    nowMs,
  });
  const batch = {
    ...{ id: newId('bat'), method: draft.method, status: 'pending' as const },
    ...{ terms: JSON.stringify(terms), review: JSON.stringify(review) },
    ...{ payoutCount: chosen.length, totalCents: sumOf(chosen, (choice) => choice.amountCents) },
    ...{ paidCount: 0, paidCents: 0, reference: null },
    ...{ createdAtMs: nowMs, downloadedAtMs: null, closedAtMs: null },
  };
  return { batch, chosen };
}

function answerOf({ batch, chosen }: Proposal, currency: Currency): MadeBatch {
  const warned = chosen
    .filter(({ warnings }) => warnings.length > 0)
    .slice(0, MAX_WARNINGS_LISTED)
    .map(({ claim: { participantId, name }, amountCents, warnings }) => {
      return { participantId, name, amountCents, warnings };
    });
  return { ...viewBatch(batch, currency), warned };
}

export async function previewBatch(
  reader: Reader,
  request: BatchRequest,
  nowMs: number,
): Promise<MadeBatch> {
  const answer = answerOf(await propose(reader, request, nowMs), request.currency);
  return { ...answer, id: null, status: null };
}

/**
 * Locks the pending payouts and the balances that the batch may take, in the order in which marking
 * one payout locks them. Claims are read afterwards, so they are still true at the commit. The test
 * that it returns leaves for the next batch whatever appeared since, and so is not locked.
 */
async function lockClaims(tx: Transaction, draft: NewBatch): Promise<(claim: Claim) => boolean> {
  const payoutIds = draft.includePending ? await pendingPayoutIds(tx) : [];
  await tx.lockRows('payouts', payoutIds);
  const partyIds = await partiesPaidBy(tx, draft.method);
  await tx.lockRows('accounts', partyIds);
  const lockedIds = new Set(payoutIds.concat(partyIds));
  return ({ method, payoutId, participantId }) =>
    method !== draft.method ||
    (payoutId === null
      ? lockedIds.has(participantId)
      : !draft.includePending || lockedIds.has(payoutId));
}

function nobodyToPay({ skipped }: MadeBatch): Problem {
  const counts = Object.entries(skipped)
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `${count} ${reason.replace('_', ' ')}`);
  const why = counts.length > 0 ? `Left out: ${counts.join(', ')}.` : 'No worker has a balance.';
  return new Problem('wrong_state', `There is nobody to pay, so no batch was made. ${why}`);
}

async function batchPayouts(scope: Scope, batchId: string, chosen: Choice[]): Promise<void> {
  const { tx, nowMs } = scope;
  const payouts = chosen.map(({ claim, amountCents, warnings }) => ({
    id: claim.payoutId ?? newId('pay'),
    participantId: claim.participantId,
    amountCents,
    status: 'batched' as const,
    batchId,
    payee: freezePayee(claim),
    warnings: warnings.join() || null,
    createdAtMs: nowMs,
  }));
  const fresh = payouts.filter((_, index) => chosen[index].claim.payoutId === null);
  const adopted = payouts.filter((_, index) => chosen[index].claim.payoutId !== null);
  await openAccounts(tx, fresh.map(pendingPayoutOf));
  await insertPayouts(tx, fresh);
  await markPayoutsBatched(tx, adopted);
  await moveLockedMoney(
    scope,
    fresh.map(({ id, participantId, amountCents }) =>
      openingTransfer({ id, participantId, role: 'worker', amountCents, batchId }),
    ),
  );
  // Not `payout.requested`: a program that pays each of those would pay these a second time.
  await appendEvents(
    scope,
    payouts.map((payout) => payoutEvent(payout, 'payout.batched')),
  );
}

export async function makeBatch(scope: Scope, request: BatchRequest): Promise<MadeBatch> {
  const { tx, nowMs } = scope;
  await tx.lock('making a batch', 'exclusive');
  const proposal = await propose(tx, request, nowMs, await lockClaims(tx, request.draft));
  const { batch, chosen } = proposal;
  const answer = answerOf(proposal, request.currency);
  if (chosen.length === 0) throw nobodyToPay(answer);

  await insertBatch(tx, batch);
  await inSteps(chosen, (step) => batchPayouts(scope, batch.id, step));
  await recordBatchStep(scope, batch, 'payout_batch.created');
  return answer;
}
