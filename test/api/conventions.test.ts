import { expect, test } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, settle, solvedRound, TASK, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

test('instants are taken with any offset, and returned in UTC', async () => {
  const { operator } = await startWorld();
  const round = await operator.post('/rounds', {
    ...WINDOW,
    name: 'Offset',
    sensingStartsAt: '2030-05-21T09:30:00+05:30',
  });
  expect(round).toMatchObject({
    sensingStartsAt: '2030-05-21T04:00:00.000Z',
    uploadBy: '2030-05-22T12:00:00.000Z',
  });
});

test.each(['application/json', 'application/x-www-form-urlencoded', 'text/plain'])(
  'a POST that needs no body takes none as %s',
  async (type) => {
    const world = await startWorld();
    const { round } = await openRound(world);
    const { body } = await world.operator.send('post', `/rounds/${round.id}/cancel`).type(type);
    expect(body.status).toBe('cancelled');
  },
);

test('a list skips and repeats nothing while others write', async () => {
  const world = await startWorld();
  const ids = [];
  for (let count = 0; count < 7; count++) ids.push((await world.addWorker()).id);
  const seen = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page: any = await world.operator.get(`/workers?limit=3${cursor && `&cursor=${cursor}`}`);
    seen.push(...page.items.map(({ id }: any) => id));
    cursor = page.nextCursor;
    if (cursor) ids.push((await world.addWorker()).id);
  }
  expect(seen).toEqual(ids);
  await expectProblem(
    world.operator.send('get', '/workers?limit=1001'),
    400,
    'invalid_request',
    '/limit',
  );
  await expectProblem(
    world.operator.send('get', '/workers?cursor=nonsense'),
    400,
    'invalid_request',
    '/cursor',
  );
});

test('an idempotency key belongs to its caller, to one request, and to one day', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world);
  const post = (party = requester, task: object = TASK) =>
    party.send('post', `/rounds/${round.id}/tasks`, task).set('Idempotency-Key', 'a');

  await expectProblem(post(requester, { ...TASK, budgetCents: 1e6 }), 402, 'insufficient_funds');
  const first = (await post()).body;
  await world.restart(23 * HOUR_MS);
  expect((await post(requester, Object.fromEntries(Object.entries(TASK).reverse()))).body).toEqual(
    first,
  );
  await expectProblem(post(requester, { ...TASK, budgetCents: 1 }), 422, 'idempotency_key_reused');
  expect((await post(await world.addRequester())).body.id).not.toBe(first.id);
  await confirmClock(world);
  expect((await post()).body.id).not.toBe(first.id);
});

test('the hold follows a change of the task, and its withdrawal', async () => {
  const world = await startWorld();
  const { requester, task } = await openRound(world);
  for (const budgetCents of [9000, 2000, 9000]) {
    await requester.patch(`/tasks/${task.id}`, { budgetCents });
    expect(await requester.get('/me')).toMatchObject({
      heldCents: budgetCents,
      balanceCents: 100_000 - budgetCents,
    });
  }
  await expectProblem(
    requester.send('patch', `/tasks/${task.id}`, { budgetCents: 100_001 }),
    402,
    'insufficient_funds',
  );
  await requester.delete(`/tasks/${task.id}`);
  expect(await requester.get('/me')).toMatchObject({ heldCents: 0, balanceCents: 100_000 });
  await world.expectCleanAudit();
});

test("a worker's offers in one round must not share a sensor", async () => {
  const world = await startWorld();
  const { round, workers } = await openRound(world, {
    offers: [{ costCentsPerHour: 5, sensors: ['Noise'] }],
  });
  const offer = (sensors?: string[]) =>
    workers[0].send('post', `/rounds/${round.id}/offers`, { costCentsPerHour: 5, sensors });
  expect([
    (await offer(['pm25', 'NOISE'])).status,
    (await offer()).status,
    (await offer(['pm25'])).status,
    (await offer(['PM₂₅'])).status,
  ]).toEqual([409, 409, 201, 409]);
});

test('each row of an upload is checked alone', async () => {
  const world = await startWorld();
  const here = { lat: 57.15, lon: -2.11 };
  const offer = { costCentsPerHour: 500, location: here, rangeMeters: 0 };
  const { round, workers, plans } = await solvedRound(world, {
    round: { sensingEndsAt: '2030-05-21T14:00:00Z' },
    task: { area: { ...here, radiusMeters: 500 }, minValue: 0, maxValue: 140 },
    offers: [offer, offer],
  });
  const good = { time: WINDOW.sensingStartsAt, value: 50, ...here };
  const later = { ...good, time: '2030-05-21T05:00:00Z' };
  const faulty = {
    unreadable: { ...later, value: null },
    outside_window: { ...good, time: '2030-05-21T03:59:59.999Z' },
    in_future: { ...good, time: '2030-05-21T12:01:01Z' },
    out_of_range: { ...later, value: 140.1 },
    no_position: { ...later, lat: 0, lon: 0 },
    outside_area: { ...later, lat: here.lon, lon: here.lat },
    wrong_plan: { ...later, planId: plans[1].id },
    conflict: { ...good, value: 51 },
  };
  const path = `/plans/${plans[0].id}/readings`;
  const result = await workers[0].post(path, [good, good, ...Object.values(faulty)]);
  expect(result).toMatchObject({ accepted: 1, duplicates: 1, rejected: 8, deliveredSeconds: 60 });
  expect(result.problems).toMatchObject(
    Object.keys(faulty).map((code, index) => ({ code, row: index + 3 })),
  );
  expect(result.problems[5].detail).toContain('swapped');

  await settle(world, round.id);
  await expectProblem(workers[0].send('post', path, readingsFor(plans[0], 60)), 409, 'wrong_state');
});
