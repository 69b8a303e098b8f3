// What `serve` and `demo` share: an app that listens, and ends cleanly on a signal.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type App, createApp } from '../app.js';
import type { Config } from '../config.js';
import { Problem } from '../core/errors.js';
import { type Clock, systemClock } from '../core/time.js';
import { withDatabase } from '../db/open.js';
import { workOutResults } from '../platform/findings/results/service.js';
import { createLog } from './log.js';

const LISTEN_CURES: Record<string, string | undefined> = {
  EADDRINUSE: 'Another program uses that port. Stop it, or set PORT to another.',
  EACCES: 'This user may not use that port. Set PORT to one above 1023.',
  EADDRNOTAVAIL: 'This machine has no such address. Check HOST.',
  ENOTFOUND: 'That name is unknown. Check HOST.',
};

/** Returns the address, as a browser on this machine would write it. */
export async function listen(
  { server, services }: App,
  { host, port }: Pick<Config, 'host' | 'port'>,
): Promise<string> {
  // So that the first person to open a page of results does not wait for a thread to start.
  await Promise.all([services.threads.warm('reporting', workOutResults), server.ready()]);
  try {
    await server.listen({ host, port });
  } catch (error) {
    const cure = LISTEN_CURES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cure ? new Problem('unavailable', `Cannot listen on ${host}:${port}. ${cure}`) : error;
  }
  const name = ['0.0.0.0', '::'].includes(host)
    ? 'localhost'
    : host.includes(':')
      ? `[${host}]`
      : host;
  return `http://${name}:${(server.server.address() as AddressInfo).port}`;
}

/** Resolves at the first SIGTERM or SIGINT. A second one ends the process at once. */
export async function stopSignal(): Promise<void> {
  const others = new AbortController();
  await Promise.race(['SIGTERM', 'SIGINT'].map((name) => once(process, name, others)));
  others.abort();
}

/** Runs `work` with an app, and then finishes whatever that app has in flight. */
export function withApp(
  config: Config,
  work: (app: App) => Promise<void>,
  clock: Clock = systemClock,
): Promise<void> {
  return withDatabase(config.databaseUrl, async (db) => {
    const app = await createApp({ db, clock, config, log: await createLog(config) });
    try {
      await work(app);
    } finally {
      await app.close();
    }
  });
}
