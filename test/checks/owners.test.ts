import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

function check(path, source) {
  const root = mkdtempSync(join(tmpdir(), 'fairsense-owners-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const file = join(root, 'src/platform', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
  return spawnSync(process.execPath, ['scripts/check-owners.js', root], { encoding: 'utf8' });
}

test.each([
  ['sensing/disputes/store.ts', "tx.update('plans', [change])", 'stores of platform/market/plans'],
  ['market/plans/service.ts', "scope.tx.insert(\n  'plans',\n  rows)", 'uses plans'],
  ['market/plans/service.ts', "writer.update('plans', rows)", 'uses plans'],
  ['market/tasks/store.ts', "query.deleteFrom('offers')", 'uses offers'],
  ['market/tasks/store.ts', 'sql`UPDATE "accounts" SET x = 1`', 'uses accounts'],
  ['findings/results/store.ts', "query.selectFrom('readings')", 'uses readings'],
  ['findings/results/store.ts', 'sql`select 1 from readings`', 'uses readings'],
  ['market/plans/store.ts', "tx.insert('novelties', rows)", 'novelties, which has no owner'],
  ['market/plans/store.ts', 'tx.update(table, rows)', 'a table by a variable'],
])('a breach planted in %s fails the check: %s', (path, source, message) => {
  const { status, stderr } = check(path, source);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("a store may write its own table, and read another's", () => {
  const source = "tx.update('plans', rows); query.selectFrom('offers'); hash.update('text')";
  expect(check('market/plans/store.ts', source)).toMatchObject({ status: 0, stderr: '' });
});
