// A reading's time is the start of what it covers. Monitoring networks often write the end.
import { MS_PER_HOUR } from '../../core/time.js';
import type { Table, UploadOptions } from '../types.js';
import type { Column } from './column.js';

/** With a number behind it, as in "hour ending 17:00", it is about one hour and not all of them. */
const STATED =
  /\b(?:hour|interval|time)[ _-]?end(?:ing|ed)\b(?![ \t]*\d)|\bend of (?:the |each )?(?:averaging )?(?:hour|interval|period)\b(?![ \t:,;]*\d)/i;
const END_WORD = /^(?:end|ending|endtime|enddate|ende|endzeit|fin)$/;

/** The median step between the rows' times, so that gaps in a record do not count. */
function usualStepMs(timesMs: Float64Array, { faults }: Table): number | undefined {
  const sorted = timesMs.filter((_, row) => !faults.has(row)).sort();
  const steps = sorted.map((timeMs, row) => timeMs - sorted[row - 1]).filter((step) => step > 0);
  return steps.sort()[(steps.length - 1) >> 1];
}

/** Moves times that end their intervals back to the starts, and tells by how much. */
export function shiftToStarts(
  timesMs: Float64Array,
  columns: Column[],
  table: Table,
  { stamps, intervalSeconds = 0 }: UploadOptions,
): number {
  const headings = columns.flatMap(({ name, notes }) => [name, ...notes]);
  const stated = STATED.exec([...headings, table.preamble ?? ''].join('\n'));
  const isHeadedEnd = columns.some(({ words }) => words.some((word) => END_WORD.test(word)));
  // A date with no time of day is the day that was measured, whatever is said of hours.
  const saysEnd = (stated || isHeadedEnd) && columns.some(({ kind }) => kind !== 'date');
  if (stamps ? stamps === 'start' : !saysEnd) return 0;
  const stepMs = usualStepMs(timesMs, table);
  const shiftMs = /hour/i.test(stated?.[0] ?? '')
    ? Math.min(stepMs ?? Infinity, MS_PER_HOUR)
    : (stepMs ?? intervalSeconds * 1000);
  timesMs.forEach((timeMs, row) => (timesMs[row] = timeMs - shiftMs));
  return shiftMs;
}
