// A station's own figures, worked out as any result is, so that a chart can show the two together.
import { MS_PER_HOUR, toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { ALL_TIME } from '../../sensing/readings/sample-store.js';
import { listStationReadings, type Station } from '../../sensing/stations/store.js';
import { calendarOf } from '../campaign-results/calendar.js';
import { dayPartsOf } from '../campaign-results/day-parts.js';
import { joinLevels, levelOf, partsOfDay } from '../campaign-results/figures.js';
import { ShareMaker } from '../campaign-results/share-maker.js';
import { HourShares } from '../campaign-results/shares.js';
import { Summariser } from '../summaries/summariser.js';
import type { StationQuery, StationResults } from './schemas.js';

const PAGE = { afterSeq: undefined, limit: 5000, descending: false };
const NO_PLAN = { seq: 0, workerId: '', isExcluded: false };

/** One share for each of the station's hours that `hourAt` knows. */
export async function stationSharesOf(
  reader: Reader,
  station: Station,
  hourAt: HourShares['hourAt'],
  range = ALL_TIME,
): Promise<HourShares> {
  const averaging = averagingFor(station.unit, station.sensor);
  const grid = { ...station, sensingStartsAtMs: 0, sensingEndsAtMs: ALL_TIME.untilMs };
  const summariser = new Summariser({ ...grid, averaging }, false);
  for await (const page of pagesOf(
    (at) => listStationReadings(reader, station.seq, range, at),
    PAGE,
  ))
    summariser.add(page.map(({ seq, value }) => ({ timeMs: seq, value, lat: null, lon: null })));
  const shares = new HourShares(hourAt);
  const source = { id: station.id, roundId: '', seriesNumber: 0 };
  const maker = new ShareMaker({ shares, averaging, placeOf: () => 0 }, { ...NO_PLAN, source });
  for (const entries of summariser.finish()) maker.add(entries);
  maker.closeHour();
  return shares;
}

export async function stationResultsOf(
  reader: Reader,
  station: Station,
  question: StationQuery,
): Promise<StationResults> {
  const { period, timezone = 'UTC' } = question;
  const [sinceMs, untilMs] = [Date.parse(question.since), Date.parse(question.until)];
  const hourAt = calendarOf({ timezone, period, sinceMs, untilMs });
  // An hour that starts just before `until` ends after it.
  const range = { fromMs: sinceMs, untilMs: untilMs + MS_PER_HOUR };
  const shares = await stationSharesOf(reader, station, hourAt, range);
  const averaging = averagingFor(station.unit, station.sensor);
  const terms = { shares, averaging, question: {}, dayParts: dayPartsOf(question) };
  const items = [...shares.items()].map(({ startsAtMs, rows }) => ({
    ...(startsAtMs !== null && { startsAt: toInstant(startsAtMs) }),
    ...joinLevels(
      partsOfDay(rows, terms).map((part) => levelOf(part, terms)),
      terms,
    ),
  }));
  return { items, unit: station.unit, timezone, averaging };
}

export const workOutStationResults = databaseTask(
  import.meta.url,
  'workOutStationResults',
  (db, { station, question }: { station: Station; question: StationQuery }) =>
    db.snapshot((reader) => stationResultsOf(reader, station, question)),
);
