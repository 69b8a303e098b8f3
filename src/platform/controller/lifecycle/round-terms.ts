// What an operator sets on a round, as it is stored, and the rules between those fields.
import { fieldProblem } from '../../../core/errors.js';
import { MAX_DURATION_SECONDS } from '../../../core/fields.js';
import { toInstant, toMs } from '../../../core/time.js';
import { uploadByMs, windowSeconds } from '../../market/rounds/record.js';
import { checkRules, toStoredRules, viewRules } from '../../market/rounds/rules.js';
import type { NewRound } from '../../market/rounds/schemas.js';
import type { Round } from '../../market/rounds/store.js';

type Instants = 'sensingStartsAt' | 'sensingEndsAt' | 'solveAt' | 'settleAt';

export type RoundTerms = Pick<Round, Exclude<keyof NewRound, Instants> | `${Instants}Ms`>;

export function toTerms(draft: NewRound): RoundTerms {
  return {
    name: draft.name,
    sensingStartsAtMs: Date.parse(draft.sensingStartsAt),
    sensingEndsAtMs: Date.parse(draft.sensingEndsAt),
    solveAtMs: toMs(draft.solveAt ?? null),
    settleAtMs: toMs(draft.settleAt ?? null),
    timezone: draft.timezone ?? null,
    ...toStoredRules(draft),
  };
}

export function fromTerms(terms: RoundTerms): NewRound {
  return {
    ...terms,
    sensingStartsAt: toInstant(terms.sensingStartsAtMs),
    sensingEndsAt: toInstant(terms.sensingEndsAtMs),
    solveAt: toInstant(terms.solveAtMs),
    settleAt: toInstant(terms.settleAtMs),
    ...viewRules(terms),
  };
}

export function checkTerms(terms: RoundTerms): void {
  const { sensingStartsAtMs, sensingEndsAtMs, solveAtMs, settleAtMs } = terms;
  if (sensingEndsAtMs <= sensingStartsAtMs) {
    throw fieldProblem(
      'unusable_request',
      '/sensingEndsAt',
      `must be after sensingStartsAt, ${toInstant(sensingStartsAtMs)}.`,
    ).because('before_sensing', { startsAt: toInstant(sensingStartsAtMs) });
  }
  if (windowSeconds(terms) > MAX_DURATION_SECONDS) {
    throw fieldProblem(
      'limit_exceeded',
      '/sensingEndsAt',
      'must be at most 366 days after sensingStartsAt. Use several rounds.',
    );
  }
  if (settleAtMs !== null && settleAtMs < uploadByMs(terms)) {
    throw fieldProblem(
      'unusable_request',
      '/settleAt',
      `must not be before uploadBy, ${toInstant(uploadByMs(terms))}. Settle later, or lower graceSeconds.`,
    ).because('before_uploads_close', { closesAt: toInstant(uploadByMs(terms)) });
  }
  if (solveAtMs !== null && settleAtMs !== null && solveAtMs > settleAtMs) {
    throw fieldProblem('unusable_request', '/solveAt', 'must not be after settleAt.');
  }
  checkRules(terms);
}
