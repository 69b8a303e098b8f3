// Top rates, hours and series.
import { expect, test } from 'vitest';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, solve, solvedRound, TASK, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

test.each(['faim', 'faim-plus', 'auction'])(
  'under %s an offer at the top rate is hired at it, and one a cent above is not',
  async (mechanism) => {
    const world = await startWorld();
    const { plans } = await solvedRound(world, {
      round: { settings: { mechanism } },
      task: { budgetCents: 7200 },
      offers: [1200, 1200, 1200, 1201].map((costCentsPerHour) => ({
        costCentsPerHour,
        maxSeconds: 7200,
      })),
    });
    expect(plans.map((plan) => plan && [plan.plannedSeconds, plan.plannedPayCents])).toEqual([
      ...Array(3).fill([7200, 2400]),
      undefined,
    ]);
    await world.expectCleanAudit();
  },
);

test('an offer at the top rate takes the hours that a cheaper one leaves, or works alone', async () => {
  const world = await startWorld();
  const cheaper = { costCentsPerHour: 500, maxSeconds: 7200 };
  const secondsOf = async (...offers: (number | object)[]) =>
    (await solvedRound(world, { offers })).plans.map((plan) => plan.plannedSeconds);
  expect(await secondsOf(cheaper, 1200)).toEqual([7200, 10_800]);
  expect(await secondsOf(1200)).toEqual([18_000]);
});

const EVENING = [{ from: '18:00', to: '20:00' }];

test('hours that miss the window are refused with that cause, and no money is held', async () => {
  const world = await startWorld();
  const { round, requester, task } = await openRound(world, { round: { timezone: 'UTC' } });
  const before = await requester.get('/me');
  // The second overlaps the window by less than the shortest plan.
  for (const hours of [EVENING, [{ from: '11:58', to: '14:00' }]])
    for (const [method, path, body] of [
      ['post', `/rounds/${round.id}/tasks`, { ...TASK, hours }],
      ['post', `/rounds/${round.id}/quotes`, { ...TASK, hours }],
      ['patch', `/tasks/${task.id}`, { hours }],
    ] as const) {
      const refusal = requester.send(method, path, body);
      expect(await expectProblem(refusal, 422, 'unusable_request', '/hours')).toMatchObject({
        detail: expect.stringContaining('from Tue 21 May 04:00 to Tue 21 May 12:00 (UTC)'),
      });
    }
  expect(await requester.get('/me')).toEqual(before);
});

test('a round under way quotes only the time that is left, and refuses hours that are over', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    round: { timezone: 'UTC', sensingEndsAt: '2030-05-21T12:20:00Z' },
    task: { sensor: 'pm25' },
    offers: [500, 500].map((costCentsPerHour) => ({ costCentsPerHour, sensors: ['noise'] })),
  });
  const path = `/rounds/${round.id}/quotes`;
  expect(await requester.post(path, TASK)).toMatchObject({
    plannedSeconds: 2400,
    planLengths: { count: 2, shortestSeconds: 1200, longestSeconds: 1200 },
  });
  const morning = { ...TASK, hours: [{ from: '06:00', to: '09:00' }] };
  await expectProblem(requester.send('post', path, morning), 422, 'unusable_request', '/hours');
  await world.advance(18 * 60_000);
  expect(await requester.post(path, TASK)).toMatchObject({ unstaffedReason: 'no_time_left' });
});

test('a repeating task may be meant for other days, and says so at once and at the solve', async () => {
  const world = await startWorld();
  await world.operator.post('/schedules', {
    name: 'Afternoons',
    cron: '0 13 * * *',
    timezone: 'UTC',
    openSeconds: 3600,
    sensingSeconds: 6 * 3600,
  });
  await world.advance(HOUR_MS);
  const [round] = await world.operator.list('/rounds');
  const requester = await world.addRequester();
  const hours = [{ days: ['sun'], from: '00:00', to: '24:00' }];
  const task = await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, hours, repeat: true });
  const reason = { unstaffedReason: 'hours_miss_window' };
  expect(task).toMatchObject({ status: 'open', ...reason });
  const change = (body: object) => requester.patch(`/tasks/${task.id}`, body);
  expect(await change({ hours: null })).toMatchObject({ unstaffedReason: null });
  await change({ hours });
  await (await world.addWorker()).post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
  await solve(world, round.id);
  expect(await requester.get(`/tasks/${task.id}`)).toMatchObject({
    status: 'unstaffed',
    ...reason,
  });
});

test('tasks in rounds made by hand continue one series, which only its owner may name', async () => {
  const world = await startWorld();
  const [requester, worker] = [await world.addRequester(), await world.addWorker()];
  const tasks: any[] = [];
  for (const day of [18, 19, 20]) {
    const { id } = await world.operator.post('/rounds', {
      name: `Day ${day}`,
      sensingStartsAt: `2030-05-${day}T04:00:00Z`,
      sensingEndsAt: `2030-05-${day}T12:00:00Z`,
    });
    const draft = { ...TASK, intervalSeconds: 3600, seriesId: tasks.at(-1)?.id };
    tasks.push(await requester.post(`/rounds/${id}/tasks`, draft));
    await worker.post(`/rounds/${id}/offers`, { costCentsPerHour: 500 });
    await solve(world, id);
    const [plan] = await worker.list(`/plans?roundId=${id}`);
    await worker.post(`/plans/${plan.id}/readings`, readingsFor(plan, 3600));
  }
  expect(tasks.map((task) => task.seriesId)).toEqual([null, tasks[0].id, tasks[0].id]);
  const { items } = await requester.get(
    '/results?sensor=noise&since=2030-05-01T00:00:00Z&until=2030-06-01T00:00:00Z&by=series',
  );
  expect(items).toMatchObject([{ seriesId: tasks[0].id, count: 3 }]);

  const { id } = await world.operator.post('/rounds', { name: 'Next', ...WINDOW });
  const other = await world.addRequester();
  const refusal = other.send('post', `/rounds/${id}/tasks`, { ...TASK, seriesId: tasks[0].id });
  await expectProblem(refusal, 422, 'unusable_request', '/seriesId');
});
