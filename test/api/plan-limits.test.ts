// What a plan is held to: the time that is left, a device's place, a phone, and a cap.
import { expect, test } from 'vitest';
import { solve as solveMarket } from '../../src/game/index.js';
import { storedDatabaseUrl } from '../stored/open.js';
import { addDevice, HARBOUR, LIVE } from '../support/devices.js';
import { expectRefusal } from '../support/refusals.js';
import { openRound, solve, solvedRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld, World } from '../support/world.js';

const RICH = { budgetCents: 40_000, maxRateCentsPerHour: 1000 };
/** Twenty minutes of it are left at a world's first moment. */
const ENDING = { sensingEndsAt: '2030-05-21T12:20:00Z', timezone: 'UTC' };
const TODAY = { ...LIVE, timezone: 'UTC' };
const FAR = { lat: HARBOUR.lat + 0.08, lon: HARBOUR.lon };

const free = (from: string, to: string) => ({
  costCentsPerHour: 500,
  availability: [{ from, to }],
});

test.each([false, true])(
  'a round under way quotes and plans only the time that is left (staggered: %s)',
  async (staggered) => {
    const world = await startWorld();
    const { round, requester } = await openRound(world, {
      round: ENDING,
      task: { sensor: 'pm25', maxRateCentsPerHour: 1 },
      offers: [500, free('06:00', '12:10')],
    });
    const task = { ...TASK, ...RICH, staggered };
    expect(await requester.post(`/rounds/${round.id}/quotes`, task)).toMatchObject({
      plannedSeconds: 1800,
    });
    await requester.post(`/rounds/${round.id}/tasks`, task);
    await solve(world, round.id);
    const startsAt = '2030-05-21T12:00:00.000Z';
    expect(await world.operator.list('/plans')).toMatchObject([
      {
        plannedSeconds: 1200,
        limitedBy: 'time_left',
        ...(staggered && { periods: [{ startsAt }] }),
      },
      { plannedSeconds: 600, limitedBy: 'availability', periods: [{ startsAt }] },
    ]);
    const market = await world.operator.get(`/rounds/${round.id}/market`);
    expect(solveMarket(market)).toEqual(await world.operator.get(`/rounds/${round.id}/outcome`));
    await world.expectCleanAudit();
  },
);

test('whoever is always free may still send what her logger took before a late solve', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, {
    round: ENDING,
    offers: [500, free('00:00', '24:00'), free('06:00', '13:00')],
  });
  const rows = [{ time: '2030-05-21T07:00:00Z', value: 50 }];
  const answers = await Promise.all(
    workers.map((worker, index) => worker.post(`/plans/${plans[index].id}/readings`, rows)),
  );
  expect(answers.map(({ accepted }) => accepted)).toEqual([1, 1, 0]);
  await world.expectCleanAudit();
});

test('a solve that comes too late for any plan says so, and one after the window is a replay', async () => {
  const world = await startWorld();
  const [late, replayed] = [
    await openRound(world, { round: ENDING }),
    await openRound(world, { round: ENDING }),
  ];
  await world.advance(16 * 60_000);
  await solve(world, late.round.id);
  expect(await late.requester.list('/tasks')).toMatchObject([{ unstaffedReason: 'no_time_left' }]);
  expect(await late.workers[0].get(`/offers/${late.offers[0].id}`)).toMatchObject({
    idleReason: 'no_time_left',
  });
  await world.advance(4 * 60_000);
  await solve(world, replayed.round.id);
  expect(await replayed.workers[0].list('/plans')).toMatchObject([
    { plannedSeconds: 10_800, plannedPayCents: 3000 },
  ]);
  await world.expectCleanAudit();
});

test('a fixed device gets only tasks where it stands, whatever reach its offer has', async () => {
  const world = await startWorld();
  const { round, workers } = await openRound(world, {
    round: { ...LIVE, minPlanSeconds: 3600 },
    task: { area: { ...HARBOUR, radiusMeters: 500 } },
  });
  async function offerBox(location: object, offer: object) {
    const worker = await world.addWorker();
    const device = await addDevice(world, worker, { location });
    const { id } = await worker.post(`/rounds/${round.id}/offers`, {
      ...offer,
      deviceId: device.id,
    });
    return { device, read: () => worker.get(`/offers/${id}`) };
  }
  const away = [
    await offerBox(FAR, { costCentsPerHour: 100 }),
    await offerBox(FAR, { costCentsPerHour: 100, location: HARBOUR, rangeMeters: 20_000 }),
  ];
  const spare = await offerBox(HARBOUR, { costCentsPerHour: 950, location: FAR, rangeMeters: 1 });
  await solve(world, round.id);
  const [plan] = await workers[0].list('/plans');
  await workers[0].post(`/plans/${plan.id}/decline`);

  for (const box of away)
    expect(await box.read()).toMatchObject({ idleReason: 'no_eligible_task' });
  expect(await spare.device.push({ noise: 55 })).toMatchObject({ plans: [{ accepted: 1 }] });
  // An erasure looks for places by the offers that have one, so a device's must not be stored.
  const market = await world.operator.get(`/rounds/${round.id}/market`);
  expect(market.workers.filter((worker: any) => worker.location)).toEqual([]);
  await world.expectCleanAudit();
});

test('someone with only a phone gets no task that needs a meter', async () => {
  const world = await startWorld();
  const phone = { costCentsPerHour: 500, sensors: ['noise'], browserOnly: true };
  const { round, requester, workers } = await openRound(world, { task: RICH, offers: [phone] });
  await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, browserSensing: true });
  await solve(world, round.id);
  expect(await workers[0].list('/plans')).toMatchObject([{ task: { browserSensing: true } }]);
});

test('each plan says what limited it, to all but its requester', async () => {
  const world = await startWorld();
  const limitsOf = async (setup: object) =>
    (await solvedRound(world, { round: TODAY, task: RICH, ...setup })).plans.map(
      (plan) => plan.limitedBy,
    );
  const offers = [500, { costCentsPerHour: 500, maxSeconds: 3600 }, free('17:00', '20:00')];
  expect(await limitsOf({ offers })).toEqual(['task_hours', 'max_seconds', 'availability']);
  expect(await limitsOf({ task: {} })).toEqual(['demand', 'demand']);

  const { requester, workers, plans } = await solvedRound(world, {
    round: { ...TODAY, minPlanSeconds: 3600 },
    offers: [500, 500, { costCentsPerHour: 950, maxSeconds: 3600 }, 960],
  });
  await workers[0].post(`/plans/${plans[0].id}/decline`);
  expect(await workers[2].list('/plans')).toMatchObject([{ limitedBy: 'max_seconds' }]);
  expect(await workers[3].list('/plans')).toMatchObject([{ limitedBy: 'replaced_plan' }]);
  expect(await requester.get(`/plans/${plans[1].id}`)).toMatchObject({
    limitedBy: null,
    offerId: null,
  });
});

test.each([{ hours: null }, { hours: [{ from: '12:00', to: '18:00' }] }])(
  'the people whose plans a cap shortened are counted as stopped by it (hours: $hours)',
  async ({ hours }) => {
    const world = await startWorld();
    const { plans } = await solvedRound(world, {
      round: { ...TODAY, maxSecondsPerWeek: 7200 },
      task: { ...RICH, hours },
      offers: [500, 500, free('13:00', '17:00'), { costCentsPerHour: 500, maxSeconds: 7200 }],
    });
    expect(plans.map((plan) => plan.limitedBy)).toEqual([
      ...Array(3).fill('weekly_cap'),
      'max_seconds',
    ]);
    expect(await world.operator.get('/work-shares')).toMatchObject({ cappedCount: 3 });
  },
);

test('free times that miss the window are refused with the cause, unless the offer repeats', async () => {
  const world = await startWorld();
  const { round, workers, offers } = await openRound(world, { round: TODAY });
  const newcomer = await world.addWorker();
  const refuses = (request: Parameters<typeof expectRefusal>[1], detail: RegExp) =>
    expectRefusal(world, request, 422, 'unusable_request', detail);
  const [path, { availability }] = [`/rounds/${round.id}/offers`, free('06:00', '09:00')];
  const cause = /availability.*from Tue 21 May 12:00 to Tue 21 May 20:00/;
  await refuses([newcomer, 'post', path, free('06:00', '09:00')], cause);
  await refuses([workers[0], 'patch', `/offers/${offers[0].id}`, { availability }], cause);
  await world.advance(2 * HOUR_MS);
  await refuses([newcomer, 'post', path, free('12:00', '14:00')], /from Tue 21 May 14:00/);

  const schedule = await world.operator.post('/schedules', {
    ...{ name: 'Evening', cron: '0 15 * * *', timezone: 'UTC' },
    ...{ openSeconds: 7200, sensingSeconds: 7200 },
  });
  await world.advance(HOUR_MS);
  const [scheduled] = await world.operator.list(`/rounds?scheduleId=${schedule.id}`);
  const repeating = await newcomer.post(`/rounds/${scheduled.id}/offers`, {
    costCentsPerHour: 500,
    availability: [{ days: ['sun'], from: '10:00', to: '12:00' }],
    repeat: true,
  });
  expect(repeating).toMatchObject({ status: 'open', idleReason: 'not_free' });
  const always = { availability: [{ from: '00:00', to: '24:00' }] };
  expect(await newcomer.patch(`/offers/${repeating.id}`, always)).toMatchObject({
    idleReason: null,
  });
});

test("a plan has its task's instructions, and the values that are taken", async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, {
    task: { description: 'Stand on the quay', sensor: 'humidity', unit: '%', minValue: 20 },
  });
  const { description, minValue, maxValue } = plans[0].task;
  expect([description, minValue]).toEqual(['Stand on the quay', 20]);
  const rows = [minValue, maxValue, minValue - 1, maxValue + 1].map((value, second) => ({
    time: `2030-05-21T05:00:0${second}Z`,
    value,
  }));
  expect(await workers[0].post(`/plans/${plans[0].id}/readings`, rows)).toMatchObject({
    accepted: 2,
    problems: [3, 4].map((row) => ({ row, code: 'out_of_range' })),
  });
});

test('plans from before they stored their periods keep them', async () => {
  const at = (hour: number) => Date.parse('2030-05-21T00:00:00Z') + hour * HOUR_MS;
  const booked = `'${JSON.stringify([
    [at(5), at(6)],
    [at(8), at(10)],
  ])}'`;
  const window = `"startsAtMs" = ${at(5)}, "endsAtMs" = ${at(10)}`;
  const changes = [`${window}, booked = ${booked}`, window, `booked = ${booked}`].map(
    (values, index) => `UPDATE plans SET ${values} WHERE seq = ${index + 1}`,
  );
  const world = await new World(await storedDatabaseUrl('0016', changes.join(';'))).start();
  const plans = (await world.operator.list('/plans?order=asc')).slice(0, 3);
  const hoursOf = ({ startsAt, endsAt }: any) =>
    `${startsAt.slice(11, 13)}-${endsAt.slice(11, 13)}`;
  expect(plans.map((plan) => plan.periods.map(hoursOf))).toEqual([
    ['05-06', '08-10'],
    ['05-10'],
    ['04-12'],
  ]);
});
