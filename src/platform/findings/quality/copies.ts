// Finds one series in another: at the same times, or by its shape at any time and scale.
import { remembering } from '../../../core/collections.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import { medianOf } from '../../../statistics/quantiles.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import type { Finding } from './schemas.js';
import { extentOf, rounded, type Series, stretchesOf } from './series.js';

// Honest sensors agree by chance on flat or plain excerpts, so only lively ones are evidence.
const MIN_DISTINCT_VALUES = 8;
export const MIN_TURNS = 6;
export const EXCERPT_READINGS = 24;
const MIN_SURE_CHANGES = 16;
const MIN_EQUAL_SHARE = 0.98;
const MIN_COPIED_SHARE = 0.1;
// Leaves room for a copy that was scaled and then rounded.
const TOLERANCE_IN_STEPS = 0.1;
const MAX_EXCERPTS_PER_SHAPE = 8;

interface Line {
  scale: number;
  offset: number;
}

interface Excerpt {
  start: number;
  /** The places of its lowest and highest values, counted from `start`. */
  low: number;
  high: number;
  tolerance: number;
}

/** `line` and `shiftMs` lead from the other series to this one, where the match begins. */
export interface Copy {
  matched: Series;
  line: Line;
  shiftMs: number;
}

export function isVaried(series: Series): boolean {
  const values = new Set<number>();
  return series.some(({ value }) => values.add(value).size >= MIN_DISTINCT_VALUES);
}

/** The readings of `own` that equal those of `other`, `shiftMs` before, if nearly all do that can. */
export function equalAtSameTimes(own: Series, other: Series, shiftMs = 0): Series | undefined {
  const matched: Sample[] = [];
  let [index, sharedTimeCount] = [0, 0];
  for (const sample of other) {
    const timeMs = sample.timeMs + shiftMs;
    while (index < own.length && own[index].timeMs < timeMs) index++;
    if (index === own.length) break;
    if (own[index].timeMs !== timeMs) continue;
    sharedTimeCount++;
    if (own[index].value === sample.value) matched.push(own[index]);
  }
  const isCopy = matched.length >= MIN_EQUAL_SHARE * sharedTimeCount && isVaried(matched);
  return isCopy ? matched : undefined;
}

export function turnsIn(shape: number): number {
  let turns = 0;
  let bits = (shape ^ (shape >> 1)) & ((1 << (EXCERPT_READINGS - 2)) - 1);
  for (; bits !== 0; bits &= bits - 1) turns++;
  return turns;
}

/** For the excerpt that starts at each reading, whether each value is above the one `back` before. */
export function shapesOf(series: Series, back = 1): Int32Array {
  const steps = EXCERPT_READINGS - 1;
  const shapes = new Int32Array(Math.max(0, series.length - steps));
  for (let index = back, shape = 0; index < series.length; index++) {
    const rose = series[index].value > series[index - back].value;
    shape = ((shape << 1) | Number(rose)) & ((1 << (EXCERPT_READINGS - back)) - 1);
    if (index >= steps) shapes[index - steps] = shape;
  }
  return shapes;
}

function toExcerpt(series: Series, start: number): Excerpt {
  let [low, high] = [0, 0];
  const steps: number[] = [];
  const valueAt = (place: number): number => series[start + place].value;
  for (let place = 1; place < EXCERPT_READINGS; place++) {
    if (valueAt(place) < valueAt(low)) low = place;
    if (valueAt(place) > valueAt(high)) high = place;
    if (valueAt(place) !== valueAt(place - 1))
      steps.push(Math.abs(valueAt(place) - valueAt(place - 1)));
  }
  return { start, low, high, tolerance: TOLERANCE_IN_STEPS * medianOf(steps) };
}

export class CopyFinder {
  readonly #startsByShape = new Map<number, number[]>();
  /** Null for one that is too plain. Few are ever asked for. */
  readonly #excerptAt = remembering((start: number): Excerpt | null =>
    isVaried(this.own.slice(start, start + EXCERPT_READINGS)) ? toExcerpt(this.own, start) : null,
  );

  constructor(private readonly own: Series) {
    shapesOf(own).forEach((shape, start) => {
      if (turnsIn(shape) < MIN_TURNS) return;
      const alike = this.#startsByShape.get(shape);
      if (!alike) this.#startsByShape.set(shape, [start]);
      else if (alike.length < MAX_EXCERPTS_PER_SHAPE) alike.push(start);
    });
  }

  findIn(other: Series): Copy | undefined {
    // This also finds a copy that is short, smooth or thinned out.
    const equal = equalAtSameTimes(this.own, other);
    const unchanged = equal && { matched: equal, line: { scale: 1, offset: 0 }, shiftMs: 0 };
    return [unchanged, this.#byShape(other)]
      .filter((copy) => copy !== undefined)
      .filter(({ matched }) => matched.length >= MIN_COPIED_SHARE * this.own.length)
      .sort((one, next) => next.matched.length - one.matched.length)[0];
  }

  #byShape(other: Series): Copy | undefined {
    const shapes = shapesOf(other);
    const isMatched = new Uint8Array(this.own.length);
    let first: Omit<Copy, 'matched'> | undefined;
    for (let otherStart = 0; otherStart < shapes.length;) {
      let advance = 1;
      for (const start of this.#startsByShape.get(shapes[otherStart]) ?? []) {
        const excerpt = this.#excerptAt(start);
        if (!excerpt) continue;
        const { line, length } = this.#follow(excerpt, other, otherStart);
        if (length < EXCERPT_READINGS) continue;
        isMatched.fill(1, start, start + length);
        first ??= { line, shiftMs: this.own[start].timeMs - other[otherStart].timeMs };
        advance = Math.max(advance, length);
      }
      otherStart += advance;
    }
    return first && { ...first, matched: this.own.filter((_, index) => isMatched[index]) };
  }

  /** Lays a line through the excerpt's extremes, and counts the readings for which it holds. */
  #follow(excerpt: Excerpt, other: Series, otherStart: number): { line: Line; length: number } {
    const { start, low, high, tolerance } = excerpt;
    const ownAt = (place: number): number => this.own[start + place].value;
    const otherAt = (place: number): number => other[otherStart + place].value;
    const scale = (ownAt(high) - ownAt(low)) / (otherAt(high) - otherAt(low));
    const offset = ownAt(low) - scale * otherAt(low);
    const most = Math.min(this.own.length - start, other.length - otherStart);
    let length = 0;
    while (length < most && Math.abs(ownAt(length) - scale * otherAt(length) - offset) < tolerance)
      length++;
    return { line: { scale, offset }, length };
  }
}

/** Whether it is beyond chance. A few smooth readings can be the same in two honest sensors. */
export function isSurelyNoChance(matched: Series): boolean {
  const changes = matched.filter(({ value }, at) => at > 0 && value !== matched[at - 1].value);
  return changes.length >= MIN_SURE_CHANGES;
}

/** `going` has the copies whose originals stay in the figures. */
export function flagCopy(series: Series, copy: Copy, going: Copy[]): Finding {
  const shiftSeconds = copy.shiftMs / MS_PER_SECOND;
  const [scale, offset] = [rounded(copy.line.scale), rounded(copy.line.offset)];
  const changes = [
    shiftSeconds !== 0 && `${Math.abs(shiftSeconds)} s ${shiftSeconds > 0 ? 'later' : 'earlier'}`,
    scale !== 1 && `times ${scale}`,
    offset !== 0 && `${offset > 0 ? 'plus' : 'minus'} ${Math.abs(offset)}`,
  ].filter(Boolean);
  return {
    kind: 'copied',
    detail: `${copy.matched.length} of ${series.length} readings repeat those of ${['another plan', ...changes].join(', ')}.`,
    evidence: { ...extentOf(copy.matched), shiftSeconds, scale, offset },
    stretches: stretchesOf(
      series,
      going
        .map(({ matched }) => matched)
        .filter(isSurelyNoChance)
        .flat(),
    ),
  };
}
