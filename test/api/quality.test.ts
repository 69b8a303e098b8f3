import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { flagConstant } from '../../src/platform/findings/quality/constant.js';
import { CopyFinder } from '../../src/platform/findings/quality/copies.js';
import { flagRepeat } from '../../src/platform/findings/quality/repeats.js';
import { flagSpikes } from '../../src/platform/findings/quality/spikes.js';
import { flagSpeed } from '../../src/platform/findings/quality/speed.js';
import { lacksShared, sharedPath } from '../shared.js';
import { expectProblem, type Party } from '../support/party.js';
import { openRound, settle, solve, solvedRound, TASK, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const START_MS = Date.parse(WINDOW.sensingStartsAt);
const HARBOUR = { lat: 57.146, lon: -2.087 };

const seriesOf = (
  values: number[],
  stepSeconds = 60,
  placeOf: (index: number) => typeof HARBOUR = () => HARBOUR,
) =>
  values.map((value, index) => ({
    timeMs: START_MS + index * stepSeconds * 1000,
    value,
    ...placeOf(index),
  }));
type Samples = ReturnType<typeof seriesOf>;

function noise(seed: number, count = 120, mean = 60) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => Number(random.normal(mean, 2).toFixed(1)));
}

const upload = (worker: Party, plan: any, series: Samples) =>
  worker.post(
    `/plans/${plan.id}/readings`,
    series.map(({ timeMs, ...rest }) => ({ time: new Date(timeMs).toISOString(), ...rest })),
  );
const kindsOf = (quality: any) => quality.flags.map((flag: any) => flag.kind);

async function teamWith(uploads: Samples[], task = {}) {
  const world = await startWorld();
  const setup = await solvedRound(world, { task, offers: uploads.map(() => 500) });
  for (const [index, series] of uploads.entries())
    if (series.length > 0) await upload(setup.workers[index], setup.plans[index], series);
  const quality = (index: number, query = '') =>
    setup.requester.get(`/plans/${setup.plans[index].id}/quality${query}`);
  return { ...setup, world, quality };
}

describe('a constant series', () => {
  const stuck = (count: number) => Array<number>(count).fill(55);
  test.each([
    ['ten minutes, all of one value', seriesOf(stuck(10)), 10],
    ['a sensor that sticks for hours', seriesOf([...noise(1, 300), ...stuck(200)]), 200],
    ['an hour of rest in a long day', seriesOf([...noise(1, 300), ...stuck(60)]), undefined],
    ['a fast sampler for two minutes', seriesOf(stuck(120), 1), undefined],
    ['too few readings to tell', seriesOf(stuck(9), 3600), undefined],
  ])('%s', (_, series, count) => {
    expect(flagConstant(series)?.evidence.count).toBe(count);
  });
});

describe('speed', () => {
  const northward = (metersOf: (index: number) => number, stepSeconds: number) =>
    seriesOf(noise(1), stepSeconds, (index) => ({ lat: metersOf(index) / 111_195, lon: 10 }));

  test('a leap is flagged, with its distance and time', async () => {
    const { quality } = await teamWith([northward((index) => (index < 50 ? 0 : 30_000), 60), []]);
    const time = '2030-05-21T04:50:00.000Z';
    expect((await quality(0)).flags).toMatchObject([
      {
        kind: 'impossible_speed',
        evidence: { count: 1, time, distanceMeters: 30_000, durationSeconds: 60 },
      },
    ]);
  });

  test('short steps do not hide a flight', () => {
    expect(flagSpeed(northward((index) => index * 250, 1))?.kind).toBe('impossible_speed');
  });

  test('a fast train, a jittery phone and a walk over the antimeridian pass', () => {
    expect(flagSpeed(northward((index) => index * 90 * 60, 60))).toBeUndefined();
    expect(flagSpeed(northward((index) => (index % 2) * 300, 1))).toBeUndefined();
    const across = (index: number) => ({ lat: -16.8, lon: index < 9 ? 179.9999 : -179.9999 });
    expect(flagSpeed(seriesOf(noise(1), 1, across))).toBeUndefined();
  });
});

describe('a copy', () => {
  const source = seriesOf(noise(1, 200));
  const changed = (change: (value: number) => number) =>
    source.map((sample) => ({ ...sample, value: Number(change(sample.value).toFixed(2)) }));
  const later = source.map((sample) => ({ ...sample, timeMs: sample.timeMs + 7000 }));

  test.each([
    ['moved in time', later, 200, { shiftMs: 7000 }],
    ['raised', changed((value) => value + 3), 200, { line: { offset: expect.closeTo(3) } }],
    ['scaled', changed((value) => value * 1.07), 200, { line: { scale: expect.closeTo(1.07) } }],
    ['thinned out', source.filter((_, index) => index % 3 === 0), 67, {}],
    ['of a few readings', source.slice(20, 32), 12, {}],
    ['amid other readings', seriesOf([...noise(2), ...noise(1, 80), ...noise(3)]), 80, {}],
  ])('is found when %s', (_, series, count, rest) => {
    const copy = new CopyFinder(series).findIn(source);
    expect(copy).toMatchObject(rest);
    expect(copy?.matched).toHaveLength(count);
  });

  test.each([
    ['sound meters', (index: number) => 60 + 9 * Math.sin(index ** 2), 0.5, 1],
    ['coarse thermometers', (index: number) => 12 + index / 200, 0.2, 0],
    ['barometers', (index: number) => 1000 + 3 * Math.sin(index / 300), 0.03, 1],
  ])('is not seen in two %s side by side, on one clock', (_, truthAt, error, digits) => {
    const random = new Random(1);
    const measure = () =>
      seriesOf(
        Array.from({ length: 2000 }, (_, index) =>
          Number(random.normal(truthAt(index), error).toFixed(digits)),
        ),
      );
    for (let pair = 0; pair < 20; pair++)
      expect(new CopyFinder(measure()).findIn(measure())).toBeUndefined();
  });

  test('is not seen in the quiet nights of two sensors with loud days', () => {
    const dayAndNight = (seed: number) =>
      seriesOf(noise(seed, 20_000, 0).map((value, index) => value * (index < 12_000 ? 1000 : 1)));
    expect(new CopyFinder(dayAndNight(1)).findIn(dayAndNight(2))).toBeUndefined();
  });

  test('flags both plans where their uploads interleave', async () => {
    const { workers, plans, quality } = await teamWith([source.slice(0, 1), source]);
    await upload(workers[0], plans[0], source);
    for (const index of [0, 1]) {
      expect((await quality(index)).flags).toMatchObject([
        { kind: 'copied', evidence: { otherPlanId: plans[1 - index].id } },
      ]);
    }
  });

  test("from another requester's task names that plan to operators only", async () => {
    const world = await startWorld();
    const { round, task, requester } = await openRound(world, { offers: [] });
    const rival = await world.addRequester();
    const rivalTask = await rival.post(`/rounds/${round.id}/tasks`, TASK);
    const workers = [];
    for (const { id } of [rivalTask, task, rivalTask, task]) {
      const worker = await world.addWorker();
      await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500, taskIds: [id] });
      workers.push(worker);
    }
    await solve(world, round.id);
    const plans = [];
    for (const worker of workers.slice(0, 2)) {
      plans.push(...(await worker.list('/plans')));
      await upload(worker, plans.at(-1), source);
    }
    const path = `/plans/${plans[1].id}/quality`;
    expect((await world.operator.get(path)).flags[0].evidence.otherPlanId).toBe(plans[0].id);
    const seen = await requester.get(path);
    expect(kindsOf(seen)).toEqual(['copied']);
    expect(JSON.stringify(seen)).not.toContain(plans[0].id);
  });
});

describe('an outlier', () => {
  const [first, second, loud] = [noise(1), noise(2), noise(3, 120, 85)];

  test('is flagged, its team-mates are not, and it is paid all the same', async () => {
    const uploads = [first, second, loud].map((values) => seriesOf(values));
    const { world, round, workers, quality } = await teamWith(uploads);
    expect((await quality(2)).flags).toMatchObject([
      { kind: 'outlier', evidence: { count: 120, farPeriods: 24, comparedPeriods: 24 } },
    ]);
    for (const index of [0, 1]) expect((await quality(index)).flags).toEqual([]);
    await settle(world, round.id);
    expect(await workers[2].balanceCents()).toBeGreaterThan(0);
    expect(await workers[2].balanceCents()).toBe(await workers[0].balanceCents());
  });

  test('needs two team-mates at the same time and place', async () => {
    const acrossTown = seriesOf(loud, 60, () => ({ ...HARBOUR, lat: 57.16 }));
    const { world, requester, plans, quality } = await teamWith(
      [seriesOf(first), seriesOf(second), acrossTown],
      { unit: 'dB(A)' },
    );
    expect(kindsOf(await quality(2))).toEqual([]);
    expect(kindsOf(await quality(2, '?nearMeters=2000'))).toEqual(['outlier']);
    const dispute = await requester.post(`/plans/${plans[0].id}/disputes`, { reason: 'Odd' });
    await world.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: true });
    expect(await quality(2, '?nearMeters=2000')).toMatchObject({ comparedPlanCount: 1, flags: [] });
  });
});

test('the largest numbers still give an answer', async () => {
  const huge = (seed: number) => noise(seed).map((value) => (value - 60) * 2e307);
  const most = seriesOf(Array(120).fill(Number.MAX_VALUE));
  const { quality } = await teamWith([seriesOf(huge(1)), seriesOf(huge(1)), most]);
  expect(kindsOf(await quality(1))).toEqual(['copied']);
  expect(kindsOf(await quality(2))).toContain('constant');
});

test("quality is for the task's owner and operators, also before any reading", async () => {
  const { world, requester, workers, plans } = await teamWith([[], []]);
  const path = `/plans/${plans[0].id}/quality`;
  expect(await world.operator.get(path)).toMatchObject({ count: 0, complete: true, flags: [] });
  await expectProblem((await world.addRequester()).send('get', path), 404, 'not_found');
  await expectProblem(workers[0].send('get', path), 403, 'forbidden');
  const negative = requester.send('get', `${path}?nearMeters=-1`);
  await expectProblem(negative, 400, 'invalid_request', '/nearMeters');
});

describe.skipIf(lacksShared('quality in Aberdeen'))('the day in Aberdeen', () => {
  const read = (name: string) => readFileSync(sharedPath('data/aberdeen', name));
  const samplesIn = (file: string): Samples =>
    parse<any>(read(file), { delimiter: ';', columns: true }).map((row) => ({
      timeMs: Date.parse(`${row.timestamp}Z`),
      value: Number(row.P2),
      lat: Number(row.lat),
      lon: Number(row.lon),
    }));

  test('no file is constant, repeated, spiky, or a copy of any other', () => {
    const { workers } = JSON.parse(read('round.json').toString());
    const all: Samples[] = workers.map(({ file }: any) => samplesIn(file));
    expect(all).toHaveLength(23);
    for (const series of all) {
      for (const flag of [flagConstant, flagRepeat, flagSpikes])
        expect(flag(series)).toBeUndefined();
      const finder = new CopyFinder(series);
      expect(all.filter((other) => finder.findIn(other))).toEqual([series]);
    }
  });

  test('planted series are flagged, and the honest ones are not', async () => {
    const day = JSON.parse(read('round.json').toString());
    const world = await startWorld();
    const round = await world.operator.post('/rounds', day.round);
    const requester = await world.addRequester();
    const tasks = [];
    for (const draft of day.tasks)
      tasks.push(await requester.post(`/rounds/${round.id}/tasks`, draft));
    const sensors = [];
    for (const { file, offer } of day.workers) {
      const worker = await world.addWorker();
      await worker.post(`/rounds/${round.id}/offers`, offer);
      sensors.push({ file, worker });
    }
    await solve(world, round.id);
    const planned = [];
    for (const sensor of sensors)
      for (const plan of await sensor.worker.list('/plans')) planned.push({ ...sensor, plan });

    const city = planned.filter(({ plan }) => plan.taskId === tasks[0].id);
    const [stuck, copier, faulty, source] = city;
    const honest = planned.filter((sensor) => ![stuck, copier, faulty].includes(sensor));
    for (const { worker, plan, file } of honest)
      await worker.post(`/plans/${plan.id}/readings?${day.uploadQuery}`, read(file));
    const plant = ({ worker, plan }: any, file: string, change: (sample: Samples[0]) => object) =>
      upload(
        worker,
        plan,
        samplesIn(file).map((sample) => ({ ...sample, ...change(sample) })),
      );
    await plant(stuck, stuck.file, () => ({ value: 0.8 }));
    await plant(faulty, faulty.file, ({ value }) => ({ value: value + 10 }));
    const [{ lat, lon }] = samplesIn(copier.file);
    const { accepted } = await plant(copier, source.file, ({ timeMs }) => ({
      timeMs: timeMs + 40_000,
      lat,
      lon,
    }));

    const flagsOf = async ({ plan }: any) =>
      (await requester.get(`/plans/${plan.id}/quality`)).flags;
    expect(await flagsOf(stuck)).toMatchObject([{ kind: 'constant', evidence: { value: 0.8 } }]);
    expect(await flagsOf(faulty)).toMatchObject([{ kind: 'outlier' }]);
    expect(await flagsOf(copier)).toMatchObject([
      {
        kind: 'copied',
        evidence: { otherPlanId: source.plan.id, shiftSeconds: 40, scale: 1, count: accepted },
      },
    ]);
    expect(honest.length).toBeGreaterThan(10);
    for (const sensor of honest) expect(await flagsOf(sensor), sensor.file).toEqual([]);
  });
});
