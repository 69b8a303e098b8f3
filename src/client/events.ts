// Server-sent events over `fetch`, since an EventSource cannot send a key.
import { createParser } from 'eventsource-parser';
import type { operations } from './schema.js';
import { backOff, type ClientOptions, mayPass, send } from './transport.js';
import type { Schemas } from './types.js';

// Three of the service's heartbeats. A phone that changes network is told of no closed connection.
const SILENCE_MS = 45_000;

type Event = Schemas['Event'];
type ListQuery = NonNullable<operations['listEvents']['parameters']['query']>;

export type EventType = NonNullable<ListQuery['type']>;

export interface EventOptions {
  /** With no `cursor`, it starts at the first event. */
  query?: Omit<ListQuery, 'limit' | 'order' | 'format'>;
  signal?: AbortSignal;
}

/** Yields what each piece of one connection holds: no event, for a heartbeat. */
async function* listen(
  client: ClientOptions,
  { query, signal }: EventOptions,
): AsyncGenerator<Event[]> {
  const connection = new AbortController();
  const hangUp = (): void => connection.abort(new TypeError('The event stream was given up.'));
  // Only the wait for the service counts, not the time that the caller takes over an event.
  function unlessSilent<T>(waiting: Promise<T>): Promise<T> {
    const timer = setTimeout(hangUp, SILENCE_MS);
    return waiting.finally(() => clearTimeout(timer));
  }
  signal?.addEventListener('abort', hangUp);
  try {
    const request = { query, headers: { accept: 'text/event-stream' }, signal: connection.signal };
    const reader = await unlessSilent(
      send({ ...client, retries: 0 }, 'GET', '/v1/events', request, ({ body }) =>
        Promise.resolve(body!.pipeThrough(new TextDecoderStream()).getReader()),
      ),
    );
    const arrived: Event[] = [];
    const parser = createParser({ onEvent: ({ data }) => arrived.push(JSON.parse(data) as Event) });
    for (;;) {
      const { done, value } = await unlessSilent(reader.read());
      if (done) return;
      parser.feed(value);
      yield arrived.splice(0);
    }
  } finally {
    signal?.removeEventListener('abort', hangUp);
    hangUp();
  }
}

export async function* followEvents(
  client: ClientOptions,
  { query, signal }: EventOptions = {},
): AsyncGenerator<Event> {
  let cursor = query?.cursor;
  for (let failures = 0; !signal?.aborted; failures++) {
    let failure: unknown;
    try {
      for await (const events of listen(client, { query: { ...query, cursor }, signal })) {
        failures = 0;
        for (const event of events) {
          if (signal?.aborted) return;
          cursor = event.cursor;
          yield event;
        }
      }
    } catch (error) {
      if (!mayPass(error) && !signal?.aborted) throw error;
      failure = error;
    }
    await backOff(failures, failure, signal);
  }
}
