// Tables of anything but readings, such as a list of people. Their header is known by its names.
import { openFile } from './body/open.js';
import { wordsOf } from './cells/names.js';
import { checkColumnCount, checkRowCount, fileLimits, unreadableFile } from './problems.js';
import { SEPARATORS } from './tables/csv-layout.js';
import { type CsvRecord, CsvSplitter } from './tables/csv-records.js';
import type { FileOptions, TextFile } from './types.js';

export interface HeadedRow {
  /** The line of the file, or the row of the sheet, counted from 1. */
  row: number;
  /** Trimmed. A short row has fewer than there are headings. */
  cells: string[];
  /** Set if the cells may stand in the wrong columns. */
  fault?: string;
}

export interface HeadedTable {
  /** Each differs from the others. A column with none is called `Column 3`, or the like. */
  headings: string[];
  rows: HeadedRow[];
}

interface Top {
  separator: string;
  record: CsvRecord;
  knownCount: number;
  /** The highest makes the best header. */
  score: number;
}

const HEAD_LENGTH = 50_000;
const HEADING_LENGTH = 200;

/** Case, spacing and punctuation do not matter in a heading. */
export function headingKeyOf(heading: string): string {
  return wordsOf(heading).join('');
}

/** The line with the most known headings. With none, it is the widest line above the first address. */
function findTop({ text, isSheet }: TextFile, knownKeys: Set<string>): Top | undefined {
  let best: Top | undefined;
  // Commas come first, so that they win where the header is a single column.
  for (const separator of isSheet ? [','] : new Set([',', ...SEPARATORS])) {
    let isPastAddress = false;
    for (const record of new CsvSplitter(text.slice(0, HEAD_LENGTH), separator).records()) {
      if (record.line > fileLimits.headLines) break;
      const keys = new Set(record.cells.map(headingKeyOf));
      const knownCount = [...keys].filter((key) => knownKeys.has(key)).length;
      const width = isPastAddress ? 0 : record.filledWidth - (holdsAddress(record) ? 0.5 : 0);
      const score = knownCount > 0 ? knownCount * HEAD_LENGTH : width;
      if (!best || score > best.score) best = { separator, record, knownCount, score };
      isPastAddress ||= holdsAddress(record);
    }
  }
  return best;
}

function holdsAddress({ cells }: CsvRecord): boolean {
  return cells.some((cell) => /^\S+@\S+$/.test(cell));
}

function distinctHeadings(cells: string[]): string[] {
  const taken = new Set<string>();
  for (const [place, cell] of cells.entries()) {
    let heading =
      cell.replace(/\p{C}/gu, ' ').slice(0, HEADING_LENGTH).trim() || `Column ${place + 1}`;
    while (taken.has(heading)) heading += ` (${place + 1})`;
    taken.add(heading);
  }
  return [...taken];
}

/** Reads CSV or a workbook, packed and encoded in any way that an upload may be. */
export async function readHeadedTable(
  body: Uint8Array,
  knownHeadings: string[],
  options: FileOptions = {},
): Promise<HeadedTable> {
  const knownKeys = new Set(knownHeadings.map(headingKeyOf).filter(Boolean));
  const file = await openFile(body, options, (one) => {
    const top = findTop(one, knownKeys);
    return top !== undefined && (top.knownCount > 0 || top.record.filledWidth > 1);
  });
  const top = findTop(file, knownKeys);
  if (!top) throw unreadableFile('file_empty', 'The file is empty.');
  const { separator, record: head } = top;
  checkColumnCount(head.filledWidth);
  // A list with no header begins with its first person.
  const hasHeader = top.knownCount > 0 || !holdsAddress(head);
  const rows: HeadedRow[] = [];
  let count = 0;
  for (const { start, line, cells, filledWidth } of new CsvSplitter(
    file.text,
    separator,
  ).records()) {
    if (start < (hasHeader ? head.end : head.start)) continue;
    checkRowCount(++count);
    if (hasHeader && head.cells.every((name, place) => name === (cells[place] ?? ''))) continue;
    const row: HeadedRow = { row: line, cells };
    if (filledWidth > head.cells.length) {
      row.fault = `It has ${filledWidth} fields, but the header has ${head.cells.length}. Put quotes around text that holds the separator.`;
    }
    rows.push(row);
  }
  return { headings: distinctHeadings(head.cells.map((cell) => (hasHeader ? cell : ''))), rows };
}
