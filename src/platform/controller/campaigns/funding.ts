// Gives a day's shifts their budgets, out of the day's money. Pure.
import { groupBy, sumOf } from '../../../core/collections.js';
import { lengthMsOf } from '../../../core/periods.js';
import { MS_PER_HOUR, SECONDS_PER_HOUR } from '../../../core/time.js';
import { inTurn, neediestPart, type Shift } from './rotation.js';

export interface PricedShift extends Shift {
  /** For one person. It differs from what the clocks show on the day on which they change. */
  seconds: number;
  rateCentsPerHour: number;
}

export function costOf({ seconds, headcount, rateCentsPerHour }: PricedShift): number {
  return Math.ceil((seconds * headcount * rateCentsPerHour) / SECONDS_PER_HOUR);
}

/** The most of a shift that the money pays for: fewer people, or else one for a shorter time. */
function affordablePart(shift: PricedShift, mostCents: number): PricedShift {
  const affordableCount = Math.floor(mostCents / costOf({ ...shift, headcount: 1 }));
  if (affordableCount > 0) return { ...shift, headcount: affordableCount };
  const periods = neediestPart(
    shift,
    Math.floor((mostCents / shift.rateCentsPerHour) * MS_PER_HOUR),
  );
  const seconds = (lengthMsOf(periods) / MS_PER_HOUR) * SECONDS_PER_HOUR;
  return { ...shift, periods, seconds, headcount: 1 };
}

/** For each shift that gets money, the part that does. If it is short, shifts take turns. */
export function fund(
  shifts: PricedShift[],
  allowanceCents: number,
  shortestSeconds: number,
): Map<PricedShift, PricedShift> {
  if (sumOf(shifts, costOf) <= allowanceCents)
    return new Map(shifts.map((shift) => [shift, shift]));
  const funded = new Map<PricedShift, PricedShift>();
  let leftCents = allowanceCents;
  for (const { shift, headcount } of inTurn([...groupBy(shifts, ({ place }) => place).values()])) {
    const before = funded.get(shift) ?? { ...shift, headcount: 0 };
    const after = { ...shift, headcount: before.headcount + headcount };
    leftCents += costOf(before);
    if (costOf(after) > leftCents) {
      const part = affordablePart(shift, leftCents);
      const isPlan = part.seconds >= shortestSeconds && costOf(part) <= leftCents;
      if (isPlan && part.headcount > before.headcount) funded.set(shift, part);
      break;
    }
    funded.set(shift, after);
    leftCents -= costOf(after);
  }
  return funded;
}
