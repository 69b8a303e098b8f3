import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';

export const MAX_GROUPS = 10_000;

export interface GroupFigures {
  count: number;
  mean: number;
  min: number;
  max: number;
  planCount: number;
}

/** One plan's readings in a bucket or a cell. */
export type GroupRow = [key: number, count: number, mean: number, min: number, max: number];

/** Readings must come plan by plan. */
export class Group {
  readonly #mean: Mean;
  #min = Infinity;
  #max = -Infinity;
  #planCount = 0;
  #lastPlanSeq = -1;

  constructor(averaging: Averaging) {
    this.#mean = newMean(averaging);
  }

  /** Takes one reading, or the mean of `count`. */
  add(planSeq: number, mean: number, count = 1, min = mean, max = mean): void {
    this.#mean.add(mean, count);
    if (min < this.#min) this.#min = min;
    if (max > this.#max) this.#max = max;
    if (planSeq !== this.#lastPlanSeq) this.#planCount++;
    this.#lastPlanSeq = planSeq;
  }

  figures(): GroupFigures {
    const { count, value: mean } = this.#mean;
    return { count, mean, min: this.#min, max: this.#max, planCount: this.#planCount };
  }
}

/** The buckets of a series, or the cells of a grid. */
export class Groups {
  readonly #groups = new Map<number, Group>();
  #lastKey = NaN;
  #last: Group | undefined;

  constructor(private readonly averaging: Averaging) {}

  get isOverfull(): boolean {
    return this.#groups.size > MAX_GROUPS;
  }

  at(key: number): Group {
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#last = this.#groups.get(key);
      if (!this.#last) this.#groups.set(key, (this.#last = new Group(this.averaging)));
    }
    return this.#last!;
  }

  /** By rising key. */
  figures(): [key: number, figures: GroupFigures][] {
    return [...this.#groups]
      .sort(([one], [other]) => one - other)
      .map(([key, group]) => [key, group.figures()]);
  }

  rows(): GroupRow[] {
    return this.figures().map(([key, { count, mean, min, max }]) => [key, count, mean, min, max]);
  }
}
