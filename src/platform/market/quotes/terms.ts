// A quote is refused for the same reasons as its task would be, except for lack of funds.
import { fieldProblem } from '../../../core/errors.js';
import { settingsOf } from '../rounds/record.js';
import { checkRoundSize, requireStatus } from '../rounds/service.js';
import type { Round } from '../rounds/store.js';
import { checkTerms, toTerms, unstaffedReasonAtOnce } from '../tasks/terms.js';
import type { QuoteRequest } from './schemas.js';
import type { QuoteDraft } from './service.js';

const PRICE_FIELDS = ['budgetCents', 'maxRateCentsPerHour', 'valueCents'] as const;

function checkPricing(request: QuoteRequest, round: Round): void {
  if (request.wantedSeconds === undefined) {
    if (request.budgetCents !== undefined) return;
    throw fieldProblem(
      'invalid_request',
      '/budgetCents',
      'is missing; send a budget, or wantedSeconds to have one suggested.',
    );
  }
  const priced = PRICE_FIELDS.find((field) => request[field] != null);
  if (priced) {
    throw fieldProblem(
      'unusable_request',
      `/${priced}`,
      'cannot go with wantedSeconds, which asks for a price. Send one or the other.',
    );
  }
  if (settingsOf(round).solver === 'paper') {
    throw fieldProblem(
      'unsupported_by_solver',
      '/wantedSeconds',
      'needs a top rate, and this round uses the paper solver, which has none. Send budgetCents and valueCents.',
    );
  }
}

export function toQuoteDraft(request: QuoteRequest, round: Round, nowMs: number): QuoteDraft {
  requireStatus(round, ['open'], 'It takes no more tasks, so it gives no quotes.');
  checkPricing(request, round);
  const { wantedSeconds, title = 'Draft', budgetCents = 1, ...draft } = request;
  const terms = toTerms({
    ...draft,
    title,
    budgetCents,
    maxRateCentsPerHour: wantedSeconds ? 1 : draft.maxRateCentsPerHour,
  });
  checkTerms(terms, round);
  unstaffedReasonAtOnce(terms, round, nowMs);
  checkRoundSize({ ...round, taskCount: round.taskCount + 1 });
  return { round, terms, wantedSeconds, nowMs };
}
