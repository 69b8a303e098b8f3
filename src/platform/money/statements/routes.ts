import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import type { Route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { partyFilterOf, partyFilters } from '../ledger/party-filter.js';
import { accountStatementSchema } from './schemas.js';
import { type ListedStatement, listStatements } from './service.js';

export function statementRoutes(services: Services): Route[] {
  return [
    listRoute({
      path: '/v1/statements',
      operationId: 'listStatements',
      tag: 'Money',
      summary: "Read each party's statement for a period",
      description: 'A party gets its own, and an operator one for each requester and worker.',
      roles: ROLES,
      staff: 'viewer',
      errors: ['unusable_request'],
      filters: { ...partyFilters, role: z.enum(['requester', 'worker']).optional() },
      item: accountStatementSchema,
      open(call) {
        const { actor, query } = call;
        const { participantId: id, sinceMs = null, untilMs = null } = partyFilterOf(actor, query);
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
