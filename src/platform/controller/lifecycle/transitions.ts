// Each change of a round's state is short. It leaves a job for the long work that follows.
import { Problem } from '../../../core/errors.js';
import { toInstant } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { dropJob, scheduleJob } from '../../../jobs/store.js';
import { appendEvent } from '../../events/store.js';
import { reviewByMs, uploadByMs } from '../../market/rounds/record.js';
import { lockRound, requireRound, requireStatus, roundEvent } from '../../market/rounds/service.js';
import { type Round, setRoundStatus } from '../../market/rounds/store.js';
import { delaySettling, ROUND_JOBS, setTallyTimer, setTimers } from '../../market/rounds/timers.js';
import type { Resolution } from '../../sensing/disputes/schemas.js';
import { expireDisputes, ruleOnDispute } from '../../sensing/disputes/service.js';
import { countOpenDisputes, type Dispute } from '../../sensing/disputes/store.js';

const ENTRY_EVENTS = {
  solving: 'round.solving',
  settling: 'round.settling',
  cancelled: 'round.cancelled',
} as const;

async function enter(
  scope: Scope,
  round: Round,
  status: keyof typeof ENTRY_EVENTS,
  jobKind: string,
  data?: object,
): Promise<void> {
  await setRoundStatus(scope.tx, round.id, status);
  await setTimers(scope, { ...round, status });
  await scheduleJob(scope, { kind: jobKind, subjectId: round.id });
  await appendEvent(scope, roundEvent(round.id, ENTRY_EVENTS[status], data));
}

/** Freezes the round, and with it the market. */
export async function beginSolving(scope: Scope, id: string): Promise<void> {
  const round = await lockRound(scope.tx, id, 'exclusive');
  if (round.status === 'cancelled') requireStatus(round, ['open'], 'Open a new round.');
  if (round.status === 'open') await enter(scope, round, 'solving', ROUND_JOBS.solve);
}

/** The timer is not set again: a market that failed once would fail again at once. */
export async function failSolving(scope: Scope, id: string, lastError: string): Promise<void> {
  const round = await lockRound(scope.tx, id, 'exclusive');
  if (round.status !== 'solving') return;
  await setRoundStatus(scope.tx, id, 'open', lastError);
  if ((round.solveAtMs ?? 0) > scope.nowMs) await setTimers(scope, { ...round, status: 'open' });
  await setTallyTimer(scope, round);
  await appendEvent(scope, roundEvent(id, 'round.solve_failed'));
}

async function closeToUploads(scope: Scope, round: Round, forced: boolean): Promise<void> {
  await expireDisputes(scope, round.id);
  await enter(scope, round, 'settling', ROUND_JOBS.settle, { forced });
}

export async function beginSettling(
  scope: Scope,
  id: string,
  { force }: { force: boolean },
): Promise<void> {
  const round = await lockRound(scope.tx, id, 'exclusive');
  if (round.status === 'settling' || round.status === 'settled') return;
  requireStatus(round, ['sensing'], 'Only a round that was solved can be settled.');
  const isEarly = scope.nowMs < uploadByMs(round);
  if (isEarly && !force) {
    const detail = `Workers were promised until ${toInstant(uploadByMs(round))} to upload. Wait, or send {"force": true}.`;
    throw new Problem('uploads_still_open', detail, {
      errors: [{ pointer: '/force', detail: 'must be true to settle early' }],
    });
  }
  const openCount = await countOpenDisputes(scope.tx, id);
  if (openCount > 0 && !force) {
    throw new Problem(
      'wrong_state',
      `The round has open disputes: ${openCount}. Resolve them, or send {"force": true} to pay their workers.`,
      { errors: [{ pointer: '/force', detail: 'must be true to settle with open disputes' }] },
    ).because('open_disputes', { count: openCount });
  }
  await closeToUploads(scope, round, isEarly || openCount > 0);
}

/** At `settleAt`, and again when the time for review is over. */
export async function settleOnTime(scope: Scope, round: Round): Promise<void> {
  const untilMs = reviewByMs(round)!;
  if (scope.nowMs >= untilMs || (await countOpenDisputes(scope.tx, round.id)) === 0)
    return closeToUploads(scope, round, false);
  await delaySettling(scope, round.id, untilMs);
  await appendEvent(
    scope,
    roundEvent(round.id, 'round.settling_delayed', { until: toInstant(untilMs) }),
  );
}

/** With its last open dispute gone, a round waits for `settleAt` alone. */
export async function resolveDispute(
  scope: Scope,
  id: string,
  resolution: Resolution,
): Promise<Dispute> {
  const dispute = await ruleOnDispute(scope, id, resolution);
  if ((await countOpenDisputes(scope.tx, dispute.roundId)) === 0)
    await setTimers(scope, await requireRound(scope.tx, dispute.roundId));
  return dispute;
}

export async function beginCancelling(scope: Scope, id: string): Promise<void> {
  const round = await lockRound(scope.tx, id, 'exclusive');
  if (round.status === 'cancelled') return;
  requireStatus(round, ['open', 'solving'], 'Its plans are promises, so it can only be settled.');
  await dropJob(scope.tx, { kind: ROUND_JOBS.solve, subjectId: id });
  await enter(scope, round, 'cancelled', ROUND_JOBS.cancel);
}
