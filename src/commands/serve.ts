import { Command } from 'commander';
import { readConfig } from '../config.js';
import { SYSTEM } from '../core/actor.js';

async function serve(): Promise<void> {
  const config = readConfig(process.env);
  // Loaded here, so that the other commands start without the server's packages.
  const { listen, stopSignal, withApp } = await import('./running.js');
  const { ensureAdmin } = await import('../platform/people/participants/admins.js');
  const { collectDefaultMetrics } = await import('prom-client');
  const stopped = stopSignal();
  await withApp(config, async (app) => {
    const { db, clock, log, metrics } = app.services;
    collectDefaultMetrics({ register: metrics.registry });
    const url = await listen(app, config);
    // Local times are only as right as the rules for time zones that this Node carries.
    log.info({ node: process.version, tzdata: process.versions.tz }, 'starting');
    await app.jobs.start();
    // Only once it listens: a key that is shown once must not be spent on a start that fails.
    const apiKey = await db.write((tx) =>
      ensureAdmin({ tx, actor: SYSTEM, nowMs: clock.nowMs() }, config),
    );
    if (apiKey) console.log(`The operator's key, shown only this once:\n\n  ${apiKey}\n`);
    console.log(`fairsense is listening on ${url} (the API's reference is at ${url}/docs)`);
    await stopped;
  });
}

export const serveCommand = new Command('serve')
  .description('migrate the database, and serve the API and the console')
  .action(serve);
