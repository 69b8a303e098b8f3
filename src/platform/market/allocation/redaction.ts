import { gunzipSync } from 'node:zlib';
import type { Market } from '../../../game/index.js';
import { threadTask } from '../../../jobs/threads.js';
import { packDocument } from '../rounds/documents.js';

/** Returns the packed market without these offers' locations, or null if it holds none of them. */
export const redactMarket = threadTask(
  import.meta.url,
  'redactMarket',
  ({
    packed,
    offerIds,
  }: {
    packed: Uint8Array;
    offerIds?: string[];
  }): Promise<Uint8Array> | null => {
    const market = JSON.parse(gunzipSync(packed).toString()) as Market;
    const located = market.workers.filter(
      ({ id, location }) => location && (offerIds?.includes(id) ?? true),
    );
    if (located.length === 0) return null;
    for (const worker of located) {
      // Beside polygons, the list is of the tasks within her range, and so tells where she was.
      if (worker.rangeMeters !== undefined) delete worker.taskIds;
      delete worker.location;
      delete worker.rangeMeters;
    }
    return packDocument({ ...market, redacted: true });
  },
  { isSmall: ({ packed }) => packed.byteLength <= 32 * 1024 },
);
