import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase, withDatabase } from '../../src/db/open.js';
import { backUp } from '../../src/db/sqlite/backup.js';

test('a SQLite file, its companions and its backup are for their owner alone', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-modes-'));
  const path = join(folder, 'a.db');
  const db = openDatabase(path);
  onTestFinished(() => db.close().then(() => rmSync(folder, { recursive: true })));
  await db.write((tx) => tx.script('CREATE TABLE payees (iban TEXT)'));
  backUp(path, join(folder, 'backup.db'));
  const modes = () =>
    Object.fromEntries(
      readdirSync(folder).map((name) => [
        name,
        (statSync(join(folder, name)).mode & 0o777).toString(8),
      ]),
    );
  const closed = { 'a.db': '600', 'a.db-shm': '600', 'a.db-wal': '600', 'backup.db': '600' };
  expect(modes()).toEqual(closed);

  const openWithMode = (mode: number) => {
    for (const ending of ['', '-shm', '-wal']) chmodSync(path + ending, mode);
    return withDatabase(path, () => Promise.resolve());
  };
  await openWithMode(0o644);
  expect(modes()).toEqual(closed);
  // An operator may let a group read it, as for backups.
  await openWithMode(0o640);
  expect(modes()['a.db']).toBe('640');
});
