// Leads from a series to the few others that it may have been copied from, so that it need not be
// held against them all. Every excerpt has a hash of its shape, which a shift in time, a scale or an
// offset leaves as it is. A plan stores the lowest hash of each of its segments, and looks up its
// own lowest hashes: a copy that holds a whole segment holds that one, and it is among its lowest.
import { crc32 } from 'node:zlib';
import { EXCERPT_READINGS, MIN_TURNS, shapesOf, turnsIn } from './copies.js';
import type { Series } from './series.js';

const SEGMENTS = 20;
const SEGMENT_LENGTH = { least: 24, most: 200 };
const LOOKED_UP = { least: 300, perReading: 0.02 };

export interface Fingerprints {
  stored: number[];
  lookedUp: number[];
}

function mixed(one: number, other: number): number {
  const hash = Math.imul(one ^ (one >>> 16), 0x9e3779b1) ^ other;
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}

/** Infinity for an excerpt that is flat. Hashes have 52 bits, which both databases hold. */
function hashesOf(series: Series, quantity: string): Float64Array {
  const salt = crc32(quantity);
  const widerShapes = shapesOf(series, 2);
  return Float64Array.from(shapesOf(series), (shape, start) => {
    const [first, last] = [series[start], series[start + EXCERPT_READINGS - 1]];
    // Too many honest series share a smooth shape, so that counts only with its time and value.
    const isSmooth = turnsIn(shape) < MIN_TURNS;
    if (isSmooth && first.value === last.value) return Infinity;
    const detail = isSmooth ? mixed(first.timeMs, first.value * 1000) : widerShapes[start];
    return (mixed(mixed(shape, salt), detail) >>> 12) * 2 ** 32 + mixed(mixed(detail, salt), shape);
  });
}

export function fingerprintsOf(series: Series, quantity: string): Fingerprints {
  const hashes = hashesOf(series, quantity);
  const even = Math.ceil(hashes.length / SEGMENTS);
  const length = Math.min(Math.max(even, SEGMENT_LENGTH.least), SEGMENT_LENGTH.most);
  const stored = new Set<number>();
  for (let start = 0; start < hashes.length; start += length)
    stored.add(Math.min(...hashes.subarray(start, start + length)));
  const lookedUpCount = Math.max(LOOKED_UP.least, LOOKED_UP.perReading * hashes.length);
  const lookedUp = new Set(hashes.sort().subarray(0, lookedUpCount));
  return {
    stored: [...stored].filter(Number.isFinite),
    lookedUp: [...lookedUp].filter(Number.isFinite),
  };
}
