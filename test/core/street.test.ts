import { expect, test } from 'vitest';
import { areaContains, areaSchema } from '../../src/core/area.js';
import { Random } from '../../src/core/random.js';
import { distanceToEdgeMeters } from '../../src/core/ring.js';
import { parseInput } from '../../src/core/validation.js';

const parse = (input: object) => parseInput(areaSchema, input);
const line = (coordinates: number[][], widthMeters?: number) => ({
  type: 'LineString',
  coordinates,
  widthMeters,
});
const toPosition = ([lon, lat]: number[]) => ({ lat, lon });

test('a street holds what is within half its width of its line, anywhere on Earth', () => {
  const random = new Random(1);
  for (const [lon, lat] of [
    [13.4, 52.5],
    [-70.6, -33.4],
    [15.6, 78.2],
    [179.999, -16.8],
  ]) {
    const near = () => [lon + random.between(-0.003, 0.003), lat + random.between(-0.003, 0.003)];
    const wrapped = ([east, north]: number[]) => [east > 180 ? east - 360 : east, north];
    const path = Array.from({ length: 6 }, near);
    const area = parse(line(path.map(wrapped), 60));
    const seen = new Set<boolean>();
    for (let count = 0; count < 300; count++) {
      const spot = near();
      const meters = Math.min(
        ...path
          .slice(1)
          .map((to, at) =>
            distanceToEdgeMeters(toPosition(path[at]), toPosition(to), toPosition(spot)),
          ),
      );
      // Round ends are drawn with straight edges.
      if (Math.abs(meters - 30) < 1.5) continue;
      expect(areaContains(area, toPosition(wrapped(spot)))).toBe(meters < 30);
      seen.add(meters < 30);
    }
    expect(seen.size).toBe(2);
  }
});

test('a line takes the nearest width, and a ring road leaves its middle out', () => {
  const ring = [
    [0, 0],
    [0.01, 0],
    [0.01, 0.01],
    [0, 0.01],
    [0, 0],
  ];
  const street = parse(line(ring, 30));
  const feature = { type: 'Feature', geometry: line(ring) };
  for (const wrapped of [
    { ...feature, properties: [], widthMeters: 30 },
    { ...feature, properties: { name: 'Ring', widthMeters: 30 } },
    { type: 'FeatureCollection', features: [feature], widthMeters: 30 },
    { ...feature, geometry: line(ring, 30), widthMeters: 500 },
  ])
    expect(parse(wrapped)).toEqual(street);
  expect(areaContains(street, { lat: 0.005, lon: 0.005 })).toBe(false);
  expect(areaContains(parse(feature), { lat: 0.005, lon: 0.005 })).toBe(true);
});

test('a recorded track, and a line that goes nowhere, are streets too', () => {
  const track = Array.from({ length: 500 }, (_, step) => [step / 1e5, (step % 2) / 1e5]);
  expect(areaContains(parse(line(track, 30)), { lat: 0.0001, lon: 0.003 })).toBe(true);
  expect(
    areaContains(
      parse(
        line(
          [
            [1, 1],
            [1, 1],
          ],
          30,
        ),
      ),
      { lat: 1.0001, lon: 1 },
    ),
  ).toBe(true);
});

const random = new Random(2);
const scribble = (length: number) =>
  Array.from({ length }, () => [random.between(0, 0.01), random.between(0, 0.01)]);
test.each([
  [line(scribble(3)), /add widthMeters/],
  [line(scribble(3), 0), /widthMeters: must be at least 1/],
  [line(scribble(501), 30), /at most 500/],
  [line(scribble(500), 30), /cross or run beside each other/],
  [
    line(
      [
        [0, 0],
        [2, 0],
      ],
      30,
    ),
    /100 km/,
  ],
  [
    line(
      [
        [0, 89.9999],
        [90, 89.9999],
      ],
      500,
    ),
    /round a pole/,
  ],
])('a street that cannot be widened is refused with the cause, case %#', (area, cause) => {
  expect(() => parse(area)).toThrow(cause);
});
