// Works an answer out on a thread, and as bytes, so that the event loop only passes it on.
import { toCursor } from '../../../http/list.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { csvOf, geoJsonOf } from './files.js';
import type { Gathered } from './gathering.js';
import { type CallersInquiry, findItems } from './items.js';
import type { Format } from './schemas.js';
import { requireWhole } from './survey.js';

export interface ResultsRequest extends CallersInquiry {
  format: Format;
  descending: boolean;
  /** For JSON. The other formats hold every item. */
  page: { offset: number; limit: number };
  /** The zone of the times in CSV. */
  localTimes?: string;
}

export const writeAnswer = databaseTask(
  import.meta.url,
  'writeAnswer',
  (db, request: ResultsRequest): Promise<Gathered & { bytes: Uint8Array }> =>
    db.snapshot(async (reader) => {
      const findings = await findItems(reader, request);
      const { items, unit, timezone, averaging, anonymised, isWhole, laggingRoundIds } = findings;
      if (request.descending) items.reverse();
      const anchored = items.length > 0 && items.every((item) => item.anchored);
      const isRaw = request.question.values === 'raw';
      const about = { unit, timezone, averaging, anonymised, ...(!isRaw && { anchored }) };
      const { offset, limit } = request.page;
      const nextCursor = offset + limit < items.length ? toCursor(offset + limit) : null;
      const writers = {
        csv: () => csvOf(findings, request.question, request.localTimes),
        geojson: () => geoJsonOf(reader, findings, about),
        json: () =>
          JSON.stringify({ ...about, items: items.slice(offset, offset + limit), nextCursor }),
      };
      const bytes = new TextEncoder().encode(await writers[request.format]());
      return { isWhole, laggingRoundIds, bytes };
    }),
);

export async function answerQuestion(
  services: Services,
  request: ResultsRequest,
  asker: Asker,
): Promise<Buffer> {
  const answer = await readOnThread(services, 'reporting', writeAnswer, request, asker);
  await requireWhole(services, answer);
  return Buffer.from(answer.bytes.buffer, answer.bytes.byteOffset, answer.bytes.byteLength);
}
