// A month of 300 residents on nine streets, with no call by staff. Only its seconds depend on the
// hardware. CAMPAIGN_TRIALS=wage,faim-half runs some of the trials, and CAMPAIGN_DATABASE=SQLite one database.
import assert from 'node:assert/strict';
import { runSql } from '../test/support/cluster.js';
import { PAYS, playCampaign, type Script, uncutRate } from '../test/support/campaign-month.js';
import { onStageAt } from './in-process.js';
import { onEachDatabase } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const TOWN = {
  seed: 1,
  residentCount: sized(300, 20),
  streetCount: sized(9, 1),
  dayCount: sized(31, 1),
};
const SHARES = { '': 1, '-half': 1 / 2, '-twentieth': 1 / 20 };
// What a wanted hour costs when money is no object, roughly. The short budgets are shares of that.
const FULL_CENTS_PER_HOUR = { wage: 1400, auction: 1500, faim: 1700 };

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function trials(): [string, Script, boolean][] {
  return Object.entries(SHARES).flatMap(([suffix, share]) =>
    (Object.keys(PAYS) as Script['pay'][]).map((pay): [string, Script, boolean] => {
      const budgetCentsPerHour = share === 1 ? 3000 : share * FULL_CENTS_PER_HOUR[pay];
      return [pay + suffix, { ...TOWN, pay, budgetCentsPerHour }, share === 1 && pay !== 'wage'];
    }),
  );
}

/** Each trial plays the same dates, and so needs a database of its own. */
async function emptyBeside(databaseUrl: string, name: string): Promise<string> {
  if (!databaseUrl.startsWith('postgres')) return `${databaseUrl}-${name}`;
  await runSql(databaseUrl, `create database "${name}"`);
  return new URL(`/${name}`, databaseUrl).href;
}

export function benchCampaigns(): Promise<void> {
  const asked = process.env.CAMPAIGN_TRIALS?.split(',') ?? sized(undefined, ['faim']);
  return onEachDatabase(async (database, place) => {
    if (database !== (process.env.CAMPAIGN_DATABASE ?? database)) return;
    const printRow = startTable([
      database,
      'planned',
      'covered',
      'bought',
      'an hour',
      'over uncut',
      'most spent',
      'charged',
      'least day',
      'least place',
      'parts unsensed',
      'seconds',
    ]);
    for (const [name, script, isCompared] of trials()) {
      if (asked && !asked.includes(name)) continue;
      const databaseUrl = await emptyBeside(place.databaseUrl, name);
      await onStageAt(databaseUrl, async (stage) => {
        const uncut = isCompared ? await uncutRate(stage, script) : undefined;
        const startMs = performance.now();
        const figures = await playCampaign(stage, script);
        assert.equal(figures.status, 'ended');
        printRow([
          name,
          ...[figures.plannedShare, figures.coveredShare, figures.boughtShare].map(percent),
          (figures.rateCentsPerHour / 100).toFixed(2),
          uncut ? (figures.rateCentsPerHour / uncut).toFixed(2) : '',
          ...[figures.mostSpentShare, figures.spentShare].map(percent),
          ...[figures.leastDayOverMean, figures.leastPlaceOverMean].map(percent),
          figures.unsensedPartCount,
          Math.round((performance.now() - startMs) / 1000),
        ]);
      });
    }
  });
}
