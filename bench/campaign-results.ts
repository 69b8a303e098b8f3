// Results across 30 rounds from summaries, beside DuckDB on the raw rows in memory.
import { copyToPostgres } from '../src/db/copy.js';
import { Cluster, findPostgres, runSql } from '../test/support/cluster.js';
import { DAY_MS, FIRST_MS, playStreets, ROUND_COUNT } from './campaign-results/streets.js';
import { clientAt } from './results/campaign.js';
import {
  hasDuckDb,
  requireAgreement,
  type Timed,
  timeCalls,
  timeDuckDb,
} from './results/duckdb.js';
import { inScratch, OPERATOR_KEY, type Place, withService } from './service/processes.js';
import { awaitSummaries } from './service/summaries.js';
import { startTable } from './solver/rows.js';
import { IS_TINY, sized } from './size.js';

const READING_COUNT = sized(10_000_000, 1000);
const SUMMER_TIME_MS = Date.parse('2020-03-29T01:00:00Z');
const LOCAL_DAY = `(hour + (hour >= ${SUMMER_TIME_MS / 3_600_000})::int) // 24`;
const MAX_GROWTH = 2;

const QUESTIONS = [
  {
    name: 'raw daily',
    query: { by: 'series', period: 'day', values: 'raw' },
    place: 'street',
    period: LOCAL_DAY,
    target: 0.2,
  },
  {
    name: 'corrected daily',
    query: { by: 'series', period: 'day', values: 'corrected' },
    place: 'street',
    period: LOCAL_DAY,
    target: 1,
  },
  {
    name: 'raw by cell',
    query: { by: 'cell', period: 'all', values: 'raw' },
    place: 'cell',
    period: '0',
    target: 1,
  },
] as const;

function load(place: Place, readingCount: number, rawFile?: string): Promise<void> {
  return withService(place, async ({ port }) => {
    await playStreets(port, readingCount, rawFile);
    const operator = clientAt(port, OPERATOR_KEY);
    const [{ id: requesterId }] = await operator.all('/v1/requesters');
    await awaitSummaries(place);
    const fit = await operator.post('/v1/calibrations', { body: { sensor: 'noise', requesterId } });
    if (fit.correctedCount === 0 && !IS_TINY) throw new Error('No phone was corrected.');
  });
}

function timeService(place: Place): Promise<Timed[]> {
  return withService(place, async ({ port }) => {
    await awaitSummaries(place);
    const [since, until] = [0, ROUND_COUNT].map((day) =>
      new Date(FIRST_MS + day * DAY_MS).toISOString(),
    );
    const operator = clientAt(port, OPERATOR_KEY);
    const timed: Timed[] = [];
    for (const question of QUESTIONS) {
      const asked = { sensor: 'noise', since, until, limit: 1000, ...question.query };
      timed.push(
        await timeCalls(async () =>
          (await operator.get('/v1/results', { query: asked })).items.map(({ mean }) => mean),
        ),
      );
    }
    return timed;
  });
}

/** DuckDB is handed each reading's cell and the zone's offsets, and leaves out Lden, the contributors and any correction. */
function timeDuckDbOnStreets(rawFile: string): Promise<Timed[]> {
  const questions = QUESTIONS.map(({ place, period }) => [
    `with slots as (
      select ${place} as place, timeMs // 3600000 as hour, avg(pow(10, value / 10)) as energy,
        count(*) as n, min(value) as low, max(value) as high
      from readings group by place, hour, plan, timeMs // 60000),
    hours as (select place, hour, avg(energy) as energy, sum(n) as n, min(low) as low, max(high) as high from slots group by all)
    select 10 * log10(avg(energy)), sum(n), min(low), max(high), count(*), place, ${period} from hours group by all`,
  ]);
  return timeDuckDb(rawFile, ['street', 'plan', 'worker', 'timeMs', 'value', 'cell'], questions);
}

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

export function benchCampaignResults(): Promise<void> {
  return inScratch(async (placeOf) => {
    const places = [placeOf('tenth'), placeOf('whole')];
    const rawFile = (await hasDuckDb()) ? `${places[1].logFile}.csv` : undefined;
    await Promise.all([
      load(places[0], READING_COUNT / 10),
      load(places[1], READING_COUNT, rawFile),
    ]);
    const duck = rawFile ? await timeDuckDbOnStreets(rawFile) : [];
    const blank = ' '.repeat(6);
    const header = ['ms', 'DuckDB ms', 'ratio', 'target', blank, 'ms at a tenth', 'growth', blank];
    const printRow = startTable(['Ten million readings', ...header], 28);
    async function print(database: string, [tenthPlace, wholePlace]: Place[]): Promise<void> {
      const [tenth, whole] = [await timeService(tenthPlace), await timeService(wholePlace)];
      for (const [index, { name, query, target }] of QUESTIONS.entries()) {
        const [{ ms }, other] = [whole[index], duck.at(index)];
        if (other && query.values === 'raw') requireAgreement(name, whole[index], other);
        const [ratio, growth] = [ms / (other?.ms ?? NaN), ms / tenth[index].ms];
        printRow([
          ...[`${database}, ${name}`, ms.toFixed(0)],
          ...(other
            ? [other.ms.toFixed(0), ratio.toFixed(2), target, verdict(ratio <= target)]
            : ['-', '-', '-', '']),
          ...[tenth[index].ms.toFixed(0), growth.toFixed(2), verdict(growth <= MAX_GROWTH)],
        ]);
      }
    }
    await print('SQLite', places);
    if (findPostgres() && !IS_TINY) {
      // A copy holds the same rows, and is much quicker than playing the month again.
      const cluster = await new Cluster().start();
      try {
        await runSql(cluster.url, 'create database tenth');
        const urls = [cluster.url.replace(/postgres$/, 'tenth'), cluster.url];
        for (const [index, url] of urls.entries()) {
          await copyToPostgres(places[index].databaseUrl, url, () => undefined);
          // Or else the server would do this while it is being timed.
          await runSql(url, 'vacuum');
        }
        await runSql(cluster.url, 'checkpoint');
        await print(
          'PostgreSQL',
          urls.map((databaseUrl, index) => ({ ...places[index], databaseUrl })),
        );
      } finally {
        await cluster.remove();
      }
    }
    console.log();
  });
}
