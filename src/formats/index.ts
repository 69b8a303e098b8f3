import { openFile } from './body/open.js';
import { describeColumns } from './columns/column.js';
import { readPlainJson } from './plain.js';
import { orUndefined, unreadableFile } from './problems.js';
import { readReadings } from './readings.js';
import { BGEIGIE_SENTENCE, bgeigieTable } from './tables/bgeigie.js';
import { csvTable } from './tables/csv.js';
import { gpxTable } from './tables/gpx.js';
import { jsonTable } from './tables/json.js';
import { parseJson } from './tables/json-syntax.js';
import type { Format, ParsedUpload, Table, TextFile, UploadOptions } from './types.js';

export { mayExpand } from './body/unpack.js';
export { possibleRange } from './columns/value-column.js';
export { type HeadedRow, type HeadedTable, headingKeyOf, readHeadedTable } from './headed.js';
export { DATE_ORDERS, FORMATS, type ParsedUpload, STAMPS, type UploadOptions } from './types.js';

// A table's title may stand in brackets too: [2024 survey], <Noise log>.
const JSON_START = /^(?:\{(?![\p{L} ]+\})|\[\s*(?:[[{\]"/]|-?[\d.]+\s*,|null|$))/u;
const COMMENTED_JSON_START = /^(?:\/\*|\/\/.*\s+[[{]\s*["{[])/;
const XML_START = /^<(?:[?!]|(?:\w+:)?gpx\b|[\w:][^]*(?:<\/|\/>|="))/i;
const CHARACTERS_JUDGED = 20_000;

function formatOf({ text, isSheet }: TextFile): Format {
  const start = text.trimStart().slice(0, 1000);
  if (start === '')
    throw unreadableFile('file_empty', 'The file is empty. Export it again, and check its size.');
  if (isSheet) return 'xlsx';
  if (JSON_START.test(start) || COMMENTED_JSON_START.test(start)) {
    return start.includes('"Feature') ? 'geojson' : 'json';
  }
  if (XML_START.test(start)) return 'gpx';
  return BGEIGIE_SENTENCE.test(start) ? 'bgeigie' : 'csv';
}

function tableOf({ text }: TextFile, format: Format, options: UploadOptions): Table {
  if (format === 'json' || format === 'geojson') return jsonTable(parseJson(text));
  if (format === 'gpx') return gpxTable(text);
  if (format === 'bgeigie') return bgeigieTable(text);
  return csvTable(text, options, format === 'xlsx' ? ',' : undefined);
}

/** Readings need numbers, and times, which may be numbers too. */
function holdsReadings(file: TextFile, options: UploadOptions): boolean {
  const columns =
    orUndefined(() => {
      const format = formatOf(file);
      // A table's start is enough to tell. Other formats cannot be cut.
      const isTable = format === 'csv' || format === 'xlsx';
      const text = isTable ? file.text.slice(0, CHARACTERS_JUDGED) : file.text;
      return describeColumns(tableOf({ text }, format, options));
    }) ?? [];
  const kinds = columns.map(({ kind }) => kind).filter((kind) => !/text|missing/.test(kind));
  return kinds.length > 1 && kinds.includes('number');
}

function readJson(text: string, options: UploadOptions): ParsedUpload {
  const json = parseJson(text);
  const plain = 'document' in json ? readPlainJson(json.document, options) : null;
  return plain ?? readReadings(jsonTable(json), options);
}

/**
 * Turns an uploaded body into readings, or throws a `Problem`. The content decides the format,
 * since clients' content types are too often wrong.
 */
export async function parseUpload(body: Uint8Array, options: UploadOptions): Promise<ParsedUpload> {
  const file = await openFile(body, options, (one) => holdsReadings(one, options));
  const format = formatOf(file);
  const upload =
    format === 'json'
      ? readJson(file.text, options)
      : readReadings(tableOf(file, format, options), options);
  upload.choices.format = format;
  upload.choices.entry = file.name ?? null;
  upload.choices.entries = file.siblings ?? [];
  return upload;
}
