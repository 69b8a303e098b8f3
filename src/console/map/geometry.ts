// Places and areas, for pages that draw no map and so do without its library.
import type { Schemas } from '../../client/index.js';
import { fromLeft, number } from '../lib/format.js';
import { t } from '../lib/language.js';
import { polygonHolds } from './outline.js';

export type Area = Schemas['Area'];
export interface Place {
  lat: number;
  lon: number;
}

const EARTH_RADIUS_METERS = 6_371_000;
const RADIANS = Math.PI / 180;

function metersBetween(one: Place, other: Place): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const shrink = Math.cos(one.lat * RADIANS) * Math.cos(other.lat * RADIANS);
  const turn = haversine(one.lat - other.lat) + shrink * haversine(one.lon - other.lon);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.sqrt(turn));
}

export function areaHolds(area: Area, place: Place): boolean {
  if ('radiusMeters' in area) return metersBetween(area, place) <= area.radiusMeters;
  const polygons = area.type === 'Polygon' ? [area.coordinates] : area.coordinates;
  return polygons.some((rings) => polygonHolds(rings, place));
}

export const placeText = ({ lat, lon }: Place): string =>
  fromLeft(`${number(lat, 4)}°, ${number(lon, 4)}°`);

/** Six decimals are a tenth of a metre. */
export function placeOf({ lat, lng }: { lat: number; lng: number }): Place {
  return { lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) };
}

export function locate(): Promise<Place> {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve(placeOf({ lat: coords.latitude, lng: coords.longitude })),
      () => reject(new Error(t('The browser gave no position. Allow it, or type the place in.'))),
      { timeout: 20_000 },
    ),
  );
}
