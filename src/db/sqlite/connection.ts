import { runInThisContext } from 'node:vm';
import Sqlite from 'better-sqlite3';
import { Problem } from '../../core/errors.js';
import { PACK_FUNCTION, sqlitePacker } from '../packed.js';
import type { Sql } from '../query.js';
import { type Connection, type Fields, sharedColumns } from '../connection.js';

const CACHED_STATEMENTS = 500;
// A few fixed sizes, so that each is prepared once. The last takes whatever is left.
const ROWS_PER_INSERT = [100, 10, 1];
const OPENING_TIMEOUT_MS = 5000;

const PASSING_FAULTS: Record<string, string> = {
  SQLITE_BUSY: 'The database is locked by another program.',
  SQLITE_LOCKED: 'The database is locked by another program.',
  SQLITE_FULL: "The database's disk is full.",
  SQLITE_IOERR: "The database's disk failed or is full.",
  SQLITE_CANTOPEN: "The database's file cannot be opened.",
  SQLITE_READONLY: "The database's file cannot be written.",
};

type RowMaker = (values: unknown[]) => Fields;

interface Prepared {
  statement: Sqlite.Statement;
  toRow?: RowMaker;
}

/** The driver's own objects cost more than the query that fills them. An object literal does not. */
function rowMakerFor(statement: Sqlite.Statement): RowMaker {
  const names = statement.columns().map(({ name }) => name);
  const fields = names.map((name, index) => `${JSON.stringify(name)}: values[${index}]`);
  return runInThisContext(`(values) => ({ ${fields.join()} })`) as RowMaker;
}

function faultOf(error: unknown): string | undefined {
  return error instanceof Sqlite.SqliteError ? error.code.split('_', 2).join('_') : undefined;
}

/** Turns a fault that may pass by itself into a problem that asks the caller to retry. */
function translated(error: unknown): unknown {
  if (faultOf(error) === 'SQLITE_NOTADB') {
    return new Problem('wrong_state', 'That file is not a SQLite database. Check DATABASE_URL.');
  }
  const cause = PASSING_FAULTS[faultOf(error) ?? ''];
  if (!cause) return error;
  return new Problem('unavailable', `${cause} Nothing was changed; try again shortly.`);
}

export class SqliteConnection implements Connection {
  readonly dialect = 'sqlite';
  readonly #handle: Sqlite.Database;
  readonly #statements = new Map<string, Prepared>();

  constructor(path: string, purpose: 'read' | 'write') {
    try {
      this.#handle = new Sqlite(path, { timeout: OPENING_TIMEOUT_MS });
    } catch (error) {
      throw translated(error);
    }
    this.#handle.aggregate(PACK_FUNCTION, sqlitePacker);
    // In WAL mode, `synchronous` falls back to NORMAL on every open.
    this.script('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON');
    this.script('PRAGMA cache_size = -32000; PRAGMA temp_store = MEMORY');
    // A writer must not wait in SQLite's busy handler, which stops the event loop: see tryBegin.
    if (purpose === 'write') {
      this.script('PRAGMA busy_timeout = 0; PRAGMA journal_size_limit = 67108864');
      // Eight times the default, so that a page which many commits change is copied back once.
      this.script('PRAGMA wal_autocheckpoint = 8000');
      // What an erasure removes is overwritten, and not left in a page's free space.
      this.script('PRAGMA secure_delete = ON');
    } else this.script('PRAGMA query_only = ON');
  }

  get inTransaction(): boolean {
    return this.#handle.inTransaction;
  }

  /** Takes the write lock, unless another connection has it. */
  tryBegin(): boolean {
    try {
      this.#prepare('BEGIN IMMEDIATE').statement.run();
      return true;
    } catch (error) {
      if (faultOf(error) === 'SQLITE_BUSY') return false;
      throw translated(error);
    }
  }

  all({ sql, parameters }: Sql): unknown[] {
    try {
      const prepared = this.#prepare(sql);
      if (!prepared.toRow) prepared.statement.raw();
      const rows = prepared.statement.all(parameters) as unknown[][];
      // Only running a statement tells a connection of the columns that a migration has added.
      return rows.map((prepared.toRow ??= rowMakerFor(prepared.statement)));
    } catch (error) {
      throw translated(error);
    }
  }

  run({ sql, parameters }: Sql): number {
    return this.execute(sql, parameters);
  }

  execute(sql: string, parameters: readonly unknown[] = []): number {
    try {
      return this.#prepare(sql).statement.run(...parameters).changes;
    } catch (error) {
      throw translated(error);
    }
  }

  script(sql: string): void {
    try {
      this.#handle.exec(sql);
    } catch (error) {
      throw translated(error);
    }
  }

  insert(table: string, columns: string[], rows: readonly Fields[]): void {
    const shared = sharedColumns(columns, rows);
    const own = columns.filter((column) => !shared.includes(column));
    const sharedValues = Object.fromEntries(shared.map((column) => [column, rows[0][column]]));
    const tuple = `(${columns.map((column) => (shared.includes(column) ? `@${column}` : '?')).join()})`;
    let next = 0;
    for (const size of ROWS_PER_INSERT) {
      if (rows.length - next < size) continue;
      const sql = `INSERT INTO "${table}" ("${columns.join('","')}") VALUES ${`${tuple},`.repeat(size - 1)}${tuple}`;
      while (rows.length - next >= size) {
        const parameters: unknown[] = [sharedValues];
        for (const end = next + size; next < end; next++) {
          for (const column of own) parameters.push(rows[next][column]);
        }
        this.execute(sql, parameters);
      }
    }
  }

  update(table: string, columns: string[], rows: readonly Fields[]): void {
    const sql = `UPDATE "${table}" SET "${columns.join('" = ?, "')}" = ? WHERE id = ?`;
    for (const row of rows) this.execute(sql, [...columns.map((column) => row[column]), row.id]);
  }

  // SQLite has one writer at a time, and that writer holds every lock already.
  lock(): void {}

  lockRows(): void {}

  close(): void {
    this.#handle.close();
  }

  #prepare(sql: string): Prepared {
    let prepared = this.#statements.get(sql);
    if (!prepared) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      prepared = { statement: this.#handle.prepare(sql) };
      this.#statements.set(sql, prepared);
    }
    return prepared;
  }
}
