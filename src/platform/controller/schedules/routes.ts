import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { SCHEDULE_STATUSES } from '../../../db/tables/schedules.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import {
  newScheduleSchema,
  scheduleChangeSchema,
  scheduleSchema,
  viewSchedule,
} from './schemas.js';
import { changeSchedule, createSchedule, requireSchedule, stopSchedule } from './service.js';
import { listSchedules } from './store.js';

const tag = 'Schedules';
const oneSchedule = { path: '/v1/schedules/:id', tag, answer: scheduleSchema };

export function scheduleRoutes({ db }: Services): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/schedules',
      operationId: 'createSchedule',
      tag,
      summary: 'Open round after round',
      description:
        'Each round solves and settles by itself, and starts with the tasks and offers of the ' +
        'one before that have `repeat`. Rounds that fall into downtime are not opened later.',
      roles: ['operator'],
      staff: 'coordinator',
      errors: ['unusable_request', 'limit_exceeded', 'unsupported_by_solver'],
      statuses: CREATED,
      body: newScheduleSchema,
      answer: scheduleSchema,
      handle: (call) =>
        call.write(async (scope) => viewSchedule(await createSchedule(scope, call.body))),
    }),
    listRoute({
      path: '/v1/schedules',
      operationId: 'listSchedules',
      tag,
      summary: 'List the schedules',
      roles: ROLES,
      staff: 'viewer',
      filters: { status: z.enum(SCHEDULE_STATUSES).optional() },
      item: scheduleSchema,
      open:
        ({ query }) =>
        (page) =>
          listSchedules(db, query.status, page),
      view: viewSchedule,
    }),
    route({
      ...oneSchedule,
      method: 'GET',
      operationId: 'getSchedule',
      summary: 'Read a schedule',
      description: '`GET /v1/rounds?scheduleId=…` lists its rounds.',
      roles: ROLES,
      staff: 'viewer',
      handle: async ({ id }) => viewSchedule(await requireSchedule(db, id)),
    }),
    route({
      ...oneSchedule,
      method: 'PATCH',
      operationId: 'changeSchedule',
      summary: 'Change a schedule, for the rounds that it has yet to open',
      roles: ['operator'],
      staff: 'coordinator',
      errors: ['wrong_state', 'unusable_request', 'unsupported_by_solver'],
      body: scheduleChangeSchema,
      handle: async (call) =>
        viewSchedule(await call.write((scope) => changeSchedule(scope, call.id, call.body))),
    }),
    route({
      ...oneSchedule,
      method: 'DELETE',
      operationId: 'stopSchedule',
      summary: 'Stop a schedule for good',
      description: 'The rounds that it has opened go on to their end. A repeat changes nothing.',
      roles: ['operator'],
      staff: 'coordinator',
      handle: async (call) =>
        viewSchedule(await call.write((scope) => stopSchedule(scope, call.id))),
    }),
  ];
}
