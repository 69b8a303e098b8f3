// What kept a plan from being longer. Pure.

/** Where several are reached at once, the plan names the first. */
export const PLAN_LIMITS = [
  'replaced_plan',
  'max_seconds',
  'task_hours',
  'time_left',
  'availability',
  'weekly_cap',
  'other_task',
  'demand',
] as const;

export type PlanLimit = (typeof PLAN_LIMITS)[number];

/** Takes the longest plan that each limit allows. A plan that reaches none is all that was wanted. */
export function limitReachedBy(
  plannedSeconds: number,
  allowedSeconds: Partial<Record<PlanLimit, number | null>>,
): PlanLimit {
  const isReached = (limit: PlanLimit): boolean =>
    plannedSeconds >= (allowedSeconds[limit] ?? Infinity);
  return PLAN_LIMITS.find(isReached) ?? 'demand';
}
