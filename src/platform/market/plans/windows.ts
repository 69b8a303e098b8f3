// Where one plan can lie in time. Pure.
import {
  lengthMsOf,
  overlapOf,
  partFrom,
  type Period,
  periodFrom,
  type Periods,
  secondsOf,
  spanOf,
  unionOf,
} from '../../../core/periods.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { SensingWindow } from '../rounds/record.js';

export interface Need {
  plannedSeconds: number;
  /** The task's hours in which the worker is free. The plan fits in them. */
  room: Periods;
}

export interface Placement {
  /** The first moment at which she can begin. */
  opensAtMs: number;
  /** A staggered plan's own. Any other has the round's. */
  window?: Period;
  /** Limits its readings to a part of its task's hours. */
  periods?: Periods;
  /** The part of her availability that no other plan of hers may have. */
  booked?: Periods;
  /** How much of a staggered plan's time lies in the night. */
  nightSeconds?: number;
}

/** A quarter longer than the plan, so that a late start or a break costs no pay. */
export function staggeredSeconds(plannedSeconds: number): number {
  return Math.ceil(plannedSeconds * 1.25);
}

/** From `wishedMs`, or as much earlier as fits. A plan is split only where its period is too short. */
export function placeFrom(
  { room, plannedSeconds }: Need,
  wishedMs: number,
  lengthMs: number,
): Period[] {
  const period = periodFrom(room, wishedMs) ?? room[room.length - 1];
  return partFrom(secondsOf([period]) >= plannedSeconds ? [period] : room, wishedMs, lengthMs);
}

/** Only an offer that gives its availability has time to book: a box can serve two plans at once. */
export type Booking = Need & { hasAvailability: boolean };

export function staggeredPlacement(need: Booking, periods: Periods, nights: Periods): Placement {
  const nightShare = lengthMsOf(overlapOf(periods, nights)) / lengthMsOf(periods);
  return {
    opensAtMs: periods[0].startsAtMs,
    window: spanOf(periods),
    periods,
    booked: need.hasAvailability ? periods : undefined,
    nightSeconds: Math.round(need.plannedSeconds * nightShare),
  };
}

/**
 * For a task that is not staggered. She may sense at any time that she and the task share, and in
 * whatever is added to the round later. The earliest of that time is booked, so that she can always
 * deliver by starting at once.
 */
export function plainPlacement(need: Booking, { sensingEndsAtMs }: SensingWindow): Placement {
  const { room, plannedSeconds, hasAvailability } = need;
  const opensAtMs = room[0].startsAtMs;
  if (!hasAvailability) return { opensAtMs };
  const addedLater = { startsAtMs: sensingEndsAtMs, endsAtMs: Number.MAX_SAFE_INTEGER };
  return {
    opensAtMs,
    periods: unionOf([...room, addedLater]),
    booked: partFrom(room, 0, plannedSeconds * MS_PER_SECOND),
  };
}
