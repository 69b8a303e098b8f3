import { limits } from '../core/limits.js';
import { isKnownUnit } from './cells/units.js';
import {
  type CellsOf,
  type Column,
  describeColumns,
  namesOf,
  readColumns,
  type TimeSource,
} from './columns/column.js';
import { findPosition, type PositionSource } from './columns/position.js';
import {
  rowsOfOneSeries,
  rowsOfOtherQuantities,
  rowsWhere,
  seriesColumns,
} from './columns/series.js';
import { shiftToStarts } from './columns/stamp-ends.js';
import { findUnitColumn } from './columns/stated-unit.js';
import { findTimeSource } from './columns/time-source.js';
import { readTimes, writtenTimes } from './columns/times.js';
import { findValueColumn, holdsQuantity } from './columns/value-column.js';
import { readValues } from './columns/values.js';
import { unreadableFile } from './problems.js';
import { emptyUpload, setPosition } from './result.js';
import type { Cell, Faults, ParsedUpload, Table, UploadOptions } from './types.js';

/** What each column of a table is for. */
interface Roles {
  columns: Column[];
  position: PositionSource;
  value: Column;
  time: TimeSource;
  plan?: Column;
  unit?: Column;
  /** Those that hold no position, time or value. */
  rest: Column[];
}

function firstFaults({ faults, rowNumbers }: Table): ParsedUpload['unreadable'] {
  const rows = Uint32Array.from(faults.keys()).sort().subarray(0, limits.problemsListed);
  return Array.from(rows, (row) => ({ row: rowNumbers[row], ...faults.get(row)!.told() }));
}

function checkSomeRowIsLeft(table: Table): void {
  if (table.faults.size < table.rowNumbers.length) return;
  if (table.faults.size === 0)
    throw unreadableFile('file_empty', 'No row can be read. Row 1: It is skipped.');
  const [{ row, reason, detail, values }] = firstFaults(table);
  throw unreadableFile(reason, `No row can be read. Row ${row}: ${detail}`, { ...values, row });
}

function withRows(table: Table, rows: number[]): Table {
  const faults: Faults = new Map();
  rows.forEach((row, index) => table.faults.has(row) && faults.set(index, table.faults.get(row)!));
  return {
    ...table,
    faults,
    rowNumbers: rows.map((row) => table.rowNumbers[row]),
    cell: (row, column) => table.cell(rows[row], column),
  };
}

function findRoles(table: Table, options: UploadOptions): Roles {
  const columns = describeColumns(table);
  const position = findPosition(columns);
  const others = columns.filter((column) => !position.columns.includes(column));
  const value = findValueColumn(columns, others, options);
  const time = findTimeSource(others, value, table, options);
  return {
    columns,
    position,
    value,
    time,
    plan: columns.find(({ key }) => key === 'planid'),
    unit: findUnitColumn(others, value, options.sensor),
    rest: others.filter(
      (column) => ![value, time.zone, time.half, ...time.columns].includes(column),
    ),
  };
}

/**
 * Reads the cells that have a role, and leaves out the rows of other series and quantities. The
 * columns that pick the series are added to `settledNames`.
 */
function takeOneSeries(
  table: Table,
  { value, time, plan, unit, position, rest }: Roles,
  settledNames: Set<string>,
  options: UploadOptions,
): [Table, CellsOf] {
  // Rows in a known unit that is not the task's are rejected one by one, with that as the reason.
  const areUnitsCompared =
    isKnownUnit(options.unit) && unit?.sample.every((cell) => isKnownUnit(String(cell)));
  const series = seriesColumns(
    rest.filter((one) => !settledNames.has(one.name) && !(one === unit && areUnitsCompared)),
  );
  const used = [
    value,
    plan,
    unit,
    time.zone,
    time.half,
    ...time.columns,
    ...position.columns,
    ...series,
  ];
  const cellsOf = readColumns(table, used);
  const sparse = rowsOfOtherQuantities(table, cellsOf(value), rest.filter(holdsQuantity));
  const all = [...table.rowNumbers.keys()];
  const taken = rowsOfOneSeries(series, {
    rows: all.filter((row) => !table.faults.has(row) && !sparse.has(row)),
    cellsOf,
    times: series.length > 0 ? writtenTimes(time, cellsOf) : [],
    sensor: options.sensor,
    settledNames,
  });
  if (taken.length + table.faults.size === all.length) return [table, cellsOf];
  const rows = [...taken, ...table.faults.keys()].sort((one, other) => one - other);
  const cells = new Map<Column, Cell[]>();
  for (const column of used.filter((one) => one !== undefined)) {
    const whole = cellsOf(column);
    cells.set(
      column,
      rows.map((row) => whole[row]),
    );
  }
  return [withRows(table, rows), (column) => cells.get(column) ?? []];
}

/** Finds the columns of a table and reads them. Each step adds to the table's faults. */
export function readReadings(whole: Table, options: UploadOptions): ParsedUpload {
  if (whole.rowNumbers.length === 0) return emptyUpload(0);
  checkSomeRowIsLeft(whole);
  const where = options.where && rowsWhere(whole, describeColumns(whole), options.where);
  const wanted = where ? withRows(whole, where.rows) : whole;
  checkSomeRowIsLeft(wanted);
  const roles = findRoles(wanted, options);
  const settledNames = new Set(where?.names);
  const [table, cellsOf] = takeOneSeries(wanted, roles, settledNames, options);

  const { columns, position, value, time, plan, unit, rest } = roles;
  const { timesMs, timezone, dateOrder } = readTimes(time, cellsOf, table, options);
  const shiftMs = shiftToStarts(timesMs, time.columns, table, options);
  const source = { value, columns, cells: cellsOf(value), unitCells: unit && cellsOf(unit) };
  const { values, unit: statedUnit, isConverted } = readValues(source, table, options);
  checkSomeRowIsLeft(table);

  const rows = [...table.rowNumbers.keys()].filter((row) => !table.faults.has(row));
  const upload = emptyUpload(rows.length);
  const positionAt = position.reader(cellsOf);
  rows.forEach((row, index) => {
    upload.rowNumbers[index] = table.rowNumbers[row];
    upload.timesMs[index] = timesMs[row];
    upload.values[index] = values[row];
    setPosition(upload, index, ...positionAt(row), options);
  });
  if (plan) {
    const ids = cellsOf(plan);
    upload.planIds = rows.map((row) => String(ids[row]).slice(0, limits.idLength) || null);
  }
  const isUnused = (column: Column): boolean =>
    column !== plan &&
    column !== unit &&
    !settledNames.has(column.name) &&
    // A column with no name and no cell is a trailing separator.
    (column.sample.length > 0 || !/^column \d+$/.test(column.name));
  return {
    ...upload,
    unreadableCount: table.faults.size,
    unreadable: firstFaults(table),
    skippedCount: whole.rowNumbers.length - table.rowNumbers.length,
    unusedColumns: namesOf(rest.filter(isUnused)).slice(0, limits.problemsListed),
    choices: {
      ...upload.choices,
      columns: namesOf(columns),
      timeColumn: namesOf(time.columns).join(', '),
      valueColumn: value.name,
      unit: statedUnit ?? null,
      converted: isConverted,
      shiftSeconds: shiftMs / 1000,
      timezone: timezone ?? null,
      dateOrder: dateOrder ?? null,
    },
  };
}
