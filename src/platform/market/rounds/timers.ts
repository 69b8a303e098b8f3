// The jobs that move a round. Each is named after its round, so it exists at most once.
import { SYSTEM } from '../../../core/actor.js';
import type { Scope } from '../../../db/database.js';
import { dropJob, type JobName, scheduleJob } from '../../../jobs/store.js';
import type { Round } from './store.js';

export const ROUND_JOBS = {
  solveAt: 'round.solveAt',
  solve: 'round.solve',
  lapse: 'round.lapse',
  settleAt: 'round.settleAt',
  settle: 'round.settle',
  cancel: 'round.cancel',
  tally: 'round.tally',
} as const;

async function setTimer(
  scope: Scope,
  kind: string,
  subjectId: string,
  atMs: number | null,
): Promise<void> {
  const name = { kind, subjectId };
  await (atMs === null
    ? dropJob(scope.tx, name)
    : scheduleJob({ ...scope, actor: SYSTEM }, name, atMs));
}

/** Named by its time too, so that setting one never takes the lease from another that is running. */
export async function setLapseTimer(
  scope: Scope,
  roundId: string,
  atMs: number | null,
): Promise<void> {
  if (atMs !== null) await setTimer(scope, ROUND_JOBS.lapse, `${roundId} ${atMs}`, atMs);
}

export function readLapseTimer({ subjectId }: JobName): { roundId: string; atMs: number } {
  const [roundId, atMs] = subjectId.split(' ');
  return { roundId, atMs: Number(atMs) };
}

/** Has a campaign take the round's figures into those of its day. */
export async function setTallyTimer(
  scope: Scope,
  { id, campaignId }: Pick<Round, 'id' | 'campaignId'>,
  atMs = scope.nowMs,
): Promise<void> {
  if (campaignId !== null) await setTimer(scope, ROUND_JOBS.tally, id, atMs);
}

export function delaySettling(scope: Scope, roundId: string, untilMs: number): Promise<void> {
  return setTimer(scope, ROUND_JOBS.settleAt, roundId, untilMs);
}

/** Leaves the round with the one timer that its state can use, if that is set. */
export async function setTimers(
  scope: Scope,
  round: Pick<Round, 'id' | 'status' | 'solveAtMs' | 'settleAtMs'>,
): Promise<void> {
  await setTimer(
    scope,
    ROUND_JOBS.solveAt,
    round.id,
    round.status === 'open' ? round.solveAtMs : null,
  );
  await setTimer(
    scope,
    ROUND_JOBS.settleAt,
    round.id,
    round.status === 'sensing' ? round.settleAtMs : null,
  );
}
