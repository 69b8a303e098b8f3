// Puts a route behind the conventions that all routes share.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Config } from '../config.js';
import { notFound } from '../core/errors.js';
import { ID_PATTERN } from '../core/fields.js';
import type { Clock } from '../core/time.js';
import { parseInput } from '../core/validation.js';
import type { Database, Scope } from '../db/database.js';
import type { Metrics } from '../jobs/metrics.js';
import { Shares } from '../jobs/shares.js';
import { callerIdOf } from './asker.js';
import { type Authenticate, refuseSuspended } from './auth.js';
import type { Gate } from './gate.js';
import { hashRequest, once, readIdempotencyKey, type Receipt } from './idempotency.js';
import { parseJsonBody } from './json-body.js';
import type { FindNames } from './readable-csv.js';
import { LargeBodies } from './large-bodies.js';
import type { Call, Caller, Route, WriteOptions } from './route.js';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller | null;
  }
  interface FastifyContextConfig {
    route?: Route;
  }
}

export interface HttpServices {
  db: Database;
  clock: Clock;
  config: Config;
  metrics: Metrics;
  authenticate: Authenticate;
  findNames: FindNames;
  currencyDigits: number;
}

export const JSON_BODY_BYTES = 1024 * 1024;

const WRITES_BEFORE_SHARING = 1000;
const MAX_WRITES = 10_000;
const NO_BYTES = Buffer.alloc(0);
const nothingSchema = z.strictObject({});

class RouteCall implements Call<unknown, unknown> {
  readonly actor: Caller;
  readonly id: string;
  readonly workerId: string;
  readonly bytes: Buffer;
  readonly body: unknown;
  readonly query: unknown;
  readonly #idempotencyKey: string | undefined;

  constructor(
    private readonly route: Route,
    private readonly services: HttpServices,
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
  ) {
    this.actor = request.caller!;
    const { id, workerId } = request.params as { id?: string; workerId?: string };
    if ([id, workerId].some((part) => part !== undefined && !ID_PATTERN.test(part)))
      throw notFound('resource');
    this.id = id ?? '';
    this.workerId = workerId ?? '';
    this.bytes = (request.body as Buffer | undefined) ?? NO_BYTES;
    this.query = parseInput(route.query ?? nothingSchema, request.query, 'the query');
    if (route.body || (!route.rawBody && this.bytes.length > 0)) {
      this.body = parseInput(route.body ?? nothingSchema, parseJsonBody(this.bytes));
    }
    // Visitors cannot be told apart, so one could be given another's answer.
    if (route.method === 'POST' && this.actor.role !== 'anonymous') {
      this.#idempotencyKey = readIdempotencyKey(request.headers['idempotency-key']);
    }
  }

  write<Result>(
    work: (scope: Scope) => Promise<Result>,
    options: WriteOptions<Result> = {},
  ): Promise<Result> {
    const { db, clock } = this.services;
    const receipt = this.receipt(options.content);
    const actor = { id: this.actor.id, role: this.actor.role, staffRole: this.actor.staffRole };
    const guardedWork = (scope: Scope): Promise<Result> => {
      refuseSuspended(this.actor, this.route.method);
      return work(scope);
    };
    return db.write((tx) =>
      once({ tx, actor, nowMs: clock.nowMs() }, receipt, guardedWork, options.forReceipt),
    );
  }

  get currencyDigits(): number {
    return this.services.currencyDigits;
  }

  findNames(ids: string[]): Promise<Map<string, string>> {
    return this.services.findNames(this.actor, ids);
  }

  receipt(content: WriteOptions<unknown>['content']): Receipt | undefined {
    const key = this.#idempotencyKey;
    if (key === undefined) return undefined;
    // Of the parsed request, so that spacing and the order of fields make no difference.
    const body = content ? content() : [JSON.stringify(this.body ?? {})];
    const parts = [this.route.path, this.id + this.workerId, JSON.stringify(this.query), ...body];
    return { callerId: this.actor.id, key, requestHash: hashRequest(parts) };
  }
}

export function mountRoutes(
  app: FastifyInstance,
  routes: Route[],
  services: HttpServices,
  gate: Gate,
): void {
  const largeBodies = new LargeBodies();
  const writes = new Shares('the queue of writes', WRITES_BEFORE_SHARING, MAX_WRITES);
  for (const route of routes) {
    const usualStatus = route.statuses?.[0][0] ?? 200;
    const answer = async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
      reply.code(usualStatus).header('cache-control', 'no-store');
      return route.handle(new RouteCall(route, services, request, reply));
    };
    const answerWithinShare: typeof answer = (request, reply) => {
      const callerId = callerIdOf(request);
      writes.take(callerId);
      return answer(request, reply).finally(() => writes.giveBack(callerId));
    };
    app.route({
      method: route.method,
      url: route.path,
      bodyLimit: route.rawBody?.limitBytes ?? JSON_BODY_BYTES,
      config: { route },
      schema: { response: { '2xx': route.answer } },
      onRequest: gate(route),
      ...(route.method === 'GET'
        ? { handler: answer }
        : {
            preParsing: (request, reply, body, done) =>
              done(null, largeBodies.meter(request, reply, body)),
            handler: answerWithinShare,
          }),
    });
  }
}
