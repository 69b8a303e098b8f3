// Divides a plan's entries into those of its left-out stretches and the rest. Summaries stay raw, so
// putting a stretch back outdates nothing: only a quarter of an hour in which a stretch begins or
// ends is summarised again, from its readings.
import { includesMoment, periodFrom, type Periods } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { listSamples, type Sample } from '../../sensing/readings/sample-store.js';
import { ENTRY_LENGTH, FIELD, QUARTER_MS, Summariser, type SummaryTerms } from './summariser.js';

export interface Cut {
  planSeq: number;
  periods: Periods;
  terms: SummaryTerms;
  byCell: boolean;
}

export interface CutEntries {
  entries: Float64Array;
  isLeftOut: boolean;
}

function sideOf(periods: Periods, quarter: number): 'kept' | 'leftOut' | 'both' {
  const [fromMs, untilMs] = [quarter * QUARTER_MS, (quarter + 1) * QUARTER_MS];
  const period = periodFrom(periods, fromMs);
  if (!period || period.startsAtMs >= untilMs) return 'kept';
  return period.startsAtMs <= fromMs && period.endsAtMs >= untilMs ? 'leftOut' : 'both';
}

/** Once positions have expired, a quarter cannot be divided by cell, and all of it is left out. */
async function divide(
  reader: Reader,
  { planSeq, periods, terms, byCell }: Cut,
  quarter: number,
): Promise<CutEntries[] | 'kept' | 'leftOut'> {
  const times = { fromMs: quarter * QUARTER_MS, untilMs: (quarter + 1) * QUARTER_MS };
  const samples = await listSamples(reader, planSeq, times, {
    limit: QUARTER_MS,
    descending: false,
  });
  const isInStretch = ({ timeMs }: Sample): boolean => includesMoment(periods, timeMs);
  if (!samples.some(isInStretch)) return 'kept';
  const hasExpired = byCell && samples.every(({ lat }) => lat === null);
  if (hasExpired || samples.every(isInStretch)) return 'leftOut';
  return [false, true].flatMap((isLeftOut) => {
    const summariser = new Summariser(terms, byCell);
    summariser.add(samples.filter((sample) => isInStretch(sample) === isLeftOut));
    return summariser.finish().map((entries) => ({ entries, isLeftOut }));
  });
}

/** Takes entries that rise in time, and gives each side's in that order. */
export async function* cutEntries(
  reader: Reader,
  parts: AsyncIterable<Float64Array>,
  cut: Cut,
): AsyncGenerator<CutEntries> {
  let quarter = NaN;
  let side: 'kept' | 'leftOut' | 'divided' = 'kept';
  for await (const entries of parts) {
    for (let start = 0, end = 0; start < entries.length; start = end) {
      const next = entries[start + FIELD.quarter];
      while (entries[end + FIELD.quarter] === next) end += ENTRY_LENGTH;
      if (next !== quarter) {
        quarter = next;
        const whole = sideOf(cut.periods, quarter);
        const found = whole === 'both' ? await divide(reader, cut, quarter) : whole;
        side = Array.isArray(found) ? 'divided' : found;
        if (Array.isArray(found)) yield* found;
      }
      if (side !== 'divided')
        yield { entries: entries.subarray(start, end), isLeftOut: side === 'leftOut' };
    }
  }
}
