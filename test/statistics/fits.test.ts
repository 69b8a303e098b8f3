import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { fitFleet, type FleetMember } from '../../src/statistics/fleet.js';
import { fitToStation } from '../../src/statistics/lines.js';
import { fitPeers } from '../../src/statistics/peers.js';
import { type HourlyLevel, TRUSTED } from '../../src/statistics/turns.js';

function pairsOf(dayCount: number, read: (truth: number, random: Random) => number, seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: 24 * dayCount }, (_, hour) => {
    const station = random.between(2, 30);
    return { day: Math.floor(hour / 24), station, raw: read(station, random) };
  });
}

describe('a line against a station', () => {
  test('undoes a gain and an offset', () => {
    const fit = fitToStation(
      pairsOf(3, (truth) => 0.5 * truth - 2),
      false,
    );
    const [half, two, four] = [0.5, 2, 4].map((value) => expect.closeTo(value));
    expect(fit.correction).toEqual({ gain: two, offset: four, source: 'station' });
    expect(fit.comparison).toMatchObject({ slope: half, correctedRmse: expect.closeTo(0) });
  });

  test('is only an offset for decibels', () => {
    const { correction } = fitToStation(
      pairsOf(3, (truth) => 1.1 * truth + 5),
      true,
    );
    expect(correction!.gain).toBe(1);
  });

  test.each([
    ['not_better', pairsOf(14, (truth, random) => random.normal(truth, 2))],
    ['not_better', pairsOf(3, (truth) => truth)],
    ['too_few_days', pairsOf(1, (truth) => truth + 9)],
    ['unrelated', pairsOf(14, (_, random) => random.between(50, 90))],
    ['unrelated', pairsOf(14, () => 85)],
    ['unrelated', pairsOf(14, (truth) => 100 - truth)],
    ['unrelated', pairsOf(3, (truth) => truth * 1e300)],
    ['nothing_to_compare', []],
  ])('is refused as %s (%#)', (uncorrectedReason, pairs) => {
    expect(fitToStation(pairs, false)).toMatchObject({ correction: null, uncorrectedReason });
  });

  test('is refused where each day has a bias of its own', () => {
    const pairs = pairsOf(2, (truth) => truth).map((pair) => ({
      ...pair,
      raw: pair.raw + (pair.day === 0 ? 8 : -1),
    }));
    expect(fitToStation(pairs, false).uncorrectedReason).toBe('not_better');
  });
});

test('a device goes by its own hours, and else by its model', () => {
  const member = (model: string | null, offset?: number): FleetMember => ({
    ...{ model, manual: null, levels: null },
    pairs: offset === undefined ? [] : pairsOf(4, (truth) => truth - offset),
  });
  const members = [member('A', 4), member('A', 6), member(' a'), member('B'), member(null)];
  const fits = fitFleet({ isDecibels: false, members, stationLevels: [] });
  const sources = fits.map(({ correction }) => correction?.source);
  expect(sources).toEqual(['station', 'station', 'model', undefined, undefined]);
  const { gain, offset } = fits[2].correction!;
  expect(gain * 11 + offset).toBeCloseTo(16, 0);
});

describe('peers', () => {
  const STREETS_DB = [50, 62, 74];

  /** Twelve phones take turns in three streets, each mostly in its own. */
  function turnsOf(
    biasesDb: number[],
    extraDb: (level: HourlyLevel) => number = () => 0,
    dayCount = 12,
  ) {
    const random = new Random(1);
    const levels: HourlyLevel[] = [];
    for (let day = 0; day < dayCount; day++) {
      for (const instrument of biasesDb.keys()) {
        const place = random.chance(0.7) ? instrument % 3 : random.below(3);
        const start = 3 * random.below(3);
        for (let clockHour = start; clockHour < start + 3; clockHour++) {
          const levelDb = random.normal(STREETS_DB[place] + biasesDb[instrument], 1);
          const level = { instrument, place, day, clockHour, levelDb };
          levels.push({ ...level, levelDb: levelDb + extraDb(level) });
        }
      }
    }
    return levels;
  }
  const biasesDb = [-7, -5, -4, -2, -1, 0, 0, 1, 2, 4, 5, 7];
  const worstMissOf = (levels: HourlyLevel[], commonDb = 0) =>
    Math.max(
      ...fitPeers(levels, 12).map(({ correction }, index) =>
        Math.abs(correction!.offset + biasesDb[index] + commonDb),
      ),
    );

  test('find who reads high, and take the mean offset as 0', () => {
    const levels = turnsOf(biasesDb, () => 3);
    expect(worstMissOf(levels)).toBeLessThan(0.7);
    expect(fitPeers(levels, 12).some(({ anchored }) => anchored)).toBe(false);
  });

  test('get their common level from a station in one street', () => {
    const station = Array.from({ length: 12 * 9 }, (_, at) => ({
      ...{ instrument: TRUSTED, place: 0, levelDb: STREETS_DB[0] },
      ...{ day: Math.floor(at / 9), clockHour: at % 9 },
    }));
    const levels = [...turnsOf(biasesDb, () => 3), ...station];
    expect(worstMissOf(levels, 3)).toBeLessThan(0.8);
    expect(fitPeers(levels, 12).every(({ anchored }) => anchored)).toBe(true);
  });

  test.each([
    ['a day indoors', ({ instrument, day }) => (instrument === 3 && day === 5 ? -20 : 0)],
    ['a loud evening', ({ place, day }) => (place === 1 && day === 5 ? 15 : 0)],
  ])('are not misled by %s', (_, extraDb) => {
    expect(worstMissOf(turnsOf(biasesDb, extraDb))).toBeLessThan(0.7);
  });

  test('leave phones with no bias alone, in streets that really differ', () => {
    for (const fit of fitPeers(turnsOf(biasesDb.map(() => 0)), 12))
      expect(fit).toMatchObject({ correction: null, uncorrectedReason: 'not_better' });
  });

  test('need two days, and somebody to meet', () => {
    const oneDay = fitPeers(turnsOf(biasesDb, undefined, 1), 12);
    expect(oneDay.every(({ correction }) => correction === null)).toBe(true);
    const apart = turnsOf(biasesDb).map((level) => ({ ...level, place: level.instrument }));
    for (const fit of fitPeers(apart, 12))
      expect(fit).toMatchObject({ uncorrectedReason: 'nothing_to_compare', uncertainty: null });
  });
});
