// What the machine can do to a running server.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/database.js';
import { expectProblem, type Party } from '../support/party.js';
import { runCommand, ServerProcess, startServer } from '../support/process.js';
import {
  openRound,
  PAST_WINDOW,
  readingsFor,
  settle,
  solve,
  solvedRound,
} from '../support/rounds.js';
import { Storm } from '../support/storm.js';

const PAST = { round: PAST_WINDOW };
const PATIENTLY = { timeout: 120_000, interval: 100 };

async function expectUnavailable(sent: ReturnType<Party['send']>, cause: RegExp) {
  const answer = await sent;
  expect((await expectProblem(Promise.resolve(answer), 503, 'unavailable')).detail).toMatch(cause);
  expect(Number(answer.headers['retry-after'])).toBeGreaterThan(0);
}

// A limit on file size fails a write as a full disk does, and needs no rights to mount one.
test.skipIf(spawnSync('prlimit', ['--version']).error)(
  'a full disk gives 503 and no partial write, and the service recovers',
  async () => {
    const server = await startServer();
    const { round, workers, plans } = await solvedRound(server, {
      ...PAST,
      task: { intervalSeconds: 1 },
    });
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', [`--pid=${server.child!.pid}`, `--fsize=${bytes}:`]);
    const readings = readingsFor(plans[0]);
    const upload = () =>
      workers[0]
        .send('post', `/plans/${plans[0].id}/readings`, readings)
        .set('Idempotency-Key', 'night');

    // Room for a part of the upload.
    limitFiles(statSync(`${server.databaseUrl}-wal`).size + 50_000);
    await expectUnavailable(upload(), /full/);
    limitFiles(1);
    await expectUnavailable(
      server.operator.send('post', `/rounds/${round.id}/settle`, { force: true }),
      /full/,
    );
    expect(await workers[0].get(`/plans/${plans[0].id}`)).toMatchObject({
      deliveredSeconds: 0,
      status: 'active',
    });

    limitFiles('unlimited');
    expect((await upload()).body).toMatchObject({ accepted: readings.length, duplicates: 0 });
    await settle(server, round.id);
    expect(await workers[0].balanceCents()).toBe(3000);
    await server.expectCleanAudit();
  },
);

test.skipIf(spawnSync('prlimit', ['--version']).error)(
  'an import that fills the disk says how many it stored, and can be finished',
  async () => {
    const server = await startServer();
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', [`--pid=${server.child!.pid}`, `--fsize=${bytes}:`]);
    const file = `name,email\n${Array.from({ length: 5000 }, (_, index) => `N,n${index}@example.org`).join('\n')}`;
    const send = () => server.operator.send('post', '/workers/import').type('text/csv').send(file);
    limitFiles(statSync(`${server.databaseUrl}-wal`).size + 600_000);
    const { detail } = await expectProblem(send(), 503, 'unavailable');
    const storedCount = (await server.operator.list('/workers')).length;
    expect(storedCount).toBeGreaterThan(0);
    expect(detail).toContain(`${storedCount} workers were added`);
    expect(detail).not.toContain('Nothing was changed');
    limitFiles('unlimited');
    expect((await send()).body).toMatchObject({
      created: 5000 - storedCount,
      unchanged: storedCount,
    });
  },
);

test('a locked database gives 503 for writes, still answers reads, and recovers', async () => {
  const server = await startServer();
  const requester = await server.addRequester(0);
  const deposit = () =>
    server.operator.send('post', '/deposits', {
      requesterId: requester.id,
      amountCents: 5,
      reference: 'a',
    });
  const other = new Sqlite(server.databaseUrl);
  other.exec('BEGIN IMMEDIATE');
  await expectUnavailable(deposit(), /locked/);
  expect(await requester.balanceCents()).toBe(0);
  other.close();
  expect((await deposit()).status).toBe(201);
  expect(await requester.balanceCents()).toBe(5);
});

test('a solver thread that dies fails that solve alone', async () => {
  const trigger = join(scratchFolder(), 'die');
  const server = await startServer({
    NODE_OPTIONS: `--require ${JSON.stringify(fileURLToPath(new URL('dying-thread.cjs', import.meta.url)))}`,
    DIE_WHILE_EXISTS: trigger,
  });
  const { round, requester } = await openRound(server, { ...PAST, task: { valueCents: 9000 } });
  writeFileSync(trigger, '');
  expect(await solve(server, round.id)).toMatchObject({
    status: 'open',
    lastError: expect.stringContaining('solve again'),
  });
  expect(await requester.get('/me')).toMatchObject({ heldCents: 6000 });
  rmSync(trigger);
  expect(await solve(server, round.id)).toMatchObject({ status: 'sensing', lastError: null });
  await server.expectCleanAudit();
});

test('SIGTERM finishes the upload that is in flight, and then exits', async () => {
  const server = await startServer();
  const { workers, plans } = await solvedRound(server, PAST);
  const upload = request(`${server.url}/v1/plans/${plans[0].id}/readings`, {
    method: 'POST',
    headers: { authorization: `Bearer ${workers[0].apiKey}`, expect: '100-continue' },
  });
  await once(upload, 'continue');
  const exitCode = server.stop('SIGTERM');
  await vi.waitFor(() => expect(fetch(`${server.url}/healthz`)).rejects.toThrow(), PATIENTLY);
  upload.end(JSON.stringify(readingsFor(plans[0])));
  const [answer] = await once(upload, 'response');
  expect(answer.resume().statusCode).toBe(200);
  expect(await exitCode).toBe(0);

  await server.start();
  expect(await workers[0].get(`/plans/${plans[0].id}`)).toMatchObject({ deliveredSeconds: 10_800 });
});

test('backups taken under load open and audit clean', async () => {
  const server = await startServer();
  const storm = new Storm([server]);
  const lanes = await Promise.all([4, 8].map((size) => storm.prepareLane(size)));
  const running = Promise.all(lanes.map((run) => run()));
  await vi.waitFor(
    async () => expect(await server.operator.list('/payouts')).not.toEqual([]),
    PATIENTLY,
  );
  const files = ['a.db', 'b.db', 'c.db'].map((name) => join(scratchFolder(), name));
  for (const file of files)
    expect(await server.command('backup', file)).toMatchObject({ exitCode: 0 });
  storm.end();
  await running;

  const transferCounts = [];
  for (const file of files) {
    const { exitCode, stdout } = await runCommand(['audit'], { DATABASE_URL: file });
    expect(exitCode, stdout).toBe(0);
    transferCounts.push(Number(/Transfers checked: (\d+)/.exec(stdout)![1]));
  }
  expect(transferCounts[2]).toBeGreaterThan(transferCounts[0]);
  const restored = await new ServerProcess(files[2]).start();
  expect(await restored.operator.list('/payouts')).not.toEqual([]);
  expect(await server.command('backup', files[0])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('exists already'),
  });
});

test('a database from a newer version is refused, with what to do', async () => {
  const server = await startServer();
  await server.stop();
  new Sqlite(server.databaseUrl)
    .exec("INSERT INTO migrations VALUES (9999, '9999_future.sql')")
    .close();
  for (const command of ['serve', 'audit', 'key']) {
    expect(await server.command(command)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/newer fairsense.*Upgrade/),
    });
  }
});
