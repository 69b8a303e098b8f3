import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import pg from 'pg';

/** Every row of every table, from either kind of database. */
export async function allRows(databaseUrl: string) {
  const sqlite = databaseUrl.includes('://') ? undefined : new Sqlite(databaseUrl);
  const client = sqlite ? undefined : new pg.Client(databaseUrl);
  await client?.connect();
  const ask = async (sql: string) =>
    (sqlite?.prepare(sql).all() ?? (await client!.query(sql)).rows) as any;
  const tables = await ask(
    sqlite
      ? "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'"
      : 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()',
  );
  const rows: Record<string, any[]> = {};
  for (const { name } of tables) rows[name] = await ask(`SELECT * FROM "${name}"`);
  await (sqlite?.close() ?? client!.end());
  return rows;
}

export async function rowCounts(databaseUrl: string) {
  const tables = Object.entries(await allRows(databaseUrl));
  return Object.fromEntries(tables.map(([name, rows]) => [name, rows.length]));
}

/** The tables in which any of these stands, also inside a packed document. */
export async function tablesHolding(world: { databaseUrl: string }, ...traces: string[]) {
  const textOf = (row: any) =>
    row.gzipped ? gunzipSync(row.gzipped).toString() : JSON.stringify(row);
  return Object.entries(await allRows(world.databaseUrl))
    .filter(([, rows]) => rows.some((row) => traces.some((trace) => textOf(row).includes(trace))))
    .map(([table]) => table)
    .sort();
}
