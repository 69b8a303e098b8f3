import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { App } from '../../app.js';
import { readConfig } from '../../config.js';
import { MS_PER_DAY } from '../../core/time.js';
import { printAudit } from '../audit.js';
import { listen, stopSignal, withApp } from '../running.js';
import { reportOf } from './report.js';
import { type City, foundCity, openRound, playRound, type RoundScript } from './story.js';
import { DAY_COUNT, playWeek } from './week.js';

const PAST_ROUNDS: RoundScript[] = [
  { name: 'Fixed fees under faim', mechanism: 'faim', fixedFee: true, hoursFromNow: -48 },
  { name: 'Open fees under faim-plus', mechanism: 'faim-plus', fixedFee: false, hoursFromNow: -24 },
];
const OPEN_ROUND: RoundScript = {
  name: 'Open now: try it yourself',
  mechanism: 'faim-plus',
  fixedFee: false,
  hoursFromNow: 0,
};

/** Runs behind the real time, so that the demo can play a week that has just ended. */
class PastClock {
  lagMs = (DAY_COUNT + 3) * MS_PER_DAY;

  nowMs(): number {
    return Date.now() - this.lagMs;
  }
}

async function printLinks(
  url: string,
  operatorKey: string,
  city: City,
  { campaignId, mapId }: { campaignId: string; mapId: string },
): Promise<void> {
  const [payment] = await city.operator.all('/v1/transfers', {
    query: { kind: 'payment', order: 'desc' },
  });
  const worker = city.workers.find(({ id }) => id === payment.to.id)!;
  console.log(`
The API's reference is at ${url}/docs. Ctrl+C ends the demo and deletes its data.
Open the console as:
  a worker      ${url}/#key=${worker.apiKey}
  a requester   ${url}/#key=${city.requesters[0].apiKey}
  the operator  ${url}/#key=${operatorKey}
The campaign's morning page: ${url}/campaigns/${campaignId}#key=${operatorKey}
The week's noise map, which needs no key: ${url}/open/${mapId}`);
}

async function play(
  app: App,
  clock: PastClock,
  exit: boolean,
  stopped: Promise<void>,
): Promise<void> {
  const { config, db } = app.services;
  const anyPort = { ...config, port: 0 };
  // Unless a port was asked for, the demo may run beside a real deployment.
  const url = await (process.env.PORT
    ? listen(app, config)
    : listen(app, exit ? anyPort : config).catch(() => listen(app, anyPort)));
  await app.jobs.start();
  const city = await foundCity(url, config.operatorKey!);
  console.log(
    `A simulated city: ${city.requesters.length} requesters and ${city.workers.length} workers, through the API at ${url}\n`,
  );
  const week = await playWeek(city, Date.now(), (toMs) => {
    clock.lagMs = Date.now() - toMs;
    return app.jobs.runDue();
  });
  clock.lagMs = 0;
  const { items } = await city.operator.get('/v1/open/{id}', { id: week.mapId });
  console.log(`A campaign's first week gave a noise map of ${items.length} cells.\n`);
  for (const script of PAST_ROUNDS) {
    const roundId = await openRound(city, script);
    await playRound(city, roundId);
    console.log(await reportOf(city, roundId));
  }
  await openRound(city, OPEN_ROUND);
  if (!(await printAudit(db))) process.exitCode = 1;
  if (exit) return;
  await printLinks(url, config.operatorKey!, city, week);
  await stopped;
}

export async function runDemo({ exit = false }): Promise<void> {
  const stopped = stopSignal();
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-demo-'));
  try {
    const config = readConfig({
      LOG_LEVEL: 'warn',
      ...process.env,
      DATABASE_URL: join(folder, 'demo.db'),
      FAIRSENSE_OPERATOR_KEY: `fsk_${randomBytes(24).toString('hex')}`,
      FAIRSENSE_RATE_LIMIT: '0',
    });
    const clock = new PastClock();
    await withApp(config, (app) => play(app, clock, exit, stopped), clock);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
