import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problem } from '../../src/core/errors.js';
import { readList } from '../../src/platform/people/imports/rows.js';
import { damagedText } from './damaged.js';

const LISTS = [
  'Name,Surname,Email,Ref\nAda,Example,a@example.org,1\n,,b@example.org,2\n',
  'Ward 7\r\nVorname;Name;E-Mail;E-Mail\r\nJan;"Jansen";;a@example.org\r\n',
  'Ada\ta@example.org\nBen\tb@example.org\n',
];

test('a damaged list gives only sound rows and Problems', async () => {
  const outcomes = new Set<string>();
  const columns = fc.constantFrom({}, { email: 'Column 2', name: '' }, { name: 'Name' });
  const property = fc.asyncProperty(damagedText(LISTS), columns, async (text, given) => {
    const list = await Promise.resolve(
      readList.work({ bytes: Buffer.from(text), columns: given }),
    ).catch((error) => {
      if (!(error instanceof Problem)) throw error;
      outcomes.add(error.code);
    });
    if (!list) return;
    expect(new Set(list.columns.map(({ heading }) => heading)).size).toBe(list.columns.length);
    for (const row of list.batches.flatMap((batch) => JSON.parse(batch))) {
      outcomes.add(row.detail ? 'problem' : 'person');
      if (!row.detail) expect(row.email ?? row.externalId).toMatch(/^[^\0]+$/);
    }
  });
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 1500 });
  expect([...outcomes]).toEqual(expect.arrayContaining(['person', 'problem', 'unreadable_file']));
});
