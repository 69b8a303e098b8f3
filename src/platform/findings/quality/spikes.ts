// Finds single readings that leap far away and come straight back, as a logger's error codes do.
import { toInstant } from '../../../core/time.js';
import { quantileOf } from '../../../statistics/quantiles.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import type { Finding } from './schemas.js';
import { extentOf, type Series } from './series.js';

const MIN_READINGS = 5;
const FAR_IN_SPREADS = 10;
// Smoke or a siren rises and fades, and so lifts the readings on either side too.
const FAR_IN_NEIGHBOUR_GAPS = 10;
// A plan that hardly varies must not make every small step a spike.
const MIN_SPREAD_SHARE = 0.02;

/** The range of the middle 80%, without the two extremes, which matter in a short plan. */
function usualSpreadOf(series: Series): number {
  const sorted = Float64Array.from(series, ({ value }) => value)
    .sort()
    .subarray(1, -1);
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => quantileOf(sorted, share));
  return Math.max(high - low, MIN_SPREAD_SHARE * Math.abs(median));
}

export function flagSpikes(series: Series): Finding | undefined {
  const spread = series.length < MIN_READINGS ? 0 : usualSpreadOf(series);
  // A gauge that mostly reads zero gives no measure of what is far.
  if (spread === 0) return undefined;
  const spikes: Sample[] = [];
  let worst = { sample: series[0], leap: 0 };
  series.forEach((sample, at) => {
    // The first and the last reading are held against the two next to them.
    const [one, other] = [series[at - 1] ?? series[2], series[at + 1] ?? series[at - 2]];
    const leap = Math.min(Math.abs(sample.value - one.value), Math.abs(sample.value - other.value));
    const neighbourGap = Math.abs(one.value - other.value);
    if (leap <= Math.max(FAR_IN_SPREADS * spread, FAR_IN_NEIGHBOUR_GAPS * neighbourGap)) return;
    spikes.push(sample);
    if (leap > worst.leap) worst = { sample, leap };
  });
  if (spikes.length === 0) return undefined;
  const [time, value] = [toInstant(worst.sample.timeMs), worst.sample.value];
  return {
    kind: 'spike',
    detail: `${spikes.length} of ${series.length} readings leapt far from those on either side. At ${time} it read ${value}.`,
    evidence: { ...extentOf(spikes), time, value },
  };
}
