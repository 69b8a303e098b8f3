import { expect, test } from 'vitest';
import { audit } from '../../src/platform/reporting/audit/service.js';
import type { Party } from '../support/party.js';
import { openRound, readingsFor, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';
import { expectRefusal } from '../support/refusals.js';

const DAY_MS = 24 * HOUR_MS;
/** Opens at 13:00, an hour after a world starts; solves at 15:00, and settles at midnight. */
const DAILY = {
  name: 'Evening',
  cron: '0 13 * * *',
  timezone: 'UTC',
  openSeconds: 7200,
  sensingSeconds: 28_800,
  graceSeconds: 3600,
};
const REPEATING_OFFER = { costCentsPerHour: 500, repeat: true };

async function campaign(fields = {}) {
  const world = await startWorld();
  const schedule = await world.operator.post('/schedules', { ...DAILY, ...fields });
  const rounds = () => world.operator.list(`/rounds?scheduleId=${schedule.id}`);
  const latest = async () => `/rounds/${(await rounds()).at(-1).id}`;
  await world.advance(HOUR_MS);
  return { world, schedule, rounds, latest, path: `/schedules/${schedule.id}` };
}

/** From one opening to the next. `present` deliver their plans. */
async function passDay(world: World, present: Party[] = [], declining?: Party) {
  await world.advance(2 * HOUR_MS);
  for (const plan of (await declining?.list('/plans?status=active')) ?? [])
    await declining!.post(`/plans/${plan.id}/decline`);
  await world.advance(8 * HOUR_MS);
  for (const worker of present) {
    for (const plan of await worker.list('/plans?status=active'))
      await worker.post(`/plans/${plan.id}/readings`, readingsFor(plan));
  }
  await world.advance(HOUR_MS);
  await world.advance(13 * HOUR_MS);
}

const endings = async (party: Party, kind: string) =>
  (await party.list(`/events?type=${kind}.repeat_ended`)).map(({ data }) => data.reason);

test('a schedule opens, solves and settles round after round, while a task is funded', async () => {
  const { world, schedule, rounds, latest, path } = await campaign({ minPlanSeconds: 600 });
  expect(schedule).toMatchObject({ status: 'active', nextOpensAt: '2030-05-21T13:00:00.000Z' });
  expect(await rounds()).toMatchObject([
    {
      name: 'Evening 2030-05-21 15:00',
      status: 'open',
      solveAt: '2030-05-21T15:00:00.000Z',
      sensingEndsAt: '2030-05-21T23:00:00.000Z',
      settleAt: '2030-05-22T00:00:00.000Z',
      timezone: 'UTC',
      minPlanSeconds: 600,
    },
  ]);
  const requester = await world.addRequester(15_000);
  const workers = [await world.addWorker(), await world.addWorker(), await world.addWorker()];
  const task = await requester.post(`${await latest()}/tasks`, {
    ...TASK,
    repeat: true,
    staggered: true,
  });
  await workers[0].post(`${await latest()}/offers`, REPEATING_OFFER);
  await workers[1].post(`${await latest()}/offers`, { ...REPEATING_OFFER, taskIds: [task.id] });
  await workers[2].post(`${await latest()}/offers`, { costCentsPerHour: 5000 });

  await passDay(world, workers);
  const [, copy] = await requester.list('/tasks');
  expect(copy).toMatchObject({
    ...TASK,
    status: 'open',
    repeat: true,
    staggered: true,
    seriesId: task.id,
  });
  expect(await world.operator.list(`${await latest()}/offers`)).toMatchObject([
    { workerId: workers[0].id, taskIds: null },
    { workerId: workers[1].id, taskIds: [copy.id] },
  ]);
  await passDay(world, workers);
  expect(await rounds()).toMatchObject([
    { status: 'settled', taskCount: 1, offerCount: 3 },
    { status: 'settled', taskCount: 1, offerCount: 2 },
    { status: 'open', taskCount: 0, offerCount: 1 },
  ]);
  expect(await requester.get('/me')).toMatchObject({ balanceCents: 3000, heldCents: 0 });
  expect(await endings(requester, 'task')).toEqual(['insufficient_funds']);
  expect(await endings(workers[1], 'offer')).toEqual(['tasks_ended']);
  expect(await workers[0].get(path)).toMatchObject({ nextOpensAt: '2030-05-24T13:00:00.000Z' });
  await world.damage((tx) => tx.update('tasks', [{ id: copy.id, budgetCents: 7000 }]));
  expect((await audit(world.db)).differences).toContain(
    `${copy.id}: heldCents is 6000, and should be 7000`,
  );
});

test('an offer repeats until two no-shows in a row, and declining is none', async () => {
  const { world, latest } = await campaign();
  await (await world.addRequester()).post(`${await latest()}/tasks`, { ...TASK, repeat: true });
  const workers = [];
  for (let count = 0; count < 4; count++) {
    workers.push(await world.addWorker());
    await workers[count].post(`${await latest()}/offers`, REPEATING_OFFER);
  }
  const [steady, patchy, absent, polite] = workers;
  const offering = async () =>
    (await world.operator.list(`${await latest()}/offers`)).map(({ workerId }) => workerId);
  for (const day of [0, 1, 2]) {
    await passDay(world, day === 1 ? [steady, patchy] : [steady], polite);
    expect(await offering()).toEqual(
      (day === 0 ? workers : [steady, patchy, polite]).map(({ id }) => id),
    );
  }
  await passDay(world, [steady]);
  expect(await offering()).toEqual([steady.id, polite.id]);
  expect(await endings(absent, 'offer')).toEqual(['no_shows']);
});

test.each([
  ['spring', '0 22 * * *', '2031-03-29', ['03-29T22:00', '03-30T21:00', '03-31T21:00']],
  ['autumn', '0 22 * * *', '2030-10-26', ['10-26T21:00', '10-27T22:00', '10-28T22:00']],
  ['a skipped hour', '30 1 * * *', '2031-03-29', ['03-29T01:30', '03-30T01:00', '03-31T00:30']],
  ['a repeated hour', '30 1 * * *', '2030-10-26', ['10-26T00:30', '10-27T00:30', '10-28T01:30']],
])(
  'a schedule keeps local time across %s, with one round a day',
  async (_, cron, day, openings) => {
    const world = await startWorld();
    world.nowMs = Date.parse(`${day}T00:00:00Z`);
    const { id } = await world.operator.post('/schedules', {
      ...DAILY,
      cron,
      timezone: 'Europe/London',
    });
    for (let count = 0; count < 3; count++) {
      const { nextOpensAt } = await world.operator.get(`/schedules/${id}`);
      await world.advance(Date.parse(nextOpensAt) - world.nowMs);
    }
    const rounds = await world.operator.list('/rounds');
    expect(rounds.map(({ createdAt }) => createdAt.slice(5, 16))).toEqual(openings);
  },
);

test('after downtime it finishes what was under way, and opens no missed round', async () => {
  const { world, schedule, rounds, latest } = await campaign();
  const requester = await world.addRequester();
  await requester.post(`${await latest()}/tasks`, { ...TASK, repeat: true });
  for (let count = 0; count < 2; count++)
    await (await world.addWorker()).post(`${await latest()}/offers`, REPEATING_OFFER);

  await world.restart(3 * DAY_MS + 2 * HOUR_MS);
  expect(await rounds()).toMatchObject([{ status: 'settled' }]);
  expect(await requester.get('/me')).toMatchObject({ balanceCents: 100_000, heldCents: 0 });
  expect(await world.operator.list('/events?type=schedule.rounds_missed')).toMatchObject([
    {
      subjectId: schedule.id,
      data: { since: '2030-05-22T13:00:00.000Z', until: '2030-05-25T13:00:00.000Z' },
    },
  ]);

  // Back within a round's open hours, that one is late but not missed.
  await world.restart(40 * DAY_MS - HOUR_MS);
  await world.restart(DAY_MS);
  // Nobody could have sensed those plans, so their offers still repeat.
  expect(await rounds()).toMatchObject([
    { status: 'settled' },
    { status: 'settled', solveAt: '2030-07-03T15:00:00.000Z' },
    { status: 'open', solveAt: '2030-07-04T15:00:00.000Z', taskCount: 1 },
  ]);
  await passDay(world);
  expect((await rounds()).at(-1)).toMatchObject({ offerCount: 2 });
  await world.expectCleanAudit();
});

test('repeating ends by choice or suspension, and outlives a cancelled round', async () => {
  const { world, rounds, latest } = await campaign();
  const first = await latest();
  const requester = await world.addRequester();
  const [workers, offers, tasks] = [[], [], []] as [Party[], any[], any[]];
  for (let count = 0; count < 4; count++) {
    workers.push(await world.addWorker());
    offers.push(await workers[count].post(`${first}/offers`, REPEATING_OFFER));
    tasks.push(await requester.post(`${first}/tasks`, { ...TASK, repeat: true }));
  }
  await requester.delete(`/tasks/${tasks[0].id}`);
  await workers[0].delete(`/offers/${offers[0].id}`);
  await world.operator.post(`${first}/cancel`);
  await requester.patch(`/tasks/${tasks[1].id}`, { repeat: false });
  await workers[1].patch(`/offers/${offers[1].id}`, { repeat: false });
  await world.operator.patch(`/workers/${workers[2].id}`, { suspended: true });
  await expectRefusal(
    world,
    [requester, 'patch', `/tasks/${tasks[0].id}`, { repeat: true }],
    409,
    'wrong_state',
    /withdrawn/,
  );
  await expectRefusal(
    world,
    [requester, 'patch', `/tasks/${tasks[2].id}`, { repeat: false, title: 'New' }],
    409,
    'wrong_state',
  );

  await world.advance(DAY_MS);
  const second = (await rounds())[1];
  expect(second).toMatchObject({ taskCount: 2, offerCount: 1 });
  expect(await endings(workers[2], 'offer')).toEqual(['suspended']);
  await expectRefusal(
    world,
    [workers[3], 'patch', `/offers/${offers[3].id}`, { repeat: false }],
    409,
    'wrong_state',
    new RegExp(second.id),
  );

  await world.advance(2 * HOUR_MS);
  const [offer] = await workers[3].list(`/rounds/${second.id}/offers`);
  expect(await workers[3].patch(`/offers/${offer.id}`, { repeat: false })).toEqual({
    ...offer,
    repeat: false,
  });
  await world.advance(22 * HOUR_MS);
  expect((await rounds())[2]).toMatchObject({ taskCount: 2, offerCount: 0 });
  await world.expectCleanAudit();
});

test('a change holds from the next round, and a stopped schedule lets its last one finish', async () => {
  const { world, rounds, latest, path } = await campaign();
  const { operator } = world;
  const [requester, worker] = [await world.addRequester(), await world.addWorker()];
  await requester.post(`${await latest()}/tasks`, { ...TASK, repeat: true });
  await worker.post(`${await latest()}/offers`, REPEATING_OFFER);
  const change = {
    cron: '0 9 * * *',
    minCostCentsPerHour: 600,
    noticeSeconds: 1800,
    settings: { solver: 'paper' },
  };
  expect(await operator.patch(path, change)).toMatchObject({
    ...change,
    graceSeconds: 3600,
    nextOpensAt: '2030-05-22T09:00:00.000Z',
  });
  await operator.patch(path, { name: 'Morning' });
  await world.advance(20 * HOUR_MS);
  expect(await rounds()).toMatchObject([
    { minCostCentsPerHour: 1 },
    { name: 'Morning 2030-05-22 11:30', minCostCentsPerHour: 600, taskCount: 0, offerCount: 0 },
  ]);
  expect(await endings(requester, 'task')).toEqual(['unsupported_by_solver']);
  expect(await endings(worker, 'offer')).toEqual(['cost_below_minimum']);

  const stopped = await operator.delete(path);
  expect(stopped).toMatchObject({ status: 'stopped', nextOpensAt: null });
  expect(await operator.delete(path)).toEqual(stopped);
  await expectRefusal(
    world,
    [operator, 'patch', path, { name: 'Again' }],
    409,
    'wrong_state',
    /stopped/,
  );
  await world.advance(5 * DAY_MS);
  expect(await rounds()).toMatchObject([{ status: 'settled' }, { status: 'settled' }]);
  expect(await worker.list('/schedules?status=stopped')).toEqual([stopped]);
});

test('a schedule that could not run is refused, and so is repeat outside one', async () => {
  const world = await startWorld();
  const { operator } = world;
  const { round, requester, task, workers, offers } = await openRound(world);
  const { id } = await operator.post('/schedules', DAILY);
  for (const [fields, status, detail] of [
    [{ cron: 'every day' }, 400, /^cron: .*0 18 \* \* 1-5/],
    [{ cron: '* * * * * *' }, 400, /^cron: /],
    [{ cron: '0 25 * * *' }, 400, /hour/],
    [{ cron: '2030-06-01T12:00:00' }, 400, /^cron: /],
    [{ cron: '0 0 30 2 *' }, 422, /no date/],
    [{ timezone: 'Mars/Olympus' }, 400, /^timezone: /],
    [{ sensingSeconds: 0 }, 400, /^sensingSeconds: /],
    [{ settings: { mechanism: 'mlmf', delta: 0.5 } }, 400, /delta/],
  ] as const) {
    const code = status === 400 ? 'invalid_request' : 'unusable_request';
    await expectRefusal(
      world,
      [operator, 'post', '/schedules', { ...DAILY, ...fields }],
      status,
      code,
      detail,
    );
    await expectRefusal(
      world,
      [operator, 'patch', `/schedules/${id}`, fields],
      status,
      code,
      detail,
    );
  }
  await expectRefusal(world, [requester, 'delete', `/schedules/${id}`], 403, 'forbidden');
  for (const request of [
    [requester, 'post', `/rounds/${round.id}/tasks`, { ...TASK, repeat: true }],
    [requester, 'patch', `/tasks/${task.id}`, { repeat: true }],
    [workers[0], 'patch', `/offers/${offers[0].id}`, { repeat: true }],
  ] as const) {
    await expectRefusal(world, [...request], 422, 'unusable_request', /^repeat: .*schedule/);
  }
  await world.advance(HOUR_MS);
  expect(await operator.list(`/rounds?scheduleId=${id}`)).toHaveLength(1);

  await Promise.all(Array.from({ length: 99 }, () => operator.post('/schedules', DAILY)));
  await expectRefusal(world, [operator, 'post', '/schedules', DAILY], 422, 'limit_exceeded');
});

test('a large round lapses and carries over on a thread, and a lapse is a no-show', async () => {
  const { world, rounds, latest } = await campaign({
    startWithinSeconds: 600,
    graceSeconds: 3 * 86_400,
  });
  await (await world.addRequester()).post(`${await latest()}/tasks`, { ...TASK, repeat: true });
  for (let count = 0; count < 2; count++)
    await (await world.addWorker()).post(`${await latest()}/offers`, REPEATING_OFFER);
  const [{ id }] = await rounds();
  await world.db.write((tx) => tx.update('rounds', [{ id, offerCount: 1000 }]));
  await passDay(world);
  await passDay(world);
  expect(await rounds()).toMatchObject([
    { status: 'sensing' },
    { status: 'sensing', offerCount: 2 },
    { status: 'open', offerCount: 0 },
  ]);
  expect(await world.operator.list('/plans?status=lapsed')).toHaveLength(4);
  await world.expectCleanAudit();
});

test('a paused schedule opens nothing, and resumes with its repeats', async () => {
  const { world, rounds, latest, path } = await campaign();
  const requester = await world.addRequester();
  const task = await requester.post(`${await latest()}/tasks`, { ...TASK, repeat: true });
  const offer = await (await world.addWorker()).post(`${await latest()}/offers`, REPEATING_OFFER);
  const paused = { status: 'active', paused: true, nextOpensAt: null };
  expect(await world.operator.patch(path, { paused: true })).toMatchObject(paused);
  await passDay(world);
  expect(await world.operator.patch(path, { cron: '0 14 * * *' })).toMatchObject(paused);
  await passDay(world);
  expect(await rounds()).toMatchObject([{ status: 'settled' }]);

  expect(await world.operator.patch(path, { paused: false })).toMatchObject({
    paused: false,
    nextOpensAt: '2030-05-23T14:00:00.000Z',
  });
  await world.advance(HOUR_MS);
  expect(await world.operator.list(`${await latest()}/tasks`)).toMatchObject([
    { seriesId: task.id, status: 'open' },
  ]);
  expect(await world.operator.list(`${await latest()}/offers`)).toMatchObject([
    { seriesId: offer.id, status: 'open' },
  ]);
  expect(await world.operator.list('/events?type=schedule.rounds_missed')).toEqual([]);
});

test('a schedule may begin paused, and be stopped while it is', async () => {
  const { world, rounds, path } = await campaign({ paused: true });
  expect(await rounds()).toEqual([]);
  expect(await world.operator.delete(path)).toMatchObject({ status: 'stopped' });
});
