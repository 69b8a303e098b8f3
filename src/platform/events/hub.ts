// A process's open streams. One poll of the database serves all, whichever replica wrote the event.
import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '../../core/errors.js';
import type { Caller } from '../../http/route.js';
import type { Services } from '../feature.js';
import { type EventFilter, lastEventSeq, partiesOfEvents } from './read-store.js';
import { EventStream } from './stream.js';

export const STREAM_LIMITS = { perKey: 10, perProcess: 2000 };
const POLL_MS = 200;
// Past this many new events, waking every stream costs less than finding whose they are.
const EVENTS_SORTED_OUT = 5000;

export class StreamHub {
  readonly #streams = new Set<EventStream>();
  #seenSeq: number | undefined;
  #isPolling = false;

  constructor(private readonly services: Services) {
    services.stopping.addEventListener('abort', () => {
      for (const stream of this.#streams) this.close(stream);
    });
  }

  open(caller: Caller, filter: EventFilter, afterSeq: number): EventStream {
    this.#checkRoom(caller);
    const stream = new EventStream(this.services, caller, filter, afterSeq);
    this.#streams.add(stream);
    stream.wake();
    if (!this.#isPolling) void this.#pollWhileNeeded();
    return stream;
  }

  close(stream: EventStream): void {
    this.#streams.delete(stream);
    stream.end();
  }

  #checkRoom({ keyId }: Caller): void {
    const { perKey, perProcess } = STREAM_LIMITS;
    if (this.services.stopping.aborted)
      throw new Problem('unavailable', 'This server is shutting down. Connect again.');
    if ([...this.#streams].filter((stream) => stream.caller.keyId === keyId).length >= perKey) {
      throw new Problem(
        'rate_limited',
        `A key has at most ${perKey} open streams. Close one first.`,
      );
    }
    if (this.#streams.size >= perProcess) {
      throw new Problem(
        'unavailable',
        `This server holds its limit of ${perProcess} open streams. Try again later, or read by cursor.`,
        { retryAfterSeconds: 30 },
      );
    }
  }

  async #pollWhileNeeded(): Promise<void> {
    this.#isPolling = true;
    while (this.#streams.size > 0) {
      await this.#wakeThoseWithNews().catch((error: unknown) =>
        this.services.log.warn({ err: error }, 'could not look for events'),
      );
      for (const stream of this.#streams) stream.beatIfQuiet();
      await sleep(POLL_MS, undefined, { ref: false });
    }
    this.#isPolling = false;
  }

  async #wakeThoseWithNews(): Promise<void> {
    const { db } = this.services;
    const [seenSeq, lastSeq] = [this.#seenSeq, await lastEventSeq(db)];
    if (lastSeq === seenSeq) return;
    const parties =
      seenSeq !== undefined && lastSeq - seenSeq <= EVENTS_SORTED_OUT
        ? await partiesOfEvents(db, seenSeq, lastSeq)
        : undefined;
    this.#seenSeq = lastSeq;
    const isForAll = !parties || parties.has(null);
    // A revocation is an event of the key's owner, so it too wakes the stream.
    for (const stream of this.#streams) {
      const { id, role } = stream.caller;
      if (isForAll || role === 'operator' || parties.has(id)) stream.wake();
    }
  }
}
