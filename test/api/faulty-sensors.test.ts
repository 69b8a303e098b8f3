// Which flat stretches are real, and the faults that show only over days.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { flagConstant, surroundingsAlone } from '../../src/platform/findings/quality/constant.js';
import { playDustMonth } from '../support/dust-month.js';
import { OPERATOR_KEY } from '../support/party.js';
import { startCampaign } from '../support/publishing.js';
import { startWorld } from '../support/world.js';

const STEP_MS = 300_000;
const HOURS = 12;

const seriesOf = (values: number[]) =>
  values.map((value, step) => ({ timeMs: step * STEP_MS, value, lat: null, lon: null }));
const flat = (hours: number, value: number) => Array<number>(hours * HOURS).fill(value);
/** A straight line with some noise, in tenths. */
function moving(hours: number, from: number, to: number, seed = 1) {
  const random = new Random(seed);
  return flat(hours, 0).map((_, step, all) =>
    Math.max(0, Number(random.normal(from + ((to - from) * step) / all.length, 0.2).toFixed(1))),
  );
}
const whole = (values: number[]) => values.map(Math.round);
const three = (hours: number, from: number, to: number) =>
  [2, 3, 4].map((seed) => moving(hours, from, to, seed));

describe('a flat stretch', () => {
  function leftOutCount(sensor: string, values: number[], neighbours: number[][] = []) {
    const around = {
      ...surroundingsAlone({ sensor, unit: null }),
      neighbours: neighbours.map(seriesOf),
    };
    const flag = flagConstant(seriesOf(values), around);
    return flag?.stretches?.length ? flag.evidence.count : 0;
  }

  test.each<[string, string, number[], number[][]?]>([
    [
      'a thermometer with whole degrees',
      'temperature',
      whole([...moving(6, 5, 12), ...flat(9, 12), ...moving(6, 12, 19)]),
    ],
    ['the same on a still day', 'temperature', flat(24, 12), three(24, 11, 13)],
    ['a dust sensor at 0 in clean air', 'pm25', flat(24, 0), three(24, 1, 3)],
    ['the same with nobody near', 'pm25', flat(24, 0)],
    [
      'one that sinks to 0 and rises again',
      'pm25',
      [...moving(6, 9, 0), ...flat(6, 0), ...moving(6, 0, 9)],
      three(18, 8, 8),
    ],
    ['a meter at its lowest level all night', 'noise', [...moving(3, 55, 31), ...flat(6, 30)]],
    [
      'a hygrometer in fog',
      'humidity',
      [...moving(6, 60, 80), ...flat(9, 99.9)],
      three(15, 70, 98),
    ],
    ['a dry week', 'rain', [...moving(3, 9, 4), ...flat(168, 0)]],
  ])('stays for %s', (_, sensor, values, neighbours) => {
    expect(leftOutCount(sensor, values, neighbours)).toBe(0);
  });

  test.each<[string, string, number[], number, number[][]?]>([
    ['a phone that repeats one level', 'noise', flat(3, 85), 3],
    [
      'a dust sensor that sticks twice',
      'pm25',
      [...flat(4, 7.3), ...moving(2, 9, 20), ...flat(4, 999.9)],
      8,
    ],
    ['zeros in dusty air', 'pm25', [...moving(4, 14, 14), ...flat(8, 0)], 8, three(12, 12, 16)],
    ['zeros for days', 'pm10', flat(96, 0), 96],
    ['a fine thermometer that stops', 'temperature', [...moving(6, 5, 19), ...flat(5, 12.34)], 5],
    ['a coarse one that misses a warm day', 'temperature', flat(12, 12), 12, three(12, 8, 22)],
  ])('goes for %s', (_, sensor, values, hours, neighbours) => {
    expect(leftOutCount(sensor, values, neighbours)).toBe(hours * HOURS);
  });
});

test("a lone sensor's zeros go once they have lasted three days, over its daily plans", async () => {
  const world = await startWorld();
  const { requester, workers, play } = await startCampaign(world, 2, { sensor: 'pm25' });
  for (const day of [0, 1, 2, 3, 4])
    await play(day, [
      { worker: workers[0], hour: 0, value: 0, count: 48, stepMs: 6 * STEP_MS },
      { worker: workers[1], hour: 0, value: 9 },
    ]);
  const flags = await requester.list('/flags');
  expect(flags.map(({ leftOut }) => leftOut)).toEqual([false, false, false, true, true]);
});

test('in a month of dust sensors, each faulty one is flagged, and honest ones lose nothing', async () => {
  const world = await startWorld();
  world.nowMs = Date.parse('2030-01-01T00:00:00Z');
  const stage = {
    app: world.app,
    operatorKey: OPERATOR_KEY,
    nowMs: () => world.nowMs,
    advance: (durationMs: number) => world.advance(durationMs),
  };
  const script = { seed: 1, sensorCount: 20, dayCount: 30, stepMinutes: 30 };
  const sensors = await playDustMonth(stage, script, 10);
  const flagsOf = (fault?: string) =>
    sensors.filter((one) => one.fault === fault).flatMap(({ flags }) => flags);
  for (const fault of ['stuck', 'dead'])
    expect(flagsOf(fault), fault).toContainEqual(
      expect.objectContaining({ kind: 'constant', leftOut: true }),
    );
  const kinds = { drifting: 'drift', indoors: 'level_shift', invented: 'unrelated' };
  for (const [fault, kind] of Object.entries(kinds))
    expect(
      flagsOf(fault).filter(({ instrumentId }) => instrumentId),
      fault,
    ).toMatchObject([{ kind, leftOut: false }]);
  expect(
    sensors.filter(({ fault, flags }) => !fault && flags.length > 0).length,
  ).toBeLessThanOrEqual(1);
  expect(flagsOf(undefined).filter(({ leftOut }) => leftOut)).toEqual([]);
});
