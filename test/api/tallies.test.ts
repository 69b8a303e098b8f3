import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { summariseRound } from '../../src/platform/findings/summaries/service.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { confirmClock } from '../support/clock.js';
import { settle, solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

const HARBOUR = { lat: 57.146, lon: -2.087 };
const AREA = { ...HARBOUR, radiusMeters: 2000 };

/** A reading every 20 s, with gaps, and some with no position. */
function walk(seed: number, fromSecond: number, untilSecond: number, lon = HARBOUR.lon) {
  const random = new Random(seed);
  const seconds = Array.from({ length: (untilSecond - fromSecond) / 20 }, (_, at) => at * 20);
  return seconds
    .filter((second) => second % 900 < 700)
    .map((second) => ({
      time: new Date(Date.parse(WINDOW.sensingStartsAt) + (fromSecond + second) * 1000),
      value: Math.round(random.normal(60, 6)),
      ...(random.chance(0.9) && { lat: HARBOUR.lat + random.between(-0.002, 0.002), lon }),
    }));
}

/** Sums in another order differ in their last digits. */
const rounded = (answer: object): unknown =>
  JSON.parse(JSON.stringify(answer), (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(8)) : value,
  );

async function senseTask(world: World, fields: object, secondLon?: number) {
  const setup = await solvedRound(world, { task: fields });
  const { requester, round, task, workers, plans } = setup;
  const upload = (index: number, rows: object[]) =>
    workers[index].post(`/plans/${plans[index].id}/readings`, rows);
  await upload(0, walk(1, 600, 2500));
  await upload(1, walk(2, 1200, 4000, secondLon));
  const results = async (asked = '') =>
    rounded(await requester.get(`/tasks/${task.id}/results?${asked}`));
  const summarise = () => summariseRound(world.app.services, round.id);
  return { ...setup, upload, results, summarise };
}

const dropSummaries = (world: World) =>
  world.db.write((tx) => tx.run(query.deleteFrom('summaries')));

test.for([
  ['decibels in an area', { unit: 'dB(A)', area: AREA }, { offset: -3 }, undefined],
  ['dust with no area', { sensor: 'pm25' }, { gain: 1.7, offset: 2 }, undefined],
  ['plans that begin a degree apart', { sensor: 'pm25' }, { offset: 2 }, -3.2],
] as const)('tallies give what readings give: %s', async ([, fields, correction, secondLon]) => {
  const world = await startWorld();
  const { requester, upload, results, summarise } = await senseTask(world, fields, secondLon);
  const [{ id }] = await requester.list('/instruments');
  await requester.put(`/instruments/${id}/correction`, correction);
  const readDirectly = () =>
    world.db.write((tx) => tx.run(query.updateTable('summaries').set({ tally: null })));
  const ask = () =>
    Promise.all(['', 'values=raw', 'cellMeters=7', 'bucketSeconds=70'].map(results));
  // Nothing new; then more in a plan's last slot and after it; then some before its first reading.
  for (const news of [[], walk(3, 2500, 3000), walk(4, 0, 200)]) {
    await summarise();
    if (news.length > 0) await upload(0, news);
    await world.expectCleanAudit();
    const fromTallies = await ask();
    await summarise();
    await readDirectly();
    expect(fromTallies).toEqual(await ask());
    await dropSummaries(world);
  }
});

test('a tally is what answers, and the audit finds a damaged one', async () => {
  const world = await startWorld();
  const { requester, task, plans, results, summarise } = await senseTask(world, { area: AREA });
  const unrounded = await requester.get(`/tasks/${task.id}/results`);
  await summarise();
  expect(await requester.get(`/tasks/${task.id}/results`)).toEqual(unrounded);
  const before = await results();
  await world.db.write((tx) =>
    tx.script(`UPDATE summaries SET tally = replace(tally, '"buckets":[[2,', '"buckets":[[1,')`),
  );
  expect(await results()).not.toEqual(before);
  expect((await audit(world.db)).differences).toContain(
    `${plans[0].id}: has a summary by time that differs from its readings`,
  );
});

test('a later end of the round changes the buckets, and is no fault of the tallies', async () => {
  const world = await startWorld();
  const { round, results, summarise } = await senseTask(world, {});
  await summarise();
  await world.operator.patch(`/rounds/${round.id}`, { sensingEndsAt: '2030-05-24T12:00:00Z' });
  await world.expectCleanAudit();
  const fromTallies = await results();
  expect(fromTallies).toMatchObject({ bucketSeconds: 3600 });
  await dropSummaries(world);
  expect(fromTallies).toEqual(await results());
});

test('no square outlives the positions, and all other figures do', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '1' });
  const { round, results } = await senseTask(world, {});
  await settle(world, round.id);
  await world.advance(0);
  const before = (await results()) as { cells: { features: unknown[] } };
  expect(before.cells.features).not.toEqual([]);
  await world.advance(25 * HOUR_MS);
  await confirmClock(world);
  await world.advance(HOUR_MS);
  expect(await results()).toEqual({ ...before, cells: { ...before.cells, features: [] } });
  const squares = query.selectFrom('summaries').select('tally').where('byCell', '=', 1);
  expect(await world.db.all(squares)).toEqual([{ tally: null }, { tally: null }]);
  await world.expectCleanAudit();
});
