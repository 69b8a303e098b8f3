import { z } from 'zod';
import { type Actor, isOwnerOrOperator, ROLES } from '../../../core/actor.js';
import { isAreaWithin } from '../../../core/area.js';
import { fieldProblem } from '../../../core/errors.js';
import { idField, queryNumber, sensorField } from '../../../core/fields.js';
import { latitudeSchema, longitudeSchema, metersSchema } from '../../../core/geo.js';
import type { Reader } from '../../../db/database.js';
import { filtered } from '../../../db/paging.js';
import { TASK_STATUSES } from '../../../db/tables/rounds.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { requireRound } from '../rounds/service.js';
import { areaOf } from './area.js';
import { withArea } from './listed-area.js';
import { newTaskSchema, taskChangeSchema, taskSchema, viewTask } from './schemas.js';
import { changeTask, postTask, requireTask, withdrawTask } from './service.js';
import { listTasks, type ListedTask, sensorKeysLike, type Task } from './store.js';

const tag = 'Tasks';
const status = z.enum(TASK_STATUSES).optional();
const view = (task: Task, { actor }: { actor: Actor }): z.infer<typeof taskSchema> =>
  viewTask(task, actor);

function reachTest(
  reader: Reader,
  { lat, lon, rangeMeters }: Partial<Record<'lat' | 'lon' | 'rangeMeters', number>>,
): (task: ListedTask) => boolean | Promise<boolean> {
  if (lat === undefined && lon === undefined && rangeMeters === undefined) return () => true;
  if (lat === undefined || lon === undefined) {
    throw fieldProblem(
      'invalid_request',
      lat === undefined ? '/lat' : '/lon',
      'is missing; a place needs both lat and lon.',
    );
  }
  return async (task) => {
    const area = areaOf({ area: (await withArea(reader, task.id, task)).loadedArea });
    return !area || isAreaWithin(area, { lat, lon }, rangeMeters ?? 0);
  };
}

export function taskRoutes({ db }: Services): Route[] {
  const oneTask = { path: '/v1/tasks/:id', tag, answer: taskSchema };
  const listed = {
    item: taskSchema,
    complete: (task: ListedTask) => withArea(db, task.id, task),
    view: (task: ListedTask, call: { actor: Actor }) =>
      view({ ...task, area: task.loadedArea }, call),
  };
  return [
    route({
      method: 'POST',
      path: '/v1/rounds/:id/tasks',
      operationId: 'postTask',
      tag,
      summary: 'Post a task, and hold its budget',
      description:
        'It needs `maxRateCentsPerHour`, `valueCents` or both. With no value it buys as many ' +
        'hours as the budget allows; with one, the solver chooses the fee, unless `fixedFee` is set.',
      roles: ['requester'],
      errors: [
        'insufficient_funds',
        'wrong_state',
        'unusable_request',
        'limit_exceeded',
        'unsupported_by_solver',
      ],
      statuses: CREATED,
      body: newTaskSchema,
      answer: taskSchema,
      handle: (call) =>
        call.write(async (scope) =>
          view(await postTask(scope, call.id, call.actor.id, call.body), call),
        ),
    }),
    listRoute({
      path: '/v1/rounds/:id/tasks',
      operationId: 'listRoundTasks',
      tag,
      summary: "List a round's tasks",
      description: 'A withdrawn task is listed only for its owner and operators.',
      roles: ROLES,
      staff: 'viewer',
      filters: {
        status,
        sensor: sensorField.optional(),
        lat: queryNumber(latitudeSchema).optional(),
        lon: queryNumber(longitudeSchema).optional(),
        rangeMeters: queryNumber(metersSchema)
          .optional()
          .describe(
            'Keeps the tasks within this distance of `lat` and `lon` (0 by default), and those with no area.',
          ),
      },
      ...listed,
      async open({ actor, id, query }) {
        const isInReach = reachTest(db, query);
        await requireRound(db, id);
        const filter = {
          roundId: id,
          status: query.status,
          sensorKeys: query.sensor ? await sensorKeysLike(db, id, query.sensor) : undefined,
        };
        const isListed = (task: ListedTask): boolean =>
          task.status !== 'withdrawn' || isOwnerOrOperator(actor, task.requesterId);
        return filtered(
          (page) => listTasks(db, filter, page),
          (task) => isListed(task) && isInReach(task),
        );
      },
    }),
    listRoute({
      path: '/v1/tasks',
      operationId: 'listTasks',
      tag,
      summary: "List one's own tasks",
      description: 'A worker gets those on which she has a plan, and an operator all.',
      roles: ROLES,
      staff: 'viewer',
      filters: { roundId: idField.optional(), campaignId: idField.optional(), status },
      ...listed,
      open({ actor, query: { roundId, campaignId, status } }) {
        const own = actor.role === 'operator' ? {} : { [`${actor.role}Id`]: actor.id };
        return (page) => listTasks(db, { ...own, roundId, campaignId, status }, page);
      },
    }),
    route({
      ...oneTask,
      method: 'GET',
      operationId: 'getTask',
      summary: 'Read a task',
      roles: ROLES,
      staff: 'viewer',
      handle: async (call) => view(await requireTask(db, call.id), call),
    }),
    route({
      ...oneTask,
      method: 'PATCH',
      operationId: 'changeTask',
      summary: 'Change a task while its round is open',
      description:
        'The hold follows the budget. Null clears an optional field. `repeat` alone can also be changed later.',
      roles: ['operator', 'requester'],
      staff: 'admin',
      errors: [
        'insufficient_funds',
        'wrong_state',
        'unusable_request',
        'limit_exceeded',
        'unsupported_by_solver',
      ],
      body: taskChangeSchema,
      handle: async (call) =>
        view(await call.write((scope) => changeTask(scope, call.id, call.body)), call),
    }),
    route({
      ...oneTask,
      method: 'DELETE',
      operationId: 'withdrawTask',
      summary: 'Withdraw a task while its round is open, and free its hold',
      roles: ['operator', 'requester'],
      staff: 'admin',
      errors: ['wrong_state'],
      handle: async (call) => view(await call.write((scope) => withdrawTask(scope, call.id)), call),
    }),
  ];
}
