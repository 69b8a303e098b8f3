// Results over a million readings, and exports of five million, on each database.
import { appendFileSync } from 'node:fs';
import { Random } from '../src/core/random.js';
import { quantileOf } from '../src/statistics/quantiles.js';
import {
  type Campaign,
  openCampaign,
  READINGS_PER_PLAN,
  upload,
  walk,
} from './results/campaign.js';
import { hasDuckDb, type Timed } from './results/duckdb.js';
import { measureExport } from './results/measure.js';
import { printTaskResults, timeDuckDbOnTask } from './results/task-results.js';
import { onEachDatabase, type Place, withService } from './service/processes.js';
import { startTable } from './solver/rows.js';

const PLANS_IN_A_MILLION = 10;
const MAX_MEMORY_GROWTH = 1.2;
const MAX_UPLOAD_SLOWDOWN = 2;

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

async function printExports(place: Place, campaign: Campaign): Promise<void> {
  const readingCount = campaign.walkers.length * READINGS_PER_PLAN;
  const header = [
    'Five million',
    'seconds',
    'CPU s',
    'MB at 1M',
    'MB at 5M',
    'uploads',
    'p99 ms',
    'slowest ms',
    'with no export',
    'ratio',
    '      ',
  ];
  const printRow = startTable(header);
  for (const format of ['csv', 'geojson'] as const) {
    const { seconds, cpuSeconds, earlyMegabytes, finalMegabytes, uploadsMs, uploadsAloneMs } =
      await withService(place, (service) => measureExport(service, campaign, format, readingCount));
    const [p99Ms, slowestMs] = [quantileOf(uploadsMs, 0.99), quantileOf(uploadsMs, 1)];
    const aloneMs = quantileOf(uploadsAloneMs, 1);
    const slowdown = slowestMs / aloneMs;
    const isMet =
      finalMegabytes <= MAX_MEMORY_GROWTH * earlyMegabytes && slowdown <= MAX_UPLOAD_SLOWDOWN;
    const wholes = [
      earlyMegabytes,
      finalMegabytes,
      uploadsMs.length,
      p99Ms,
      slowestMs,
      aloneMs,
    ].map(Math.round);
    printRow([
      format,
      seconds.toFixed(1),
      cpuSeconds.toFixed(1),
      ...wholes,
      slowdown.toFixed(2),
      verdict(isMet),
    ]);
  }
  console.log();
}

/** Two at a time, so that one walk is made up while another is stored. `rawFile` gets them as CSV. */
function fill(place: Place, walkerCount: number, rawFile?: string): Promise<Campaign> {
  return withService(place, async ({ port }) => {
    const [campaign, random] = [await openCampaign(port), new Random(1)];
    const waiting = campaign.walkers.slice(0, walkerCount).entries();
    const uploadInTurn = async (): Promise<void> => {
      for (const [plan, walker] of waiting) {
        const readings = walk(random);
        await upload(port, walker, readings);
        if (!rawFile) continue;
        const lines = readings.map(
          ({ time, value, lat, lon }) => `${plan},${Date.parse(time)},${value},${lat},${lon}\n`,
        );
        appendFileSync(rawFile, lines.join(''));
      }
    };
    await Promise.all([uploadInTurn(), uploadInTurn()]);
    return campaign;
  });
}

// Each measurement has a new process, whose memory and threads owe nothing to the uploads.

export async function benchResults(): Promise<void> {
  const mayCompare = await hasDuckDb();
  let duck: Timed[] = [];
  await onEachDatabase(async (name, place) => {
    console.log(`${name}\n`);
    const rawFile = mayCompare && duck.length === 0 ? `${place.logFile}.csv` : undefined;
    const campaign = await fill(place, PLANS_IN_A_MILLION, rawFile);
    if (rawFile) duck = await timeDuckDbOnTask(rawFile);
    await printTaskResults(place, campaign, duck);
  });
}

export function benchExports(): Promise<void> {
  return onEachDatabase(async (name, place) => {
    console.log(`${name}\n`);
    await printExports(place, await fill(place, Infinity));
  });
}
