// Results across 30 rounds from summaries, beside DuckDB on the raw rows in memory.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { medianOf } from '../src/platform/sensing/readings/quantiles.js';
import { Cluster, findPostgres, runSql } from '../test/support/cluster.js';
import { DAY_MS, FIRST_MS, playStreets, ROUND_COUNT } from './campaign-results/streets.js';
import { clientAt } from './results/campaign.js';
import { OPERATOR_KEY, type Place, withService } from './service/processes.js';
import { awaitSummaries } from './service/summaries.js';
import { startTable } from './solver/rows.js';
import { IS_TINY, sized } from './size.js';

const READING_COUNT = sized(10_000_000, 1000);
const [WARMING_CALLS, TIMED_CALLS] = sized([3, 9], [0, 1]);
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

interface Timed {
  ms: number;
  /** The sum of the items' means, which both sides must agree on. */
  check: number;
}

async function timeCalls(meansOf: () => Promise<number[]>): Promise<Timed> {
  const timesMs: number[] = [];
  let means: number[] = [];
  for (let call = 0; call < WARMING_CALLS + TIMED_CALLS; call++) {
    const startedMs = performance.now();
    means = await meansOf();
    timesMs.push(performance.now() - startedMs);
  }
  return {
    ms: medianOf(timesMs.slice(WARMING_CALLS)),
    check: means.reduce((sum, mean) => sum + mean, 0),
  };
}

async function timeService(place: Place, readingCount: number, rawFile?: string): Promise<Timed[]> {
  return withService(place, async ({ port }) => {
    await playStreets(port, readingCount, rawFile);
    await awaitSummaries(place);
    const [since, until] = [0, ROUND_COUNT].map((day) =>
      new Date(FIRST_MS + day * DAY_MS).toISOString(),
    );
    const operator = clientAt(port, OPERATOR_KEY);
    const [{ id: requesterId }] = await operator.all('/v1/requesters');
    const fit = await operator.post('/v1/calibrations', { body: { sensor: 'noise', requesterId } });
    if (fit.correctedCount === 0 && !IS_TINY) throw new Error('No phone was corrected.');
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

// It is no dependency of the project, so its types are not at hand.
const DUCKDB: string = '@duckdb/node-api';

/** DuckDB is handed each reading's cell and the zone's offsets, and leaves out Lden, the contributors and any correction. */
async function timeDuckDb(rawFile: string): Promise<Timed[]> {
  const { DuckDBInstance } = await import(DUCKDB);
  const instance = await DuckDBInstance.create(':memory:');
  const duck = await instance.connect();
  await duck.run(
    `create table readings as from read_csv('${rawFile}', names = ['street', 'plan', 'worker', 'timeMs', 'value', 'cell'])`,
  );
  const timed: Timed[] = [];
  for (const { place, period } of QUESTIONS) {
    const sql = `
      with slots as (
        select ${place} as place, timeMs // 3600000 as hour, avg(pow(10, value / 10)) as energy,
          count(*) as n, min(value) as low, max(value) as high
        from readings group by place, hour, plan, timeMs // 60000),
      hours as (select place, hour, avg(energy) as energy, sum(n) as n, min(low) as low, max(high) as high from slots group by all)
      select 10 * log10(avg(energy)), sum(n), min(low), max(high), count(*), place, ${period} from hours group by all`;
    timed.push(
      await timeCalls(async () =>
        (await duck.runAndReadAll(sql)).getRows().map(([mean]: unknown[]) => Number(mean)),
      ),
    );
  }
  duck.closeSync();
  instance.closeSync();
  return timed;
}

export async function benchCampaignResults(): Promise<void> {
  const hasDuckDb = Boolean(await import(DUCKDB).catch(() => undefined));
  if (!hasDuckDb) console.log(`To compare with DuckDB too: npm install --no-save ${DUCKDB}\n`);
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-bench-'));
  const [logFile, rawFile] = ['log', 'raw.csv'].map((name) => join(folder, name));
  let cluster: Cluster | undefined;
  try {
    const urls = new Map([
      ['SQLite', ['tenth', 'whole'].map((name) => join(folder, `${name}.db`))],
    ]);
    if (findPostgres() && !IS_TINY) {
      cluster = await new Cluster().start();
      await runSql(cluster.url, 'create database tenth');
      urls.set('PostgreSQL', [cluster.url.replace(/postgres$/, 'tenth'), cluster.url]);
    }
    const printRow = startTable(
      [
        'Ten million readings',
        'ms',
        'DuckDB ms',
        'ratio',
        'target',
        '      ',
        'ms at a tenth',
        'growth',
        '      ',
      ],
      28,
    );
    let duck: Timed[] | undefined;
    for (const [name, [tenthUrl, wholeUrl]] of urls) {
      const tenth = await timeService({ databaseUrl: tenthUrl, logFile }, READING_COUNT / 10);
      const whole = await timeService(
        { databaseUrl: wholeUrl, logFile },
        READING_COUNT,
        hasDuckDb && !duck ? rawFile : undefined,
      );
      if (hasDuckDb) duck ??= await timeDuckDb(rawFile);
      for (const [index, { name: question, query, target }] of QUESTIONS.entries()) {
        const { ms, check } = whole[index];
        const other = duck?.[index];
        if (other && query.values === 'raw' && Math.abs(check / other.check - 1) > 1e-9)
          throw new Error(`DuckDB disagrees ${question}.`);
        const growth = ms / tenth[index].ms;
        const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');
        printRow([
          `${name}, ${question}`,
          ms.toFixed(0),
          ...(other
            ? [
                other.ms.toFixed(0),
                (ms / other.ms).toFixed(2),
                target,
                verdict(ms / other.ms <= target),
              ]
            : ['-', '-', '-', '']),
          tenth[index].ms.toFixed(0),
          growth.toFixed(2),
          verdict(growth <= MAX_GROWTH),
        ]);
      }
    }
    console.log();
  } finally {
    await cluster?.remove();
    rmSync(folder, { recursive: true, force: true });
  }
}
