import { sql } from 'kysely';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';
import type { TimeRange } from '../readings/sample-store.js';

export type Station = Row<'stations'>;
/** Its time is its place in the list. */
export interface StationReading {
  seq: number;
  value: number;
}

const stations = query.selectFrom('stations').selectAll();
const readings = query.selectFrom('stationReadings');

export function findStation(reader: Reader, id: string): Promise<Station | undefined> {
  return reader.get(stations.where('id', '=', id));
}

export function listStations(
  reader: Reader,
  requesterId: string | undefined,
  page: Page,
): Promise<Station[]> {
  return reader.all(onPage(matching(stations, { requesterId }), page));
}

export function stationsOf(reader: Reader, requesterId: string): Promise<Station[]> {
  return reader.all(stations.where('requesterId', '=', requesterId).orderBy('seq'));
}

export function insertStation(tx: Transaction, station: NewRow<'stations'>): Promise<void> {
  return tx.insert('stations', [station]);
}

export function updateStation(tx: Transaction, change: RowChange<'stations'>): Promise<void> {
  return tx.update('stations', [change]);
}

export async function deleteStation(tx: Transaction, { seq }: Station): Promise<void> {
  await tx.run(query.deleteFrom('stationReadings').where('stationSeq', '=', seq));
  await tx.run(query.deleteFrom('stations').where('seq', '=', seq));
}

export function listStationReadings(
  reader: Reader,
  stationSeq: number,
  { fromMs, untilMs }: TimeRange,
  page: Page,
): Promise<StationReading[]> {
  const select = readings
    .select(['timeMs as seq', 'value'])
    .where('stationSeq', '=', stationSeq)
    .where('timeMs', '>=', fromMs)
    .where('timeMs', '<', untilMs);
  return reader.all(onPage(select, page, 'timeMs'));
}

/** By time. */
export async function stationValuesAt(
  reader: Reader,
  stationSeq: number,
  timesMs: number[],
): Promise<Map<number, number>> {
  const found = await reader.all(
    readings
      .select(['timeMs', 'value'])
      .where('stationSeq', '=', stationSeq)
      .where('timeMs', 'in', timesMs),
  );
  return new Map(found.map(({ timeMs, value }) => [timeMs, value]));
}

export function insertStationReadings(
  tx: Transaction,
  rows: Row<'stationReadings'>[],
): Promise<void> {
  return tx.insert('stationReadings', rows);
}

/** Returns how many there were. */
export function deleteStationReadings(
  tx: Transaction,
  stationSeq: number,
  { fromMs, untilMs }: TimeRange,
): Promise<number> {
  return tx.run(
    query
      .deleteFrom('stationReadings')
      .where('stationSeq', '=', stationSeq)
      .where('timeMs', '>=', fromMs)
      .where('timeMs', '<', untilMs),
  );
}

/** The length of the station's intervals that hold a reading, counted from 1970. */
export async function coveredSecondsOf(reader: Reader, station: Station): Promise<number> {
  const slotMs = sql.lit(station.intervalSeconds * MS_PER_SECOND);
  const select = readings
    .select(sql<number>`count(distinct "timeMs" / ${slotMs})`.as('slotCount'))
    .where('stationSeq', '=', station.seq);
  return (await reader.get(select))!.slotCount * station.intervalSeconds;
}

export async function countStationReadings(reader: Reader, stationSeq: number): Promise<number> {
  const select = readings.select((eb) => eb.fn.countAll<number>().as('count'));
  return (await reader.get(select.where('stationSeq', '=', stationSeq)))!.count;
}
