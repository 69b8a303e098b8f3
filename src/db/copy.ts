// Moves a deployment from SQLite to PostgreSQL, row for row, in one transaction.
import Sqlite from 'better-sqlite3';
import { sumOf } from '../core/collections.js';
import { Problem } from '../core/errors.js';
import { migrate } from './migrate.js';
import { PostgresDatabase } from './postgres/database.js';
import type { PostgresTransaction } from './postgres/transaction.js';
import type { Fields } from './connection.js';

const ROWS_PER_STEP = 20_000;
const BYTES_PER_STEP = 16_000_000;

export type CopyProgress = (table: string, copiedCount: number, rowCount: number) => void;

function ask<Row>(target: PostgresTransaction, sql: string): Promise<Row[]> {
  return target.all({ sql, parameters: [] }) as Promise<Row[]>;
}

/** A table comes after those that it refers to. */
function tablesInOrder(source: Sqlite.Database): string[] {
  const ordered = new Set<string>();
  const parentsOf = source
    .prepare<[string], string>('SELECT "table" FROM pragma_foreign_key_list(?)')
    .pluck();
  const add = (table: string): void => {
    for (const parent of parentsOf.all(table)) if (parent !== table) add(parent);
    ordered.add(table);
  };
  const names =
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%' AND name <> 'migrations'";
  source.prepare<[], string>(names).pluck().all().forEach(add);
  return [...ordered];
}

/** A target that a copy has migrated and then left, because it failed, is still empty. */
async function requireEmpty(target: PostgresTransaction, ownTables: string[]): Promise<void> {
  const tables = await ask<{ name: string }>(
    target,
    'select tablename as name from pg_tables where schemaname = current_schema()',
  );
  for (const { name } of tables) {
    if (name === 'migrations') continue;
    const rows = `select from "${name}" ${name === 'accounts' ? "where id <> 'world'" : ''} limit 1`;
    if (ownTables.includes(name) && (await ask(target, rows)).length === 0) continue;
    throw new Problem(
      'wrong_state',
      `The target is not empty: it has the table ${name}. Copy into a new database.`,
    );
  }
}

async function copyTable(
  source: Sqlite.Database,
  target: PostgresTransaction,
  table: string,
  progress: CopyProgress,
): Promise<void> {
  const rowCount = source.prepare<[], number>(`SELECT count(*) FROM "${table}"`).pluck().get()!;
  // With no ORDER BY, SQLite reads a whole table in the order of its key.
  const select = source.prepare<[], Fields>(`SELECT * FROM "${table}"`);
  // The transfers move the balances again, and the audit then has something to compare.
  const columns = select
    .columns()
    .map(({ name }) => name)
    .filter((name) => table !== 'accounts' || name !== 'balanceCents');
  let [rows, byteCount, copiedCount]: [Fields[], number, number] = [[], 0, 0];
  const flush = async (): Promise<void> => {
    if (rows.length > 0) await target.insert(table, columns, rows);
    await ask(target, 'select 1');
    progress(table, (copiedCount += rows.length), rowCount);
    [rows, byteCount] = [[], 0];
  };
  for (const row of select.iterate()) {
    const rowBytes = sumOf(
      columns,
      (name) => (row[name] as { length?: number } | null)?.length ?? 0,
    );
    if (rows.length === ROWS_PER_STEP || byteCount + rowBytes > BYTES_PER_STEP) await flush();
    byteCount += rowBytes;
    rows.push(row);
  }
  await flush();
}

async function copyAll(
  source: Sqlite.Database,
  target: PostgresTransaction,
  tables: string[],
  progress: CopyProgress,
): Promise<void> {
  // A replica that starts meanwhile waits here, and does not found a deployment of its own.
  target.lock(['deployment'], 'exclusive');
  await requireEmpty(target, tables);
  await target.script('DELETE FROM accounts');
  for (const table of tables) await copyTable(source, target, table, progress);
  // Cursors hold these numbers, so none may ever be given out again.
  for (const { name, seq } of source
    .prepare<[], { name: string; seq: number }>('SELECT * FROM sqlite_sequence WHERE seq > 0')
    .all()) {
    await ask(target, `select setval(pg_get_serial_sequence('"${name}"', 'seq'), ${seq})`);
  }
  await target.script(`ANALYZE "${tables.join('","')}"`);
}

/** The source must be of this version's format. */
export async function copyToPostgres(
  sourcePath: string,
  targetUrl: string,
  progress: CopyProgress,
): Promise<void> {
  const source = new Sqlite(sourcePath, { fileMustExist: true, timeout: 0 });
  const target = new PostgresDatabase(targetUrl, { hasTimeLimits: false });
  try {
    takeForOurselves(source);
    const tables = tablesInOrder(source);
    await target.transact((transaction) => requireEmpty(transaction, tables));
    await migrate(target);
    await target.transact((transaction) => copyAll(source, transaction, tables, progress));
  } finally {
    source.close();
    await target.close();
  }
}

/** What a server acknowledged after the copy began would be missing from it. */
function takeForOurselves(source: Sqlite.Database): void {
  try {
    source.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE');
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError) || !error.code.startsWith('SQLITE_BUSY'))
      throw error;
    throw new Problem(
      'wrong_state',
      'The source is in use. Stop its server first, so that nothing is written after the copy.',
    );
  }
}
