// A schedule whose times change opens no second round in place of one that it has opened.
import { expect, test } from 'vitest';
import { TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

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
