// One open stream of server-sent events. It reads from the database, so it needs no buffer.
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Caller } from '../../http/route.js';
import type { Services } from '../feature.js';
import {
  type EventFilter,
  type EventRow,
  isKeyValid,
  lastEventSeq,
  listEvents,
} from './read-store.js';
import { viewEvent } from './schemas.js';

export const HEARTBEAT_SECONDS = 15;
const RECONNECT_MS = 2000;
const EVENTS_PER_WRITE = 200;

export class EventStream {
  readonly body = new PassThrough();
  readonly #ended = new AbortController();
  #wroteAtMs = 0;
  #hasNews = false;
  #isReading = false;

  constructor(
    private readonly services: Services,
    readonly caller: Caller,
    readonly filter: EventFilter,
    private afterSeq: number,
  ) {
    this.#write(`retry: ${RECONNECT_MS}\n\n`);
  }

  /** Sends whatever is new. */
  wake(): void {
    this.#hasNews = true;
    if (this.#isReading) return;
    this.#isReading = true;
    this.#catchUp().catch((error: unknown) => {
      if (this.#ended.signal.aborted) return;
      this.services.log.warn({ err: error }, 'an event stream failed');
      this.end();
    });
  }

  beatIfQuiet(): void {
    const quietMs = Math.abs(this.services.clock.nowMs() - this.#wroteAtMs);
    if (quietMs >= HEARTBEAT_SECONDS * 1000 && !this.body.writableNeedDrain)
      this.#write(': heartbeat\n\n');
  }

  end(): void {
    if (this.#ended.signal.aborted) return;
    this.#ended.abort();
    // A client that has stopped reading would never take the end.
    if (this.body.writableNeedDrain) this.body.destroy();
    else this.body.end();
  }

  async #catchUp(): Promise<void> {
    const { db } = this.services;
    const { signal } = this.#ended;
    while (this.#hasNews && !signal.aborted) {
      this.#hasNews = false;
      const lastSeq = await lastEventSeq(db);
      const page = { afterSeq: this.afterSeq, limit: EVENTS_PER_WRITE, descending: false };
      const events = await listEvents(db, this.filter, page, lastSeq);
      // After the read, so that nothing which followed a revocation is sent.
      if (!(await this.#isAdmitted())) return this.end();
      const isFull = events.length === EVENTS_PER_WRITE;
      // What the filter passed over need not be read again.
      this.afterSeq = Math.max(events.at(-1)?.seq ?? this.afterSeq, isFull ? 0 : lastSeq);
      this.#hasNews ||= isFull;
      if (events.length > 0) this.#write(events.map((event) => this.#frameOf(event)).join(''));
      await (this.body.writableNeedDrain ? once(this.body, 'drain', { signal }) : nextTurn());
    }
    this.#isReading = false;
  }

  /** The key from the settings is not stored, and lasts as long as the process. */
  async #isAdmitted(): Promise<boolean> {
    const { keyId } = this.caller;
    const { db, clock } = this.services;
    return !keyId.startsWith('key_') || isKeyValid(db, keyId, clock.nowMs());
  }

  #frameOf(row: EventRow): string {
    const event = viewEvent(row, this.caller, this.services.deployment);
    return `id: ${event.cursor}\nevent: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`;
  }

  #write(text: string): void {
    if (this.#ended.signal.aborted) return;
    this.#wroteAtMs = this.services.clock.nowMs();
    this.body.write(text);
  }
}
