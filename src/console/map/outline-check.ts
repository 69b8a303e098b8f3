import { kinks } from '@turf/kinks';
import { FieldError, type Values } from '../lib/values.js';
import type { Area } from './geometry.js';

// About a square metre, in square degrees.
const SMALLEST_AREA = 1e-10;
// Every pair of edges is tried. A longer ring comes from a mapping program, and not from clicks.
const MAX_CHECKED_CORNERS = 2000;

/** A fan of triangles, counted without their signs, so that a bow tie's halves do not cancel. */
function spreadOf([[x0, y0], ...rest]: number[][]): number {
  return rest.slice(1).reduce((sum, [x2, y2], index) => {
    const [x1, y1] = rest[index];
    return sum + Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2;
  }, 0);
}

function crossesItself(ring: number[][]): boolean {
  // A double click marks a corner twice, which is no crossing.
  const corners = ring.filter((corner, index) => corner.join() !== ring[index - 1]?.join());
  if (corners.length > MAX_CHECKED_CORNERS) return false;
  return kinks({ type: 'Polygon', coordinates: [corners] }).features.length > 0;
}

/** Refuses an outline that holds nothing, and asks about one that crosses itself. */
export function checkOutline(area: Area | null, values: Values): void {
  if (!area || 'radiusMeters' in area) return;
  const polygons = area.type === 'Polygon' ? [area.coordinates] : area.coordinates;
  if (polygons.every(([outer]) => spreadOf(outer) < SMALLEST_AREA))
    throw new FieldError('area', 'These corners lie on one line, so no reading could be inside.');
  values.confirm(
    polygons.flat().some(crossesItself) &&
      'The outline crosses itself, so readings count only in its shaded parts.',
  );
}
