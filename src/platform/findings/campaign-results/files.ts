// Items as CSV and as GeoJSON.
import { cellToBoundary } from 'h3-js';
import { DateTime } from 'luxon';
import { standardFormOf } from '../../../core/area-geojson.js';
import { type Area, enclosingCircle } from '../../../core/area.js';
import { type Circle, EARTH_RADIUS_METERS, RADIANS_PER_DEGREE } from '../../../core/geo.js';
import type { Reader } from '../../../db/database.js';
import { BYTE_ORDER_MARK, columnsOf, toLines } from '../../../http/csv.js';
import { type Format, type Item, itemSchema, type Question } from './schemas.js';
import { areaTextOf } from './store.js';
import type { Basis } from './survey.js';

export const FILE_TYPES: Record<Format, string> = {
  json: 'application/json; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  geojson: 'application/geo+json',
};

export interface Findings extends Basis {
  items: Item[];
  /** Whether some figures may be anonymous ones. */
  anonymised: boolean;
}

// Every item repeats its series' outline. Past this in all, a long one gives way to a circle.
const OUTLINE_CHARACTERS = 20_000_000;

const CIRCLE_CORNERS = 48;

/** The columns follow from the question, so an empty answer has them too. */
export function csvOf(findings: Findings, question: Question, zone?: string): string {
  const { items, averaging, anonymised } = findings;
  const unasked = [
    question.by !== 'series' && ['seriesId', 'title'],
    question.by !== 'cell' && ['cell'],
    question.by !== 'instrument' && ['instrumentId'],
    question.values === 'raw' && ['meanLow', 'meanHigh', 'ldenLow', 'ldenHigh'],
    question.values === 'raw' && ['leftOutCount', 'correctedShare', 'anchored'],
    question.period === 'all' && ['startsAt'],
    averaging !== 'energy' && ['lday', 'levening', 'lnight', 'lden', 'ldenLow', 'ldenHigh'],
    (averaging !== 'energy' || !anonymised) && ['missingParts'],
    question.threshold === undefined && ['daysAbove', 'validDays'],
  ].flat();
  const columns = columnsOf(itemSchema).filter((column) => !unasked.includes(column));
  const local = (item: Item): Item =>
    zone && item.startsAt
      ? { ...item, startsAt: DateTime.fromISO(item.startsAt, { zone }).toISO()! }
      : item;
  const cellOf = (item: Item, column: string): unknown =>
    column === 'missingParts' ? item.missingParts?.join(' ') : item[column as keyof Item];
  const rows = items.map(local).map((item) => columns.map((column) => cellOf(item, column)));
  return BYTE_ORDER_MARK + toLines([columns, ...rows]);
}

/** GeoJSON has no circles. This one is drawn on a flat map, which suits a street or a city. */
function polygonOf({ lat, lon, radiusMeters }: Circle): Area {
  const reach = radiusMeters / EARTH_RADIUS_METERS / RADIANS_PER_DEGREE;
  const reachEast = Math.min(180, reach / Math.cos(lat * RADIANS_PER_DEGREE));
  const ring = Array.from({ length: CIRCLE_CORNERS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * (corner % CIRCLE_CORNERS)) / CIRCLE_CORNERS;
    const north = Math.max(-90, Math.min(90, lat + reach * Math.sin(angle)));
    return [lon + reachEast * Math.cos(angle), north];
  });
  return { type: 'Polygon', coordinates: [ring] };
}

async function shapeOf(reader: Reader, findings: Findings, item: Item): Promise<Area | null> {
  if (item.cell) return { type: 'Polygon', coordinates: [cellToBoundary(item.cell, true)] };
  const text =
    item.seriesId && (await areaTextOf(reader, findings.latestTasks.get(item.seriesId)!.id));
  if (!text) return null;
  const area = JSON.parse(text) as Area;
  return text.length * findings.items.length <= OUTLINE_CHARACTERS ? area : enclosingCircle(area);
}

/** `about` goes beside the features, where GeoJSON allows members of one's own. */
export async function geoJsonOf(
  reader: Reader,
  findings: Findings,
  about: object,
): Promise<string> {
  const geometries = new Map<string | undefined, object | null>();
  const features: object[] = [];
  for (const item of findings.items) {
    const place = item.cell ?? item.seriesId;
    if (!geometries.has(place)) {
      const shape = await shapeOf(reader, findings, item);
      geometries.set(place, shape && standardFormOf('type' in shape ? shape : polygonOf(shape)));
    }
    features.push({ type: 'Feature', geometry: geometries.get(place), properties: item });
  }
  return JSON.stringify({ type: 'FeatureCollection', ...about, features });
}
