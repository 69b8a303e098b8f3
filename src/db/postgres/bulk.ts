// Statements for any number of rows, which pass each column as one array.
import { nameFor, type Sql } from '../query.js';
import type { Fields } from '../connection.js';

/** By `table.column`. */
export type ColumnTypes = Map<string, string>;

export const SELECT_COLUMN_TYPES = `
  SELECT relname || '.' || attname AS "column", format_type(atttypid, NULL) AS type
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
  WHERE relnamespace = to_regnamespace(quote_ident(current_schema())) AND relkind = 'r' AND attnum > 0`;

const quoted = (columns: string[]): string => `"${columns.join('","')}"`;

function named(sql: string, parameters: unknown[]): Sql {
  return { sql, parameters, name: nameFor(sql) };
}

/** The driver quotes and escapes every element of an array, which numbers do not need. */
function arrayOf(rows: readonly Fields[], column: string, type: string): unknown {
  const values = rows.map((row) => row[column] ?? null);
  return type === 'text' || type === 'bytea'
    ? values
    : JSON.stringify(values).replace('[', '{').replace(']', '}');
}

function unnested(
  table: string,
  columns: string[],
  rows: readonly Fields[],
  types: ColumnTypes,
): [string, unknown[]] {
  const typeOf = (column: string): string => types.get(`${table}.${column}`)!;
  const arrays = columns.map((column, index) => `$${index + 1}::${typeOf(column)}[]`);
  return [
    `unnest(${arrays.join(',')})`,
    columns.map((column) => arrayOf(rows, column, typeOf(column))),
  ];
}

export function insertOne(table: string, columns: string[], row: Fields): Sql {
  const places = columns.map((_, index) => `$${index + 1}`);
  return named(
    `INSERT INTO "${table}" (${quoted(columns)}) VALUES (${places.join(',')})`,
    columns.map((column) => row[column]),
  );
}

export function insertMany(
  table: string,
  columns: string[],
  rows: readonly Fields[],
  types: ColumnTypes,
): Sql {
  const [source, arrays] = unnested(table, columns, rows, types);
  return named(`INSERT INTO "${table}" (${quoted(columns)}) SELECT * FROM ${source}`, arrays);
}

export function updateOne(table: string, columns: string[], row: Fields): Sql {
  const changes = columns.map((column, index) => `"${column}" = $${index + 2}`);
  return named(`UPDATE "${table}" SET ${changes.join(',')} WHERE id = $1`, [
    row.id,
    ...columns.map((column) => row[column]),
  ]);
}

/** Not kept as a prepared statement, since the best join depends on how many rows there are. */
export function updateMany(
  table: string,
  columns: string[],
  rows: readonly Fields[],
  types: ColumnTypes,
): Sql {
  const [source, parameters] = unnested(table, ['id', ...columns], rows, types);
  const changes = columns.map((column) => `"${column}" = changed."${column}"`);
  const sql = `UPDATE "${table}" SET ${changes.join(',')} FROM ${source} AS changed (id, ${quoted(columns)}) WHERE "${table}".id = changed.id`;
  return { sql, parameters };
}
