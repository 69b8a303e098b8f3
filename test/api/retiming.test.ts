// A schedule whose times change opens no second round in place of one that it has opened, and one
// that is stopped repeats nothing.
import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { storedDatabaseUrl } from '../stored/open.js';
import { expectProblem } from '../support/party.js';
import { TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld, World } from '../support/world.js';

/** A world starts at noon on 21 May. This has just opened its round of 13:00. */
async function openedSchedule(fields = {}) {
  const world = await startWorld();
  const { id } = await world.operator.post('/schedules', {
    name: 'Night',
    cron: '0 13 * * *',
    timezone: 'UTC',
    openSeconds: 7200,
    sensingSeconds: 28_800,
    ...fields,
  });
  await world.advance(HOUR_MS);
  const change = (body: object) => world.operator.patch(`/schedules/${id}`, body);
  return { world, change, rounds: () => world.operator.list('/rounds') };
}

test('a later time holds from the next day, across a restart, and no budget is held twice', async () => {
  const { world, change, rounds } = await openedSchedule();
  const requester = await world.addRequester(20_000);
  await requester.post(`/rounds/${(await rounds())[0].id}/tasks`, { ...TASK, repeat: true });
  expect((await change({ cron: '0 14 * * *' })).nextOpensAt).toBe('2030-05-22T14:00:00.000Z');
  await world.restart();
  await world.advance(HOUR_MS);
  expect(await rounds()).toHaveLength(1);
  expect((await requester.get('/me')).balanceCents).toBe(20_000 - TASK.budgetCents);
  await world.advance(24 * HOUR_MS);
  expect(await rounds()).toMatchObject([{}, { solveAt: '2030-05-22T16:00:00.000Z', taskCount: 1 }]);
});

test('the open round stands for one opening of the new pattern', async () => {
  const { world, change, rounds } = await openedSchedule();
  for (const [cron, timezone, nextOpensAt] of [
    ['30 23 * * *', 'UTC', '2030-05-22T23:30'],
    ['0 13 * * *', 'America/New_York', '2030-05-22T17:00'],
    ['0 13,18 * * *', 'UTC', '2030-05-21T18:00'],
    ['0 14,18 * * *', 'UTC', '2030-05-21T18:00'],
    ['0 12,18 * * *', 'UTC', '2030-05-21T18:00'],
    ['0 * * * *', 'UTC', '2030-05-21T14:00'],
    ['0 9 * * *', 'UTC', '2030-05-22T09:00'],
    // In Tokyo the round opened at 22:00, and 01:00 is the same night.
    ['0 1 * * *', 'Asia/Tokyo', '2030-05-22T16:00'],
  ])
    expect((await change({ cron, timezone })).nextOpensAt, cron).toBe(`${nextOpensAt}:00.000Z`);

  await change({ paused: true, cron: '0 14 * * *', timezone: 'UTC' });
  expect((await change({ paused: false })).nextOpensAt).toBe('2030-05-22T14:00:00.000Z');
  await world.operator.post(`/rounds/${(await rounds())[0].id}/cancel`);
  expect((await change({ cron: '0 15 * * *' })).nextOpensAt).toBe('2030-05-21T15:00:00.000Z');
});

test('nothing repeats in a stopped schedule, and what it copied before still says so', async () => {
  const { world, rounds } = await openedSchedule();
  const [requester, worker] = [await world.addRequester(50_000), await world.addWorker()];
  const [task, offer] = [TASK, { costCentsPerHour: 500 }].map((one) => ({ ...one, repeat: true }));
  const [{ id, scheduleId }] = await rounds();
  await requester.post(`/rounds/${id}/tasks`, task);
  await worker.post(`/rounds/${id}/offers`, offer);
  await world.advance(2 * HOUR_MS);
  await world.advance(22 * HOUR_MS);
  await world.operator.delete(`/schedules/${scheduleId}`);
  for (const kind of ['tasks', 'offers']) {
    const copies = (await rounds()).map(({ id }) => world.operator.list(`/rounds/${id}/${kind}`));
    expect(await Promise.all(copies)).toMatchObject([[{ repeat: true }], [{ repeat: false }]]);
  }
  const post = requester.send('post', `/rounds/${(await rounds())[1].id}/tasks`, task);
  await expectProblem(post, 409, 'wrong_state', '/repeat');
});

test.each(['stopped', 'active'])(
  'an upgrade ends the repeats of a last round only if its schedule is stopped (%s)',
  async (status) => {
    const changes = `UPDATE schedules SET status = '${status}', paused = 1, "nextOpensAtMs" = NULL;
    DELETE FROM jobs WHERE kind = 'schedule.open';
    UPDATE rounds SET "scheduleId" = (SELECT min(id) FROM schedules)
      WHERE id IN (SELECT "roundId" FROM plans);
    UPDATE tasks SET "repeat" = 1; UPDATE offers SET "repeat" = 1`;
    const { operator, db } = await new World(await storedDatabaseUrl('0016', changes)).start();
    const last = (await operator.list('/rounds?order=asc')).findLast((round) => round.scheduleId);
    for (const table of ['tasks', 'offers'] as const) {
      const all = await db.all(query.selectFrom(table).select(['roundId', 'repeat']));
      const ofLast = all.filter(({ roundId }) => roundId === last.id);
      expect(ofLast).not.toEqual([]);
      expect(all.filter(({ repeat }) => !repeat)).toEqual(status === 'stopped' ? ofLast : []);
    }
  },
);
