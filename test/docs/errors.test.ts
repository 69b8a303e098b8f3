import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue } from '../../src/core/errors.js';

test('the table of error codes is the catalogue', () => {
  const rows = [...readFileSync('docs/api.md', 'utf8').matchAll(/^\| (\d{3}) +\| `(\w+)`/gm)];
  expect(rows.map(([, status, code]) => `${status} ${code}`).sort()).toEqual(
    Object.entries(catalogue)
      .map(([code, { status }]) => `${status} ${code}`)
      .sort(),
  );
});
