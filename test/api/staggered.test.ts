import { expect, test } from 'vitest';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const task = { staggered: true };

test('each plan has its own window, and only readings inside it count', async () => {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world, {
    task: { ...task, browserSensing: true },
  });
  for (const { sensingStartsAt: startsAt, sensingEndsAt: endsAt, periods } of plans) {
    expect(periods).toEqual([{ startsAt, endsAt }]);
    expect(Date.parse(endsAt) - Date.parse(startsAt)).toBe(3.75 * HOUR_MS);
  }
  expect(plans[0]).toMatchObject({
    uploadBy: round.uploadBy,
    task: { staggered: true, browserSensing: true },
  });

  const upload = (readings: object[]) =>
    workers[1].post(`/plans/${plans[1].id}/readings`, readings);
  expect(await upload(readingsFor(plans[0], 60))).toMatchObject({
    accepted: 0,
    problems: [{ code: 'outside_window' }],
  });
  expect(await upload(readingsFor(plans[1]))).toMatchObject({
    rejected: 0,
    deliveredSeconds: 10_800,
  });
  await settle(world, round.id);
  expect(await workers[1].balanceCents()).toBe(3000);

  await world.damage((tx) =>
    tx.update('plans', [{ id: plans[0].id, startsAtMs: null, endsAtMs: null }]),
  );
  expect((await audit(world.db)).differences).toEqual([expect.stringContaining('window')]);
});

test('a staggered team covers the night where a plain one covers its first hours', async () => {
  const world = await startWorld();
  const coverages = [];
  for (const staggered of [false, true]) {
    const solved = await solvedRound(world, {
      task: { staggered, budgetCents: 6000 },
      offers: [500, 500, 500, 500],
    });
    for (const [index, plan] of solved.plans.entries()) {
      expect(plan.task.browserSensing).toBe(false);
      await solved.workers[index].post(`/plans/${plan.id}/readings`, readingsFor(plan));
    }
    coverages.push((await solved.requester.get(`/tasks/${solved.task.id}/results`)).coverage.time);
  }
  expect(coverages[0]).toBeLessThan(0.3);
  expect(coverages[1]).toBeGreaterThan(0.85);
});

test('a later end of the round leaves the windows as they are', async () => {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world, {
    round: { sensingEndsAt: '2030-05-21T09:59:30Z' },
    task,
  });
  const path = `/plans/${plans[1].id}`;
  await workers[1].post(`${path}/readings`, [{ time: '2030-05-21T09:59:20Z', value: 1 }]);
  await world.operator.patch(`/rounds/${round.id}`, { sensingEndsAt: '2030-05-21T12:00:00Z' });
  expect(await workers[1].get(path)).toMatchObject({
    sensingEndsAt: '2030-05-21T09:59:30.000Z',
    uploadBy: '2030-05-22T12:00:00.000Z',
    deliveredSeconds: 60,
  });
  await world.expectCleanAudit();
});

test('each plan lapses by its own window, and a replacement starts from then', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, {
    round: {
      sensingStartsAt: '2030-05-21T12:00:00Z',
      sensingEndsAt: '2030-05-21T20:00:00Z',
      minPlanSeconds: 3600,
      startWithinSeconds: 1350,
    },
    task,
    offers: [500, 500, 950, 960],
  });
  const [early, late] = plans.slice(0, 2).sort((a, b) => a.startBy.localeCompare(b.startBy));
  const statusOf = async (plan: any) => (await world.operator.get(`/plans/${plan.id}`)).status;
  await world.advance(Date.parse(early.startBy) - world.nowMs);
  const [first] = await workers[2].list('/plans');
  await workers[2].post(`/plans/${first.id}/accept`);
  await world.advance(3 * HOUR_MS);
  expect([await statusOf(early), await statusOf(late)]).toEqual(['lapsed', 'active']);
  await world.advance(Date.parse(late.startBy) - world.nowMs);
  const [second] = await workers[3].list('/plans');
  expect([first, second].map((plan) => plan.sensingStartsAt)).toEqual([
    early.startBy,
    late.startBy,
  ]);
  expect(second.sensingEndsAt).toBe('2030-05-21T20:00:00.000Z');
  await world.expectCleanAudit();
});
