// Text that runs from the right, and keeping it from reordering what stands beside it.

const SCRIPTS_FROM_RIGHT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];
const LETTER_FROM_RIGHT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const OVERRIDES = /[\u202a-\u202e]/g;
const [FIRST_STRONG_ISOLATE, END_OF_ISOLATE] = ['\u2068', '\u2069'];

export function runsFromRight(language: string): boolean {
  return SCRIPTS_FROM_RIGHT.includes(new Intl.Locale(language).maximize().script ?? '');
}

/** Ends each isolate that the text opens, and drops an end that would close ours. */
function balanced(text: string): string {
  let depth = 0;
  const kept = text.replace(OVERRIDES, '').replace(/[\u2066-\u2069]/g, (mark) => {
    if (mark === END_OF_ISOLATE && depth === 0) return '';
    depth += mark === END_OF_ISOLATE ? -1 : 1;
    return mark;
  });
  return kept + END_OF_ISOLATE.repeat(depth);
}

/** What `<bdi>` does, for plain text. Text that runs from the left, among its like, needs no marks. */
export function isolated(text: string, around: 'ltr' | 'rtl'): string {
  const safe = balanced(text);
  const needsMarks = safe !== '' && (around === 'rtl' || LETTER_FROM_RIGHT.test(safe));
  return needsMarks ? FIRST_STRONG_ISOLATE + safe + END_OF_ISOLATE : safe;
}
