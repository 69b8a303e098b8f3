// What can be wrong with a machine or its settings at a first start.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readConfig } from '../../src/config.js';
import { scratchFolder } from '../support/database.js';
import { startWorld } from '../support/world.js';

const MAIL = { FAIRSENSE_MAIL_FROM: 'a@example.org', FAIRSENSE_PUBLIC_URL: 'https://example.org' };

test.each([
  ['FAIRSENSE_SMTP_URL', 'smtp://user:sec/ret@mail.example.org:587'],
  // This one is a valid URL, of the host `user` and the port 12.
  ['FAIRSENSE_SMTP_URL', 'smtp://user:12/ret=@mail.example.org'],
  ['FAIRSENSE_SMTP_URL', 'smtps://me@example.org:sec#ret@mail.example.org'],
  ['DATABASE_URL', 'postgres://user:sec?ret@db.example.org/fairsense?sslmode=require'],
])('%s=%s is refused with the cure, and without the password', (name, url) => {
  const read = () => readConfig({ ...MAIL, [name]: url });
  expect(read).toThrow(new RegExp(`${name}.*%2F`));
  expect(read).not.toThrow(/ret=?@/);
});

test.each([
  ['FAIRSENSE_SMTP_URL', 'smtp://me@example.org:sec%2Fret@mail.example.org:587/'],
  ['DATABASE_URL', 'postgres://db.example.org/fairsense?user=me@example.org'],
  ['DATABASE_URL', '/home/me@example.org/fairsense.db'],
])('%s=%s is taken as it is', (name, url) => {
  const { mail, databaseUrl } = readConfig({ ...MAIL, [name]: url });
  expect(mail?.smtpUrl ?? databaseUrl).toBe(url);
});

test("under the compose file, callers behind Docker's gateway each have their own limit", async () => {
  const compose = readFileSync('docker-compose.yml', 'utf8');
  const sharedSettings = compose.split('x-settings:')[1].split('\n\n')[0];
  const world = await startWorld({
    FAIRSENSE_SIGNUP: 'open',
    FAIRSENSE_RATE_LIMIT: '1000',
    FAIRSENSE_TRUSTED_PROXIES: /TRUSTED_PROXIES: (.+)/
      .exec(sharedSettings)![1]
      .replace(/\$\{\w+:-(.*)\}/, '$1'),
  });
  const signUpFrom = async (address: string) => {
    const answer = await world.app.server.inject({
      method: 'POST',
      url: '/v1/workers',
      payload: { name: 'New' },
      remoteAddress: '172.18.0.1',
      headers: { 'x-forwarded-for': address },
    });
    return answer.statusCode;
  };
  for (let count = 0; count < 30; count++) await signUpFrom('192.0.2.1');
  expect([await signUpFrom('192.0.2.1'), await signUpFrom('192.0.2.2')]).toEqual([429, 201]);
  // Those ranges are safe to trust only while no port is open to other hosts.
  expect(compose.match(/ports:(?! \['127\.0\.0\.1:)/)).toBeNull();
});

// Compiling takes a minute, so this package's install step copies the checkout's binding into place.
// `.ci/node-24` does the same with a real change of Node, and a real compiler.
test('a binding of SQLite that does not load is rebuilt, once', () => {
  const folder = scratchFolder();
  const write = (path: string, text = '') => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const binding = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
  for (const part of ['better-sqlite3/lib', 'bindings', 'file-uri-to-path'])
    cpSync(`node_modules/${part}`, join(folder, 'node_modules', part), { recursive: true });
  cpSync('scripts/ready.js', join(folder, 'ready.mjs'));
  cpSync(binding, join(folder, 'right.node'));
  write(binding, 'For another Node');
  const install = `node -e "fs.copyFileSync('../../right.node', '../../${binding}')"`;
  const sqlite = { name: 'better-sqlite3', version: '1.0.0', main: 'lib/index.js' };
  write(
    'node_modules/better-sqlite3/package.json',
    JSON.stringify({ ...sqlite, scripts: { install } }),
  );
  const { allowScripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  write('package.json', JSON.stringify({ allowScripts, dependencies: { [sqlite.name]: '1.0.0' } }));
  const packages = { 'node_modules/better-sqlite3': { version: '1.0.0' } };
  write('package-lock.json', JSON.stringify({ lockfileVersion: 3, packages }));
  for (const path of [
    'src/cli.ts',
    'locales/de.po',
    'node_modules/.package-lock.json',
    'dist/.built',
  ])
    write(path);

  const ready = () => execFileSync(process.execPath, ['ready.mjs'], { cwd: folder }).toString();
  expect(ready()).toContain(`Building SQLite for Node ${process.version}`);
  expect(ready()).toBe('');
});
