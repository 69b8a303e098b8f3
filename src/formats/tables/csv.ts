import { limits } from '../../core/limits.js';
import { looksLikeTime } from '../cells/kinds.js';
import { distinctNames } from '../cells/names.js';
import {
  checkColumnCount,
  checkRowCount,
  fileLimits,
  quoted,
  unreadableFile,
} from '../problems.js';
import type { DecimalMark, Faults, Table, UploadOptions } from '../types.js';
import { findLayout, type Layout } from './csv-layout.js';
import { type CsvRecord, CsvSplitter } from './csv-records.js';
import { faultLongRows, faultShortRows, type Row, widthWithoutRemarks } from './csv-widths.js';

const USUAL_MARKS: Record<string, DecimalMark> = { ',': 'point', ';': 'comma' };
const TOTALS = /^(?:(?:grand )?totals?|sum|summe|average|avg|mean|mittelwert):?$/i;
const QUOTED_LINE = /^"((?:[^"\r\n]|""){1,5000})"$/gm;

function checkLineBreaks(text: string): void {
  if (/[\r\n]/.test(text) || text.split(/[,;\t]/, 3).length < 3 || !/\d{4}/.test(text)) return;
  throw unreadableFile(
    'one_line',
    'The file is all on one line. curl -d strips line breaks: use --data-binary @file instead.',
  );
}

/** Knows a header that comes again, as in joined files, and says where it puts each column. */
function headerMatcher(header: string[]): (record: CsvRecord) => Map<number, number> | undefined {
  const columns = new Map<string, number[]>();
  header.forEach((name, column) => {
    columns.set(name.toLowerCase(), [...(columns.get(name.toLowerCase()) ?? []), column]);
  });
  columns.delete('');
  return ({ cells }) => {
    const isName = (cell: string): boolean => columns.has(cell.toLowerCase());
    const isRow = cells.some((cell) => /^-?\d/.test(cell) && !isName(cell));
    if (isRow || cells.filter(Boolean).length < 2 || !cells.some(isName)) return undefined;
    const [places, uses] = [new Map<number, number>(), new Map<string, number>()];
    cells.forEach((cell, place) => {
      const name = cell.toLowerCase();
      const column = columns.get(name)?.[uses.get(name) ?? 0];
      uses.set(name, (uses.get(name) ?? 0) + 1);
      if (column !== undefined) places.set(column, place);
    });
    return places;
  };
}

/** A row of totals or averages, which is left out without a complaint. */
function isTotalsRow({ cells }: CsvRecord): boolean {
  if (!TOTALS.test(cells.find(Boolean) ?? '')) return false;
  return !cells.slice(0, 40).some(looksLikeTime);
}

function readRows(splitter: CsvSplitter, layout: Layout): Row[] {
  const rows: Row[] = [];
  const matchHeader = headerMatcher(layout.header ?? []);
  let places: Row['places'];
  let [namedWidth, paddedWidth, skippedCount] = [layout.width, layout.paddedWidth, 0];
  for (const record of splitter.records()) {
    if (record.start < layout.bodyStart || record.isComment) continue;
    const laterHeader = matchHeader(record);
    const width = record.cells.length;
    if (laterHeader) {
      const isSame =
        laterHeader.size === layout.width && [...laterHeader].every(([a, b]) => a === b);
      places = isSame ? undefined : laterHeader;
      [namedWidth, paddedWidth] = [record.filledWidth, width];
    }
    if (laterHeader || isTotalsRow(record)) {
      checkRowCount(++skippedCount);
      continue;
    }
    const { start, line } = record;
    const filledWidth = widthWithoutRemarks(record, namedWidth, paddedWidth);
    const isLonger = width > paddedWidth;
    checkRowCount(rows.push({ start, line, width, filledWidth, namedWidth, isLonger, places }));
  }
  return rows;
}

/** A spreadsheet that expects another separator takes each line as one cell, and saves it so. */
function withLinesUnquoted(text: string): string {
  const lines = text.slice(0, 10_000).split(/[\r\n]+/, 20);
  const isOneCell = (line: string): boolean => /[,;\t]/.test(line) && /^"(?:[^"]|"")+"$/.test(line);
  // The last of them may be cut off.
  if (lines.length < 2 || !lines.slice(0, -1).every(isOneCell)) return text;
  checkRowCount(text.split(/[\r\n]+/, 2 * limits.uploadRows).length - fileLimits.headLines);
  return text.replace(QUOTED_LINE, (_, line: string) => line.replaceAll('""', '"'));
}

function noRows(text: string, { header }: Layout): Error {
  if (header)
    return unreadableFile('file_empty', 'The file has a header, but no rows. Export it again.');
  const firstLine = text
    .trimStart()
    .slice(0, 50)
    .split(/[\r\n]/)[0];
  return unreadableFile(
    'no_table',
    `The file, which starts ${quoted(firstLine)}, has no rows with a time and a value. Send CSV with commas, semicolons or tabs, or JSON, GeoJSON or GPX.`,
    { text: firstLine },
  );
}

export function csvTable(saved: string, options: UploadOptions, separator?: string): Table {
  checkLineBreaks(saved);
  const text = withLinesUnquoted(saved);
  const layout = findLayout(text, options, separator);
  checkColumnCount(layout.width);
  const splitter = new CsvSplitter(text, layout.separator);
  const faults: Faults = new Map();
  const rows = layout.width > 0 ? readRows(splitter, layout) : [];
  // The export of a plan with no readings is a header alone, and uploads again like any other.
  if (rows.length === 0 && layout.header?.[0] !== 'planId') throw noRows(text, layout);
  const names = distinctNames(layout.header ?? new Array<string>(layout.width).fill(''));
  faultLongRows(rows, names, layout.separator, faults);
  faultShortRows(rows, names, faults);
  let current = { row: -1, cells: [] as string[] };
  return {
    names,
    notes: layout.notes,
    preamble: layout.preamble,
    rowNumbers: rows.map((row) => row.line),
    faults,
    usualMark: USUAL_MARKS[layout.separator],
    zoneText: layout.zoneText,
    cell(row, column) {
      const { start, places } = rows[row];
      if (current.row !== row) current = { row, cells: splitter.recordAt(start).cells };
      return current.cells[places ? (places.get(column) ?? -1) : column] ?? '';
    },
  };
}
