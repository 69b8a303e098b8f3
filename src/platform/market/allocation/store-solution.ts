// Stores a solution: the outcome, the plans, and the holds that they do not need.
import { groupBy, sumOf } from '../../../core/collections.js';
import { overlapOf } from '../../../core/periods.js';
import { inSteps, type Scope, type Transaction } from '../../../db/database.js';
import { scheduleJob } from '../../../jobs/store.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { moveMoney } from '../../money/ledger/service.js';
import { lockCommitments, readCommitments } from '../history/commitments.js';
import { lastPlanSeq } from '../history/store.js';
import { offerEvent } from '../offers/service.js';
import { markOffersIdle } from '../offers/store.js';
import { lockRound, roundEvent } from '../rounds/service.js';
import { insertDocuments, markRoundSolved, type Round } from '../rounds/store.js';
import { ROUND_JOBS, setTallyTimer, setTimers } from '../rounds/timers.js';
import { release, taskEvent } from '../tasks/service.js';
import { markTasksSolved, type BareTask, tasksOfRound } from '../tasks/store.js';
import { issuePlans } from './issue-plans.js';
import type { Solution, SolvedOffer, SolvedTask } from './solve-market.js';

async function storeTasks(
  scope: Scope,
  solved: SolvedTask[],
  tasks: Map<string, BareTask>,
): Promise<void> {
  const changes = solved.map((task) => ({
    ...task,
    status: task.unstaffedReason ? ('unstaffed' as const) : ('staffed' as const),
  }));
  await markTasksSolved(scope.tx, changes);
  const freed = solved.map(({ id, plannedFeeCents }) =>
    release(tasks.get(id)!, tasks.get(id)!.budgetCents - plannedFeeCents, 'solved'),
  );
  await appendEvents(
    scope,
    changes.map(({ id, status, ...figures }, index) =>
      taskEvent(tasks.get(id)!, status === 'staffed' ? 'task.staffed' : 'task.unstaffed', {
        ...figures,
        releasedCents: freed[index].amountCents,
      }),
    ),
  );
  await moveMoney(scope, freed);
}

/** Another round may have planned the same people while this one was being solved. */
async function stillFits(tx: Transaction, round: Round, solution: Solution): Promise<boolean> {
  const { offers, seenPlanSeq } = solution;
  const hasBookings = offers.some(({ placement }) => placement?.booked);
  if (round.maxSecondsPerWeek === null && !hasBookings) return true;
  await lockCommitments(tx);
  if ((await lastPlanSeq(tx)) === seenPlanSeq) return true;
  const commitmentsOf = await readCommitments(tx, round);
  const planned = offers.filter((offer) => offer.taskId !== null);
  return [...groupBy(planned, (offer) => offer.workerId)].every(([workerId, own]) => {
    const { allowedSeconds, booked } = commitmentsOf(workerId);
    const clashes = own.some(
      ({ placement }) => overlapOf(booked, placement!.booked ?? []).length > 0,
    );
    return !clashes && sumOf(own, (offer) => offer.plannedSeconds) <= allowedSeconds;
  });
}

function storePlans(
  scope: Scope,
  round: Round,
  offers: SolvedOffer[],
  tasks: Map<string, BareTask>,
): Promise<unknown> {
  return issuePlans(
    scope,
    round,
    offers.map((offer) => ({
      taskId: offer.taskId!,
      offerId: offer.id,
      workerId: offer.workerId,
      requesterId: tasks.get(offer.taskId!)!.requesterId,
      plannedSeconds: offer.plannedSeconds,
      plannedPayCents: offer.plannedPayCents,
      plannedBonusCents: offer.plannedBonusCents,
      replacesPlanId: null,
      placement: offer.placement!,
    })),
  );
}

async function storeIdle(scope: Scope, roundId: string, offers: SolvedOffer[]): Promise<void> {
  await markOffersIdle(scope.tx, offers);
  await appendEvents(
    scope,
    offers.map(({ id, workerId, idleReason, bestRateCentsPerHour }) =>
      offerEvent({ id, roundId, workerId }, 'offer.idle', { idleReason, bestRateCentsPerHour }),
    ),
  );
}

/** A solution that no longer fits people's time is dropped, and the round is solved again. */
export async function storeSolution(
  scope: Scope,
  roundId: string,
  solution: Solution,
): Promise<void> {
  const { tx } = scope;
  const round = await lockRound(tx, roundId, 'exclusive');
  if (round.status !== 'solving') return;
  if (!(await stillFits(tx, round, solution))) {
    await scheduleJob(scope, { kind: ROUND_JOBS.solve, subjectId: roundId });
    return;
  }
  const tasks = new Map((await tasksOfRound(tx, roundId)).map((task) => [task.id, task]));
  const planned = solution.offers.filter((offer) => offer.taskId !== null);
  const idle = solution.offers.filter((offer) => offer.taskId === null);
  await inSteps(planned, (step) => storePlans(scope, round, step, tasks));
  await inSteps(idle, (step) => storeIdle(scope, roundId, step));
  await insertDocuments(tx, roundId, solution.packed);
  await storeTasks(scope, solution.tasks, tasks);
  await markRoundSolved(tx, roundId, JSON.stringify(solution.summary), scope.nowMs);
  await setTimers(scope, { ...round, status: 'sensing' });
  await setTallyTimer(scope, round);
  await appendEvent(scope, roundEvent(roundId, 'round.solved'));
}
