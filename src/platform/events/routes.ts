import { finished } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { type Actor, ownOnly, ROLES } from '../../core/actor.js';
import { fieldProblem } from '../../core/errors.js';
import { fromCursor, listRoute } from '../../http/list.js';
import type { Call, Route } from '../../http/route.js';
import type { Services } from '../feature.js';
import { STREAM_LIMITS, StreamHub } from './hub.js';
import { type EventFilter, type EventRow, listEvents } from './read-store.js';
import { eventFilters, eventSchema, viewEvent } from './schemas.js';
import { HEARTBEAT_SECONDS } from './stream.js';

const STREAM_TYPE = 'text/event-stream';

type Filters = z.output<z.ZodObject<typeof eventFilters>>;
type StreamCall = Call<unknown, Filters & { cursor?: string; order: string; format: string }>;

function filterOf(actor: Actor, { type, roundId, subjectId, participantId }: Filters): EventFilter {
  return { partyId: ownOnly(actor) ?? participantId, type, roundId, subjectId };
}

/** The header wins: a client that reconnects sends it with the address that it first used. */
function startOf({ request, query }: StreamCall): number {
  const lastEventId = request.headers['last-event-id'];
  if (!lastEventId) return query.cursor === undefined ? 0 : fromCursor(query.cursor, 1)[0];
  try {
    return fromCursor(String(lastEventId), 1)[0];
  } catch {
    throw fieldProblem(
      'invalid_request',
      '/Last-Event-ID',
      "must be an event's cursor, unchanged.",
    );
  }
}

function sendEvents(hub: StreamHub, call: StreamCall): FastifyReply {
  const { actor, query, reply } = call;
  if (query.order !== 'asc')
    throw fieldProblem('invalid_request', '/order', 'must be asc for a stream. Leave it out.');
  const stream = hub.open(actor, filterOf(actor, query), startOf(call));
  finished(reply.raw, () => hub.close(stream));
  // The header keeps nginx from holding events back.
  return reply.type(STREAM_TYPE).header('x-accel-buffering', 'no').send(stream.body);
}

export function eventRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  const hub = new StreamHub(services);
  const list = listRoute({
    path: '/v1/events',
    operationId: 'listEvents',
    tag: 'Events',
    summary: 'Read or follow events',
    description:
      "A party sees its own events and the rounds' own; an operator sees all. With " +
      `\`Accept: ${STREAM_TYPE}\` the answer is a stream, which starts after \`Last-Event-ID\` ` +
      `or \`cursor\`, or else at the first event. It has a heartbeat every ${HEARTBEAT_SECONDS} ` +
      `seconds. A key may have ${STREAM_LIMITS.perKey} streams open.`,
    roles: ROLES,
    staff: 'viewer',
    filters: eventFilters,
    item: eventSchema,
    open:
      ({ actor, query }) =>
      (page) =>
        listEvents(db, filterOf(actor, query), page),
    view: (row: EventRow, { actor }) => viewEvent(row, actor, deployment),
  });
  return [
    {
      ...list,
      otherAnswerTypes: [...list.otherAnswerTypes!, STREAM_TYPE],
      async handle(call) {
        const wantsStream = call.request.headers.accept?.toLowerCase().includes(STREAM_TYPE);
        return wantsStream ? sendEvents(hub, call as StreamCall) : list.handle(call);
      },
    },
  ];
}
