// A round's list of flags, the flags that need no other plan, and exclusion.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { flagRepeat } from '../../src/platform/findings/quality/repeats.js';
import { flagSpikes } from '../../src/platform/findings/quality/spikes.js';
import { expectProblem } from '../support/party.js';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

function noise(seed: number, count: number) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => Number(random.normal(60, 2).toFixed(1)));
}
const seriesOf = (values: number[], stepMs = 60_000, startMs = 0) =>
  values.map((value, index) => ({ timeMs: startMs + index * stepMs, value, lat: null, lon: null }));

describe('a plan that repeats itself', () => {
  const sentTwice = (values: number[], stepMs: number) =>
    [...seriesOf(values, stepMs), ...seriesOf(values, stepMs, HOUR_MS)].sort(
      (a, b) => a.timeMs - b.timeMs,
    );
  const loop = noise(1, 37);

  test.each([
    ['half an hour, sent in two zones', sentTwice(noise(1, 30), 60_000), 30, 3600],
    [
      'five hours, sent in two zones, which interleave',
      sentTwice(noise(1, 120), 145_000),
      120,
      3600,
    ],
    ['a loop', seriesOf([...loop, ...loop, ...loop]), 74, 37 * 60],
    [
      'a gap that was filled in a long day',
      seriesOf([...loop, ...noise(2, 1400), ...loop]),
      37,
      1437 * 60,
    ],
  ])('is flagged: %s', (_, series, count, shiftSeconds) => {
    expect(flagRepeat(series)).toMatchObject({
      kind: 'repeated',
      evidence: { count, shiftSeconds },
    });
  });

  test.each([
    ['a meter that shows whole decibels', (random: Random) => Math.round(random.normal(60, 2))],
    [
      'a coarse thermometer',
      (random: Random, minute: number) =>
        Math.round(random.normal(12 + 8 * Math.sin(minute / 229.2), 0.1)),
    ],
    ['a rain gauge', (random: Random) => (random.chance(0.02) ? random.below(20) / 5 : 0)],
  ])('is not seen in two weeks of %s', (_, valueAt) => {
    const random = new Random(1);
    const series = seriesOf(Array.from({ length: 20_000 }, (_, minute) => valueAt(random, minute)));
    expect([flagRepeat(series), flagSpikes(series)]).toEqual([undefined, undefined]);
  });
});

test.each([
  ['an error code', noise(1, 100).with(40, -999), 1],
  ['three, two of them at the ends', noise(1, 100).with(0, 0).with(50, 999).with(99, 255), 3],
  ['one among five', [20, 21, 850, 22, 21], 1],
  ['smoke that rises and fades', noise(1, 100).toSpliced(40, 3, 140, 900, 400), undefined],
  ['a step to another level', [...noise(1, 95), 200, 201, 200, 202, 201], undefined],
  ['the last digit of a steady value', Array(50).fill(55).with(9, 56), undefined],
])('spikes: %s', (_, values, count) => {
  expect(flagSpikes(seriesOf(values))?.evidence.count).toBe(count);
});

/** The second plan is stuck, the third repeats itself, and the fourth has a spike. */
async function flaggedRound() {
  const world = await startWorld();
  const setup = await solvedRound(world, { offers: [500, 500, 500, 500, 500] });
  const values = [
    noise(1, 60),
    Array(60).fill(60),
    [...noise(2, 30), ...noise(2, 30)],
    noise(3, 60).with(9, 999),
  ];
  for (const [index, own] of values.entries()) {
    const plan = setup.plans[index];
    const readings = readingsFor(plan, 3600, (slot) => ({ value: own[slot] }));
    await setup.workers[index].post(`/plans/${plan.id}/readings`, readings);
  }
  return { world, ...setup };
}

test("a round's flags are one list, which pages, and shows a requester her own tasks", async () => {
  const { world, round, requester, workers, plans } = await flaggedRound();
  const path = `/rounds/${round.id}/flags`;
  const flagged = await world.operator.list(path);
  expect(
    Object.fromEntries(
      flagged.map(({ workerId, flags }) => [workerId, flags.map(({ kind }) => kind)]),
    ),
  ).toEqual({
    [workers[1].id]: ['constant'],
    [workers[2].id]: ['repeated'],
    [workers[3].id]: ['spike'],
  });
  for (const item of flagged)
    expect(item).toMatchObject(await world.operator.get(`/plans/${item.planId}/quality`));

  const first = await requester.get(`${path}?limit=2`);
  const rest = await requester.get(`${path}?limit=2&cursor=${first.nextCursor}`);
  const planIds = flagged.map(({ planId }) => planId);
  expect([...first.items, ...rest.items].map(({ planId }) => planId)).toEqual(planIds);
  expect([first.items[0].workerId, rest.nextCursor]).toEqual([
    expect.stringMatching(/^anon_/),
    null,
  ]);
  expect((await requester.send('get', `${path}?format=csv`)).text).toContain(plans[3].id);
  expect(await (await world.addRequester()).list(path)).toEqual([]);
  const latest = await requester.get(`${path}?limit=2&order=desc&nearMeters=100`);
  expect(latest.items.map(({ planId }) => planId)).toEqual([planIds[2], planIds[1]]);
});

test('a plan leaves the results after settlement and comes back, and no money moves', async () => {
  const { world, round, task, requester, workers, plans } = await flaggedRound();
  await settle(world, round.id);
  const [cheat, plan] = [workers[3], plans[3]];
  const path = `/plans/${plan.id}/exclusion`;
  const results = () => requester.get(`/tasks/${task.id}/results?values=raw`);
  const [before, transfers] = [await results(), await world.operator.list('/transfers')];
  expect(before).toMatchObject({ count: 240, max: 999 });

  await expectProblem(
    requester.send('post', path, { reason: ' ' }),
    400,
    'invalid_request',
    '/reason',
  );
  await Promise.all([1, 2].map(() => requester.post(path, { reason: 'Made up' })));
  expect(await results()).toMatchObject({ count: 180, max: expect.closeTo(65, -1) });
  expect(await requester.list(`/tasks/${task.id}/readings`)).toHaveLength(180);
  const excludedAt = new Date(world.nowMs).toISOString();
  expect(await cheat.get(`/plans/${plan.id}`)).toMatchObject({
    excludedAt,
    exclusionReason: 'Made up',
  });
  expect(await cheat.list(`/plans/${plan.id}/readings`)).toHaveLength(60);
  expect(await requester.list(`/rounds/${round.id}/flags`)).toContainEqual(
    expect.objectContaining({ planId: plan.id, excludedAt }),
  );
  for (const party of [cheat, requester])
    expect(await party.list('/events?type=plan.excluded')).toHaveLength(1);
  await world.expectCleanAudit();

  expect(await world.operator.delete(path)).toMatchObject({
    excludedAt: null,
    exclusionReason: null,
  });
  expect(await results()).toEqual(before);
  expect(await world.operator.list('/transfers')).toEqual(transfers);
});

test('an excluded plan is paid like any other', async () => {
  const { world, round, requester, workers, plans } = await flaggedRound();
  await requester.post(`/plans/${plans[3].id}/exclusion`, { reason: 'Made up' });
  await settle(world, round.id);
  expect(await workers[3].balanceCents()).toBeGreaterThan(0);
  expect(await workers[3].balanceCents()).toBe(await workers[0].balanceCents());
});

test('an erasure takes the reason, and leaves the plan excluded', async () => {
  const { world, round, requester, workers, plans } = await flaggedRound();
  await settle(world, round.id);
  const exclude = (key: string) =>
    requester
      .send('post', `/plans/${plans[4].id}/exclusion`, { reason: 'Ada made it up' })
      .set('idempotency-key', key);
  await exclude('before').expect(200);
  await world.operator.delete(`/workers/${workers[4].id}`);
  for (const key of ['before', 'after'])
    expect((await exclude(key)).body).toMatchObject({
      excludedAt: expect.any(String),
      exclusionReason: null,
    });
  for (const table of ['receipts', 'events', 'plans'] as const)
    expect(JSON.stringify(await world.db.all(query.selectFrom(table).selectAll()))).not.toContain(
      'Ada',
    );
});
