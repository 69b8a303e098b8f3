import { askerOf } from '../../../http/asker.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { requireOwnCampaign } from '../../controller/campaigns/service.js';
import type { Services } from '../../feature.js';
import { statusQuerySchema, statusSchema } from './schemas.js';
import { findStatus, withoutNames } from './service.js';

export function morningRoutes(services: Services): Route[] {
  const { db, clock } = services;
  const { currency, currencyDigits } = services.deployment;
  return [
    route({
      method: 'GET',
      path: '/v1/campaigns/:id/status',
      operationId: 'getCampaignStatus',
      tag: 'Campaigns',
      summary: "Read a campaign's morning page: money, coverage, members and what needs a person",
      description: 'A requester sees counts, and no names.',
      roles: ['operator', 'requester'],
      staff: 'viewer',
      query: statusQuerySchema,
      answer: statusSchema,
      async handle(call) {
        const request = {
          campaign: await requireOwnCampaign(db, call.actor, call.id),
          until: call.query.until,
          currency: { currency, currencyDigits },
          nowMs: clock.nowMs(),
        };
        const status = await readOnThread(
          services,
          'reporting',
          findStatus,
          request,
          askerOf(call),
        );
        return call.actor.role === 'operator' ? status : withoutNames(status);
      },
    }),
  ];
}
