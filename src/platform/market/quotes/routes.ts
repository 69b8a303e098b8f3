import { askerOf } from '../../../http/asker.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { requireRound } from '../rounds/service.js';
import { quoteRequestSchema, quoteSchema } from './schemas.js';
import { findQuote } from './service.js';
import { toQuoteDraft } from './terms.js';

const QUOTES_PER_MINUTE = 30;

export function quoteRoutes(services: Services): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/rounds/:id/quotes',
      operationId: 'quoteTask',
      tag: 'Tasks',
      summary: 'Ask what a draft task would get, or what some sensing time would cost',
      description:
        'Nothing is stored or held, and later tasks and offers may change the result. ' +
        'A quote that would rest on one worker is `withheld`, since it would show her offer.',
      roles: ['requester'],
      callsPerMinute: QUOTES_PER_MINUTE,
      errors: ['wrong_state', 'unusable_request', 'limit_exceeded', 'unsupported_by_solver'],
      body: quoteRequestSchema,
      answer: quoteSchema,
      async handle(call) {
        const round = await requireRound(services.db, call.id);
        const draft = toQuoteDraft(call.body, round, services.clock.nowMs());
        return readOnThread(services, 'quoting', findQuote, draft, askerOf(call));
      },
    }),
  ];
}
