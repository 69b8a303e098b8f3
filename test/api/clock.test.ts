// The clock runs a month ahead for a moment, and is put right.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { HOUR_MS, START_MS, startWorld, type World } from '../support/world.js';

const DAY_MS = 24 * HOUR_MS;
const JUMP_MS = 30 * DAY_MS + 1.5 * HOUR_MS;
const DAILY = {
  name: 'Day',
  cron: '0 13 * * *',
  timezone: 'UTC',
  openSeconds: 7200,
  sensingSeconds: 3600,
};

test.each([
  ['while it runs', (world: World) => world.advance(-JUMP_MS)],
  ['while it is down', (world: World) => world.restart(-JUMP_MS)],
])(
  'a schedule goes on when the clock is put right %s, and opens no round twice',
  async (_, putRight) => {
    const world = await startWorld();
    const { id } = await world.operator.post('/schedules', DAILY);
    const names = async () => (await world.operator.list('/rounds')).map(({ name }) => name);
    await world.advance(JUMP_MS);
    await putRight(world);
    expect(await world.operator.get(`/schedules/${id}`)).toMatchObject({
      nextOpensAt: '2030-05-21T13:00:00.000Z',
    });
    await world.advance(HOUR_MS);
    expect(await names()).toEqual(['Day 2030-06-20 15:00', 'Day 2030-05-21 15:00']);
    await world.advance(30 * DAY_MS);
    await world.advance(DAY_MS);
    expect((await names()).slice(2)).toEqual(['Day 2030-06-21 15:00']);
  },
);

test('a delivery that failed meanwhile is tried again, and no job waits for the month', async () => {
  const statuses = [500, 204];
  const receiver = createServer((_, response) => response.writeHead(statuses.shift() ?? 204).end());
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void receiver.close());
  const world = await startWorld({ FAIRSENSE_WEBHOOK_ALLOW_PRIVATE: 'true' });
  const { id } = await world.operator.post('/webhooks', {
    url: `http://127.0.0.1:${(receiver.address() as any).port}/`,
    types: ['worker.created'],
  });
  await world.advance(JUMP_MS);
  await world.addWorker();
  await world.advance(0);
  await world.advance(-JUMP_MS);
  expect(await world.operator.list(`/webhooks/${id}/deliveries`)).toMatchObject([
    { status: 'delivered', attemptCount: 2 },
  ]);
  const waiting = query.selectFrom('jobs').select('kind').where('finishedAtMs', 'is', null);
  expect(await world.db.all(waiting.where('runAtMs', '>', START_MS + 2 * DAY_MS))).toEqual([]);
});

test('a repeat counts once while the clock is a year ahead, and its key is free after a real day', async () => {
  const world = await startWorld();
  const requester = await world.addRequester();
  const payOut = async () =>
    (await requester.send('post', '/payouts', { amountCents: 5 }).set('Idempotency-Key', 'a')).body
      .id;
  await world.advance(0);
  const firstId = await payOut();
  await world.advance(400 * 24 * HOUR_MS);
  expect(await payOut()).toBe(firstId);
  await world.advance(START_MS - world.nowMs);
  for (let hour = 0; hour < 27; hour++) await world.advance(HOUR_MS);
  expect(await payOut()).not.toBe(firstId);
});
