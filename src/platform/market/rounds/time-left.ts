// The part of a round's window that can still be planned. Pure.
import { DateTime } from 'luxon';
import { overlapOf, type Period, type Periods, secondsOf } from '../../../core/periods.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { SensingWindow } from './record.js';
import type { Round } from './store.js';
import { periodsIn } from './weekly.js';

/** The next whole second, counted from the start of the window. */
export function nextSecondOf({ sensingStartsAtMs }: SensingWindow, timeMs: number): number {
  const seconds = Math.max(0, Math.ceil((timeMs - sensingStartsAtMs) / MS_PER_SECOND));
  return sensingStartsAtMs + seconds * MS_PER_SECOND;
}

/** A round that is solved after its window is a replay, which has the whole window. */
export function timeLeftOf(round: Round, nowMs: number): Period {
  const { sensingStartsAtMs, sensingEndsAtMs: endsAtMs } = round;
  if ((round.solvedAtMs ?? nowMs) >= endsAtMs) return { startsAtMs: sensingStartsAtMs, endsAtMs };
  return { startsAtMs: Math.min(nextSecondOf(round, nowMs), endsAtMs), endsAtMs };
}

export function shortestPlanSeconds(round: Round): number {
  return Math.max(1, round.minPlanSeconds);
}

/** Whether the round is under way, and no plan fits in what is left of some hours of it. */
export function isTooLate(round: Round, timeLeft: Period, hoursLeft: Periods): boolean {
  const isUnderWay = timeLeft.startsAtMs > round.sensingStartsAtMs;
  return isUnderWay && secondsOf(hoursLeft) < shortestPlanSeconds(round);
}

/** Whether the time that is left has room for a plan, but these times of the week in it have none. */
export function missesWindow(round: Round, timeLeft: Period, weekly: string | null): boolean {
  const shortestSeconds = shortestPlanSeconds(round);
  if (weekly === null || secondsOf([timeLeft]) < shortestSeconds) return false;
  return secondsOf(overlapOf(periodsIn(round, weekly), [timeLeft])) < shortestSeconds;
}

/** For a message to someone whose times miss the window. Such a round has a timezone. */
export function timeLeftText(round: Round, { startsAtMs, endsAtMs }: Period): string {
  const [from, until] = [startsAtMs, endsAtMs].map((timeMs) =>
    DateTime.fromMillis(timeMs, { zone: round.timezone!, locale: 'en' }).toFormat(
      'ccc d LLL HH:mm',
    ),
  );
  return `from ${from} to ${until} (${round.timezone})`;
}
