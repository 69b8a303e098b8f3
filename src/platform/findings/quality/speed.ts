import { distanceMeters } from '../../../core/geo.js';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import type { Finding } from './schemas.js';
import { extentOf, isPlaced, type Series } from './series.js';

// 360 km/h: no train in service is faster.
const MAX_METERS_PER_SECOND = 100;
// A phone's position leaps when it goes from masts to satellites.
const POSITION_ERROR_METERS = 500;
// Readings close in time hide any speed within that error, so each is also held against an older one.
const LOOK_BACK_MS = 60_000;

export function flagSpeed(series: Series): Finding | undefined {
  const track = series.filter(isPlaced);
  const tooFast: Sample[] = [];
  let worst = { speed: 0, meters: 0, seconds: 0, timeMs: 0 };
  for (let index = 1, older = 0; index < track.length; index++) {
    const to = track[index];
    while (to.timeMs - track[older + 1].timeMs >= LOOK_BACK_MS) older++;
    for (const from of [track[index - 1], track[older]]) {
      const meters = distanceMeters(from, to);
      const seconds = (to.timeMs - from.timeMs) / MS_PER_SECOND;
      const speed = (meters - POSITION_ERROR_METERS) / seconds;
      if (speed <= MAX_METERS_PER_SECOND) continue;
      if (speed > worst.speed) worst = { speed, meters, seconds, timeMs: to.timeMs };
      tooFast.push(to);
      break;
    }
  }
  if (tooFast.length === 0) return undefined;
  const [meters, time] = [Math.round(worst.meters), toInstant(worst.timeMs)];
  return {
    kind: 'impossible_speed',
    detail: `The position moved ${meters} m in ${worst.seconds} s, at ${time}.`,
    evidence: {
      ...extentOf(tooFast),
      time,
      distanceMeters: meters,
      durationSeconds: worst.seconds,
    },
  };
}
