import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../core/time.js';
import { sameInEveryOrder } from '../cells/dates.js';
import { STOPWATCH } from '../cells/kinds.js';
import { wordsOf } from '../cells/names.js';
import { readDecimal } from '../cells/numbers.js';
import { isSerial, serialWallMs } from '../cells/serials.js';
import type { Stamp } from '../cells/stamps.js';
import { Flaw } from '../flaw.js';
import { parameterNeeded, quoted } from '../problems.js';
import type { Cell } from '../types.js';
import type { Column } from './column.js';

/** An instant in milliseconds, a date and time still to be placed, or why it is neither. */
export type Time = number | Stamp | Flaw;

const UNITS: [names: RegExp, unitMs: number][] = [
  [/^(?:ns|nanos|nanoseconds)$/, 1e-6],
  [/^(?:us|μs|micros|microseconds)$/, 1e-3],
  [/^(?:ms|msec|millis|milliseconds)$/, 1],
  [/^(?:s|secs?|seconds)$/, 1000],
  [/^(?:mins?|minutes)$/, MS_PER_MINUTE],
  [/^(?:h|hrs?|hours)$/, MS_PER_HOUR],
];
/**
 * 1979 to 2286. Only one of seconds, milliseconds, microseconds and nanoseconds puts a number in
 * this span.
 */
const [EARLIEST_EPOCH_MS, LATEST_EPOCH_MS] = [3e11, 1e13];

function rounded(cell: Cell): Flaw {
  const detail = `The time ${quoted(cell)} lacks digits. A spreadsheet has rounded it. Upload the original, or show the column with all its digits and save again.`;
  return new Flaw('time_rounded', detail, { text: String(cell) });
}

export function notATime(cell: Cell): Flaw {
  if (cell === '') return new Flaw('no_time', 'It has no time.');
  const hasWords = /\d:\d\d/.test(String(cell)) && /\p{L}{2}/u.test(String(cell));
  const marks = hasWords ? ' Morning and afternoon can be marked only by AM and PM.' : '';
  const detail = `The time ${quoted(cell)} is not understood.${marks} Write it like 2024-05-21T14:30:00Z.`;
  return new Flaw('not_a_time', detail, { text: String(cell) });
}

/** Cuts to whole milliseconds, as for written times, after rounding off floating-point error. */
function wholeMs(count: number, unitMs: number): number {
  return Math.floor(Math.round(unitMs < 1e-3 ? count / 1000 : count * (unitMs * 1000)) / 1000);
}

function epochMs(count: number, statedUnitMs?: number): number {
  const isPlausible = (ms: number): boolean => ms >= EARLIEST_EPOCH_MS && ms < LATEST_EPOCH_MS;
  const units = statedUnitMs ? [statedUnitMs] : [1000, 1, 1e-3, 1e-6];
  return wholeMs(count, units.find((unitMs) => isPlausible(count * unitMs)) ?? NaN);
}

function statedUnitMs({ words, remark }: Column): number | undefined {
  const all = [...wordsOf(remark), ...words];
  return UNITS.find(([names]) => all.some((word) => names.test(word)))?.[1];
}

function epochReader(cells: Cell[]): (cell: Cell) => Time {
  // A spreadsheet may save an epoch as 1.5584E+12, which is hours off. A cell may also be short
  // because it ends in zeros, so one cell with all its digits shows that nothing was rounded.
  const isShortened = (cell: Cell): boolean => /^\d(?:[.,]\d{0,6})?e/i.test(String(cell));
  const isRounded = !cells.some((cell) => /^\d[.,]\d{7,20}e/i.test(String(cell)));
  return (cell) => {
    if (isRounded && isShortened(cell)) return rounded(cell);
    // Nanoseconds have more digits than a number holds.
    if (typeof cell === 'string' && /^[1-9]\d{18}$/.test(cell)) return +cell.slice(0, -6);
    return epochMs(readDecimal(cell)) || notATime(cell);
  };
}

function serialReader(counts: number[]): (cell: Cell) => Time {
  const decimals = counts.reduce((most, count) => Math.max(most, String(count).length - 6), 0);
  const stepMs = decimals < 8 ? 1000 : 1;
  return (cell) => {
    const count = readDecimal(cell);
    if (!isSerial(count)) return notATime(cell);
    const wallMs = Math.round(serialWallMs(count) / stepMs) * stepMs;
    if (decimals < 5 && wallMs % MS_PER_MINUTE !== 0) return rounded(cell);
    const dayMs = wallMs - (wallMs % MS_PER_DAY);
    return { day: sameInEveryOrder(dayMs), clockMs: wallMs - dayMs, hasSeconds: true };
  };
}

/** Serial dates lie in a known range, and readings come less than a day apart. */
function areSerials(sorted: number[]): boolean {
  const middle = sorted.length >> 1;
  if (!isSerial(sorted[middle])) return false;
  const steps = sorted.slice(1).map((count, index) => count - sorted[index]);
  const shortSteps = steps.filter((step) => step < 0.5).length;
  return 2 * shortSteps >= steps.length && !sorted.every(Number.isInteger);
}

function afterStart(startsAtMs: number, elapsedMs: number, cell: Cell): Time {
  return elapsedMs >= 0 && elapsedMs < EARLIEST_EPOCH_MS
    ? Math.floor(startsAtMs) + elapsedMs
    : notATime(cell);
}

/** Decides for the whole column whether its numbers are epochs, serial dates or elapsed time. */
export function numberReader(
  column: Column,
  cells: Cell[],
  startsAtMs?: number,
): (cell: Cell) => Time {
  const counts = cells.map(readDecimal).filter((count) => !Number.isNaN(count));
  const unitMs = statedUnitMs(column);
  const epochCount = counts.filter((count) => epochMs(count, unitMs) > 0).length;
  // Small numbers among epochs come from a clock that was not yet set. With startsAt given, the
  // column is elapsed time unless at least half of it is epochs.
  const isEpoch = epochCount > 0 && (startsAtMs === undefined || 2 * epochCount >= counts.length);
  if (isEpoch || counts.length === 0 || column.kind !== 'number') return epochReader(cells);
  if (startsAtMs !== undefined) {
    return (cell) => afterStart(startsAtMs, wholeMs(readDecimal(cell), unitMs ?? 1000), cell);
  }
  if (!unitMs && areSerials(counts.toSorted((one, other) => one - other)))
    return serialReader(counts);
  const unitNote = unitMs
    ? ''
    : ' They are taken as seconds, unless the heading gives a unit, as "time (ms)" does.';
  throw parameterNeeded(
    'startsAt',
    new Flaw(
      'elapsed_times',
      `The times in ${quoted(column.name)}, such as ${counts[0]}, count from the start of a recording.`,
      { text: String(counts[0]) },
    ),
    [],
    `Set startsAt to when it began.${unitNote}`,
  );
}

/** For times such as 00:12:05 that have no date. Call it in the rows' order. */
export function stopwatchReader(
  column: Column,
  startsAtMs?: number,
): (cell: Cell, stamp: Stamp | null) => Time {
  if (startsAtMs === undefined) {
    throw parameterNeeded(
      'startsAt',
      new Flaw(
        'no_dates',
        `The times in ${quoted(column.name)}, such as ${quoted(column.sample[0])}, have no date.`,
        { text: String(column.sample[0]) },
      ),
      [],
      "Set startsAt to the moment they count from: the start of the recording, or for times of day that day's midnight. If a spreadsheet dropped the dates, upload the original.",
    );
  }
  const heading = column.name + column.remark;
  let [daysMs, previousMs] = [0, 0];
  return (cell, stamp) => {
    const parts = STOPWATCH.exec(String(cell));
    let elapsedMs = stamp?.clockMs ?? NaN;
    if (parts) {
      const [, first, second, third, fraction] = parts;
      const startsWithHours = third !== undefined || /h:mm/i.test(heading);
      if (!startsWithHours && !fraction && !/m:ss/i.test(heading)) {
        const detail = `The time ${quoted(cell)} may be hours and minutes, or minutes and seconds. Add (hh:mm) or (mm:ss) to the heading.`;
        return new Flaw('unclear_clock', detail, { text: String(cell) });
      }
      const seconds = (+first * 60 + +second) * (startsWithHours ? 60 : 1) + +(third ?? 0);
      elapsedMs = wholeMs(seconds + readDecimal(`0${fraction ?? ''}`), 1000);
    }
    if (previousMs - elapsedMs > MS_PER_DAY / 2) daysMs += MS_PER_DAY;
    if (!Number.isNaN(elapsedMs)) previousMs = elapsedMs;
    return afterStart(startsAtMs, daysMs + elapsedMs, cell);
  };
}
