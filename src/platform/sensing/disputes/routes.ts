import { z } from 'zod';
import { type Actor, ROLES } from '../../../core/actor.js';
import { idField } from '../../../core/fields.js';
import { DISPUTE_STATUSES } from '../../../db/tables/disputes.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { visibleTo } from '../../market/plans/service.js';
import {
  disputeAnswerSchema,
  disputeSchema,
  type DisputeView,
  newDisputeSchema,
  viewDispute,
} from './schemas.js';
import { answerDispute, openDispute, requireDispute } from './service.js';
import { type Dispute, listDisputes } from './store.js';

const tag = 'Disputes';

/** Resolving one may set a round's timer, so that route is the controller's. */
export function disputeRoutes({ db, deployment }: Services): Route[] {
  const view = (dispute: Dispute, { actor }: { actor: Actor }): DisputeView =>
    viewDispute(dispute, actor, deployment);
  return [
    route({
      method: 'POST',
      path: '/v1/plans/:id/disputes',
      operationId: 'openDispute',
      tag,
      summary: "Dispute a plan's readings, or a stretch of them, before its round settles",
      description:
        'While it is open, the round waits up to its `reviewSeconds` past `settleAt`. ' +
        'After that the worker is paid.',
      roles: ['operator', 'requester'],
      staff: 'coordinator',
      errors: ['wrong_state', 'already_exists', 'limit_exceeded'],
      statuses: CREATED,
      body: newDisputeSchema,
      answer: disputeSchema,
      handle: (call) =>
        call.write(async (scope) => view(await openDispute(scope, call.id, call.body), call)),
    }),
    listRoute({
      path: '/v1/disputes',
      operationId: 'listDisputes',
      tag,
      summary: 'List disputes',
      description: 'A worker gets those of her plans, and a requester those of her tasks.',
      roles: ROLES,
      staff: 'viewer',
      filters: {
        roundId: idField.optional(),
        taskId: idField.optional(),
        planId: idField.optional(),
        status: z.enum(DISPUTE_STATUSES).optional(),
      },
      item: disputeSchema,
      open:
        ({ actor, query: { roundId, taskId, planId, status } }) =>
        (page) =>
          listDisputes(db, { ...visibleTo(actor), roundId, taskId, planId, status }, page),
      view,
    }),
    route({
      method: 'GET',
      path: '/v1/disputes/:id',
      operationId: 'getDispute',
      tag,
      summary: 'Read a dispute',
      roles: ROLES,
      staff: 'viewer',
      answer: disputeSchema,
      handle: async (call) => view(await requireDispute(db, call.actor, call.id), call),
    }),
    route({
      method: 'POST',
      path: '/v1/disputes/:id/answer',
      operationId: 'answerDispute',
      tag,
      summary: 'Answer an open dispute, once',
      roles: ['worker'],
      errors: ['wrong_state'],
      body: disputeAnswerSchema,
      answer: disputeSchema,
      handle: (call) =>
        call.write(async (scope) =>
          view(await answerDispute(scope, call.id, call.body.answer), call),
        ),
    }),
  ];
}
