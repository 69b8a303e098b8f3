// Holds an instrument against its neighbours over days. Weather and traffic move them all, so what
// is left after taking away their median is the instrument's own doing: that gap should stay where
// it is from day to day, and the instrument's hours should rise and fall with theirs.
import { groupBy } from '../core/collections.js';
import { meanOf } from './mean.js';
import { medianOf } from './quantiles.js';

// With three, the median still holds when one of them is faulty.
export const MIN_NEIGHBOURS = 3;
const MIN_HOURS_IN_DAY = 6;
const MIN_DAYS = 14;
const MIN_DAYS_OF_DRIFT = 10;
const MIN_DAYS_ON_EACH_SIDE = 3;
// A change must stand this far out from the gap's scatter between days.
const CHANGE_IN_MISSES = 4;
// Makes the median absolute deviation of normal values their standard deviation.
const SPREAD_PER_DEVIATION = 1.4826;
const WEEK_HOURS = 168;
const MIN_HOURS_IN_WEEK = 72;
// In a few days of steady weather, local smoke can be all that an honest sensor follows.
const MIN_SPAN_HOURS = 0.75 * WEEK_HOURS;
const UNRELATED_BELOW = 0.2;
const AGREEING_FROM = 0.7;

/** Values by the hour's number since 1970, on a scale where a fault adds to them. */
export type Hourly = Map<number, number>;

/** Hours, from the first up to but not at the last. */
export interface HourRange {
  fromHour: number;
  untilHour: number;
}

export interface Change extends HourRange {
  kind: 'drift' | 'level_shift';
  /** Its gap to the neighbours. */
  before: number;
  after: number;
}

interface Day {
  day: number;
  gap: number;
  /** What the neighbours read. */
  level: number;
}

/** The neighbours' median, in each of the instrument's hours in which enough of them sensed. */
export function referenceFor(own: Hourly, neighbours: Hourly[]): Hourly {
  const reference: Hourly = new Map();
  for (const hour of [...own.keys()].sort((a, b) => a - b)) {
    const values = neighbours.flatMap((neighbour) => neighbour.get(hour) ?? []);
    if (values.length >= MIN_NEIGHBOURS) reference.set(hour, medianOf(values));
  }
  return reference;
}

export function spreadOf(values: number[]): number {
  const middle = medianOf(values);
  return SPREAD_PER_DEVIATION * medianOf(values.map((value) => Math.abs(value - middle)));
}

/**
 * A day's gap is a median, so that a smoky or loud evening does not move it. That holds only if the
 * evening is not all that can be compared, so half of the instrument's hours on that day must be.
 */
function dailyGaps(own: Hourly, reference: Hourly): Day[] {
  const dayOf = (hour: number): number => Math.floor(hour / 24);
  const ownHours = groupBy(own.keys(), dayOf);
  return [...groupBy(reference.keys(), dayOf)]
    .filter(
      ([day, { length }]) => length >= Math.max(MIN_HOURS_IN_DAY, ownHours.get(day)!.length / 2),
    )
    .map(([day, hours]) => ({
      day,
      gap: medianOf(hours.map((hour) => own.get(hour)! - reference.get(hour)!)),
      level: medianOf(hours.map((hour) => reference.get(hour)!)),
    }));
}

function centred(values: number[]): number[] {
  const mean = meanOf(values);
  return values.map((value) => value - mean);
}

const dot = (one: number[], other: number[]): number =>
  one.reduce((sum, value, at) => sum + value * other[at], 0);

/** What is left of centred values once their line on `by` is taken away. */
function residuals(values: number[], by: number[]): number[] {
  const slope = dot(values, by) / dot(by, by) || 0;
  return values.map((value, at) => value - slope * by[at]);
}

/** A way in which a fault may have come about: how far it had come on each day, from 0 to 1. */
type Course = Pick<Change, 'kind'> & { fromDay: number; progress: number[] };

function* coursesOver(days: Day[]): Generator<Course> {
  const lastDay = days.at(-1)!.day;
  for (const [split, { day: fromDay }] of days.entries()) {
    if (Math.min(split, days.length - split) >= MIN_DAYS_ON_EACH_SIDE)
      yield {
        kind: 'level_shift',
        fromDay,
        progress: days.map(({ day }) => Number(day >= fromDay)),
      };
    if (days.length - split < MIN_DAYS_OF_DRIFT) continue;
    const progress = days.map(({ day }) => Math.max(0, day - fromDay) / (lastDay - fromDay));
    yield { kind: 'drift', fromDay, progress };
  }
}

/**
 * Takes the course that fits best, and tells it if its change is both large and clear. A sound
 * sensor's gap also follows how high the readings are, so a dusty week after a clean one would pass
 * for a fault. Each course is therefore fitted by least squares beside the neighbours' level.
 */
export function findChange(
  own: Hourly,
  reference: Hourly,
  leastChange: number,
): Change | undefined {
  const days = dailyGaps(own, reference);
  if (days.length < MIN_DAYS) return undefined;
  const levels = centred(days.map(({ level }) => level));
  const gaps = residuals(centred(days.map(({ gap }) => gap)), levels);
  const [best] = Array.from(coursesOver(days), (course) => {
    const whole = centred(course.progress);
    const unexplained = residuals(whole, levels);
    const misses = residuals(gaps, unexplained);
    const size = dot(gaps, unexplained) / dot(unexplained, unexplained);
    // The more a course runs with the level, the less the data can tell the two apart.
    const doubt = Math.sqrt(dot(whole, whole) / dot(unexplained, unexplained));
    return { ...course, size, doubt, meanMiss: meanOf(misses.map(Math.abs)) };
  }).sort((one, other) => one.meanMiss - other.meanMiss);
  const { kind, fromDay, progress, size, doubt, meanMiss } = best;
  if (!(Math.abs(size) >= Math.max(leastChange, CHANGE_IN_MISSES * meanMiss * doubt)))
    return undefined;
  const before = meanOf(days.map(({ gap }) => gap)) - size * meanOf(progress);
  const hours = { fromHour: 24 * fromDay, untilHour: 24 * (days.at(-1)!.day + 1) };
  return { kind, before, after: before + size, ...hours };
}

/** Undefined with too little of the week, or where either holds still. */
function correlationIn(own: Hourly, reference: Hourly, untilHour: number): number | undefined {
  const hours = [...reference.keys()].filter(
    (hour) => hour >= untilHour - WEEK_HOURS && hour < untilHour,
  );
  if (hours.length < MIN_HOURS_IN_WEEK || hours.at(-1)! + 1 - hours[0] < MIN_SPAN_HOURS)
    return undefined;
  const pairs = hours.map((hour) => [own.get(hour)!, reference.get(hour)!]);
  if (pairs.every(([value]) => value === pairs[0][0])) return undefined;
  const [hers, theirs] = [0, 1].map((side) => centred(pairs.map((pair) => pair[side])));
  const correlation = dot(hers, theirs) / Math.sqrt(dot(hers, hers) * dot(theirs, theirs));
  return Number.isFinite(correlation) ? correlation : undefined;
}

export interface Compared {
  own: Hourly;
  reference: Hourly;
}

/** Its last weeks in which it followed nothing, while its neighbours did follow theirs. */
export function findUnrelated(
  { own, reference }: Compared,
  neighbours: Compared[],
): (HourRange & { correlation: number }) | undefined {
  const hours = [...reference.keys()];
  const untilHour = (hours.at(-1) ?? 0) + 1;
  const correlations: number[] = [];
  for (let end = untilHour; ; end -= WEEK_HOURS) {
    const correlation = correlationIn(own, reference, end);
    if (correlation === undefined || correlation >= UNRELATED_BELOW) break;
    const theirs = neighbours.flatMap((one) => correlationIn(one.own, one.reference, end) ?? []);
    if (theirs.length < MIN_NEIGHBOURS || medianOf(theirs) < AGREEING_FROM) break;
    correlations.push(correlation);
  }
  if (correlations.length === 0) return undefined;
  const fromHour = Math.max(hours[0], untilHour - WEEK_HOURS * correlations.length);
  return { fromHour, untilHour, correlation: medianOf(correlations) };
}
