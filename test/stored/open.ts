import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { inject } from 'vitest';
import { runSql } from '../support/cluster.js';
import { scratchFolder } from '../support/database.js';
import { additionsTo, FOLDER } from './whole.js';

/** The URL of a database as that format's version left it, after `changes` in its own SQL. */
export async function storedDatabaseUrl(format: string, changes = '') {
  const script = `${additionsTo(format)};${changes}`;
  const serverUrl = inject('postgresUrl');
  if (!serverUrl) {
    const path = join(scratchFolder(), 'stored.db');
    const dump = readFileSync(`${FOLDER}/${format}.sql`, 'utf8');
    // Each of its statements is a commit, which would otherwise make a journal and wait for the disk.
    new Sqlite(path)
      .exec(`PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; ${dump}${script}`)
      .close();
    return path;
  }
  const name = `format_${randomBytes(8).toString('hex')}`;
  await runSql(serverUrl, `CREATE DATABASE ${name}`);
  const url = serverUrl.replace(/\w+$/, name);
  await runSql(url, readFileSync(`${FOLDER}/${format}.postgres.sql`, 'utf8'));
  await runSql(url, script);
  return url;
}
