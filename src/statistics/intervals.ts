// How far a mean of hourly means may be off, at 95%: for the errors of its instruments, and for the
// hours that nobody sensed. Both are carried to the mean by its first derivatives.
import { sumOf } from '../core/collections.js';
import { DRAW_COUNT, type Uncertainty } from './corrections.js';

export const DECIBELS_PER_NEPER = 10 / Math.LN10;
const FEWEST_HOURS_FOR_SPREAD = 3;
const MOST_CORRELATION = 0.8;
// Instruments of unknown error may have this much of a mean's weight. Half of what they add is then
// taken as its standard error.
const MOST_UNKNOWN_WEIGHT = 0.05;

/** What one instrument adds to an hourly mean. */
export interface HourPart {
  value: number;
  /** Its weight within the hour. */
  slotCount: number;
  /** One object for each instrument. */
  uncertainty: Uncertainty | null;
}

export interface SensedHour {
  /** Hours that follow one another differ by 1. */
  number: number;
  day: number;
  parts: HourPart[];
}

/** Hours that are averaged together, such as the nights of an Lden. */
export interface Stratum {
  /** Rising in time. There is at least one. */
  hours: SensedHour[];
  /** With those that were not sensed. */
  possibleHourCount: number;
  /** Its weight among the strata, on the scale of energy for decibels. */
  weight: number;
}

/** The 97.5% point of Student's t, by its series in 1/n. It is within 1% from 2 degrees up. */
export function studentFactor(degrees: number): number {
  return 1.96 + (2.372 + (2.823 + (2.556 + 1.59 / degrees) / degrees) / degrees) / degrees;
}

/** The squared margin of the mean of `values`, as an estimate of the mean of all possible hours. */
function squaredMarginForGaps({ hours, possibleHourCount }: Stratum, values: number[]): number {
  const count = values.length;
  if (count >= possibleHourCount) return 0;
  if (count < FEWEST_HOURS_FOR_SPREAD) return NaN;
  const mean = sumOf(values, (value) => value) / count;
  let [squares, products] = [0, 0];
  for (let index = 0; index < count; index++) {
    squares += (values[index] - mean) ** 2;
    if (index > 0 && hours[index].number - hours[index - 1].number === 1)
      products += (values[index] - mean) * (values[index - 1] - mean);
  }
  // Neighbouring hours are alike, so they tell less than as many separate ones.
  const correlation = Math.min(MOST_CORRELATION, products > 0 ? products / squares : 0);
  const separateCount = (count * (1 - correlation)) / (1 + correlation);
  const variance = ((1 - count / possibleHourCount) * squares) / (count - 1) / separateCount;
  return studentFactor(Math.max(FEWEST_HOURS_FOR_SPREAD, separateCount) - 1) ** 2 * variance;
}

/** How strongly a mean follows one instrument. */
interface Influence {
  weight: number;
  weightedValue: number;
  day: number;
  dayWeight: number;
}

class InstrumentErrors {
  readonly #influences = new Map<Uncertainty, Influence>();
  #variance = 0;
  unknownWeight = 0;
  unknownValue = 0;

  add({ value, uncertainty }: HourPart, day: number, weight: number): void {
    if (!uncertainty) {
      this.unknownWeight += weight;
      this.unknownValue += weight * Math.abs(value);
      return;
    }
    let own = this.#influences.get(uncertainty);
    if (!own)
      this.#influences.set(uncertainty, (own = { weight: 0, weightedValue: 0, day, dayWeight: 0 }));
    const before = own.day === day ? own.dayWeight : 0;
    own.day = day;
    own.dayWeight = before + weight;
    own.weight += weight;
    own.weightedValue += weight * value;
    this.#variance +=
      (uncertainty.hourlyError * weight) ** 2 +
      uncertainty.dailyError ** 2 * (own.dayWeight ** 2 - before ** 2);
  }

  knownVariance(): number {
    const errors = new Array<number>(DRAW_COUNT).fill(0);
    for (const [{ offsets, gains }, { weight, weightedValue }] of this.#influences) {
      for (let draw = 0; draw < offsets.length; draw++) errors[draw] += weight * offsets[draw];
      for (let draw = 0; draw < gains.length; draw++) errors[draw] += weightedValue * gains[draw];
    }
    return this.#variance + sumOf(errors, (error) => error ** 2) / DRAW_COUNT;
  }
}

/** Half the width of the interval. Null where the data cannot give one. */
export function marginOf(strata: Stratum[], isDecibels: boolean): number | null {
  const referenceDb = strata[0].hours[0].parts[0].value;
  const linear = (value: number): number =>
    isDecibels ? Math.exp((value - referenceDb) / DECIBELS_PER_NEPER) : value;
  const slotCountOf = ({ parts }: SensedHour): number => sumOf(parts, (part) => part.slotCount);
  const hourly = strata.map(({ hours }) =>
    hours.map(
      (hour) =>
        sumOf(hour.parts, (part) => part.slotCount * linear(part.value)) / slotCountOf(hour),
    ),
  );
  let total = 0;
  for (const [index, { weight, hours }] of strata.entries())
    total += weight * (isDecibels ? sumOf(hourly[index], (energy) => energy) / hours.length : 1);

  const errors = new InstrumentErrors();
  let squaredMargin = 0;
  for (const [index, stratum] of strata.entries()) {
    const scale = stratum.weight / total;
    const slope = isDecibels ? scale * DECIBELS_PER_NEPER : scale;
    squaredMargin += slope ** 2 * squaredMarginForGaps(stratum, hourly[index]);
    for (const hour of stratum.hours) {
      const slotWeight = scale / stratum.hours.length / slotCountOf(hour);
      for (const part of hour.parts) {
        const weight = slotWeight * part.slotCount * (isDecibels ? linear(part.value) : 1);
        errors.add(part, hour.day, weight);
      }
    }
  }
  if (errors.unknownWeight > MOST_UNKNOWN_WEIGHT) return null;
  const unknown = isDecibels ? errors.unknownWeight * DECIBELS_PER_NEPER : errors.unknownValue;
  squaredMargin += studentFactor(DRAW_COUNT) ** 2 * (errors.knownVariance() + (unknown / 2) ** 2);
  return Number.isFinite(squaredMargin) ? Math.sqrt(squaredMargin) : null;
}
