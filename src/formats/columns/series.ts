// A file may hold several series, such as two pollutants or two thermometers. Only one is taken.
import { kindOf } from '../cells/kinds.js';
import { wordsOf } from '../cells/names.js';
import { Flaw } from '../flaw.js';
import { listed, parameterNeeded, quoted } from '../problems.js';
import type { Cell, Table } from '../types.js';
import { type CellsOf, type Column, namedColumn, namesOf, readColumns } from './column.js';
import { isOtherQuantity, mentionsSensor, namesSensor } from './value-column.js';

/** Headings that say that a column tells quantities apart, or instruments. */
const QUANTITY_HEADING =
  /^(?:param|parameter|variable|pollutant|phenomenon|quantity|metric|valuetype|species|observedproperty)(?:id|name|code)?$/;
const INSTRUMENT_HEADING =
  /^(?:entity|sensor|device|station|node|probe|logger|serial|series|datastream|channel|topic)(?:id|name|code|no|number|type)?$|^units?$|^uom$/;
/** These say so only if one of their values is the task's sensor. */
const VAGUE_HEADING = /^(?:type|name|measurement|field)$/;
const NEVER_SERIES = /^(?:(?:plan|worker)(?:id|name)|(?:note|comment|remark)s?)$/;
const MOST_COLUMNS_JUDGED = 20;
const MOST_VALUES_JUDGED = 1000;

/** `sensor.id` in nested JSON counts as `sensor_id`, and `tags.pollutant` as `pollutant`. */
function isHeaded({ key, name }: Column, heading: RegExp): boolean {
  return heading.test(key) || heading.test(wordsOf(name.split('.').at(-1) ?? '').join(''));
}

export function namesSeries(column: Column): boolean {
  return isHeaded(column, QUANTITY_HEADING) || isHeaded(column, INSTRUMENT_HEADING);
}

/** Of the columns that hold no time, position or value, those that might tell series apart. */
export function seriesColumns(columns: Column[]): Column[] {
  const possible = columns.filter(({ key }) => !NEVER_SERIES.test(key));
  const texts = possible.filter(({ kind }) => kind === 'text');
  return [...new Set([...possible.filter(namesSeries), ...texts])].slice(0, MOST_COLUMNS_JUDGED);
}

function valuesIn(cells: Cell[], rows: number[]): string[] {
  const values = new Set(rows.map((row) => String(cells[row])));
  values.delete('');
  return [...values];
}

function askWhere(flaw: Flaw, column: Column, values: string[]): Error {
  const candidates = values.slice(0, MOST_VALUES_JUDGED).map((value) => `${column.name}:${value}`);
  return parameterNeeded('where', flaw, candidates);
}

/** Both a heading and a value may hold colons, as in `gpx:type:urn:a`. */
function readCondition(condition: string, columns: Column[]): [Column, value: string] {
  const exact = columns.findLast(({ name }) => condition.startsWith(`${name}:`));
  const name = exact?.name ?? condition.split(':', 1)[0];
  const column = exact ?? namedColumn(columns, 'where', name, whereChoices(columns));
  return [column, condition.slice(name.length + 1).trim()];
}

function whereChoices(columns: Column[]): string[] {
  return seriesColumns(columns).flatMap(({ name, sample }) =>
    [...new Set(sample)].map((value) => `${name}:${value}`),
  );
}

/** The rows that `where` takes. Several values for one column take the rows of each. */
export function rowsWhere(
  table: Table,
  columns: Column[],
  conditions: string[],
): { rows: number[]; names: string[] } {
  const wanted = new Map<Column, string[]>();
  for (const [column, value] of conditions.map((one) => readCondition(one, columns))) {
    wanted.set(column, [...(wanted.get(column) ?? []), value]);
  }
  const cellsOf = readColumns(table, [...wanted.keys()]);
  let rows = [...table.rowNumbers.keys()];
  for (const [column, values] of wanted) {
    const cells = cellsOf(column);
    const present = valuesIn(cells, rows);
    const taken = values.map((value) =>
      value === '' || present.includes(value)
        ? value
        : present.find((one) => one.toLowerCase() === value.toLowerCase()),
    );
    if (taken.every((value) => value === undefined)) {
      const detail = `No row has ${listed(values)} in ${quoted(column.name)}.`;
      throw askWhere(new Flaw('none_named', detail, { text: values.join(', ') }), column, present);
    }
    rows = rows.filter((row) => table.faults.has(row) || taken.includes(String(cells[row])));
  }
  return { rows, names: namesOf([...wanted.keys()]) };
}

interface Rows {
  rows: number[];
  cellsOf: CellsOf;
  /** Each row's time, as written. */
  times: Cell[];
  sensor: string;
  /** Gains the name of each column by which rows are picked. */
  settledNames: Set<string>;
}

function differsAtOneTime(cells: Cell[], { rows, times }: Rows): boolean {
  const seen = new Map<Cell, Cell>();
  return rows.some((row) => {
    if (cells[row] === '' || times[row] === '') return false;
    const earlier = seen.get(times[row]) ?? cells[row];
    seen.set(times[row], earlier);
    return earlier !== cells[row];
  });
}

function tellsApart(column: Column, values: string[], within: Rows): boolean {
  if (values.length < 2) return false;
  const { rows, times, sensor, cellsOf } = within;
  const neverRepeats = values.length === rows.length;
  // Numbers that never repeat are counts or measurements, whatever their heading.
  if (namesSeries(column) && !(neverRepeats && column.kind === 'number')) return true;
  if (VAGUE_HEADING.test(column.key) && sensorValues(values, sensor).length > 0) return true;
  // A row's own id differs from every other row's, and says nothing of its series.
  const isRowId = neverRepeats && rows.some((row) => times[row] !== times[rows[0]]);
  return !isRowId && differsAtOneTime(cellsOf(column), within);
}

/** The values that name the sensor, if they are all spellings of one name. */
function sensorValues(values: string[], sensor: string): string[] {
  if (values.length > MOST_VALUES_JUDGED) return [];
  const named = values.filter((value) => namesSensor(value, sensor));
  const found =
    named.length > 0 ? named : values.filter((value) => mentionsSensor(wordsOf(value), sensor));
  return new Set(found.map((value) => wordsOf(value).join(''))).size === 1 ? found : [];
}

/** The rows of the one series that is meant. Where that is unclear, it asks for `where`. */
export function rowsOfOneSeries(columns: Column[], within: Rows): number[] {
  const { rows, cellsOf, sensor } = within;
  const judged = columns.map((column) => ({ column, values: valuesIn(cellsOf(column), rows) }));
  const telling = judged.filter(({ column, values }) => tellsApart(column, values, within));
  for (const { column, values } of telling) {
    const [wanted, cells] = [new Set(sensorValues(values, sensor)), cellsOf(column)];
    if (wanted.size === 0) continue;
    within.settledNames.add(column.name);
    return rowsOfOneSeries(
      columns.filter((other) => other !== column),
      { ...within, rows: rows.filter((row) => wanted.has(String(cells[row]))) },
    );
  }
  if (telling.length > 0) {
    const [{ column, values }] = telling;
    const fault = `The column ${quoted(column.name)} tells several series apart, and only one can be stored for ${quoted(sensor)}.`;
    throw askWhere(new Flaw('several_series', fault, { text: column.name }), column, values);
  }
  for (const { column, values } of judged) {
    if (!isHeaded(column, QUANTITY_HEADING) || !isOtherQuantity(values[0] ?? '', sensor)) continue;
    const fault = `The rows are of ${quoted(values[0])}, but the task asks for ${quoted(sensor)}. Check that this is the right file.`;
    throw askWhere(new Flaw('other_quantity', fault, { text: values[0], sensor }), column, values);
  }
  return rows;
}

/** The rows that have no value, but one of another quantity, as in a file with a column for each. */
export function rowsOfOtherQuantities(table: Table, cells: Cell[], others: Column[]): Set<number> {
  const blank = [...cells.keys()].filter((row) => cells[row] === '' && !table.faults.has(row));
  if (blank.length + table.faults.size === cells.length) return new Set();
  // A station's number stands in every row, and is no measurement.
  const quantities = others
    .filter((column) => !namesSeries(column) && !/^(?:location|site)$/.test(column.key))
    .slice(0, MOST_COLUMNS_JUDGED);
  const holdsOther = (row: number): boolean =>
    quantities.some(({ index }) => kindOf(table.cell(row, index)) === 'number');
  return new Set(blank.filter(holdsOther));
}
