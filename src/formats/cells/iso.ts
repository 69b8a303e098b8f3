import { MS_PER_HOUR, MS_PER_MINUTE } from '../../core/time.js';

const LARGEST_OFFSET_HOURS = 18;

/** The start of a day in UTC, or NaN if the calendar has no such day. */
export function dayStartMs(year: number, month: number, day: number): number {
  if (!(year >= 1000 && year < 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const startMs = Date.UTC(year, month - 1, day);
  // Date.UTC rolls 30 February over into March. Every month has 28 days.
  return day <= 28 || startMs < Date.UTC(year, month, 1) ? startMs : NaN;
}

export function offsetMs(sign: string, hours: number, minutes: number): number {
  if (!(hours <= LARGEST_OFFSET_HOURS && minutes < 60)) return NaN;
  return (sign === '+' ? 1 : -1) * (hours * MS_PER_HOUR + minutes * MS_PER_MINUTE);
}

function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 0x30;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

function pairAt(text: string, index: number): number {
  return digitAt(text, index) * 10 + digitAt(text, index + 1);
}

function offsetAt(text: string, index: number): number {
  const sign = text[index];
  if (sign === 'Z') return text.length === index + 1 ? 0 : NaN;
  if ((sign !== '+' && sign !== '-') || text.length !== index + 6) return NaN;
  if (text[index + 3] !== ':') return NaN;
  return offsetMs(sign, pairAt(text, index + 1), pairAt(text, index + 4));
}

/**
 * Reads a time such as 2024-05-21T14:30:05Z, and gives NaN for anything else. `Date.parse` would
 * take 30 February, and read a time with no offset in the server's own zone.
 */
export function isoInstantMs(text: string): number {
  if (text.length < 20 || text.length > 40 || text[4] !== '-' || text[7] !== '-') return NaN;
  if ((text[10] !== 'T' && text[10] !== ' ') || text[13] !== ':' || text[16] !== ':') return NaN;
  const hour = pairAt(text, 11);
  const minute = pairAt(text, 14);
  const second = pairAt(text, 17);
  if (!(hour < 24 && minute < 60 && second < 60)) return NaN;
  let clockMs = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * 1000;
  let index = 19;
  if (text[index] === '.') {
    for (index++; digitAt(text, index) >= 0; index++) {
      if (index < 23)
        clockMs += digitAt(text, index) * (index === 20 ? 100 : index === 21 ? 10 : 1);
    }
  }
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  return dayStartMs(year, pairAt(text, 5), pairAt(text, 8)) + clockMs - offsetAt(text, index);
}
