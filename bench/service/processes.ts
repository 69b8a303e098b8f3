// The servers under test, each in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Cluster, findPostgres, freePort } from '../../test/support/cluster.js';
import { IS_TINY } from '../size.js';

export const OPERATOR_KEY = 'an-operator-key-for-the-benchmark';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const FLOOR = fileURLToPath(new URL('floor.ts', import.meta.url));

export interface Running {
  port: number;
  /** The most that it has had resident, threads and all. NaN where there is no /proc. */
  peakMegabytes(): number;
}

export interface Place {
  databaseUrl: string;
  logFile: string;
  settings?: Record<string, string>;
}

export async function inScratch<Result>(
  work: (placeOf: (name: string) => Place) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-bench-'));
  try {
    return await work((name) => ({
      databaseUrl: join(folder, `${name}.db`),
      logFile: join(folder, `${name}.log`),
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives `work` an empty SQLite database, and then an empty PostgreSQL one. */
export function onEachDatabase(work: (name: string, place: Place) => Promise<void>): Promise<void> {
  return inScratch(async (placeOf) => {
    await work('SQLite', placeOf('sqlite'));
    // The part `postgres` shows that the benchmarks can use it.
    if (IS_TINY) return;
    if (!findPostgres()) return console.log('PostgreSQL is skipped, since it is not installed.\n');
    const cluster = await new Cluster().start();
    try {
      await work('PostgreSQL', { ...placeOf('postgres'), databaseUrl: cluster.url });
    } finally {
      await cluster.remove();
    }
  });
}

async function withProcess<Result>(
  args: string[],
  { databaseUrl, logFile, settings }: Place,
  work: (running: Running) => Promise<Result>,
): Promise<Result> {
  const port = await freePort();
  const log = openSync(logFile, 'w');
  const env = {
    ...process.env,
    HOST: '127.0.0.1',
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    FAIRSENSE_OPERATOR_KEY: OPERATOR_KEY,
    // Every request is counted, as by default, and none is refused.
    FAIRSENSE_RATE_LIMIT: '10000000',
    // For the batch of SEPA transfers.
    FAIRSENSE_CURRENCY: 'EUR',
    LOG_LEVEL: 'info',
    ...settings,
  };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', log, 'inherit'] });
  const closed = once(child, 'close');
  closeSync(log);
  const status = `/proc/${child.pid}/status`;
  const peakMegabytes = (): number =>
    existsSync(status)
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))![1]) / 1024
      : NaN;
  try {
    while (!(await fetch(`http://127.0.0.1:${port}/healthz`).catch(() => undefined))) {
      if (child.exitCode !== null) throw new Error('The server did not start.');
      await sleep(100);
    }
    return await work({ port, peakMegabytes });
  } finally {
    child.kill();
    await closed;
  }
}

export function withService<Result>(
  place: Place,
  work: (running: Running) => Promise<Result>,
): Promise<Result> {
  return withProcess([CLI, 'serve'], place, work);
}

export function withFloor<Result>(
  place: Place,
  work: (running: Running) => Promise<Result>,
): Promise<Result> {
  return withProcess(['--import', 'tsx', FLOOR], place, work);
}
