// What pages say in place of the API's codes and messages. The tables are in ../wording.
import { ApiError, type Schemas } from '../../client/index.js';
import { ADVICE, FIELD_REASONS, PROBLEMS } from '../wording/problems.js';
import { CODE_NAMES } from '../wording/states.js';
import { isUnreachable } from './failures.js';
import { duration, money, number, sentenceCase, time } from './format.js';
import { isEnglish, t } from './language.js';

export * from '../wording/codes.js';
export * from '../wording/offers.js';
export { EVENTS } from '../wording/events.js';

type Problem = Schemas['Problem'];
type Fault = NonNullable<Problem['errors']>[number];

const FAULTS_NAMED = 3;

const REASONS = { ...FIELD_REASONS };
const FIELD_NAMES: Record<string, string> = {};

/** A first visit does not wait for these. Without them, a problem is worded by its code. */
export async function loadReasons(): Promise<void> {
  const tables = await import('../wording/reasons.js').catch(() => undefined);
  Object.assign(REASONS, tables?.REASONS);
  Object.assign(FIELD_NAMES, tables?.FIELD_NAMES);
}

/** A code that the table lacks, as from a newer service, is shown as it is. */
export function wordFor(table: Record<string, string>, code: string): string {
  return Object.hasOwn(table, code) ? t(table[code]) : sentenceCase(code);
}

export const codeName = (code: string): string => wordFor(CODE_NAMES, code);

/** The service writes English, so a page in another language says `otherwise`. */
const ownWords = (detail: string, otherwise: string): string => (isEnglish() ? detail : otherwise);

/** A value's name says its unit. A `bound` has that of its field. */
function valueText(name: string, value: string | number): string {
  if (typeof value === 'string') return name.endsWith('At') ? time(value) : value;
  if (name.includes('Cents')) return money(value);
  return name.includes('Seconds') ? duration(value) : number(value, 6);
}

export function reasonText(
  { reason = '', values = {} }: Pick<Fault, 'reason' | 'values'>,
  field = '',
): string | undefined {
  if (!Object.hasOwn(REASONS, reason)) return undefined;
  const texts = Object.entries(values).map(([name, value]) => [
    name,
    valueText(name === 'bound' ? field : name, value),
  ]);
  try {
    const text = t(REASONS[reason], Object.fromEntries(texts) as Record<string, string>);
    return 'row' in values ? inRow(values.row, text) : text;
  } catch {
    // A value is missing, as when the service is of another release than the page.
    return undefined;
  }
}

export const inRow = (row: number | string, reason: string): string =>
  t('Row {row}: {reason}', { row: String(row), reason });

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Shown under the field. */
export function fieldMessage(field: string, fault: Fault): string {
  const sentence = capitalised(fault.detail) + (fault.detail.endsWith('.') ? '' : '.');
  return reasonText(fault, field) ?? ownWords(sentence, t('This is not valid. Check it.'));
}

/** For a field that the page does not show. */
function namedFault(fault: Fault): string {
  const field = fault.pointer.split('/').findLast((part) => Object.hasOwn(FIELD_NAMES, part));
  const text = fieldMessage(field ?? '', fault);
  return field && isEnglish() ? `${capitalised(FIELD_NAMES[field])}: ${text}` : text;
}

export function problemText(problem: Problem): string {
  const { code, title, detail, errors = [] } = problem;
  // A field's problem has the field's name, a colon and its fault as its detail.
  const isOfFields = errors.length > 0 && detail.includes(`: ${errors[0].detail}`);
  const exact = !isOfFields && reasonText(problem);
  if (exact) return code === 'unreadable_file' ? `${t(PROBLEMS[code])} ${exact}` : exact;
  if (!Object.hasOwn(PROBLEMS, code)) return `${title}. ${detail}`;
  if (!Object.hasOwn(ADVICE, code)) return t(PROBLEMS[code]);
  const particulars = isOfFields
    ? errors.slice(0, FAULTS_NAMED).map(namedFault).join(' ')
    : ownWords(detail, t(ADVICE[code]));
  return `${t(PROBLEMS[code])} ${particulars}`;
}

export function messageOf(error: unknown): string {
  if (isUnreachable(error)) return t('The service cannot be reached. Check your connection.');
  if (error instanceof ApiError) return problemText(error.problem);
  return error instanceof Error ? error.message : t('Something went wrong.');
}
