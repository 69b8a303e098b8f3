import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/database.js';
import { expectProblem } from '../support/party.js';
import { runCommand, startServer } from '../support/process.js';

test('the first start prints an operator key, and no later one does', async () => {
  const server = await startServer({ FAIRSENSE_OPERATOR_KEY: undefined });
  await server.stop();
  await server.start();
  const keys = server.output.match(/fsk_\w+/g)!;
  expect(keys).toHaveLength(1);
  expect(await server.party(keys[0]).get('/me')).toMatchObject({
    role: 'operator',
    currency: 'USD',
  });
});

test('`key` makes, lists and revokes keys beside a running server', async () => {
  const server = await startServer();
  const apiKey = (await server.command('key', '--name', 'Night shift')).stdout.trim();
  expect(await server.party(apiKey).get('/me')).toMatchObject({
    role: 'operator',
    name: 'Night shift',
  });
  const { stdout } = await server.command('key', 'list');
  expect(stdout).not.toContain(apiKey);
  expect(await server.command('key', 'revoke', /key_\w+/.exec(stdout)![0])).toMatchObject({
    exitCode: 0,
  });
  await expectProblem(server.party(apiKey).send('get', '/me'), 401, 'unauthorized');
});

test('the currency is fixed at the first start', async () => {
  const server = await startServer({ FAIRSENSE_CURRENCY: 'eur' });
  await server.stop();
  const refused = await runCommand(['serve'], {
    DATABASE_URL: server.databaseUrl,
    FAIRSENSE_CURRENCY: 'GBP',
    PORT: '0',
  });
  expect(refused).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('EUR') });
  server.settings.FAIRSENSE_CURRENCY = undefined;
  await server.start();
  expect(await server.operator.get('/me')).toMatchObject({ currency: 'EUR' });
});

test('the start logs the version of the rules for time zones', async () => {
  const server = await startServer({ LOG_LEVEL: 'info' });
  await expect.poll(() => server.output).toContain(`"tzdata":"${process.versions.tz}"`);
});

test('a port in use is named, with the cure', async () => {
  const { port } = new URL((await startServer()).url);
  const second = await runCommand(['serve'], {
    DATABASE_URL: join(scratchFolder(), 'a.db'),
    PORT: port,
  });
  expect(second).toMatchObject({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringContaining('set PORT to another'),
  });
});

test.each([
  ['PORT', 'eighty'],
  ['FAIRSENSE_OPERATOR_KEY', 'too-short-a-secret'],
  ['FAIRSENSE_SIGNUP', 'yes'],
  ['FAIRSENSE_TRUSTED_PROXIES', '0.0.0.0/0'],
  ['DATABASE_URL', 'mysql://fairsense:secret@127.0.0.1/fairsense'],
])('a bad %s is named, and its value is not printed', async (name, value) => {
  const { exitCode, stderr } = await runCommand(['serve'], {
    DATABASE_URL: join(scratchFolder(), 'a.db'),
    [name]: value,
  });
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: expect.stringContaining(name) });
  expect(stderr).not.toContain(value);
});

test('a mistyped path is not audited as an empty deployment', async () => {
  const path = join(scratchFolder(), 'typo.db');
  expect(await runCommand(['audit'], { DATABASE_URL: path })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('no database'),
  });
  expect(existsSync(path)).toBe(false);
});
