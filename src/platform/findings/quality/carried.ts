// A sensor that is dead for a month has a plan for each day, and one day alone may look real.
import { MS_PER_DAY, MS_PER_HOUR } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type CheckedPlan, earlierRunsOf } from './check-store.js';
import type { Surroundings } from './constant.js';
import type { Evidence } from './schemas.js';
import type { Series } from './series.js';

const LOOK_BACK_MS = 7 * MS_PER_DAY;
const LONGEST_GAP_MS = 6 * MS_PER_HOUR;

/** Follows the run with which the series begins back through the flags of the same sensor. */
export async function carriedRunOf(
  reader: Reader,
  plan: CheckedPlan,
  series: Series,
): Promise<Surroundings['carried']> {
  const [first, second] = series;
  if (!second || second.value !== first.value) return undefined;
  const times = { fromMs: first.timeMs - LOOK_BACK_MS, untilMs: first.timeMs };
  let [sinceMs, wasStuck] = [first.timeMs, false];
  for (const run of await earlierRunsOf(reader, plan, times)) {
    const { value } = JSON.parse(run.evidence) as Evidence;
    // It must have lasted to the end of its plan.
    if (value !== first.value || run.endsAtMs <= run.lastReadingAtMs!) break;
    if (run.endsAtMs < sinceMs - LONGEST_GAP_MS || run.putBackAtMs !== null) break;
    sinceMs = run.startsAtMs;
    wasStuck ||= run.stretches !== null;
  }
  return { durationMs: first.timeMs - sinceMs, wasStuck };
}
