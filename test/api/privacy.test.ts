import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { furnish, FURNISHED_SETTINGS, PRIVATE_NAME } from '../support/furnish.js';
import { readingsFor, settle, solvedRound, TASK } from '../support/rounds.js';
import { startSink } from '../support/sink.js';
import { allRows, tablesHolding } from '../support/tables.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const DAY_MS = 24 * HOUR_MS;
const HOME = { lat: 57.1412345, lon: -2.0912345 };
const WALK = { lat: 57.1423456, lon: -2.0923456 };
const OFFER = { costCentsPerHour: 500, location: HOME, rangeMeters: 5000 };

/** Tables that may name her, and tell nothing that her export does not. */
const DERIVED = ['accounts', 'jobs', 'receipts'];

test("a worker's export has a file for each table that names her, and no secret or stranger", async () => {
  const world = await startWorld(FURNISHED_SETTINGS);
  const { worker, requester, ids } = await furnish(world, await startSink());
  const plan = await worker.get(`/plans/${ids.plans}`);
  const everySecond = { ...plan, task: { intervalSeconds: 1 } };
  const { accepted } = await worker.post(
    `/plans/${plan.id}/readings`,
    readingsFor(everySecond, 6000, () => ({ value: -50.25, ...WALK })),
  );
  await worker.post(`/disputes/${ids.disputes}/answer`, { answer: '=1+1' });
  await world.operator.post(`/workers/${worker.id}/sign-in-links`);

  const { body } = await worker
    .send('get', `/workers/${worker.id}/export`)
    .responseType('blob')
    .expect(200);
  const files = Object.entries(unzipSync(body)).map(([name, bytes]) => [name, strFromU8(bytes)]);
  const rowsOf = (name: string): any[] =>
    parse(files.find(([file]) => file === name)![1], { columns: true, bom: true });
  const expected = (await tablesHolding(world, worker.id)).filter(
    (table) => !DERIVED.includes(table),
  );
  expect(files.map(([name]) => name).sort()).toEqual(
    [
      'README.txt',
      // These are hers by her plans.
      'readings.csv',
      'flags.csv',
      ...expected.map((table) => `${table.replace('participants', 'profile')}.csv`),
    ].sort(),
  );
  expect(rowsOf('profile.csv')).toMatchObject([
    { name: PRIVATE_NAME, createdAt: '2030-05-21T12:00:00.000Z' },
  ]);
  expect(rowsOf('disputes.csv')).toMatchObject([{ reason: 'Too quiet', answer: "'=1+1" }]);
  const ownEvents = (await worker.list('/events')).filter(({ participantId }) => participantId);
  expect(rowsOf('events.csv').map(({ id }) => id)).toEqual(ownEvents.map(({ id }) => id));
  expect(rowsOf('readings.csv')).toHaveLength(plan.readingCount + accepted);
  expect(rowsOf('readings.csv').at(-1)).toEqual({
    planId: plan.id,
    time: '2030-05-21T05:39:59.000Z',
    value: '-50.25',
    lat: `${WALK.lat}`,
    lon: `${WALK.lon}`,
  });

  const secrets = Object.values(await allRows(world.databaseUrl))
    .flat()
    .flatMap((row) => row.hash ?? row.tokenHash ?? row.secret ?? []);
  const text = files.join();
  expect([...secrets, requester.id, 'opr_'].filter((secret) => text.includes(secret))).toEqual([]);
});

test('positions expire after their round settled, and all else stays', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '30' });
  const { round, task, requester, workers, plans } = await solvedRound(world, {
    offers: [OFFER, OFFER],
  });
  await workers[0].post(
    `/plans/${plans[0].id}/readings`,
    readingsFor(plans[0], undefined, () => ({ value: 50, ...WALK })),
  );
  await world.advance(40 * DAY_MS);
  await settle(world, round.id);
  const { mean, count } = await requester.get(`/tasks/${task.id}/results?values=raw`);
  const byCell =
    '/results?sensor=noise&values=raw&by=cell&since=2030-01-01T00:00:00Z&until=2031-01-01T00:00:00Z';
  const cells = await requester.list(byCell);
  expect(cells).toMatchObject([{ count }]);
  const holders = () => tablesHolding(world, String(HOME.lat), String(WALK.lat));
  await world.advance(29 * DAY_MS);
  await confirmClock(world);
  expect(await holders()).toEqual(['documents', 'offers', 'readings']);

  await world.restart(HOUR_MS);
  expect(await holders()).toEqual([]);
  expect(await requester.get(`/tasks/${task.id}/results?values=raw`)).toMatchObject({
    mean,
    count,
  });
  // The cell is kept, but one person is too few to show it.
  expect(await requester.list(byCell)).toEqual([]);
  const zip = await workers[0].send('get', `/workers/${workers[0].id}/export`).responseType('blob');
  expect(strFromU8(unzipSync(zip.body)['cells.csv'])).toContain(
    `${plans[0].id},2030-05-21T04:00:00.000Z,${latLngToCell(WALK.lat, WALK.lon, 10)},`,
  );
  await world.expectCleanAudit();
});

test('a repeating offer keeps its location through a pause, and loses it once it is copied', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '1' });
  const { id } = await world.operator.post('/schedules', {
    name: 'Daily',
    cron: '0 13 * * *',
    timezone: 'UTC',
    openSeconds: 3600,
    sensingSeconds: 3600,
  });
  await world.advance(HOUR_MS);
  const [requester, regular, visitor] = [
    await world.addRequester(),
    await world.addWorker(),
    await world.addWorker(),
  ];
  const [first] = await regular.list('/rounds');
  await requester.post(`/rounds/${first.id}/tasks`, { ...TASK, sensor: 'pm25' });
  const draft = { ...OFFER, sensors: ['noise'] };
  const repeating = await regular.post(`/rounds/${first.id}/offers`, { ...draft, repeat: true });
  const single = await visitor.post(`/rounds/${first.id}/offers`, draft);
  await world.operator.patch(`/schedules/${id}`, { paused: true });
  for (let day = 0; day < 3; day++) await world.advance(3 * DAY_MS);
  await confirmClock(world);
  const locationOf = async (offer) => (await world.operator.get(`/offers/${offer.id}`)).location;
  expect([await locationOf(repeating), await locationOf(single)]).toEqual([HOME, null]);

  await world.operator.patch(`/schedules/${id}`, { paused: false });
  await world.advance(DAY_MS);
  await world.advance(HOUR_MS);
  const [copy] = await regular.list(`/rounds/${(await regular.list('/rounds')).at(-1).id}/offers`);
  expect([await locationOf(repeating), copy.location]).toEqual([null, HOME]);
});
