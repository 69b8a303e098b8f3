import { z } from 'zod';
import { type Actor, ownOnly, ROLES } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import { idField, textField } from '../../../core/fields.js';
import { toMs } from '../../../core/time.js';
import { PAYOUT_STATUSES } from '../../../db/tables/payouts.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { transferFilters } from '../ledger/schemas.js';
import { recordAdjustment } from './adjustments.js';
import * as schemas from './schemas.js';
import { closePayout, requestPayout, requireOwnPayout } from './service.js';
import { accountStatementSchema } from './statement-schema.js';
import { type ListedStatement, listStatements } from './statements.js';
import {
  type Adjustment,
  listAdjustments,
  listPayouts,
  type Payout,
  type PayoutFilter,
} from './store.js';

const tag = 'Money';

const filters = {
  participantId: idField.optional().describe("For an operator: one party's."),
  since: transferFilters.since,
  until: transferFilters.until,
};

function filterOf(
  actor: Actor,
  query: { participantId?: string; since?: string; until?: string },
): PayoutFilter {
  const [sinceMs, untilMs] = [toMs(query.since), toMs(query.until)];
  if ((sinceMs ?? 0) > (untilMs ?? Infinity))
    throw fieldProblem('unusable_request', '/until', 'must not be before since.');
  return { participantId: ownOnly(actor) ?? query.participantId, sinceMs, untilMs };
}

const payoutFilters = {
  status: z.enum(PAYOUT_STATUSES).optional(),
  batchId: idField.optional(),
  reference: textField(200).optional().describe('Its `reference` or its `bankReference`.'),
  warned: z.enum(['true']).optional().describe('For an operator: only those with `warnings`.'),
  ...filters,
};

function payoutFilterOf(
  actor: Actor,
  query: z.infer<z.ZodObject<typeof payoutFilters>>,
): PayoutFilter {
  const { status, batchId, reference, warned } = query;
  if (warned && ownOnly(actor)) throw fieldProblem('forbidden', '/warned', 'is for an operator.');
  return { ...filterOf(actor, query), status, batchId, reference, isWarned: Boolean(warned) };
}

function ownPayoutRoutes({ db, deployment }: Services): Route[] {
  const view = (
    payout: Payout,
    { actor }: { actor: Actor },
  ): z.infer<typeof schemas.payoutSchema> => schemas.viewPayout(payout, actor, deployment);
  const answer = schemas.payoutSchema;
  const closing = {
    method: 'POST',
    tag,
    roles: ['operator'],
    staff: 'finance',
    errors: ['wrong_state'],
    answer,
  } as const;
  return [
    route({
      method: 'POST',
      path: '/v1/payouts',
      operationId: 'requestPayout',
      tag,
      summary: 'Ask for money to be paid out',
      description: 'It leaves the balance at once, and returns if the payout fails.',
      roles: ROLES,
      staff: 'finance',
      errors: ['insufficient_funds', 'forbidden', 'unusable_request', 'wrong_state'],
      statuses: CREATED,
      body: schemas.newPayoutSchema,
      answer,
      handle: (call) =>
        call.write(async (scope) => view(await requestPayout(scope, call.body), call)),
    }),
    listRoute({
      path: '/v1/payouts',
      operationId: 'listPayouts',
      tag,
      summary: 'List payouts',
      description: 'One that is in a batch has the status `batched`, and never `pending`.',
      roles: ROLES,
      staff: 'viewer',
      errors: ['unusable_request', 'forbidden'],
      filters: payoutFilters,
      item: answer,
      open({ actor, query }) {
        const filter = payoutFilterOf(actor, query);
        return (page) => listPayouts(db, filter, page);
      },
      view,
    }),
    route({
      method: 'GET',
      path: '/v1/payouts/:id',
      operationId: 'getPayout',
      tag,
      summary: 'Read a payout',
      roles: ROLES,
      staff: 'viewer',
      answer,
      handle: async ({ actor, id }) => view(await requireOwnPayout(db, actor, id), { actor }),
    }),
    route({
      ...closing,
      path: '/v1/payouts/:id/paid',
      operationId: 'markPayoutPaid',
      summary: 'Record that a payout was sent',
      body: schemas.payoutPaidSchema,
      handle: (call) =>
        call.write(async (scope) =>
          view(await closePayout(scope, call.id, 'paid', call.body), call),
        ),
    }),
    route({
      ...closing,
      path: '/v1/payouts/:id/failed',
      operationId: 'markPayoutFailed',
      summary: 'Record that a payout failed, and return its money',
      body: schemas.payoutFailedSchema,
      handle: (call) =>
        call.write(async (scope) =>
          view(await closePayout(scope, call.id, 'failed', call.body), call),
        ),
    }),
  ];
}

function bookRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  return [
    route({
      method: 'POST',
      path: '/v1/adjustments',
      operationId: 'recordAdjustment',
      tag,
      summary: 'Correct balances with a new transfer',
      roles: ['operator'],
      staff: 'finance',
      errors: [
        'insufficient_funds',
        'already_exists',
        'wrong_state',
        'unusable_request',
        'limit_exceeded',
      ],
      statuses: [...CREATED, [200, 'This adjustment was recorded before, and counts once.']],
      body: schemas.newAdjustmentSchema,
      answer: schemas.adjustmentSchema,
      async handle(call) {
        const { adjustment, isNew } = await call.write((scope) =>
          recordAdjustment(scope, call.body),
        );
        if (!isNew) call.reply.code(200);
        return schemas.viewAdjustment(adjustment, call.actor, deployment);
      },
    }),
    listRoute({
      path: '/v1/adjustments',
      operationId: 'listAdjustments',
      tag,
      summary: 'List adjustments, with their reasons',
      roles: ROLES,
      staff: 'viewer',
      errors: ['unusable_request'],
      filters,
      item: schemas.adjustmentSchema,
      open({ actor, query }) {
        const filter = filterOf(actor, query);
        return (page) => listAdjustments(db, filter, page);
      },
      view: (row: Adjustment, { actor }) => schemas.viewAdjustment(row, actor, deployment),
    }),
    listRoute({
      path: '/v1/statements',
      operationId: 'listStatements',
      tag,
      summary: "Read each party's statement for a period",
      description: 'A party gets its own, and an operator one for each requester and worker.',
      roles: ROLES,
      staff: 'viewer',
      errors: ['unusable_request'],
      filters: { ...filters, role: z.enum(['requester', 'worker']).optional() },
      item: accountStatementSchema,
      open(call) {
        const { actor, query } = call;
        const { participantId: id, sinceMs = null, untilMs = null } = filterOf(actor, query);
        return (page) =>
          listStatements(
            services,
            { id, role: query.role },
            { sinceMs, untilMs },
            page,
            askerOf(call),
          );
      },
      view: (statement: ListedStatement) => statement,
    }),
  ];
}

export function payoutRoutes(services: Services): Route[] {
  return [...ownPayoutRoutes(services), ...bookRoutes(services)];
}
