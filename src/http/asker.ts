import type { ServerResponse } from 'node:http';
import type { FastifyRequest } from 'fastify';
import { Problem } from '../core/errors.js';
import type { Asker } from '../jobs/threads.js';
import type { Call } from './route.js';

/** Visitors are told apart by their address. */
export function callerIdOf(request: FastifyRequest): string {
  return request.caller!.role === 'anonymous' ? request.ip : request.caller!.id;
}

// A class, since a getter in an object literal keeps its whole request alive until a full collection.
class RequestAsker implements Asker {
  #hangUp: AbortController | undefined;

  constructor(
    readonly id: string,
    private readonly answer: ServerResponse,
  ) {}

  /** Made when it is read, since most uploads never wait in a queue. */
  get gone(): AbortSignal {
    if (this.#hangUp) return this.#hangUp.signal;
    const hangUp = (this.#hangUp = new AbortController());
    const fire = (): void =>
      hangUp.abort(new Problem('request_timeout', 'The caller hung up before the answer.'));
    if (this.answer.closed) fire();
    else this.answer.once('close', fire);
    return hangUp.signal;
  }
}

/** A request's caller, as the threads know her. */
export function askerOf({ request, reply }: Call<unknown, unknown>): Asker {
  return new RequestAsker(callerIdOf(request), reply.raw);
}
