import { gunzipSync } from 'node:zlib';
import type { Market } from '../../../game/index.js';
import { threadTask } from '../../../jobs/threads.js';
import { packDocument } from '../rounds/documents.js';

/** Returns the packed market without these offers' locations and lists of tasks, or null if it holds none of them. */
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
      ({ id, location, taskIds }) => (location ?? taskIds) && (offerIds?.includes(id) ?? true),
    );
    if (located.length === 0) return null;
    for (const worker of located) {
      // The list may be of the tasks in her reach, or around her device, and so tell where she was.
      delete worker.taskIds;
      delete worker.location;
      delete worker.rangeMeters;
    }
    return packDocument({ ...market, redacted: true });
  },
  { isSmall: ({ packed }) => packed.byteLength <= 32 * 1024 },
);
