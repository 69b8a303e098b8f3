// Typed numbers and money. Pure, and free of floating point where money is concerned.

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a row from zero, so their place in it is their value. */
function inAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    let before = 0;
    while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
    return String(before % 10);
  });
}

/**
 * Cents, or undefined for text that is no amount or could be two: `1,200` is refused, since it is
 * twelve hundred in one country and 1.2 in the next. `decimalMark` settles that where the currency
 * has three decimals.
 */
export function parseCents(text: string, digits: number, decimalMark = '.'): number | undefined {
  const bare = inAsciiDigits(text.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    // The decimal mark of Arabic, and the full stop of a Chinese keyboard.
    .replace(/[٫。]/g, '.')
    .replaceAll('٬', ' ')
    .replaceAll('،', ',')
    .replace(/^\s*\p{Sc}|\p{Sc}\s*$/u, '')
    .trim();
  const found =
    /^(\d*|\d{1,3}(?:[ '’]\d{3})+)(?:([.,])(\d*))?$/.exec(bare) ??
    /^(\d{1,3}(?:,\d{3})+)(\.)(\d+)$/.exec(bare) ??
    /^(\d{1,3}(?:\.\d{3})+)(,)(\d+)$/.exec(bare);
  if (!found || !/\d/.test(bare)) return undefined;
  const [, whole, mark, fraction = ''] = found;
  if (fraction.length > digits || (fraction.length === 3 && mark !== decimalMark)) return undefined;
  const cents = Number(whole.replace(/\D/g, '') + fraction.padEnd(digits, '0'));
  return Number.isSafeInteger(cents) ? cents : undefined;
}

/** Whole cents as `parseCents` reads them back. */
export function centsText(cents: number, digits: number, decimalMark = '.'): string {
  const text = String(cents).padStart(digits + 1, '0');
  return digits === 0 ? text : text.slice(0, -digits) + decimalMark + text.slice(-digits);
}
