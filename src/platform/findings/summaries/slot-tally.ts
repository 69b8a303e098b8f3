// Which slots of a window hold a reading, and the mean in which each plan's slot counts once.
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';

/** One plan's. Its last slot is kept apart, since later readings may fall in it. */
export interface StoredSlots {
  /** Each is some slots that follow one another. */
  runs: [first: number, last: number][];
  /** Null if the last slot is the only one. */
  earlier: { slotCount: number; mean: number } | null;
  last: { readingCount: number; mean: number };
}

/** Takes readings plan by plan, and those of a plan rising in time. */
export class SlotTally {
  readonly #mean: Mean;
  readonly #isCovered: Uint8Array;
  #coveredCount = 0;
  #firstSlot = Infinity;
  #open: { planSeq: number; slot: number; mean: Mean } | undefined;

  constructor(
    private readonly averaging: Averaging,
    slotCount: number,
  ) {
    this.#mean = newMean(averaging);
    this.#isCovered = new Uint8Array(slotCount);
  }

  get coveredShare(): number {
    return this.#coveredCount / this.#isCovered.length;
  }

  add(planSeq: number, slot: number, mean: number, readingCount = 1): void {
    if (this.#open?.slot !== slot || this.#open.planSeq !== planSeq) {
      this.#close();
      this.#open = { planSeq, slot, mean: newMean(this.averaging) };
      this.#cover(slot);
    }
    this.#open.mean.add(mean, readingCount);
  }

  addStored(
    planSeq: number,
    { runs, earlier, last }: StoredSlots,
    correct: (value: number) => number,
  ): void {
    for (const [firstSlot, lastSlot] of runs)
      for (let slot = firstSlot; slot <= lastSlot; slot++) this.#cover(slot);
    if (earlier) this.#mean.add(correct(earlier.mean), earlier.slotCount);
    this.add(planSeq, runs.at(-1)![1], correct(last.mean), last.readingCount);
  }

  /** Of a tally that holds one plan's readings, and at least one. */
  toStored(): StoredSlots {
    const { slot: lastSlot, mean: last } = this.#open!;
    const runs: StoredSlots['runs'] = [];
    for (let slot = this.#firstSlot; slot <= lastSlot; slot++) {
      if (!this.#isCovered[slot]) continue;
      if (this.#isCovered[slot - 1]) runs.at(-1)![1] = slot;
      else runs.push([slot, slot]);
    }
    const { count: slotCount, value: mean } = this.#mean;
    return {
      runs,
      earlier: slotCount > 0 ? { slotCount, mean } : null,
      last: { readingCount: last.count, mean: last.value },
    };
  }

  finishMean(): number {
    this.#close();
    return this.#mean.value;
  }

  #cover(slot: number): void {
    if (this.#isCovered[slot] === 0) this.#coveredCount++;
    this.#isCovered[slot] = 1;
    this.#firstSlot = Math.min(this.#firstSlot, slot);
  }

  #close(): void {
    if (this.#open) this.#mean.add(this.#open.mean.value);
    this.#open = undefined;
  }
}
