import { z } from 'zod';
import { type Actor, ownOnly, ROLES } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import { idField, textField } from '../../../core/fields.js';
import { PAYOUT_STATUSES } from '../../../db/tables/payouts.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { partyFilterOf, partyFilters } from '../ledger/party-filter.js';
import * as schemas from './schemas.js';
import { closePayout, requestPayout, requireOwnPayout } from './service.js';
import { listPayouts, type Payout, type PayoutFilter } from './store.js';

const tag = 'Money';

const payoutFilters = {
  status: z.enum(PAYOUT_STATUSES).optional(),
  batchId: idField.optional(),
  reference: textField(200).optional().describe('Its `reference` or its `bankReference`.'),
  warned: z.enum(['true']).optional().describe('For an operator: only those with `warnings`.'),
  ...partyFilters,
};

function payoutFilterOf(
  actor: Actor,
  query: z.infer<z.ZodObject<typeof payoutFilters>>,
): PayoutFilter {
  const { status, batchId, reference, warned } = query;
  if (warned && ownOnly(actor)) throw fieldProblem('forbidden', '/warned', 'is for an operator.');
  return { ...partyFilterOf(actor, query), status, batchId, reference, isWarned: Boolean(warned) };
}

export function payoutRoutes({ db, deployment }: Services): Route[] {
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
      errors: [
        'insufficient_funds',
        'forbidden',
        'unusable_request',
        'wrong_state',
        'limit_exceeded',
      ],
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
