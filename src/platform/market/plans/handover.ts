// The pay and bonus that leave a plan with its time. Pure, and shared with the audit.
import { shareOfCents } from '../../../core/money.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import type { PlannedWorker } from './planned.js';

/**
 * Rounds the running sum down, not each part. So the worker's pay per second never falls, and a
 * plan that passes on all its time keeps no cent.
 */
export function handOver(
  plan: PlannedWorker,
  partsSeconds: readonly number[],
): { kept: PlannedWorker; parts: PlannedWorker[] } {
  const upTo = (seconds: number): PlannedWorker => ({
    plannedSeconds: seconds,
    plannedPayCents: shareOfCents(plan.plannedPayCents, seconds, plan.plannedSeconds),
    plannedBonusCents: shareOfCents(plan.plannedBonusCents, seconds, plan.plannedSeconds),
  });
  let passed = upTo(0);
  const parts = partsSeconds.map((seconds) => {
    const before = passed;
    passed = upTo(before.plannedSeconds + seconds);
    return combined(passed, before, -1);
  });
  return { kept: combined(plan, passed, -1), parts };
}

/** The sum of two promises, or with a sign of -1 their difference. */
export function combined(a: PlannedWorker, b: PlannedWorker, sign: 1 | -1 = 1): PlannedWorker {
  return {
    plannedSeconds: a.plannedSeconds + sign * b.plannedSeconds,
    plannedPayCents: a.plannedPayCents + sign * b.plannedPayCents,
    plannedBonusCents: a.plannedBonusCents + sign * b.plannedBonusCents,
  };
}

/**
 * The highest hourly cost that a plan's pay covers. Pay is in whole cents, so a plan at a rate of
 * 12.00 may pay a part of a cent less than that, and still covers a cost of 12.00.
 */
export function coveredCostCentsPerHour(plan: PlannedWorker): number {
  return Math.ceil(((plan.plannedPayCents + 1) * SECONDS_PER_HOUR) / plan.plannedSeconds) - 1;
}
