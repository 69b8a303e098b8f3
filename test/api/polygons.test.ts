import { describe, expect, test } from 'vitest';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, solvedRound, TASK } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates: number[][][]) => ({ type: 'Polygon', coordinates });

const PARK_ROUND_A_LAKE = polygon(
  box(-2.12, 57.14, -2.08, 57.16),
  box(-2.11, 57.145, -2.09, 57.155).reverse(),
);
const LAWN = { lat: 57.142, lon: -2.1 };
const LAKE = { lat: 57.15, lon: -2.1 };

/** Uploads one reading at each position. */
async function sensedAt(area: object, positions: object[]) {
  const setup = await solvedRound(await startWorld(), { task: { area } });
  const [[worker], [plan]] = [setup.workers, setup.plans];
  const rows = readingsFor(plan, positions.length * 60, (slot) => ({
    value: 1,
    ...positions[slot],
  }));
  const upload = await worker.post(`/plans/${plan.id}/readings`, rows);
  const results = await setup.requester.get(`/tasks/${setup.task.id}/results?cellMeters=20`);
  return { plan, upload, results };
}

describe('a task', () => {
  test('keeps the bare shape, however a map tool wrapped it', async () => {
    const { requester, round } = await openRound(await startWorld(), { offers: [] });
    const feature = {
      type: 'Feature',
      id: 7,
      properties: { name: 'Park' },
      geometry: PARK_ROUND_A_LAKE,
    };
    const openWithHeights = polygon(
      ...PARK_ROUND_A_LAKE.coordinates.map((ring) => ring.slice(0, -1).map((at) => [...at, 12])),
    );
    for (const area of [
      feature,
      { type: 'FeatureCollection', features: [feature] },
      openWithHeights,
      polygon(...PARK_ROUND_A_LAKE.coordinates.map((ring) => [...ring].reverse())),
    ]) {
      const { id } = await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, area });
      expect((await requester.get(`/tasks/${id}`)).area).toEqual(PARK_ROUND_A_LAKE);
    }
  });

  test('takes a closed line as an outline, and merges several features', async () => {
    const { requester, round } = await openRound(await startWorld(), { offers: [] });
    const [ward, next] = [box(5, 52, 5.01, 52.01), box(6, 52, 6.01, 52.01)];
    async function areaOf(...geometries: (object | null)[]) {
      const features = geometries.map((geometry) => ({
        type: 'Feature',
        properties: {},
        geometry,
      }));
      const area = { type: 'FeatureCollection', features };
      return (await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, area })).area;
    }
    const line = { type: 'LineString', coordinates: ward };
    const both = { type: 'MultiPolygon', coordinates: [[ward], [next]] };
    expect(await areaOf(line)).toEqual(polygon(ward));
    expect(await areaOf(polygon(ward), polygon(next))).toEqual(both);
    const geometries = [{ type: 'Point', coordinates: [5, 52] }, polygon(ward), polygon(next)];
    expect(await areaOf(null, { type: 'GeometryCollection', geometries })).toEqual(both);
  });

  test('with a bad shape is refused, and holds no money', async () => {
    const { requester, round } = await openRound(await startWorld(), { offers: [] });
    const before = await requester.get('/me');
    const zigzag = Array.from({ length: 6000 }, (_, index) => [index / 1e4, index % 2]);
    for (const [area, pointer] of [
      [{ type: 'Point', coordinates: [0, 0] }, '/area/type'],
      [{ type: 'LineString', coordinates: box(0, 0, 1, 1).slice(1) }, '/area'],
      [polygon(), '/area/coordinates'],
      [polygon(box(0, 0, 1, 1).slice(0, 2)), '/area/coordinates/0'],
      [polygon(box(394_000, 806_000, 395_000, 807_000)), '/area/coordinates/0/0/0'],
      [polygon(box(-33.9, 151.2, -33.8, 151.3)), '/area/coordinates/0/0/1'],
      [{ type: 'MultiPolygon', coordinates: [[zigzag], [zigzag]] }, '/area'],
    ] as const) {
      const request = requester.send('post', `/rounds/${round.id}/tasks`, { ...TASK, area });
      await expectProblem(request, 400, 'invalid_request', pointer);
    }
    expect(await requester.get('/me')).toEqual(before);
  });

  test('is listed and staffed by the distance to its edge', async () => {
    // The lake's middle is 556 m from the nearest shore.
    const places = [
      [LAWN, 0],
      [LAKE, 600],
      [LAKE, 500],
    ] as const;
    const { round, workers, plans } = await solvedRound(await startWorld(), {
      task: { area: PARK_ROUND_A_LAKE },
      offers: places.map(([location, rangeMeters]) => ({
        costCentsPerHour: 500,
        location,
        rangeMeters,
      })),
    });
    expect(plans.map(Boolean)).toEqual([true, true, false]);
    const listed = places.map(([{ lat, lon }, rangeMeters]) =>
      workers[0].list(`/rounds/${round.id}/tasks?lat=${lat}&lon=${lon}&rangeMeters=${rangeMeters}`),
    );
    expect((await Promise.all(listed)).map((tasks) => tasks.length)).toEqual([1, 1, 0]);
  });
});

describe('readings', () => {
  test('count inside and on the border, but not in a hole', async () => {
    const [border, swapped] = [
      { lat: 57.14, lon: -2.1 },
      { lat: LAWN.lon, lon: LAWN.lat },
    ];
    const { plan, upload, results } = await sensedAt(PARK_ROUND_A_LAKE, [
      LAWN,
      border,
      LAKE,
      swapped,
      {},
    ]);
    expect(plan.task.area).toEqual(PARK_ROUND_A_LAKE);
    expect(upload).toMatchObject({
      accepted: 2,
      deliveredSeconds: 120,
      problems: [
        { row: 3, code: 'outside_area' },
        { row: 4, code: 'outside_area', detail: expect.stringContaining('swapped') },
        { row: 5, code: 'no_position' },
      ],
    });
    const landSquareMeters = 0.75 * (0.02 * 111_195) * (0.04 * 111_195 * Math.cos(0.99746));
    expect(results.coverage.area / ((2 * 20 ** 2) / landSquareMeters)).toBeCloseTo(1, 1);
  });

  test('count along a street, up to half its width to either side', async () => {
    const coordinates = [
      [-2.11, 57.15],
      [-2.1, 57.15],
    ];
    const positions = [0, 19, -19, 21, -21].map((north) => ({
      lat: 57.15 + north / 111_195,
      lon: -2.105,
    }));
    const street = { type: 'LineString', coordinates, widthMeters: 40 };
    const { plan, upload } = await sensedAt(street, positions);
    expect(plan.task.area.type).toBe('Polygon');
    expect(upload).toMatchObject({
      accepted: 3,
      problems: [4, 5].map((row) => ({ row, code: 'outside_area' })),
    });
  });

  const [west, east] = [box(179.99, 0.01, 180, 0.02), box(-180, 0.01, -179.99, 0.02)];
  test.each([
    ['cut in two', { type: 'MultiPolygon', coordinates: [[west], [east]] }],
    ['drawn across it', polygon(box(179.99, 0.01, -179.99, 0.02))],
    ['drawn past 180', polygon(box(179.99, 0.01, 180.01, 0.02))],
  ])('count on both sides of the antimeridian, in an area %s', async (_, area) => {
    const positions = [179.995, -179.995, 10].map((lon) => ({ lat: 0.015, lon }));
    const { plan, upload, results } = await sensedAt(area, positions);
    expect(plan.task.area.coordinates).toHaveLength(2);
    expect(upload).toMatchObject({ accepted: 2, problems: [{ row: 3, code: 'outside_area' }] });
    const squareMeters = 0.01 * 0.02 * 111_195 ** 2;
    expect(results.coverage.area / ((2 * 20 ** 2) / squareMeters)).toBeCloseTo(1, 1);
  });
});
