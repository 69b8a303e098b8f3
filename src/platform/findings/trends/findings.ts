// From the hourly means of instruments that stay in one place to their flags over days. Pure.
import { sumOf } from '../../../core/collections.js';
import { distanceMeters, type Position } from '../../../core/geo.js';
import { MS_PER_HOUR, toInstant } from '../../../core/time.js';
import {
  type Change,
  findChange,
  findUnrelated,
  type HourRange,
  referenceFor,
  spreadOf,
} from '../../../statistics/trends.js';
import { NEAR_METERS } from '../quality/check.js';
import type { Evidence, Finding } from '../quality/schemas.js';

const MAX_NEIGHBOURS = 8;
const LEAST_CHANGE_DB = 4;
// Over a month, damp and wind alone can move a sound dust sensor by half against the others.
const LEAST_DUST_FACTOR = 1.6;
// In µg/m³. In clean air a small difference is a large ratio, and adding this evens that out.
const DUST_CUSHION = 1;
// Below this, a sensor's offset decides its ratio, so a clean week would look like a fault.
const LEAST_TELLING_DUST = 4;

export interface PlacedHours extends Position {
  /** By the hour's number since 1970. */
  hours: Map<number, { mean: number; count: number }>;
}

export type Measure = 'decibels' | 'dust' | 'other';

function extentOf(
  { hours }: PlacedHours,
  { fromHour, untilHour }: HourRange,
): Pick<Evidence, 'count' | 'from' | 'to'> {
  const within = [...hours.keys()].filter((hour) => hour >= fromHour && hour < untilHour);
  return {
    count: sumOf(within, (hour) => hours.get(hour)!.count),
    from: toInstant(Math.min(...within) * MS_PER_HOUR),
    to: toInstant((Math.max(...within) + 1) * MS_PER_HOUR - 1),
  };
}

const twoDigits = (figure: number): number => Number(figure.toPrecision(2));

function flagChange(instrument: PlacedHours, change: Change, measure: Measure): Finding {
  const [before, after] = [change.before, change.after].map((gap) =>
    twoDigits(measure === 'dust' ? Math.exp(gap) : gap),
  );
  const standing = (figure: number): string =>
    measure === 'dust'
      ? `${figure} times as much as`
      : `${Math.abs(figure)}${measure === 'decibels' ? ' dB' : ''} ${figure < 0 ? 'less' : 'more'} than`;
  const how = change.kind === 'drift' ? 'Day by day' : 'All at once';
  return {
    kind: change.kind,
    detail: `${how}, it went from reading ${standing(before)} its neighbours to ${standing(after)} them.`,
    evidence: { ...extentOf(instrument, change), before, after },
  };
}

/** For each instrument, its flag or undefined. */
export function findTrends(instruments: PlacedHours[], measure: Measure): (Finding | undefined)[] {
  // A faulty dust sensor is off by a factor, which a logarithm makes a difference.
  const scaled = (mean: number): number =>
    measure === 'dust' ? Math.log(Math.max(0, mean) + DUST_CUSHION) : mean;
  const values = instruments.map(
    ({ hours }) => new Map(Array.from(hours, ([hour, { mean }]) => [hour, scaled(mean)])),
  );
  const nearMeters = NEAR_METERS[measure === 'decibels' ? 'energy' : 'arithmetic'];
  const compared = instruments.map((instrument, index) => {
    const neighbours = instruments
      .map((other, at) => ({ at, meters: distanceMeters(instrument, other) }))
      .filter(({ at, meters }) => at !== index && meters <= nearMeters)
      .sort((one, other) => one.meters - other.meters)
      .slice(0, MAX_NEIGHBOURS)
      .map(({ at }) => at);
    const theirs = neighbours.map((at) => values[at]);
    return { neighbours, own: values[index], reference: referenceFor(values[index], theirs) };
  });
  return compared.map((one, index): Finding | undefined => {
    const instrument = instruments[index];
    const unrelated = findUnrelated(
      one,
      one.neighbours.map((at) => compared[at]),
    );
    if (unrelated) {
      const correlation = Number(unrelated.correlation.toFixed(2));
      return {
        kind: 'unrelated',
        detail: `Its hours do not rise and fall with its neighbours', which agree with one another. The correlation is ${correlation}.`,
        evidence: { ...extentOf(instrument, unrelated), correlation },
      };
    }
    const leastChange = {
      decibels: () => LEAST_CHANGE_DB,
      dust: () => Math.log(LEAST_DUST_FACTOR),
      other: () => spreadOf([...one.reference.values()]) / 2,
    }[measure]();
    const least = measure === 'dust' ? scaled(LEAST_TELLING_DUST) : -Infinity;
    const telling = new Map([...one.reference].filter(([, value]) => value >= least));
    const change = leastChange > 0 ? findChange(one.own, telling, leastChange) : undefined;
    return change && flagChange(instrument, change, measure);
  });
}
