// Turns a driver's bare connection into the reader or transaction that stores use.
import type { Connection } from './connection.js';
import type { LockMode, Reader, Transaction } from './database.js';
import { inDialect } from './ddl.js';
import { awaitInserters } from './postgres/inserts.js';
import { type Statement, toSql } from './query.js';
import type { NewRow, RowChange, TableName } from './tables/index.js';

export class ReadSession implements Reader {
  constructor(protected readonly connection: Pick<Connection, 'dialect' | 'all'>) {}

  async all<Result>(statement: Statement<Result>): Promise<Result[]> {
    return (await this.connection.all(toSql(statement, this.connection.dialect))) as Result[];
  }

  async get<Result>(statement: Statement<Result>): Promise<Result | undefined> {
    return (await this.connection.all(toSql(statement, this.connection.dialect)))[0] as
      Result | undefined;
  }

  async awaitInserts(table: TableName): Promise<void> {
    // SQLite's one writer commits rows in the order of their numbers.
    if (this.connection.dialect === 'postgres') await awaitInserters(this.connection, table);
  }
}

export class WriteSession extends ReadSession implements Transaction {
  readonly #afterCommit: (() => void)[] = [];

  constructor(protected override readonly connection: Connection) {
    super(connection);
  }

  async run(statement: Statement<unknown>): Promise<number> {
    return this.connection.run(toSql(statement, this.connection.dialect));
  }

  async insert<Table extends TableName>(
    table: Table,
    rows: readonly NewRow<Table>[],
  ): Promise<void> {
    if (rows.length > 0) await this.connection.insert(table, Object.keys(rows[0]), rows);
  }

  async insertLast<Table extends TableName>(
    table: Table,
    rows: readonly NewRow<Table>[],
  ): Promise<void> {
    if (!this.connection.insertLast) return this.insert(table, rows);
    if (rows.length > 0) this.connection.insertLast(table, rows);
  }

  async update<Table extends TableName>(
    table: Table,
    rows: readonly RowChange<Table>[],
  ): Promise<void> {
    if (rows.length === 0) return;
    const columns = Object.keys(rows[0]).filter((column) => column !== 'id' && column !== 'seq');
    await this.connection.update(table, columns, rows);
  }

  async lock(names: string | readonly string[], mode: LockMode): Promise<void> {
    await this.connection.lock([names].flat().sort(), mode);
  }

  async lockRows(table: TableName, ids: readonly string[]): Promise<void> {
    await this.connection.lockRows(table, ids);
  }

  async script(sql: string): Promise<void> {
    await this.connection.script(inDialect(sql, this.connection.dialect));
  }

  afterCommit(action: () => void): void {
    this.#afterCommit.push(action);
  }

  committed(): void {
    for (const action of this.#afterCommit) action();
  }
}
