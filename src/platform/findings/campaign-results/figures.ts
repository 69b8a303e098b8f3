// From a group's hourly means in one period to the figures of an item. Pure.
import { groupBy } from '../../../core/collections.js';
import { type Averaging, newMean } from '../../sensing/readings/means.js';
import type { Hour } from './calendar.js';
import type { HourTally } from './hours.js';
import type { Item } from './schemas.js';

// The EU's rule for air quality: a day needs 75% of its hours.
const HOURS_IN_VALID_DAY = 18;

// Annex I of Directive 2002/49/EC.
const DAY_PARTS = [
  { name: 'lday', fromHour: 7, hours: 12, penaltyDb: 0 },
  { name: 'levening', fromHour: 19, hours: 4, penaltyDb: 5 },
  { name: 'lnight', fromHour: 23, hours: 8, penaltyDb: 10 },
] as const;

export type HourlyMean = [Hour, HourTally];
export type Figures = Omit<Item, 'seriesId' | 'title' | 'cell' | 'startsAt'>;

export interface FigureTerms {
  averaging: Averaging;
  threshold: number | undefined;
  /** A part of the day with fewer has no level. */
  minContributors: number;
}

function meanOf(hours: HourlyMean[], averaging: Averaging): number {
  const mean = newMean(averaging);
  for (const [, tally] of hours) mean.add(tally.mean);
  return mean.value;
}

function contributorCountOf(hours: HourlyMean[]): number {
  const workerIds = new Set<string>();
  for (const [, tally] of hours) for (const id of tally.workerIds) workerIds.add(id);
  return workerIds.size;
}

function noiseLevelsOf(hours: HourlyMean[], minContributors: number): Partial<Figures> {
  const levels: Partial<Figures> = {};
  const wholeDay = newMean('energy');
  for (const part of DAY_PARTS) {
    const own = hours.filter(([hour]) => (hour.clockHour - part.fromHour + 24) % 24 < part.hours);
    const isShown =
      own.length > 0 && (minContributors <= 1 || contributorCountOf(own) >= minContributors);
    const level = (levels[part.name] = isShown ? meanOf(own, 'energy') : null);
    if (level !== null) wholeDay.add(level + part.penaltyDb, part.hours);
  }
  levels.lden = wholeDay.count === 24 ? wholeDay.value : null;
  return levels;
}

function daysOf(hours: HourlyMean[], averaging: Averaging, threshold: number): Partial<Figures> {
  const dailyMeans = [...groupBy(hours, ([hour]) => hour.day).values()]
    .filter((day) => day.length >= HOURS_IN_VALID_DAY)
    .map((day) => meanOf(day, averaging));
  return {
    daysAbove: dailyMeans.filter((mean) => mean > threshold).length,
    validDays: dailyMeans.length,
  };
}

export function figuresOf(hours: HourlyMean[], terms: FigureTerms): Figures {
  const { averaging, threshold, minContributors } = terms;
  let [count, min, max] = [0, Infinity, -Infinity];
  for (const [, tally] of hours) {
    count += tally.count;
    min = Math.min(min, tally.min);
    max = Math.max(max, tally.max);
  }
  return {
    count,
    mean: meanOf(hours, averaging),
    min,
    max,
    hourCount: hours.length,
    contributorCount: contributorCountOf(hours),
    ...(averaging === 'energy' && noiseLevelsOf(hours, minContributors)),
    ...(threshold !== undefined && daysOf(hours, averaging, threshold)),
  };
}
