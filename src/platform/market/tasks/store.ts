import type { Reader, Transaction } from '../../../db/database.js';
import { matching, matchingBy, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';
import type { TaskStatus } from '../../../db/tables/rounds.js';
import { roundIdsOf } from '../rounds/store.js';
import { quantityOf } from './sensor-names.js';
import { LISTED_AREA_COLUMNS, type ListedArea } from './listed-area.js';
import type { TaskTerms } from './terms.js';

export type Task = Row<'tasks'>;
/** A round's polygons may not fit in memory, so whatever needs none of them reads tasks so. */
export type BareTask = Omit<Task, 'area'>;
export type ListedTask = BareTask & ListedArea;

export interface TaskFilter {
  roundId?: string;
  campaignId?: string;
  requesterId?: string;
  status?: TaskStatus;
  sensorKeys?: string[];
  /** Only tasks on which this worker has a plan. */
  workerId?: string;
  withBonus?: boolean;
}

const bareTasks = query
  .selectFrom('tasks')
  .select(['seq', 'id', 'roundId', 'requesterId', 'status'])
  .select(['title', 'description', 'sensor', 'sensorKey', 'unit'])
  .select(['intervalSeconds', 'minValue', 'maxValue', 'budgetCents', 'maxRateCentsPerHour'])
  .select(['valueCents', 'fixedFee', 'browserSensing', 'unstaffedReason', 'rateCentsPerHour'])
  .select([
    'plannedSeconds',
    'plannedFeeCents',
    'plannedBonusCents',
    'deliveredSeconds',
    'countedSeconds',
  ])
  .select(['paymentsCents', 'chargedCents', 'bonusPaidCents', 'createdAtMs', 'positionCount'])
  .select(['staggered', 'hours', 'repeat', 'seriesId']);

const selectTask = prepared((id: string) =>
  query.selectFrom('tasks').selectAll().where('id', '=', id),
);

export function findTask(reader: Reader, id: string): Promise<Task | undefined> {
  return reader.get(selectTask(id));
}

export function findTasks(reader: Reader, ids: string[]): Promise<Task[]> {
  return reader.all(query.selectFrom('tasks').selectAll().where('id', 'in', ids).orderBy('seq'));
}

export function listTasks(
  reader: Reader,
  { workerId, withBonus, sensorKeys, campaignId, roundId, requesterId, ...equal }: TaskFilter,
  page: Page,
): Promise<ListedTask[]> {
  let select = matching(bareTasks.select(LISTED_AREA_COLUMNS), equal);
  select = matchingBy(select, { roundId, requesterId });
  if (withBonus) select = select.where('plannedBonusCents', '>', 0);
  if (campaignId) select = select.where('roundId', 'in', roundIdsOf(campaignId));
  if (sensorKeys) select = select.where('sensorKey', 'in', sensorKeys);
  if (workerId !== undefined) {
    select = select.where(
      'id',
      'in',
      query.selectFrom('plans').select('taskId').where('workerId', '=', workerId),
    );
  }
  return reader.all(onPage(select, page));
}

/** The ways in which a round's tasks spell this sensor. It is never empty, so it suits SQL's `in`. */
export async function sensorKeysLike(
  reader: Reader,
  roundId: string,
  sensor: string,
): Promise<string[]> {
  const quantity = quantityOf(sensor);
  const tasks = await reader.all(
    query.selectFrom('tasks').select('sensorKey').distinct().where('roundId', '=', roundId),
  );
  const keys = tasks.map((task) => task.sensorKey);
  return [quantity, ...keys.filter((key) => quantityOf(key) === quantity)];
}

/** Every task of a round that was not withdrawn, in the order of their creation. */
export function tasksOfRound(reader: Reader, roundId: string): Promise<BareTask[]> {
  return reader.all(
    bareTasks.where('roundId', '=', roundId).where('status', '<>', 'withdrawn').orderBy('seq'),
  );
}

/** Those of the ids that name an open task of the round. */
export async function keepOpenTaskIds(
  reader: Reader,
  roundId: string,
  ids: string[],
): Promise<Set<string>> {
  const found = await reader.all(
    query.selectFrom('tasks').select(['id', 'roundId', 'status']).where('id', 'in', ids),
  );
  return new Set(
    found
      .filter((task) => task.roundId === roundId && task.status === 'open')
      .map((task) => task.id),
  );
}

export async function hasTaskWithTopRate(reader: Reader, roundId: string): Promise<boolean> {
  const select = query
    .selectFrom('tasks')
    .select('id')
    .where('roundId', '=', roundId)
    .where('status', '=', 'open')
    .where('maxRateCentsPerHour', 'is not', null);
  return (await reader.get(select.limit(1))) !== undefined;
}

export async function hasTaskWithHours(reader: Reader, roundId: string): Promise<boolean> {
  const select = query
    .selectFrom('tasks')
    .select('id')
    .where('roundId', '=', roundId)
    .where('status', '=', 'open')
    .where('hours', 'is not', null);
  return (await reader.get(select.limit(1))) !== undefined;
}

export function insertTasks(tx: Transaction, tasks: NewRow<'tasks'>[]): Promise<void> {
  return tx.insert('tasks', tasks);
}

export function saveTaskTerms(
  tx: Transaction,
  id: string,
  terms: TaskTerms & Pick<Task, 'unstaffedReason'>,
): Promise<void> {
  return tx.update('tasks', [{ id, ...terms }]);
}

export function markTasksWithdrawn(tx: Transaction, ids: string[]): Promise<void> {
  return tx.update(
    'tasks',
    ids.map((id) => ({ id, status: 'withdrawn' as const })),
  );
}

export function endTaskRepeats(tx: Transaction, ids: string[]): Promise<void> {
  return tx.update(
    'tasks',
    ids.map((id) => ({ id, repeat: 0 as const })),
  );
}

export async function endTaskRepeatsIn(tx: Transaction, roundId: string): Promise<void> {
  const update = query.updateTable('tasks').set({ repeat: 0 });
  await tx.run(update.where('roundId', '=', roundId).where('repeat', '=', 1));
}

export function markTasksSolved(
  tx: Transaction,
  tasks: (RowChange<'tasks'> & { status: 'staffed' | 'unstaffed' })[],
): Promise<void> {
  return tx.update('tasks', tasks);
}

export function markTasksSettled(
  tx: Transaction,
  tasks: Pick<Task, 'id' | 'status' | 'chargedCents' | 'bonusPaidCents' | 'deliveredSeconds'>[],
): Promise<void> {
  return tx.update('tasks', tasks);
}
