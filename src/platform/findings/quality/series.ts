import type { Position } from '../../../core/geo.js';
import type { Period } from '../../../core/periods.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type Sample, scanSamples } from '../../sensing/readings/sample-store.js';
import type { Evidence } from './schemas.js';

/** A plan's readings, rising in time. */
export type Series = readonly Sample[];

export const MAX_CHECKED_READINGS = 250_000;
// Only two recordings that interleave have so many. They are flagged, and stay.
const MAX_STRETCHES = 5000;

export function isPlaced<Place extends Pick<Sample, 'lat' | 'lon'>>(
  place: Place,
): place is Place & Position {
  return place.lat !== null && place.lon !== null;
}

/** The plan's earliest readings. */
export async function readSeries(reader: Reader, planSeq: number): Promise<Series> {
  const series: Sample[] = [];
  for await (const samples of scanSamples(reader, planSeq))
    if (series.push(...samples) >= MAX_CHECKED_READINGS) break;
  return series;
}

export function periodOf(series: Series): Period {
  return { startsAtMs: series[0].timeMs, endsAtMs: series[series.length - 1].timeMs + 1 };
}

/** The periods that hold the chosen readings of a series, and none of its others. */
export function stretchesOf(series: Series, chosen: Iterable<Sample>): Period[] {
  const isChosen = new Set(chosen);
  const stretches: Period[] = [];
  series.forEach((sample, at) => {
    if (!isChosen.has(sample)) return;
    if (isChosen.has(series[at - 1])) stretches.at(-1)!.endsAtMs = sample.timeMs + 1;
    else stretches.push(periodOf([sample]));
  });
  return stretches.length <= MAX_STRETCHES ? stretches : [];
}

export function extentOf(series: Series): Pick<Evidence, 'count' | 'from' | 'to'> {
  const [first, last] = [series[0], series[series.length - 1]];
  return { count: series.length, from: toInstant(first.timeMs), to: toInstant(last.timeMs) };
}

/** Drops the digits that arithmetic made up. */
export function rounded(figure: number): number {
  return Number(figure.toPrecision(6));
}
