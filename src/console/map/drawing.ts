// What the area editor holds, and the area that it makes.
import { useLoad } from '../lib/load.js';
import type { PlaceChoice } from './place-chooser.js';
import { readPlace, type TypedPlace, typedPlace } from './place-fields.js';
import { areaOfPlaces, hasOpenLine, type NamedPlace } from './places.js';
import type { Area, Place } from './geometry.js';

export const MODES = {
  circle: 'A circle',
  street: 'A street',
  outline: 'An outline',
  anywhere: 'Anywhere',
};
export const MAX_WIDTH_METERS = 1000;

const FIRST_RADIUS_METERS = 500;
// From house to house, with room for a phone's error in its position.
export const FIRST_WIDTH_METERS = 40;

/** Clicks lie over a file, and a file over the saved outline. None wipes what is beneath it. */
export interface Drawing {
  mode: keyof typeof MODES;
  centre: TypedPlace;
  radiusMeters: number;
  widthMeters: number;
  corners: Place[];
  file?: PlaceChoice;
  saved?: Area;
}

export function drawingOf(area: Area | null | undefined): Drawing {
  const circle = area && 'radiusMeters' in area ? area : undefined;
  return {
    mode: area === null ? 'anywhere' : area && !circle ? 'outline' : 'circle',
    centre: typedPlace(circle),
    radiusMeters: circle?.radiusMeters ?? FIRST_RADIUS_METERS,
    widthMeters: FIRST_WIDTH_METERS,
    corners: [],
    saved: circle ? undefined : (area ?? undefined),
  };
}

/** Undefined where neither clicks nor a file give any. */
function placesOf({ mode, corners, file }: Drawing): NamedPlace[] | undefined {
  const line = corners.map(({ lat, lon }) => [lon, lat]);
  if (mode === 'street' && line.length >= 2) return [{ name: '', polygons: [], lines: [line] }];
  if (mode === 'outline' && line.length >= 3)
    return [{ name: '', polygons: [[[...line, line[0]]]], lines: [] }];
  return file?.chosen;
}

export function needsWidth(drawing: Drawing): boolean {
  const { mode } = drawing;
  return mode === 'street' || (mode === 'outline' && Boolean(placesOf(drawing)?.some(hasOpenLine)));
}

/** The area is null for anywhere, and undefined while it is not finished. */
export function useArea(drawing: Drawing): { area: Area | null | undefined; error?: unknown } {
  const { mode, corners, file, saved, radiusMeters, widthMeters } = drawing;
  const isShaped = mode === 'street' || mode === 'outline';
  const places = isShaped ? placesOf(drawing) : undefined;
  const hasWidth = !needsWidth(drawing) || (widthMeters >= 1 && widthMeters <= MAX_WIDTH_METERS);
  const made = useLoad(
    async () =>
      places?.length && hasWidth ? areaOfPlaces(places, widthMeters, mode === 'street') : undefined,
    [mode, corners, file, widthMeters],
    { live: false },
  );
  if (places) return { area: made.data, error: made.error };
  if (isShaped) return { area: mode === 'outline' ? saved : undefined };
  if (mode === 'anywhere') return { area: null };
  const centre = readPlace(drawing.centre);
  return { area: centre && radiusMeters > 0 ? { ...centre, radiusMeters } : undefined };
}
