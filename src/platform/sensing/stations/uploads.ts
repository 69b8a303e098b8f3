// A station's uploads. They are read and screened as a plan's are, with no window and no area.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { chunksOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { MS_PER_SECOND, toMs } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import type { Row } from '../../../db/tables/index.js';
import { askerOf } from '../../../http/asker.js';
import type { Call } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { firstProblems } from '../readings/intake.js';
import { understand } from '../readings/preview.js';
import { ALL_TIME } from '../readings/sample-store.js';
import type { UploadQuery, UploadResult } from '../readings/schemas.js';
import { type ScreenedUpload, screenUpload, type Upload } from '../readings/screen.js';
import { ROWS_PER_CHUNK } from '../readings/service.js';
import { contentOf } from '../readings/uploads.js';
import { lockStation, record, requireStation } from './service.js';
import {
  coveredSecondsOf,
  deleteStationReadings,
  insertStationReadings,
  listStationReadings,
  type Station,
  stationValuesAt,
  updateStation,
} from './store.js';

const MAX_READINGS_PER_STATION = 1_000_000;
const ANY_TIME = [{ startsAtMs: 0, endsAtMs: Date.UTC(2200, 0, 1) }];

interface Addition {
  fresh: Row<'stationReadings'>[];
  result: Omit<UploadResult, 'deliveredSeconds'>;
}

function uploadOf(call: Call<unknown, UploadQuery>, station: Station, nowMs: number): Upload {
  const { startsAt, ...options } = call.query;
  const { sensor, unit, intervalSeconds } = station;
  const { headers } = call.request;
  const unbounded = { periods: ANY_TIME, minValue: null, maxValue: null, area: null };
  return {
    bytes: call.bytes,
    options: {
      ...{ ...options, sensor, intervalSeconds },
      contentType: headers['content-type'],
      contentEncoding: headers['content-encoding'],
      unit: unit ?? undefined,
      startsAtMs: toMs(startsAt),
    },
    rules: { planId: station.id, nowMs, sensor, unit, ...unbounded },
  };
}

/** `empties` takes the station as having no readings. */
async function additionOf(
  reader: Reader,
  station: Station,
  upload: ScreenedUpload,
  empties: boolean,
): Promise<Addition> {
  const { rows, passed } = upload;
  const fresh: Addition['fresh'] = [];
  const conflicts: number[] = [];
  for (let start = 0; start < passed.length; start += ROWS_PER_CHUNK) {
    const indexes = passed.subarray(start, start + ROWS_PER_CHUNK);
    const timesMs = Array.from(indexes, (index) => rows.timesMs[index]);
    const stored = empties ? undefined : await stationValuesAt(reader, station.seq, timesMs);
    for (const index of indexes) {
      const [timeMs, value, last] = [rows.timesMs[index], rows.values[index], fresh.at(-1)];
      const earlier = last?.timeMs === timeMs ? last.value : stored?.get(timeMs);
      if (earlier === undefined) fresh.push({ stationSeq: station.seq, timeMs, value });
      else if (earlier !== value) conflicts.push(index);
    }
    await nextTurn();
  }
  if ((empties ? 0 : station.readingCount) + fresh.length > MAX_READINGS_PER_STATION) {
    throw new Problem(
      'limit_exceeded',
      `A station holds at most ${MAX_READINGS_PER_STATION} readings, so none of these were stored. Hourly means are enough.`,
    );
  }
  const result = {
    accepted: fresh.length,
    duplicates: passed.length - fresh.length - conflicts.length,
    rejected: upload.rejectedCount + conflicts.length,
    skipped: rows.skippedCount,
    unusedColumns: rows.unusedColumns,
    problems: firstProblems(upload, conflicts, 'station'),
  };
  return { fresh, result };
}

/** The seconds that the station would cover with these readings. */
async function secondsWith(
  reader: Reader,
  station: Station,
  { fresh }: Addition,
  empties: boolean,
): Promise<number> {
  const slotMs = station.intervalSeconds * MS_PER_SECOND;
  const slots = new Set(fresh.map(({ timeMs }) => Math.floor(timeMs / slotMs)));
  if (empties) return slots.size * station.intervalSeconds;
  const page = { afterSeq: undefined, limit: 10 * ROWS_PER_CHUNK, descending: false };
  const untilMs = (fresh.at(-1)?.timeMs ?? 0) + slotMs;
  const range = { fromMs: (fresh[0]?.timeMs ?? 0) - slotMs, untilMs };
  const read = listStationReadings.bind(null, reader, station.seq, range);
  for await (const stored of pagesOf(read, page)) {
    for (const { seq } of stored) slots.delete(Math.floor(seq / slotMs));
    await nextTurn();
  }
  return (await coveredSecondsOf(reader, station)) + slots.size * station.intervalSeconds;
}

async function store(
  scope: Scope,
  id: string,
  upload: ScreenedUpload,
  empties: boolean,
): Promise<UploadResult & { removed: number }> {
  const { tx } = scope;
  const station = await lockStation(scope, id);
  const { fresh, result } = await additionOf(tx, station, upload, empties);
  const removed = empties ? await deleteStationReadings(tx, station.seq, ALL_TIME) : 0;
  for (const some of chunksOf(fresh, ROWS_PER_CHUNK)) {
    await insertStationReadings(tx, some);
    await nextTurn();
  }
  if (fresh.length > 0) {
    await updateStation(tx, { id, readingCount: station.readingCount - removed + fresh.length });
    await record(scope, station, 'station.readings_changed');
  }
  return { ...result, removed, deliveredSeconds: await coveredSecondsOf(tx, station) };
}

/** Resolves once the readings are on disk. */
export async function receiveStationUpload(
  { db, clock, threads }: Services,
  call: Call<unknown, UploadQuery>,
): Promise<UploadResult> {
  const station = await requireStation(db, call.actor, call.id);
  const unread = uploadOf(call, station, clock.nowMs());
  const upload = await threads.run('parsing', screenUpload, unread, askerOf(call));
  const { dryRun, replace = false } = call.query;
  const empties = replace && upload.passed.length > 0;
  if (!dryRun) {
    const { removed, ...result } = await call.write(
      (scope) => store(scope, station.id, upload, empties),
      { content: () => contentOf(upload.rows) },
    );
    return { ...result, ...(replace && { removed }) };
  }
  const addition = await additionOf(db, station, upload, empties);
  return {
    ...addition.result,
    ...(replace && { removed: empties ? station.readingCount : 0 }),
    deliveredSeconds: await secondsWith(db, station, addition, empties),
    understood: understand(upload),
  };
}
