import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { TeamComparison } from '../../src/platform/findings/quality/outlier.js';
import { findChange, findUnrelated, type Hourly } from '../../src/statistics/trends.js';

const hourly = (dayCount: number, valueAt: (hour: number) => number): Hourly =>
  new Map(Array.from({ length: 24 * dayCount }, (_, hour) => [hour, valueAt(hour)]));

test('three days are too few to say that a sensor follows nothing, and six are enough', () => {
  const findAfter = (dayCount: number) => {
    const reference = hourly(dayCount, (hour) => Math.sin(hour / 2));
    const own = hourly(dayCount, (hour) => Math.sin(hour * 2));
    return findUnrelated({ own, reference }, Array(3).fill({ own: reference, reference }));
  };
  expect(findAfter(3)).toBeUndefined();
  expect(findAfter(6)).toMatchObject({ fromHour: 0, untilHour: 144 });
});

test('days on which only the smoky evening can be compared show no change', () => {
  const random = new Random(1);
  const air = hourly(20, () => random.normal(2, 0.3));
  const isEvening = (hour: number) => hour % 24 >= 18;
  const own = hourly(20, (hour) => air.get(hour)! + Number(isEvening(hour)));
  const reference = new Map([...air].filter(([hour]) => hour < 24 * 15 || isEvening(hour)));
  expect(findChange(own, reference, 0.5)).toBeUndefined();

  // One that senses only in the evening has nothing else to be judged by.
  const evenings = [...air].filter(([hour]) => isEvening(hour));
  const moved = new Map(evenings.map(([hour, value]) => [hour, value + Number(hour >= 24 * 15)]));
  expect(findChange(moved, new Map(evenings), 0.5)).toMatchObject({ fromHour: 24 * 15 });
});

test('a few µg/m³ above team-mates in clean air is no outlier', () => {
  const seriesAt = (value: number) =>
    [0, 1, 2, 3].map((step) => ({ timeMs: step * 600_000, value, lat: null, lon: null }));
  const flagOf = (sensor: string, value: number) => {
    const terms = { sensor, sensingStartsAtMs: 0, intervalSeconds: 600 };
    const team = new TeamComparison(seriesAt(value), terms, 10_000);
    for (const level of [0, 0.1, 0.2]) team.addTeamMate(seriesAt(level));
    return team.flag()?.kind;
  };
  expect(flagOf('PM2.5', 3)).toBeUndefined();
  expect([flagOf('PM2.5', 8), flagOf('rain', 3)]).toEqual(['outlier', 'outlier']);
});
