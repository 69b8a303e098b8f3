import { ROLES } from '../../../core/actor.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { partyFilterOf, partyFilters } from '../ledger/party-filter.js';
import * as schemas from './schemas.js';
import { recordAdjustment } from './service.js';
import { type Adjustment, listAdjustments } from './store.js';

export function adjustmentRoutes({ db, deployment }: Services): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/adjustments',
      operationId: 'recordAdjustment',
      tag: 'Money',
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
      tag: 'Money',
      summary: 'List adjustments, with their reasons',
      roles: ROLES,
      staff: 'viewer',
      errors: ['unusable_request'],
      filters: partyFilters,
      item: schemas.adjustmentSchema,
      open({ actor, query }) {
        const filter = partyFilterOf(actor, query);
        return (page) => listAdjustments(db, filter, page);
      },
      view: (row: Adjustment, { actor }) => schemas.viewAdjustment(row, actor, deployment),
    }),
  ];
}
