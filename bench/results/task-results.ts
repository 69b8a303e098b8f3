// One task's results from a million readings, beside DuckDB working out the same from the raw rows.
import { setTimeout as sleep } from 'node:timers/promises';
import { EARTH_RADIUS_METERS, RADIANS_PER_DEGREE } from '../../src/core/geo.js';
import { type Place, withService } from '../service/processes.js';
import { awaitSummaries } from '../service/summaries.js';
import { sized } from '../size.js';
import { startTable } from '../solver/rows.js';
import { type Campaign, clientAt, readingAt } from './campaign.js';
import { requireAgreement, type Timed, timeCalls, timeDuckDb } from './duckdb.js';
import { timed } from './measure.js';

const MOST_RATIO = 3;
// Longer than a thread waits for work.
const PAUSE_MS = sized(35_000, 0);
const [USUAL_CELL_METERS, OTHER_CELL_METERS] = [250, 100];

/** Everything in the answer but the share of the area that is covered. DuckDB corrects nothing. */
function queriesFor(cellMeters: number): string[] {
  const energy = `exp(value * ${Math.LN10 / 10})`;
  const group = `10 * log10(avg(${energy})) as mean, count(*), min(value), max(value), count(distinct plan)`;
  const stepOf = (seconds: number): string =>
    `(timeMs - ${Date.parse(readingAt(0).time)}) // ${seconds * 1000}`;
  const degrees = `${cellMeters / (EARTH_RADIUS_METERS * RADIANS_PER_DEGREE)}::double`;
  const row = `floor(lat / ${degrees})`;
  const column = `floor((lon + 2) / (${degrees} / cos(radians((${row} + 0.5) * ${degrees}))))`;
  return [
    `select mean + ranks[1] + ranks[2], * from (select ${group}, quantile_cont(value, [0.5, 0.95]) as ranks from readings)`,
    `select 10 * log10(avg(energy)), count(distinct slot)
      from (select ${stepOf(60)} as slot, avg(${energy}) as energy from readings group by plan, slot)`,
    `select ${group}, ${stepOf(900)} from readings group by all`,
    `select ${group}, ${row}, ${column} from readings group by all`,
  ];
}

export function timeDuckDbOnTask(rawFile: string): Promise<Timed[]> {
  const questions = [USUAL_CELL_METERS, OTHER_CELL_METERS].map(queriesFor);
  return timeDuckDb(rawFile, ['plan', 'timeMs', 'value', 'lat', 'lon'], questions);
}

async function correctEveryPhone(port: number, { requesterKey }: Campaign): Promise<void> {
  const requester = clientAt(port, requesterKey);
  for (const { id } of await requester.all('/v1/instruments', { query: { sensor: 'noise' } }))
    await requester.put('/v1/instruments/{id}/correction', { id, body: { gain: 1, offset: -2 } });
}

/** `duck` is what `timeDuckDbOnTask` gave. Each first call has a process of its own. */
export async function printTaskResults(
  place: Place,
  campaign: Campaign,
  [usual, other]: Timed[],
): Promise<void> {
  const printRow = startTable(['A million readings', 'ms   ', 'DuckDB ms', 'ratio', '      '], 44);
  const print = (name: string, ms: number, duck?: Timed): void => {
    const ratio = ms / (duck?.ms ?? NaN);
    const verdict = ratio <= MOST_RATIO ? 'met' : 'MISSED';
    const compared = duck ? [duck.ms.toFixed(0), ratio.toFixed(2), verdict] : ['-', '-', ''];
    printRow([name, ms.toFixed(0), ...compared]);
  };
  const ask = async (port: number, query: { values?: 'raw'; cellMeters?: number } = {}) => {
    const { mean, median, p95, timeWeightedMean, series, cells } = await clientAt(
      port,
      campaign.requesterKey,
    ).get('/v1/tasks/{id}/results', { id: campaign.taskId, query });
    const groups = [...series, ...cells.features.map(({ properties }) => properties)];
    return [mean!, median!, p95!, timeWeightedMean!, ...groups.map((group) => group.mean)];
  };
  const msOf = async (port: number, work: () => Promise<unknown>): Promise<number> =>
    1000 * (await timed(port, work)).seconds;

  await withService(place, async ({ port }) => {
    print('new process, no summaries yet', await msOf(port, () => ask(port)), usual);
    await awaitSummaries(place);
    await correctEveryPhone(port, campaign);
    await awaitSummaries(place);
  });
  await withService(place, async ({ port }) => {
    print('new process', await msOf(port, () => ask(port)), usual);
    await sleep(PAUSE_MS);
    print(`after a pause of ${PAUSE_MS / 1000} s`, await msOf(port, () => ask(port)), usual);
    print('later calls, corrected (the default)', (await timeCalls(() => ask(port))).ms, usual);
    for (const [name, cellMeters, duck] of [
      ['later calls, raw', undefined, usual],
      [`later calls, raw, in cells of ${OTHER_CELL_METERS} m`, OTHER_CELL_METERS, other],
    ] as const) {
      const own = await timeCalls(() => ask(port, { values: 'raw', cellMeters }));
      if (duck) requireAgreement(name, own, duck);
      print(name, own.ms, duck);
    }
    const check = async (): Promise<void> => {
      const requester = clientAt(port, campaign.requesterKey);
      const id = campaign.walkers[0].planId;
      if (!(await requester.get('/v1/plans/{id}/quality', { id })).complete)
        throw new Error('The check left out some readings.');
    };
    print("one plan's quality", await msOf(port, check));
  });
  console.log();
}
