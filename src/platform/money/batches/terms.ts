// What a batch's file holds beside its payouts.
import { fieldProblem, type Problem } from '../../../core/errors.js';
import { MS_PER_DAY, toInstant } from '../../../core/time.js';
import { isBeyondEea } from '../payees/sepa-countries.js';
import { FILE_FORMATS } from './file.js';
import type { FileTerms, NewBatch } from './schemas.js';

const dateOf = (timeMs: number): string => toInstant(timeMs).slice(0, 10);

function refuse(field: string, detail: string): Problem {
  return fieldProblem('unusable_request', `/${field}`, detail);
}

export function fileTermsOf(draft: NewBatch, currency: string, nowMs: number): FileTerms {
  const { method, debtor, executionDate = dateOf(nowMs), note, decimalMark } = draft;
  if (!FILE_FORMATS[method].carries(currency))
    throw refuse('method', `cannot be ${method}, which carries no ${currency}. Choose another.`);
  if (method !== 'sepa') {
    const stray = (['debtor', 'executionDate'] as const).find((field) => draft[field]);
    if (stray) throw refuse(stray, 'is for sepa alone. Leave it out.');
    return { debtor: null, executionDate: null, note, decimalMark };
  }
  if (!debtor) throw refuse('debtor', 'is missing: give the name and IBAN of the paying account.');
  const { bic = null, address = null } = debtor;
  if (!address && isBeyondEea(debtor.iban))
    throw refuse('debtor/address', 'is needed, since the paying account is outside the EEA.');
  // Yesterday in UTC is still today further west.
  if (
    executionDate < dateOf(nowMs - MS_PER_DAY) ||
    executionDate > dateOf(nowMs + 366 * MS_PER_DAY)
  )
    throw refuse('executionDate', 'must be today, or within the coming year.');
  return { debtor: { ...debtor, bic, address }, executionDate, note, decimalMark: '.' };
}
