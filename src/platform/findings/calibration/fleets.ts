// What a fit needs to know of instruments that can be compared.
import { createHash } from 'node:crypto';
import { fromJsonColumn } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import type { Line } from '../../../statistics/corrections.js';
import type { Fleet, PlacedLevel } from '../../../statistics/fleet.js';
import type { PairedHour } from '../../../statistics/lines.js';
import { byPlanSeq, type Instrument } from '../../sensing/instruments/identity.js';
import type { StoredInstrument } from '../../sensing/instruments/store.js';
import { averagingFor } from '../../sensing/readings/means.js';
import type { Hour } from '../campaign-results/calendar.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { type HourShares, SHARE } from '../campaign-results/shares.js';
import { joinGathered, surveyFleet } from './hours.js';
import { type FleetShares, hoursAt, type StationHours, stationsFor } from './pairing.js';

const NOTHING_LAGS: Gathered = { isWhole: true, laggingRoundIds: [] };

export interface Sightings extends Gathered {
  /** Undefined where there is nothing to compare with. */
  fleetShares?: FleetShares;
  stations: StationHours[];
}

export async function sightingsOf(reader: Reader, fleet: Instrument[]): Promise<Sightings> {
  const [first] = fleet;
  const known = await stationsFor(reader, first);
  const mayHavePeers =
    averagingFor(first.unit, first.sensor) === 'energy' && fleet.some(({ location }) => !location);
  if (known.length === 0 && !mayHavePeers) return { ...NOTHING_LAGS, stations: [] };
  const bySeries = await surveyFleet(reader, fleet, 'series');
  const byCell = await surveyFleet(reader, fleet, 'cell');
  const gathered = joinGathered([bySeries, byCell]);
  if (!gathered.isWhole) return { ...gathered, stations: [] };
  const { averaging, shares } = bySeries;
  const fleetShares = { averaging, shares, byCell: byCell.shares };
  const stations: StationHours[] = [];
  for (const station of known) stations.push(await hoursAt(reader, station, fleet, fleetShares));
  return { ...gathered, fleetShares, stations };
}

export function pairsOf(
  instrument: Instrument,
  stations: StationHours[],
): (PairedHour & Pick<Hour, 'startsAtMs'>)[] {
  return stations
    .flatMap(({ own, beside }) =>
      [...(beside.get(instrument) ?? [])].map(([hour, raw]) => ({
        ...{ startsAtMs: hour.startsAtMs, day: hour.day },
        ...{ raw, station: own.get(hour)! },
      })),
    )
    .sort((one, other) => one.startsAtMs - other.startsAtMs);
}

// Cells are large numbers, series count from 0, and stations take the numbers below that.
const placeOfStation = ({ station }: StationHours): number => -station.seq;

function levelAt(place: number, { day, clockHour }: Hour, levelDb: number): PlacedLevel {
  return { place, day, clockHour, levelDb };
}

/** An hour counts at a station if it was spent there, else in its cells, and else in its series. */
function levelsOf(
  moving: Instrument[],
  { shares, byCell }: FleetShares,
  stations: StationHours[],
): Map<Instrument, PlacedLevel[]> {
  const levels = new Map(moving.map((one): [Instrument, PlacedLevel[]] => [one, []]));
  const takenHours = new Map(moving.map((one) => [one, new Set<number>()]));
  for (const station of stations) {
    for (const [instrument, hours] of station.beside) {
      for (const [hour, mean] of hours) {
        levels.get(instrument)?.push(levelAt(placeOfStation(station), hour, mean));
        takenHours.get(instrument)?.add(hour.startsAtMs);
      }
    }
  }
  const byPlan = byPlanSeq(moving);
  function take(from: HourShares): void {
    const rows = Array.from({ length: from.count }, (_, row) => row).filter((row) => {
      const instrument = byPlan.get(from.planOf(row).seq);
      return instrument && !takenHours.get(instrument)!.has(from.hourOf(row).startsAtMs);
    });
    for (const row of rows) {
      const [instrument, hour] = [byPlan.get(from.planOf(row).seq)!, from.hourOf(row)];
      const level = levelAt(from.get(row, SHARE.place), hour, from.get(row, SHARE.mean));
      levels.get(instrument)!.push(level);
      takenHours.get(instrument)!.add(hour.startsAtMs);
    }
  }
  take(byCell);
  take(shares);
  // The order of shares follows which summaries were ready, and must not reach the fit.
  for (const own of levels.values())
    own.sort((a, b) => a.day - b.day || a.clockHour - b.clockHour || a.place - b.place);
  return levels;
}

export function toFleet(
  instruments: Instrument[],
  { fleetShares, stations }: Sightings,
  stored: Map<string, StoredInstrument>,
): Fleet {
  const isDecibels = fleetShares?.averaging === 'energy';
  const moving = instruments.filter(({ location }) => !location);
  const levels = isDecibels ? levelsOf(moving, fleetShares, stations) : undefined;
  const stationLevelsOf = (station: StationHours): PlacedLevel[] =>
    [...station.own].map(([hour, mean]) => levelAt(placeOfStation(station), hour, mean));
  return {
    isDecibels,
    members: instruments.map((instrument) => ({
      model: instrument.model,
      manual: fromJsonColumn<Line>(stored.get(instrument.id)?.manual ?? null),
      pairs: pairsOf(instrument, stations),
      levels: levels?.get(instrument) ?? null,
    })),
    stationLevels: isDecibels ? stations.flatMap(stationLevelsOf) : [],
  };
}

/** Equal digests mean equal fits, and equal scatters. */
export function basisOf(instruments: Instrument[], { members, ...common }: Fleet): string {
  const identities = instruments.map(({ id, location }) => ({ id, isFixed: location !== null }));
  const hash = createHash('sha256').update(JSON.stringify([identities, common]));
  for (const member of members) hash.update(JSON.stringify(member));
  return hash.digest('base64url');
}
