import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { solve as solveMarket } from '../../src/game/index.js';
import { readOnThread } from '../../src/jobs/database-task.js';
import { JOB } from '../../src/jobs/threads.js';
import { findSolution, readSolution } from '../../src/platform/market/allocation/solve-market.js';
import { storeSolution } from '../../src/platform/market/allocation/store-solution.js';
import { setRoundStatus } from '../../src/platform/market/rounds/store.js';
import { expectProblem, type Party } from '../support/party.js';
import { openRound, readingsFor, settle, solve, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

/** With equal costs, it has room for two plans of the shortest length, an hour. */
const TWO_PLANS = { budgetCents: 1200, maxRateCentsPerHour: 1200 };
/** It gives one worker two hours. */
const TWO_HOURS = { budgetCents: 1200, maxRateCentsPerHour: 600 };
const dayOf = (day: number) => new Date(Date.UTC(2020, 2, 1 + day, 8)).toISOString();

async function town(size: number) {
  const world = await startWorld();
  const workers: Party[] = [];
  while (workers.length < size) workers.push(await world.addWorker());
  return { world, workers };
}

/** A replayed round of eight hours, on a day counted from 1 March 2020. */
async function openDay(
  world: World,
  workers: Party[],
  day: number,
  rules = {},
  task = TWO_PLANS,
  offer = {},
) {
  const sensingEndsAt = new Date(Date.parse(dayOf(day)) + 8 * HOUR_MS).toISOString();
  const opened = await openRound(world, {
    round: {
      sensingStartsAt: dayOf(day),
      sensingEndsAt,
      minPlanSeconds: 3600,
      timezone: 'UTC',
      ...rules,
    },
    task,
    offers: [],
  });
  for (const worker of workers)
    await worker.post(`/rounds/${opened.round.id}/offers`, { costCentsPerHour: 500, ...offer });
  return opened;
}

async function playDay(...setup: Parameters<typeof openDay>) {
  const [world, workers] = setup;
  const { round } = await openDay(...setup);
  await solve(world, round.id);
  const [plans, offers] = [
    await world.operator.list(`/plans?roundId=${round.id}`),
    await world.operator.list(`/rounds/${round.id}/offers`),
  ];
  const planOf = workers.map(({ id }) => plans.find((plan) => plan.workerId === id));
  const got = planOf.map((plan, index) =>
    plan ? plan.plannedSeconds / 3600 : offers[index].idleReason,
  );
  return {
    round,
    offers,
    planOf,
    got,
    planned: [...workers.keys()].filter((index) => planOf[index]),
  };
}

test('ties go to whoever was planned least in the 28 days before, then to the older offer', async () => {
  const { world, workers } = await town(5);
  expect((await playDay(world, workers, 0)).planned).toEqual([0, 1]);
  expect((await playDay(world, workers, 1)).planned).toEqual([2, 3]);
  const { round, offers, planned } = await playDay(world, workers, 28);
  expect(planned).toEqual([0, 4]);
  const market = await world.operator.get(`/rounds/${round.id}/market`);
  expect(market.workers.map(({ id }: any) => id)).toEqual(
    [4, 0, 1, 2, 3].map((index) => offers[index].id),
  );
  expect(solveMarket(market)).toEqual(await world.operator.get(`/rounds/${round.id}/outcome`));
  // Day 0 is forgotten by now, and an earlier day knows nothing of later ones.
  expect((await playDay(world, workers, 29)).planned).toEqual([0, 1]);
  expect((await playDay(world, workers, -1)).planned).toEqual([0, 1]);
  await world.expectCleanAudit();
});

test('re-offered time also goes to whoever was planned least', async () => {
  const { world, workers } = await town(5);
  await playDay(world, workers.slice(0, 2), 0);
  const { planOf } = await playDay(world, workers, 1);
  await workers[2].post(`/plans/${planOf[2].id}/decline`);
  expect(await world.operator.list(`/plans?workerId=${workers[4].id}`)).toMatchObject([
    { replacesPlanId: planOf[2].id },
  ]);
});

test('a cap holds in any seven days, whichever round is solved first', async () => {
  const { world, workers } = await town(1);
  const hoursOn = async (day: number) =>
    (await playDay(world, workers, day, { maxSecondsPerWeek: 5 * 3600 }, TWO_HOURS)).got[0];
  const got = [];
  for (const day of [0, 1, 2, 6, 7, 20, 26, 23, 14, 21]) got.push(await hoursOn(day));
  expect(got).toEqual([2, 2, 1, 'weekly_cap', 2, 2, 2, 1, 2, 'weekly_cap']);
  expect(await world.operator.get('/work-shares')).toMatchObject({ cappedCount: 1 });
  await world.expectCleanAudit();
});

test("a cap is for all a person's offers together, and for replacements", async () => {
  const { world, workers } = await town(3);
  const rules = { maxSecondsPerWeek: 3 * 3600 };
  const { round, requester } = await openDay(world, [workers[0]], 0, rules, TWO_HOURS, {
    sensors: ['noise'],
  });
  await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, ...TWO_HOURS, sensor: 'pm25' });
  await workers[0].post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500, sensors: ['pm25'] });
  await solve(world, round.id);
  expect(await workers[0].list('/plans')).toMatchObject([
    { plannedSeconds: 5400 },
    { plannedSeconds: 5400 },
  ]);

  // She is idle on day 10, and then a later round uses all but half an hour of her week.
  const { planOf } = await playDay(world, workers.toReversed(), 10, rules);
  await playDay(world, [workers[0]], 11, rules, { ...TWO_HOURS, budgetCents: 1500 });
  expect(await workers[2].post(`/plans/${planOf[0].id}/decline`)).toMatchObject({
    reofferedSeconds: 0,
  });
  await world.expectCleanAudit();
});

test('a solution is not stored if another round has taken the time meanwhile', async () => {
  const { world, workers } = await town(1);
  const offer = { availability: [{ from: '09:00', to: '11:00' }] };
  const { round } = await openDay(world, workers, 0, {}, TWO_HOURS, offer);
  const order = { roundId: round.id, nowMs: world.nowMs };
  const stale = readSolution(
    await readOnThread(world.app.services, 'solving', findSolution, order, JOB),
  );
  await playDay(world, workers, 0, {}, TWO_HOURS, offer);
  await world.db.write(async (tx) => {
    await setRoundStatus(tx, round.id, 'solving');
    await storeSolution({ tx, actor: SYSTEM, nowMs: world.nowMs }, round.id, stale);
  });
  await expect
    .poll(() => world.operator.list(`/rounds/${round.id}/offers`), { timeout: 60_000 })
    .toMatchObject([{ status: 'idle', idleReason: 'no_shared_time' }]);
  await world.expectCleanAudit();
});

test('no-shows are on her record, and three leave her out until they are 28 days old', async () => {
  const { world, workers } = await town(2);
  const [absent, present] = workers;
  const rules = { minDeliveredShare: 0.5 };
  for (const day of [0, 1, 2]) {
    const { round, planOf, got } = await playDay(world, workers, day, rules);
    expect(got).toEqual([1, 1]);
    await present.post(`/plans/${planOf[1].id}/readings`, readingsFor(planOf[1], 1800));
    if (day === 1)
      await absent.post(`/plans/${planOf[0].id}/readings`, readingsFor(planOf[0], 7200));
    await settle(world, round.id);
  }
  const path = `/workers/${absent.id}/record`;
  expect(await absent.get(path)).toEqual({
    planCount: 3,
    plannedSeconds: 10_800,
    deliveredSeconds: 3600,
    deliveredShare: 1 / 3,
    noShowCount: 2,
    paidCents: 600,
  });
  expect(await world.operator.get(`${path}?since=${dayOf(1)}&until=${dayOf(2)}`)).toMatchObject({
    planCount: 1,
    deliveredShare: 1,
  });
  expect((await playDay(world, workers, 28, rules)).got).toEqual(['low_delivery', 1]);
  expect((await playDay(world, [absent], 29, rules)).got).toEqual([1]);
  await world.expectCleanAudit();
});

test('a lapsed plan counts against her in full, and one that is declined or under way does not', async () => {
  const { world, workers } = await town(4);
  const live = {
    sensingStartsAt: '2030-05-21T12:00:00Z',
    sensingEndsAt: '2030-05-21T20:00:00Z',
    startWithinSeconds: 600,
  };
  const { planOf } = await playDay(world, workers, 0, live);
  await workers[0].post(`/plans/${planOf[0].id}/decline`);
  const [replacement] = await workers[2].list('/plans');
  await workers[2].post(`/plans/${replacement.id}/accept`);
  await world.advance(HOUR_MS);
  await world.advance(HOUR_MS);
  const records = await Promise.all(
    workers.map((worker) => worker.get(`/workers/${worker.id}/record`)),
  );
  const clean = { planCount: 1, noShowCount: 0, deliveredShare: null };
  expect(records).toMatchObject([
    clean,
    { plannedSeconds: 3600, noShowCount: 1, deliveredShare: 0 },
    clean,
    clean,
  ]);
});

test('work shares count everyone who offered, and records are private', async () => {
  const { world, workers } = await town(4);
  expect(await world.operator.get('/work-shares')).toMatchObject({
    offeredCount: 0,
    jainIndex: null,
  });
  await playDay(world, workers, 0);
  await playDay(world, workers.slice(0, 1), 1, {}, TWO_HOURS);
  const { requester } = await openDay(world, [await world.addWorker()], 2);
  expect(await world.operator.get('/work-shares')).toEqual({
    offeredCount: 4,
    workedCount: 2,
    jainIndex: 16 / (4 * 10),
    topTenthShare: 0.75,
    plannedSeconds: 4 * 3600,
    cappedCount: 0,
  });
  expect(await world.operator.get(`/work-shares?since=${dayOf(1)}`)).toMatchObject({
    jainIndex: 1,
  });
  expect(await world.operator.get('/work-shares?scheduleId=sch_none')).toMatchObject({
    offeredCount: 0,
  });
  const backwards = `/work-shares?since=${dayOf(1)}&until=${dayOf(0)}`;
  await expectProblem(world.operator.send('get', backwards), 422, 'unusable_request', '/until');

  const { id } = workers[0];
  await expectProblem(workers[1].send('get', `/workers/${id}/record`), 404, 'not_found');
  await expectProblem(requester.send('get', `/workers/${id}/record`), 403, 'forbidden');
  for (const other of [requester, workers[1]])
    await expectProblem(other.send('get', `/plans?workerId=${id}`), 403, 'forbidden');
  const tooLow = {
    name: 'Week',
    sensingStartsAt: dayOf(0),
    sensingEndsAt: dayOf(1),
    maxSecondsPerWeek: 8,
  };
  await expectProblem(
    world.operator.send('post', '/rounds', tooLow),
    422,
    'unusable_request',
    '/maxSecondsPerWeek',
  );
});
