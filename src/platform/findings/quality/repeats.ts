// Finds a stretch that a plan holds twice: a recording that was looped, or sent in two time zones.
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import { equalAtSameTimes, isSurelyNoChance, isVaried } from './copies.js';
import type { Finding } from './schemas.js';
import { extentOf, type Series, stretchesOf } from './series.js';

const SEED_READINGS = 12;
// A short stretch may recur by chance in a long plan, so it must be a good part of the plan, or lively.
const MIN_SHARE = 0.1;
const MIN_CHANGES = 24;
// Time zones differ by quarters of an hour, and by up to 26 hours.
const ZONE_STEP_MS = 15 * 60_000;
const MAX_ZONE_STEPS = 26 * 4;

interface Repeat {
  /** The later of the two stretches. */
  matched: Series;
  shiftMs: number;
}

function isTelling({ matched }: Repeat, series: Series): boolean {
  if (!isVaried(matched)) return false;
  const changes = matched.filter(({ value }, at) => at > 0 && value !== matched[at - 1].value);
  return changes.length >= MIN_CHANGES || matched.length >= MIN_SHARE * series.length;
}

/** For each reading, a hash of the values that start with it. Equal hashes are only a lead. */
function seedsOf(series: Series): Int32Array {
  const words = new Int32Array(Float64Array.from(series, ({ value }) => value).buffer);
  return new Int32Array(Math.max(0, series.length - SEED_READINGS + 1)).map((_, start) => {
    let hash = 0;
    for (let at = 2 * start; at < 2 * (start + SEED_READINGS); at++) {
      hash = Math.imul(hash ^ words[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  });
}

/** The same values in the same order, at whatever times. */
function* repeatedRuns(series: Series): Generator<Repeat> {
  const firstStarts = new Map<number, number>();
  let matchedUpTo = 0;
  for (const [start, seed] of seedsOf(series).entries()) {
    const first = firstStarts.get(seed);
    if (first === undefined) firstStarts.set(seed, start);
    if (first === undefined || start < matchedUpTo) continue;
    let end = start;
    while (end < series.length && series[end].value === series[first + end - start].value) end++;
    if (end - start < SEED_READINGS) continue;
    matchedUpTo = end;
    const shiftMs = series[start].timeMs - series[first].timeMs;
    yield { matched: series.slice(start, end), shiftMs };
  }
}

/** Where two sendings of one file overlap, their readings interleave, and no run is left to find. */
function* zoneShifts(series: Series): Generator<Repeat> {
  const spanMs = series.length > 0 ? series.at(-1)!.timeMs - series[0].timeMs : 0;
  for (let step = 1; step <= Math.min(MAX_ZONE_STEPS, spanMs / ZONE_STEP_MS); step++) {
    const shiftMs = step * ZONE_STEP_MS;
    const matched = equalAtSameTimes(series, series, shiftMs);
    if (matched) yield { matched, shiftMs };
  }
}

export function flagRepeat(series: Series): Finding | undefined {
  let longest: Repeat | undefined;
  const going = new Set<Sample>();
  for (const repeats of [zoneShifts(series), repeatedRuns(series)]) {
    for (const repeat of repeats) {
      if (!isTelling(repeat, series)) continue;
      if (repeat.matched.length > (longest?.matched.length ?? 0)) longest = repeat;
      if (isSurelyNoChance(repeat.matched)) for (const sample of repeat.matched) going.add(sample);
    }
  }
  if (!longest) return undefined;
  const shiftSeconds = longest.shiftMs / MS_PER_SECOND;
  return {
    kind: 'repeated',
    detail: `${longest.matched.length} of ${series.length} readings repeat the plan's own of ${shiftSeconds} seconds earlier.`,
    evidence: { ...extentOf(longest.matched), shiftSeconds },
    stretches: stretchesOf(series, going),
  };
}
