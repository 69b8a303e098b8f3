import { LRUCache } from 'lru-cache';

const CACHE_BYTES = 4 * 2 ** 20;
/** What an entry costs beside its text: its place in the cache, and a small result. */
const BYTES_PER_ENTRY = 300;

/**
 * `work`, with its latest results kept for as long as the process runs. Callers choose the texts,
 * so the cache is bounded by bytes. A result must be no larger than its text, give or take a few words.
 */
export function cachedByText<Result extends NonNullable<unknown>>(
  work: (text: string) => Result,
): (text: string) => Result {
  const results = new LRUCache<string, Result>({
    maxSize: CACHE_BYTES,
    // Two bytes for each character, in the key and again in the result.
    sizeCalculation: (_, text) => BYTES_PER_ENTRY + 4 * text.length,
  });
  // A piece cut from a string keeps the whole string in memory. A copy of the piece does not.
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      const copy = structuredClone(text);
      results.set(copy, (result = work(copy)));
    }
    return result;
  };
}
