// Loaded only when a street is drawn, since its library is large.
import { buffer } from '@turf/buffer';

/** The polygons of all that lies within half the width of the lines. */
export function widen(lines: number[][][], widthMeters: number): number[][][][] {
  const [firstLon] = lines[0][0];
  const coordinates = lines.map((line) =>
    line.map(([lon, lat]) => [lon - 360 * Math.round((lon - firstLon) / 360), lat]),
  );
  const street = { type: 'MultiLineString', coordinates } as const;
  const { geometry } = buffer(street, widthMeters / 2, { units: 'meters', steps: 4 })!;
  return (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).map(
    (rings) =>
      rings.map((ring) => ring.map((at) => at.map((degrees) => Number(degrees.toFixed(7))))),
  );
}
