import fc from 'fast-check';
import { expect, test } from 'vitest';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { earningsOf } from '../../src/platform/controller/settlement/earned.js';
import {
  combined,
  coveredCostCentsPerHour,
  handOver,
} from '../../src/platform/market/plans/handover.js';
import type { Party } from '../support/party.js';
import { readingsFor, type RoundSetup, settle, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';
import { expectRefusal } from '../support/refusals.js';

/** From a world's first moment, for eight hours. */
const LIVE = { sensingStartsAt: '2030-05-21T12:00:00Z', sensingEndsAt: '2030-05-21T20:00:00Z' };

/**
 * The first two offers each get three hours for 3,000 cents. The shortest plan leaves no room for
 * the `spares`, though the pay would cover a cost of up to 1,000.
 */
async function roundWithSpares(spares: RoundSetup['offers'], { round, task }: RoundSetup = {}) {
  const world = await startWorld();
  const solved = await solvedRound(world, {
    round: { minPlanSeconds: 3600, ...round },
    task,
    offers: [500, 500, ...spares!],
  });
  const plansOf = (worker: Party) => worker.list(`/plans?roundId=${solved.round.id}`);
  return { world, ...solved, plansOf };
}

const deliver = (worker: Party, plan: any, seconds?: number) =>
  worker.post(`/plans/${plan.id}/readings`, readingsFor(plan, seconds));

test('a declined plan keeps what it delivered, and the cheapest idle offers share the rest', async () => {
  const { world, round, task, requester, workers, offers, plans, plansOf } = await roundWithSpares([
    990,
    { costCentsPerHour: 950, maxSeconds: 4000 },
    995,
  ]);
  expect(plans.map((plan) => plan?.plannedPayCents)).toEqual([
    3000,
    3000,
    undefined,
    undefined,
    undefined,
  ]);
  await deliver(workers[0], plans[0], 1800);
  expect(await workers[0].post(`/plans/${plans[0].id}/decline`)).toMatchObject({
    status: 'declined',
    plannedSeconds: 1800,
    plannedPayCents: 500,
    reofferedSeconds: 9000,
  });
  const [[second], [first], none] = await Promise.all(workers.slice(2).map(plansOf));
  const replacement = { status: 'active', replacesPlanId: plans[0].id };
  expect(first).toMatchObject({ ...replacement, plannedSeconds: 4000, plannedPayCents: 1111 });
  expect(second).toMatchObject({ ...replacement, plannedSeconds: 5000, plannedPayCents: 1389 });
  expect(none).toEqual([]);
  expect(await workers[3].get(`/offers/${offers[3].id}`)).toMatchObject({
    status: 'planned',
    planIds: [first.id],
    idleReason: null,
  });
  expect(await requester.list('/events?type=task.plan_declined')).toMatchObject([
    {
      data: { planId: plans[0].id, uncoveredSeconds: 0, replacementPlanIds: [first.id, second.id] },
    },
  ]);
  for (const party of [requester, workers[3]])
    expect(JSON.stringify(await party.list('/events'))).not.toContain(workers[0].id);

  await deliver(workers[1], plans[1]);
  await deliver(workers[2], second);
  await deliver(workers[3], first);
  await settle(world, round.id);
  expect(await Promise.all(workers.map((worker) => worker.balanceCents()))).toEqual([
    500, 3000, 1389, 1111, 0,
  ]);
  expect(await requester.get(`/tasks/${task.id}`)).toMatchObject({ chargedCents: 6000 });
  expect(await plansOf(workers[0])).toMatchObject([{ status: 'declined', paidCents: 500 }]);
  await world.expectCleanAudit();
});

test('nobody replaces a plan who is too dear, too far, suspended or otherwise unfit', async () => {
  const here = { lat: 57.15, lon: -2.11 };
  const at = (lat: number, lon: number) => ({
    costCentsPerHour: 950,
    location: { lat, lon },
    rangeMeters: 1000,
  });
  const { world, workers, plans, plansOf } = await roundWithSpares(
    [
      1001,
      at(57.2, here.lon),
      at(here.lat, -2),
      { costCentsPerHour: 950, sensors: ['pm25'] },
      { costCentsPerHour: 950, maxSeconds: 3599 },
      950,
      { ...at(57.163, here.lon), costCentsPerHour: 1000, maxSeconds: 9000 },
    ],
    { task: { area: { ...here, radiusMeters: 500 } } },
  );
  await world.operator.patch(`/workers/${workers[7].id}`, { suspended: true });
  expect(await workers[0].post(`/plans/${plans[0].id}/decline`)).toMatchObject({
    plannedSeconds: 1800,
    reofferedSeconds: 9000,
  });
  const counts = await Promise.all(
    workers.slice(2).map(async (worker) => (await plansOf(worker)).length),
  );
  expect(counts).toEqual([0, 0, 0, 0, 0, 0, 1]);
  await world.expectCleanAudit();
});

test('pay that was rounded down to a cent still covers the cost that it was worked out from', () => {
  const covered = (plannedPayCents: number, plannedSeconds: number) =>
    coveredCostCentsPerHour({ plannedPayCents, plannedSeconds, plannedBonusCents: 0 });
  expect([covered(1333, 4000), covered(1200, 3600), covered(1332, 4000)]).toEqual([
    1200, 1200, 1199,
  ]);
});

test('a bonus passes on with the time, through a chain of replacements', async () => {
  const world = await startWorld();
  const { round, task, requester, workers, plans } = await solvedRound(world, {
    round: { minPlanSeconds: 3600, settings: { delta: 0.8 } },
    task: { budgetCents: 7500, maxRateCentsPerHour: 1500, valueCents: 50_000, fixedFee: true },
    offers: [500, 500, 950, 960],
  });
  const { plannedSeconds, plannedPayCents, plannedBonusCents } = plans[0];
  expect(plannedBonusCents).toBeGreaterThan(0);
  await workers[0].post(`/plans/${plans[0].id}/decline`);
  const [first] = await workers[2].list('/plans');
  await workers[2].post(`/plans/${first.id}/decline`);
  const [second] = await workers[3].list('/plans');
  expect(second).toMatchObject({
    plannedSeconds,
    plannedPayCents,
    plannedBonusCents,
    replacesPlanId: first.id,
  });

  await deliver(workers[1], plans[1]);
  await deliver(workers[3], second);
  await settle(world, round.id);
  expect(await workers[3].get(`/plans/${second.id}`)).toMatchObject({
    paidCents: plannedPayCents,
    bonusPaidCents: plannedBonusCents,
  });
  const { chargedCents, plannedFeeCents } = await requester.get(`/tasks/${task.id}`);
  expect(chargedCents).toBe(plannedFeeCents);
  await world.expectCleanAudit();
});

test('a plan with no reading lapses, also across a restart, and so does its replacement', async () => {
  const { world, round, workers, plans, plansOf } = await roundWithSpares([950, 960], {
    round: { ...LIVE, startWithinSeconds: 1800 },
  });
  expect(plans[0].startBy).toBe('2030-05-21T12:30:00.000Z');
  await deliver(workers[1], plans[1], 60);
  const statuses = async () => (await world.operator.list('/plans')).map(({ status }) => status);
  await world.advance(HOUR_MS / 2 - 1);
  expect(await statuses()).toEqual(['active', 'active']);
  await world.restart(1);
  expect(await statuses()).toEqual(['lapsed', 'active', 'active']);
  expect(await plansOf(workers[2])).toMatchObject([
    { plannedPayCents: 3000, startBy: '2030-05-21T13:00:00.000Z' },
  ]);
  await world.advance(HOUR_MS / 2);
  const [last] = await plansOf(workers[3]);
  const accepted = await workers[3].post(`/plans/${last.id}/accept`);
  await world.advance(4 * HOUR_MS);
  expect(await workers[3].post(`/plans/${last.id}/accept`)).toEqual(accepted);

  for (const [action, body] of [
    ['accept'],
    ['decline'],
    ['readings', [{ time: '2030-05-21T12:30:01Z', value: 50 }]],
  ] as const)
    await expectRefusal(
      world,
      [workers[0], 'post', `/plans/${plans[0].id}/${action}`, body],
      409,
      'wrong_state',
      /lapsed/,
    );
  await settle(world, round.id);
  expect(await statuses()).toEqual(['lapsed', 'settled', 'lapsed', 'settled']);
  await world.expectCleanAudit();
});

test('a replacement gets no more time than the window has left, and none once it is over', async () => {
  const { world, workers, plans, plansOf } = await roundWithSpares([950, 960, 970], {
    round: LIVE,
  });
  await world.advance(6 * HOUR_MS);
  await workers[0].post(`/plans/${plans[0].id}/decline`);
  await world.advance(3 * HOUR_MS);
  expect(await workers[1].post(`/plans/${plans[1].id}/decline`)).toMatchObject({
    plannedSeconds: 10_800,
    reofferedSeconds: 0,
  });
  expect(await Promise.all(workers.slice(2).map(plansOf))).toMatchObject([
    [{ plannedSeconds: 7200 }],
    [{ plannedSeconds: 3600 }],
    [],
  ]);
  await world.expectCleanAudit();
});

test('a plan is declined once, by its own worker, before settlement', async () => {
  const { world, round, requester, workers, plans } = await roundWithSpares([950]);
  const [first, second] = plans.slice(0, 2).map((plan) => `/plans/${plan.id}`);
  await expectRefusal(world, [workers[1], 'post', `${first}/decline`], 404, 'not_found');
  await expectRefusal(world, [requester, 'post', `${first}/decline`], 403, 'forbidden');
  const decline = () => workers[0].send('post', `${first}/decline`).set('Idempotency-Key', 'once');
  expect((await decline()).body).toEqual((await decline()).body);
  for (const [action, body] of [
    ['decline'],
    ['accept'],
    ['readings', readingsFor(plans[0], 60)],
  ] as const)
    await expectRefusal(
      world,
      [workers[0], 'post', `${first}/${action}`, body],
      409,
      'wrong_state',
      /declined/,
    );
  await settle(world, round.id);
  await expectRefusal(
    world,
    [workers[1], 'post', `${second}/decline`],
    409,
    'wrong_state',
    /settled/,
  );
});

test('declines and uploads at the same moment share no offer and lose no reading', async () => {
  const { world, workers, plans, plansOf } = await roundWithSpares([950]);
  const answers = await Promise.all(
    [0, 1].flatMap((index) => [
      workers[index].send('post', `/plans/${plans[index].id}/decline`),
      workers[index].send(
        'post',
        `/plans/${plans[index].id}/readings`,
        readingsFor(plans[index], 1800),
      ),
      workers[index].send('post', `/plans/${plans[index].id}/decline`),
    ]),
  );
  expect(await plansOf(workers[2])).toHaveLength(1);
  for (const index of [0, 1]) {
    const [decline, upload, again] = answers.slice(3 * index).map(({ status }) => status);
    expect([decline, again].sort()).toEqual([200, 409]);
    const [plan] = await plansOf(workers[index]);
    expect(plan.deliveredSeconds).toBe(upload === 200 ? 1800 : 0);
    expect(plan.plannedSeconds).toBeGreaterThanOrEqual(plan.deliveredSeconds);
  }
  await world.expectCleanAudit();
});

test('the audit finds pay that a replacement gained, or took from the plan it replaces', async () => {
  const { world, workers, plans, plansOf } = await roundWithSpares([950]);
  await deliver(workers[0], plans[0], 1800);
  await workers[0].post(`/plans/${plans[0].id}/decline`);
  const [{ id }] = await plansOf(workers[2]);
  await world.db.write((tx) => tx.update('plans', [{ id, plannedPayCents: 2600 }]));
  expect((await audit(world.db)).differences).toContain(
    `${plans[0].id}: plannedPayCents is 3100, and should be 3000`,
  );
  await world.db.write((tx) => tx.update('plans', [{ id: plans[0].id, plannedPayCents: 400 }]));
  expect((await audit(world.db)).differences).toEqual([
    `${id}: plannedPayCents is 2600, and should be 2500`,
  ]);
});

test('a handover makes and loses no cent, and never lowers what was earned', () => {
  const [seconds, cents] = [
    fc.nat(1e7),
    fc.integer({ min: 0, max: 1e6 }).chain((low) => fc.constantFrom(low, low * 999_983)),
  ];
  const parts = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(
      seconds,
      fc.nat(2),
      parts,
      cents,
      cents,
      (deliveredSeconds, leftSeconds, partsSeconds, plannedPayCents, plannedBonusCents) => {
        const plannedSeconds = partsSeconds.reduce(
          (sum, part) => sum + part,
          deliveredSeconds + leftSeconds,
        );
        const plan = { plannedSeconds, plannedPayCents, plannedBonusCents };
        const { kept, parts } = handOver(plan, partsSeconds);
        expect(parts.reduce((sum, part) => combined(sum, part), kept)).toEqual(plan);
        for (const part of parts) {
          const exactCents = (plannedPayCents * part.plannedSeconds) / plannedSeconds;
          expect(Math.abs(part.plannedPayCents - exactCents)).toBeLessThan(1.001);
        }
        const [before, after] = [plan, kept].map((promise) =>
          earningsOf({ ...promise, taskId: 'task', deliveredSeconds }),
        );
        expect(after.paidCents).toBeGreaterThanOrEqual(before.paidCents);
        expect(after.claimCents).toBeGreaterThanOrEqual(before.claimCents);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
