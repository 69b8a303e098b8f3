import fc from 'fast-check';
import pointInPolygon from 'point-in-polygon-hao';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  areaBounds,
  areaContains,
  areaSchema,
  enclosingCircle,
  isAreaWithin,
  storedAreaSchema,
} from '../../src/core/area.js';
import { standardFormOf } from '../../src/core/area-geojson.js';
import { distanceMeters } from '../../src/core/geo.js';
import { Outline } from '../../src/core/outline.js';
import { distanceToEdgeMeters, unwrapRing } from '../../src/core/ring.js';
import { parseInput } from '../../src/core/validation.js';
import { SHAPES } from '../support/shapes.js';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates) => ({ type: 'Polygon' as const, coordinates });
const parse = (input) => parseInput(areaSchema, input);
const contains = (area, lon, lat) => areaContains(area, { lat, lon });

/** The least range that reaches the area, by halving. */
function distanceToAreaMeters(area, position) {
  let [short, enough] = [0, 21e6];
  while (enough - short > 1e-4) {
    const middle = (short + enough) / 2;
    if (isAreaWithin(area, position, middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

function faultOf(input) {
  try {
    parse(input);
  } catch (problem: any) {
    return `${problem.extras.errors[0].pointer} ${problem.extras.errors[0].detail}`;
  }
  throw new Error('The area was taken');
}

describe('the schema', () => {
  const square = polygon(box(0, 0, 1, 1));

  it('reduces what GIS tools write to a bare shape', () => {
    const withAltitudes = box(0, 0, 1, 1).map((corner) => [...corner, 12]);
    const geometry = { ...polygon(withAltitudes), bbox: [0, 0, 1, 1] };
    const feature = { type: 'Feature', id: 7, properties: { name: 'Park' }, geometry };
    expect(parse(feature)).toEqual(square);
    expect(parse({ type: 'FeatureCollection', crs: {}, features: [feature] })).toEqual(square);
    expect(parse(polygon(box(0, 0, 1, 1).slice(0, 4)))).toEqual(square);
    expect(parse({ lat: 1, lon: 2, radiusMeters: 3 })).toEqual({ lat: 1, lon: 2, radiusMeters: 3 });
  });

  const manyCorners = Array.from({ length: 6000 }, (_, i) => [i / 1000, i % 2]);
  it.each([
    [{ lat: 1, lon: 2 }, /^\/radiusMeters is missing/],
    [{ lat: 91, lon: 2, radiusMeters: 1 }, /^\/lat must be at most 90/],
    [{ type: 'Point', coordinates: [1, 2] }, /^\/type must be Polygon/],
    [{ type: 'Feature', geometry: { type: 'Curve' } }, /^\/geometry\/type must be a Polygon/],
    [{ type: 'Feature', geometry: null }, /holds no polygon and no line/],
    [polygon(box(390000, 800000, 391000, 801000)), /^\/coordinates\/0\/0\/0 .*EPSG:4326/],
    [polygon([]), /^\/coordinates\/0 must list/],
    [polygon(...box(0, 0, 1, 1)), /^\/coordinates\/0\/0 must be a JSON array/],
    [
      polygon([
        [0, 80],
        [120, 80],
        [-120, 80],
      ]),
      /round a pole/,
    ],
    [polygon(manyCorners, manyCorners), /simplify it to at most 10000/],
    [
      polygon([0, 170, 340, 150, 320, 130, 320, 150, 340, 170].map((lon, lat) => [lon, lat])),
      /round a pole/,
    ],
    ['Aberdeen', /must be a JSON object/],
  ])('points at the fault, case %#', (input, fault) => expect(faultOf(input)).toMatch(fault));

  it('converts to JSON Schema', () => {
    expect(JSON.stringify(z.toJSONSchema(areaSchema, { io: 'input' }))).toContain('Feature');
    expect(JSON.stringify(z.toJSONSchema(storedAreaSchema))).toContain('MultiPolygon');
  });
});

describe('geometry', () => {
  it('measures from the rim of a circle', () => {
    const circle = { lat: 60, lon: 179.99, radiusMeters: 5000 };
    const far = { lat: 61, lon: -179 };
    expect(contains(circle, -179.99, 60)).toBe(true);
    expect(distanceToAreaMeters(circle, far)).toBeCloseTo(distanceMeters(circle, far) - 5000, 3);
    expect(enclosingCircle(circle)).toBe(circle);
    expect(areaBounds(circle).east).toBeCloseTo(180.08, 2);
    expect(areaBounds({ ...circle, lat: 89.99 })).toMatchObject({ north: 90, west: -180 });
  });

  it('leaves out holes and takes in borders', () => {
    const ring = polygon(box(0, -2, 4, 2), box(1, -1, 3, 1));
    expect([0.5, 1, 2, 4, 5].map((lon) => contains(ring, lon, 0))).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect(distanceToAreaMeters(ring, { lat: 0, lon: 1.5 })).toBeCloseTo(55_597.5, 0);
  });

  it.each([
    ['a jump', polygon(box(179, -1, -179, 1), box(-179.6, -0.2, -179.4, 0.2))],
    ['longitudes past 180', polygon(box(179, -1, 181, 1), box(180.4, -0.2, 180.6, 0.2))],
    [
      'two parts',
      {
        type: 'MultiPolygon',
        coordinates: [
          [box(179, -1, 180, 1)],
          [box(-180, -1, -179, 1), box(-179.6, -0.2, -179.4, 0.2)],
        ],
      },
    ],
  ])('crosses the antimeridian by %s', (_, input) => {
    const area = parse(input);
    const inside = [179.5, 180, -180, -179.8, -179.5, 0, 178].filter((lon) =>
      contains(area, lon, 0),
    );
    expect(inside).toEqual([179.5, 180, -180, -179.8]);
    expect(areaBounds(area)).toEqual({ south: -1, north: 1, west: 179, east: 181 });
    expect(distanceToAreaMeters(area, { lat: 0, lon: -178 })).toBeCloseTo(111_195, 0);
    expect(enclosingCircle(area).radiusMeters).toBeLessThan(165_000);
  });

  it('takes the whole world', () => {
    const world = parse(polygon(box(-180, -90, 180, 90)));
    expect([-180, 0, 77].every((lon) => contains(world, lon, 10))).toBe(true);
    expect(enclosingCircle(world).radiusMeters).toBeGreaterThan(20_015_000);
  });

  it('agrees with an independent library and with a walk along the border', () => {
    const share = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 1000);
    const offsets = fc.array(fc.tuple(share, share), { minLength: 4, maxLength: 12 });
    const property = fc.property(
      offsets,
      share,
      fc.constantFrom(2 ** -7, 1, 8),
      (all, north, size) => {
        const [point, ...corners] = all.map(([x, y]) => [20 + x * size, 70 * north + y * size]);
        const ring = [...corners, corners[0]];
        const [area, position] = [polygon(ring), { lon: point[0], lat: point[1] }];
        const border = corners.flatMap(([lon, lat], i) =>
          Array.from({ length: 400 }, (_, step) => ({
            lon: lon + ((ring[i + 1][0] - lon) * step) / 400,
            lat: lat + ((ring[i + 1][1] - lat) * step) / 400,
          })),
        );
        const walkedMeters = Math.min(...border.map((spot) => distanceMeters(spot, position)));
        const circle = enclosingCircle(area);
        expect(border.every((spot) => areaContains(circle, spot))).toBe(true);
        if (walkedMeters < size * 400) return;
        expect(areaContains(area, position)).toBe(pointInPolygon(point, [ring]));
        if (areaContains(area, position)) return;
        expect(distanceToAreaMeters(area, position)).toBeLessThan(walkedMeters + 0.01);
        expect(distanceToAreaMeters(area, position)).toBeGreaterThan(walkedMeters - size * 400);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('the index of edges', () => {
  const spotsNear = (ring: number[][], count: number) =>
    fc
      .sample(fc.tuple(fc.nat(ring.length - 1), fc.nat(2000), fc.nat(2000)), {
        seed: 1,
        numRuns: count,
      })
      .map(([corner, x, y]) => ({
        lon: ring[corner][0] + (x - 1000.3) * 4e-6,
        lat: ring[corner][1] + (y - 1000.7) * 4e-6,
      }));

  it.each(Object.entries(SHAPES))('answers for a %s as a look at every edge does', (_, draw) => {
    const area = draw(400);
    const corners = unwrapRing(area.coordinates[0])!;
    expect(corners.every((corner) => areaContains(area, corner))).toBe(true);
    for (const spot of spotsNear(area.coordinates[0], 300)) {
      const isInside = pointInPolygon([spot.lon, spot.lat], area.coordinates);
      expect(areaContains(area, spot)).toBe(isInside);
      const meters = Math.min(
        ...corners.slice(1).map((to, index) => distanceToEdgeMeters(corners[index], to, spot)),
      );
      expect(isAreaWithin(area, spot, meters)).toBe(true);
      expect(isAreaWithin(area, spot, meters * 0.9999)).toBe(isInside);
    }
  });

  it.each(['comb', 'slantedComb', 'star'])('looks at few corners of a large %s', (name) => {
    const [ring] = SHAPES[name](10_000).coordinates;
    let lookCount = 0;
    const outline = new Outline(
      new Proxy(unwrapRing(ring)!, { get: (corners, key) => (lookCount++, corners[key]) }),
    );
    const spots = spotsNear(ring, 200);
    const testAll = () =>
      spots.forEach((spot) => {
        outline.crossings(spot.lat, spot.lon);
        outline.someEdgeIn({ ...spot, latDegrees: 1e-4, lonDegrees: 2e-4 }, () => true);
      });
    // The first pass builds the index.
    testAll();
    lookCount = 0;
    testAll();
    expect(lookCount / spots.length).toBeLessThan(200);
  });
});

describe('the form that answers give', () => {
  const isCounterClockwise = (ring: number[][]) =>
    ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] - x) * (ring[i][1] + y), 0) > 0;

  it('winds outer rings counter-clockwise and holes clockwise', () => {
    const given = polygon(box(0, 0, 4, 4).reverse(), box(1, 1, 2, 2));
    expect(standardFormOf(given)).toEqual(polygon(box(0, 0, 4, 4), box(1, 1, 2, 2).reverse()));
    expect(standardFormOf(polygon(box(181, 0, 182, 1)))).toEqual(polygon(box(-179, 0, -178, 1)));
    const world = polygon(box(-180, -90, 180, 90));
    expect(standardFormOf(world)).toEqual(world);
  });

  const fork = [
    [178, 0],
    [183, 0],
    [183, 1],
    [179, 1],
    [179, 2],
    [183, 2],
    [183, 3],
    [178, 3],
  ];
  it.each([
    ['a box drawn with a jump', [box(179, 0, -179, 3)], 2],
    ['a box that starts west of -180', [box(-181, 0, -178, 3)], 2],
    ['a fork with a hole in one prong', [fork, box(181, 2.25, 182, 2.75)], 3],
    ['a box with a hole on the line', [box(178, 0, 183, 3), box(179, 1, 181, 2)], 2],
    [
      'a diamond with corners on the line',
      [
        [
          [178, 1.5],
          [180, 0],
          [182, 1.5],
          [180, 3],
        ],
      ],
      2,
    ],
  ])('cuts %s at the antimeridian', (_, rings, partCount) => {
    const given = parse(polygon(...rings));
    const shown: any = standardFormOf(given);
    expect(shown.coordinates).toHaveLength(partCount);
    for (const part of shown.coordinates) {
      expect(part.map(isCounterClockwise)).toEqual(part.map((_, index) => index === 0));
      expect(part.flat().every(([lon]) => Math.abs(lon) <= 180)).toBe(true);
    }
    for (let step = 0; step < 900; step++) {
      const [east, lat] = [177.51 + (step % 30) / 5, -0.21 + Math.floor(step / 30) / 8];
      const lon = east > 180 ? east - 360 : east;
      const isShown = shown.coordinates.some((part) => pointInPolygon([lon, lat], part));
      expect(isShown).toBe(contains(given, lon, lat));
    }
  });
});
