// Published answers, worked out once for all their readers and kept until they may have changed.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { highestEventSeq, lastEventSeq } from '../../events/read-store.js';
import type { Services } from '../../feature.js';
import type { Format } from '../campaign-results/schemas.js';
import { answerOrder, type Order } from '../campaign-results/service.js';
import { aboutOf } from './schemas.js';
import { hasEventAfter, type Publication } from './store.js';

const CACHE_BYTES = 128 * 1024 * 1024;
// Only settled rounds are published, and nothing else changes their results.
const CHANGES = ['round.settled', 'plan.excluded', 'plan.restored', 'worker.locations_erased'];
// All readers together are one caller to the threads, and one who hangs up stops nobody's answer.
const THE_PUBLIC = { id: 'public' };

interface Answer {
  bytes: Buffer;
  etag: string;
}

export class OpenAnswers {
  readonly #cache = new LRUCache<string, Answer, Order>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length,
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context }) => {
      const bytes = await answerOrder(this.services, context, THE_PUBLIC);
      return { bytes, etag: `"${createHash('sha256').update(bytes).digest('base64url')}"` };
    },
  });
  #seenSeq: number | undefined;
  /** Part of every key, so that raising it outdates all that is kept. */
  #edition = 0;

  constructor(private readonly services: Services) {}

  async get(publication: Publication, format: Format): Promise<Answer> {
    await this.#followChanges();
    const about = aboutOf(publication);
    const context = {
      question: about.query,
      requesterId: publication.requesterId ?? undefined,
      minContributors: about.minContributors,
      localTimes: about.query.timezone,
      format,
      about,
    };
    return this.#cache.forceFetch(`${this.#edition} ${about.id} ${format}`, { context });
  }

  /** It asks the database, since the change may have been made on another replica. */
  async #followChanges(): Promise<void> {
    const { db } = this.services;
    if ((await highestEventSeq(db)) === this.#seenSeq) return;
    const lastSeq = await lastEventSeq(db);
    const seenSeq = (this.#seenSeq ??= lastSeq);
    if (lastSeq <= seenSeq) return;
    const hasChanged = await hasEventAfter(db, seenSeq, CHANGES);
    if (lastSeq <= this.#seenSeq) return;
    if (hasChanged) this.#edition++;
    this.#seenSeq = lastSeq;
  }
}
