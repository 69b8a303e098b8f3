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
