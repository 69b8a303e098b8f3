import { ownOnly } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { sendAnswer } from '../campaign-results/routes.js';
import { OpenAnswers } from './answers.js';
import {
  newPublicationSchema,
  openQuerySchema,
  openResultsSchema,
  publicationSchema,
  viewPublication,
} from './schemas.js';
import { pinQuestion, publish, unpublish } from './service.js';
import { findPublication, listPublications } from './store.js';

const READS_PER_MINUTE = 300;

const forOwners = { tag: 'Results', roles: ['requester', 'operator'] } as const;

export function publicationRoutes(services: Services): Route[] {
  const { db, config } = services;
  const answers = new OpenAnswers(services);
  return [
    route({
      ...forOwners,
      method: 'POST',
      path: '/v1/publications',
      operationId: 'createPublication',
      summary: 'Publish results at a link that anyone can open',
      description: "A requester's covers her own tasks, and an operator's everyone's.",
      staff: 'coordinator',
      errors: ['parameter_needed', 'unusable_request', 'limit_exceeded'],
      statuses: CREATED,
      body: newPublicationSchema,
      answer: publicationSchema,
      async handle(call) {
        const inquiry = { question: call.body.query, requesterId: ownOnly(call.actor) };
        const query = await readOnThread(
          services,
          'reporting',
          pinQuestion,
          inquiry,
          askerOf(call),
        );
        return call.write(async (scope) =>
          viewPublication(await publish(scope, { ...call.body, query }), config.publicUrl),
        );
      },
    }),
    listRoute({
      ...forOwners,
      path: '/v1/publications',
      operationId: 'listPublications',
      summary: 'List publications',
      staff: 'viewer',
      filters: {},
      item: publicationSchema,
      open:
        ({ actor }) =>
        (page) =>
          listPublications(db, ownOnly(actor), page),
      view: (publication) => viewPublication(publication, config.publicUrl),
    }),
    route({
      ...forOwners,
      method: 'DELETE',
      path: '/v1/publications/:id',
      operationId: 'deletePublication',
      summary: 'Take a publication down',
      staff: 'coordinator',
      answer: publicationSchema,
      handle: (call) =>
        call.write(async (scope) =>
          viewPublication(await unpublish(scope, call.id), config.publicUrl),
        ),
    }),
    route({
      method: 'GET',
      path: '/v1/open/:id',
      operationId: 'getOpenResults',
      tag: 'Results',
      summary: 'Read published results',
      description: 'For anyone, from any origin. Only settled rounds count.',
      roles: [],
      callsPerMinute: READS_PER_MINUTE,
      errors: ['limit_exceeded'],
      query: openQuerySchema,
      answer: openResultsSchema,
      otherAnswerTypes: ['text/csv', 'application/geo+json'],
      async handle({ id, query, request, reply }) {
        reply.header('access-control-allow-origin', '*');
        const publication = await findPublication(db, id);
        if (!publication)
          throw new Problem(
            'not_found',
            'Nothing is published at this link. It may have been taken down.',
          );
        const { bytes, etag } = await answers.get(publication, query.format);
        reply.headers({ etag, 'cache-control': 'public, max-age=60' });
        if (request.headers['if-none-match']?.includes(etag)) return reply.code(304).send();
        return sendAnswer(reply, query.format, bytes);
      },
    }),
  ];
}
