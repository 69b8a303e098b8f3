import { checkRowCount, fileLimits, tooLarge } from '../problems.js';
import { type Fields, isFields } from './records.js';

function positionOf(coordinates: unknown): Fields {
  return Array.isArray(coordinates)
    ? { lat: coordinates[1] as unknown, lon: coordinates[0] as unknown }
    : {};
}

function isPoint(value: unknown): value is Fields {
  return isFields(value) && value.type === 'Point';
}

/** A track whose times and values are arrays beside its coordinates, as GPX converters write. */
function trackRows(geometry: Fields, properties: Fields): Fields[] {
  const depth = geometry.type === 'MultiLineString' ? 1 : 0;
  const points: unknown[] = Array.isArray(geometry.coordinates)
    ? geometry.coordinates.flat(depth)
    : [];
  const nested = isFields(properties.coordinateProperties) ? properties.coordinateProperties : {};
  const series = Object.entries({ ...properties, ...nested })
    .map(([name, values]) => [name, Array.isArray(values) ? values.flat(depth) : []] as const)
    .filter(([, values]) => values.length === points.length);
  checkRowCount(points.length);
  if (series.length > fileLimits.trackSeries) {
    throw tooLarge(
      'too_many_columns',
      `A track has over ${fileLimits.trackSeries} arrays of properties. Remove those that are not needed.`,
      { most: fileLimits.trackSeries },
    );
  }
  if (series.length === 0) return [];
  return points.map((point, index) => ({
    ...(Array.isArray(point) && point.length > 2 ? { ele: point[2] as unknown } : {}),
    ...Object.fromEntries(series.map(([name, values]) => [name, values[index] as unknown])),
    ...positionOf(point),
  }));
}

function featureRows({ geometry, properties }: Fields): Fields[] {
  const fields = isFields(properties) ? properties : {};
  if (isPoint(geometry)) return [Object.assign(fields, positionOf(geometry.coordinates))];
  const isTrack =
    isFields(geometry) &&
    ['LineString', 'MultiLineString', 'MultiPoint'].includes(geometry.type as string);
  const rows = isTrack ? trackRows(geometry, fields) : [];
  return rows.length > 0 ? rows : [fields];
}

/** Turns features, and objects that hold a GeoJSON point, into rows with `lat` and `lon`. */
export function withoutGeometry(items: unknown[]): unknown[] {
  checkRowCount(items.length);
  let count = 0;
  return items.flatMap((item) => {
    if (!isFields(item)) return [item];
    const isFeature = item.type === 'Feature' || ('geometry' in item && 'properties' in item);
    const point = isFeature ? undefined : Object.values(item).find(isPoint);
    const rows = isFeature
      ? featureRows(item)
      : [Object.assign(item, positionOf(point?.coordinates))];
    checkRowCount((count += rows.length));
    return rows;
  });
}
