// The hours that instruments spent beside stations. Cells are too coarse to tell 50 m from 150, so
// they only name the plans whose readings are worth a look.
import { cellToLatLng } from 'h3-js';
import { remembering } from '../../../core/collections.js';
import { distanceMeters, type Position } from '../../../core/geo.js';
import { includesMoment, type Periods } from '../../../core/periods.js';
import { MS_PER_HOUR, MS_PER_SECOND } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { byPlanSeq, type Instrument } from '../../sensing/instruments/identity.js';
import { scanSamples } from '../../sensing/readings/sample-store.js';
import { measures } from '../../sensing/stations/measuring.js';
import { type Station, stationsOf } from '../../sensing/stations/store.js';
import type { Hour } from '../campaign-results/calendar.js';
import { USUAL_RESOLUTION } from '../campaign-results/schemas.js';
import { ShareMaker } from '../campaign-results/share-maker.js';
import { HourShares, SHARE, type SharingPlan } from '../campaign-results/shares.js';
import type { Survey } from '../campaign-results/survey.js';
import { leftOutPeriodsOf } from '../quality/left-out.js';
import { FINEST_RESOLUTION, finestCellAt, toH3Index } from '../summaries/cells.js';
import { partsOf, subjectOf } from '../summaries/store.js';
import { ENTRY_LENGTH, FIELD, QUARTER_MS, Summariser, toEntries } from '../summaries/summariser.js';
import { stationSharesOf } from './station-results.js';

const WHOLE_ENOUGH = 0.75;
// No point of a cell at the usual resolution is farther from its centre.
const CELL_REACH_METERS = 250;

export interface StationHours {
  station: Station;
  /** Both hold only the hours that have three quarters of their readings. */
  own: Map<Hour, number>;
  beside: Map<Instrument, Map<Hour, number>>;
}

/** A fleet's shares by series, and those with a position by cell. Both have one calendar. */
export interface FleetShares extends Pick<Survey, 'averaging' | 'shares'> {
  byCell: HourShares;
}

function centreOf(cell: number, resolution: number): Position {
  const [lat, lon] = cellToLatLng(toH3Index(cell, resolution));
  return { lat, lon };
}

export async function stationsFor(reader: Reader, instrument: Instrument): Promise<Station[]> {
  const stations = await stationsOf(reader, instrument.requesterId);
  return stations.filter((station) => measures(station, instrument));
}

const isWhole = (slotCount: number, intervalSeconds: number): boolean =>
  slotCount >= WHOLE_ENOUGH * Math.floor(MS_PER_HOUR / MS_PER_SECOND / intervalSeconds);

/** Once positions have expired, a plan's summary still tells whether it was near in each quarter. */
async function quartersNear(
  reader: Reader,
  seq: number,
  station: Station,
): Promise<Map<number, boolean>> {
  const ownCell = finestCellAt(station.lat, station.lon);
  const isNear = remembering(
    (cell: number) =>
      cell === ownCell ||
      distanceMeters(centreOf(cell, FINEST_RESOLUTION), station) <= station.nearMeters,
  );
  const quarters = new Map<number, boolean>();
  for (const part of await partsOf(reader, 1, seq)) {
    if (!part.outlivesPositions) break;
    const entries = toEntries(part.entries);
    for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
      const quarter = entries[at + FIELD.quarter];
      quarters.set(quarter, quarters.get(quarter) === true || isNear(entries[at + FIELD.cell]));
    }
  }
  return quarters;
}

interface Candidate {
  plan: SharingPlan;
  instrument: Instrument;
}

function candidatesFor(
  station: Station,
  fleet: Instrument[],
  { shares, byCell }: FleetShares,
): Candidate[] {
  const reachMeters = station.nearMeters + CELL_REACH_METERS;
  const isInReach = remembering(
    (cell: number) => distanceMeters(centreOf(cell, USUAL_RESOLUTION), station) <= reachMeters,
  );
  const passing = new Set<number>();
  for (let row = 0; row < byCell.count; row++)
    if (isInReach(byCell.get(row, SHARE.place))) passing.add(byCell.planOf(row).seq);
  const byPlan = byPlanSeq(fleet);
  return [...new Map(shares.plans.map((plan) => [plan.seq, plan])).values()].flatMap((plan) => {
    const instrument = byPlan.get(plan.seq);
    if (!instrument) return [];
    return passing.has(plan.seq) || standsBy(instrument, station) ? [{ plan, instrument }] : [];
  });
}

function standsBy({ location }: Instrument, station: Station): boolean {
  return location !== null && distanceMeters(location, station) <= station.nearMeters;
}

/** The plan's whole hours near the station. A reading with no position is where its device stands. */
async function* hoursNear(
  reader: Reader,
  station: Station,
  { plan, instrument }: Candidate,
  { averaging, shares: { hourAt }, leftOut }: FleetShares & { leftOut: Periods },
): AsyncGenerator<[Hour, number]> {
  const subject = await subjectOf(reader, instrument.plans.find(({ seq }) => seq === plan.seq)!.id);
  const quarters = await quartersNear(reader, plan.seq, station);
  const isAtHome = standsBy(instrument, station);
  const wasNear = (timeMs: number): boolean =>
    quarters.get(Math.floor(timeMs / QUARTER_MS)) ?? isAtHome;
  const summariser = new Summariser({ ...subject, averaging }, false);
  for await (const samples of scanSamples(reader, plan.seq)) {
    const near = samples.filter(({ timeMs, lat, lon }) =>
      lat === null || lon === null
        ? wasNear(timeMs)
        : distanceMeters({ lat, lon }, station) <= station.nearMeters,
    );
    summariser.add(near.filter(({ timeMs }) => !includesMoment(leftOut, timeMs)));
  }
  const shares = new HourShares(hourAt);
  const maker = new ShareMaker({ shares, averaging, placeOf: () => 0 }, plan);
  for (const entries of summariser.finish()) maker.add(entries);
  maker.closeHour();
  yield* wholeHoursOf(shares, subject.intervalSeconds);
}

function* wholeHoursOf(shares: HourShares, intervalSeconds: number): Generator<[Hour, number]> {
  for (let row = 0; row < shares.count; row++) {
    if (isWhole(shares.get(row, SHARE.slotCount), intervalSeconds))
      yield [shares.hourOf(row), shares.get(row, SHARE.mean)];
  }
}

export async function hoursAt(
  reader: Reader,
  station: Station,
  fleet: Instrument[],
  fleetShares: FleetShares,
): Promise<StationHours> {
  const candidates = candidatesFor(station, fleet, fleetShares);
  const beside: StationHours['beside'] = new Map();
  if (candidates.length === 0) return { station, own: new Map(), beside };
  const stationShares = await stationSharesOf(reader, station, fleetShares.shares.hourAt);
  const own = new Map(wholeHoursOf(stationShares, station.intervalSeconds));
  const leftOutByPlan = await leftOutPeriodsOf(reader, {
    planSeqs: candidates.map(({ plan }) => plan.seq),
  });
  for (const candidate of candidates) {
    const { plan, instrument } = candidate;
    const terms = { ...fleetShares, leftOut: leftOutByPlan.get(plan.seq) ?? [] };
    for await (const [hour, mean] of hoursNear(reader, station, candidate, terms)) {
      if (!own.has(hour)) continue;
      if (!beside.has(instrument)) beside.set(instrument, new Map());
      beside.get(instrument)!.set(hour, mean);
    }
  }
  return { station, own, beside };
}
