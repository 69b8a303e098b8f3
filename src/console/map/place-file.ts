// Reads the places in a GeoJSON, KML or KMZ file. The file never leaves the browser.
import { type NamedPlace, placesIn } from './places.js';

export const PLACE_FILE_TYPES = '.geojson,.json,.kml,.kmz';
const MAX_MEGABYTES = 20;
const MAX_BYTES = MAX_MEGABYTES * 1_000_000;

async function geoJsonOf(file: File): Promise<unknown> {
  const text = (await file.text()).trim();
  if (text.startsWith('<') || text.startsWith('PK')) {
    const { geoJsonOfKml, kmlInZip } = await import('./kml.js');
    if (text.startsWith('<')) return geoJsonOfKml(text);
    return geoJsonOfKml(kmlInZip(new Uint8Array(await file.arrayBuffer()), MAX_BYTES).trim());
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(
      'This file is not valid GeoJSON or KML. Export it again as one of them, in UTF-8.',
    );
  }
}

/** Gives at least one place, or throws an error whose message is for the user. */
export async function readPlaceFile(file: File): Promise<NamedPlace[]> {
  if (file.size > MAX_BYTES)
    throw new Error(`This file is over ${MAX_MEGABYTES} MB. Export only the places that you need.`);
  const places = placesIn(await geoJsonOf(file));
  if (places.length > 0) return places;
  throw new Error('This file holds no outline and no line. For a single point, draw a circle.');
}
