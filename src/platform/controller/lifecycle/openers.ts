// What schedules and campaigns share: each is a row with one timer, which opens a round and fills it.
// The timer is a job that is named after its row, and its end is committed with the round. So no
// crash or second replica can open a round twice, or leave one half filled.
import { SYSTEM } from '../../../core/actor.js';
import { inSteps, type Scope, type Transaction } from '../../../db/database.js';
import type { NewRow } from '../../../db/tables/index.js';
import { dropJob, scheduleJob } from '../../../jobs/store.js';
import { appendEvents } from '../../events/store.js';
import { offerEvent } from '../../market/offers/service.js';
import { insertOffers } from '../../market/offers/store.js';
import { changeCounts } from '../../market/rounds/store.js';
import { hold, taskEvent } from '../../market/tasks/service.js';
import { insertTasks } from '../../market/tasks/store.js';
import { holdOf } from '../../money/ledger/accounts.js';
import { moveMoney, openAccounts } from '../../money/ledger/service.js';

export interface Opener {
  table: 'schedules' | 'campaigns';
  jobKind: string;
}

export function setOpeningTimer(
  scope: Scope,
  { jobKind }: Opener,
  id: string,
  atMs: number,
): Promise<void> {
  return scheduleJob({ ...scope, actor: SYSTEM }, { kind: jobKind, subjectId: id }, atMs);
}

/** Locks the row for a change. Dropping its timer waits for an opening under way; set it again. */
export async function takeOpener(tx: Transaction, opener: Opener, id: string): Promise<void> {
  await dropJob(tx, { kind: opener.jobKind, subjectId: id });
  await tx.lockRows(opener.table, [id]);
}

type Posted<Table extends 'tasks' | 'offers'> = Omit<
  NewRow<Table>,
  'roundId' | 'status' | 'createdAtMs'
>;

/** For a round that was opened in this transaction. The requesters' balances must cover the tasks. */
export async function fillRound(
  scope: Scope,
  roundId: string,
  posted: { tasks: Posted<'tasks'>[]; offers: Posted<'offers'>[] },
): Promise<void> {
  const { tx } = scope;
  const fresh = { roundId, status: 'open' as const, createdAtMs: scope.nowMs };
  const tasks = posted.tasks.map((task) => ({ ...task, ...fresh }));
  await insertTasks(tx, tasks);
  await openAccounts(tx, tasks.map(holdOf));
  await moveMoney(
    scope,
    tasks.map((task) => hold(task, task.budgetCents, 'posted')),
  );
  await appendEvents(
    scope,
    tasks.map(({ budgetCents, seriesId, ...task }) =>
      taskEvent(task, 'task.posted', { budgetCents, seriesId }),
    ),
  );
  await inSteps(posted.offers, async (step) => {
    const offers = step.map((offer) => ({ ...offer, ...fresh }));
    await insertOffers(tx, offers);
    await appendEvents(
      scope,
      offers.map(({ costCentsPerHour, seriesId, ...offer }) =>
        offerEvent(offer, 'offer.posted', { costCentsPerHour, seriesId }),
      ),
    );
  });
  await changeCounts(tx, roundId, { tasks: tasks.length, offers: posted.offers.length });
}
