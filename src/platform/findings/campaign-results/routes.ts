import type { FastifyReply } from 'fastify';
import { ownOnly } from '../../../core/actor.js';
import { maySeePositions } from '../../../core/positions.js';
import { askerOf } from '../../../http/asker.js';
import { fromCursor } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { FILE_TYPES } from './files.js';
import { campaignQuerySchema, campaignResultsSchema, type Format } from './schemas.js';
import { answerQuestion } from './service.js';

export function sendAnswer(reply: FastifyReply, format: Format, bytes: Buffer): FastifyReply {
  if (format !== 'json')
    reply.header('content-disposition', `attachment; filename="results.${format}"`);
  return reply.type(FILE_TYPES[format]).send(bytes);
}

export function campaignResultRoutes(services: Services): Route[] {
  return [
    route({
      method: 'GET',
      path: '/v1/results',
      operationId: 'listResults',
      tag: 'Results',
      summary: 'Read results across rounds, by series, cell or instrument and by period',
      description:
        'Figures are corrected for their instruments, unless `values=raw`. ' +
        'A requester gets her own tasks, and an operator all. Open rounds count too. Voided and ' +
        'excluded plans are left out. By cell or with a `bbox`, viewers and finance get only what a ' +
        'publication could show. So does everyone, from rounds whose positions have expired.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      errors: ['parameter_needed', 'limit_exceeded'],
      query: campaignQuerySchema,
      answer: campaignResultsSchema,
      otherAnswerTypes: ['text/csv', 'application/geo+json'],
      async handle(call) {
        const { limit, cursor, order, format, localTimes } = call.query;
        const offset = cursor === undefined ? 0 : fromCursor(cursor, 1)[0];
        const requesterId = ownOnly(call.actor);
        const asked = {
          question: call.query,
          requesterId,
          seesPositions: maySeePositions(call.actor, ...(requesterId ? [requesterId] : [])),
          format,
          descending: order === 'desc',
          page: { offset, limit },
          localTimes,
        };
        return sendAnswer(call.reply, format, await answerQuestion(services, asked, askerOf(call)));
      },
    }),
  ];
}
