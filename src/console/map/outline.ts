// Polygons as GeoJSON has them. Pure.
import inside from 'point-in-polygon-hao';

type Rings = number[][][];

/** Makes longitudes continuous, so that an edge from 179° to -179° does not span the world. */
export function unwrapped(ring: number[][]): number[][] {
  let lastLon = ring[0][0];
  return ring.map(([lon, lat]) => [(lastLon = lon - 360 * Math.round((lon - lastLon) / 360)), lat]);
}

/** The border belongs to the polygon, as it does for the service. */
export function polygonHolds(rings: Rings, { lat, lon }: { lat: number; lon: number }): boolean {
  const polygon = rings.map(unwrapped);
  return [lon, lon - 360, lon + 360].some((turned) => inside([turned, lat], polygon) !== false);
}
