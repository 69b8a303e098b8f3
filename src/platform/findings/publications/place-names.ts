// Readers know streets, and not cells. A cell is named after the nearest task's area, which is no
// secret, and never after the tasks that people sensed for in it.
import Flatbush from 'flatbush';
import { cellToLatLng } from 'h3-js';
import { type Area, enclosingCircle, isAreaWithin } from '../../../core/area.js';
import { RADIANS_PER_DEGREE } from '../../../core/geo.js';
import type { Reader } from '../../../db/database.js';
import type { Findings } from '../campaign-results/files.js';
import { areaTextOf } from '../campaign-results/store.js';

// A long street may pass through a cell while the middles of others lie nearer.
const CANDIDATE_COUNT = 5;
const REACHES_METERS = [0, 200];

export async function placeNamesOf(
  reader: Reader,
  { items, latestTasks }: Findings,
): Promise<Record<string, string>> {
  const cells = new Set(items.flatMap(({ cell }) => cell ?? []));
  const places: { title: string; area: Area }[] = [];
  for (const { id, title } of cells.size > 0 ? latestTasks.values() : []) {
    const text = await areaTextOf(reader, id);
    if (text) places.push({ title, area: JSON.parse(text) as Area });
  }
  if (places.length === 0) return {};

  const middles = places.map(({ area }) => enclosingCircle(area));
  const eastScale = Math.cos(middles[0].lat * RADIANS_PER_DEGREE);
  const index = new Flatbush(places.length);
  for (const { lat, lon } of middles) index.add(lon * eastScale, lat);
  index.finish();
  const nameOf = (cell: string): string => {
    const [lat, lon] = cellToLatLng(cell);
    const near = index.neighbors(lon * eastScale, lat, CANDIDATE_COUNT).map((at) => places[at]);
    const [touching] = REACHES_METERS.flatMap((meters) =>
      near.filter(({ area }) => isAreaWithin(area, { lat, lon }, meters)),
    );
    return (touching ?? near[0]).title;
  };
  return Object.fromEntries([...cells].map((cell) => [cell, nameOf(cell)]));
}
