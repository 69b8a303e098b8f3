// Gathers the last weeks of a requester's instruments from the summaries, and finds their trends.
import { cellToLatLng } from 'h3-js';
import { groupBy } from '../../../core/collections.js';
import { MS_PER_DAY, MS_PER_HOUR, toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { MIN_NEIGHBOURS } from '../../../statistics/trends.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { instrumentsOfPlans } from '../../sensing/instruments/identity.js';
import { newMean } from '../../sensing/readings/means.js';
import { unitKeyOf } from '../../sensing/readings/unit-key.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { NO_UNIT, USUAL_RESOLUTION } from '../campaign-results/schemas.js';
import { type Rows, SHARE } from '../campaign-results/shares.js';
import { gatherShares, planSurvey, type Survey } from '../campaign-results/survey.js';
import { isDust } from '../quality/constant.js';
import type { Finding } from '../quality/schemas.js';
import { QUARTER_MS } from '../summaries/summariser.js';
import { toH3Index } from '../summaries/cells.js';
import { findTrends, type PlacedHours } from './findings.js';
import { hasMoreTasksThan, type SensedSpan, sensedSpansOf } from './store.js';

const FEW_TASKS = 5000;
const LOOK_BACK_MS = 35 * MS_PER_DAY;
const LEAST_SPAN_MS = 3 * MS_PER_DAY;
// Someone who passes through a cell now and then is nobody's neighbour.
const MIN_HOURS_IN_PLACE = 60;

export interface FleetQuestion {
  requesterId: string;
  sensor: string;
  unit: string | null;
  timezone: string;
  sinceMs: number;
}

export interface Trend {
  instrumentId: string;
  /** Its latest plan with readings in that place. */
  planSeq: number;
  finding: Finding;
}

interface FleetsRequest {
  requesterId: string;
  nowMs: number;
}

/** One for each of her sensors and units that has been sensed for long enough. */
async function fleetQuestionsOf(
  reader: Reader,
  { requesterId, nowMs }: FleetsRequest,
): Promise<FleetQuestion[]> {
  const sensed = await sensedSpansOf(reader, requesterId, nowMs);
  const keyOf = (span: SensedSpan): string => `${quantityOf(span.sensor)} ${unitKeyOf(span.unit)}`;
  return [...groupBy(sensed, keyOf).values()].flatMap((spans) => {
    const latest = spans.reduce((a, b) => (b.sensingEndsAtMs >= a.sensingEndsAtMs ? b : a));
    const endMs = Math.min(nowMs, latest.sensingEndsAtMs);
    if (spans.every((span) => span.sensingStartsAtMs > endMs - LEAST_SPAN_MS)) return [];
    const { sensor, unit, timezone } = latest;
    return {
      requesterId,
      sensor,
      unit,
      timezone: timezone ?? 'UTC',
      sinceMs: endMs - LOOK_BACK_MS,
    };
  });
}

export const findFleets = databaseTask(import.meta.url, 'findFleets', fleetQuestionsOf, {
  isSmall: async ({ requesterId }, db) => !(await hasMoreTasksThan(db, requesterId, FEW_TASKS)),
});

function placedHoursOf({ shares, averaging }: Survey, cell: number, rows: Rows): PlacedHours {
  const [lat, lon] = cellToLatLng(toH3Index(cell, USUAL_RESOLUTION));
  const hourOf = (row: number): number =>
    Math.floor((shares.get(row, SHARE.quarter) * QUARTER_MS) / MS_PER_HOUR);
  const hours: PlacedHours['hours'] = new Map();
  for (const [hour, own] of groupBy(rows, hourOf)) {
    const mean = newMean(averaging);
    let count = 0;
    for (const row of own) {
      mean.add(shares.get(row, SHARE.mean), shares.get(row, SHARE.slotCount));
      count += shares.get(row, SHARE.count);
    }
    hours.set(hour, { mean: mean.value, count });
  }
  return { lat, lon, hours };
}

async function trendsOf(
  reader: Reader,
  fleet: FleetQuestion,
): Promise<Gathered & { trends: Trend[] }> {
  const { requesterId, sensor, unit, timezone, sinceMs } = fleet;
  const question = {
    ...{ sensor, timezone, unit: unit ?? NO_UNIT, since: toInstant(Math.max(0, sinceMs)) },
    ...({ by: 'cell', resolution: USUAL_RESOLUTION, period: 'all', values: 'corrected' } as const),
  };
  const survey = await planSurvey(reader, { question, requesterId }, { onlySettled: false });
  // A correction is the same on every day, so it would hide no trend, and could only blur one.
  const gathered = await gatherShares(reader, survey, { takesExcluded: false, corrects: false });
  const { shares, sources } = survey;
  const byPlan = await instrumentsOfPlans(reader, { taskIds: sources.map(({ id }) => id) });

  // Each instrument is judged in the cell where it sensed most.
  const homes = new Map<string, { cell: number; rows: Rows }>();
  for (const { place: cell, rows: all } of gathered.isWhole ? shares.items() : []) {
    for (const [id, rows] of groupBy(all, (row) => byPlan.get(shares.planOf(row).seq)!.id))
      if (rows.length >= (homes.get(id)?.rows.length ?? MIN_HOURS_IN_PLACE))
        homes.set(id, { cell, rows });
  }
  if (homes.size <= MIN_NEIGHBOURS) return { ...gathered, trends: [] };
  const placed = Array.from(homes.values(), ({ cell, rows }) => placedHoursOf(survey, cell, rows));
  const isDecibels = survey.averaging === 'energy';
  const findings = findTrends(
    placed,
    isDecibels ? 'decibels' : isDust(quantityOf(sensor)) ? 'dust' : 'other',
  );
  const trends = [...homes].flatMap(([instrumentId, { rows }], index) => {
    const finding = findings[index];
    const planSeq = rows.reduce((latest, row) => Math.max(latest, shares.planOf(row).seq), 0);
    return finding ? { instrumentId, planSeq, finding } : [];
  });
  return { ...gathered, trends };
}

export const surveyTrends = databaseTask(
  import.meta.url,
  'surveyTrends',
  (db, fleet: FleetQuestion) => db.snapshot((reader) => trendsOf(reader, fleet)),
);
