import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distanceMeters } from '../../src/core/geo.js';
import { averagingFor } from '../../src/platform/sensing/readings/means.js';
import { quantileOf, ValueSample } from '../../src/statistics/quantiles.js';
import { lacksShared, sharedPath } from '../shared.js';
import { expectProblem } from '../support/party.js';
import { solvedRound, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const HARBOUR = { lat: 57.146, lon: -2.087 };
const at = (seconds: number, value: number, position = {}) => ({
  time: new Date(Date.parse(WINDOW.sensingStartsAt) + seconds * 1000).toISOString(),
  value,
  ...position,
});

async function taskWith(fields: object, ...uploads: object[][]) {
  const world = await startWorld();
  const setup = await solvedRound(world, { task: fields });
  for (const [index, rows] of uploads.entries()) {
    const answer = await setup.workers[index].post(
      `/plans/${setup.plans[index].id}/readings`,
      rows,
    );
    expect(answer.accepted).toBe(rows.length);
  }
  const path = `/tasks/${setup.task.id}/results`;
  return { ...setup, world, path, results: (query = '') => setup.requester.get(path + query) };
}

describe('statistics', () => {
  test('match figures worked out by hand', async () => {
    const fast = [at(0, 10), at(20, 10), at(59.999, 40), at(3600, 2)];
    const { results } = await taskWith({ sensor: 'temperature' }, fast, [at(30, -4)]);
    const answer = await results('?bucketSeconds=3600');
    expect(answer).toMatchObject({
      averaging: 'arithmetic',
      count: 5,
      planCount: 2,
      mean: 11.6,
      timeWeightedMean: (20 + 2 - 4) / 3,
      median: 10,
      p95: expect.closeTo(34, 9),
      min: -4,
      max: 40,
      coverage: { time: 2 / 480, area: null },
      cells: { type: 'FeatureCollection', features: [] },
    });
    expect(answer.series).toEqual([
      { startsAt: at(0, 0).time, count: 4, mean: 14, min: -4, max: 40, planCount: 2 },
      { startsAt: at(3600, 0).time, count: 1, mean: 2, min: 2, max: 2, planCount: 1 },
    ]);
  });

  test('every mean of decibels is an energy mean', async () => {
    const rows = [at(0, 60, HARBOUR), at(1, 80, HARBOUR), at(60, 70, HARBOUR)];
    const answer = await (await taskWith({ unit: 'dB(A)' }, rows)).results();
    const level = (energy: number) => expect.closeTo(10 * Math.log10(energy), 9);
    const mean = level((1e6 + 1e8 + 1e7) / 3);
    expect(answer).toMatchObject({
      averaging: 'energy',
      mean,
      median: 70,
      timeWeightedMean: level(((1e6 + 1e8) / 2 + 1e7) / 2),
      bucketSeconds: 300,
      series: [{ mean }],
      cells: { features: [{ properties: { mean } }] },
    });
  });

  test('decibels are known however they are written', () => {
    const levels = ['dB', 'DBA', 'dB SPL', 'dBm', 'LAeq (dB)', 'decibels', 'Dezibel', '㏈'];
    expect(levels.filter((unit) => averagingFor(unit) !== 'energy')).toEqual([]);
    const others = [null, 'dbar', 'ppb', 'µg/m³', 'feedback'];
    expect(others.filter((unit) => averagingFor(unit) === 'energy')).toEqual([]);
  });

  test.each(['dBV', 'counts'])('the largest numbers do not overflow a mean in %s', async (unit) => {
    const { results } = await taskWith({ unit }, [at(0, 1.5e308), at(1, 1.5e308)]);
    expect(await results()).toMatchObject({ mean: 1.5e308, median: 1.5e308 });
  });

  test('past its capacity, the sample of values still gives the quantiles', () => {
    const sample = new ValueSample(5000);
    for (let value = 0; value < 100_000; value++) sample.add(value);
    expect(sample.sorted()).toHaveLength(5000);
    for (const share of [0.5, 0.95])
      expect(Math.abs(quantileOf(sample.sorted(), share) / 100_000 - share)).toBeLessThan(0.02);
  });

  test('are null until there is a reading', async () => {
    const { results } = await taskWith({ area: { ...HARBOUR, radiusMeters: 500 } });
    expect(await results()).toMatchObject({
      ...{ count: 0, mean: null, timeWeightedMean: null, median: null, p95: null, min: null },
      ...{ max: null, coverage: { time: 0, area: 0 }, series: [] },
    });
  });

  test('leave out a plan once a dispute of it is upheld, and not before', async () => {
    const { world, requester, plans, results } = await taskWith(
      {},
      [at(0, 1, HARBOUR)],
      [at(600, 99, { lat: 57.2, lon: -2.1 })],
    );
    const disputeIds = [];
    for (const { id } of plans)
      disputeIds.push((await requester.post(`/plans/${id}/disputes`, { reason: 'Odd' })).id);
    expect((await results()).count).toBe(2);
    await world.operator.post(`/disputes/${disputeIds[0]}/resolve`, { upheld: false });
    await world.operator.post(`/disputes/${disputeIds[1]}/resolve`, { upheld: true });
    expect(await results()).toMatchObject({
      ...{ count: 1, planCount: 1, mean: 1, timeWeightedMean: 1, p95: 1, max: 1 },
      coverage: { time: 1 / 480 },
      series: [{ mean: 1 }],
      cells: { features: [{ properties: { mean: 1 } }] },
    });
  });
});

describe('the grid', () => {
  test.each([
    ['Aberdeen', HARBOUR],
    ['Sydney', { lat: -33.86, lon: 151.21 }],
    ['the antimeridian', { lat: -16.8, lon: -179.999 }],
  ])('has square cells round the readings, and their share of a circle: %s', async (_, centre) => {
    const north = { ...centre, lat: centre.lat + 0.005 };
    const { results } = await taskWith(
      { sensor: 'pm25', area: { ...centre, radiusMeters: 2000 } },
      [at(0, 1, centre), at(1, 7, north)],
      [at(0, 3, centre)],
    );
    const { cells, coverage } = await results('?cellMeters=50');
    expect(cells.features).toMatchObject([
      { properties: { count: 2, mean: 2, planCount: 2 } },
      { properties: { count: 1, mean: 7, planCount: 1 } },
    ]);
    const [southWest, southEast, northEast] = cells.features[0].geometry.coordinates[0].map(
      ([lon, lat]: number[]) => ({ lat, lon }),
    );
    expect(distanceMeters(southWest, southEast)).toBeCloseTo(50, 1);
    expect(distanceMeters(southEast, northEast)).toBeCloseTo(50, 1);
    for (const axis of ['lat', 'lon'] as const) {
      expect(centre[axis]).toBeGreaterThanOrEqual(southWest[axis]);
      expect(centre[axis]).toBeLessThanOrEqual(northEast[axis]);
    }
    const circleSquareMeters = Math.PI * 2000 ** 2;
    expect(coverage.area / ((2 * 50 ** 2) / circleSquareMeters)).toBeCloseTo(1, 1);
    expect((await results('?cellMeters=1')).coverage.area / (2 / circleSquareMeters)).toBeCloseTo(
      1,
      1,
    );
    expect((await results('?cellMeters=1000000')).coverage.area).toBe(1);
  });

  test('too many cells or buckets are refused, and the defaults always fit', async () => {
    const drive = Array.from({ length: 10_001 }, (_, second) =>
      at(second, 1, { lat: 10 + second / 1000, lon: 20 }),
    );
    const { requester, path, results } = await taskWith({}, drive);
    for (const name of ['bucketSeconds', 'cellMeters']) {
      const ask = (value: number) => requester.send('get', `${path}?${name}=${value}`);
      await expectProblem(ask(1), 422, 'limit_exceeded', `/${name}`);
      await expectProblem(ask(0), 400, 'invalid_request', `/${name}`);
    }
    expect(await results()).toMatchObject({ count: 10_001, cellMeters: 1000 });
  });
});

test("results are for the task's owner and operators", async () => {
  const { world, workers, path } = await taskWith({}, [at(0, 1)]);
  expect((await world.operator.get(path)).count).toBe(1);
  await expectProblem((await world.addRequester()).send('get', path), 404, 'not_found');
  await expectProblem(workers[0].send('get', path), 403, 'forbidden');
});

describe.skipIf(lacksShared('results of real files'))('real files', () => {
  async function resultsOf(file: string, query: string, day: string, task: object) {
    const startMs = Date.parse(day);
    const round = {
      sensingStartsAt: new Date(startMs).toISOString(),
      sensingEndsAt: new Date(startMs + 60 * 86_400_000).toISOString(),
    };
    const setup = await solvedRound(await startWorld(), { round, task });
    const upload = await setup.workers[0]
      .send('post', `/plans/${setup.plans[0].id}/readings?${query}`)
      .type('application/octet-stream')
      .send(readFileSync(sharedPath('data', 'readings', file)));
    expect(upload.status, upload.text).toBe(200);
    const read = (what: string) => setup.requester.get(`/tasks/${setup.task.id}/${what}`);
    return { upload: upload.body, results: await read('results'), page: await read('readings') };
  }

  // prettier-ignore
  test.each([
    ['luftdaten_sds011_5331.csv', 'valueColumn=P2&timezone=UTC', { sensor: 'pm25' }, 300, 299, 299, '2017-08-30T11:27:23.000Z', '2.3341'],
    ['luftdaten_dht22_5332.csv', 'timezone=UTC', { sensor: 'temperature' }, 300, 300, 300, '2017-08-30T11:29:51.000Z', '20.4203'],
    ['purpleair_download.csv', 'valueColumn=pm2.5_cf_1', { sensor: 'pm25' }, 300, 300, 0, '2023-06-17T03:40:00.000Z', '44.3431'],
    ['gpx_normal.gpx', 'valueColumn=ele', { sensor: 'elevation' }, 104, 104, 104, '2020-12-18T06:15:50.000Z', '222.383'],
    ['noisecapture_null_geometry.track.geojson', 'valueColumn=leq_mean', { unit: 'dB(A)' }, 87, 87, 66, '2016-06-09T12:16:59.226Z', '72.94'],
  ])('%s', async (file, query, task, rowCount, count, placedCount, firstTime, mean) => {
    const { upload, results, page } = await resultsOf(file, query, firstTime.slice(0, 10), task);
    expect(upload).toMatchObject({ accepted: count, rejected: rowCount - count });
    expect(results.count).toBe(count);
    expect(results.mean.toFixed(mean.split('.')[1].length)).toBe(mean);
    expect(page.items[0].time).toBe(firstTime);
    const counts = results.cells.features.map((cell: any) => cell.properties.count);
    expect(counts.reduce((sum: number, next: number) => sum + next, 0)).toBe(placedCount);
  });

  test('a receiver whose clock says 1901 gives nothing', async () => {
    const { upload, results } = await resultsOf(
      'gpx_1901_clock.gpx',
      'valueColumn=ele',
      '2020-12-18',
      {},
    );
    expect(upload).toMatchObject({ accepted: 0, rejected: 184 });
    expect(results).toMatchObject({ count: 0, mean: null });
  });
});
