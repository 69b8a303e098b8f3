// A worker starts with no connection before `startBy`, and is heard from only after it.
import { expect, test } from 'vitest';
import { addDevice, LIVE } from '../support/devices.js';
import type { Party } from '../support/party.js';
import { expectRefusal } from '../support/refusals.js';
import { openRound, readingsFor, settle, solve, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

const ROUND = { ...LIVE, timezone: 'UTC', minPlanSeconds: 3600, startWithinSeconds: 1800 };

/** The first worker's three hours for 3,000 cents have lapsed, and the spares took what they could. */
async function lapsedPlan(spares: object[], offer: object = { costCentsPerHour: 500 }) {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world, {
    round: ROUND,
    offers: [offer, 500, ...spares],
  });
  await world.advance(HOUR_MS / 2);
  for (const spare of workers.slice(2))
    await spare.post(`/plans/${(await spare.list('/plans'))[0].id}/accept`);
  await world.advance(3 * HOUR_MS);
  const [[worker], [plan]] = [workers, plans];
  const path = `/plans/${plan.id}`;
  expect(await worker.get(path)).toMatchObject({ status: 'lapsed' });
  return { world, round, worker, plan, path };
}

test.each([
  ['nobody', [], 10_800, 3000],
  ['an hour', [{ costCentsPerHour: 950, maxSeconds: 3600 }], 7200, 2000],
  ['all', [{ costCentsPerHour: 950 }], 0, 0],
])(
  'she keeps the time that others did not take (%s), and is no no-show',
  async (_, spares, plannedSeconds, paidCents) => {
    const { world, round, worker, plan, path } = await lapsedPlan(spares);
    const [first, ...rest] = readingsFor(plan);
    await worker.post(`${path}/readings?dryRun=true`, [first]);
    expect(await worker.get(path)).toMatchObject({ status: 'lapsed' });
    await Promise.all([1, 2].map(() => worker.post(`${path}/readings`, [first])));
    expect(await worker.post(`${path}/readings`, rest)).toMatchObject({ rejected: 0 });
    expect(await worker.get(path)).toMatchObject({ status: 'active', plannedSeconds });
    expect(await worker.list('/events?type=plan.resumed')).toHaveLength(1);

    await settle(world, round.id);
    expect(await worker.get(`/workers/${worker.id}/record`)).toMatchObject({
      noShowCount: 0,
      paidCents,
    });
    await world.expectCleanAudit();
  },
);

test('no reading that is late, invalid or sent after settling brings a plan back', async () => {
  const { world, round, worker, plan, path } = await lapsedPlan([]);
  const refuses = (rows: object[], detail: RegExp) =>
    expectRefusal(world, [worker, 'post', `${path}/readings`, rows], 409, 'wrong_state', detail);
  const cure = /lapsed.*from before 2030-05-21T12:30/;
  await refuses(readingsFor(plan).slice(31), cure);
  await refuses([{ time: '2030-05-21T11:59:00Z', value: 50 }], cure);
  await settle(world, round.id);
  await refuses(readingsFor(plan), /settled/);
  expect(await worker.get(`/workers/${worker.id}/record`)).toMatchObject({ noShowCount: 1 });
});

const AFTERNOON = { costCentsPerHour: 500, availability: [{ from: '12:00', to: '20:00' }] };

/** The plans that another round gives her for the three hours of her lapsed plan. */
async function plansForTheSameHours(world: World, worker: Party) {
  const { round } = await openRound(world, {
    round: { ...LIVE, sensingEndsAt: '2030-05-21T15:00:00Z', timezone: 'UTC' },
    offers: [],
  });
  await worker.post(`/rounds/${round.id}/offers`, AFTERNOON);
  await solve(world, round.id);
  return worker.list(`/plans?roundId=${round.id}`);
}

test.each(['others took all its time', 'its round has settled'])(
  'a lapsed plan frees her hours once %s',
  async (cause) => {
    const isSettled = cause === 'its round has settled';
    const spares = isSettled ? [] : [{ costCentsPerHour: 950 }];
    const { world, round, worker } = await lapsedPlan(spares, AFTERNOON);
    if (isSettled) await settle(world, round.id);
    expect(await plansForTheSameHours(world, worker)).toHaveLength(1);
    await world.expectCleanAudit();
  },
);

test('no other round takes the hours of a plan that may come back, and she can still decline it', async () => {
  const { world, round, worker, plan, path } = await lapsedPlan(
    [{ costCentsPerHour: 950, maxSeconds: 3700 }],
    AFTERNOON,
  );
  expect(await plansForTheSameHours(world, worker)).toEqual([]);

  await worker.post(`${path}/readings`, readingsFor(plan, 1800));
  expect(await worker.post(`${path}/decline`)).toMatchObject({ reofferedSeconds: 3700 });
  await settle(world, round.id);
  expect(await worker.balanceCents()).toBe(500);
  await world.expectCleanAudit();
});

test("a device's late push brings its plan back only with a reading from before the lapse", async () => {
  const world = await startWorld();
  const { round } = await openRound(world, { round: ROUND, offers: [] });
  const worker = await world.addWorker();
  const device = await addDevice(world, worker);
  await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500, deviceId: device.id });
  await solve(world, round.id);
  await world.advance(HOUR_MS);
  expect(await device.push({ noise: 50 })).toMatchObject({ plans: [] });
  expect(await device.push({ noise: 50, time: '2030-05-21T12:10:00Z' })).toMatchObject({
    plans: [{ accepted: 1 }],
  });
  expect(await worker.list('/plans')).toMatchObject([{ status: 'active' }]);
  await world.expectCleanAudit();
});
