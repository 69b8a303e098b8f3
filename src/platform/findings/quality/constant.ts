// A run of one value is flagged. It is left out only where no working sensor could have read it.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../core/time.js';
import { groupBy } from '../../../core/collections.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { medianOf, quantileOf } from '../../../statistics/quantiles.js';
import type { Finding } from './schemas.js';
import { extentOf, periodOf, type Series } from './series.js';

const MIN_READINGS = 10;
// A coarse sensor honestly rests on one value for a while, so a run must be most of the plan or long.
const MIN_MS_IF_MOST = 5 * MS_PER_MINUTE;
const LONG_MS = 3 * MS_PER_HOUR;
const MIN_SURE_READINGS = 24;
// A sound level meter shows its lowest level all through a quiet night, and that can be this high.
const HIGHEST_FLOOR_DB = 45;
// In µg/m³. Cheap sensors rest at their lowest value in air that is cleaner than this.
const CLEAN_AIR = 5;
const HIGHEST_DUST_FLOOR = 2;
const LONGEST_CLEAN_MS = 3 * MS_PER_DAY;
// Fog holds a hygrometer at its top for days.
const SATURATED_HUMIDITY = 99;
const MIN_MOVE_IN_STEPS = 10;
const NEAR_LIMIT_SHARE = 0.1;
const MIN_NEIGHBOURS = 2;

export interface Surroundings {
  quantity: string;
  isDecibels: boolean;
  /** The series of team-mates that were near. */
  neighbours: Series[];
  /** How long the sensor had held its first value in the plans before, and whether that was left out. */
  carried?: { durationMs: number; wasStuck: boolean };
}

export const isDust = (quantity: string): boolean => /^pm\d+$/.test(quantity);

export function surroundingsAlone({
  sensor,
  unit,
}: {
  sensor: string;
  unit: string | null;
}): Surroundings {
  const isDecibels = averagingFor(unit, sensor) === 'energy';
  return { quantity: quantityOf(sensor), isDecibels, neighbours: [] };
}

interface Run {
  start: number;
  readings: Series;
}

const durationMsOf = (series: Series): number => series.at(-1)!.timeMs - series[0].timeMs;

function runsIn(series: Series): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < series.length; start = end++) {
    while (end < series.length && series[end].value === series[start].value) end++;
    const count = end - start;
    const leastMs = 2 * count > series.length ? MIN_MS_IF_MOST : MS_PER_HOUR;
    if (count >= MIN_READINGS && series[end - 1].timeMs - series[start].timeMs >= leastMs)
      runs.push({ start, readings: series.slice(start, end) });
  }
  return runs;
}

/** What each neighbour read during the run, as rising medians of its hours. */
function neighbourHoursOf(run: Series, neighbours: Series[]): Float64Array[] {
  const [fromMs, throughMs] = [run[0].timeMs, run.at(-1)!.timeMs];
  return neighbours
    .map((series) => {
      const during = series.filter(({ timeMs }) => timeMs >= fromMs && timeMs <= throughMs);
      const hours = groupBy(during, ({ timeMs }) => Math.floor(timeMs / MS_PER_HOUR));
      return Float64Array.from(hours.values(), (hour) =>
        medianOf(hour.map(({ value }) => value)),
      ).sort();
    })
    .filter((hours) => hours.length >= durationMsOf(run) / MS_PER_HOUR / 2);
}

/** How the plan's readings outside its runs behave. */
interface Habit {
  /** The smallest change that the sensor showed. */
  step: number;
  low: number;
  high: number;
  /** Whether most of its readings differ from the one before, over a range of many steps. */
  isLively: boolean;
}

function habitOf(series: Series, runs: Run[]): Habit {
  const isInRun = new Uint8Array(series.length);
  for (const { start, readings } of runs) isInRun.fill(1, start, start + readings.length);
  const rest = series.filter((_, index) => !isInRun[index]);
  let [step, low, high, changeCount] = [Infinity, Infinity, -Infinity, 0];
  rest.forEach(({ value }, index) => {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    if (index === 0 || value === rest[index - 1].value) return;
    step = Math.min(step, Math.abs(value - rest[index - 1].value));
    changeCount++;
  });
  const isLively =
    changeCount >= Math.max(MIN_SURE_READINGS, rest.length / 2) &&
    high - low >= MIN_MOVE_IN_STEPS * step;
  return { step, low, high, isLively };
}

/** Whether the value is an end of the sensor's range, which the readings came up to gradually. */
function restsAtLimit({ start, readings }: Run, series: Series, { low, high }: Habit): boolean {
  const { value } = readings[0];
  const beside = series[start - 1] ?? series[start + readings.length];
  const isExtreme = value <= low || value >= high;
  return isExtreme && Math.abs(beside.value - value) <= NEAR_LIMIT_SHARE * (high - low);
}

/** `real` is for a run that its neighbours or its own readings bear out, which needs no flag. */
type Verdict = 'stuck' | 'unsure' | 'real';

const stuckIf = (isSure: boolean): Verdict => (isSure ? 'stuck' : 'unsure');

function judge(run: Run, series: Series, habit: Habit, around: Surroundings): Verdict {
  const { readings } = run;
  const [{ value }, durationMs] = [readings[0], durationMsOf(readings)];
  const carried = run.start === 0 ? around.carried : undefined;
  if (carried?.wasStuck) return 'stuck';
  const isAmple = readings.length >= MIN_SURE_READINGS;
  if (around.isDecibels)
    return stuckIf(
      isAmple && durationMs >= MS_PER_HOUR && (value > HIGHEST_FLOOR_DB || value === 0),
    );
  if (durationMs < LONG_MS) return 'unsure';

  const neighbours = neighbourHoursOf(readings, around.neighbours);
  const mostNeighbours = (test: (hours: Float64Array) => boolean): boolean =>
    neighbours.length >= MIN_NEIGHBOURS && 2 * neighbours.filter(test).length > neighbours.length;
  if (isDust(around.quantity) && value <= HIGHEST_DUST_FLOOR) {
    const isClean = (hours: Float64Array): boolean => quantileOf(hours, 0.5) < value + CLEAN_AIR;
    if (isAmple && durationMs + (carried?.durationMs ?? 0) >= LONGEST_CLEAN_MS) return 'stuck';
    if (mostNeighbours(isClean)) return value === 0 || habit.high > habit.low ? 'real' : 'unsure';
    // One that falls to its floor and comes up again may just stand in cleaner air than they do.
    const hasComeBack = habit.isLively && run.start + readings.length < series.length;
    if (hasComeBack && restsAtLimit(run, series, habit) && durationMs < MS_PER_DAY) return 'real';
    return stuckIf(isAmple && mostNeighbours((hours) => !isClean(hours)));
  }
  if (!isAmple) return 'unsure';
  // A count of particles never holds still, unless there are next to none.
  if (isDust(around.quantity) && !Number.isInteger(value)) return 'stuck';
  const step = Number.isInteger(value) ? 1 : 0.5;
  const stepsMoved = (hours: Float64Array): number =>
    (quantileOf(hours, 0.9) - quantileOf(hours, 0.1)) / step;
  // No rain, no wind and no light are all real.
  const isAtRest = value === 0 || (around.quantity === 'humidity' && value >= SATURATED_HUMIDITY);
  if (!isAtRest && habit.isLively) return stuckIf(!restsAtLimit(run, series, habit));
  if (!isAtRest && mostNeighbours((hours) => stepsMoved(hours) >= MIN_MOVE_IN_STEPS / 2))
    return 'stuck';
  return habit.high > habit.low && mostNeighbours((hours) => stepsMoved(hours) <= 1)
    ? 'real'
    : 'unsure';
}

const ALONE: Surroundings = { quantity: '', isDecibels: false, neighbours: [] };

export function flagConstant(series: Series, around = ALONE): Finding | undefined {
  const runs = runsIn(series);
  if (runs.length === 0) return undefined;
  const habit = habitOf(series, runs);
  const byVerdict = groupBy(runs, (run) => judge(run, series, habit, around));
  const stuck = byVerdict.get('stuck') ?? [];
  const notable = (byVerdict.get('unsure') ?? []).filter(
    ({ readings }) => 2 * readings.length > series.length || durationMsOf(readings) >= LONG_MS,
  );
  const [longest] = (stuck.length > 0 ? stuck : notable)
    .map(({ readings }) => readings)
    .sort((one, other) => other.length - one.length);
  if (!longest) return undefined;
  const { value } = longest[0];
  const others = stuck.length > 1 ? ` It stuck ${stuck.length} times in all.` : '';
  const about = stuck.length > 0 ? stuck.flatMap(({ readings }) => readings) : longest;
  return {
    kind: 'constant',
    detail: `${longest.length} readings in a row, of ${series.length}, have the value ${value}.${others}`,
    evidence: { ...extentOf(about), value },
    stretches: stuck.map(({ readings }) => periodOf(readings)),
  };
}
