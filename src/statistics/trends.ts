// Holds an instrument against its neighbours over days. Weather and traffic move them all, so what
// is left after taking away their median is the instrument's own doing: that gap should stay where
// it is from day to day, and the instrument's hours should rise and fall with theirs.
import { groupBy, sumOf } from '../core/collections.js';

// With three, the median still holds when one of them is faulty.
export const MIN_NEIGHBOURS = 3;
const MIN_HOURS_IN_DAY = 6;
const MIN_DAYS = 10;
const MIN_DAYS_ON_EACH_SIDE = 3;
// A change must stand this far out from the gap's scatter between days.
const CHANGE_IN_SPREADS = 5;
// Makes the median absolute deviation of normal values their standard deviation.
const SPREAD_PER_DEVIATION = 1.4826;
const WEEK_HOURS = 168;
const MIN_HOURS_IN_WEEK = 72;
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
}

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The neighbours' median, in each of the instrument's hours in which enough of them sensed. */
export function referenceFor(own: Hourly, neighbours: Hourly[]): Hourly {
  const reference: Hourly = new Map();
  for (const hour of [...own.keys()].sort((a, b) => a - b)) {
    const values = neighbours.flatMap((neighbour) => neighbour.get(hour) ?? []);
    if (values.length >= MIN_NEIGHBOURS) reference.set(hour, median(values));
  }
  return reference;
}

export function spreadOf(values: number[]): number {
  const middle = median(values);
  return SPREAD_PER_DEVIATION * median(values.map((value) => Math.abs(value - middle)));
}

/** A day's gap is a median, so that a smoky or loud evening does not move it. */
function dailyGaps(own: Hourly, reference: Hourly): Day[] {
  return [...groupBy(reference.keys(), (hour) => Math.floor(hour / 24))]
    .filter(([, hours]) => hours.length >= MIN_HOURS_IN_DAY)
    .map(([day, hours]) => ({
      day,
      gap: median(hours.map((hour) => own.get(hour)! - reference.get(hour)!)),
    }));
}

/** The gap that a story of the fault gives for each day, and the day on which the fault began. */
type Story = Pick<Change, 'kind'> & { fromDay: number; fitted: number[] };

function shiftAt(days: Day[], split: number): Story {
  const gaps = days.map(({ gap }) => gap);
  const [before, after] = [median(gaps.slice(0, split)), median(gaps.slice(split))];
  const fitted = days.map((_, index) => (index < split ? before : after));
  return { kind: 'level_shift', fromDay: days[split].day, fitted };
}

/** Level up to that day, and then a straight line, by least squares. */
function driftFrom(days: Day[], split: number): Story {
  const fromDay = days[split].day;
  const points = days.map(({ day, gap }) => ({ age: Math.max(0, day - fromDay), gap }));
  const meanAge = sumOf(points, ({ age }) => age) / points.length;
  const meanGap = sumOf(points, ({ gap }) => gap) / points.length;
  const slope =
    sumOf(points, ({ age, gap }) => (age - meanAge) * gap) /
    sumOf(points, ({ age }) => (age - meanAge) ** 2);
  return {
    kind: 'drift',
    fromDay,
    fitted: points.map(({ age }) => meanGap + slope * (age - meanAge)),
  };
}

/** Takes the story that fits best, and tells it if its change is both large and clear. */
export function findChange(
  own: Hourly,
  reference: Hourly,
  leastChange: number,
): Change | undefined {
  const days = dailyGaps(own, reference);
  if (days.length < MIN_DAYS) return undefined;
  const stories: Story[] = [];
  for (let split = 0; split <= days.length - MIN_DAYS_ON_EACH_SIDE; split++) {
    if (split >= MIN_DAYS_ON_EACH_SIDE) stories.push(shiftAt(days, split));
    if (split <= days.length - MIN_DAYS) stories.push(driftFrom(days, split));
  }
  const [{ kind, fromDay, fitted, meanMiss }] = stories
    .map((story) => ({
      ...story,
      meanMiss:
        sumOf([...days.keys()], (at) => Math.abs(days[at].gap - story.fitted[at])) / days.length,
    }))
    .sort((one, other) => one.meanMiss - other.meanMiss);
  const [before, after] = [fitted[0], fitted.at(-1)!];
  if (!(Math.abs(after - before) >= Math.max(leastChange, CHANGE_IN_SPREADS * meanMiss)))
    return undefined;
  return { kind, before, after, fromHour: 24 * fromDay, untilHour: 24 * (days.at(-1)!.day + 1) };
}

/** Undefined with too few hours in the week, or where either holds still. */
function correlationIn(own: Hourly, reference: Hourly, untilHour: number): number | undefined {
  const pairs = [...reference]
    .filter(([hour]) => hour >= untilHour - WEEK_HOURS && hour < untilHour)
    .map(([hour, theirs]) => [own.get(hour)!, theirs]);
  if (pairs.length < MIN_HOURS_IN_WEEK || pairs.every(([value]) => value === pairs[0][0]))
    return undefined;
  const means = [0, 1].map((side) => sumOf(pairs, (pair) => pair[side]) / pairs.length);
  const moment = (one: number, other: number): number =>
    sumOf(pairs, (pair) => (pair[one] - means[one]) * (pair[other] - means[other]));
  const correlation = moment(0, 1) / Math.sqrt(moment(0, 0) * moment(1, 1));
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
    if (theirs.length < MIN_NEIGHBOURS || median(theirs) < AGREEING_FROM) break;
    correlations.push(correlation);
  }
  if (correlations.length === 0) return undefined;
  const fromHour = Math.max(hours[0], untilHour - WEEK_HOURS * correlations.length);
  return { fromHour, untilHour, correlation: median(correlations) };
}
