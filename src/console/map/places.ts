// The named places that GeoJSON holds, and the area that some of them make together.
import type { Schemas } from '../../client/index.js';

export type Line = number[][];

export interface NamedPlace {
  /** Empty if the file gives none. */
  name: string;
  /** The coordinates of each polygon. */
  polygons: Line[][];
  /** Open or closed. */
  lines: Line[];
}

type Node = Record<string, unknown>;

// The usual key, and then those of public bodies' files, such as WARD_NAME, WD24NM or naam.
const NAME_KEYS = [/^(name|title|label)$/i, /name|naam|navn|namn|^nom|nm$/i];

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function nameIn(properties: unknown): string {
  const texts = Object.entries(properties ?? {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1].trim() !== '',
  );
  const [named] = NAME_KEYS.flatMap((key) => texts.filter(([name]) => key.test(name)));
  return named?.[1].trim().normalize() ?? '';
}

function lineOf(positions: unknown, fewest: number): Line {
  if (listOf(positions).length < fewest)
    throw new Error('A shape in this file has too few points.');
  return listOf(positions).map((position) => {
    const [lon, lat] = listOf(position);
    if (typeof lon !== 'number' || typeof lat !== 'number')
      throw new Error('A point in this file is not a pair of numbers.');
    if (Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
    throw new Error(
      `The point ${lon}, ${lat} is not in degrees of longitude and latitude. Export the file as WGS 84 (EPSG:4326).`,
    );
  });
}

const isClosed = (line: Line): boolean =>
  line.length >= 4 && line[0].join() === line.at(-1)!.join();

function ringOf(positions: unknown): Line {
  const ring = lineOf(positions, 3);
  return isClosed(ring) ? ring : [...ring, ring[0]];
}

function addShapes(place: NamedPlace, geometry: unknown): void {
  const { type, coordinates, geometries } = (geometry ?? {}) as Node;
  const parts = String(type).startsWith('Multi') ? listOf(coordinates) : [coordinates];
  for (const part of parts.filter((one) => listOf(one).length > 0)) {
    if (type === 'Polygon' || type === 'MultiPolygon')
      place.polygons.push(listOf(part).map(ringOf));
    if (type === 'LineString' || type === 'MultiLineString') place.lines.push(lineOf(part, 2));
  }
  for (const inner of listOf(geometries)) addShapes(place, inner);
}

/** Features of one name are one place, since a street often comes in pieces. Points are left out. */
export function placesIn(geoJson: unknown): NamedPlace[] {
  const places = new Map<string | number, NamedPlace>();
  const features = (geoJson as Node | null)?.features ?? geoJson;
  [features].flat().forEach((feature, index) => {
    const { properties, geometry = feature } = (feature ?? {}) as Node;
    const name = nameIn(properties);
    const place = places.get(name || index) ?? { name, polygons: [], lines: [] };
    addShapes(place, geometry);
    if (place.polygons.length + place.lines.length > 0) places.set(name || index, place);
  });
  return [...places.values()];
}

/** Such a place holds no ground until it is given a width. */
export const hasOpenLine = (place: NamedPlace): boolean => !place.lines.every(isClosed);

/**
 * An open line is a street of that width. A closed one is an outline, unless `closedAreStreets`, or
 * its place has open lines too, as a street with a roundabout has.
 */
export async function areaOfPlaces(
  places: NamedPlace[],
  widthMeters: number,
  closedAreStreets = false,
): Promise<Schemas['Area']> {
  const isStreet = (place: NamedPlace): boolean => closedAreStreets || hasOpenLine(place);
  const streets = places.filter(isStreet).flatMap((place) => place.lines);
  const outlines = places.filter((place) => !isStreet(place)).flatMap((place) => place.lines);
  const polygons = [
    ...places.flatMap((place) => place.polygons),
    ...outlines.map((ring) => [ring]),
    ...(streets.length > 0 ? (await import('./widen.js')).widen(streets, widthMeters) : []),
  ];
  return polygons.length === 1
    ? { type: 'Polygon', coordinates: polygons[0] }
    : { type: 'MultiPolygon', coordinates: polygons };
}
