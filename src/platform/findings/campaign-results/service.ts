// Works an answer out on a thread, and as bytes, so that the event loop only passes it on.
import { Problem } from '../../../core/errors.js';
import { toCursor } from '../../../http/list.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { catchUpSummaries } from '../summaries/service.js';
import { csvOf, FILE_TYPES, geoJsonOf } from './files.js';
import type { Gathered } from './gathering.js';
import { findItems, type Inquiry } from './items.js';
import type { Format } from './schemas.js';

const RETRY_SECONDS = 10;

export const ANSWER_TYPES = { ...FILE_TYPES, json: 'application/json; charset=utf-8' };

export interface Order extends Inquiry {
  format: Format;
  descending?: boolean;
  /** Without it, JSON holds every item. */
  page?: { offset: number; limit: number };
  /** The zone of the times in CSV. */
  localTimes?: string;
  /** A publication's title, licence and so on. */
  about?: object;
}

export const writeAnswer = databaseTask(
  import.meta.url,
  'writeAnswer',
  (db, order: Order): Promise<Gathered & { bytes: Uint8Array }> =>
    db.snapshot(async (reader) => {
      const findings = await findItems(reader, order);
      const { items, unit, timezone, averaging, withheldCount, isWhole, laggingRoundIds } =
        findings;
      if (order.descending) items.reverse();
      const published = order.about && { ...order.about, withheldCount };
      const about = { ...published, unit, timezone, averaging };
      const { offset = 0, limit = Infinity } = order.page ?? {};
      const nextCursor = offset + limit < items.length ? toCursor(offset + limit) : null;
      const writers = {
        csv: () => csvOf(findings, order.question, order.localTimes),
        geojson: () => geoJsonOf(reader, findings, about),
        json: () =>
          JSON.stringify({ ...about, items: items.slice(offset, offset + limit), nextCursor }),
      };
      const bytes = new TextEncoder().encode(await writers[order.format]());
      return { isWhole, laggingRoundIds, bytes };
    }),
);

export async function answerOrder(services: Services, order: Order, asker: Asker): Promise<Buffer> {
  const { isWhole, laggingRoundIds, bytes } = await readOnThread(
    services,
    'reporting',
    writeAnswer,
    order,
    asker,
  );
  await catchUpSummaries(services, laggingRoundIds);
  if (isWhole) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  throw new Problem(
    'unavailable',
    'Millions of these readings are still being summarised. Try again shortly, or ask for a shorter time.',
    { retryAfterSeconds: RETRY_SECONDS },
  );
}
