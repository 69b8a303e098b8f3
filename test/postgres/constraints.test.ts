import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { migrate } from '../../src/db/migrate.js';
import { withDatabase } from '../../src/db/open.js';
import { runSql } from '../support/cluster.js';
import { newDatabaseUrl, scratchFolder } from '../support/database.js';

function sqliteConstraints(path: string) {
  const db = new Sqlite(path, { readonly: true });
  const lines = (sql: string) => db.prepare<[], string>(sql).pluck().all();
  const tables =
    "(SELECT name, sql FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%') AS t";
  const found = [
    ...lines(`SELECT t.name || ': ' || group_concat(k."from") || ' refers to ' || k."table"
      FROM ${tables}, pragma_foreign_key_list(t.name) AS k GROUP BY t.name, k.id`),
    ...lines(`SELECT t.name || ': unique ' || group_concat(c.name, ',' ORDER BY c.pk)
      FROM ${tables}, pragma_table_info(t.name) AS c WHERE c.pk GROUP BY t.name`),
    ...lines(`SELECT t.name || ': unique ' || group_concat(c.name, ',' ORDER BY c.seqno)
      FROM ${tables}, pragma_index_list(t.name) AS i, pragma_index_info(i.name) AS c
      WHERE i."unique" AND i.origin <> 'pk' GROUP BY i.name`),
    ...lines(`SELECT t.name || ': needs ' || c.name
      FROM ${tables}, pragma_table_info(t.name) AS c WHERE c."notnull" OR c.pk`),
    ...db
      .prepare<[], { name: string; sql: string }>(`SELECT * FROM ${tables}`)
      .all()
      .flatMap(({ name, sql }) => [...sql.matchAll(/\bCHECK\b/g)].map(() => `${name}: a check`)),
  ];
  db.close();
  return found.sort();
}

async function postgresConstraints(url: string) {
  const columns = (numbers: string) => `(SELECT string_agg(attname, ',' ORDER BY place)
    FROM unnest(${numbers}) WITH ORDINALITY AS listed (number, place)
    JOIN pg_attribute ON attrelid = t.oid AND attnum = number)`;
  const rows = await runSql(
    url,
    `WITH t AS (SELECT oid, relname FROM pg_class
                WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace)
     SELECT t.relname || ': ' || ${columns('conkey')} || ' refers to ' || parent.relname AS line
       FROM t JOIN pg_constraint ON conrelid = t.oid JOIN t AS parent ON parent.oid = confrelid
     UNION ALL SELECT relname || ': unique ' || ${columns('indkey::smallint[]')}
       FROM t JOIN pg_index ON indrelid = t.oid WHERE indisunique
     UNION ALL SELECT relname || ': needs ' || attname
       FROM t JOIN pg_attribute ON attrelid = t.oid WHERE attnum > 0 AND attnotnull
     UNION ALL SELECT relname || ': a check'
       FROM t JOIN pg_constraint ON conrelid = t.oid WHERE contype = 'c'`,
  );
  return rows.map(({ line }) => line).sort();
}

test('both databases have the same keys, required columns and checks', async () => {
  const [path, url] = [join(scratchFolder(), 'empty.db'), await newDatabaseUrl()];
  for (const place of [path, url]) await withDatabase(place, migrate);
  const constraints = await postgresConstraints(url);
  expect(constraints).toContain('plans: taskId refers to tasks');
  // A trigger stands in for this one key.
  const byTrigger = 'readings: planSeq refers to plans';
  expect([...constraints, byTrigger].sort()).toEqual(sqliteConstraints(path));
  await expect(
    runSql(url, 'INSERT INTO readings ("planSeq", "timeMs", value) VALUES (1, 0, 50)'),
  ).rejects.toMatchObject({ code: '23503' });
});
