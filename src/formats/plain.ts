import { limits } from '../core/limits.js';
import { isoInstantMs } from './cells/iso.js';
import { emptyUpload, setPosition } from './result.js';
import type { ParsedUpload, UploadOptions } from './types.js';

interface PlainRow {
  time: string;
  value: number;
  lat?: number | null;
  lon?: number | null;
}

function isPlain(row: unknown): row is PlainRow {
  if (typeof row !== 'object' || row === null) return false;
  for (const key in row) {
    if (key !== 'time' && key !== 'value' && key !== 'lat' && key !== 'lon') return false;
  }
  const { time, value, lat, lon } = row as Record<string, unknown>;
  if (typeof time !== 'string' || !Number.isFinite(value)) return false;
  return (lat == null || typeof lat === 'number') && (lon == null || typeof lon === 'number');
}

/**
 * A fast path for the plain form, `[{time, value, lat?, lon?}]`. Null sends any other JSON to the
 * table reader.
 */
export function readPlainJson(rows: unknown, options: UploadOptions): ParsedUpload | null {
  if (!Array.isArray(rows) || rows.length > limits.uploadRows) return null;
  const isRedirected = (options.valueColumn ?? options.timeColumn ?? options.where) !== undefined;
  if ((isRedirected || options.stamps === 'end') && rows.length > 0) return null;
  const upload = emptyUpload(rows.length);
  upload.choices.columns = ['time', 'value'];
  [upload.choices.timeColumn, upload.choices.valueColumn] = upload.choices.columns;
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!isPlain(row)) return null;
    const timeMs = isoInstantMs(row.time);
    if (Number.isNaN(timeMs)) return null;
    upload.rowNumbers[index] = index + 1;
    upload.timesMs[index] = timeMs;
    upload.values[index] = row.value;
    setPosition(upload, index, row.lat ?? NaN, row.lon ?? NaN, options);
  }
  return upload;
}
