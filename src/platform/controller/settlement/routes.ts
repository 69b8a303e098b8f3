import { ROLES } from '../../../core/actor.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import type { Services } from '../../feature.js';
import { requirePlan } from '../../market/plans/service.js';
import { requireRound, requireStatus } from '../../market/rounds/service.js';
import { tasksOfRound } from '../../market/tasks/store.js';
import { bonusLines, paymentLines, type StoredLine } from './lines.js';
import { payLineSchema, settlementSchema, viewSettlement } from './schemas.js';
import { planStatementSchema, readPlanStatement } from './statement.js';

const tag = 'Settlement';

const LISTS = [
  {
    path: '/v1/rounds/:id/payments',
    operationId: 'listPayments',
    summary: "List a round's pay, planned and paid",
    description: 'A worker gets her own, and a requester those of her tasks.',
    lines: paymentLines,
  },
  {
    path: '/v1/rounds/:id/bonuses',
    operationId: 'listBonuses',
    summary: "List a round's bonuses, planned and paid",
    description: 'A party gets its own. The bonus of a requester or of an idle worker has no plan.',
    lines: bonusLines,
  },
];

export function settlementRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  return [
    route({
      method: 'GET',
      path: '/v1/rounds/:id/settlement',
      operationId: 'getSettlement',
      tag,
      summary: "Read a settled round's sums, and each task's",
      roles: ['operator'],
      staff: 'viewer',
      errors: ['wrong_state'],
      answer: settlementSchema,
      async handle({ id }) {
        const round = await requireRound(db, id);
        requireStatus(round, ['settled'], 'Only a settled round has a settlement.');
        return viewSettlement(round, await tasksOfRound(db, id));
      },
    }),
    ...LISTS.map(({ lines, ...list }) =>
      listRoute({
        ...list,
        tag,
        roles: ROLES,
        staff: 'viewer',
        filters: {},
        item: payLineSchema,
        open: async ({ actor, id }) => lines(db, actor, (await requireRound(db, id)).id),
        view: (line: StoredLine, { actor, id }) => ({
          ...line,
          participantId: workerIdFor(actor, deployment, id, line.participantId),
        }),
      }),
    ),
    route({
      method: 'GET',
      path: '/v1/plans/:id/statement',
      operationId: 'getPlanStatement',
      tag,
      summary: "Show how a plan's pay is worked out",
      roles: ['operator', 'worker'],
      staff: 'viewer',
      answer: planStatementSchema,
      async handle(call) {
        const input = { plan: await requirePlan(db, call.actor, call.id), deployment };
        return readOnThread(services, 'reporting', readPlanStatement, input, askerOf(call));
      },
    }),
  ];
}
