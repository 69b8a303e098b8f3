import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { idField } from '../../../core/fields.js';
import { ROUND_STATUSES } from '../../../db/tables/rounds.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { roundSchema, viewRound } from './schemas.js';
import { requireRound } from './service.js';
import { listRounds, type Round } from './store.js';

export function roundRoutes({ db }: Services): Route[] {
  return [
    listRoute({
      path: '/v1/rounds',
      operationId: 'listRounds',
      tag: 'Rounds',
      summary: 'List the rounds',
      roles: ROLES,
      staff: 'viewer',
      filters: {
        status: z.enum(ROUND_STATUSES).optional(),
        scheduleId: idField.optional(),
        campaignId: idField.optional(),
      },
      item: roundSchema,
      open:
        ({ query: { status, scheduleId, campaignId } }) =>
        (page) =>
          listRounds(db, { status, scheduleId, campaignId }, page),
      view: (round: Round, { actor }) => viewRound(round, actor),
    }),
    route({
      method: 'GET',
      path: '/v1/rounds/:id',
      operationId: 'getRound',
      tag: 'Rounds',
      summary: 'Read a round',
      roles: ROLES,
      staff: 'viewer',
      answer: roundSchema,
      handle: async ({ actor, id }) => viewRound(await requireRound(db, id), actor),
    }),
  ];
}
