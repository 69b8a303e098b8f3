import { dayStartMs } from './iso.js';

/**
 * Midnight of a written date under each order of its parts. NaN where that order gives no date.
 */
export interface Day {
  dmy: number;
  mdy: number;
  ymd: number;
  /** Set for a date such as 19-05-21, in which any of the numbers may be the year. */
  hasShortYear?: boolean;
}

const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const FILLER =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|at|of|st|nd|rd|th|t|de|um|a|年|月|日|년|월|일)$/;
const LAST_YEAR_OF_THIS_CENTURY = 68;

let monthsByPrefix: Map<string, number> | undefined;

function unaccented(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC').toLowerCase();
}

/**
 * Maps each abbreviation of three letters or more to its month, or to NaN if two months share it.
 */
function monthPrefixes(): Map<string, number> {
  const months = new Map([
    ['mrz', 3],
    ['mrt', 3],
  ]);
  for (const language of MONTH_LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const name = unaccented(format.format(dayStartMs(2000, month, 1)));
      for (let length = 3; length <= name.length; length++) {
        const prefix = name.slice(0, length);
        months.set(prefix, (months.get(prefix) ?? month) === month ? month : NaN);
      }
    }
  }
  return months;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length !== 2) return digits.length === 4 ? year : NaN;
  return year + (year <= LAST_YEAR_OF_THIS_CENTURY ? 2000 : 1900);
}

export function sameInEveryOrder(startMs: number): Day {
  return { dmy: startMs, mdy: startMs, ymd: startMs };
}

function startOf(year: string, month: number | string, day: string): number {
  return dayStartMs(fullYear(year), Number(month), Number(day));
}

function withMonthName(text: string): Day | null {
  const words = (unaccented(text).match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  const numbers = text.match(/\d+/g) ?? [];
  if (words.length === 0 && numbers.length === 3 && /\p{L}/u.test(text)) {
    return inDigits(numbers.join('/'));
  }
  if (words.length !== 1 || numbers.length !== 2) return null;
  const month = (monthsByPrefix ??= monthPrefixes()).get(words[0]) ?? NaN;
  const [first, last] = numbers;
  if (first.length === 4) return sameInEveryOrder(startOf(first, month, last));
  const day = sameInEveryOrder(startOf(last, month, first));
  return last.length === 4 ? day : { ...day, ymd: startOf(first, month, last) };
}

function inDigits(text: string): Day | null {
  const parts = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text);
  if (!parts) return null;
  const [, first, , second, third] = parts;
  if (first.length === 4) return sameInEveryOrder(startOf(first, second, third));
  return {
    dmy: startOf(third, second, first),
    mdy: startOf(third, first, second),
    ymd: startOf(first, second, third),
    hasShortYear: third.length === 2,
  };
}

export function readDay(text: string): Day | null {
  const day = inDigits(text) ?? withMonthName(text);
  return day && [day.dmy, day.mdy, day.ymd].some(Number.isFinite) ? day : null;
}
