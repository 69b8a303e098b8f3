import { KEPT_LOOKS } from '../../src/jobs/clock-store.js';
import { HOUR_MS, type World } from './world.js';

/** Runs on for a day, hour by hour. Only then does the service delete by a clock that has leapt. */
export async function confirmClock(world: World) {
  for (let look = 0; look < KEPT_LOOKS; look++) await world.advance(HOUR_MS);
}
