// Whoever fills something that all callers share is the one who is refused.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lockRound } from '../../src/platform/market/rounds/service.js';
import type { Party } from '../support/party.js';
import { openRound, readingsFor, solvedRound, TASK } from '../support/rounds.js';
import { beginRequest } from '../support/sockets.js';
import { startWorld, type World } from '../support/world.js';

const MEGABYTE = 1024 * 1024;
const BLOCKER = `export const block = { work: (gate) => Atomics.wait(gate, 0, 0) };`;

/** Takes all of a lane's threads, so that what is sent meanwhile must wait. */
function holdThreads(world: World, lane: any, askerIds = ['a', 'b', 'c']) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const task: any = {
    moduleUrl: `data:text/javascript,${encodeURIComponent(BLOCKER)}`,
    name: 'block',
  };
  for (const id of askerIds) void world.app.services.threads.run(lane, task, gate, { id });
  return () => {
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
  };
}

type Send = () => PromiseLike<{ status: number }>;

/** Sends the quiet request once the heavy caller has had her first refusal. */
async function expectOnlyHeavyRefused(world: World, lane: string, heavy: Send, quiet: Send) {
  const release = holdThreads(world, lane);
  const statusOf = async (send: Send) => (await send()).status;
  const statuses = Array.from({ length: 40 }, () => statusOf(heavy));
  await Promise.race(statuses);
  const quietStatus = statusOf(quiet);
  setTimeout(release, 200);
  expect(await quietStatus).toBe(200);
  expect(new Set(await Promise.all(statuses))).toEqual(new Set([200, 429]));
}

test("one worker's packed uploads leave room for another's", async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world);
  const upload = (index: number) => () =>
    workers[index]
      .send('post', `/plans/${plans[index].id}/readings`)
      .type('application/gzip')
      .send(gzipSync(JSON.stringify(readingsFor(plans[index], 60))));
  await expectOnlyHeavyRefused(world, 'parsing', upload(0), upload(1));
});

test("one requester's quality checks leave room for another's results", async () => {
  const world = await startWorld();
  const [heavy, quiet] = [await solvedRound(world), await solvedRound(world)];
  await expectOnlyHeavyRefused(
    world,
    'reporting',
    () => heavy.requester.send('get', `/plans/${heavy.plans[0].id}/quality`),
    () => quiet.requester.send('get', `/tasks/${quiet.task.id}/results`),
  );
});

test("one requester's quotes leave room for another's", async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world);
  const quote = (party: Party) => () => party.send('post', `/rounds/${round.id}/quotes`, TASK);
  await expectOnlyHeavyRefused(
    world,
    'quoting',
    quote(requester),
    quote(await world.addRequester()),
  );
});

test("one caller's open downloads leave room for another's", async () => {
  const world = await startWorld();
  const { round, workers } = await solvedRound(world);
  // With her own two threads taken, each of her downloads waits for its first page.
  const { id } = await world.operator.get('/me');
  const release = holdThreads(world, 'reporting', [id, id]);
  const downloads = Array.from({ length: 33 }, async () =>
    world.operator.send('get', `/rounds/${round.id}/flags?format=csv`),
  );
  expect((await Promise.race(downloads)).body.detail).toContain('your share of the open downloads');
  expect((await workers[0].send('get', '/plans?format=csv')).status).toBe(200);
  release();
  expect((await Promise.all(downloads)).filter(({ status }) => status === 200)).toHaveLength(32);
});

test("one caller's waiting writes leave room for another's", async () => {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world);
  let release!: () => void;
  await new Promise<void>((hasLock) => {
    void world.db.write(async (tx) => {
      await lockRound(tx, round.id, 'exclusive');
      hasLock();
      await new Promise<void>((resolve) => (release = resolve));
    });
  });
  const upload = async (index: number) => {
    const { statusCode } = await world.app.server.inject({
      method: 'POST',
      url: `/v1/plans/${plans[index].id}/readings`,
      headers: { authorization: `Bearer ${workers[index].apiKey}` },
      payload: readingsFor(plans[index], 60),
    });
    return statusCode;
  };
  const heavy = Array.from({ length: 1001 }, () => upload(0));
  expect(await Promise.race(heavy)).toBe(429);
  const quiet = upload(1);
  setTimeout(release, 200);
  expect(await quiet).toBe(200);
  expect((await Promise.all(heavy)).filter((status) => status === 200)).toHaveLength(1000);
});

function beginUpload(world: World, worker: Party, planId: string, headers: object) {
  return beginRequest(world.url, `POST /v1/plans/${planId}/readings`, {
    authorization: `Bearer ${worker.apiKey}`,
    'content-type': 'application/json',
    ...headers,
  });
}

const CHUNKED = { 'transfer-encoding': 'chunked' };

async function sendChunked(world: World, worker: Party, plan: any) {
  const { socket, answer } = await beginUpload(world, worker, plan.id, CHUNKED);
  const body = JSON.stringify(readingsFor(plan, 60));
  socket.write(`${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`);
  return answer;
}

test.each([
  ['come in chunks', CHUNKED, '1\r\n[\r\n'],
  ['announce 20 MB', { 'content-length': 20 * MEGABYTE }, '['],
])('uploads that %s and send one byte take no room', async (_, headers, start) => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, { offers: Array(5).fill(500) });
  for (const index of [1, 2, 3, 4]) {
    const held = await Promise.all(
      Array.from({ length: 9 }, () => beginUpload(world, workers[index], plans[index].id, headers)),
    );
    for (const { socket } of held) socket.write(start);
    expect(await Promise.race(held.map(({ answer }) => answer))).toMatch(
      /^HTTP\/1.1 429.*8 large/s,
    );
  }
  expect(await sendChunked(world, workers[0], plans[0])).toMatch(/^HTTP\/1.1 200/);
});

test('the worker whose bytes fill the memory for uploads is refused, and another is served', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, { offers: Array(3).fill(500) });
  const allButOneByte = Buffer.alloc(20 * MEGABYTE - 1, ' ');
  const answers: Promise<string>[] = [];
  for (let count = 0; count < 16; count++) {
    const index = 1 + (count % 2);
    const { socket, answer } = await beginUpload(world, workers[index], plans[index].id, {
      'content-length': 20 * MEGABYTE,
    });
    socket.write(allButOneByte);
    answers.push(answer);
  }
  expect(await Promise.race(answers)).toMatch(/^HTTP\/1.1 429.*your share/s);
  expect(await sendChunked(world, workers[0], plans[0])).toMatch(/^HTTP\/1.1 200/);
});
