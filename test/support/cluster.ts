// A PostgreSQL server of the tests' own, on loopback, in a folder that is deleted afterwards.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import pg from 'pg';

const DEBIAN_FOLDER = '/usr/lib/postgresql';

/** The folder of PostgreSQL's programs, if this machine has them. */
export function findPostgres() {
  const versions = existsSync(DEBIAN_FOLDER)
    ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a))
    : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN_FOLDER, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.find((folder) =>
    ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))),
  );
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function runSql(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** PostgreSQL and its pooler refuse to run as root. */
export function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  return { uid, gid };
}

export class Cluster {
  readonly folder = mkdtempSync(join(tmpdir(), 'fairsense-postgres-'));
  readonly #options = { cwd: this.folder, ...owner() };
  #server: ChildProcess | undefined;
  #port = 0;

  constructor(readonly settings: string[] = []) {}

  get url() {
    return `postgres://fairsense@127.0.0.1:${this.#port}/postgres`;
  }

  async start() {
    const program = (name: string) => join(findPostgres()!, name);
    if (this.#port === 0) {
      this.#port = await freePort();
      if (this.#options.uid) chownSync(this.folder, this.#options.uid, this.#options.gid!);
      execFileSync(
        program('initdb'),
        ['-D', '.', '-U', 'fairsense', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
        this.#options,
      );
    }
    const settings = [
      'listen_addresses=127.0.0.1',
      `port=${this.#port}`,
      'unix_socket_directories=',
      ...this.settings,
    ];
    const server = (this.#server = spawn(
      program('postgres'),
      ['-D', '.', ...settings.flatMap((setting) => ['-c', setting])],
      this.#options,
    ));
    await new Promise((resolve, reject) => {
      let log = '';
      server.stderr.on(
        'data',
        (chunk) =>
          (log = log.slice(-4000) + chunk).includes('ready to accept connections') &&
          resolve(undefined),
      );
      server.on('close', () => reject(new Error(`PostgreSQL ended: ${log}`)));
    });
    return this;
  }

  /** Ends it as a crash would: the next start must recover from the log. */
  async crash() {
    if (this.#server?.exitCode !== null || this.#server.signalCode !== null) return;
    this.#server.kill('SIGQUIT');
    await once(this.#server, 'close');
  }

  async remove() {
    await this.crash();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
