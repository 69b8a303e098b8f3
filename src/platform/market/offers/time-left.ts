// The part of a round's window that can still be planned. Pure.
import { overlapOf, type Period, type Periods, secondsOf } from '../../../core/periods.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { SensingWindow } from '../rounds/record.js';
import type { Round } from '../rounds/store.js';
import { periodsIn } from '../rounds/weekly.js';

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

/** Whether the time that is left has room for a plan, but her availability in it has none. */
export function missesWindow(round: Round, timeLeft: Period, availability: string | null): boolean {
  const shortestSeconds = shortestPlanSeconds(round);
  if (availability === null || secondsOf([timeLeft]) < shortestSeconds) return false;
  return secondsOf(overlapOf(periodsIn(round, availability), [timeLeft])) < shortestSeconds;
}
