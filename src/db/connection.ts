import type { LockMode } from './database.js';
import type { Dialect, Sql } from './query.js';

type Awaitable<T> = T | Promise<T>;

export type Fields = Record<string, unknown>;

/** What each database's driver supplies. */
export interface Connection {
  readonly dialect: Dialect;
  all(statement: Sql): Awaitable<unknown[]>;
  run(statement: Sql): Awaitable<number>;
  script(sql: string): Awaitable<void>;
  insert(table: string, columns: string[], rows: readonly Fields[]): Awaitable<void>;
  /** With none, the rows are inserted at once. */
  insertLast?(table: string, rows: readonly Fields[]): void;
  update(table: string, columns: string[], rows: readonly Fields[]): Awaitable<void>;
  lock(names: readonly string[], mode: LockMode): Awaitable<void>;
  lockRows(table: string, ids: readonly string[]): Awaitable<void>;
}

// Fewer rows save too little to be worth a statement of their own.
const LEAST_SHARING_ROWS = 100;

/** The columns in which all of many rows have one value, which a driver then need send only once. */
export function sharedColumns(columns: string[], rows: readonly Fields[]): string[] {
  if (rows.length < LEAST_SHARING_ROWS) return [];
  return columns.filter((column) => rows.every((row) => row[column] === rows[0][column]));
}
