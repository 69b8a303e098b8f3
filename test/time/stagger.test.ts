import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sumOf } from '../../src/core/collections.js';
import {
  lengthMsOf,
  overlapOf,
  type Periods,
  secondsOf,
  unionOf,
  without,
} from '../../src/core/periods.js';
import { Random } from '../../src/core/random.js';
import { staggerTeam } from '../../src/platform/market/plans/stagger.js';

const HOUR_MS = 3_600_000;
const hours = (...bounds: [number, number][]) =>
  bounds.map(([from, to]) => ({ startsAtMs: from * HOUR_MS, endsAtMs: to * HOUR_MS }));
const [DAY, NIGHTS] = [hours([0, 24]), hours([0, 6], [22, 24])];
const member = (plannedSeconds: number, room: Periods = DAY, pastNightSeconds = 0) => ({
  plannedSeconds,
  room,
  pastNightSeconds,
});
const stagger = (team: ReturnType<typeof member>[], seed = 1) =>
  staggerTeam(team, NIGHTS, new Random(seed));
const msIn = (placed: Periods[], within: Periods) =>
  sumOf(placed, (periods) => lengthMsOf(overlapOf(periods, within)));

test('windows fit the round, and leave no gap that their time could fill', () => {
  const spanSeconds = 600;
  const room = [{ startsAtMs: 0, endsAtMs: spanSeconds * 1000 }];
  const team = fc
    .integer({ min: 1, max: spanSeconds })
    .chain((max) =>
      fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 40, size: 'max' }),
    );
  fc.assert(
    fc.property(team, fc.nat(), (plannedSeconds, seed) => {
      const counts = new Array<number>(spanSeconds).fill(0);
      const placed = stagger(
        plannedSeconds.map((seconds) => member(seconds, room)),
        seed,
      );
      placed.forEach(([{ startsAtMs, endsAtMs }], index) => {
        expect(endsAtMs - startsAtMs).toBe(
          Math.min(Math.ceil(plannedSeconds[index] * 1.25), spanSeconds) * 1000,
        );
        for (let second = startsAtMs / 1000; second < endsAtMs / 1000; second++) counts[second]++;
      });
      expect(Object.keys(counts)).toHaveLength(spanSeconds);
      const [least, most] = [Math.min(...counts), Math.max(...counts)];
      if (sumOf(counts, (count) => count) >= spanSeconds) expect(least).toBeGreaterThan(0);
      else expect(most).toBe(1);
      // Each full row covers every moment, and takes less than the span and one more plan.
      const rowSeconds = spanSeconds + Math.max(...plannedSeconds);
      expect(least).toBeGreaterThanOrEqual(
        Math.floor(sumOf(plannedSeconds, (seconds) => seconds) / rowSeconds),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('whatever times people have, each plan lies in hers and has room for its length', () => {
  const period = fc
    .tuple(fc.nat(24 * HOUR_MS), fc.integer({ min: 1, max: 6 * HOUR_MS }))
    .map(([startsAtMs, lengthMs]) => ({ startsAtMs, endsAtMs: startsAtMs + lengthMs }));
  const anyone = fc
    .tuple(
      fc.array(period, { minLength: 1, maxLength: 4 }).map(unionOf),
      fc.integer({ min: 1, max: 30_000 }),
    )
    .map(([room, seconds]) => member(Math.min(seconds, secondsOf(room)), room));
  fc.assert(
    fc.property(fc.array(anyone, { maxLength: 30 }), fc.nat(), (team, seed) => {
      stagger(team, seed).forEach((periods, index) => {
        const { room, plannedSeconds } = team[index];
        expect(without(periods, room)).toEqual([]);
        expect(Math.ceil(lengthMsOf(periods) / 1000)).toBeGreaterThanOrEqual(plannedSeconds);
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([60, 2000])(
  'each hour of a night gets about the same share of a team of %i',
  (length) => {
    const random = new Random(1);
    const placed = stagger(
      Array.from({ length }, () => member(300 + random.below(7200), hours([0, 8]))),
    );
    for (let hour = 0; hour < 8; hour++)
      expect(
        Math.abs((8 * msIn(placed, hours([hour, hour + 1]))) / msIn(placed, DAY) - 1),
      ).toBeLessThan(0.25);
  },
);

test('whoever alone can cover some hours is kept for them', () => {
  const team = [hours([0, 12]), hours([0, 4]), hours([4, 8])].map((room) => member(4 * 3600, room));
  for (let seed = 0; seed < 20; seed++)
    expect(unionOf(stagger(team, seed).flat())).toEqual(hours([0, 12]));
});

test("a short team's gaps move, so that over many rounds all hours are covered alike", () => {
  const team = [3600, 3600, 3600].map((seconds) => member(seconds));
  const placed = Array.from({ length: 400 }, (_, seed) => stagger(team, seed)).flat();
  for (let hour = 0; hour < 24; hour++)
    expect(
      Math.abs((24 * msIn(placed, hours([hour, hour + 1]))) / msIn(placed, DAY) - 1),
    ).toBeLessThan(0.4);
});

test('nights go to those who have had least of them', () => {
  const team = Array.from({ length: 48 }, (_, index) => member(3600, DAY, index));
  const placed = stagger(team);
  const nightHours = (from: number, to: number) => msIn(placed.slice(from, to), NIGHTS) / HOUR_MS;
  expect(nightHours(0, 16)).toBeGreaterThan(18);
  expect(nightHours(16, 48)).toBeLessThan(1);
});
