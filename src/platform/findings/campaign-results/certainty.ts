// What a corrected item says of its own quality: its intervals, and how far it is corrected. Pure.
import { sumOf } from '../../../core/collections.js';
import { type Period, unionOf } from '../../../core/periods.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import { marginOf, type SensedHour } from '../../../statistics/intervals.js';
import type { FittedInstrument } from '../../sensing/instruments/fitted.js';
import { QUARTER_MS } from '../summaries/summariser.js';
import type { Hour } from './calendar.js';
import { type DayParts, PENALTIES_DB } from './day-parts.js';
import type { Figures, FigureTerms } from './figures.js';
import { type HourShares, type Rows, SHARE } from './shares.js';

// A newcomer who has met nobody yet does not unanchor a whole street.
const ANCHORED_SHARE = 0.9;

export interface CertaintyTerms extends FigureTerms {
  /** By the plan's `seq`. */
  instruments: Map<number, FittedInstrument>;
  /** How many hours of each part of the day could have been sensed in this period. */
  possibleHoursIn(periodStartsAtMs: number | null): number[];
}

type Certainty = Pick<
  Figures,
  'meanLow' | 'meanHigh' | 'ldenLow' | 'ldenHigh' | 'correctedShare' | 'anchored'
>;

/** An hour could have been sensed if it lies in one of the rounds' `windows`. */
export function countPossibleHours(
  windows: Period[],
  { hourAt }: HourShares,
  { partAt }: DayParts,
): Map<number | null, number[]> {
  const hours = new Set<Hour | null>();
  for (const { startsAtMs, endsAtMs } of unionOf(windows)) {
    for (let timeMs = startsAtMs; timeMs < endsAtMs + MS_PER_HOUR; timeMs += MS_PER_HOUR)
      hours.add(hourAt(Math.floor(Math.min(timeMs, endsAtMs - 1) / QUARTER_MS)));
  }
  const counts = new Map<number | null, number[]>();
  for (const hour of hours) {
    if (!hour) continue;
    if (!counts.has(hour.periodStartsAtMs)) counts.set(hour.periodStartsAtMs, [0, 0, 0]);
    counts.get(hour.periodStartsAtMs)![partAt[hour.clockHour]]++;
  }
  return counts;
}

/** Nothing for raw figures. The mean stands for the parts of the day that `isInMean` names. */
export function certaintyOf(
  rows: Rows,
  { mean, lden }: Pick<Figures, 'mean' | 'lden'>,
  terms: CertaintyTerms,
  isInMean: (part: number) => boolean = () => true,
): Certainty {
  const { shares, instruments, dayParts } = terms;
  if (terms.question.values === 'raw' || rows.length === 0) return {};
  const byHour = new Map<Hour, SensedHour & { dayPart: number }>();
  let [count, correctedCount, anchoredCount] = [0, 0, 0];
  for (const row of rows) {
    const [hour, instrument] = [shares.hourOf(row), instruments.get(shares.planOf(row).seq)];
    const part = {
      value: shares.get(row, SHARE.mean),
      slotCount: shares.get(row, SHARE.slotCount),
      uncertainty: instrument?.uncertainty ?? null,
    };
    if (!byHour.get(hour)?.parts.push(part)) {
      const [number, dayPart] = [hour.startsAtMs / MS_PER_HOUR, dayParts.partAt[hour.clockHour]];
      byHour.set(hour, { number, day: hour.day, dayPart, parts: [part] });
    }
    const readingCount = shares.get(row, SHARE.count);
    count += readingCount;
    if (instrument?.correction) correctedCount += readingCount;
    if (instrument?.anchored) anchoredCount += readingCount;
  }
  const hours = [...byHour.values()].sort((one, other) => one.number - other.number);
  const possible = terms.possibleHoursIn(shares.hourOf(rows[0]).periodStartsAtMs);
  const isDecibels = terms.averaging === 'energy';
  const possibleHourCount = sumOf([0, 1, 2].filter(isInMean), (part) => possible[part]);
  const margin = marginOf([{ hours, possibleHourCount, weight: 1 }], isDecibels);
  const certainty = {
    meanLow: margin === null ? null : mean - margin,
    meanHigh: margin === null ? null : mean + margin,
    correctedShare: correctedCount / count,
    anchored: anchoredCount >= ANCHORED_SHARE * count,
  };
  if (!isDecibels) return certainty;

  const strata = PENALTIES_DB.map((penaltyDb, part) => ({
    hours: hours.filter(({ dayPart }) => dayPart === part),
    possibleHourCount: possible[part],
    weight: dayParts.hourCounts[part] * 10 ** (penaltyDb / 10),
  }));
  const isWhole = typeof lden === 'number' && strata.every((part) => part.hours.length > 0);
  const ldenMargin = isWhole ? marginOf(strata, true) : null;
  return {
    ...certainty,
    ldenLow: ldenMargin === null ? null : lden! - ldenMargin,
    ldenHigh: ldenMargin === null ? null : lden! + ldenMargin,
  };
}
