import { Random } from '../core/random.js';

/** Interpolates between the two nearest ranks, as a spreadsheet's PERCENTILE does. */
export function quantileOf(sorted: ArrayLike<number>, share: number): number {
  const rank = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  const weight = rank - Math.floor(rank);
  return below === above ? below : below * (1 - weight) + above * weight;
}

export function medianOf(values: ArrayLike<number>): number {
  return quantileOf(Float64Array.from(values).sort(), 0.5);
}

const MAX_KEPT_VALUES = 10_000_000;

/** Keeps every value up to its capacity, and from then on an even sample of them (a reservoir). */
export class ValueSample {
  #kept = new Float64Array(1024);
  #seenCount = 0;
  // Seeded, so that the same readings give the same answer.
  readonly #random = new Random(0);

  constructor(private readonly capacity = MAX_KEPT_VALUES) {}

  add(value: number): void {
    let place = this.#seenCount++;
    if (place >= this.capacity) {
      place = this.#random.below(this.#seenCount);
      if (place >= this.capacity) return;
    } else if (place === this.#kept.length) {
      const larger = new Float64Array(Math.min(place * 2, this.capacity));
      larger.set(this.#kept);
      this.#kept = larger;
    }
    this.#kept[place] = value;
  }

  sorted(): Float64Array {
    return this.#kept.subarray(0, Math.min(this.#seenCount, this.capacity)).sort();
  }
}
