// What people's other plans leave them for a round: their free time, and their weekly allowance.
import { DateTime } from 'luxon';
import { groupBy } from '../../../core/collections.js';
import { type Periods, unionOf, without } from '../../../core/periods.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { fromPeriodsColumn } from '../plans/periods.js';
import type { Round } from '../rounds/store.js';
import { periodsIn } from '../rounds/weekly.js';
import { bookingsIn, type OwnPlans, type RoundRange, roundStartsMs, workloadsIn } from './store.js';

export interface Commitments {
  /** How much more she may be planned for. Infinity in a round with no cap. */
  allowedSeconds: number;
  booked: Periods;
}

/** By the round's own calendar, so that a change of the clocks puts no eighth day into a week. */
export function daysAfter(round: Round, timeMs: number, days: number): number {
  return DateTime.fromMillis(timeMs, { zone: round.timezone ?? 'UTC' })
    .plus({ days })
    .toMillis();
}

/**
 * The weeks that hold this round, less those that hold only a part of another's rounds. That leaves
 * the week before it, unless later rounds were solved first.
 */
async function fullestWeeks(reader: Reader, round: Round): Promise<RoundRange[]> {
  const ownMs = round.sensingStartsAtMs;
  const around = { sinceMs: daysAfter(round, ownMs, -7) + 1, untilMs: daysAfter(round, ownMs, 7) };
  const startsMs = await roundStartsMs(reader, around);
  const weeks = new Map<number | undefined, RoundRange>();
  for (const sinceMs of [...startsMs.filter((startMs) => startMs < ownMs), ownMs]) {
    const untilMs = daysAfter(round, sinceMs, 7);
    const lastMs = startsMs.findLast((startMs) => startMs > ownMs && startMs < untilMs);
    if (!weeks.has(lastMs)) weeks.set(lastMs, { sinceMs, untilMs });
  }
  return [...weeks.values()];
}

/** Everyone's, unless `own` names one worker. */
export async function readCommitments(
  reader: Reader,
  round: Round,
  own?: OwnPlans,
): Promise<(workerId: string) => Commitments> {
  const { maxSecondsPerWeek } = round;
  const usedSeconds = new Map<string, number>();
  for (const week of maxSecondsPerWeek === null ? [] : await fullestWeeks(reader, round)) {
    for (const { workerId, plannedSeconds } of await workloadsIn(reader, week, own))
      usedSeconds.set(workerId, Math.max(plannedSeconds, usedSeconds.get(workerId) ?? 0));
  }
  const bookings = groupBy(await bookingsIn(reader, round, own), (plan) => plan.workerId);
  return (workerId) => ({
    allowedSeconds: (maxSecondsPerWeek ?? Infinity) - (usedSeconds.get(workerId) ?? 0),
    booked: unionOf(
      bookings.get(workerId)?.flatMap((plan) => fromPeriodsColumn(plan.booked)) ?? [],
    ),
  });
}

/** Null for an offer that does not say when she is free. */
export function freeTimeOf(
  round: Round,
  availability: string | null,
  booked: Periods,
): Periods | null {
  return availability === null ? null : without(periodsIn(round, availability), booked);
}

/** Plans that depend on a person's others are made one write at a time, whatever their round. */
export function lockCommitments(tx: Transaction): Promise<void> {
  return tx.lock('commitments', 'exclusive');
}
