// A council's campaign after a month and after a year, each in a database of its own.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { copyToPostgres } from '../src/db/copy.js';
import { withDatabase } from '../src/db/open.js';
import { audit } from '../src/platform/reporting/audit/service.js';
import { findChromium } from '../test/console/find-chromium.js';
import { Cluster, findPostgres, runSql } from '../test/support/cluster.js';
import { type BenchStage, withStage } from './in-process.js';
import { inScratch } from './service/processes.js';
import { IS_TINY, sized } from './size.js';
import { startTable } from './solver/rows.js';
import { callsOfPages } from './year/calls.js';
import { type Council, councilWithHistory } from './year/council.js';
import {
  type Campaign,
  timeCalls,
  timeDays,
  type Timing,
  withHoursBetweenSteps,
} from './year/timing.js';

// Ten more days follow. The last batch of payouts is then as long ago in both.
const HISTORY_DAYS = { month: sized(23, 2), year: sized(353, 3) };
const TARGET = 1.5;

export function printTimings(title: string, timings: Timing[]): void {
  const ratioOf = ({ timesMs: [monthMs, yearMs] }: Timing): number => yearMs / monthMs;
  const printRow = startTable(['month, ms', ' year, ms', 'ratio', '      ', title], 9);
  for (const timing of timings.toSorted((one, other) => ratioOf(other) - ratioOf(one))) {
    const [ratio, times] = [ratioOf(timing), timing.timesMs.map((ms) => ms.toFixed(1))];
    printRow([...times, ratio.toFixed(2), ratio <= TARGET ? 'met' : 'MISSED', timing.name]);
  }
  const metCount = timings.filter((timing) => ratioOf(timing) <= TARGET).length;
  console.log(`${metCount} of ${timings.length} take at most ${TARGET} times as long.\n`);
}

/** A campaign that is stored, with the time at which its clock stopped. */
export interface Stored {
  databaseUrl: string;
  council: Council;
  nowMs: number;
}

export function withCampaigns(
  [young, old]: Stored[],
  work: (campaigns: Campaign[]) => Promise<void>,
): Promise<void> {
  const resumed = (stage: BenchStage, { council, nowMs }: Stored): Campaign => {
    stage.skip(nowMs - stage.nowMs());
    return { stage, council: { ...council } };
  };
  return withStage(young.databaseUrl, (one) =>
    withStage(old.databaseUrl, (other) => work([resumed(one, young), resumed(other, old)])),
  );
}

export async function timePages(name: string, campaigns: Campaign[]): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const calls = await Promise.all(
    campaigns.map(({ stage, council }) => callsOfPages(browser, stage, council)),
  ).finally(() => browser.close());
  printTimings(`${name}: the pages' calls`, await timeCalls(calls));
}

export async function copiedTo(cluster: Cluster, name: string, stored: Stored): Promise<Stored> {
  await runSql(cluster.url, `CREATE DATABASE ${name}`);
  const databaseUrl = cluster.url.replace(/\w+$/, name);
  await copyToPostgres(stored.databaseUrl, databaseUrl, () => undefined);
  await runSql(databaseUrl, 'VACUUM');
  return { ...stored, databaseUrl };
}

function timeBoth(name: string, stored: Stored[]): Promise<void> {
  return withCampaigns(stored, async (campaigns) => {
    const asOnRealDays = campaigns.map(withHoursBetweenSteps);
    printTimings(`${name}: a day's jobs, as on a real day`, await timeDays(asOnRealDays));
    printTimings(`${name}: a day's jobs, with no pause between`, await timeDays(campaigns));
    await timePages(name, campaigns);
  });
}

async function play(databaseUrl: string, dayCount: number): Promise<Stored> {
  let stored: Stored | undefined;
  await withStage(databaseUrl, async (stage) => {
    const council = await councilWithHistory(stage, dayCount);
    stored = { databaseUrl, council, nowMs: stage.nowMs() };
  });
  return stored!;
}

export async function benchYear(): Promise<void> {
  if (!findChromium()) return console.log('Skipped, since Chromium is not installed.\n');
  await inScratch(async (placeOf) => {
    const [month, year] = await Promise.all([
      play(placeOf('month').databaseUrl, HISTORY_DAYS.month),
      play(placeOf('year').databaseUrl, HISTORY_DAYS.year),
    ]);
    if (findPostgres() && !IS_TINY) {
      const cluster = await new Cluster().start();
      try {
        const copies = [copiedTo(cluster, 'month', month), copiedTo(cluster, 'year', year)];
        await timeBoth('PostgreSQL', await Promise.all(copies));
      } finally {
        await cluster.remove();
      }
    }
    await timeBoth('SQLite', [month, year]);
    const { differences, transferCount } = await withDatabase(year.databaseUrl, audit);
    assert.deepEqual(differences, []);
    console.log(`The audit accepts the year, with its ${transferCount} transfers.\n`);
  });
}
