// Previews a batch, and makes one.
import { sumOf } from '../../../core/collections.js';
import { fieldProblem, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Currency } from '../../../core/money.js';
import { inSteps, type Reader, type Scope, type Transaction } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { pendingPayoutOf } from '../ledger/accounts.js';
import { moveLockedMoney, openAccounts } from '../ledger/service.js';
import { partiesPaidBy } from '../payees/store.js';
import { markPayoutsBatched } from '../payouts/batched-store.js';
import { freezePayee } from '../payouts/frozen-payee.js';
import { payoutEvent } from '../payouts/service.js';
import { insertPayouts } from '../payouts/store.js';
import { openingTransfer } from '../payouts/transfers.js';
import { balanceClaims, type Claim, pendingClaims, pendingPayoutIds } from './claim-store.js';
import { FILE_FORMATS } from './file.js';
import { digestOf, previewOf } from './preview.js';
import { type MadeBatch, MAX_WARNINGS_LISTED, type NewBatch, viewBatch } from './schemas.js';
import { type Choice, select, type Selection } from './selection.js';
import { recordBatchStep } from './service.js';
import { type Batch, insertBatch } from './store.js';
import { fileTermsOf } from './terms.js';
import { readWarningFinder } from './warnings.js';

export interface BatchRequest {
  draft: NewBatch;
  currency: Currency;
  /** Narrows the lists of a preview. */
  searchText?: string;
}

interface Proposal extends Selection {
  batch: Omit<Batch, 'seq'>;
}

/** Those who asked to be paid come first, should the file be too short for everyone. */
async function readClaims(reader: Reader, { payoutIds }: NewBatch): Promise<Claim[]> {
  const pending = await pendingClaims(reader);
  if (!payoutIds) return pending.concat(await balanceClaims(reader));
  const pendingIds = new Set(pending.map(({ payoutId }) => payoutId));
  const index = payoutIds.findIndex((id) => !pendingIds.has(id));
  if (index >= 0)
    throw fieldProblem(
      'wrong_state',
      `/payoutIds/${index}`,
      'must name a payout that is still pending.',
    );
  const wantedIds = new Set<string | null>(payoutIds);
  return pending.filter(({ payoutId }) => wantedIds.has(payoutId));
}

async function propose(
  reader: Reader,
  request: BatchRequest,
  nowMs: number,
  mayTake: (claim: Claim) => boolean = () => true,
): Promise<Proposal> {
  const { draft, currency } = request;
  const terms = fileTermsOf(draft, currency.currency, nowMs);
  const selection = select(
    (await readClaims(reader, draft)).filter(mayTake),
    draft,
    FILE_FORMATS[draft.method].limitsFor(currency),
    await readWarningFinder(reader, draft.method),
  );
  const { chosen, review } = selection;
  const batch = {
    ...{ id: newId('bat'), method: draft.method, status: 'pending' as const },
    ...{ terms: JSON.stringify(terms), review: JSON.stringify(review) },
    ...{ payoutCount: chosen.length, totalCents: sumOf(chosen, (choice) => choice.amountCents) },
    ...{ paidCount: 0, paidCents: 0, reference: null },
    ...{ createdAtMs: nowMs, downloadedAtMs: null, closedAtMs: null },
  };
  return { ...selection, batch };
}

function answerOf({ batch, chosen }: Proposal, currency: Currency): MadeBatch {
  const warned = chosen
    .filter(({ warnings }) => warnings.length > 0)
    .slice(0, MAX_WARNINGS_LISTED)
    .map(({ claim: { participantId, name }, amountCents, warnings }) => {
      return { participantId, name, amountCents, warnings };
    });
  return { ...viewBatch(batch, currency), warned, preview: null };
}

export async function previewBatch(
  reader: Reader,
  request: BatchRequest,
  nowMs: number,
): Promise<MadeBatch> {
  const proposal = await propose(reader, request, nowMs);
  const preview = previewOf(proposal, request.searchText);
  return { ...answerOf(proposal, request.currency), id: null, status: null, preview };
}

/**
 * Locks the pending payouts and the balances that the batch may take, in the order in which marking
 * one payout locks them. Claims are read afterwards, so they are still true at the commit. The test
 * that it returns leaves for the next batch whatever appeared since, and so is not locked.
 */
async function lockClaims(tx: Transaction, draft: NewBatch): Promise<(claim: Claim) => boolean> {
  const payoutIds = draft.payoutIds ?? (draft.includePending ? await pendingPayoutIds(tx) : []);
  await tx.lockRows('payouts', payoutIds);
  const partyIds = draft.payoutIds ? [] : await partiesPaidBy(tx, draft.method);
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
    .map(([reason, count]) => `${count} ${reason.replaceAll('_', ' ')}`);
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
  const { previewDigest } = request.draft;
  if (previewDigest !== undefined && previewDigest !== digestOf(chosen)) {
    throw new Problem(
      'wrong_state',
      `The people, amounts or accounts have changed since the preview, so no batch was made. It would now be ${batch.totalCents} cents in all. Check a new preview.`,
    ).because('preview_changed', { totalCents: batch.totalCents });
  }
  if (chosen.length === 0) throw nobodyToPay(answer);

  await insertBatch(tx, batch);
  await inSteps(chosen, (step) => batchPayouts(scope, batch.id, step));
  await recordBatchStep(scope, batch, 'payout_batch.created');
  return answer;
}
