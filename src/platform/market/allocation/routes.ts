// A round's market and outcome, and what they would be under other rules.
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { maySeePositions } from '../../../core/positions.js';
import { askerOf } from '../../../http/asker.js';
import { type Call, type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { type Documents, requirePacked } from '../rounds/documents.js';
import { redactMarket } from './redaction.js';
import {
  comparisonSchema,
  marketDocumentSchema,
  outcomeDocumentSchema,
  storedMarketSchema,
} from './schemas.js';
import { compareRound, simulate } from './what-if.js';

// Room for 200,000 workers with a place and sensors each.
const MARKET_BYTES = 64 * 1024 * 1024;
const JSON_TYPE = 'application/json; charset=utf-8';

const shared = { tag: 'Markets', roles: ['operator'], staff: 'viewer' } as const;
const ofRound = { ...shared, method: 'GET', errors: ['wrong_state'] } as const;

export function marketRoutes(services: Services): Route[] {
  async function sendDocument(
    call: Call<unknown, unknown>,
    kind: keyof Documents,
  ): Promise<FastifyReply> {
    let packed = await requirePacked(services.db, call.id, kind);
    if (kind === 'market' && !maySeePositions(call.actor))
      packed =
        (await services.threads.run('reporting', redactMarket, { packed }, askerOf(call))) ??
        packed;
    return call.reply.type(JSON_TYPE).send(Readable.from([packed]).pipe(createGunzip()));
  }

  return [
    route({
      ...ofRound,
      path: '/v1/rounds/:id/market',
      operationId: 'getMarket',
      summary: 'Read the market that a round solved',
      description:
        'In cents and hours, with each offer as a worker. The same `solverVersion` gives the same outcome from it again, unless it is `redacted`, as it is for viewers and finance.',
      answer: storedMarketSchema,
      handle: (call) => sendDocument(call, 'market'),
    }),
    route({
      ...ofRound,
      path: '/v1/rounds/:id/outcome',
      operationId: 'getOutcome',
      summary: "Read a round's outcome, before rounding to cents",
      answer: outcomeDocumentSchema,
      handle: (call) => sendDocument(call, 'outcome'),
    }),
    route({
      ...ofRound,
      path: '/v1/rounds/:id/comparison',
      operationId: 'getComparison',
      summary: "Solve a round's market under every mechanism",
      description: 'Nothing is stored. `mlmf` ignores a pinned delta.',
      answer: comparisonSchema,
      handle: async (call) => ({
        roundId: call.id,
        ...(await readOnThread(services, 'simulating', compareRound, call.id, askerOf(call))),
      }),
    }),
    route({
      ...shared,
      method: 'POST',
      path: '/v1/simulations',
      operationId: 'simulate',
      summary: 'Solve any market, and store nothing',
      errors: ['limit_exceeded', 'unsupported_by_solver'],
      rawBody: { limitBytes: MARKET_BYTES, json: marketDocumentSchema },
      answer: outcomeDocumentSchema,
      async handle(call) {
        const outcome = await services.threads.run(
          'simulating',
          simulate,
          call.bytes,
          askerOf(call),
        );
        return call.reply.type(JSON_TYPE).send(outcome);
      },
    }),
  ];
}
