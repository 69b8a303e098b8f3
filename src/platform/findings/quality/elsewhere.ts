// One person cannot sense in two places at one time.
import { distanceMeters, type Position } from '../../../core/geo.js';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import type { Finding } from './schemas.js';
import { extentOf, isPlaced, type Series } from './series.js';

// As for speed: a phone's position leaps when it goes from masts to satellites.
const POSITION_ERROR_METERS = 500;
// Between two readings she may have gone out and back again, at a run.
const STRAY_METERS_PER_SECOND = 3;
// Fewer could be one leap of the position.
const LEAST_READINGS = 3;

type Placed = Sample & Position;

/** How far a reading is from where the other plan had her, if that is too far. Otherwise 0. */
function excessiveMeters(sample: Placed, before: Placed, after: Placed): number {
  const nearestMs = Math.min(sample.timeMs - before.timeMs, after.timeMs - sample.timeMs);
  const allowedMeters =
    POSITION_ERROR_METERS +
    distanceMeters(before, after) +
    (STRAY_METERS_PER_SECOND * nearestMs) / MS_PER_SECOND;
  const meters = Math.min(distanceMeters(sample, before), distanceMeters(sample, after));
  return meters > allowedMeters ? meters : 0;
}

/** Holds each reading against those of `other`, another plan of hers, just before and after it. */
export function flagElsewhere(series: Series, other: Series): Finding | undefined {
  const track = other.filter(isPlaced);
  const apart: Sample[] = [];
  let [next, comparedCount] = [0, 0];
  let worst = { meters: 0, timeMs: 0 };
  for (const sample of series.filter(isPlaced)) {
    while (next < track.length && track[next].timeMs < sample.timeMs) next++;
    const before = track[next]?.timeMs === sample.timeMs ? track[next] : track[next - 1];
    if (!before || next === track.length) continue;
    comparedCount++;
    const meters = excessiveMeters(sample, before, track[next]);
    if (meters > 0) apart.push(sample);
    if (meters > worst.meters) worst = { meters, timeMs: sample.timeMs };
  }
  if (apart.length === 0 || apart.length < Math.min(LEAST_READINGS, comparedCount))
    return undefined;
  const time = toInstant(worst.timeMs);
  return {
    kind: 'two_places',
    detail: `Another plan of this worker has readings from far away, at ${time}.`,
    evidence: { ...extentOf(apart), time, distanceMeters: Math.round(worst.meters) },
  };
}
