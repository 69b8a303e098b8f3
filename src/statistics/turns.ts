// The algebra of people who take turns in the same places:
//
//   level = the place's usual level at that hour of the day + that very hour's swing
//           + the instrument's offset + noise
//
// Usual levels are free, and swings and offsets are shrunk toward their means. The first two terms
// are taken out exactly, place by place, which leaves one equation for each instrument.
import { groupBy } from '../core/collections.js';
import type { Random } from '../core/random.js';

/** Stands for every instrument whose level is right as it is. */
export const TRUSTED = -1;

const MOST_STEPS = 500;
const TOLERANCE = 1e-4;
// Just under 1, so that the equations can be solved even where no trusted hour is left.
const FREEDOM_OF_MEAN = 0.9999;

export interface HourlyLevel {
  /** A position in the list of instruments, or `TRUSTED`. */
  instrument: number;
  place: number;
  day: number;
  clockHour: number;
  levelDb: number;
}

/** Variances, in dB². */
export interface Spreads {
  offsets: number;
  swings: number;
  noise: number;
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

export class Turns {
  /** Sorted, so that each series (a place at one hour of the day) and each of its hours is a run. */
  readonly levels: HourlyLevel[] = [];
  readonly #instruments: Int32Array;
  /** Where each hour starts among the levels, and each series among the hours. Both have an end. */
  readonly #hourStarts = [0];
  readonly #seriesStarts = [0];
  readonly #hourMeans: Float64Array;

  /** The offsets of the instruments that `isAnchored` names are shrunk to their own mean, not to 0. */
  constructor(
    levels: HourlyLevel[],
    readonly isAnchored: boolean[],
  ) {
    const byPlace = groupBy(levels, ({ place }) => place).values();
    for (const place of byPlace) {
      for (const series of groupBy(place, ({ clockHour }) => clockHour).values()) {
        for (const hour of groupBy(series, ({ day }) => day).values()) {
          for (const level of hour) this.levels.push(level);
          this.#hourStarts.push(this.levels.length);
        }
        this.#seriesStarts.push(this.#hourStarts.length - 1);
      }
    }
    this.#instruments = Int32Array.from(this.levels, ({ instrument }) => instrument);
    this.#hourMeans = new Float64Array(this.#hourStarts.length);
  }

  /** Each series, as the start and the end of each of its hours. */
  *series(): Generator<[start: number, end: number][]> {
    for (let series = 1; series < this.#seriesStarts.length; series++) {
      const starts = this.#hourStarts.slice(
        this.#seriesStarts[series - 1],
        this.#seriesStarts[series] + 1,
      );
      yield starts.slice(1).map((end, hour) => [starts[hour], end]);
    }
  }

  /** The levels, less their instruments' offsets. */
  corrected(offsets: Float64Array): Float64Array {
    const values = new Float64Array(this.levels.length);
    for (const [at, { instrument, levelDb }] of this.levels.entries())
      values[at] = levelDb - (instrument === TRUSTED ? 0 : offsets[instrument]);
    return values;
  }

  /** Takes the usual levels and the swings out of `values`, in place. */
  residualsOf(values: Float64Array, { swings, noise }: Spreads): Float64Array {
    const [starts, means, ratio] = [this.#hourStarts, this.#hourMeans, swings / noise];
    for (let series = 1; series < this.#seriesStarts.length; series++) {
      const [firstHour, endHour] = [this.#seriesStarts[series - 1], this.#seriesStarts[series]];
      let [weightSum, weightedSum] = [0, 0];
      for (let hour = firstHour; hour < endHour; hour++) {
        let sum = 0;
        for (let at = starts[hour]; at < starts[hour + 1]; at++) sum += values[at];
        const count = starts[hour + 1] - starts[hour];
        means[hour] = sum / count;
        weightSum += count / (1 + ratio * count);
        weightedSum += sum / (1 + ratio * count);
      }
      const usual = weightedSum / weightSum;
      for (let hour = firstHour; hour < endHour; hour++) {
        const count = starts[hour + 1] - starts[hour];
        const fitted = means[hour] - (means[hour] - usual) / (1 + ratio * count);
        for (let at = starts[hour]; at < starts[hour + 1]; at++) values[at] -= fitted;
      }
    }
    return values;
  }

  /**
   * How much of a change in one level, or in one instrument's offset, stays in the residuals. A
   * residual over its level's share is the error of predicting that level from all the others.
   */
  shares({ swings, noise }: Spreads): { byLevel: Float64Array; byInstrument: Float64Array } {
    const byLevel = new Float64Array(this.levels.length);
    const byInstrument = new Float64Array(this.isAnchored.length);
    const weightOf = (count: number): number => 1 / (1 + (swings / noise) * count);
    for (const hours of this.series()) {
      let weightSum = 0;
      for (const [start, end] of hours) weightSum += (end - start) * weightOf(end - start);
      const ownWeights = new Map<number, number>();
      for (const [start, end] of hours) {
        const weight = weightOf(end - start);
        const withinHour = 1 - (1 - weight) / (end - start);
        for (let at = start; at < end; at++) {
          const instrument = this.#instruments[at];
          byLevel[at] = withinHour - weight ** 2 / weightSum;
          if (instrument === TRUSTED) continue;
          byInstrument[instrument] += withinHour;
          ownWeights.set(instrument, (ownWeights.get(instrument) ?? 0) + weight);
        }
      }
      for (const [instrument, weight] of ownWeights)
        byInstrument[instrument] -= weight ** 2 / weightSum;
    }
    return { byLevel, byInstrument: byInstrument.map((share) => Math.max(0, share)) };
  }

  /** Each offset, less what it is shrunk toward. */
  deviationsOf(offsets: Float64Array): Float64Array {
    let [sum, count] = [0, 0];
    for (const [index, isAnchored] of this.isAnchored.entries())
      if (isAnchored) [sum, count] = [sum + offsets[index], count + 1];
    const mean = (FREEDOM_OF_MEAN * sum) / count;
    return offsets.map((offset, index) => (this.isAnchored[index] ? offset - mean : offset));
  }

  offsets(spreads: Spreads): Float64Array {
    const levels = this.corrected(new Float64Array(this.isAnchored.length));
    return this.#solver(spreads)(this.#totalsOf(levels, spreads));
  }

  /** Errors that the offsets may have, all together: the answers to made-up noise. */
  drawErrors(spreads: Spreads, count: number, random: Random): Float64Array[] {
    const solve = this.#solver(spreads);
    const [noiseDb, swingDb] = [Math.sqrt(spreads.noise), Math.sqrt(spreads.swings)];
    return Array.from({ length: count }, () => {
      const values = new Float64Array(this.levels.length);
      for (let hour = 1; hour < this.#hourStarts.length; hour++) {
        const swing = random.normal(0, swingDb);
        for (let at = this.#hourStarts[hour - 1]; at < this.#hourStarts[hour]; at++)
          values[at] = random.normal(swing, noiseDb);
      }
      const pullDb = spreads.noise / Math.sqrt(spreads.offsets);
      const pulls = this.deviationsOf(
        Float64Array.from(this.isAnchored, () => random.normal(0, pullDb)),
      );
      return solve(this.#totalsOf(values, spreads).map((total, index) => total + pulls[index]));
    });
  }

  /** Each instrument's sum of residuals. */
  #totalsOf(values: Float64Array, spreads: Spreads): Float64Array {
    const totals = new Float64Array(this.isAnchored.length);
    this.residualsOf(values, spreads);
    for (let at = 0; at < values.length; at++)
      if (this.#instruments[at] !== TRUSTED) totals[this.#instruments[at]] += values[at];
    return totals;
  }

  /** By conjugate gradients, which need no matrix and so take thousands of instruments. */
  #solver(spreads: Spreads): (totals: Float64Array) => Float64Array {
    const shrinkage = spreads.noise / spreads.offsets;
    const diagonal = this.shares(spreads).byInstrument.map((share) => share + shrinkage);
    const values = new Float64Array(this.levels.length);
    const totalsFor = (offsets: Float64Array): Float64Array => {
      for (let at = 0; at < values.length; at++)
        values[at] = this.#instruments[at] === TRUSTED ? 0 : offsets[this.#instruments[at]];
      const pulls = this.deviationsOf(offsets);
      return this.#totalsOf(values, spreads).map((sum, index) => sum + shrinkage * pulls[index]);
    };
    return (totals) => {
      const [offsets, rest] = [new Float64Array(totals.length), totals.slice()];
      let direction = rest.map((total, index) => total / diagonal[index]);
      let size = dot(rest, direction);
      const smallEnough = Math.max(size * TOLERANCE ** 2, 1e-20);
      for (let step = 0; step < MOST_STEPS && size > smallEnough; step++) {
        const change = totalsFor(direction);
        const length = size / dot(direction, change);
        for (let index = 0; index < offsets.length; index++) {
          offsets[index] += length * direction[index];
          rest[index] -= length * change[index];
        }
        const scaled = rest.map((total, index) => total / diagonal[index]);
        const kept = dot(rest, scaled) / size;
        size *= kept;
        direction = direction.map((old, index) => scaled[index] + kept * old);
      }
      return offsets;
    };
  }
}
