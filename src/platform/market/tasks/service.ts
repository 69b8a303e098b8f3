import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent, type NewEvent } from '../../events/store.js';
import { balanceOf, holdOf, type Transfer } from '../../money/ledger/accounts.js';
import { moveMoney, moveMoneyIfCovered, openAccount } from '../../money/ledger/service.js';
import { changesOnlyRepeat, requireRepeatable } from '../rounds/repeating.js';
import { freePlace, lockOpenRound, lockRound, takePlace } from '../rounds/service.js';
import type { Round } from '../rounds/store.js';
import { checkPositions, checkTaskCount } from './room.js';
import type { NewTask, TaskChange } from './schemas.js';
import {
  endTaskRepeats,
  findTask,
  insertTasks,
  markTasksWithdrawn,
  saveTaskTerms,
  type Task,
} from './store.js';
import { checkTerms, fromTerms, type TaskTerms, toTerms, unstaffedReasonAtOnce } from './terms.js';

type TaskKey = Pick<Task, 'id' | 'roundId' | 'requesterId'>;

export function taskEvent(task: TaskKey, type: EventTypeOf<'task'>, data?: object): NewEvent {
  return {
    type,
    subjectId: task.id,
    partyId: task.requesterId,
    roundId: task.roundId,
    data,
  };
}

/** Gives back part of a hold. `occasion` can come only once in a task's life. */
export function release(task: TaskKey, amountCents: number, occasion: string): Transfer {
  return {
    kind: 'release',
    from: holdOf(task),
    to: balanceOf('requester', task.requesterId),
    amountCents,
    onceKey: `release ${task.id} ${occasion}`,
    roundId: task.roundId,
    taskId: task.id,
  };
}

export function hold(task: TaskKey, amountCents: number, occasion: string): Transfer {
  const { from, to, ...rest } = release(task, amountCents, occasion);
  return { ...rest, kind: 'hold', from: to, to: from, onceKey: `hold ${task.id} ${occasion}` };
}

export async function requireTask(reader: Reader, id: string): Promise<Task> {
  const task = await findTask(reader, id);
  if (!task) throw notFound('task');
  return task;
}

export async function requireOwnTask(reader: Reader, actor: Actor, id: string): Promise<Task> {
  const task = await requireTask(reader, id);
  if (!isOwnerOrOperator(actor, task.requesterId)) throw notFound('task');
  return task;
}

/** Any of her tasks names its whole series. */
async function seriesToContinue(reader: Reader, requesterId: string, id: string): Promise<string> {
  const earlier = await findTask(reader, id);
  if (earlier?.requesterId === requesterId) return earlier.seriesId ?? earlier.id;
  throw fieldProblem(
    'unusable_request',
    '/seriesId',
    'names no task of yours. Give the id of the task that this one continues, or leave it out.',
  );
}

export async function postTask(
  scope: Scope,
  roundId: string,
  requesterId: string,
  draft: NewTask,
): Promise<Task> {
  const { tx } = scope;
  const terms = toTerms(draft);
  const round = await lockOpenRound(tx, roundId);
  checkTerms(terms, round);
  if (draft.repeat) await requireRepeatable(tx, round);
  const unstaffedReason = unstaffedReasonAtOnce(terms, round, scope.nowMs);
  const grown = await takePlace(tx, roundId, 'tasks');
  const task = { id: newId('tsk'), roundId, requesterId };
  const seriesId = draft.seriesId
    ? await seriesToContinue(tx, requesterId, draft.seriesId)
    : round.scheduleId && task.id;
  await insertTasks(tx, [
    { ...task, ...terms, seriesId, unstaffedReason, status: 'open', createdAtMs: scope.nowMs },
  ]);
  await checkTaskCount(tx, grown, requesterId);
  if (terms.positionCount > 0) await checkPositions(tx, roundId, requesterId);
  await openAccount(tx, holdOf(task));
  await moveMoneyIfCovered(scope, hold(task, terms.budgetCents, 'posted'));
  await appendEvent(scope, taskEvent(task, 'task.posted', { budgetCents: terms.budgetCents }));
  return requireTask(tx, task.id);
}

/** The task as it is once nothing else can change it. */
async function lockOwnTask(
  { tx, actor }: Scope,
  id: string,
  { needsOpenRound = true } = {},
): Promise<{ task: Task; round: Round }> {
  const { roundId } = await requireOwnTask(tx, actor, id);
  const round = await (needsOpenRound
    ? lockOpenRound(tx, roundId)
    : lockRound(tx, roundId, 'shared'));
  await tx.lockRows('tasks', [id]);
  return { task: await requireTask(tx, id), round };
}

export async function changeTask(scope: Scope, id: string, change: TaskChange): Promise<Task> {
  const needsOpenRound = !changesOnlyRepeat(change);
  const { task, round } = await lockOwnTask(scope, id, { needsOpenRound });
  // One that was withdrawn with its cancelled round still repeats, until it is told not to.
  if (task.status === 'withdrawn' && (needsOpenRound || task.repeat === 0))
    throw new Problem('wrong_state', 'The task is withdrawn. Post a new one.');
  const terms = toTerms(patched(fromTerms(task), change));
  checkTerms(terms, round);
  const fields = changedFields<TaskTerms>(task, terms).filter((field) => field !== 'positionCount');
  if (fields.length === 0) return task;
  if (fields.includes('repeat')) await requireRepeatable(scope.tx, round);

  const unstaffedReason = fields.includes('hours')
    ? unstaffedReasonAtOnce(terms, round, scope.nowMs)
    : task.unstaffedReason;
  await saveTaskTerms(scope.tx, id, { ...terms, unstaffedReason });
  if (fields.includes('area') && terms.positionCount > task.positionCount)
    await checkPositions(scope.tx, round.id, task.requesterId);
  const raiseCents = terms.budgetCents - task.budgetCents;
  if (raiseCents > 0) await moveMoneyIfCovered(scope, hold(task, raiseCents, newId('change')));
  if (raiseCents < 0) await moveMoney(scope, [release(task, -raiseCents, newId('change'))]);
  await appendEvent(
    scope,
    taskEvent(task, 'task.changed', { fields, budgetCents: terms.budgetCents }),
  );
  return { ...task, ...terms, unstaffedReason };
}

export async function withdrawTask(scope: Scope, id: string): Promise<Task> {
  const { task, round } = await lockOwnTask(scope, id);
  if (task.status === 'withdrawn') return task;
  await freePlace(scope.tx, round.id, 'tasks');
  await markTasksWithdrawn(scope.tx, [id]);
  await endTaskRepeats(scope.tx, [id]);
  await moveMoney(scope, [release(task, task.budgetCents, 'closed')]);
  await appendEvent(scope, taskEvent(task, 'task.withdrawn', { releasedCents: task.budgetCents }));
  return { ...task, status: 'withdrawn', repeat: 0 };
}
