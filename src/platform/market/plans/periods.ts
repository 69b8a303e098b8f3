// The periods in which a plan's readings count, and the time that it takes of its worker's.
import type { Period, Periods } from '../../../core/periods.js';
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

/** A plan with no window of its own has all its task's hours, also those of a lengthened round. */
export function periodsOf(plan: TimedPlan): Period[] {
  if (plan.startsAtMs === null) return periodsIn(plan, plan.hours);
  return plan.periods === null ? periodsIn(plan, null) : fromPeriodsColumn(plan.periods);
}
