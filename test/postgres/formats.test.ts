// Each released format's database, as that version's `fairsense copy` wrote it to PostgreSQL.
// The files come from `pg_dump --inserts --no-owner`, less its comments and psql's own commands.
import { readdirSync } from 'node:fs';
import { test } from 'vitest';
import { storedDatabaseUrl } from '../stored/open.js';
import { expectWhole, FOLDER } from '../stored/whole.js';
import { World } from '../support/world.js';

const formats = readdirSync(FOLDER).flatMap(
  (name) => /^(\d+)\.postgres\.sql$/.exec(name)?.[1] ?? [],
);

test.each(formats)('format %s migrates whole, and its round goes on', async (format) => {
  const url = await storedDatabaseUrl(format);
  await expectWhole(await new World(url).start(), format);
});
