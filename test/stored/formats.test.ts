// A database of each format, with the answers that its own version gave. These files never change.
// After adding a migration, run this with FAIRSENSE_RECORD_FORMAT=1 to add its format.
import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { furnish, FURNISHED_SETTINGS } from '../support/furnish.js';
import { operations } from '../support/openapi.js';
import { startSink } from '../support/sink.js';
import { startWorld, World } from '../support/world.js';
import { dumpOf, schemaOf } from './dump.js';
import { storedDatabaseUrl } from './open.js';
import { expectWhole, FOLDER } from './whole.js';

const latest = readdirSync('migrations').sort().at(-1)!.slice(0, 4);
const formats = readdirSync(FOLDER).flatMap((name) => /^(\d+)\.sql$/.exec(name)?.[1] ?? []);

// These are worked out anew for each request, by methods that may improve.
const COMPUTED = /\/(comparison|flags|quality|results|map|export|deployment|open\/\{id\})$/;

if (process.env.FAIRSENSE_RECORD_FORMAT) {
  test('the latest format is recorded', async () => {
    expect(formats).not.toContain(latest);
    const world = await startWorld(FURNISHED_SETTINGS);
    const { ids, requestFor, ownerFor } = await furnish(world, await startSink());
    const reads = [];
    for (const operation of operations) {
      if (
        operation.method !== 'get' ||
        !operation.path.startsWith('/v1') ||
        COMPUTED.test(operation.path)
      )
        continue;
      const [party, { path }] = [ownerFor(operation), requestFor(operation)];
      reads.push({ path, apiKey: party.apiKey, answer: await party.get(path) });
    }
    await world.stop();
    writeFileSync(`${FOLDER}/${latest}.sql`, dumpOf(world.databaseUrl));
    const lines = [ids, ...reads].map((entry) => `${JSON.stringify(entry)}\n`);
    writeFileSync(`${FOLDER}/${latest}.jsonl`, lines.join(''));
    formats.push(latest);
  });
}

test('the latest format has a dump', () => {
  expect(formats).toContain(latest);
});

test.each(formats)('format %s migrates whole, and its round goes on', async (format) => {
  const path = await storedDatabaseUrl(format);
  const world = await new World(path).start();
  // They would differ if a migration had been edited since.
  expect(schemaOf(path)).toEqual(schemaOf((await startWorld()).databaseUrl));
  await expectWhole(world, format);
});
