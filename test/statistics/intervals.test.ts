import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { DRAW_COUNT, type Uncertainty } from '../../src/statistics/corrections.js';
import { marginOf, studentFactor } from '../../src/statistics/intervals.js';

const EXACT: Uncertainty = { offsets: [], gains: [], hourlyError: 0, dailyError: 0 };

function marginFor(
  values: [hour: number, value: number][],
  possibleHourCount: number,
  uncertaintyAt: (hour: number) => Uncertainty | null = () => EXACT,
  isDecibels = false,
) {
  const hours = values.map(([number, value]) => ({
    ...{ number, day: Math.floor(number / 24) },
    parts: [{ value, slotCount: 1, uncertainty: uncertaintyAt(number) }],
  }));
  return marginOf([{ hours, possibleHourCount, weight: 1 }], isDecibels);
}

const flat = (count: number) =>
  Array.from({ length: count }, (_, hour): [number, number] => [hour, 60]);

test("Student's factor is that of the tables", () => {
  for (const [degrees, factor] of [
    [2, 4.303],
    [5, 2.571],
    [30, 2.042],
  ])
    expect(Math.abs(studentFactor(degrees) / factor - 1)).toBeLessThan(0.01);
});

test('there is no interval for unknown instruments, or for two hours of many', () => {
  expect(marginFor(flat(24), 24)).toBe(0);
  expect(marginFor(flat(24), 24, () => null)).toBeNull();
  expect(marginFor(flat(2), 24)).toBeNull();
  expect(marginFor(flat(100), 100, (hour) => (hour === 0 ? null : EXACT))).toBeGreaterThan(0);
});

test.each([false, true])(
  'noise averages out, and a shared offset does not (dB: %s)',
  (isDecibels) => {
    const noisy = { ...EXACT, hourlyError: 1 };
    expect(marginFor(flat(100), 100, () => noisy, isDecibels)).toBeCloseTo(0.2, 2);
    const daily = { ...EXACT, dailyError: 1 };
    expect(marginFor(flat(96), 96, () => daily, isDecibels)).toBeCloseTo(1, 1);
    const offsets = Array.from({ length: DRAW_COUNT }, (_, draw) => (draw % 2 ? 1 : -1));
    expect(marginFor(flat(100), 100, () => ({ ...EXACT, offsets }), isDecibels)).toBeCloseTo(2, 1);
  },
);

test('the interval holds the mean of all hours when shifts are missing', () => {
  const random = new Random(1);
  let heldCount = 0;
  for (let trial = 0; trial < 300; trial++) {
    let swing = 0;
    const all = flat(336).map(([hour]): [number, number] => [
      hour,
      (swing = random.normal(0.6 * swing)),
    ]);
    const isSensed = Array.from({ length: 112 }, () => random.chance(0.5));
    const sensed = all.filter(([hour]) => isSensed[Math.floor(hour / 3)]);
    const [truth, mean] = [all, sensed].map(
      (hours) => hours.reduce((sum, [, value]) => sum + value, 0) / hours.length,
    );
    if (Math.abs(mean - truth) <= marginFor(sensed, 336)!) heldCount++;
  }
  expect(heldCount / 300).toBeGreaterThan(0.92);
  expect(heldCount).toBeLessThan(300);
});
