import { MS_PER_MINUTE } from '../../core/time.js';

/** A row's instant. The two differ for a local time that occurs twice as the clocks go back. */
export interface Placed {
  row: number;
  earlyMs: number;
  lateMs: number;
}

/** A smaller step back is a logger's jitter, not the clocks' change. */
const JITTER_MS = MS_PER_MINUTE;

function runsBackwards(rows: Placed[]): boolean {
  const steps = rows.slice(1).map((row, index) => Math.sign(row.earlyMs - rows[index].earlyMs));
  return steps.reduce((sum, step) => sum + step, 0) < 0;
}

/** How many rows of the run come before the change, if their order shows it. */
function countBeforeChange(run: Placed[], before?: Placed, after?: Placed): number | undefined {
  const stepsBack = [...run.keys()].filter(
    (index) => index > 0 && run[index - 1].earlyMs - run[index].earlyMs > JITTER_MS,
  );
  if (stepsBack.length > 0) return stepsBack.length === 1 ? stepsBack[0] : undefined;
  const [first, last] = [run[0], run[run.length - 1]];
  if (run.length === 2 && first.earlyMs === last.earlyMs) return 1;
  const shiftMs = first.lateMs - first.earlyMs;
  const continuesEarlier = before && Math.abs(first.earlyMs - before.lateMs) <= shiftMs;
  const leadsToLater = after && Math.abs(after.earlyMs - last.lateMs) <= shiftMs;
  if (Boolean(continuesEarlier) === Boolean(leadsToLater)) return undefined;
  return continuesEarlier ? run.length : 0;
}

/** Settles each twice-occurring time by the rows' order. Those it cannot settle keep both instants. */
export function placeRepeatedTimes(inFileOrder: Placed[]): void {
  const isOpen = (row?: Placed): boolean => row !== undefined && row.earlyMs !== row.lateMs;
  if (!inFileOrder.some(isOpen)) return;
  const rows = runsBackwards(inFileOrder) ? inFileOrder.toReversed() : inFileOrder;
  for (let start = 0; start < rows.length; start++) {
    if (!isOpen(rows[start])) continue;
    let end = start + 1;
    while (isOpen(rows[end])) end++;
    const run = rows.slice(start, end);
    const count = countBeforeChange(run, rows[start - 1], rows[end]);
    if (count !== undefined) {
      run.forEach((row, index) =>
        index < count ? (row.lateMs = row.earlyMs) : (row.earlyMs = row.lateMs),
      );
    }
    start = end;
  }
}
