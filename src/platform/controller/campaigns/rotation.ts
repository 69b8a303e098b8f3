// Which shifts a short budget funds, so that each place gets a fair sample in time. Pure.
import { fromJsonColumn, sumOf } from '../../../core/collections.js';
import { lengthMsOf, overlapOf, partOf, type Periods } from '../../../core/periods.js';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../core/time.js';
import type { Place } from './store.js';

// A place that wants many at once gets them in this many turns, so that the others get theirs too.
const TURNS_PER_SHIFT = 8;

/** The hours that were planned at a place, each as a share of those who are wanted at once. */
export interface Sample {
  byHour: number[];
  byWeekday: number[];
}

export interface Shift {
  place: Place;
  /** As the clocks show them. */
  periods: Periods;
  /** How many sense at once. */
  headcount: number;
}

export function sampleOf(place: Place): Sample {
  const zeros = (length: number): number[] => Array<number>(length).fill(0);
  return fromJsonColumn<Sample>(place.sample) ?? { byHour: zeros(24), byWeekday: zeros(7) };
}

const weekdayOf = (periods: Periods): number => new Date(periods[0].startsAtMs).getUTCDay();

/** For each hour of the day, the share of it that lies in the periods. */
function hourSharesOf(periods: Periods): number[] {
  const midnightMs = periods[0].startsAtMs - (periods[0].startsAtMs % MS_PER_DAY);
  return Array.from({ length: 24 }, (_, hour) => {
    const startsAtMs = midnightMs + hour * MS_PER_HOUR;
    const within = overlapOf(periods, [{ startsAtMs, endsAtMs: startsAtMs + MS_PER_HOUR }]);
    return lengthMsOf(within) / MS_PER_HOUR;
  });
}

export function addToSample(sample: Sample, periods: Periods, weight: number): void {
  hourSharesOf(periods).forEach((share, hour) => (sample.byHour[hour] += share * weight));
  sample.byWeekday[weekdayOf(periods)] += (lengthMsOf(periods) / MS_PER_HOUR) * weight;
}

function meanAt(byHour: number[], periods: Periods): number {
  const shares = hourSharesOf(periods);
  return sumOf([...shares.keys()], (hour) => shares[hour] * byHour[hour]) / sumOf(shares, Number);
}

function leastBy<Item>(items: Item[], keyOf: (item: Item) => number): Item {
  const keys = items.map(keyOf);
  return items[keys.indexOf(Math.min(...keys))];
}

/**
 * The shifts in the order in which they deserve money. The place that has had least goes first, with
 * its hours on this weekday counted twice. It takes the shift whose hours it has had least of.
 */
export function* inTurn<Whole extends Shift>(
  shiftsByPlace: Whole[][],
): Generator<{ shift: Whole; headcount: number }> {
  const today = Array<number>(24).fill(0);
  let queues = shiftsByPlace.map((shifts) => ({
    sample: sampleOf(shifts[0].place),
    left: new Map(shifts.map((shift) => [shift, shift.headcount])),
  }));
  while (queues.length > 0) {
    const weekday = weekdayOf(shiftsByPlace[0][0].periods);
    const { sample, left } = leastBy(
      queues,
      (queue) => sumOf(queue.sample.byHour, Number) + queue.sample.byWeekday[weekday],
    );
    // Where a place has no preference, the day's shifts spread over its hours.
    const shift = leastBy(
      [...left.keys()],
      ({ periods }) => meanAt(sample.byHour, periods) + meanAt(today, periods) / queues.length,
    );
    const headcount = Math.min(left.get(shift)!, Math.ceil(shift.headcount / TURNS_PER_SHIFT));
    yield { shift, headcount };
    const weight = headcount / shift.place.atOnce;
    addToSample(sample, shift.periods, weight);
    hourSharesOf(shift.periods).forEach((share, hour) => (today[hour] += share * weight));
    left.set(shift, left.get(shift)! - headcount);
    if (left.get(shift) === 0) left.delete(shift);
    if (left.size === 0) queues = queues.filter((queue) => queue.left !== left);
  }
}

/** The part of a shift, of at most that length, whose hours the place has had least of. */
export function neediestPart({ place, periods }: Shift, mostMs: number): Periods {
  const stepMs = 15 * MS_PER_MINUTE;
  const lengthMs = mostMs - (mostMs % (mostMs < stepMs ? MS_PER_MINUTE : stepMs));
  if (lengthMs === 0) return [];
  const partCount = 1 + Math.max(0, Math.floor((lengthMsOf(periods) - lengthMs) / stepMs));
  const parts = Array.from({ length: partCount }, (_, step) =>
    partOf(periods, step * stepMs, lengthMs),
  );
  const { byHour } = sampleOf(place);
  return leastBy(parts, (part) => meanAt(byHour, part));
}
