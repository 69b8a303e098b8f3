import { expect, test } from 'vitest';
import { expectProblem } from '../support/party.js';
import { openRound, settle, solve, solvedRound, TASK, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

test('a bad field is named with its cure, and nothing changes', async () => {
  const world = await startWorld();
  const { operator } = world;
  const { round, requester, workers } = await openRound(world, {
    round: { minCostCentsPerHour: 100 },
  });
  const [tasks, offers] = ['tasks', 'offers'].map((list) => `/rounds/${round.id}/${list}`);
  const newcomer = await world.addWorker();
  const eventsBefore = await operator.list('/events');
  const backwards = {
    name: 'Backwards',
    sensingStartsAt: WINDOW.sensingEndsAt,
    sensingEndsAt: WINDOW.sensingStartsAt,
  };

  for (const [party, path, body, status, pointer, cure] of [
    [requester, tasks, { ...TASK, budgetCents: 12.5 }, 400, '/budgetCents', /whole/],
    [requester, tasks, { ...TASK, budgetCents: '6000' }, 400, '/budgetCents', /without quotes/],
    [requester, tasks, { ...TASK, budgetCents: null }, 400, '/budgetCents', /not null$/],
    [requester, tasks, { ...TASK, budgetCents: 1e15 }, 400, '/budgetCents', /at most/],
    [requester, tasks, { ...TASK, budget: 5 }, 400, '/budget', /./],
    [requester, tasks, { ...TASK, title: 'a\0b' }, 400, '/title', /./],
    [requester, tasks, { ...TASK, title: 'a'.repeat(201) }, 400, '/title', /200/],
    [requester, tasks, { ...TASK, minValue: 2, maxValue: 1 }, 422, '/maxValue', /minValue/],
    [
      requester,
      tasks,
      { ...TASK, area: { lat: 91, lon: 0, radiusMeters: 5 } },
      400,
      '/area/lat',
      /90/,
    ],
    [operator, '/rounds', backwards, 422, '/sensingEndsAt', /sensingStartsAt/],
    [
      operator,
      '/rounds',
      { name: 'No offset', ...WINDOW, solveAt: '2030-05-21T03:00:00' },
      400,
      '/solveAt',
      /offset|Z/,
    ],
    [
      operator,
      '/rounds',
      { name: 'Early', ...WINDOW, settleAt: WINDOW.sensingEndsAt },
      422,
      '/settleAt',
      /uploadBy/,
    ],
    [
      operator,
      '/rounds',
      { name: 'Nowhere', ...WINDOW, timezone: 'Mars/Olympus' },
      400,
      '/timezone',
      /Europe|IANA/,
    ],
    [
      operator,
      '/deposits',
      { requesterId: workers[0].id, amountCents: 5, reference: 'a' },
      422,
      '/requesterId',
      /requester/,
    ],
    [newcomer, offers, { costCentsPerHour: 99 }, 422, '/costCentsPerHour', /100/],
  ] as const) {
    const answer = await party.send('post', path, body);
    expect
      .soft({ status: answer.status, errors: answer.body.errors }, JSON.stringify(body))
      .toMatchObject({
        status,
        errors: [{ pointer, detail: expect.stringMatching(cure) }],
      });
  }
  const unpriced = requester.send('post', tasks, { ...TASK, maxRateCentsPerHour: undefined });
  expect((await unpriced.expect(422)).body.errors).toEqual([
    { pointer: '/maxRateCentsPerHour', detail: expect.stringContaining('or valueCents') },
    { pointer: '/valueCents', detail: expect.stringContaining('or maxRateCentsPerHour') },
  ]);
  await expectProblem(
    requester.send('post', tasks, { ...TASK, budgetCents: 94_001 }),
    402,
    'insufficient_funds',
  );
  await expectProblem(requester.send('post', tasks, '{"title": '), 400, 'invalid_request');
  expect(await operator.list('/events')).toEqual(eventsBefore);
  expect(await requester.get('/me')).toMatchObject({ balanceCents: 94_000, heldCents: 6000 });
});

test('a closed round takes no task or offer, and no change to one', async () => {
  const world = await startWorld();
  const { round, requester, task, workers, offers } = await solvedRound(world);
  const late = await world.addWorker();
  for (const sent of [
    requester.send('post', `/rounds/${round.id}/tasks`, TASK),
    requester.send('patch', `/tasks/${task.id}`, { budgetCents: 1 }),
    requester.send('delete', `/tasks/${task.id}`),
    late.send('post', `/rounds/${round.id}/offers`, { costCentsPerHour: 1 }),
    workers[0].send('delete', `/offers/${offers[0].id}`),
  ]) {
    expect((await expectProblem(sent, 409, 'wrong_state')).detail).toContain('sensing');
  }
  expect(await requester.get('/me')).toMatchObject({ heldCents: 6000 });
});

test('a simulation refuses repeated ids, a cost of 0, and a market past the limits', async () => {
  const { operator } = await startWorld();
  const many = (count: number, fields: object) =>
    Array.from({ length: count }, (_, index) => ({ id: `${index}`, ...fields }));
  const [tasks, workers] = [many(1, { fee: 10 }), many(2, { cost: 1 })];
  for (const [market, pointer] of [
    [{ tasks, workers: [workers[0], workers[0]] }, '/workers/1/id'],
    [{ tasks, workers: many(1, { cost: 0 }) }, '/workers/0/cost'],
    [{ tasks: many(10_001, { fee: 10 }), workers }, '/tasks'],
    [{ tasks, workers: many(200_001, { cost: 1 }) }, '/workers'],
  ] as const) {
    const { status, body } = await operator.send('post', '/simulations', market);
    expect([400, 422]).toContain(status);
    expect(body.errors).toMatchObject([{ pointer }]);
  }
  expect((await operator.post('/simulations', { tasks, workers })).workers).toMatchObject([
    { payment: 5 },
    { payment: 5 },
  ]);
});

test('a full round refuses one more task, and one more offer', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world);
  await world.db.write((tx) =>
    tx.update('rounds', [{ id: round.id, taskCount: 10_000, offerCount: 200_000 }]),
  );
  await expectProblem(
    requester.send('post', `/rounds/${round.id}/tasks`, TASK),
    422,
    'limit_exceeded',
  );
  await expectProblem(
    (await world.addWorker()).send('post', `/rounds/${round.id}/offers`, { costCentsPerHour: 5 }),
    422,
    'limit_exceeded',
  );
});

test.each(['tasks', 'offers', 'tasks and no offers'])(
  'a round with no %s solves and settles to nothing',
  async (lacking) => {
    const world = await startWorld();
    const round = await world.operator.post('/rounds', { name: 'Empty', ...WINDOW });
    const requester = await world.addRequester(6000);
    if (!lacking.includes('tasks')) await requester.post(`/rounds/${round.id}/tasks`, TASK);
    if (!lacking.includes('offers'))
      await (await world.addWorker()).post(`/rounds/${round.id}/offers`, { costCentsPerHour: 5 });
    expect(await solve(world, round.id)).toMatchObject({ status: 'sensing' });
    expect(await settle(world, round.id)).toMatchObject({ status: 'settled' });
    expect(await world.operator.get(`/rounds/${round.id}/settlement`)).toMatchObject({
      chargedCents: 0,
      paymentsCents: 0,
    });
    expect(await requester.balanceCents()).toBe(6000);
    await world.expectCleanAudit();
  },
);
