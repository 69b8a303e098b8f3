import fc from 'fast-check';
import { expect, test } from 'vitest';
import { centsText, parseCents } from '../../src/console/lib/amounts.js';
import { polygonHolds } from '../../src/console/map/outline.js';
import { cronOf, DAYS, weeklyOf } from '../../src/console/pages/schedules/cron.js';
import { aWeight, FULL_SCALE_DECIBELS, levelOf, powerOf } from '../../src/console/sensing/level.js';
import { addedSeconds, earnedCents, openSeconds } from '../../src/console/sensing/tally.js';

test.for([
  ['19.99', 1999],
  ['0,07', 7],
  ['$ 5', 500],
  ['1,200.50', 120_050],
  ['1.200,5', 120_050],
  ['1 200', 120_000],
  ['1,200', undefined],
  ['1.005', undefined],
  ['-3', undefined],
  ['1e3', undefined],
  ['.', undefined],
  ['9'.repeat(20), undefined],
] as const)('the amount %s is read as %s cents', ([text, cents]) => {
  expect(parseCents(text, 2)).toBe(cents);
});

test('any amount is read back as it was shown, in any currency', () => {
  const marks = fc.constantFrom('.', ',');
  fc.assert(
    fc.property(fc.maxSafeNat(), fc.constantFrom(0, 2, 3), marks, (cents, digits, mark) => {
      expect(parseCents(centsText(cents, digits, mark), digits, mark)).toBe(cents);
    }),
    { seed: 1 },
  );
});

test.for([
  [100, -19.1],
  [1000, 0],
  [4000, 1],
  [10_000, -2.5],
])('the A curve at %d Hz is %d dB', ([hertz, decibels]) => {
  expect(10 * Math.log10(aWeight(hertz))).toBeCloseTo(decibels, 1);
});

test('a 1 kHz tone has the level of its mean square', () => {
  // As the Web Audio analyser does it: a Blackman window, and a transform divided by its length.
  const [length, sampleRate, amplitude] = [1024, 16_000, 0.1];
  const samples = Array.from({ length }, (_, index) => {
    const turn = (2 * Math.PI * index) / length;
    const window = 0.42 - 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
    return window * amplitude * Math.sin((2 * Math.PI * 1000 * index) / sampleRate);
  });
  const spectrum = Float32Array.from({ length: length / 2 }, (_, bin) => {
    const part = (wave) =>
      samples.reduce(
        (sum, sample, index) => sum + sample * wave((2 * Math.PI * bin * index) / length),
        0,
      );
    return 20 * Math.log10(Math.hypot(part(Math.cos), part(Math.sin)) / length);
  });
  expect(levelOf([powerOf(spectrum, sampleRate)])).toBeCloseTo(
    FULL_SCALE_DECIBELS + 10 * Math.log10(amplitude ** 2 / 2),
    1,
  );
});

test('levels are energy means, and a muted microphone has none', () => {
  expect(levelOf([1, 0])).toBe(FULL_SCALE_DECIBELS - 3);
  expect(levelOf([powerOf(new Float32Array(8).fill(-Infinity), 48_000)])).toBeUndefined();
  expect(levelOf([])).toBeUndefined();
});

test('days and a time survive being a cron pattern, and other patterns stay as they are', () => {
  for (const days of DAYS.keys())
    expect(weeklyOf(cronOf({ days, at: '07:05' }))).toEqual({ days, at: '07:05' });
  for (const cron of ['*/5 * * * *', '0 9 1 * *', '0 9 * * 2-4'])
    expect(weeklyOf(cron)).toBeUndefined();
});

test('a place is inside a polygon across the antimeridian, and not inside its hole', () => {
  const box = (west, east, half) => [
    [west, -half],
    [east, -half],
    [east, half],
    [west, half],
    [west, -half],
  ];
  const rings = [box(178, -178, 2), box(178.5, 179.5, 1)];
  const holds = (lon) => polygonHolds(rings, { lat: 0, lon });
  expect([178, 179, 180, -179, -177, 0].map(holds)).toEqual([
    true,
    false,
    true,
    true,
    false,
    false,
  ]);
});

test('the device counts each slot once, as the service does', () => {
  const at = (seconds) => new Date(seconds * 1000).toISOString();
  const window = { sensingStartsAt: at(10), sensingEndsAt: at(160) };
  const plan: any = {
    ...window,
    periods: [{ startsAt: at(10), endsAt: at(160) }],
    task: { intervalSeconds: 60 },
    plannedSeconds: 90,
    plannedPayCents: 100,
  };
  const times = [5, 20, 69, 70, 159, 160].map(at);
  expect([addedSeconds(plan, times), addedSeconds(plan, times, at(11))]).toEqual([150, 90]);
  expect([0, 100_000, 200_000].map((nowMs) => openSeconds(plan, nowMs))).toEqual([150, 60, 0]);
  const twice = {
    ...plan,
    periods: [
      { startsAt: at(10), endsAt: at(70) },
      { startsAt: at(130), endsAt: at(160) },
    ],
  };
  expect([addedSeconds(twice, times), openSeconds(twice, 40_000)]).toEqual([90, 60]);
  expect([60, 150].map((seconds) => earnedCents(plan, seconds))).toEqual([66, 100]);
});
