// Readings as a list. Its key is the plan and the time, which is the table's own order.
import type { FastifyReply } from 'fastify';
import { toInstant, toMs } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type PageReader, pagesOf } from '../../../db/paging.js';
import { columnsOf, sendStream } from '../../../http/csv.js';
import { fromCursor, toCursor } from '../../../http/list.js';
import { sendReadableCsv } from '../../../http/readable-csv.js';
import type { Call } from '../../../http/route.js';
import {
  ALL_TIME,
  listSamples,
  type TimeRange,
  type Source,
} from '../../sensing/readings/sample-store.js';
import { type ExportQuery, type StoredReading, storedReadingSchema } from './schemas.js';

// Other requests wait while a page is read and written out, so a page is small.
const ROWS_PER_STREAMED_PAGE = 250;
const PLANS_PER_PAGE = 100;
const COLUMNS = columnsOf(storedReadingSchema);

export interface Export {
  /** Without its ending, and never users' text. */
  fileName: string;
  unit: string | null;
  readPlans: PageReader<Source>;
  showsPositions: boolean;
  shownWorkerId(workerId: string): string;
}

interface Batch {
  planSeq: number;
  readings: StoredReading[];
}

async function* batchesOf(
  reader: Reader,
  list: Export,
  { since, until, cursor, order }: ExportQuery,
  limit: number,
): AsyncGenerator<Batch> {
  const descending = order === 'desc';
  const whole = {
    fromMs: toMs(since) ?? ALL_TIME.fromMs,
    untilMs: toMs(until) ?? ALL_TIME.untilMs,
  };
  const past = (timeMs: number): TimeRange =>
    descending
      ? { ...whole, untilMs: Math.min(whole.untilMs, timeMs) }
      : { ...whole, fromMs: Math.max(whole.fromMs, timeMs + 1) };
  const [cursorSeq, cursorMs] = cursor === undefined ? [] : fromCursor(cursor, 2);
  // The cursor's own plan may have more readings.
  const afterSeq = cursor === undefined ? undefined : cursorSeq + (descending ? 1 : -1);

  for await (const plans of pagesOf(list.readPlans, {
    afterSeq,
    limit: PLANS_PER_PAGE,
    descending,
  })) {
    for (const { seq, id: planId, workerId: realId } of plans) {
      const workerId = list.shownWorkerId(realId);
      for (let period = seq === cursorSeq ? past(cursorMs) : whole; ;) {
        const samples = await listSamples(reader, seq, period, { limit, descending });
        const readings = samples.map(({ timeMs, value, lat, lon }) => ({
          time: toInstant(timeMs),
          value,
          lat: list.showsPositions ? lat : null,
          lon: list.showsPositions ? lon : null,
          unit: list.unit,
          planId,
          workerId,
        }));
        yield { planSeq: seq, readings };
        if (samples.length < limit) break;
        period = past(samples[limit - 1].timeMs);
      }
    }
  }
}

async function* readingsOf(batches: AsyncIterable<Batch>): AsyncGenerator<StoredReading[]> {
  for await (const { readings } of batches) if (readings.length > 0) yield readings;
}

function toFeature({ lat, lon, ...properties }: StoredReading): string {
  const geometry = lat === null ? null : { type: 'Point', coordinates: [lon, lat] };
  return JSON.stringify({ type: 'Feature', geometry, properties });
}

async function* geoJsonOf(pages: AsyncIterable<StoredReading[]>): AsyncGenerator<string> {
  // The opening waits for the first page, so that a failure to read can still be a problem.
  let opening = '{"type":"FeatureCollection","features":[';
  for await (const readings of pages) {
    yield `${opening || ','}\n${readings.map(toFeature).join(',\n')}`;
    opening = '';
  }
  yield `${opening}\n]}\n`;
}

export async function answerWithReadings(
  reader: Reader,
  call: Call<unknown, ExportQuery>,
  list: Export,
): Promise<{ items: StoredReading[]; nextCursor: string | null } | FastifyReply> {
  const { query, reply } = call;
  if (query.format !== 'json') {
    // Checked here, before the answer's headers are set.
    if (query.cursor !== undefined) fromCursor(query.cursor, 2);
    const pages = readingsOf(batchesOf(reader, list, query, ROWS_PER_STREAMED_PAGE));
    if (query.format === 'csv') return sendReadableCsv(call, list.fileName, COLUMNS, pages);
    const file = { name: `${list.fileName}.geojson`, type: 'application/geo+json' };
    return sendStream(reply, file, geoJsonOf(pages));
  }

  const items: StoredReading[] = [];
  let lastSeq = 0;
  for await (const { planSeq, readings } of batchesOf(reader, list, query, query.limit + 1)) {
    for (const reading of readings) {
      if (items.length === query.limit) {
        return { items, nextCursor: toCursor(lastSeq, Date.parse(items[items.length - 1].time)) };
      }
      items.push(reading);
      lastSeq = planSeq;
    }
  }
  return { items, nextCursor: null };
}
