import type { Actor } from '../core/actor.js';
import { chunksOf } from '../core/collections.js';
import type { Dialect, Statement } from './query.js';
import type { NewRow, RowChange, TableName } from './tables/index.js';

export type LockMode = 'shared' | 'exclusive';

export interface Reader {
  all<Result>(statement: Statement<Result>): Promise<Result[]>;
  get<Result>(statement: Statement<Result>): Promise<Result | undefined>;
  /**
   * Waits for the transactions that have inserted into the table and not yet ended. After that, no
   * row can still appear whose `seq` is below one that was seen before the call.
   */
  awaitInserts(table: TableName): Promise<void>;
}

export interface Transaction extends Reader {
  /** Returns how many rows changed. */
  run(statement: Statement<unknown>): Promise<number>;
  /** Inserts any number of rows, in order. All must have the same fields. */
  insert<Table extends TableName>(table: Table, rows: readonly NewRow<Table>[]): Promise<void>;
  /**
   * `insert` for a table whose readers use `awaitInserts`. They wait for a transaction from its
   * first row there, so the rows may be held back until the commit: do not count on reading them.
   */
  insertLast<Table extends TableName>(table: Table, rows: readonly NewRow<Table>[]): Promise<void>;
  /** Updates any number of rows by `id`. All must have the same fields. */
  update<Table extends TableName>(table: Table, rows: readonly RowChange<Table>[]): Promise<void>;
  /**
   * Holds named locks until the transaction ends. Take it before reading what it guards, and in
   * this order: receipt, job, round, anything else by name, then rows.
   */
  lock(names: string | readonly string[], mode: LockMode): Promise<void>;
  /** Locks rows, in the order of their ids, until the transaction ends. */
  lockRows(table: TableName, ids: readonly string[]): Promise<void>;
  /** Runs several statements that take no parameters. For migrations. */
  script(sql: string): Promise<void>;
  /** Runs once the transaction is on disk, and never if it is rolled back. */
  afterCommit(action: () => void): void;
}

/** Its own `all` and `get` see what is committed, and never wait for a writer. */
export interface Database extends Reader {
  readonly dialect: Dialect;
  readonly url: string;
  /**
   * Runs `work` atomically, and resolves once that is on disk. `work` may be run again after a
   * clash, so it must have no effect outside `tx`, and it must not wait for another write.
   */
  write<T>(work: (tx: Transaction) => Promise<T>): Promise<T>;
  /** Reads that all see one moment. */
  snapshot<T>(work: (reader: Reader) => Promise<T>): Promise<T>;
  /** Gives `work` the database with no limit on how long a statement or a lock may take. */
  withoutTimeLimits<T>(work: (db: Database) => Promise<T>): Promise<T>;
  /**
   * Lets `work` write through another thread's connection. SQLite allows one writer at a time, so
   * there `work` waits in the queue of writes, and those behind it wait until it ends.
   */
  lendWriter<T>(work: () => Promise<T>): Promise<T>;
  /**
   * After a large commit SQLite copies its log into the main file, and only then returns. The commit
   * is on disk before that. This leaves the copying to `checkpoint`. PostgreSQL does its own.
   */
  postponeCheckpoints(): void;
  checkpoint(): void;
  close(): Promise<void>;
}

/** What a use case works with: the transaction, who acts, and when. */
export interface Scope {
  tx: Transaction;
  actor: Actor;
  nowMs: number;
}

export const ROWS_PER_STEP = 2000;

/**
 * Writes many rows a step at a time. What a step builds is garbage before the next begins, so the
 * heap stays small, and PostgreSQL works on one step while the next is built.
 */
export async function inSteps<Item>(
  items: readonly Item[],
  write: (step: Item[]) => Promise<unknown>,
): Promise<void> {
  for (const step of chunksOf(items, ROWS_PER_STEP)) await write(step);
}
