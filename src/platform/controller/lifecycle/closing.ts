// The long halves of settling and of cancelling.
import type { Scope } from '../../../db/database.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { moveMoney } from '../../money/ledger/service.js';
import { offerEvent } from '../../market/offers/service.js';
import { markOffersWithdrawn, openOfferIdsOfRound } from '../../market/offers/store.js';
import { lockRound, roundEvent } from '../../market/rounds/service.js';
import { markRoundSettled } from '../../market/rounds/store.js';
import { setTallyTimer } from '../../market/rounds/timers.js';
import { release, taskEvent } from '../../market/tasks/service.js';
import { markTasksWithdrawn, tasksOfRound } from '../../market/tasks/store.js';
import { scheduleSummaries } from '../../findings/summaries/service.js';
import { payRound } from '../settlement/service.js';

export async function finishSettling(scope: Scope, roundId: string): Promise<void> {
  const round = await lockRound(scope.tx, roundId, 'exclusive');
  if (round.status !== 'settling') return;
  await payRound(scope, roundId);
  await markRoundSettled(scope.tx, roundId, scope.nowMs);
  await scheduleSummaries(scope, roundId);
  await setTallyTimer(scope, round);
  await appendEvent(scope, roundEvent(roundId, 'round.settled'));
}

export async function finishCancelling(scope: Scope, roundId: string): Promise<void> {
  const { tx } = scope;
  await setTallyTimer(scope, await lockRound(tx, roundId, 'exclusive'));
  const tasks = await tasksOfRound(tx, roundId);
  const offers = await openOfferIdsOfRound(tx, roundId);
  await markTasksWithdrawn(
    tx,
    tasks.map(({ id }) => id),
  );
  await markOffersWithdrawn(
    tx,
    offers.map(({ id }) => id),
  );
  const reason = 'round_cancelled';
  await appendEvents(scope, [
    ...tasks.map((task) =>
      taskEvent(task, 'task.withdrawn', { reason, releasedCents: task.budgetCents }),
    ),
    ...offers.map((offer) => offerEvent({ ...offer, roundId }, 'offer.withdrawn', { reason })),
  ]);
  await moveMoney(
    scope,
    tasks.map((task) => release(task, task.budgetCents, 'closed')),
  );
}
