// Reading a published link beside bare Fastify, and refusing an oversized one with a small heap.
import { ApiError, type Client } from '../src/client/index.js';
import { Random } from '../src/core/random.js';
import { medianOf } from '../src/statistics/quantiles.js';
import {
  type Campaign,
  clientAt,
  openCampaign,
  readingAt,
  READINGS_PER_PLAN,
  upload,
} from './results/campaign.js';
import { measureLoad, sendOne } from './service/load.js';
import {
  inScratch,
  onEachDatabase,
  OPERATOR_KEY,
  type Place,
  withFloor,
  withService,
} from './service/processes.js';
import { awaitSummaries } from './service/summaries.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const CELL_COUNTS = sized([100, 2000], [100]);
const CELLS_PER_HOUR = 100;
const TURNS = sized(3, 1);
const TURN_MS = sized(1000, 100);
const LEAST_RATIO = 0.5;
const READER_COUNT = 50_000;
const SCATTERING_PLANS = 21;
const HEAP_MEGABYTES = 512;

const QUESTION = { sensor: 'noise', since: readingAt(0).time, by: 'cell' } as const;
const ABOUT = { title: 'Noise', licence: 'CC0 1.0' };

async function settleCampaign(port: number, { taskId }: Campaign): Promise<void> {
  const operator = clientAt(port, OPERATOR_KEY);
  const { roundId: id } = await operator.get('/v1/tasks/{id}', { id: taskId });
  const request = { id, body: { force: true } };
  while ((await operator.post('/v1/rounds/{id}/settle', request)).status === 'settling');
}

/** Three people pass through the same cells. Gives the address of a link for each of `CELL_COUNTS`. */
async function publishMaps(port: number): Promise<string[]> {
  const [campaign, random] = [await openCampaign(port, null), new Random(1)];
  const msPerCell = 3_600_000 / CELLS_PER_HOUR;
  for (const walker of campaign.walkers.slice(0, 3)) {
    const readings = Array.from({ length: Math.max(...CELL_COUNTS) }, (_, cell) => ({
      ...readingAt(cell * msPerCell),
      value: random.normal(60, 8),
      lat: 57.15 + ((cell % 45) - 22) * 0.0014,
      lon: -2.11 + (Math.floor(cell / 45) - 22) * 0.0026,
    }));
    await upload(port, walker, readings);
  }
  await settleCampaign(port, campaign);
  const paths: string[] = [];
  for (const cellCount of CELL_COUNTS) {
    const query = { ...QUESTION, resolution: 10, until: readingAt(cellCount * msPerCell).time };
    const body = { ...ABOUT, query };
    const { id } = await clientAt(port, campaign.requesterKey).post('/v1/publications', { body });
    paths.push(`/v1/open/${id}?format=geojson`);
  }
  return paths;
}

export async function benchOpenLinks(): Promise<void> {
  const printRow = startTable(
    ['A map as GeoJSON', 'kB', 'reads/s', 'floor', 'ratio', '      '],
    28,
  );
  await onEachDatabase(async (name, place) => {
    // The limit for each address stays on, and the readers come through a proxy from many.
    const settings = { FAIRSENSE_TRUSTED_PROXIES: '127.0.0.1' };
    const floorPlace = { ...place, databaseUrl: ':memory:', logFile: `${place.logFile}.floor` };
    await withService({ ...place, settings }, async ({ port }) => {
      const paths = await publishMaps(port);
      await awaitSummaries(place);
      await withFloor(floorPlace, async (floor) => {
        for (const path of paths) {
          const body = await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
          await sendOne(floor.port, { method: 'PUT', path, body: JSON.stringify(body) });
          let reader = 0;
          const rateAt = async (target: number): Promise<number> => {
            const next = () => {
              reader = (reader + 1) % READER_COUNT;
              return {
                method: 'GET',
                path,
                forwardedFor: `10.0.${reader >> 8}.${reader & 255}`,
              } as const;
            };
            return (await measureLoad(target, next, 'FeatureCollection', TURN_MS)).perSecond;
          };
          const [own, bare]: number[][] = [[], []];
          for (let turn = 0; turn < TURNS; turn++) {
            own.push(await rateAt(port));
            bare.push(await rateAt(floor.port));
          }
          const ratio = medianOf(own) / medianOf(bare);
          printRow([
            `${name}, ${(JSON.parse(body) as { features: unknown[] }).features.length} cells`,
            (body.length / 1000).toFixed(0),
            medianOf(own).toFixed(0),
            medianOf(bare).toFixed(0),
            ratio.toFixed(2),
            ratio >= LEAST_RATIO ? 'met' : 'MISSED',
          ]);
        }
      });
    });
  });
  console.log();
}

async function scatter(port: number): Promise<Client> {
  const [campaign, random] = [await openCampaign(port, null), new Random(1)];
  const office = clientAt(port, campaign.requesterKey);
  for (const walker of campaign.walkers.slice(0, SCATTERING_PLANS)) {
    const readings = Array.from({ length: READINGS_PER_PLAN }, (_, second) => ({
      ...readingAt(second * 1000),
      lat: Number(random.between(56.2, 58.1).toFixed(5)),
      lon: Number(random.between(-3.8, -0.4).toFixed(5)),
    }));
    await upload(port, walker, readings);
  }
  await settleCampaign(port, campaign);
  return office;
}

export async function benchOversized(): Promise<void> {
  const printRow = startTable(['Scattered readings', 'answer', 's     ', 'peak MB'], 40);
  const settings = { NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` };
  await inScratch(async (placeOf) => {
    const place: Place = { ...placeOf('scattered'), settings };
    await withService(place, async (service) => {
      const office = await scatter(service.port);
      async function time(name: string, ask: () => Promise<unknown>): Promise<void> {
        const startedMs = performance.now();
        const answer = await ask().then(
          () => 'given',
          (error: unknown) => {
            if (error instanceof ApiError) return error.problem.status;
            throw error;
          },
        );
        const seconds = (performance.now() - startedMs) / 1000;
        printRow([name, answer, seconds.toFixed(1), service.peakMegabytes().toFixed(0)]);
      }
      const publishAt = (resolution: number) => () =>
        office.post('/v1/publications', { body: { ...ABOUT, query: { ...QUESTION, resolution } } });
      await time('Publish resolution 10, before summaries', publishAt(10));
      await awaitSummaries(place);
      await time('Publish resolution 10', publishAt(10));
      const query = { ...QUESTION, resolution: 10, until: '2030-01-01T00:00:00Z' };
      await time('Ask for resolution 10', () => office.get('/v1/results', { query }));
      await time('Publish resolution 8', publishAt(8));
      await time('Publish resolution 7', publishAt(7));
    });
  });
  console.log();
}
