// Ways to set PostgreSQL up that the service cannot work with. Each refusal names a cure that works.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort, owner, runSql } from '../support/cluster.js';
import { newDatabaseUrl, scratchFolder } from '../support/database.js';
import { World } from '../support/world.js';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const isMissing = spawnSync('pgbouncer', ['--version'], { env }).error !== undefined;
const withPooler = test.skipIf(isMissing && !process.env.FAIRSENSE_REQUIRE_ALL);

/** The URL of an empty database behind PgBouncer. */
async function pooledUrl(mode: string) {
  const [url, folder, port] = [new URL(await newDatabaseUrl()), scratchFolder(), await freePort()];
  chmodSync(folder, 0o755);
  const settings = [
    '[databases]',
    `* = host=127.0.0.1 port=${url.port} user=${url.username}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    `pool_mode = ${mode}`,
  ];
  writeFileSync(join(folder, 'pooler.ini'), settings.join('\n'), { mode: 0o644 });
  const pooler = spawn('pgbouncer', ['pooler.ini'], {
    cwd: folder,
    env,
    stdio: 'ignore',
    ...owner(),
  });
  const closed = once(pooler, 'close');
  onTestFinished(async () => void (pooler.kill('SIGKILL'), await closed));
  url.port = String(port);
  await vi.waitFor(() => runSql(url.href, 'SELECT 1'), { timeout: 60_000 });
  return url.href;
}

async function expectServed(url: string) {
  const world = await new World(url).start();
  expect(await (await world.addRequester(500)).balanceCents()).toBe(500);
}

test('a user who does not own the database is told how to', async () => {
  const adminUrl = await newDatabaseUrl();
  const name = new URL(adminUrl).pathname.slice(1);
  await runSql(adminUrl, `CREATE ROLE ${name} LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC`);
  const url = Object.assign(new URL(adminUrl), { username: name }).href;
  await expect(new World(url).start()).rejects.toThrow('ALTER DATABASE name OWNER TO user');
  await runSql(adminUrl, `ALTER DATABASE ${name} OWNER TO ${name}`);
  await expectServed(url);
});

withPooler('a pooler in transaction mode is refused, and one in session mode works', async () => {
  await expect(new World(await pooledUrl('transaction')).start()).rejects.toThrow(
    'pool_mode = session',
  );
  await expectServed(await pooledUrl('session'));
});
