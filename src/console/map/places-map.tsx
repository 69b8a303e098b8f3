import type * as L from 'leaflet';
import type { View } from '../ui/types.js';
import { elementOf, MapView } from './map.js';
import { type Area, boundsOf, shapeOf, teamColour } from './shapes.js';

// With more places than this, their labels would hide the map.
const LABELLED_PLACES = 12;

/** Named areas. It is left out where none of them has one. */
export function PlacesMap({
  places,
  label = 'Map of the places',
}: {
  places: { name: string; area?: Area | null }[];
  label?: string;
}): View {
  const drawn = places.filter(({ area }) => area);
  if (drawn.length === 0) return null;
  const draw = (): L.Layer[] =>
    drawn.map(({ name, area }, index) =>
      shapeOf(area!, teamColour(index)).bindTooltip(elementOf(name), {
        permanent: drawn.length <= LABELLED_PLACES,
        direction: 'center',
        className: 'map-label',
      }),
    );
  return (
    <MapView
      label={label}
      data={drawn}
      bounds={boundsOf(drawn.map(({ area }) => area))}
      draw={draw}
    />
  );
}
