// The guards on a round's state and size. What changes its state is in the controller.
import { notFound, Problem } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import type { LockMode, Reader, Transaction } from '../../../db/database.js';
import type { RoundStatus } from '../../../db/tables/rounds.js';
import { PAPER_MAX_PAIRS } from '../../../game/index.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import type { NewEvent } from '../../events/store.js';
import { settingsOf } from './record.js';
import { changeCounts, findRound, type Round } from './store.js';

export async function requireRound(reader: Reader, id: string): Promise<Round> {
  const round = await findRound(reader, id);
  if (!round) throw notFound('round');
  return round;
}

/** Shared for a write that depends on the round's state, exclusive for one that changes it. */
export function takeRoundLock(tx: Transaction, id: string, mode: LockMode): Promise<void> {
  return tx.lock(`round ${id}`, mode);
}

export async function lockRound(tx: Transaction, id: string, mode: LockMode): Promise<Round> {
  await takeRoundLock(tx, id, mode);
  return requireRound(tx, id);
}

export function requireStatus(
  round: Pick<Round, 'status'>,
  allowed: readonly RoundStatus[],
  cure: string,
): void {
  if (allowed.includes(round.status)) return;
  const problem = new Problem('wrong_state', `The round is ${round.status}. ${cure}`);
  throw allowed.join() === 'open' ? problem.because('round_closed') : problem;
}

export function requireOpen(round: Round): void {
  if (round.campaignId !== null) {
    throw new Problem(
      'wrong_state',
      'The round is a day of a campaign, which makes its own tasks and offers. Change or join the campaign.',
    ).because('campaign_day');
  }
  requireStatus(
    round,
    ['open'],
    'Its tasks and offers are fixed now. GET /v1/rounds?status=open lists those that take more.',
  );
}

export async function lockOpenRound(tx: Transaction, id: string): Promise<Round> {
  const round = await lockRound(tx, id, 'shared');
  requireOpen(round);
  return round;
}

export function checkRoundSize(round: Round): void {
  const { tasksPerMarket, workersPerMarket } = limits;
  if (round.taskCount > tasksPerMarket || round.offerCount > workersPerMarket) {
    throw new Problem(
      'limit_exceeded',
      `A round takes at most ${tasksPerMarket} tasks and ${workersPerMarket} offers, and this ` +
        'one is full. Ask the operator to open another.',
    ).because('round_full');
  }
  if (
    round.taskCount * round.offerCount > PAPER_MAX_PAIRS &&
    settingsOf(round).solver === 'paper'
  ) {
    throw new Problem(
      'unsupported_by_solver',
      `The paper solver takes at most ${PAPER_MAX_PAIRS} pairs of a task and an offer, and this ` +
        `would make ${round.taskCount} × ${round.offerCount}. The round needs the stable solver.`,
    );
  }
}

/** Counts more tasks or offers, or refuses them if the round could then not be solved. */
export async function takePlace(
  tx: Transaction,
  roundId: string,
  kind: 'tasks' | 'offers',
  count = 1,
): Promise<Round> {
  const round = await changeCounts(tx, roundId, { [kind]: count });
  checkRoundSize(round);
  return round;
}

export async function freePlace(
  tx: Transaction,
  roundId: string,
  kind: 'tasks' | 'offers',
): Promise<void> {
  await changeCounts(tx, roundId, { [kind]: -1 });
}

/** Everyone may read a round's own events, so their data holds only what everyone may know. */
export function roundEvent(roundId: string, type: EventTypeOf<'round'>, data?: object): NewEvent {
  return { type, subjectId: roundId, roundId, data };
}
