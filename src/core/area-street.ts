// The ground along a street: all that lies within half its width of its lines.
import { createRequire } from 'node:module';
import type * as Turf from '@turf/buffer';
import { distanceMeters, EARTH_RADIUS_METERS, type Position, RADIANS_PER_DEGREE } from './geo.js';
import { type Bounds, boundsOf, turnedToward } from './ring.js';

export const streetLimits = {
  positions: 500,
  widthMeters: 1_000,
  spreadMeters: 100_000,
  /** Widening takes time for each pair of pieces that touch, and it runs on the event loop. */
  touchingPairs: 100,
} as const;

export interface Street {
  /** Positions as GeoJSON has them. */
  lines: number[][][];
  widthMeters: number;
}

const METERS_PER_DEGREE = EARTH_RADIUS_METERS * RADIANS_PER_DEGREE;
const STEPS_PER_QUARTER_CIRCLE = 4;
// About a centimetre.
const DECIMALS = 7;

/** A recorded track has many positions close together, which add nothing to its outline. */
function thinned(line: Position[], widthMeters: number): Position[] {
  const kept = [line[0]];
  for (const position of line.slice(1, -1))
    if (distanceMeters(kept.at(-1)!, position) >= widthMeters / 4) kept.push(position);
  return [...kept, line.at(-1)!];
}

/** With longitudes that run on across the antimeridian. */
function linesOf({ lines, widthMeters }: Street): Position[][] {
  const [firstLon] = lines[0][0];
  return lines.map((line) =>
    thinned(
      line.map(([lon, lat]) => ({ lat, lon: turnedToward(lon, firstLon) })),
      widthMeters,
    ),
  );
}

/** Counts the pairs of straight pieces that come within the width, but for those that just follow on. */
function countTouching(lines: Position[][], widthMeters: number): number {
  const latDegrees = widthMeters / METERS_PER_DEGREE;
  const lonDegrees = latDegrees / Math.cos(lines[0][0].lat * RADIANS_PER_DEGREE);
  const touch = (one: Bounds, other: Bounds): boolean =>
    Math.max(one.south - other.north, other.south - one.north) <= latDegrees &&
    Math.max(one.west - other.east, other.west - one.east) <= lonDegrees;
  const pieces = lines.flatMap((line) => line.slice(1).map((to, at) => [line[at], to]));
  const boxes = pieces.map(boundsOf);
  let count = 0;
  for (let one = 0; one < pieces.length; one++) {
    // Any piece touches those of the next two widths along its line.
    let other = one + 2;
    for (let meters = 0; other < pieces.length; other++) {
      meters += distanceMeters(pieces[other - 1][0], pieces[other][0]);
      if (meters > 2 * widthMeters) break;
    }
    for (; other < pieces.length; other++) if (touch(boxes[one], boxes[other])) count++;
  }
  return count;
}

/** Why these streets cannot be widened, if they cannot. */
export function faultOfStreets(streets: Street[]): string | undefined {
  const count = streets.flatMap((street) => street.lines.flat()).length;
  if (count > streetLimits.positions)
    return `has lines of ${count} positions; simplify them to at most ${streetLimits.positions}`;
  let touchingCount = 0;
  for (const street of streets) {
    const lines = linesOf(street);
    if (lines.flat().some((at) => distanceMeters(lines[0][0], at) > streetLimits.spreadMeters))
      return `has a line more than ${streetLimits.spreadMeters / 1000} km from where the first begins; use an outline`;
    touchingCount += countTouching(lines, street.widthMeters);
  }
  if (touchingCount > streetLimits.touchingPairs)
    return 'has lines that cross or run beside each other too often; simplify them, or use an outline';
}

/** Returns the coordinates of a MultiPolygon. */
export function widen(street: Street): number[][][][] {
  // Loaded here, since it is slow to load and every thread imports this file.
  const { buffer } = createRequire(import.meta.url)('@turf/buffer') as typeof Turf;
  const coordinates = linesOf(street).map((line) => line.map(({ lat, lon }) => [lon, lat]));
  const { geometry } = buffer({ type: 'MultiLineString', coordinates }, street.widthMeters / 2, {
    units: 'meters',
    steps: STEPS_PER_QUARTER_CIRCLE,
  })!;
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return polygons.map((rings) =>
    rings.map((ring) => ring.map((at) => at.map((degrees) => Number(degrees.toFixed(DECIMALS))))),
  );
}
