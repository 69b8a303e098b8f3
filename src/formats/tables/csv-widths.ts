// A row with too many or too few fields has cells in the wrong columns, and must not be read.
import { LATITUDE_KEYS, LONGITUDE_KEYS, splitName } from '../cells/names.js';
import type { Faults } from '../types.js';
import type { CsvRecord } from './csv-records.js';
import { Flaw } from '../flaw.js';

export interface Row {
  start: number;
  line: number;
  width: number;
  filledWidth: number;
  /** The count of names in the header above it. */
  namedWidth: number;
  /** Whether it has more fields than that header, empty ones included. */
  isLonger: boolean;
  /** Where each column of the first header is, below a later header that differs from it. */
  places?: Map<number, number>;
}

const RARE_SHARE = 0.25;

/**
 * A row's width, not counting a remark typed to the right of the table. A spreadsheet then saves
 * the header with empty cells above the remark, which tells it from a field too many.
 */
export function widthWithoutRemarks(
  record: CsvRecord,
  namedWidth: number,
  paddedWidth: number,
): number {
  const { cells, filledWidth } = record;
  const hasRemark =
    filledWidth > namedWidth && cells.length === paddedWidth && !/^-?\d+$/.test(cells[namedWidth]);
  return hasRemark ? namedWidth : filledWidth;
}

function keysOf(names: string[]): string[] {
  return names.map((name) => splitName(name).words.join(''));
}

/**
 * An empty field too many is a trailing separator, unless something shows that the row's cells
 * have moved: another row of its length overflows, or it ends with half a position.
 */
export function faultLongRows(
  rows: Row[],
  names: string[],
  separator: string,
  faults: Faults,
): void {
  const overflows = (row: Row): boolean => row.filledWidth > row.namedWidth;
  const overflowingWidths = new Set(rows.filter(overflows).map((row) => row.width));
  const keys = keysOf(names);
  const endsWithLatitude = ({ filledWidth }: Row): boolean =>
    LATITUDE_KEYS.has(keys[filledWidth - 1]) && LONGITUDE_KEYS.has(keys[filledWidth]);
  const cure =
    separator === ','
      ? 'If numbers have commas in them, put them in quotes or separate the fields with semicolons.'
      : 'Put quotes around text that holds the separator.';
  rows.forEach((row, index) => {
    const hasMoved = row.isLonger && (overflowingWidths.has(row.width) || endsWithLatitude(row));
    if (!overflows(row) && !hasMoved) return;
    const count = overflows(row) ? row.filledWidth : row.width;
    const detail = `It has ${count} fields, but the header has ${row.namedWidth}. ${cure}`;
    faults.set(index, new Flaw('too_many_fields', detail, { count, expected: row.namedWidth }));
  });
}

/**
 * Some programs leave off empty cells at a row's end. But if that is rare in this file, the row was
 * cut off or lost a field, and its cells may stand in the wrong columns.
 */
export function faultShortRows(rows: Row[], names: string[], faults: Faults): void {
  const keys = keysOf(names);
  const isPosition = (key: string): boolean => LATITUDE_KEYS.has(key) || LONGITUDE_KEYS.has(key);
  const widthWithoutPosition = keys.findLastIndex((key) => !isPosition(key)) + 1;
  const short = [...rows.keys()].filter((index) => rows[index].width < names.length);
  const areRare = short.length <= Math.max(1, rows.length * RARE_SHARE) && rows.length > 2;
  for (const index of short) {
    const { width, places } = rows[index];
    const endsInsidePosition = width > widthWithoutPosition;
    const lacksOnlyNotes =
      keys.length - width === 1 && /^(?:note|comment|remark)s?$/.test(keys[width]);
    if (places || width === widthWithoutPosition || lacksOnlyNotes) continue;
    if (areRare || endsInsidePosition) {
      const detail = `It has ${width} of the ${names.length} fields, so it is cut off or lacks one. Give every field, empty if need be.`;
      faults.set(
        index,
        new Flaw('too_few_fields', detail, { count: width, expected: names.length }),
      );
    }
  }
}
