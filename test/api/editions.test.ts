import { cellToBoundary, cellToLatLng, latLngToCell } from 'h3-js';
import { expect, test, vi } from 'vitest';
import { query as sql } from '../../src/db/query.js';
import { ALL_HOURS, calendarOf } from '../../src/platform/findings/campaign-results/calendar.js';
import { dayPartsOf } from '../../src/platform/findings/campaign-results/day-parts.js';
import { HourShares } from '../../src/platform/findings/campaign-results/shares.js';
import { limitItems } from '../../src/platform/findings/publications/item-limit.js';
import { storedDatabaseUrl } from '../stored/open.js';
import { confirmClock } from '../support/clock.js';
import { linkIn, PUBLIC_URL, startMailWorld } from '../support/mailbox.js';
import { expectProblem } from '../support/party.js';
import { DAY_MS, HARBOUR, HOME, inTurn, startCampaign } from '../support/publishing.js';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { startWorld, World } from '../support/world.js';

const DUST = { sensor: 'pm25', unit: 'µg/m³' };
const UNTIL = '2030-05-01T00:00:00Z';
const resultsPath = (query) => `/results?${new URLSearchParams({ until: UNTIL, ...query })}`;
const allDay = (worker, value, more = {}) =>
  Array.from({ length: 24 }, (_, hour) => ({ worker, hour, value, place: HOME, ...more }));

test("one worker's night cannot be worked out from the other figures", async () => {
  const { workers, play, publish } = await startCampaign(await startWorld(), 3);
  const night = { worker: workers[0], hour: 2, value: 90 };
  await play(0, [...inTurn(workers, 9, 60.04), ...inTurn(workers, 19, 60.04), night]);
  expect((await (await publish()).read()).items).toEqual([
    {
      cell: latLngToCell(HARBOUR.lat, HARBOUR.lon, 9),
      ...{ count: 6, hourCount: 6, contributorCount: 3, mean: 60, min: null, max: null },
      ...{ lday: 60, levening: 60, lnight: null, lden: null, missingParts: ['lnight'] },
      ...{ meanLow: null, meanHigh: null, ldenLow: null, ldenHigh: null },
      ...{ correctedShare: 0, anchored: false },
    },
  ]);
});

test("a home's day is not published on the strength of two passers-by", async () => {
  const { workers, play, publish } = await startCampaign(await startWorld(), 3, DUST);
  const passing = inTurn(workers.slice(1), 9, 10, { place: HOME });
  await play(0, [...allDay(workers[0], 30, { count: 60 }), ...passing]);
  expect(await (await publish()).read()).toMatchObject({ items: [], withheldCount: 1 });
});

test('a link grows once a day, and only by what several people added', async () => {
  const world = await startWorld();
  const { workers, play, publish } = await startCampaign(world, 3, DUST);
  await play(0, inTurn(workers, 9, 10.126));
  const { read } = await publish();
  const first = await read();
  expect(first.items).toMatchObject([{ mean: 10.1, hourCount: 3 }]);

  await play(
    1,
    [9, 10, 11].map((hour) => ({ worker: workers[0], hour, value: 40 })),
  );
  await world.advance(2 * DAY_MS);
  expect(await read()).toEqual(first);

  await play(2, [...inTurn(workers.slice(1), 9, 40), ...inTurn(workers.slice(1), 11, 40)]);
  const second = await read();
  expect(second).toMatchObject({ items: [{ mean: 31, hourCount: 10 }], editions: { length: 2 } });

  await play(3, inTurn(workers, 9, 40));
  await world.advance(DAY_MS - 1);
  expect(await read()).toEqual(second);
  await world.advance(1);
  expect((await read()).items).toMatchObject([{ hourCount: 13 }]);
});

test('a link whose window is over gets its last rounds at once', async () => {
  const { workers, play, publish } = await startCampaign(await startWorld(), 3, DUST);
  await play(0, inTurn(workers, 9, 10));
  const { read } = await publish({ until: UNTIL });
  await play(1, inTurn(workers, 9, 20));
  expect((await read()).items).toMatchObject([{ mean: 15 }]);
});

test('people who add next to no weight do not hide the one who does', async () => {
  const world = await startWorld();
  const { workers, play, publish } = await startCampaign(world, 6, DUST);
  await play(0, inTurn(workers.slice(0, 3), 9, 10, { count: 60 }));
  const { read } = await publish();
  const first = await read();
  // Two of the three fall in hours that are full already.
  await play(0, inTurn(workers.slice(3), 10, 99));
  await world.advance(DAY_MS);
  expect(await read()).toEqual(first);
});

test('an exclusion and an erasure show with the next addition, and not before', async () => {
  const world = await startWorld();
  const { requester, workers, play, publish, erase } = await startCampaign(world, 5, DUST);
  const planIds = await play(0, inTurn(workers, 9, 10));
  const { id, read } = await publish();
  const first = await read();
  const isOutOfDate = async () => (await requester.get(`/publications/${id}`)).outOfDate;
  await erase(workers[4]);
  await world.advance(2 * DAY_MS);
  expect([await read(), await isOutOfDate()]).toEqual([first, false]);
  await requester.post(`/plans/${planIds.get(workers[3])}/exclusion`, { reason: 'Indoors.' });
  await world.advance(2 * DAY_MS);
  expect([await read(), await isOutOfDate()]).toEqual([first, true]);

  await play(1, inTurn(workers.slice(0, 3), 9, 20));
  expect((await read()).items).toMatchObject([{ mean: 15, count: 6, contributorCount: 3 }]);
  expect(await isOutOfDate()).toBe(false);
  await world.expectCleanAudit();
});

test.for(['unticks', 'moves', 'removes', 'is erased'])(
  'a device is shown alone with its consent, and goes at once when its owner %s',
  async (ending) => {
    const world = await startWorld();
    const { workers, play, publish, erase } = await startCampaign(world, 6, DUST);
    const [owner, neighbour, ...walkers] = workers;
    const addDevice = async (worker) =>
      (await worker.post('/devices', { name: 'Box', location: HOME, showOnMaps: true })).id;
    const [deviceId, otherId] = [await addDevice(owner), await addDevice(neighbour)];
    await play(0, [
      ...allDay(owner, 30, { deviceId }).slice(0, 23),
      { worker: owner, hour: 23, value: 5, deviceId, place: { lat: 57.3, lon: -2.3 } },
      ...allDay(neighbour, 10, { deviceId: otherId }).slice(0, 23),
      // Too few to join the devices, whose readings may be public elsewhere.
      ...inTurn(walkers.slice(0, 2), 9, 500, { place: HOME }),
      ...inTurn(walkers, 14, 7),
    ]);
    const { read } = await publish();
    const meansOf = async (link) => (await link.read()).items.map(({ mean }) => mean).sort();
    expect(await meansOf({ read })).toEqual([20, 7]);

    // With no job running, it is the reader who notices. An erasure waits for its own job.
    if (ending !== 'is erased') await world.app.jobs.stop();
    if (ending === 'unticks') await owner.patch(`/devices/${deviceId}`, { showOnMaps: false });
    if (ending === 'moves') await owner.patch(`/devices/${deviceId}`, { location: HARBOUR });
    if (ending === 'removes') await owner.delete(`/devices/${deviceId}`);
    if (ending === 'is erased') await erase(owner);
    expect(await meansOf({ read })).toEqual([10, 7]);
    await world.advance(2 * DAY_MS);
    expect(await meansOf({ read })).toEqual([10, 7]);
    expect((await read()).editions.map(({ reason }) => reason)).toEqual(['withdrawn', 'published']);
  },
);

test('a consent needs a place, and reaches a link that exists within a day', async () => {
  const world = await startWorld();
  const {
    workers: [owner],
    play,
    publish,
  } = await startCampaign(world, 1, DUST);
  const { id: deviceId, showOnMaps } = await owner.post('/devices', { name: 'Box' });
  expect(showOnMaps).toBe(false);
  const path = `/devices/${deviceId}`;
  await expectProblem(
    owner.send('patch', path, { showOnMaps: true }),
    422,
    'unusable_request',
    '/showOnMaps',
  );
  await play(0, allDay(owner, 30, { deviceId }));
  const { read } = await publish({ threshold: 25 });
  await world.advance(2 * DAY_MS);
  await owner.patch(path, { location: HOME, showOnMaps: true });
  await world.advance(0);
  await world.advance(DAY_MS);
  expect((await read()).items).toMatchObject([{ mean: 30, max: null, daysAbove: 1, validDays: 1 }]);
  const [lat, lon] = cellToLatLng(latLngToCell(HOME.lat, HOME.lon, 10));
  const around = (degrees) => ({
    bbox: [lon - degrees, lat - degrees, lon + degrees, lat + degrees].join(),
  });
  expect((await (await publish(around(0.1))).read()).items).toHaveLength(1);
  for (const finer of [{ resolution: 10 }, around(0.0001), { by: 'series' }])
    expect(await (await publish(finer)).read()).toMatchObject({ items: [], withheldCount: 1 });
  expect(await owner.patch(path, { location: null })).toMatchObject({ showOnMaps: false });
  expect((await read()).items).toEqual([]);
});

test('the preview names what would be withheld, and what would pass', async () => {
  const world = await startWorld();
  const { requester, workers, query, play } = await startCampaign(world, 3);
  for (const [day, worker] of workers.entries()) await play(day, [{ worker, hour: 9, value: 60 }]);
  const preview = (change) =>
    requester.post('/publications/preview', { query: { ...query, ...change } });
  expect(await preview({ period: 'day' })).toMatchObject({
    ...{ itemCount: 0, withheldCount: 3, passes: false },
    withheld: [1, 2, 3].map((day) => ({ startsAt: `2030-04-0${day}T00:00:00.000Z`, parts: null })),
    alternatives: [{ period: 'week', resolution: 9, shownShare: 1 }],
  });

  const apart = (index) => ({ lat: HARBOUR.lat + 0.0013 * index, lon: HARBOUR.lon });
  await play(
    3,
    workers.map((worker, index) => ({ worker, hour: 1, value: 50, place: apart(index) })),
  );
  const fine = await preview({ resolution: 10 });
  expect(fine).toMatchObject({
    itemCount: 1,
    withheldCount: 2,
    partlyWithheldCount: 1,
    shownShare: 0.5,
  });
  expect(fine.withheld.map(({ parts }) => parts)).toContainEqual(['lnight']);
  const [{ resolution }] = fine.alternatives;
  expect(await preview({ resolution })).toMatchObject({ passes: true, withheld: [] });
  expect(await preview({ resolution: resolution + 1 })).toMatchObject({ passes: false });
  expect(await requester.list('/publications')).toEqual([]);
});

test('with no right to positions, or after they expire, a cell shows only what a publication could', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '1' });
  const { requester, workers, query, play, publish } = await startCampaign(world, 3, DUST);
  await play(0, [
    ...inTurn(workers, 9, 10.126),
    { worker: workers[0], hour: 20, value: 30, place: HOME },
  ]);
  const track = resultsPath({ ...query, resolution: 10, period: 'hour' });
  const atHome = resultsPath({ ...query, by: 'all', bbox: '-2.21,57.19,-2.19,57.21' });
  const published = (await (await publish()).read()).items;
  expect(published).toHaveLength(1);
  async function expectAnonymous(party) {
    expect(await party.get(track)).toMatchObject({ items: [], anonymised: true });
    expect(await party.list(atHome)).toEqual([]);
    expect(await party.list(resultsPath(query))).toEqual(published);
    expect(await party.list(resultsPath({ ...query, by: 'all' }))).toMatchObject([{ max: 30 }]);
  }
  for (const role of ['viewer', 'finance']) await expectAnonymous(await world.addStaff(role));
  for (const party of [requester, await world.addStaff('coordinator')])
    expect(await party.get(track)).toMatchObject({ items: { length: 4 }, anonymised: false });

  await world.advance(2 * DAY_MS);
  await confirmClock(world);
  for (const party of [requester, world.operator]) await expectAnonymous(party);
  const hourly = { query: { ...query, resolution: 10, period: 'hour' } };
  expect(await requester.post('/publications/preview', hourly)).toMatchObject({
    withheld: [],
    withheldCount: 0,
  });

  // A round that has not expired stays exact, and cannot be subtracted to give the one that has.
  await play(1, inTurn(workers, 9, 12.345, { place: HOME }));
  expect(await requester.list(atHome)).toMatchObject([{ count: 3, max: 12.345 }]);
});

test("a viewer's map of a task has the cells that a publication could show, of that task alone", async () => {
  const world = await startWorld();
  const { requester, workers, play } = await startCampaign(world, 3, DUST);
  const atHome = { worker: workers[0], hour: 20, value: 30, place: HOME };
  await play(0, [...inTurn(workers, 0, 10.126), atHome]);
  await play(0, inTurn(workers, 9, 50, { place: HOME }));
  const [{ id }] = await requester.list('/tasks?order=asc');
  const viewer = await world.addStaff('viewer');
  for (const [asked, cellMeters, resolution] of [
    [1, 130, 10],
    [250, 350, 9],
  ]) {
    const results = await viewer.get(`/tasks/${id}/results?cellMeters=${asked}`);
    const ring = cellToBoundary(latLngToCell(HARBOUR.lat, HARBOUR.lon, resolution), true);
    expect(results).toMatchObject({ count: 4, cellMeters });
    expect(results.cells.features).toEqual([
      {
        type: 'Feature',
        geometry: { type: 'Polygon', coordinates: [ring] },
        properties: { count: 3, mean: 10.1, min: null, max: null, planCount: 3 },
      },
    ]);
  }
  expect((await requester.get(`/tasks/${id}/results`)).cells.features).toHaveLength(2);
});

test('the owner of a link that is out of date is mailed once', async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, workers, play, publish } = await startCampaign(world, 4, DUST);
  const planIds = await play(0, inTurn(workers, 9, 10));
  await publish();
  const email = 'office@example.org';
  await world.operator.patch(`/requesters/${requester.id}`, { email });
  for (const worker of workers.slice(2)) {
    await requester.post(`/plans/${planIds.get(worker)}/exclusion`, { reason: 'Indoors.' });
    await world.advance(0);
    await world.advance(0);
  }
  const mails = mailbox.to(email).filter(({ subject }) => subject!.includes('out of date'));
  expect(mails.map(linkIn)).toEqual([`${PUBLIC_URL}/results`]);
});

test('an oversized question is refused, and a link that outgrows the limits keeps its figures', async () => {
  const world = await startWorld();
  const town = await startCampaign(world, 3);
  await town.play(0, inTurn(town.workers, 9, 60));
  const query = { sensor: 'noise', since: '2030-01-01T00:00:00Z', by: 'cell', resolution: 10 };
  const body = { title: 'Everything', licence: 'CC0 1.0', query };
  const growing = await world.operator.post('/publications', body);
  const first = await world.visitor.get(`/open/${growing.id}`);
  expect(first.items).toHaveLength(1);

  const { requester, workers, plans, round } = await solvedRound(world, {
    round: { sensingStartsAt: '2030-05-20T00:00:00Z' },
    task: { intervalSeconds: 1 },
    offers: [500, 500],
  });
  const scattered = (slot) => ({
    value: 50,
    lat: 50 + (slot % 400) / 200,
    lon: Math.floor(slot / 400) / 100,
  });
  const readings = readingsFor(plans[0], 100_001, scattered);
  for (const part of [readings.slice(0, 50_000), readings.slice(50_000)])
    await workers[0].post(`/plans/${plans[0].id}/readings`, part);
  await settle(world, round.id);
  await world.advance(0);
  await world.advance(DAY_MS);
  expect(await world.visitor.get(`/open/${growing.id}`)).toEqual(first);
  expect((await world.operator.get(`/publications/${growing.id}`)).problem).toContain(
    '100000 items',
  );
  for (const path of ['/publications', '/publications/preview'])
    await expectProblem(requester.send('post', path, body), 422, 'limit_exceeded');
  const asked = resultsPath({ ...query, until: '2031-01-01T00:00:00Z' });
  await expectProblem(requester.send('get', asked), 422, 'limit_exceeded');
  expect(await requester.list('/publications')).toEqual([]);

  // A link from before editions may be this large. Its readers then get the stored refusal.
  const old = {
    id: 'pub_old',
    ownerId: requester.id,
    requesterId: requester.id,
    title: 'Old',
    licence: 'CC0 1.0',
  };
  await world.db.write((tx) =>
    tx.insert('publications', [
      {
        ...old,
        query: JSON.stringify({ ...query, period: 'all' }),
        minContributors: 3,
        createdAtMs: 0,
        afterEventSeq: 0,
      },
    ]),
  );
  await expectProblem(world.visitor.send('get', '/open/pub_old'), 422, 'limit_exceeded');
  expect(await requester.get('/publications/pub_old')).toMatchObject({
    problem: expect.stringContaining('100000 items'),
  });
});

test('a reader is served what is stored, whatever became of the readings', async () => {
  const world = await startWorld();
  const { workers, play, publish } = await startCampaign(world, 3, DUST);
  await play(0, inTurn(workers, 9, 10));
  const { read } = await publish();
  await world.db.write(async (tx) => {
    for (const table of ['rollups', 'summaries', 'readings'] as const)
      await tx.run(sql.deleteFrom(table));
  });
  expect((await read()).items).toMatchObject([{ mean: 10 }]);
});

test('a link of format 0016 keeps its address, and gets its first edition after the upgrade', async () => {
  const world = await new World(await storedDatabaseUrl('0016')).start();
  await world.advance(0);
  const [{ id, url, editions }] = await world.operator.list('/publications');
  expect({ url, editions }).toMatchObject({
    url: `/open/${id}`,
    editions: [{ number: 1, reason: 'upgraded' }],
  });
  expect(await world.visitor.get(`/open/${id}`)).toMatchObject({
    title: 'Noise',
    editions,
    items: [],
  });
  await world.expectCleanAudit();
});

test('gathering ends at the first item too many that has enough people in a part of its day', () => {
  const shares = new HourShares(calendarOf({ ...ALL_HOURS, timezone: 'UTC' }));
  limitItems({ shares, averaging: 'energy', dayParts: dayPartsOf({}) }, 3);
  const source = { id: 'task', roundId: 'round', seriesNumber: 0 };
  const [ada, bo, cy, excluded] = ['ada', 'bo', 'cy', 'di'].map((workerId, seq) =>
    shares.addPlan({ seq, workerId, source, isExcluded: workerId === 'di' }),
  );
  const visit = (plan: number, cell: number, hour: number) =>
    shares.add(plan, cell, [0, 0, 4 * hour, 1, 1, 50, 50, 50]);
  for (let cell = 0; cell < 25_000; cell++)
    for (const plan of [ada, bo, cy, cy]) visit(plan, cell, 9);
  for (const plan of [ada, ada, bo, excluded]) visit(plan, -1, 9);
  visit(cy, -1, 20);
  expect(() => visit(cy, -1, 10)).toThrow('at most 25000 items');
});

test('a publication that is too large is refused before it waits for a fit', async () => {
  const world = await startWorld();
  const { requester, workers, query, play } = await startCampaign(world, 3, DUST);
  const visitsOf = (worker, turn: number) =>
    Array.from({ length: 25_001 }, (_, cell) => ({
      ...{ worker, hour: 8 * turn + cell / 3600, value: 10 },
      place: { lat: 57 + (cell % 160) / 400, lon: -2 + Math.floor(cell / 160) / 200 },
    }));
  await play(0, workers.flatMap(visitsOf));
  await world.app.jobs.stop();
  const [{ id }] = await requester.list('/instruments');
  await requester.put(`/instruments/${id}/correction`, { offset: 1 });
  const run = vi.spyOn(world.app.services.threads, 'run');
  const body = { title: 'Streets', licence: 'CC0 1.0', query: { ...query, resolution: 10 } };
  await expectProblem(requester.send('post', '/publications', body), 422, 'limit_exceeded');
  expect(run.mock.calls.map(([kind]) => kind)).not.toContain('fitting');
  run.mockRestore();
});
