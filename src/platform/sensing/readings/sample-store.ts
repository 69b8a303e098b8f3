import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Reader } from '../../../db/database.js';
import { type Packed, packed, unpackRows } from '../../../db/packed.js';
import { onPage, type Page } from '../../../db/paging.js';
import { prepared, query, type Statement } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type Sample = Omit<Row<'readings'>, 'planSeq'>;
export type Source = Pick<Row<'plans'>, 'seq' | 'id' | 'workerId'>;
/** A plan's last reading, and the time of its first. */
export type Whereabouts = Omit<Sample, 'value'> & { seq: number; firstTimeMs: number };

/** From `fromMs` up to, but not including, `untilMs`. */
export interface TimeRange {
  fromMs: number;
  untilMs: number;
}

export const ALL_TIME: TimeRange = { fromMs: 0, untilMs: Number.MAX_SAFE_INTEGER };

const SAMPLE_COLUMNS = ['timeMs', 'value', 'lat', 'lon'] as const;
const SAMPLES_PER_SCAN = 5000;

type SelectSamples = (
  ...values: [planSeq: number, fromMs: number, untilMs: number, limit: number]
) => Statement<{ bytes: Packed }>;

const selectSamples = (direction: 'asc' | 'desc'): SelectSamples =>
  prepared((planSeq: number, fromMs: number, untilMs: number, limit: number) =>
    query
      .selectFrom(
        query
          .selectFrom('readings')
          .select(SAMPLE_COLUMNS)
          .where('planSeq', '=', planSeq)
          .where('timeMs', '>=', fromMs)
          .where('timeMs', '<', untilMs)
          .orderBy('timeMs', direction)
          .limit(limit)
          .as('page'),
      )
      .select(packed(SAMPLE_COLUMNS).as('bytes')),
  );
const selectRising = selectSamples('asc');
const selectFalling = selectSamples('desc');

function unpack(bytes: Packed): Sample[] {
  const samples = unpackRows(bytes, SAMPLE_COLUMNS.length, (valueAt) => ({
    timeMs: valueAt(0)!,
    value: valueAt(1)!,
    lat: valueAt(2),
    lon: valueAt(3),
  }));
  return samples.sort((one, other) => one.timeMs - other.timeMs);
}

export async function listSamples(
  reader: Reader,
  planSeq: number,
  { fromMs, untilMs }: TimeRange,
  { limit, descending }: Pick<Page, 'limit' | 'descending'>,
): Promise<Sample[]> {
  const select = descending ? selectFalling : selectRising;
  const samples = unpack((await reader.get(select(planSeq, fromMs, untilMs, limit)))!.bytes);
  return descending ? samples.reverse() : samples;
}

/** A plan's readings, rising in time. Nothing is held open between the pages. */
export async function* scanSamples(
  reader: Reader,
  planSeq: number,
  startMs = ALL_TIME.fromMs,
): AsyncGenerator<Sample[]> {
  const page = { limit: SAMPLES_PER_SCAN, descending: false };
  const readFrom = (fromMs: number): Promise<Sample[]> =>
    listSamples(reader, planSeq, { ...ALL_TIME, fromMs }, page);
  let samples = await readFrom(startMs);
  while (samples.length === SAMPLES_PER_SCAN) {
    // PostgreSQL reads the next page while this one is used. The query leaves at the next turn.
    const next = readFrom(samples.at(-1)!.timeMs + 1);
    // A caller that stops early never awaits it.
    next.catch(() => undefined);
    await nextTurn();
    yield samples;
    samples = await next;
  }
  if (samples.length > 0) yield samples;
}

const countingPlans = query
  .selectFrom('plans')
  .where('plans.voidedAtMs', 'is', null)
  .where('plans.excludedAtMs', 'is', null)
  .where('plans.readingCount', '>', 0);

/** The task's plans that have readings which count. */
export function listSources(reader: Reader, taskId: string, page: Page): Promise<Source[]> {
  const select = countingPlans.select(['seq', 'id', 'workerId']).where('taskId', '=', taskId);
  return reader.all(onPage(select, page));
}

/** Of the task's plans that have readings which count. */
export function whereaboutsOfTeam(
  reader: Reader,
  taskId: string,
  { fromSeq, untilSeq }: { fromSeq: number; untilSeq: number },
): Promise<Whereabouts[]> {
  return reader.all(
    countingPlans
      .innerJoin('readings as last', (join) =>
        join.onRef('last.planSeq', '=', 'plans.seq').onRef('last.timeMs', '=', 'lastReadingAtMs'),
      )
      .select(['plans.seq', 'last.timeMs', 'last.lat', 'last.lon'])
      .select((eb) =>
        eb
          .selectFrom('readings')
          .select((first) => first.fn.min('readings.timeMs').as('timeMs'))
          .whereRef('readings.planSeq', '=', 'plans.seq')
          .$asScalar()
          .as('firstTimeMs'),
      )
      .where('plans.taskId', '=', taskId)
      .where('plans.seq', '>=', fromSeq)
      .where('plans.seq', '<', untilSeq)
      .orderBy('plans.seq'),
  );
}

export async function countReadingsAfter(
  reader: Reader,
  planSeq: number,
  timeMs: number,
): Promise<number> {
  const select = query
    .selectFrom('readings')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('planSeq', '=', planSeq)
    .where('timeMs', '>', timeMs);
  return (await reader.get(select))!.count;
}
