// The periods in which a plan's readings count, and the time that it takes of its worker's.
import { overlapOf, type Period, type Periods } from '../../../core/periods.js';
import type { Row } from '../../../db/tables/index.js';
import { type LocalWindow, periodsIn } from '../rounds/weekly.js';

export function toPeriodsColumn(periods: Periods | undefined): string | null {
  return periods ? JSON.stringify(periods.map((part) => [part.startsAtMs, part.endsAtMs])) : null;
}

export function fromPeriodsColumn(column: string): Period[] {
  const pairs = JSON.parse(column) as number[][];
  return pairs.map(([startsAtMs, endsAtMs]) => ({ startsAtMs, endsAtMs }));
}

/** The window is the plan's own, if it has one. */
export type TimedPlan = LocalWindow &
  Pick<Row<'plans'>, 'startsAtMs' | 'periods'> &
  Pick<Row<'tasks'>, 'hours'>;

export function periodsOf(plan: TimedPlan): Period[] {
  const own = plan.periods === null ? null : fromPeriodsColumn(plan.periods);
  if (plan.startsAtMs !== null) return own ?? periodsIn(plan, null);
  // Without a window of its own, a plan grows with its round.
  const hours = periodsIn(plan, plan.hours);
  return own ? overlapOf(hours, own) : hours;
}
