import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { Actor, Role, StaffRole } from '../core/actor.js';
import type { ProblemCode } from '../core/errors.js';
import type { Scope } from '../db/database.js';
import type { Receipt } from './idempotency.js';

export interface Caller extends Actor {
  keyId: string;
  name: string;
  suspended: boolean;
}

export interface WriteOptions<Result> {
  /** The result as a repeat gets it, where that must leave out a secret. */
  forReceipt?: (result: Result) => Result;
  /** What makes two requests the same, where that is not the parsed body. */
  content?: () => Iterable<string | NodeJS.ArrayBufferView>;
}

export interface Call<Body, Query> {
  actor: Caller;
  /** The `:id` of the path. */
  id: string;
  /** The `:workerId` of a path that names a worker within its resource. */
  workerId: string;
  body: Body;
  query: Query;
  /** The body as it was sent. */
  bytes: Buffer;
  request: FastifyRequest;
  reply: FastifyReply;
  /**
   * Runs a use case in a transaction, with the request's receipt. A repeat with the same
   * Idempotency-Key gets the first result, so that must be plain JSON.
   */
  write<Result>(
    work: (scope: Scope) => Promise<Result>,
    options?: WriteOptions<Result>,
  ): Promise<Result>;
  /** For a write that shares its transaction. Undefined without an Idempotency-Key. */
  receipt(content: WriteOptions<unknown>['content']): Receipt | undefined;
  /** The names behind ids, as far as the caller may see them. */
  findNames(ids: string[]): Promise<Map<string, string>>;
  /** How many decimal places too large an amount in `Cents` is. */
  currencyDigits: number;
}

export interface RouteDescription {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** With its prefix, such as `/v1/rounds/:id`. */
  path: string;
  operationId: string;
  tag: string;
  summary: string;
  description?: string;
  /** Whose keys are taken. With none, the route asks for no key. */
  roles: readonly Role[];
  /**
   * The staff role that an operator needs here. Every route that takes operators declares it, and
   * a test checks that. One that does not is left to admins.
   */
  staff?: StaffRole;
  /** For a route that takes a device's token and no key: tells whose it is, or refuses it. */
  admitDevice?: (request: FastifyRequest) => Promise<Caller>;
  /** Lets in callers with no key or another role's, as nobody in particular. */
  alsoAnonymous?: boolean;
  /** A rate limit of the route's own, for each caller, or each address where it needs no key. */
  callsPerMinute?: number;
  /** Errors beside those that follow from the route's roles, path and body. */
  errors?: readonly ProblemCode[];
  /** What each status of success means. The first is the usual one; by default it is 200. */
  statuses?: readonly (readonly [status: number, meaning: string])[];
  /** A body that the handler reads itself, from `bytes`. */
  rawBody?: { limitBytes: number; json: z.ZodType; otherTypes?: readonly string[] };
  /** The answer's type, where it is not JSON. */
  answerType?: string;
  /** Types beside JSON that the answer may have. */
  otherAnswerTypes?: readonly string[];
}

export interface Route<Body = unknown, Query = unknown, Answer = unknown> extends RouteDescription {
  body?: z.ZodType<Body>;
  query?: z.ZodType<Query>;
  answer: z.ZodType<Answer>;
  /** Returns the answer, or the reply after sending something else with it. */
  handle(call: Call<Body, Query>): Promise<NoInfer<Answer> | FastifyReply>;
}

export function route<Body, Query, Answer>(definition: Route<Body, Query, Answer>): Route {
  return definition;
}

export const CREATED = [[201, 'Created.']] as const;
