import { z } from 'zod';
import { isOwnerOrOperator, ROLES } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { idField } from '../../../core/fields.js';
import { PLAN_STATUSES } from '../../../db/tables/rounds.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { withArea } from '../tasks/listed-area.js';
import { planSchema, viewPlan } from './schemas.js';
import { requirePlan, visibleTo } from './service.js';
import { type ListedPlan, listFullPlans } from './store.js';

export function planRoutes({ db, deployment }: Services): Route[] {
  return [
    listRoute({
      path: '/v1/plans',
      operationId: 'listPlans',
      tag: 'Plans',
      summary: 'List plans',
      description: 'A worker gets her own, and a requester those of her tasks.',
      roles: ROLES,
      staff: 'viewer',
      filters: {
        roundId: idField.optional(),
        campaignId: idField.optional(),
        taskId: idField.optional(),
        workerId: idField.optional().describe("For an operator: one person's plans."),
        status: z.enum(PLAN_STATUSES).optional(),
      },
      item: planSchema,
      open({ actor, query: { roundId, campaignId, taskId, workerId, status } }) {
        // A requester could otherwise tie her pseudonyms of different rounds to one person.
        if (workerId !== undefined && !isOwnerOrOperator(actor, workerId))
          throw new Problem(
            'forbidden',
            "Only an operator may ask for another's plans by workerId.",
          );
        const filter = { workerId, ...visibleTo(actor), roundId, campaignId, taskId, status };
        return (page) => listFullPlans(db, filter, page);
      },
      complete: (plan: ListedPlan) => withArea(db, plan.taskId, plan),
      view: (plan, { actor }) => viewPlan({ ...plan, area: plan.loadedArea }, actor, deployment),
    }),
    route({
      method: 'GET',
      path: '/v1/plans/:id',
      operationId: 'getPlan',
      tag: 'Plans',
      summary: 'Read a plan',
      roles: ROLES,
      staff: 'viewer',
      answer: planSchema,
      handle: async ({ actor, id }) =>
        viewPlan(await requirePlan(db, actor, id), actor, deployment),
    }),
  ];
}
