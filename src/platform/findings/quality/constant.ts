import type { Flag } from './schemas.js';
import { extentOf, type Series } from './series.js';

const MIN_READINGS = 10;
// A coarse sensor honestly rests on one value for a while, so a run must be most of the plan or long.
const MIN_MS_IF_MOST = 5 * 60_000;
const MIN_MS_OTHERWISE = 3 * 3_600_000;

export function flagConstant(series: Series): Flag | undefined {
  let longest: Series = [];
  for (let start = 0, end = 1; start < series.length; start = end++) {
    while (end < series.length && series[end].value === series[start].value) end++;
    const count = end - start;
    const leastMs = 2 * count > series.length ? MIN_MS_IF_MOST : MIN_MS_OTHERWISE;
    const isLong = series[end - 1].timeMs - series[start].timeMs >= leastMs;
    if (isLong && count >= MIN_READINGS && count > longest.length)
      longest = series.slice(start, end);
  }
  if (longest.length === 0) return undefined;
  const { value } = longest[0];
  return {
    kind: 'constant',
    detail: `${longest.length} readings in a row, of ${series.length}, have the value ${value}.`,
    evidence: { ...extentOf(longest), value },
  };
}
