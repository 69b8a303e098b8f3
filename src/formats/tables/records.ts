import { distinctNames } from '../cells/names.js';
import { Flaw } from '../flaw.js';
import { checkColumnCount, checkDepth, checkRowCount, fileLimits } from '../problems.js';
import type { Cell, Faults, Table } from '../types.js';

export type Fields = Record<string, unknown>;

/** The keys seen so far below one object, and whether each is a column already. */
type Keys = Map<string, { isColumn: boolean; below?: Keys }>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'boolean') return String(value);
  return value == null ? '' : Array.isArray(value) ? '[…]' : '{…}';
}

function addPaths(fields: Fields, keys: Keys, above: string[], paths: string[][]): void {
  checkDepth(above.length);
  for (const key in fields) {
    let known = keys.get(key);
    if (!known) keys.set(key, (known = { isColumn: false }));
    const value = fields[key];
    if (isFields(value)) {
      addPaths(value, (known.below ??= new Map() as Keys), [...above, key], paths);
    } else if (!known.isColumn) {
      known.isColumn = true;
      checkColumnCount(paths.push([...above, key]));
    }
  }
}

function valueAt(record: unknown, path: string[]): unknown {
  let value = record;
  for (const key of path)
    value = isFields(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

export function countedFromOne(rows: unknown[]): number[] {
  checkRowCount(rows.length);
  return rows.map((_, index) => index + 1);
}

/** A table of objects. Nested fields become columns with dotted names, such as `gps.lat`. */
export function recordTable(records: unknown[], rowNumbers = countedFromOne(records)): Table {
  const paths: string[][] = [];
  const keys: Keys = new Map();
  const faults: Faults = new Map();
  records.forEach((record, row) => {
    if (isFields(record)) addPaths(record, keys, [], paths);
    else if (record === undefined)
      faults.set(row, new Flaw('row_damaged', 'The line is not valid JSON. Mend or remove it.'));
    else
      faults.set(row, new Flaw('json_shape', 'It is not an object. Send {"time": …, "value": …}.'));
  });
  const nameOf = (path: string[]): string =>
    path.map((key) => key.slice(0, fileLimits.nameLength).trim()).join('.');
  return {
    names: distinctNames(paths.map(nameOf)),
    rowNumbers,
    faults,
    usualMark: 'point',
    cell: (row, column) => toCell(valueAt(records[row], paths[column])),
  };
}
