import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { confirmClock } from '../support/clock.js';
import { expectProblem, type Party } from '../support/party.js';
import { DAY_MS, HARBOUR, HOME, inTurn, startCampaign, type Visit } from '../support/publishing.js';
import { readingsFor, settle, solve, solvedRound, TASK, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const SINCE = '2030-04-01T00:00:00Z';
const RESULTS = `/results?sensor=noise&since=${SINCE}&until=2030-05-01T00:00:00Z`;
const HOURLY = { intervalSeconds: 3600 };

test('an instrument lasts across rounds, until its worker has a new phone', async () => {
  const world = await startWorld();
  const { requester, workers, play } = await startCampaign(world, 2);
  const [walker, owner] = workers;
  const { id: deviceId } = await owner.post('/devices', { name: 'Box', model: 'DNMS' });
  const visits = (value: number): Visit[] => [
    { worker: walker, hour: 9, value },
    { worker: owner, hour: 10, value, deviceId },
  ];
  const sayNewPhone = () => walker.post(`/workers/${walker.id}/new-phone`);
  expect(await sayNewPhone()).toEqual({ started: false });
  await play(0, visits(50));
  await play(1, visits(51));
  const before = await requester.list('/instruments?sensor=Noise');
  expect(before.map(({ hourCount }) => hourCount)).toEqual([2, 2]);
  expect(before.find((one) => one.deviceId)).toMatchObject({ deviceId, model: 'DNMS' });
  expect(before[0].deliveredShare).toBeGreaterThan(0);
  expect(before[0].deliveredShare).toBeLessThan(0.1);
  const viewer = await world.addStaff('viewer');
  expect(await viewer.list('/instruments')).toEqual(
    before.map((one) => ({ ...one, deviceId: null })),
  );
  expect(await requester.list('/instruments?sensor=pm25')).toEqual([]);

  expect([await sayNewPhone(), await sayNewPhone()]).toEqual([
    { started: true },
    { started: false },
  ]);
  await play(2, visits(52));
  await owner.delete(`/devices/${deviceId}`);
  const after = await requester.list('/instruments');
  expect(after.slice(0, 2).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
  expect(after[2]).toMatchObject({ deviceId: null, hourCount: 1 });
  expect(after.find((one) => one.deviceId)).toMatchObject({ hourCount: 3 });
  const first = await requester.get('/instruments?order=desc&limit=1');
  const second = await requester.get(`/instruments?order=desc&limit=1&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items]).toEqual([after[2], after[1]]);
});

test("a manual correction moves its requester's figures, and no reading", async () => {
  const world = await startWorld();
  const { requester, task, workers, plans } = await solvedRound(world);
  const other = await world.addRequester();
  const round = await world.operator.post('/rounds', { name: 'Another', ...WINDOW });
  await other.post(`/rounds/${round.id}/tasks`, TASK);
  for (const worker of workers)
    await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
  await solve(world, round.id);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0], 300));
  const own = await requester.list('/instruments');
  const { id } = own.find(({ hourCount }) => hourCount > 0);
  expect(new Set([...own, ...(await other.list('/instruments'))].map((one) => one.id)).size).toBe(
    4,
  );

  const path = `/instruments/${id}/correction`;
  await expectProblem(other.send('put', path, { offset: -3 }), 404, 'not_found');
  await expectProblem(requester.send('put', path, { gain: 2 }), 422, 'unusable_request', '/gain');
  const across = `/results?sensor=noise&since=${WINDOW.sensingStartsAt}&until=${WINDOW.sensingEndsAt}`;
  const read = async (values = '') => [
    (await requester.get(`${across}${values}`)).items[0],
    await requester.get(`/tasks/${task.id}/results?${values}`),
  ];
  const raw = await read('&values=raw');
  const { correction } = await world.operator.put(path, { offset: -3 });
  expect(correction).toEqual({ gain: 1, offset: -3, source: 'manual' });
  const corrected = await read();
  for (const [index, { mean, min, max }] of raw.entries())
    expect(corrected[index]).toMatchObject({
      mean: expect.closeTo(mean - 3),
      min: min - 3,
      max: max - 3,
    });
  expect(corrected[0]).toMatchObject({ anchored: true, correctedShare: 1, leftOutCount: 0 });
  expect(await read('&values=raw')).toEqual(raw);
  expect((await requester.list(`/tasks/${task.id}/readings`))[0].value).toBe(50);
  const [item] = await requester.list(`${across}&by=instrument`);
  expect(item).toEqual({ instrumentId: id, ...corrected[0] });
  await expectProblem(
    requester.send('get', `${across}&by=instrument&bbox=0,0,1,1`),
    400,
    'invalid_request',
  );
  const query = { sensor: 'noise', since: SINCE, by: 'instrument' };
  await expectProblem(
    requester.send('post', '/publications/preview', { query }),
    400,
    'invalid_request',
  );

  expect((await requester.delete(path)).correction).toBeNull();
  expect((await read())[0]).toMatchObject({ mean: raw[0].mean, anchored: false, meanLow: null });
});

test('only a phone within reach of the station is compared with it', async () => {
  const world = await startWorld();
  const { requester, workers, play } = await startCampaign(world, 2, HOURLY);
  const random = new Random(1);
  const levels = Array.from({ length: 72 }, () => random.normal(60, 3));
  const places = [30, 80].map((meters) => ({ ...HARBOUR, lat: HARBOUR.lat + meters / 111_200 }));
  for (let day = 0; day < 3; day++) {
    const visitsOf = (worker: Party, index: number) =>
      [8, 9, 10, 11].map((hour) => {
        const value = random.normal(levels[24 * day + hour] + 5, 0.2);
        return { worker, hour, value, place: places[index] };
      });
    await play(day, workers.flatMap(visitsOf));
  }
  const station = await requester.post('/stations', {
    name: 'Meter',
    sensor: 'noise',
    location: HARBOUR,
  });
  const timeAt = (hour: number) => new Date(Date.parse(SINCE) + hour * HOUR_MS).toISOString();
  await requester.post(
    `/stations/${station.id}/readings`,
    levels.map((value, hour) => ({ time: timeAt(hour), value })),
  );
  await world.advance(0);
  const [near, ...others] = (await requester.list('/instruments')).filter((one) => one.comparison);
  expect(others).toEqual([]);
  expect(near.correction).toEqual({ gain: 1, offset: expect.closeTo(-5, 0), source: 'station' });
  const { points } = await requester.get(`/instruments/${near.id}/scatter`);
  expect(points).toHaveLength(12);
  expect(points[0]).toMatchObject({
    startsAt: null,
    corrected: expect.closeTo(points[0].station, 0),
  });

  const firstDay = { reason: 'Indoors', until: timeAt(24) };
  const exclusion = await requester.post(`/instruments/${near.id}/exclusion`, firstDay);
  await world.advance(0);
  const path = `/instruments/${near.id}`;
  expect(await requester.get(path)).toMatchObject({ hourCount: 8, comparison: { hourCount: 8 } });
  expect((await requester.get(`${path}/scatter`)).points).toHaveLength(8);
  await requester.delete(`/exclusions/${exclusion.id}`);
  await world.advance(0);
  expect(await requester.get(path)).toEqual(near);

  await world.damage((tx) =>
    tx.script(
      `UPDATE instruments SET fit = replace(fit, '"offset":-', '"offset":'), scatter = NULL`,
    ),
  );
  expect((await audit(world.db)).differences).toEqual([
    `${near.id}: has a fit that differs from its hours`,
    `${near.id}: has a scatter that differs from its hours`,
  ]);
  const counts = await requester.post('/calibrations', { sensor: 'noise' });
  expect(counts).toEqual({ instrumentCount: 2, correctedCount: 1, anchoredCount: 1 });
  await world.expectCleanAudit();

  await requester.delete(`/stations/${station.id}`);
  await world.advance(0);
  expect(await requester.get(`/instruments/${near.id}`)).toMatchObject({
    comparison: null,
    anchored: false,
  });
});

test.each([0, 4])(
  'a loud evening and streets that really differ keep their figures, with biases of %i dB',
  async (biasDb) => {
    const { requester, workers, play } = await startCampaign(await startWorld(), 6, HOURLY);
    const random = new Random(1);
    const energies = new Map<string, number[]>();
    for (let day = 0; day < 6; day++) {
      const visits = random.shuffle([...workers.entries()]).flatMap(([index, worker], turn) =>
        [0, 1, 2, 3, 4, 5, 6, 7].map((step) => {
          const [street, hour] = [turn % 2, 8 * Math.floor(turn / 2) + step];
          const isParty = street === 0 && day === 3 && hour >= 19 && hour < 23;
          const truth = random.normal(50 + 15 * street + (isParty ? 25 : 0), 1);
          const key = `${street} ${day}`;
          energies.set(key, [...(energies.get(key) ?? []), 10 ** (truth / 10)]);
          const value = random.normal(truth + (index % 2 ? biasDb : -biasDb), 0.3);
          return { worker, hour, value, place: street ? HOME : HARBOUR };
        }),
      );
      await play(day, visits);
    }
    for (const [street, bbox] of ['-2.1,57.1,-2,57.15', '-2.3,57.19,-2.1,57.3'].entries()) {
      const days = await requester.list(`${RESULTS}&period=day&bbox=${bbox}`);
      expect(days).toHaveLength(6);
      for (const [day, { mean, meanLow, meanHigh, leftOutCount }] of days.entries()) {
        const truth =
          10 * Math.log10(energies.get(`${street} ${day}`)!.reduce((a, b) => a + b) / 24);
        expect(Math.abs(mean - truth)).toBeLessThan(0.7);
        expect(meanLow < truth && truth < meanHigh).toBe(true);
        expect(leftOutCount).toBe(0);
      }
    }
  },
);

test('a new correction reaches a publication only with an addition, or when it is published anew', async () => {
  const world = await startWorld();
  const { requester, workers, play, publish } = await startCampaign(world, 3);
  await play(0, inTurn(workers, 9, 60));
  const { id, read } = await publish();
  const published = (await read()).items;
  const [instrument] = await requester.list('/instruments');
  const isOutOfDate = async () => (await requester.get(`/publications/${id}`)).outOfDate;

  await requester.put(`/instruments/${instrument.id}/correction`, { offset: 10 });
  await world.advance(2 * DAY_MS);
  expect([(await read()).items, await isOutOfDate()]).toEqual([published, true]);
  await requester.post(`/publications/${id}/editions`);
  expect([(await read()).items[0].mean, await isOutOfDate()]).toEqual([66, false]);

  await requester.delete(`/instruments/${instrument.id}/correction`);
  await world.advance(2 * DAY_MS);
  expect([(await read()).items[0].mean, await isOutOfDate()]).toEqual([66, true]);
  await play(1, inTurn(workers, 9, 60));
  expect([(await read()).items[0].mean, await isOutOfDate()]).toEqual([60, false]);
});

test('a device keeps its correction after it has moved and its positions have expired', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '30' });
  const dust = { sensor: 'pm25', unit: 'µg/m³' };
  const { requester, workers, play } = await startCampaign(world, 1, { ...dust, ...HOURLY });
  const [worker] = workers;
  const { id: deviceId } = await worker.post('/devices', { name: 'Box', location: HARBOUR });
  const station = await requester.post('/stations', {
    ...dust,
    name: 'Monitor',
    location: HARBOUR,
  });
  const random = new Random(1);
  for (const day of [0, 1]) {
    const hours = [8, 9, 10, 11].map((hour) => ({ hour, value: random.between(5, 20) }));
    const timeAt = (hour: number) => new Date(Date.parse(SINCE) + day * DAY_MS + hour * HOUR_MS);
    await requester.post(
      `/stations/${station.id}/readings`,
      hours.map(({ hour, value }) => ({ time: timeAt(hour), value })),
    );
    await play(
      day,
      hours.map(({ hour, value }) => ({ worker, deviceId, hour, value: value / 2 })),
    );
  }
  await worker.patch(`/devices/${deviceId}`, { location: HOME });
  await world.advance(31 * DAY_MS);
  await confirmClock(world);
  await world.restart(HOUR_MS);
  const [plan] = await worker.list('/plans');
  expect((await worker.list(`/plans/${plan.id}/readings`))[0].lat).toBeNull();
  await requester.post('/calibrations', { sensor: 'pm25' });
  const [{ correction }] = await requester.list('/instruments');
  expect(correction).toEqual({
    gain: expect.closeTo(2),
    offset: expect.closeTo(0),
    source: 'station',
  });
});

test('a list adds recent plans to the stored totals, and counts no hour twice', async () => {
  const world = await startWorld();
  const { requester, workers, plans, round } = await solvedRound(world);
  const rowsAt = (...hours: number[]) =>
    hours.map((hour) => ({ time: `2030-05-21T0${hour}:10:00Z`, value: 50 + hour }));
  await workers[0].post(`/plans/${plans[0].id}/readings`, rowsAt(5, 7));
  await settle(world, round.id);
  await world.advance(0);
  const stored = query.selectFrom('instrumentTotals').select('hourCount').orderBy('hourCount');
  expect(await world.db.all(stored)).toEqual([{ hourCount: 0 }, { hourCount: 2 }]);
  const { id, deliveredShare } = (await requester.list('/instruments')).find(
    (one) => one.hourCount,
  );

  const again = await world.operator.post('/rounds', { name: 'Again', ...WINDOW });
  await requester.post(`/rounds/${again.id}/tasks`, TASK);
  for (const worker of [workers[0], await world.addWorker()])
    await worker.post(`/rounds/${again.id}/offers`, { costCentsPerHour: 500 });
  await solve(world, again.id);
  const path = `/instruments/${id}`;
  expect((await requester.get(path)).deliveredShare).toBeCloseTo(deliveredShare / 2, 9);
  const [plan] = await workers[0].list(`/plans?roundId=${again.id}`);
  for (const [hours, hourCount] of [
    [[7, 8], 3],
    [[5, 6], 4],
  ] as const) {
    await workers[0].post(`/plans/${plan.id}/readings`, rowsAt(...hours));
    expect(await requester.get(path)).toMatchObject({ hourCount });
  }
  const all = await requester.list('/instruments');
  expect(all.map((one) => one.hourCount).sort()).toEqual([0, 0, 4]);
  const { nextCursor } = await requester.get('/instruments?limit=2');
  expect((await requester.get(`/instruments?cursor=${nextCursor}`)).items).toEqual([all[2]]);
  expect(await requester.get(`/instruments/${all[2].id}`)).toEqual(all[2]);
  await expectProblem((await world.addRequester()).send('get', path), 404, 'not_found');

  await settle(world, again.id);
  await world.advance(0);
  expect(await requester.list('/instruments')).toEqual(all);
  await world.damage((tx) =>
    tx.run(query.updateTable('instrumentTotals').set({ hourCount: 9 }).where('id', '=', id)),
  );
  expect((await audit(world.db)).differences).toEqual([expect.stringContaining(id)]);
});

test('stations are found however their sensor and unit are spelt', async () => {
  const requester = await (await startWorld()).addRequester();
  for (const [sensor, unit] of [
    ['PM2.5', 'ug/m3'],
    ['pm25', undefined],
    ['pm25', 'ppm'],
    ['PM10', 'µg/m³'],
  ])
    await requester.post('/stations', {
      name: `${sensor} ${unit}`,
      sensor,
      unit,
      location: HARBOUR,
    });
  const found = await requester.list(`/stations?sensor=pm25&unit=${encodeURIComponent('µg/m³')}`);
  expect(found.map(({ name }) => name)).toEqual(['PM2.5 ug/m3', 'pm25 undefined']);
});
