import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { expectProblem } from '../support/party.js';
import { expectRefusal } from '../support/refusals.js';
import { openRound, readingsFor, settle, solve, solvedRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

/** The day before a world's first, a Monday. */
const DAY = {
  sensingStartsAt: '2030-05-20T00:00:00Z',
  sensingEndsAt: '2030-05-21T00:00:00Z',
  timezone: 'UTC',
};
const RICH = { budgetCents: 40_000, maxRateCentsPerHour: 1000 };

const times = (...texts: string[]) =>
  texts.map((text) => ({ from: text.slice(0, 5), to: text.slice(6) }));
const free = (...texts: string[]) => ({ costCentsPerHour: 500, availability: times(...texts) });
const timesOf = (plan: any) =>
  plan.periods.map(
    ({ startsAt, endsAt }: any) => `${startsAt.slice(11, 16)} ${endsAt.slice(11, 16)}`,
  );
const at = (...clockTimes: string[]) =>
  clockTimes.map((time) => ({ time: `2030-05-20T${time}Z`, value: 50 }));

test('a staggered plan lies in the time that she and the task share, and only that counts', async () => {
  const world = await startWorld();
  const hours = times('07:00 09:00', '16:00 19:00');
  const { round, task, workers, offers, plans } = await solvedRound(world, {
    round: DAY,
    task: { ...RICH, staggered: true, hours },
    offers: [free('08:00 17:00'), free('10:00 16:04'), 500],
  });
  expect([task.hours, offers[0].availability]).toEqual([hours, times('08:00 17:00')]);
  expect(timesOf(plans[0])).toEqual(['08:00 09:00', '16:00 17:00']);
  expect(plans[0]).toMatchObject({
    plannedSeconds: 7200,
    sensingStartsAt: '2030-05-20T08:00:00.000Z',
    sensingEndsAt: '2030-05-20T17:00:00.000Z',
  });
  expect(await workers[1].get(`/offers/${offers[1].id}`)).toMatchObject({
    status: 'idle',
    idleReason: 'no_shared_time',
  });
  // A box that is always there covers the task's mornings and its evenings.
  expect(plans[2].plannedSeconds).toBe(18_000);
  expect(timesOf(plans[2])).toEqual(['07:00 09:00', '16:00 19:00']);

  const path = `/plans/${plans[0].id}/readings`;
  const result = await workers[0].post(path, at('08:59:59', '09:00:00', '12:00:00', '16:00:00'));
  expect(result).toMatchObject({ accepted: 2, rejected: 2, deliveredSeconds: 120 });
  expect(result.problems[0]).toMatchObject({
    code: 'outside_window',
    detail: expect.stringContaining('2030-05-20T16:00:00.000Z'),
  });
  await settle(world, round.id);
  await world.expectCleanAudit();
});

test('a plan that is not staggered has all the time that she and the task share, and what is added later', async () => {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world, {
    round: DAY,
    task: { ...RICH, hours: times('07:00 09:00', '16:00 19:00') },
    offers: [free('18:00 23:00'), { costCentsPerHour: 500, maxSeconds: 9000 }],
  });
  expect(plans.map((plan) => plan.plannedSeconds)).toEqual([3600, 9000]);
  expect(plans.map(timesOf)).toEqual([['18:00 19:00'], ['07:00 09:00', '16:00 19:00']]);
  const path = `/plans/${plans[0].id}`;
  expect(await workers[0].post(`${path}/readings`, at('07:00:00', '18:00:00'))).toMatchObject({
    accepted: 1,
    problems: [{ row: 1, code: 'outside_window' }],
  });
  await world.operator.patch(`/rounds/${round.id}`, { sensingEndsAt: '2030-05-21T08:00:00Z' });
  expect(timesOf(await workers[0].get(path))).toEqual(['18:00 19:00', '07:00 08:00']);
  await world.expectCleanAudit();
});

test.each([
  ['forward', '2030-03-30T22:00:00.000Z', '2030-03-31T05:00:00.000Z', 7],
  ['back', '2029-10-27T21:00:00.000Z', '2029-10-28T06:00:00.000Z', 9],
])("Saturday's night keeps its times when the clocks go %s", async (_, startsAt, endsAt, hours) => {
  const world = await startWorld();
  const { plans } = await solvedRound(world, {
    round: {
      sensingStartsAt: new Date(Date.parse(startsAt) - 48 * HOUR_MS).toISOString(),
      sensingEndsAt: new Date(Date.parse(endsAt) + 48 * HOUR_MS).toISOString(),
      timezone: 'Europe/London',
    },
    task: { ...RICH, staggered: true },
    offers: [
      { costCentsPerHour: 500, availability: [{ days: ['sat'], from: '22:00', to: '06:00' }] },
    ],
  });
  expect(plans[0]).toMatchObject({ plannedSeconds: hours * 3600, periods: [{ startsAt, endsAt }] });
});

test('tasks with few hours and with many both get a team', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    round: DAY,
    task: { budgetCents: 12_000, hours: times('08:00 09:00') },
    offers: Array(8).fill(free('06:00 12:00')),
  });
  await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, budgetCents: 12_000 });
  // Its hours would hold everyone to five minutes, but it pays too little to draw anyone.
  const trap = { budgetCents: 50_000, maxRateCentsPerHour: 1, hours: times('08:00 08:05') };
  await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, ...trap });
  await solve(world, round.id);
  const [few, many] = await requester.list('/tasks');
  expect(few.plannedSeconds).toBeGreaterThanOrEqual(2 * 3600);
  expect(many.plannedSeconds).toBeGreaterThanOrEqual(10 * 3600);
  await world.expectCleanAudit();
});

test("one person's offers share her time, unless they give none", async () => {
  const world = await startWorld();
  const { round, requester, workers } = await openRound(world, {
    round: { ...DAY, minPlanSeconds: 3600 },
    task: { ...RICH, staggered: true },
    offers: [
      free('08:00 12:00'),
      free('08:00 09:30'),
      { costCentsPerHour: 500, maxSeconds: 7200 },
    ].map((offer) => ({ ...offer, sensors: ['noise'] })),
  });
  await requester.post(`/rounds/${round.id}/tasks`, {
    ...TASK,
    ...RICH,
    sensor: 'pm25',
    staggered: true,
  });
  const offer = (worker: number, fields: object, sensor = 'pm25') =>
    workers[worker].post(`/rounds/${round.id}/offers`, { ...fields, sensors: [sensor] });
  await offer(0, free('08:00 12:00'));
  await offer(0, free('08:00 12:00'), 'radon');
  await offer(1, free('08:00 09:30'));
  await offer(2, { costCentsPerHour: 500, maxSeconds: 7200 });
  await solve(world, round.id);

  const [both, one, fixed] = await Promise.all(workers.map((worker) => worker.list('/plans')));
  expect(both.flatMap(timesOf).sort()).toEqual(['08:00 10:00', '10:00 12:00']);
  expect(one).toMatchObject([{ plannedSeconds: 5400, task: { sensor: 'noise' } }]);
  expect(fixed).toMatchObject([{ plannedSeconds: 7200 }, { plannedSeconds: 7200 }]);
  const idle = await world.operator.list(`/rounds/${round.id}/offers?status=idle`);
  expect(idle.map((one) => one.idleReason)).toEqual(['no_eligible_task', 'no_shared_time']);
  await world.expectCleanAudit();
});

test('rounds that overlap share her time too, and a declined plan gives it back', async () => {
  const world = await startWorld();
  const first = await solvedRound(world, {
    round: DAY,
    task: RICH,
    offers: [{ ...free('08:00 12:00'), maxSeconds: 10_800 }],
  });
  const [worker] = first.workers;
  async function planAgain() {
    const { round } = await openRound(world, {
      round: DAY,
      task: { ...RICH, staggered: true },
      offers: [],
    });
    await worker.post(`/rounds/${round.id}/offers`, free('08:00 12:00'));
    await solve(world, round.id);
    return (await worker.list(`/plans?roundId=${round.id}`)).flatMap(timesOf);
  }
  expect(await planAgain()).toEqual(['11:00 12:00']);
  expect(await planAgain()).toEqual([]);
  await worker.post(`/plans/${first.plans[0].id}/decline`);
  expect(await planAgain()).toEqual(['08:00 11:00']);
  await world.expectCleanAudit();
});

test('replacements take only the time that they have, and may start when they are free', async () => {
  const world = await startWorld();
  const spare = (...texts: string[]) => ({ ...free(...texts), costCentsPerHour: 950 });
  const { workers, plans } = await solvedRound(world, {
    round: {
      sensingStartsAt: '2030-05-21T12:00:00Z',
      sensingEndsAt: '2030-05-22T00:00:00Z',
      timezone: 'UTC',
      minPlanSeconds: 3600,
      startWithinSeconds: 1800,
    },
    task: { staggered: true, hours: times('12:00 22:00') },
    offers: [
      500,
      500,
      spare('12:00 13:30'),
      spare('21:00 23:00'),
      spare('14:00 15:00', '17:00 18:00'),
    ],
  });
  for (const index of [0, 1]) await workers[index].post(`/plans/${plans[index].id}/accept`);
  await world.advance(HOUR_MS);
  await workers[0].post(`/plans/${plans[0].id}/decline`);
  const [late, [short], [split]] = await Promise.all(
    workers.slice(2).map((one) => one.list('/plans')),
  );
  expect(late).toEqual([]);
  expect([short, split].map(timesOf)).toEqual([['21:00 22:00'], ['14:00 15:00', '17:00 18:00']]);
  expect(short).toMatchObject({ plannedSeconds: 3600, startBy: '2030-05-21T21:30:00.000Z' });
  await world.expectCleanAudit();
});

test('a quote heeds the hours of its draft', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    round: DAY,
    task: { sensor: 'pm25', maxRateCentsPerHour: 1 },
    offers: [free('08:00 12:00'), free('08:00 12:00'), free('11:00 14:00')],
  });
  const quote = (hours: string) =>
    requester.post(`/rounds/${round.id}/quotes`, { ...TASK, ...RICH, hours: times(hours) });
  expect(await quote('09:00 10:00')).toMatchObject({ plannedSeconds: 7200 });
  expect(await quote('13:00 15:00')).toMatchObject({ status: 'withheld' });
  expect(await quote('20:00 22:00')).toMatchObject({ unstaffedReason: 'too_few_eligible' });
});

test('times need a time zone, a clear form, and a bounded number of periods', async () => {
  const world = await startWorld();
  const { round, requester, task, workers, offers } = await openRound(world);
  const [path, availability] = [`/offers/${offers[0].id}`, times('08:00 12:00')];
  const unusable = (request: Parameters<typeof expectRefusal>[1], detail: RegExp) =>
    expectRefusal(world, request, 422, 'unusable_request', detail);
  await unusable([workers[0], 'patch', path, { availability }], /availability.*timezone/);
  await unusable(
    [requester, 'patch', `/tasks/${task.id}`, { hours: availability }],
    /hours.*timezone/,
  );
  const newcomer = await world.addWorker();
  await unusable([newcomer, 'post', `/rounds/${round.id}/offers`, free('08:00 12:00')], /timezone/);

  const year = { timezone: 'UTC', sensingEndsAt: '2031-05-21T00:00:00Z' };
  await world.operator.patch(`/rounds/${round.id}`, year);
  for (const wrong of [
    [],
    times('8:00 12:00'),
    times('24:00 02:00'),
    [{ ...availability[0], days: ['x'] }],
  ])
    await expectProblem(
      workers[0].send('patch', path, { availability: wrong }),
      400,
      'invalid_request',
    );
  const twiceDaily = { availability: times('08:00 09:00', '10:00 11:00') };
  await expectRefusal(world, [workers[0], 'patch', path, twiceDaily], 422, 'limit_exceeded', /730/);
  await workers[0].patch(path, { availability });
  await unusable(
    [world.operator, 'patch', `/rounds/${round.id}`, { timezone: null }],
    /availability/,
  );
  expect(await workers[0].patch(path, { availability: null })).toMatchObject({
    availability: null,
  });
  await world.operator.patch(`/rounds/${round.id}`, { timezone: null });
});

test('the audit finds a plan outside its times, and an erasure clears hers', async () => {
  const world = await startWorld();
  const { round, task, workers, offers, plans } = await solvedRound(world, {
    round: { ...DAY, maxSecondsPerWeek: 7200 },
    task: { ...RICH, staggered: true, hours: times('08:00 09:00', '10:00 11:00') },
    offers: [free('08:00 12:00'), free('08:00 12:00')],
  });
  await workers[1].post(`/plans/${plans[1].id}/readings`, readingsFor(plans[1], 60));
  await settle(world, round.id);
  await world.operator.delete(`/workers/${workers[0].id}`);
  expect(await world.operator.get(`/offers/${offers[0].id}`)).toMatchObject({ availability: null });
  await world.expectCleanAudit();

  const [{ seq }] = await world.db.all(
    query.selectFrom('plans').select('seq').where('id', '=', plans[1].id),
  );
  await world.db.write(async (tx) => {
    const evening = JSON.stringify(times('18:00 20:00'));
    await tx.update('offers', [{ id: offers[1].id, availability: evening }]);
    await tx.update('tasks', [{ id: task.id, hours: evening }]);
    await tx.update('rounds', [{ id: round.id, maxSecondsPerWeek: 7199 }]);
    const timeMs = Date.parse('2030-05-20T09:30:00Z');
    await tx.insert('readings', [{ planSeq: seq, timeMs, value: 1, lat: null, lon: null }]);
  });
  const found = (await audit(world.db)).differences.filter((line) => line.startsWith(plans[1].id));
  for (const finding of ['availability', "task's hours", 'weekly cap', 'readings outside'])
    expect(found).toContainEqual(expect.stringContaining(finding));
});
