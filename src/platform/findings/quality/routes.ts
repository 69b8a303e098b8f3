import { idField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import type { Services } from '../../feature.js';
import { requirePlan, visibleTo } from '../../market/plans/service.js';
import { requireRound } from '../../market/rounds/service.js';
import { checkPlan } from './check.js';
import { findFlagged, type FlaggedPlan, inTurns } from './flagged.js';
import { flaggedPlanSchema, qualityQuerySchema, qualitySchema } from './schemas.js';

export function qualityRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  return [
    route({
      method: 'GET',
      path: '/v1/plans/:id/quality',
      operationId: 'getPlanQuality',
      tag: 'Results',
      summary: "Check a plan's readings",
      description:
        'Each flag comes with its evidence. Flags move no money: to act on one, open a dispute ' +
        'or exclude the plan.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      query: qualityQuerySchema,
      answer: qualitySchema,
      async handle(call) {
        const { actor, id, query } = call;
        const plan = await requirePlan(db, actor, id);
        const input = { plan, ...query, viewer: actor };
        return readOnThread(services, 'reporting', checkPlan, input, askerOf(call));
      },
    }),
    listRoute({
      path: '/v1/rounds/:id/flags',
      operationId: 'listRoundFlags',
      tag: 'Results',
      summary: "List a round's flagged plans",
      description:
        'A requester gets those of her tasks. Plans are checked as the list is read, so in a ' +
        'round of thousands, ask for one task at a time.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      filters: { taskId: idField.optional(), ...qualityQuerySchema.shape },
      item: flaggedPlanSchema,
      async open(call) {
        const { actor, id, query } = call;
        await requireRound(db, id);
        const input = {
          filter: { ...visibleTo(actor), roundId: id, taskId: query.taskId },
          nearMeters: query.nearMeters,
          viewer: actor,
        };
        const asker = askerOf(call);
        return inTurns((page) =>
          readOnThread(services, 'reporting', findFlagged, { ...input, page }, asker),
        );
      },
      view: (plan: FlaggedPlan, { actor }) => ({
        ...plan,
        workerId: workerIdFor(actor, deployment, plan.roundId, plan.workerId),
        voidedAt: toInstant(plan.voidedAtMs),
        excludedAt: toInstant(plan.excludedAtMs),
      }),
    }),
  ];
}
