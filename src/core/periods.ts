// Sets of moments. Every list here rises in time, and its periods neither overlap nor touch.
import { sumOf } from './collections.js';
import { MS_PER_SECOND } from './time.js';

/** From its start up to, but not at, its end. */
export interface Period {
  startsAtMs: number;
  endsAtMs: number;
}

export type Periods = readonly Period[];

export function lengthMsOf(periods: Periods): number {
  return sumOf(periods, (period) => period.endsAtMs - period.startsAtMs);
}

/** Rounded up, as a round's window is. */
export function secondsOf(periods: Periods): number {
  return Math.ceil(lengthMsOf(periods) / MS_PER_SECOND);
}

/** Makes such a list of periods that come in any order, and may overlap or be empty. */
export function unionOf(periods: Periods): Period[] {
  const union: Period[] = [];
  for (const { startsAtMs, endsAtMs } of periods.toSorted((a, b) => a.startsAtMs - b.startsAtMs)) {
    const last = union.at(-1);
    if (last && startsAtMs <= last.endsAtMs) last.endsAtMs = Math.max(last.endsAtMs, endsAtMs);
    else if (startsAtMs < endsAtMs) union.push({ startsAtMs, endsAtMs });
  }
  return union;
}

export function overlapOf(a: Periods, b: Periods): Period[] {
  const overlap: Period[] = [];
  for (let [inA, inB] = [0, 0]; inA < a.length && inB < b.length;) {
    const startsAtMs = Math.max(a[inA].startsAtMs, b[inB].startsAtMs);
    const endsAtMs = Math.min(a[inA].endsAtMs, b[inB].endsAtMs);
    if (startsAtMs < endsAtMs) overlap.push({ startsAtMs, endsAtMs });
    if (a[inA].endsAtMs === endsAtMs) inA++;
    else inB++;
  }
  return overlap;
}

export function without(periods: Periods, removed: Periods): Periods {
  if (removed.length === 0) return periods;
  const gaps = Array.from({ length: removed.length + 1 }, (_, index) => ({
    startsAtMs: removed[index - 1]?.endsAtMs ?? -Infinity,
    endsAtMs: removed[index]?.startsAtMs ?? Infinity,
  }));
  return overlapOf(periods, gaps);
}

/** How much time the lists fill together, where no moment counts more than `mostAtOnce` times. */
export function filledSeconds(lists: readonly Periods[], mostAtOnce: number): number {
  const edges = lists.flat().flatMap((period) => [
    { atMs: period.startsAtMs, step: 1 },
    { atMs: period.endsAtMs, step: -1 },
  ]);
  let [filledMs, depth, lastMs] = [0, 0, 0];
  for (const { atMs, step } of edges.sort((a, b) => a.atMs - b.atMs)) {
    filledMs += Math.min(depth, mostAtOnce) * (atMs - lastMs);
    [depth, lastMs] = [depth + step, atMs];
  }
  return Math.round(filledMs / MS_PER_SECOND);
}

/** The period that holds the moment, or else the next one. */
export function periodFrom(periods: Periods, timeMs: number): Period | undefined {
  let [low, high] = [0, periods.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (periods[middle].endsAtMs > timeMs) high = middle;
    else low = middle + 1;
  }
  return periods[low];
}

export function includesMoment(periods: Periods, timeMs: number): boolean {
  return (periodFrom(periods, timeMs)?.startsAtMs ?? Infinity) <= timeMs;
}

/** With the periods laid end to end, the part that begins `offsetMs` into them. */
export function partOf(periods: Periods, offsetMs: number, lengthMs: number): Period[] {
  const part: Period[] = [];
  let beforeMs = 0;
  for (const period of periods) {
    if (beforeMs >= offsetMs + lengthMs) break;
    const zeroMs = period.startsAtMs - beforeMs;
    const startsAtMs = Math.max(period.startsAtMs, zeroMs + offsetMs);
    const endsAtMs = Math.min(period.endsAtMs, zeroMs + offsetMs + lengthMs);
    if (startsAtMs < endsAtMs) part.push({ startsAtMs, endsAtMs });
    beforeMs += period.endsAtMs - period.startsAtMs;
  }
  return part;
}

/** The part of that length which begins at `wishedMs`, or as much earlier as it takes to fit. */
export function partFrom(periods: Periods, wishedMs: number, lengthMs: number): Period[] {
  const beforeMs = lengthMsOf(overlapOf(periods, [{ startsAtMs: -Infinity, endsAtMs: wishedMs }]));
  const latestMs = Math.max(0, lengthMsOf(periods) - lengthMs);
  return partOf(periods, Math.min(beforeMs, latestMs), lengthMs);
}

/** From the first start to the last end. */
export function spanOf(periods: Periods): Period {
  return { startsAtMs: periods[0].startsAtMs, endsAtMs: periods[periods.length - 1].endsAtMs };
}
