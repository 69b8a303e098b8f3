import { randomBytes } from 'node:crypto';
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { runSql } from './cluster.js';

/** Takes the action that removes something, and runs it when that is no longer needed. */
export type Lifetime = (remove: () => void | Promise<void>) => void;

const postgresUrl = inject('postgresUrl');

export const dialect = postgresUrl ? 'postgres' : 'sqlite';

/** A folder that lasts as long as the test. */
export function scratchFolder(until: Lifetime = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-test-'));
  until(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function createOnPostgres(template: string, until: Lifetime) {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await runSql(
    postgresUrl!,
    `CREATE DATABASE ${name} TEMPLATE ${template} ${inject('copyClause')}`,
  );
  until(async () => void (await runSql(postgresUrl!, `DROP DATABASE ${name} WITH (FORCE)`)));
  return `${dirname(postgresUrl!)}/${name}`;
}

/** The URL of an empty database that lasts as long as the test. */
export async function newDatabaseUrl() {
  return postgresUrl
    ? createOnPostgres('template0', onTestFinished)
    : join(scratchFolder(), 'test.db');
}

/** The URL of a copy, by default of a database that is migrated and no more. Nothing may have the original open. */
export async function copiedDatabaseUrl(
  originalUrl = inject('migratedUrl'),
  until: Lifetime = onTestFinished,
) {
  if (postgresUrl) return createOnPostgres(basename(originalUrl), until);
  const path = join(scratchFolder(until), 'test.db');
  // Commits stay in the log until the last connection has closed.
  for (const suffix of ['', '-wal'])
    if (existsSync(originalUrl + suffix)) copyFileSync(originalUrl + suffix, path + suffix);
  return path;
}
