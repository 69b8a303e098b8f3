// When a figure rests on enough people to be shown to anyone, and in what form. Pure.
import type { Hour } from './calendar.js';
import { certaintyOf, type CertaintyTerms } from './certainty.js';
import { DAY_PART_NAMES } from './day-parts.js';
import {
  contributorCountOf,
  dayCountsOf,
  type Figures,
  joinLevels,
  type Level,
} from './figures.js';
import { type Rows, SHARE } from './shares.js';

export const FEWEST_CONTRIBUTORS = 3;

// Exactly half is allowed, however the sums round.
const MOST_FOR_ONE = 0.5 + 1e-9;
const SIGNIFICANT_DIGITS = 3;

export interface AnonymityTerms extends CertaintyTerms {
  minContributors: number;
}

/**
 * Whether `rows` come from enough people, of whom none has more than half of their weight in the
 * mean of `all`. Every hour weighs the same in a mean, and its slots divide that weight.
 */
function isSpreadWithin(rows: Rows, all: Rows, terms: AnonymityTerms): boolean {
  const { shares, minContributors } = terms;
  const slotCounts = new Map<Hour, number>();
  for (const row of all) {
    const hour = shares.hourOf(row);
    slotCounts.set(hour, (slotCounts.get(hour) ?? 0) + shares.get(row, SHARE.slotCount));
  }
  const weights = new Map<string, number>();
  let [total, heaviest] = [0, 0];
  for (const row of rows) {
    const { workerId } = shares.planOf(row);
    const weight = shares.get(row, SHARE.slotCount) / slotCounts.get(shares.hourOf(row))!;
    const own = (weights.get(workerId) ?? 0) + weight;
    weights.set(workerId, own);
    total += weight;
    heaviest = Math.max(heaviest, own);
  }
  return weights.size >= minContributors && heaviest <= total * MOST_FOR_ONE;
}

/**
 * Whether a figure may rest on `rows`. Where they join others that a reader may know already, such
 * as an earlier edition's, she can subtract those. So `rows` must pass by themselves, and also with
 * the weights that they get beside the others.
 */
export function restsOnEnough(rows: Rows, terms: AnonymityTerms, others: Rows = []): boolean {
  if (rows.length < terms.minContributors || !isSpreadWithin(rows, rows, terms)) return false;
  return others.length === 0 || isSpreadWithin(rows, rows.concat(others), terms);
}

export function roundedFor({ averaging }: AnonymityTerms, value: number): number {
  const text = averaging === 'energy' ? value.toFixed(1) : value.toPrecision(SIGNIFICANT_DIGITS);
  return Number.isFinite(Number(text)) ? Number(text) : value;
}

/** The shares behind an anonymous figure. */
export interface ShownShares {
  /** Those that need no company, such as a device's whose owner has agreed. */
  open: Rows;
  /** Those that are shown only among enough people's. */
  guarded: Rows;
}

/** `levels` has one for each part of the day, and null for a part that is not shown. */
export function anonymousFiguresOf(
  levels: (Level | null)[],
  { open, guarded }: ShownShares,
  terms: AnonymityTerms,
): Figures {
  const isDecibels = terms.averaging === 'energy';
  const round = (value: number): number => roundedFor(terms, value);
  const { count, mean, hourCount, ...noiseLevels } = joinLevels(levels, terms);
  const rows = open.concat(guarded);
  const openRows = new Set(open);
  const isAnonymous = (day: Rows): boolean => {
    const people = day.filter((row) => !openRows.has(row));
    return people.length === 0 || restsOnEnough(people, terms);
  };
  const isInMean = (part: number): boolean => !isDecibels || levels[part] !== null;
  const { correctedShare, anchored, ...bounds } = certaintyOf(
    rows,
    { mean, ...noiseLevels },
    terms,
    isInMean,
  );
  return {
    count,
    mean: round(mean),
    min: null,
    max: null,
    hourCount,
    contributorCount: contributorCountOf(rows, terms.shares),
    ...Object.fromEntries(
      Object.entries({ ...noiseLevels, ...bounds }).map(([name, level]) => [
        name,
        level === null ? null : round(level),
      ]),
    ),
    ...(isDecibels && {
      missingParts: DAY_PART_NAMES.filter((_, index) => !levels[index]),
    }),
    ...dayCountsOf(rows, terms, isAnonymous),
    ...(correctedShare !== undefined && {
      correctedShare: Number(correctedShare.toFixed(2)),
      anchored,
    }),
  };
}
