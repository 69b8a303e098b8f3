// Results over a million readings, and exports of five million, on each database.
import { Random } from '../src/core/random.js';
import { quantileOf } from '../src/platform/sensing/readings/quantiles.js';
import {
  type Campaign,
  clientAt,
  openCampaign,
  READINGS_PER_PLAN,
  upload,
  walk,
} from './results/campaign.js';
import { measureExport, timed } from './results/measure.js';
import { onEachDatabase, type Place, withService } from './service/processes.js';
import { startTable } from './solver/rows.js';

const SUMMARISED_PLANS = 10;
const CALLS = 3;
const MAX_RESULTS_SECONDS = 2;
const MAX_MEMORY_GROWTH = 1.2;
const MAX_UPLOAD_SLOWDOWN = 2;

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

async function printResults(port: number, campaign: Campaign): Promise<void> {
  const requester = clientAt(port, campaign.requesterKey);
  const printRow = startTable(['A million readings', 'seconds', 'CPU s', 'target', '      '], 28);
  for (let call = 1; call <= CALLS; call++) {
    const { seconds, cpuSeconds } = await timed(port, async () => {
      const { count } = await requester.get('/v1/tasks/{id}/results', { id: campaign.taskId });
      if (count !== SUMMARISED_PLANS * READINGS_PER_PLAN) throw new Error(`It counted ${count}.`);
    });
    const figures = [seconds.toFixed(2), cpuSeconds.toFixed(2), MAX_RESULTS_SECONDS];
    printRow([`results, call ${call}`, ...figures, verdict(seconds < MAX_RESULTS_SECONDS)]);
  }
  const { seconds, cpuSeconds } = await timed(port, async () => {
    const id = campaign.walkers[SUMMARISED_PLANS - 1].planId;
    const { complete } = await requester.get('/v1/plans/{id}/quality', { id });
    if (!complete) throw new Error('The check left out some readings.');
  });
  printRow(["one plan's quality", seconds.toFixed(2), cpuSeconds.toFixed(2), '', '']);
  console.log();
}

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

/** Each measurement has a new process, whose memory and threads owe nothing to the uploads. */
async function measure(name: string, place: Place): Promise<void> {
  console.log(`${name}\n`);
  const random = new Random(1);
  const campaign = await withService(place, ({ port }) => openCampaign(port));
  const fill = (walkers: Campaign['walkers']): Promise<void> =>
    withService(place, async ({ port }) => {
      for (const walker of walkers) await upload(port, walker, walk(random));
    });
  await fill(campaign.walkers.slice(0, SUMMARISED_PLANS));
  await withService(place, ({ port }) => printResults(port, campaign));
  await fill(campaign.walkers.slice(SUMMARISED_PLANS));
  await printExports(place, campaign);
}

export function benchResults(): Promise<void> {
  return onEachDatabase(measure);
}
