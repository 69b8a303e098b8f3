// A plan's place in time, against its task's hours, its worker's other plans and her readings.
import { overlapOf, type Periods, secondsOf, spanOf, without } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { readCommitments } from '../../market/history/commitments.js';
import { findOffer } from '../../market/offers/store.js';
import { fromPeriodsColumn, periodsOf } from '../../market/plans/periods.js';
import type { ListedPlan } from '../../market/plans/store.js';
import { staggeredSeconds } from '../../market/plans/windows.js';
import type { Round } from '../../market/rounds/store.js';
import { periodsIn } from '../../market/rounds/weekly.js';
import { coveredSlots } from '../../sensing/readings/store.js';
import type { Differences } from './differences.js';

const liesIn = (inner: Periods, outer: Periods): boolean => without(inner, outer).length === 0;

function hasRightWindow(plan: ListedPlan, periods: Periods): boolean {
  if (plan.startsAtMs === null) return plan.staggered === 0 && plan.endsAtMs === null;
  const { startsAtMs, endsAtMs } = spanOf(periods);
  return plan.startsAtMs === startsAtMs && plan.endsAtMs === endsAtMs;
}

async function hasReadingsOutside(
  reader: Reader,
  plan: ListedPlan,
  periods: Periods,
): Promise<boolean> {
  if (plan.readingCount === 0) return false;
  for (const { startsAtMs, endsAtMs } of without(periodsIn(plan, null), periods))
    if ((await coveredSlots(reader, plan, startsAtMs, endsAtMs)).length > 0) return true;
  return false;
}

/** Against what she had when the plan was made. Since then, that can only have shrunk. */
async function auditCommitments(
  reader: Reader,
  plan: ListedPlan,
  round: Round,
  fault: (finding: string) => void,
): Promise<void> {
  const { workerId, seq } = plan;
  const earlier = (await readCommitments(reader, round, { workerId, beforeSeq: seq }))(workerId);
  if (plan.plannedSeconds + plan.reofferedSeconds > earlier.allowedSeconds)
    fault("takes its worker past the round's weekly cap");
  if (plan.booked === null) return;
  const booked = fromPeriodsColumn(plan.booked);
  if (overlapOf(booked, earlier.booked).length > 0)
    fault('takes time that another plan of hers has');
  // An erasure clears the availability, which then rules nothing out.
  const { availability } = (await findOffer(reader, plan.offerId))!;
  if (!liesIn(booked, periodsIn(round, availability)))
    fault("lies outside its offer's availability");
}

export async function auditPeriods(
  reader: Reader,
  plan: ListedPlan,
  round: Round,
  differences: Differences,
): Promise<void> {
  const fault = (finding: string): void => differences.add(plan.id, finding);
  const periods = periodsOf(plan);
  const taken = plan.booked === null ? periods : fromPeriodsColumn(plan.booked);
  const givenSeconds = plan.plannedSeconds + plan.reofferedSeconds;
  const mostSeconds = plan.staggered ? staggeredSeconds(givenSeconds) : Infinity;
  if (
    !hasRightWindow(plan, periods) ||
    secondsOf(taken) < givenSeconds ||
    secondsOf(taken) > mostSeconds
  )
    fault('has a window that does not fit its time');
  if (!liesIn(taken, periodsIn(round, plan.hours))) fault("lies outside its task's hours");
  if (await hasReadingsOutside(reader, plan, periods)) fault('has readings outside its periods');
  if (plan.booked !== null || round.maxSecondsPerWeek !== null)
    await auditCommitments(reader, plan, round, fault);
}
