// From the shares of one item to its figures. Pure.
import { groupBy } from '../../../core/collections.js';
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';
import type { Hour } from './calendar.js';
import { type DayParts, PENALTIES_DB } from './day-parts.js';
import type { Item, Question } from './schemas.js';
import { type HourShares, type Rows, SHARE, type SharingPlan } from './shares.js';

// The EU's rule for air quality: a day needs 75% of its hours.
const HOURS_IN_VALID_DAY = 18;

export type Figures = Omit<Item, 'seriesId' | 'title' | 'cell' | 'instrumentId' | 'startsAt'>;

export interface FigureTerms {
  shares: HourShares;
  averaging: Averaging;
  dayParts: DayParts;
  question: Partial<Pick<Question, 'threshold' | 'values'>>;
}

/** The mean of some hourly means, and what is behind it. */
export interface Level {
  mean: number;
  hourCount: number;
  count: number;
}

/** Decibels have a level for day, evening and night. For anything else, the day is one part. */
export function partsOfDay(rows: Rows, { shares, averaging, dayParts }: FigureTerms): Rows[] {
  if (averaging !== 'energy') return [rows];
  const parts = dayParts.hourCounts.map((): Rows => []);
  for (const row of rows) parts[dayParts.partAt[shares.hourOf(row).clockHour]].push(row);
  return parts;
}

/** Null where there are no shares. */
export function levelOf(rows: Rows, { shares, averaging }: FigureTerms): Level | null {
  if (rows.length === 0) return null;
  const hours = new Map<Hour, Mean>();
  let count = 0;
  for (const row of rows) {
    const hour = shares.hourOf(row);
    let hourly = hours.get(hour);
    if (!hourly) hours.set(hour, (hourly = newMean(averaging)));
    hourly.add(shares.get(row, SHARE.mean), shares.get(row, SHARE.slotCount));
    count += shares.get(row, SHARE.count);
  }
  const mean = newMean(averaging);
  for (const hourly of hours.values()) mean.add(hourly.value);
  return { mean: mean.value, hourCount: hours.size, count };
}

export function contributorCountOf(rows: Rows, shares: HourShares): number {
  const workerIds = new Set<string>();
  let lastPlan: SharingPlan | undefined;
  for (const row of rows) {
    const plan = shares.planOf(row);
    if (plan !== lastPlan) workerIds.add(plan.workerId);
    lastPlan = plan;
  }
  return workerIds.size;
}

/** The figures that follow from the levels of the day's parts, of which one at least is known. */
export function joinLevels(
  levels: (Level | null)[],
  { averaging, dayParts }: FigureTerms,
): Level & Pick<Figures, 'lday' | 'levening' | 'lnight' | 'lden'> {
  if (averaging !== 'energy') return levels[0]!;
  const [all, weighted] = [newMean(averaging), newMean(averaging)];
  let count = 0;
  for (const [index, level] of levels.entries()) {
    if (!level) continue;
    all.add(level.mean, level.hourCount);
    weighted.add(level.mean + PENALTIES_DB[index], dayParts.hourCounts[index]);
    count += level.count;
  }
  const [lday, levening, lnight] = levels.map((level) => level?.mean ?? null);
  const lden = levels.includes(null) ? null : weighted.value;
  return { count, mean: all.value, hourCount: all.count, lday, levening, lnight, lden };
}

/** Nothing where the question has no threshold. `mayCount` can leave a day's shares out. */
export function dayCountsOf(
  rows: Rows,
  terms: FigureTerms,
  mayCount: (day: Rows) => boolean = () => true,
): Pick<Figures, 'daysAbove' | 'validDays'> {
  const { threshold } = terms.question;
  if (threshold === undefined) return {};
  const levels = [...groupBy(rows, (row) => terms.shares.hourOf(row).day).values()]
    .filter((day) => day.length >= HOURS_IN_VALID_DAY && mayCount(day))
    .map((day) => levelOf(day, terms)!)
    .filter(({ hourCount }) => hourCount >= HOURS_IN_VALID_DAY);
  return {
    daysAbove: levels.filter(({ mean }) => mean > threshold).length,
    validDays: levels.length,
  };
}

export function exactFiguresOf(rows: Rows, terms: FigureTerms): Figures {
  const { shares } = terms;
  let [min, max] = [Infinity, -Infinity];
  for (const row of rows) {
    min = Math.min(min, shares.get(row, SHARE.min));
    max = Math.max(max, shares.get(row, SHARE.max));
  }
  const levels = partsOfDay(rows, terms).map((part) => levelOf(part, terms));
  const { count, mean, hourCount, ...noiseLevels } = joinLevels(levels, terms);
  return {
    count,
    mean,
    min,
    max,
    hourCount,
    contributorCount: contributorCountOf(rows, shares),
    ...noiseLevels,
    ...dayCountsOf(rows, terms),
  };
}
