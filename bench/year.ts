// A council's campaign after a month and after a year, each in a database of its own.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { audit } from '../src/platform/reporting/audit/service.js';
import { findChromium } from '../test/console/find-chromium.js';
import { runSql } from '../test/support/cluster.js';
import { withStage } from './in-process.js';
import { onEachDatabase } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';
import { callsOfPages } from './year/calls.js';
import { councilOfAge } from './year/council.js';
import { type Campaign, timeCalls, timeDays, type Timing } from './year/timing.js';

// The timed days then make them 31 and 361 days old, with a batch of payouts as long ago in both.
const AGES_IN_DAYS = sized([26, 356], [2, 3]);
const TARGET = 1.5;

function printTimings(title: string, timings: Timing[]): void {
  const ratioOf = ({ timesMs: [monthMs, yearMs] }: Timing): number => yearMs / monthMs;
  const printRow = startTable(['month, ms', ' year, ms', 'ratio', '      ', title], 9);
  for (const timing of timings.toSorted((one, other) => ratioOf(other) - ratioOf(one))) {
    const [ratio, times] = [ratioOf(timing), timing.timesMs.map((ms) => ms.toFixed(1))];
    printRow([...times, ratio.toFixed(2), ratio <= TARGET ? 'met' : 'MISSED', timing.name]);
  }
  const metCount = timings.filter((timing) => ratioOf(timing) <= TARGET).length;
  console.log(`${metCount} of ${timings.length} take at most ${TARGET} times as long.\n`);
}

export async function timePages(name: string, campaigns: Campaign[]): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const calls = await Promise.all(
    campaigns.map(({ stage, council }) => callsOfPages(browser, stage, council)),
  ).finally(() => browser.close());
  printTimings(`${name}: the pages' calls`, await timeCalls(calls));
}

async function secondDatabaseBeside(url: string): Promise<string> {
  if (!url.startsWith('postgres:')) return `${url}.second`;
  await runSql(url, 'CREATE DATABASE second');
  return url.replace(/\w+$/, 'second');
}

export async function benchYear(): Promise<void> {
  if (!findChromium()) return console.log('Skipped, since Chromium is not installed.\n');
  await onEachDatabase(async (name, { databaseUrl }) => {
    const secondUrl = await secondDatabaseBeside(databaseUrl);
    await withStage(databaseUrl, (young) =>
      withStage(secondUrl, async (old) => {
        const campaigns = await Promise.all(
          [young, old].map(async (stage, index) => ({
            stage,
            council: await councilOfAge(stage, AGES_IN_DAYS[index]),
          })),
        );
        printTimings(`${name}: a day's jobs`, await timeDays(campaigns));
        await timePages(name, campaigns);
        const startMs = performance.now();
        const { differences, transferCount } = await audit(old.app.services.db);
        assert.deepEqual(differences, []);
        const seconds = Math.round((performance.now() - startMs) / 1000);
        console.log(
          `The audit accepts the year, of ${transferCount} transfers, in ${seconds} s.\n`,
        );
      }),
    );
  });
}
