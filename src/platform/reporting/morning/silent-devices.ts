// Tells a device that has stopped from one that merely has no plan just now. Pure.
import { groupBy } from '../../../core/collections.js';
import { includesMoment, lengthMsOf, overlapOf, unionOf } from '../../../core/periods.js';
import { MS_PER_HOUR, MS_PER_SECOND } from '../../../core/time.js';
import { periodsOf } from '../../market/plans/periods.js';
import type { DevicePlan } from './store.js';

// Long enough for a router to restart, and short enough to save most of a day.
const SILENCE_MS = 2 * MS_PER_HOUR;

export function silenceMsFor(intervalSeconds: number): number {
  return Math.max(SILENCE_MS, 2 * intervalSeconds * MS_PER_SECOND);
}

/** One plan of each device that has let this much of its planned time pass with no reading. */
export function silentDevices(plans: DevicePlan[], silenceMs: number, nowMs: number): DevicePlan[] {
  return [...groupBy(plans, ({ deviceId }) => deviceId).values()].flatMap((own) => {
    const planned = unionOf(own.flatMap(periodsOf));
    const [{ lastSeenAtMs, lastProblem }] = own;
    // Between its plans no push makes a reading, so there a faultless push shows that it is back.
    const isBetweenPlans = !includesMoment(planned, nowMs) && lastProblem === null;
    const heardAtMs = Math.max(
      ...own.map(({ lastReadingAtMs }) => lastReadingAtMs ?? 0),
      isBetweenPlans ? (lastSeenAtMs ?? 0) : 0,
    );
    const missed = overlapOf(planned, [{ startsAtMs: heardAtMs, endsAtMs: nowMs }]);
    return lengthMsOf(missed) >= silenceMs ? own[0] : [];
  });
}
