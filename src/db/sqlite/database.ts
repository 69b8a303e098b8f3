import { chmodSync, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Problem } from '../../core/errors.js';
import type { Database, Reader, Transaction } from '../database.js';
import { ReadSession } from '../session.js';
import { SqliteConnection } from './connection.js';
import { SqliteReader } from './reader.js';
import { SqliteWriter } from './writer.js';

function prepareFile(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    keepPrivate(path);
  } catch (cause) {
    throw Object.assign(
      new Problem(
        'unavailable',
        "The database's folder or file cannot be made. Check DATABASE_URL.",
      ),
      { cause },
    );
  }
}

/**
 * The file holds addresses and bank accounts, and SQLite would make it readable for all. It gives
 * its -wal and -shm the file's mode. A mode that shuts others out is the operator's, and stays.
 */
function keepPrivate(path: string): void {
  // Closing a file drops this process's locks on it, so one that exists must not be opened here.
  if (!existsSync(path)) writeFileSync(path, '', { flag: 'a', mode: 0o600 });
  for (const file of [path, `${path}-wal`, `${path}-shm`]) {
    const found = statSync(file, { throwIfNoEntry: false });
    if (found?.isFile() && found.uid === process.getuid?.() && found.mode & 0o007)
      chmodSync(file, 0o600);
  }
}

export class SqliteDatabase extends ReadSession implements Database {
  readonly dialect = 'sqlite';
  readonly #reader: SqliteReader;
  readonly #writer: SqliteWriter;
  readonly #writing: SqliteConnection;

  constructor(readonly url: string) {
    prepareFile(url);
    const [reading, writing] = [
      new SqliteConnection(url, 'read'),
      new SqliteConnection(url, 'write'),
    ];
    const reader = new SqliteReader(reading, writing);
    super(reader);
    this.#reader = reader;
    this.#writer = new SqliteWriter(writing);
    this.#writing = writing;
  }

  write<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.#writer.write(work);
  }

  withoutTimeLimits<T>(work: (db: Database) => Promise<T>): Promise<T> {
    return work(this);
  }

  lendWriter<T>(work: () => Promise<T>): Promise<T> {
    return this.#writer.lend(work);
  }

  postponeCheckpoints(): void {
    this.#writing.script('PRAGMA wal_autocheckpoint = 0');
  }

  checkpoint(): void {
    this.#writing.script('PRAGMA wal_checkpoint(PASSIVE)');
  }

  async snapshot<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    const connection = new SqliteConnection(this.url, 'read');
    try {
      connection.execute('BEGIN');
      return await work(new ReadSession(connection));
    } finally {
      connection.close();
    }
  }

  async close(): Promise<void> {
    this.#reader.close();
    await this.#writer.close();
  }
}
