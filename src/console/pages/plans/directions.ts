// The way to a task's area, in the maps that the reader's device has. Pure.
import type { Schemas } from '../../../client/index.js';

interface Place {
  lat: number;
  lon: number;
}

/** Where the parallel at `lat` runs inside a polygon, as pairs of longitudes from west to east. */
function spansAt(rings: number[][][], lat: number): number[][] {
  const crossings = rings
    .flatMap((ring) =>
      ring.slice(1).flatMap(([toLon, toLat], index) => {
        const [fromLon, fromLat] = ring[index];
        if (fromLat > lat === toLat > lat) return [];
        return fromLon + ((lat - fromLat) / (toLat - fromLat)) * (toLon - fromLon);
      }),
    )
    .sort((a, b) => a - b);
  return crossings.flatMap((west, index) => (index % 2 ? [] : [[west, crossings[index + 1]]]));
}

/**
 * A place at which readings count. The centre of a bent street may lie in somebody's garden, so it
 * takes the middle of the widest part that lies halfway up one of the area's polygons.
 */
export function placeIn(area: Schemas['Area']): Place {
  if ('radiusMeters' in area) return { lat: area.lat, lon: area.lon };
  const polygons = area.type === 'Polygon' ? [area.coordinates] : area.coordinates;
  const [firstLon, firstLat] = polygons[0][0][0];
  let best = { lat: firstLat, lon: firstLon, width: 0 };
  for (const rings of polygons) {
    const lats = rings[0].map(([, lat]) => lat);
    const lat = (Math.min(...lats) + Math.max(...lats)) / 2;
    for (const [west, east] of spansAt(rings, lat))
      if (east - west > best.width) best = { lat, lon: (west + east) / 2, width: east - west };
  }
  return { lat: Number(best.lat.toFixed(6)), lon: Number(best.lon.toFixed(6)) };
}

/** Android lets her choose an app for `geo:`, which Apple's devices and desktops do not know. */
export function directionsTo({ lat, lon }: Place, userAgent: string): string {
  const place = `${lat},${lon}`;
  if (/Android/.test(userAgent)) return `geo:${place}?q=${place}`;
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `https://maps.apple.com/?daddr=${place}`;
  return `https://www.openstreetmap.org/directions?to=${place}`;
}
