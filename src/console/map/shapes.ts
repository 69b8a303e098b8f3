import * as L from 'leaflet';
import { distance } from '../lib/format.js';
import { t } from '../lib/language.js';
import { type Area, type Place, placeOf, placeText } from './geometry.js';

export { type Area, areaHolds, locate, type Place, placeOf, placeText } from './geometry.js';

const TEAM_COLOURS = [
  '#0c7268',
  '#d9640d',
  '#3b62c9',
  '#b8388a',
  '#8a7400',
  '#7447b8',
  '#c23434',
  '#1689b0',
  '#4f8a1c',
  '#8a5a3c',
];
export const IDLE_COLOUR = '#7b8b89';

export const teamColour = (index: number): string => TEAM_COLOURS[index % TEAM_COLOURS.length];

export function shapeOf(area: Area, color = teamColour(0), style: L.PathOptions = {}): L.Layer {
  const options = { color, weight: 2, fillOpacity: 0.14, ...style };
  if ('radiusMeters' in area)
    return L.circle([area.lat, area.lon], { ...options, radius: area.radiusMeters });
  // Polygon by polygon, since one shape would be drawn with a hole where two of them overlap.
  const polygons = area.type === 'Polygon' ? [area.coordinates] : area.coordinates;
  const parts = polygons.map((coordinates) => ({ type: 'Polygon' as const, coordinates }));
  return L.geoJSON(parts, { style: options, interactive: style.interactive ?? true });
}

export function dotAt(
  { lat, lon }: Place,
  style: L.PathOptions & { radius?: number } = {},
): L.CircleMarker {
  const options = {
    radius: 6,
    color: '#fff',
    weight: 1.5,
    fillColor: teamColour(1),
    fillOpacity: 1,
  };
  return L.circleMarker([lat, lon], { ...options, ...style });
}

export function boundsOf(things: (Area | Place | null | undefined)[]): L.LatLngBounds | undefined {
  const bounds = L.latLngBounds([]);
  for (const thing of things) {
    if (!thing) continue;
    if ('coordinates' in thing) bounds.extend(L.geoJSON(thing).getBounds());
    else
      bounds.extend(
        L.latLng(thing.lat, thing.lon).toBounds(
          'radiusMeters' in thing ? 2 * thing.radiusMeters : 1,
        ),
      );
  }
  return bounds.isValid() ? bounds : undefined;
}

export function areaText(area: Area | null): string {
  if (!area) return t('Anywhere');
  const centre = placeText(placeOf(boundsOf([area])!.getCenter()));
  return 'radiusMeters' in area
    ? t('Within {distance} of {centre}', { distance: distance(area.radiusMeters), centre })
    : t('An outline around {centre}', { centre });
}
