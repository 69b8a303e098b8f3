// Corrects an instrument by the hours that it spent beside a station, and judges that on held-out days.
import { groupBy } from '../core/collections.js';
import { Random } from '../core/random.js';
import {
  applyLine,
  type Comparison,
  DRAW_COUNT,
  type InstrumentFit,
  type Line,
  NO_FIT,
  type Uncertainty,
} from './corrections.js';
import { meanOf } from './mean.js';
import { studentFactor } from './intervals.js';

// A line always pulls noisy values toward their mean, which gains a little at the station and would
// flatten real differences elsewhere. So it must earn its place clearly.
const MOST_ERROR_KEPT = 0.9;
const LEAST_R2 = 0.2;
const UNCHANGED: Line = { gain: 1, offset: 0 };

export interface PairedHour {
  day: number;
  raw: number;
  station: number;
}

/** Sums of values that are counted from `origin`, which keeps their digits. */
class Sums {
  count = 0;
  raw = 0;
  station = 0;
  rawSquares = 0;
  stationSquares = 0;
  products = 0;

  constructor(private readonly origin: PairedHour) {}

  add(pairs: PairedHour[], sign = 1): this {
    for (const pair of pairs) {
      const [raw, station] = [pair.raw - this.origin.raw, pair.station - this.origin.station];
      this.count += sign;
      this.raw += sign * raw;
      this.station += sign * station;
      this.rawSquares += sign * raw * raw;
      this.stationSquares += sign * station * station;
      this.products += sign * raw * station;
    }
    return this;
  }

  without(pairs: PairedHour[]): Sums {
    return Object.assign(new Sums(this.origin), this).add(pairs, -1);
  }

  moments(): Record<'rawMean' | 'stationMean' | 'ofRaw' | 'ofStation' | 'joint', number> {
    const { count, raw, station } = this;
    return {
      rawMean: this.origin.raw + raw / count,
      stationMean: this.origin.station + station / count,
      ofRaw: this.rawSquares - (raw * raw) / count,
      ofStation: this.stationSquares - (station * station) / count,
      joint: this.products - (raw * station) / count,
    };
  }

  /** By least squares, of the station on the instrument. Flat values can give only an offset. */
  line(isOffsetOnly: boolean): Line {
    const { rawMean, stationMean, ofRaw, ofStation, joint } = this.moments();
    const varies = ofRaw > 1e-9 * this.rawSquares && ofStation > 1e-9 * this.stationSquares;
    const gain = isOffsetOnly || !varies ? 1 : joint / ofRaw;
    return { gain, offset: stationMean - gain * rawMean };
  }
}

const errorsOf = (pairs: PairedHour[], line: Line): number[] =>
  pairs.map(({ raw, station }) => applyLine(line, raw) - station);
const rmsOf = (values: number[]): number => Math.sqrt(meanOf(values.map((value) => value ** 2)));
const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** One day, and the line that the other days give. */
interface HeldOutDay {
  pairs: PairedHour[];
  line: Line;
}

/** Widens a standard deviation that rests on few cases. */
const widening = (caseCount: number): number => studentFactor(caseCount - 1) / 1.96;

/** `used` is the line that results get: the fitted one, or `UNCHANGED`. */
function uncertaintyOf(days: HeldOutDay[], fitted: Line, used: Line): Uncertainty {
  const gains = new Array<number>(DRAW_COUNT).fill(used.gain - fitted.gain);
  const offsets = new Array<number>(DRAW_COUNT).fill(used.offset - fitted.offset);
  // The jackknife. A day seeds its own draws, so instruments that shared it share its error too.
  const scale = Math.sqrt((days.length - 1) / days.length) * widening(days.length);
  for (const { pairs, line } of days) {
    const random = new Random(pairs[0].day);
    for (let draw = 0; draw < DRAW_COUNT; draw++) {
      const step = scale * random.normal();
      gains[draw] += step * (line.gain - fitted.gain);
      offsets[draw] += step * (line.offset - fitted.offset);
    }
  }
  const errors = days.map(({ pairs, line }) => errorsOf(pairs, line));
  const means = errors.map(meanOf);
  return {
    // The draws were of the raw value, and results know the corrected one.
    gains: gains.map((gain) => gain / used.gain),
    offsets: offsets.map((offset, draw) => offset - (gains[draw] * used.offset) / used.gain),
    hourlyError: rmsOf(errors.flatMap((day, index) => day.map((error) => error - means[index]))),
    dailyError: rmsOf(means),
  };
}

export function fitToStation(pairs: PairedHour[], isDecibels: boolean): InstrumentFit {
  if (pairs.length === 0) return NO_FIT;
  const sums = new Sums(pairs[0]).add(pairs);
  const { rawMean, stationMean, ofRaw, ofStation, joint } = sums.moments();
  const byDay = [...groupBy(pairs, ({ day }) => day).values()];
  const days = byDay.map((day) => ({ pairs: day, line: sums.without(day).line(isDecibels) }));
  const comparison: Comparison = {
    hourCount: pairs.length,
    slope: finite(joint / ofStation),
    intercept: finite(rawMean - (joint / ofStation) * stationMean),
    r2: finite(Math.min(1, joint ** 2 / ofRaw / ofStation)),
    rmse: finite(rmsOf(errorsOf(pairs, UNCHANGED))) ?? Number.MAX_VALUE,
    correctedRmse:
      days.length > 1 ? finite(rmsOf(days.flatMap((day) => errorsOf(day.pairs, day.line)))) : null,
  };
  const compared = { ...NO_FIT, comparison };
  if (days.length === 1) return { ...compared, uncorrectedReason: 'too_few_days' };
  const follows = isDecibels || ofStation === 0 || (joint > 0 && comparison.r2! >= LEAST_R2);
  if (!follows || comparison.correctedRmse === null)
    return { ...compared, uncorrectedReason: 'unrelated' };

  const line = sums.line(isDecibels);
  const isBetter = comparison.correctedRmse < MOST_ERROR_KEPT * comparison.rmse;
  return {
    comparison,
    correction: isBetter ? { ...line, source: 'station' } : null,
    uncorrectedReason: isBetter ? null : 'not_better',
    anchored: true,
    uncertainty: uncertaintyOf(days, line, isBetter ? line : UNCHANGED),
  };
}

/**
 * One line for a model, from the paired hours of each of its devices. The function that it returns
 * gives a device its fit: devices of one model differ, by as much as those beside the station did.
 */
export function fitToModel(
  devices: PairedHour[][],
  isDecibels: boolean,
): (random: Random) => Omit<InstrumentFit, 'comparison'> {
  const { correction, uncertainty, ...pooled } = fitToStation(devices.flat(), isDecibels);
  const biases = devices.map((pairs) => meanOf(errorsOf(pairs, correction ?? UNCHANGED)));
  const [count, meanBias] = [biases.length, meanOf(biases)];
  const spread =
    rmsOf(biases.map((bias) => bias - meanBias)) *
    Math.sqrt((count + 1) / (count - 1)) *
    widening(count);
  return (random) => ({
    correction: correction && { ...correction, source: 'model' },
    uncorrectedReason: pooled.uncorrectedReason,
    anchored: pooled.anchored,
    // One device cannot show how much a model varies.
    uncertainty:
      uncertainty && count > 1
        ? { ...uncertainty, offsets: uncertainty.offsets.map((one) => random.normal(one, spread)) }
        : null,
  });
}
