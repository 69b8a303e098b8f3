import type { Position } from '../../../core/geo.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type Sample, scanSamples } from '../../sensing/readings/sample-store.js';
import type { Evidence } from './schemas.js';

/** A plan's readings, rising in time. */
export type Series = readonly Sample[];

export function isPlaced(sample: Sample): sample is Sample & Position {
  return sample.lat !== null && sample.lon !== null;
}

/** The plan's earliest readings, and whether they are all that it has. */
export async function readSeries(
  reader: Reader,
  planSeq: number,
  limit: number,
): Promise<{ series: Series; isWhole: boolean }> {
  const series: Sample[] = [];
  for await (const samples of scanSamples(reader, planSeq)) {
    series.push(...samples);
    if (series.length > limit) return { series: series.slice(0, limit), isWhole: false };
  }
  return { series, isWhole: true };
}

export function extentOf(series: Series): Pick<Evidence, 'count' | 'from' | 'to'> {
  const [first, last] = [series[0], series[series.length - 1]];
  return { count: series.length, from: toInstant(first.timeMs), to: toInstant(last.timeMs) };
}

/** Drops the digits that arithmetic made up. */
export function rounded(figure: number): number {
  return Number(figure.toPrecision(6));
}
