import type { ParsedUpload, UploadOptions } from './types.js';

export function emptyUpload(rowCount: number): ParsedUpload {
  return {
    rowNumbers: new Uint32Array(rowCount),
    timesMs: new Float64Array(rowCount),
    values: new Float64Array(rowCount),
    lats: new Float64Array(rowCount),
    lons: new Float64Array(rowCount),
    planIds: null,
    unreadableCount: 0,
    unreadable: [],
    skippedCount: 0,
    unusedColumns: [],
    choices: {
      format: 'json',
      entry: null,
      entries: [],
      columns: [],
      timeColumn: null,
      valueColumn: null,
      unit: null,
      converted: false,
      shiftSeconds: 0,
      timezone: null,
      dateOrder: null,
    },
  };
}

/** Receivers write 0,0 until they have a fix. */
function isPosition(lat: number, lon: number): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0);
}

export function setPosition(
  upload: ParsedUpload,
  index: number,
  lat: number,
  lon: number,
  fixed: UploadOptions,
): void {
  if (!isPosition(lat, lon)) {
    if (fixed.lat === undefined && isPosition(lon, lat)) (upload.swapped ??= new Set()).add(index);
    lat = fixed.lat ?? NaN;
    lon = fixed.lon ?? NaN;
  }
  const isKnown = isPosition(lat, lon);
  upload.lats[index] = isKnown ? lat : NaN;
  upload.lons[index] = isKnown ? lon : NaN;
}
