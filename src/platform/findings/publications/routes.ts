import { ownOnly } from '../../../core/actor.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { type Call, CREATED, type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { sendAnswer } from '../campaign-results/routes.js';
import type { PublishableQuestion } from '../campaign-results/schemas.js';
import { type Inquiry, requireWhole } from '../campaign-results/survey.js';
import { OpenAnswers } from './answers.js';
import { previewPublication } from './preview.js';
import {
  newPublicationSchema,
  openQuerySchema,
  openResultsSchema,
  previewQuerySchema,
  previewRequestSchema,
  previewSchema,
  publicationSchema,
  type PublicationView,
  viewPublication,
} from './schemas.js';
import {
  draftAfresh,
  pinQuestion,
  type PublicationWithEditions,
  publish,
  publishAnew,
  requireOwn,
  termsFor,
  unpublish,
  withEditions,
} from './service.js';
import { findPublication, listPublications } from './store.js';

const READS_PER_MINUTE = 300;

const forOwners = { tag: 'Results', roles: ['requester', 'operator'] } as const;

export function publicationRoutes(services: Services): Route[] {
  const { db, config } = services;
  const answers = new OpenAnswers(services);
  const view = (publication: PublicationWithEditions): PublicationView =>
    viewPublication(publication, config.publicUrl);

  async function pinnedInquiryOf(
    call: Call<{ query: PublishableQuestion }, unknown>,
  ): Promise<Inquiry<PublishableQuestion>> {
    const inquiry = { question: call.body.query, requesterId: ownOnly(call.actor) };
    const question = await readOnThread(services, 'reporting', pinQuestion, inquiry, askerOf(call));
    return { ...inquiry, question };
  }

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
        const { question: query } = await pinnedInquiryOf(call);
        const terms = await termsFor(services, call.actor, { ...call.body, query });
        const draft = await draftAfresh(services, terms, 'published', askerOf(call));
        return call.write(async (scope) => view(await publish(scope, terms, draft)));
      },
    }),
    route({
      ...forOwners,
      method: 'POST',
      path: '/v1/publications/preview',
      operationId: 'previewPublication',
      summary: 'See what a publication would withhold, and what would pass',
      description:
        'It stores nothing. Readings whose positions have expired are not counted as withheld.',
      staff: 'coordinator',
      errors: ['parameter_needed', 'unusable_request', 'limit_exceeded'],
      body: previewRequestSchema,
      query: previewQuerySchema,
      answer: previewSchema,
      otherAnswerTypes: ['application/geo+json'],
      async handle(call) {
        const inquiry = await pinnedInquiryOf(call);
        if (call.query.format === 'geojson') {
          const asked = { title: '', licence: '', ...call.body, query: inquiry.question };
          const terms = await termsFor(services, call.actor, asked);
          const { next } = await draftAfresh(services, terms, 'published', askerOf(call));
          const { bytes } = next!.files.find(({ name }) => name === 'geojson')!;
          return sendAnswer(call.reply, 'geojson', Buffer.from(bytes));
        }
        const request = { ...inquiry, minContributors: call.body.minContributors };
        const answer = await readOnThread(
          services,
          'reporting',
          previewPublication,
          request,
          askerOf(call),
        );
        await requireWhole(services, answer);
        return answer.preview;
      },
    }),
    route({
      ...forOwners,
      method: 'POST',
      path: '/v1/publications/:id/editions',
      operationId: 'publishAnew',
      summary: 'Publish anew, at the same link',
      description:
        'Every figure is worked out afresh, so exclusions show at once. A reader who kept the ' +
        "edition before can subtract the two, and may so learn one person's figures.",
      staff: 'coordinator',
      errors: ['limit_exceeded', 'wrong_state'],
      statuses: CREATED,
      answer: publicationSchema,
      async handle(call) {
        const publication = requireOwn(call.actor, await findPublication(db, call.id));
        const draft = await draftAfresh(services, publication, 'republished', askerOf(call));
        return call.write(async (scope) => view(await publishAnew(scope, call.id, draft)));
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
        async (page) => {
          const found: PublicationWithEditions[] = [];
          for (const publication of await listPublications(db, ownOnly(actor), page))
            found.push(await withEditions(db, publication));
          return found;
        },
      view,
    }),
    route({
      ...forOwners,
      method: 'GET',
      path: '/v1/publications/:id',
      operationId: 'getPublication',
      summary: 'Read a publication, and whether it is out of date',
      staff: 'viewer',
      answer: publicationSchema,
      handle: async ({ actor, id }) =>
        view(await withEditions(db, requireOwn(actor, await findPublication(db, id)))),
    }),
    route({
      ...forOwners,
      method: 'DELETE',
      path: '/v1/publications/:id',
      operationId: 'deletePublication',
      summary: 'Take a publication down',
      staff: 'coordinator',
      answer: publicationSchema,
      handle: (call) => call.write(async (scope) => view(await unpublish(scope, call.id))),
    }),
    route({
      method: 'GET',
      path: '/v1/open/:id',
      operationId: 'getOpenResults',
      tag: 'Results',
      summary: 'Read published results',
      description: 'For anyone, from any origin. It gives the latest edition.',
      roles: [],
      callsPerMinute: READS_PER_MINUTE,
      errors: ['limit_exceeded'],
      query: openQuerySchema,
      answer: openResultsSchema,
      otherAnswerTypes: ['text/csv', 'application/geo+json'],
      async handle({ id, query, request, reply }) {
        reply.header('access-control-allow-origin', '*');
        const { bytes, etag } = await answers.get(id, query.format);
        // Caches must ask each time, or a withdrawn device would linger in them.
        reply.headers({ etag, 'cache-control': 'public, no-cache' });
        if (request.headers['if-none-match']?.includes(etag)) return reply.code(304).send();
        return sendAnswer(reply, query.format, bytes);
      },
    }),
  ];
}
