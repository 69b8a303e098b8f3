// The morning page of 3,000 members, after a year and after a month. Each has its own database, and
// they are asked in turns. The latest days are really run. The earlier ones are copies of a settled
// day, with its tasks, offers and plans, and without readings, events or transfers.
import assert from 'node:assert/strict';
import { DateTime } from 'luxon';
import { chunksOf } from '../src/core/collections.js';
import type { Database } from '../src/db/database.js';
import { query } from '../src/db/query.js';
import { medianOf } from '../src/platform/sensing/readings/quantiles.js';
import { runSql } from '../test/support/cluster.js';
import type { Stage } from '../test/support/fortnight.js';
import { readingsFor } from '../test/support/rounds.js';
import { callsTo } from '../test/support/stage-calls.js';
import { withStage } from './in-process.js';
import { onEachDatabase } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const MEMBER_COUNT = sized(3000, 12);
const PLACE_COUNT = sized(9, 1);
const AGES_IN_DAYS = { month: sized(30, 4), year: sized(364, 6) };
const DAYS_RUN = 3;
const TURNS = sized(200, 3);
const TARGET = 1.5;
const HOUR_MS = 3_600_000;
const FIRST_RUN = DateTime.fromISO('2031-05-01', { zone: 'Europe/Brussels' });

const clockTime = (hour: number): string => `${String(hour % 24).padStart(2, '0')}:00`;

async function runLatestDays(stage: Stage, ageInDays: number): Promise<string> {
  const { get, post, put, draftCampaign } = callsTo(stage);
  await stage.advance(FIRST_RUN.toMillis() - 6 * HOUR_MS - stage.nowMs());
  const path = await draftCampaign({
    sensor: 'noise',
    intervalSeconds: 600,
    places: Array.from({ length: PLACE_COUNT }, (_, index) => ({ name: `Street ${index}` })),
    startsOn: FIRST_RUN.minus({ days: ageInDays - DAYS_RUN }).toISODate(),
    endsOn: FIRST_RUN.plus({ days: DAYS_RUN + 1 }).toISODate(),
    budgetCents: 200_000_000,
    pay: { wageCentsPerHour: 1400 },
  });
  const keys = new Map<string, string>();
  for (const some of chunksOf([...Array(MEMBER_COUNT).keys()], 50)) {
    const joining = some.map(async (index) => {
      const { id, apiKey } = await post('/workers', { name: `Resident ${index}` });
      const availability = [{ from: clockTime(2 * index), to: clockTime(2 * index + 6) }];
      await put(`${path}/members/${id}`, { availability }, apiKey);
      keys.set(id, apiKey);
    });
    await Promise.all(joining);
  }
  await post(`${path}/start`);
  await stage.advance(0);
  await stage.advance(6 * HOUR_MS);
  for (let day = 0; day < DAYS_RUN; day++) {
    for (const hours of [18, 6]) await stage.advance(hours * HOUR_MS);
    const date = FIRST_RUN.plus({ days: day }).toISODate();
    const { roundId } = (await get(`${path}/status`)).days.find(
      (one: { date: string }) => one.date === date,
    );
    for (const plan of (await get(`/plans?roundId=${roundId}&limit=1000`)).items) {
      const readings = readingsFor(plan, undefined, () => ({ value: 50 + 9 * Math.random() }));
      await post(`/plans/${plan.id}/readings`, readings, keys.get(plan.workerId));
    }
  }
  await stage.advance(7 * HOUR_MS);
  return path;
}

/** Copies the first day that was run to each of the dates before it. */
async function addHistory(db: Database, dayCount: number): Promise<void> {
  const [day] = await db.all(query.selectFrom('campaignDays').selectAll().orderBy('date').limit(1));
  assert.equal(day.status, 'settled');
  const sources = {
    rounds: `id = '${day.roundId}'`,
    tasks: `"roundId" = '${day.roundId}'`,
    offers: `"roundId" = '${day.roundId}'`,
    plans: `"roundId" = '${day.roundId}'`,
    campaignDays: `date = '${day.date}'`,
    placeDays: `date = '${day.date}'`,
  };
  for (const [table, test] of Object.entries(sources)) {
    const row = await db.get(
      query
        .selectFrom(table as 'rounds')
        .selectAll()
        .limit(1),
    );
    const columns = Object.keys(row!).filter((column) => column !== 'seq');
    for (let back = 1; back <= dayCount; back++) {
      const values = columns.map((column) => {
        if (column === 'date') return `'${FIRST_RUN.minus({ days: back }).toISODate()}'`;
        if (/^(id|roundId|taskId|offerId)$/.test(column)) return `'h${back}' || "${column}"`;
        return column.endsWith('AtMs') ? `"${column}" - ${back * 24 * HOUR_MS}` : `"${column}"`;
      });
      const names = columns.map((column) => `"${column}"`);
      await db.write((tx) =>
        tx.script(
          `INSERT INTO "${table}" (${names}) SELECT ${values} FROM "${table}" WHERE ${test}`,
        ),
      );
    }
  }
  if (db.dialect === 'postgres') await runSql(db.url, 'VACUUM ANALYZE');
}

/** Gives what times one reading of its morning page. */
async function campaignOfAge(stage: Stage, ageInDays: number): Promise<() => Promise<number>> {
  const path = await runLatestDays(stage, ageInDays);
  await addHistory(stage.app.services.db, ageInDays - DAYS_RUN);
  const { get } = callsTo(stage);
  const { wantedSeconds, days } = await get(`${path}/status`);
  assert.equal(wantedSeconds, (ageInDays + 1) * days[0].wantedSeconds);
  return async () => {
    const startMs = performance.now();
    await get(`${path}/status`);
    return performance.now() - startMs;
  };
}

async function secondDatabaseBeside(url: string): Promise<string> {
  if (!url.startsWith('postgres:')) return `${url}.second`;
  await runSql(url, 'CREATE DATABASE second');
  return url.replace(/\w+$/, 'second');
}

export async function benchMorning(): Promise<void> {
  const printRow = startTable([
    `${MEMBER_COUNT} members`,
    'month, ms',
    'year, ms',
    'ratio',
    '      ',
  ]);
  await onEachDatabase(async (name, { databaseUrl }) => {
    const secondUrl = await secondDatabaseBeside(databaseUrl);
    await withStage(databaseUrl, (young) =>
      withStage(secondUrl, async (old) => {
        const pages = [
          await campaignOfAge(young, AGES_IN_DAYS.month),
          await campaignOfAge(old, AGES_IN_DAYS.year),
        ];
        const timesMs: number[][] = [[], []];
        for (let turn = 0; turn < TURNS; turn++)
          for (const [index, timeOne] of pages.entries()) timesMs[index].push(await timeOne());
        const [monthMs, yearMs] = timesMs.map((times) => medianOf(times));
        const ratio = yearMs / monthMs;
        const verdict = ratio <= TARGET ? 'met' : 'MISSED';
        printRow([name, monthMs.toFixed(1), yearMs.toFixed(1), ratio.toFixed(2), verdict]);
      }),
    );
  });
  console.log();
}
