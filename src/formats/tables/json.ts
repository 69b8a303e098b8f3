import { kindOf } from '../cells/kinds.js';
import { distinctNames, namesTime, wordsOf } from '../cells/names.js';
import { Flaw } from '../flaw.js';
import {
  checkColumnCount,
  checkDepth,
  checkRowCount,
  listed,
  unreadableFile,
} from '../problems.js';
import type { Faults, Table } from '../types.js';
import { withoutGeometry } from './geojson.js';
import type { Json } from './json-syntax.js';
import { withWrapperFacts } from './json-wrapper.js';
import { countedFromOne, type Fields, isFields, recordTable, toCell } from './records.js';

interface Found {
  name: string;
  table: () => Table;
  /** Higher for a list that is more surely the readings. */
  rank: number;
}

interface Search {
  found: Found[];
  fieldCount: number;
}

const LIST_NAMES = /^(?:readings|items|features|data|rows|records|results|measurements|values)$/i;
const KEYS_JUDGED = 100;

function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function isNames(value: unknown): value is string[] {
  return isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');
}

function timeKeyOf(fields: Fields): string | undefined {
  return Object.keys(fields)
    .slice(0, KEYS_JUDGED)
    .find((key) => namesTime(wordsOf(key)));
}

/** Rows that are arrays, named by a list beside them, by their first row or by their places. */
function arrayTable(all: unknown[], allNumbers: number[], givenNames?: string[]): Table {
  const [first] = all;
  checkColumnCount(isArray(first) ? first.length : 0);
  const hasHeader = !givenNames && isNames(first) && first.every((name) => kindOf(name) === 'text');
  const [rows, rowNumbers] = hasHeader ? [all.slice(1), allNumbers.slice(1)] : [all, allNumbers];
  const names = givenNames ?? (hasHeader ? first : (all.find(isArray) ?? []).map(() => ''));
  checkColumnCount(names.length);
  const faults: Faults = new Map();
  rows.forEach((row, index) => {
    if (isArray(row) && row.length === names.length) return;
    faults.set(
      index,
      new Flaw(
        'row_damaged',
        `It is not an array of ${names.length} fields, as the other rows are.`,
      ),
    );
  });
  const cell: Table['cell'] = (row, column) => toCell((rows[row] as unknown[])[column]);
  return { names: distinctNames(names), rowNumbers, faults, usualMark: 'point', cell };
}

function listTable(items: unknown[], rowNumbers = countedFromOne(items), names?: string[]): Table {
  const areBatches = items.length > 0 && items.every((item) => isArray(item) && isFields(item[0]));
  if (areBatches) {
    checkRowCount(items.reduce((sum: number, batch) => sum + (batch as unknown[]).length, 0));
    return recordTable(withoutGeometry(items.flat()));
  }
  if (items.some(isArray) && !items.some(isFields)) return arrayTable(items, rowNumbers, names);
  const rows = withoutGeometry(items);
  return recordTable(rows, rows.length === items.length ? rowNumbers : undefined);
}

/** An array for each column, such as `{"time": […], "value": […]}`. */
function columnTable(fields: Fields, times: unknown[]): Table {
  const columns = Object.entries(fields).filter((entry): entry is [string, unknown[]] =>
    isArray(entry[1]),
  );
  checkColumnCount(columns.length);
  const uneven = columns.filter(([, cells]) => cells.length !== times.length).map(([name]) => name);
  if (uneven.length > 0) {
    throw unreadableFile(
      'json_shape',
      `Give ${listed(uneven)} one entry for each time, with null for a gap.`,
    );
  }
  return {
    names: distinctNames(columns.map(([name]) => name)),
    rowNumbers: countedFromOne(times),
    faults: new Map(),
    usualMark: 'point',
    cell: (row, column) => toCell(columns[column][1][row]),
  };
}

function rankOf(name: string, list: unknown[]): number {
  const [first] = list;
  const isListName = LIST_NAMES.test(name);
  if (list.length === 0) return isListName ? 1 : 0;
  if (!isFields(first) && !isArray(first)) return 0;
  const hasTimes = isFields(first) && (first.type === 'Feature' || timeKeyOf(first) !== undefined);
  return 1 + (hasTimes ? 2 : 0) + (isListName ? 1 : 0);
}

/** Rows under keys of their own, as document databases export them. */
function areKeyedRows(values: unknown[]): boolean {
  if (values.length < 2 || !values.every(isFields)) return false;
  const key = timeKeyOf(values[0]);
  return key !== undefined && typeof values[0][key] !== 'object' && key in values[1];
}

function findLists(wrapper: Fields, depth: number, search: Search): void {
  checkDepth(depth);
  const { found } = search;
  const values = Object.values(wrapper);
  if (areKeyedRows(values)) {
    found.push({ name: 'rows', rank: 3, table: () => listTable(values) });
    return;
  }
  checkColumnCount((search.fieldCount += values.length));
  const times = values.some(isArray) ? wrapper[timeKeyOf(wrapper) ?? ''] : undefined;
  if (isArray(times) && typeof times[0] !== 'object') {
    found.push({ name: 'columns', rank: 3, table: () => columnTable(wrapper, times) });
  }
  for (const [name, value] of Object.entries(wrapper)) {
    if (isFields(value)) findLists(value, depth + 1, search);
    if (!isArray(value) || rankOf(name, value) === 0) continue;
    const table = (): Table =>
      listTable(value, undefined, [wrapper.columns, wrapper.fields].find(isNames));
    found.push({ name, rank: rankOf(name, value), table });
  }
}

function wrappedTable(wrapper: Fields): Table {
  if (wrapper.type === 'Feature') return listTable([wrapper]);
  const found: Found[] = [];
  findLists(wrapper, 0, { found, fieldCount: 0 });
  const bestRank = Math.max(0, ...found.map(({ rank }) => rank));
  const isOneRow =
    bestRank === 0 || (bestRank < 3 && 'value' in wrapper && !isArray(wrapper.value));
  if (isOneRow) return listTable([wrapper]);
  const best = found.filter(({ rank }) => rank === bestRank);
  if (best.length > 1) {
    const names = listed(best.map(({ name }) => name));
    throw unreadableFile(
      'json_shape',
      `The JSON holds several lists: ${names}. Send only that of the readings.`,
    );
  }
  return withWrapperFacts(best[0].table(), wrapper);
}

export function jsonTable(json: Json): Table {
  if ('rows' in json) return listTable(json.rows, json.rowNumbers);
  const { document } = json;
  if (isFields(document)) return wrappedTable(document);
  let depth = 0;
  for (let inner = document; isArray(inner); inner = inner[0]) checkDepth(++depth);
  return listTable(isArray(document) ? document : [document]);
}
