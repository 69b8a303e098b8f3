// Serves the latest edition as it was stored. One small query tells whether it still stands, since
// another replica may have replaced it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { Problem } from '../../../core/errors.js';
import type { Services } from '../../feature.js';
import type { Format } from '../campaign-results/schemas.js';
import { revise } from './editions.js';
import { findEditionFile, type Standing, standingOf } from './store.js';

const CACHE_BYTES = 64 * 1024 * 1024;

interface Answer {
  bytes: Buffer;
  etag: string;
}

function takenDown(): Problem {
  return new Problem(
    'not_found',
    'Nothing is published at this link. It may have been taken down.',
  ).because('not_published');
}

const isServable = ({ editionNumber, withdrawnConsentId }: Standing): boolean =>
  editionNumber > 0 && withdrawnConsentId === null;

export class OpenAnswers {
  readonly #cache = new LRUCache<string, Answer, { id: string; format: Format }>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length,
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context: { id, format } }) => {
      const file = await findEditionFile(this.services.db, id, format);
      if (!file) throw takenDown();
      const { buffer, byteOffset, byteLength } = file.bytes;
      const etag = `"${id}-${file.editionNumber}-${format}"`;
      return { bytes: Buffer.from(buffer, byteOffset, byteLength), etag };
    },
  });
  readonly #lookUps = new Map<string, Promise<Standing | undefined>>();
  readonly #revisions = new Map<string, Promise<unknown>>();

  constructor(private readonly services: Services) {}

  async get(id: string, format: Format): Promise<Answer> {
    let standing = await this.#standingOf(id);
    if (!isServable(standing)) {
      await this.#awaitRevision(id);
      standing = await this.#standingOf(id);
    }
    if (!isServable(standing))
      throw new Problem('unavailable', 'A new edition is being made.', { retryAfterSeconds: 1 });
    const key = `${id} ${standing.editionNumber} ${format}`;
    return this.#cache.get(key) ?? this.#cache.forceFetch(key, { context: { id, format } });
  }

  /** Readers who arrive in one turn share a query. It starts after the last, so none gets old news. */
  #lookUp(id: string): Promise<Standing | undefined> {
    let lookUp = this.#lookUps.get(id);
    if (!lookUp) {
      lookUp = nextTurn().then(() => {
        this.#lookUps.delete(id);
        return standingOf(this.services.db, id);
      });
      this.#lookUps.set(id, lookUp);
    }
    return lookUp;
  }

  async #standingOf(id: string): Promise<Standing> {
    const standing = await this.#lookUp(id);
    if (!standing) throw takenDown();
    if (standing.editionNumber === 0 && standing.problem !== null)
      throw new Problem('limit_exceeded', standing.problem);
    return standing;
  }

  /**
   * Just after an upgrade or a withdrawn consent, there is nothing that may be served until a job
   * has run. Readers who come before it share one run of the same work.
   */
  #awaitRevision(id: string): Promise<unknown> {
    let revision = this.#revisions.get(id);
    if (!revision) {
      revision = revise(this.services, id, { mayGrow: false }).finally(() =>
        this.#revisions.delete(id),
      );
      this.#revisions.set(id, revision);
    }
    return revision;
  }
}
