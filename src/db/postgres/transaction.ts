// One transaction. A statement whose answer nobody needs is sent without waiting for it.
import type pg from 'pg';
import { chunksOf } from '../../core/collections.js';
import { Problem } from '../../core/errors.js';
import type { LockMode } from '../database.js';
import { nameFor, type Sql } from '../query.js';
import type { Connection, Fields } from '../connection.js';
import {
  type ColumnTypes,
  insertMany,
  insertOne,
  SELECT_COLUMN_TYPES,
  updateMany,
  updateOne,
} from './bulk.js';
import { unknownFate } from './faults.js';
import { send } from './pool.js';

const ROWS_PER_STATEMENT = 5000;
const MANY_ROWS = 1000;
const LOCKS = {
  shared:
    'SELECT pg_advisory_xact_lock_shared(hashtextextended(name, 0)) FROM unnest($1::text[]) AS name',
  exclusive:
    'SELECT pg_advisory_xact_lock(hashtextextended(name, 0)) FROM unnest($1::text[]) AS name',
};
const ALLOW_WHOLE_TABLE_JOINS = `SELECT set_config('enable_mergejoin', $1, true), set_config('enable_hashjoin', $1, true)`;

const plain = (sql: string): Sql => ({ sql, parameters: [] });

export class PostgresTransaction implements Connection {
  readonly dialect = 'postgres';
  readonly #heldBackByTable = new Map<string, (readonly Fields[])[]>();
  /** Settles once every statement sent so far has, and never rejects. */
  #sent: Promise<unknown>;
  #hasBegun = false;
  #failure: Error | undefined;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly columnTypes: ColumnTypes,
    mode = 'ISOLATION LEVEL READ COMMITTED',
  ) {
    this.#sent = send(client, plain(`BEGIN ${mode}`)).then(
      () => (this.#hasBegun = true),
      (error: Error) => (this.#failure = error),
    );
  }

  async all(statement: Sql): Promise<unknown[]> {
    if (!statement.sql.startsWith('select')) await this.#mayWrite();
    return (await this.#ask(statement)).rows as unknown[];
  }

  async run(statement: Sql): Promise<number> {
    await this.#mayWrite();
    return (await this.#ask(statement)).rowCount ?? 0;
  }

  async script(sql: string): Promise<void> {
    await this.run(plain(sql));
  }

  insert(table: string, columns: string[], rows: readonly Fields[]): Promise<void> {
    return this.#write(table, columns, rows, insertOne, insertMany);
  }

  insertLast(table: string, rows: readonly Fields[]): void {
    if (!this.#heldBackByTable.get(table)?.push(rows)) this.#heldBackByTable.set(table, [rows]);
  }

  async update(table: string, columns: string[], rows: readonly Fields[]): Promise<void> {
    // For many rows, the planner would walk the table's whole index, once for every statement.
    const isMany = rows.length >= MANY_ROWS;
    if (isMany) this.#tell({ sql: ALLOW_WHOLE_TABLE_JOINS, parameters: ['off'] });
    await this.#write(table, columns, rows, updateOne, updateMany);
    if (isMany) this.#tell({ sql: ALLOW_WHOLE_TABLE_JOINS, parameters: ['on'] });
  }

  lock(names: readonly string[], mode: LockMode): void {
    this.#tell({ sql: LOCKS[mode], parameters: [names], name: nameFor(LOCKS[mode]) });
  }

  lockRows(table: string, ids: readonly string[]): void {
    if (ids.length === 1) {
      const sql = `SELECT FROM "${table}" WHERE id = $1 FOR NO KEY UPDATE`;
      this.#tell({ sql, parameters: ids, name: nameFor(sql) });
    } else if (ids.length > 1) {
      const locked = `SELECT FROM "${table}" WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE`;
      this.#tell({ sql: `SELECT count(*) FROM (${locked}) AS locked`, parameters: [ids] });
    }
  }

  async commit(): Promise<void> {
    for (const [table, batches] of this.#heldBackByTable)
      await this.insert(table, Object.keys(batches[0][0]), batches.flat());
    const [before, committing] = [this.#sent, send(this.client, plain('COMMIT'))];
    const outcome = await committing.catch((error: Error) => error);
    await before;
    if (outcome instanceof Error) throw outcome instanceof Problem ? unknownFate(outcome) : outcome;
    // After a failed statement, PostgreSQL answers COMMIT with ROLLBACK and no error.
    if (outcome.command !== 'COMMIT') throw this.#failure!;
  }

  /** Tells whether the connection can be used again. */
  rollBack(): Promise<boolean> {
    return send(this.client, plain('ROLLBACK')).then(
      () => true,
      () => false,
    );
  }

  async #write(
    table: string,
    columns: string[],
    rows: readonly Fields[],
    one: typeof insertOne,
    many: typeof insertMany,
  ): Promise<void> {
    await this.#mayWrite();
    if (rows.length === 1) return this.#tell(one(table, columns, rows[0]));
    if (!columns.every((column) => this.columnTypes.has(`${table}.${column}`))) {
      const found = (await this.#ask(plain(SELECT_COLUMN_TYPES))).rows as {
        column: string;
        type: string;
      }[];
      for (const { column, type } of found) this.columnTypes.set(column, type);
    }
    for (const chunk of chunksOf(rows, ROWS_PER_STATEMENT)) {
      // One chunk is built while the server works on the one before.
      const before = this.#sent;
      this.#tell(many(table, columns, chunk, this.columnTypes));
      if (rows.length >= MANY_ROWS) await before;
    }
  }

  /** Waits for BEGIN's answer: had that failed, a write would be committed on its own. */
  async #mayWrite(): Promise<void> {
    if (!this.#hasBegun) await this.#sent;
    if (this.#failure) throw this.#failure;
  }

  #tell(statement: Sql): void {
    this.#sent = send(this.client, statement).catch((error: Error) => (this.#failure ??= error));
  }

  /** Throws the transaction's first failure, which is the cause of any later one. */
  async #ask(statement: Sql): Promise<pg.QueryResult> {
    const result = await send(this.client, statement).catch(
      (error: Error) => void (this.#failure ??= error),
    );
    if (this.#failure) throw this.#failure;
    return result!;
  }
}
