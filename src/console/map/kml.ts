// Loaded only when a file is KML.
import { kml } from '@tmcw/togeojson';
import { strFromU8, unzipSync } from 'fflate';

export function geoJsonOfKml(text: string): unknown {
  const document = new DOMParser().parseFromString(text, 'text/xml');
  if (document.querySelector('parsererror')) throw new Error('This file is not valid KML.');
  // Google Earth allows spaces round the commas of a position. The library would drop the shape.
  for (const list of document.querySelectorAll('coordinates'))
    list.textContent = list.textContent
      .split(',')
      .map((part) => part.trim())
      .join(',');
  return kml(document);
}

/** A KMZ file is a zip, whose first KML file is its document. */
export function kmlInZip(bytes: Uint8Array, maxBytes: number): string {
  let count = 0;
  const [document] = Object.values(
    unzipSync(bytes, {
      filter: ({ name, originalSize }) =>
        /\.kml$/i.test(name) && originalSize <= maxBytes && count++ === 0,
    }),
  );
  if (document) return strFromU8(document);
  throw new Error(
    'This archive holds no KML that can be read. Export the places as GeoJSON or KML.',
  );
}
