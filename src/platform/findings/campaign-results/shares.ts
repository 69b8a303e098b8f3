// A share is what one plan measured in one place and one local hour. Every figure across rounds is
// worked out from shares, so it is always known whose readings a figure rests on, and how heavily.
import { remembering } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { type Hour, quartersFrom } from './calendar.js';

const MAX_SHARES = 5_000_000;
export const MAX_ITEMS = 100_000;
const BLOCK_BITS = 12;
const SHARES_PER_BLOCK = 1 << BLOCK_BITS;

/**
 * A share is these doubles in a row. `plan` is a position in a list of plans, `quarter` is any
 * quarter of the hour, and `mean` was taken over `slotCount` slots, which hold `count` readings.
 */
export const SHARE = {
  plan: 0,
  place: 1,
  quarter: 2,
  count: 3,
  slotCount: 4,
  mean: 5,
  min: 6,
  max: 7,
} as const;
export const SHARE_LENGTH = 8;

/** A task whose plans are gathered. */
export interface Source {
  id: string;
  roundId: string;
  /** The position of its series in the answer. */
  seriesNumber: number;
  /** Set where its other plans came from a rollup. */
  onlyPlanSeqs?: number[];
}

export interface SharingPlan {
  seq: number;
  workerId: string;
  isExcluded: boolean;
  source: Source;
}

/** Some shares, by their positions in a `HourShares`. */
export type Rows = number[];

/** The shares of one item of an answer. */
export interface ItemShares {
  /** A cell, a series' number, or 0 where all places go together. */
  place: number;
  startsAtMs: number | null;
  rows: Rows;
}

export function tooMany(what: string): Problem {
  return new Problem(
    'limit_exceeded',
    `This has more than ${what}. Ask for a shorter time, longer periods, larger cells or a bbox.`,
  );
}

/** The shares behind one answer. There can be millions, so they are numbers and not objects. */
export class HourShares {
  readonly plans: SharingPlan[] = [];
  readonly #blocks: Float64Array[] = [];
  readonly #rowsByPlace = new Map<number, Map<number | null, Rows>>();
  readonly #hours: Hour[] = [];
  /** Neighbouring shares mostly belong to one item, which saves the look-ups. */
  #lastItem: ItemShares | undefined;
  #itemCount = 0;
  /** Is told of each new share, and may refuse the question by throwing. */
  onAdded: ((row: number, rowsOfItem: Rows) => void) | undefined;

  constructor(readonly hourAt: (quarter: number) => Hour | null) {}

  /** Whether the sixty minutes from this quarter on fall in one local hour, or all outside the question. */
  readonly isWholeHour = remembering((quarter: number): boolean => {
    const [first, ...others] = quartersFrom(quarter).map(this.hourAt);
    return others.every((hour) => hour === first);
  });

  /** Gives the number by which its shares name it. */
  addPlan(plan: SharingPlan): number {
    return this.plans.push(plan) - 1;
  }

  /**
   * Copies the share at `at`, for this plan and place. It refuses at the first share or item too
   * many, so that an oversized question costs no more than the largest that is answered.
   */
  add(planNumber: number, place: number, numbers: ArrayLike<number>, at = 0): void {
    const hour = this.hourAt(numbers[at + SHARE.quarter]);
    if (!hour) return;
    const row = this.#hours.push(hour) - 1;
    if (row === MAX_SHARES) throw tooMany(`${MAX_SHARES} hours, counted for each plan and place`);
    const start = (row % SHARES_PER_BLOCK) * SHARE_LENGTH;
    if (start === 0) this.#blocks.push(new Float64Array(SHARES_PER_BLOCK * SHARE_LENGTH));
    const block = this.#blocks[this.#blocks.length - 1];
    for (let field = 0; field < SHARE_LENGTH; field++) block[start + field] = numbers[at + field];
    block[start + SHARE.plan] = planNumber;
    block[start + SHARE.place] = place;
    const startsAtMs = hour.periodStartsAtMs;
    if (this.#lastItem?.place !== place || this.#lastItem.startsAtMs !== startsAtMs)
      this.#lastItem = { place, startsAtMs, rows: this.#rowsOf(place, startsAtMs) };
    this.#lastItem.rows.push(row);
    this.onAdded?.(row, this.#lastItem.rows);
  }

  /** `field` is one of `SHARE`. */
  get(row: number, field: number): number {
    const block = this.#blocks[row >> BLOCK_BITS];
    return block[(row % SHARES_PER_BLOCK) * SHARE_LENGTH + field];
  }

  set(row: number, field: number, value: number): void {
    this.#blocks[row >> BLOCK_BITS][(row % SHARES_PER_BLOCK) * SHARE_LENGTH + field] = value;
  }

  planOf(row: number): SharingPlan {
    return this.plans[this.get(row, SHARE.plan)];
  }

  hourOf(row: number): Hour {
    return this.#hours[row];
  }

  /** By place, and then by time. */
  *items(): Generator<ItemShares> {
    for (const [place, periods] of [...this.#rowsByPlace].sort(([a], [b]) => a - b)) {
      for (const [startsAtMs, rows] of [...periods].sort(([a], [b]) => a! - b!))
        yield { place, startsAtMs, rows };
    }
  }

  get count(): number {
    return this.#hours.length;
  }

  #rowsOf(place: number, startsAtMs: number | null): Rows {
    let periods = this.#rowsByPlace.get(place);
    if (!periods) this.#rowsByPlace.set(place, (periods = new Map<number | null, Rows>()));
    let rows = periods.get(startsAtMs);
    if (rows) return rows;
    if (++this.#itemCount > MAX_ITEMS) throw tooMany(`${MAX_ITEMS} items`);
    periods.set(startsAtMs, (rows = []));
    return rows;
  }
}
