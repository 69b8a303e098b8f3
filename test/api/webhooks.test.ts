import { createSocket } from 'node:dgram';
import dns from 'node:dns/promises';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { dialect, newDatabaseUrl } from '../support/database.js';
import { expectProblem } from '../support/party.js';
import { openRound, solve, WINDOW } from '../support/rounds.js';
import { allRows } from '../support/tables.js';
import { HOUR_MS, startWorld, World } from '../support/world.js';

const ALLOWED = { FAIRSENSE_WEBHOOK_ALLOW_PRIVATE: 'true' };
const PATIENT = { timeout: 60_000 };

/** A server on loopback. While its `status` is undefined, it leaves requests unanswered. */
async function startReceiver(status?: number, headers = {}) {
  const receiver = {
    status,
    headers,
    url: '',
    port: 0,
    connectionCount: 0,
    delayMs: 0,
    got: [] as any[],
  };
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    receiver.got.push({ headers: request.headers, body, ...JSON.parse(body) });
    await sleep(receiver.delayMs);
    if (receiver.status) response.writeHead(receiver.status, receiver.headers).end();
  });
  server.on('connection', () => receiver.connectionCount++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as any;
  return Object.assign(receiver, { port, url: `http://127.0.0.1:${port}/hook` });
}

/** A DNS server on loopback that gives 127.0.0.1 for every name, and takes all the process's queries. */
async function resolveAllToLoopback() {
  const server = createSocket('udp4').on('message', (query, from) => {
    const questionEnd = query.indexOf(0, 12) + 5;
    const isForIpv4 = query.readUInt16BE(questionEnd - 4) === 1;
    const head = [query[0], query[1], 0x81, 0x80, 0, 1, 0, +isForIpv4, 0, 0, 0, 0];
    const record = isForIpv4 ? [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 0, 0, 4, 127, 0, 0, 1] : [];
    server.send(
      Buffer.from([...head, ...query.subarray(12, questionEnd), ...record]),
      from.port,
      from.address,
    );
  });
  await once(server.bind(0, '127.0.0.1'), 'listening');
  const usual = dns.getServers();
  dns.setServers([`127.0.0.1:${server.address().port}`]);
  onTestFinished(() => {
    dns.setServers(usual);
    server.close();
  });
}

/** A worker whose webhook has been sent its first event, `webhook.created`. */
async function hooked(status: number, headers = {}) {
  const [world, receiver] = [
    await startWorld({ ...ALLOWED }),
    await startReceiver(status, headers),
  ];
  const worker = await world.addWorker();
  const path = `/webhooks/${(await worker.post('/webhooks', { url: receiver.url })).id}`;
  await world.advance(0);
  const causeEvent = async () => {
    await world.operator.patch(`/workers/${worker.id}`, { name: `Name ${Math.random()}` });
    await world.advance(0);
  };
  return {
    world,
    receiver,
    worker,
    path,
    causeEvent,
    log: () => worker.list(`${path}/deliveries`),
  };
}

test("each party is sent its own story in order, and the spec's library verifies it", async () => {
  const world = await startWorld(ALLOWED);
  const { round, requester, workers } = await openRound(world);
  const hooks: any[] = [];
  for (const party of [world.operator, requester, ...workers]) {
    const receiver = await startReceiver(204);
    hooks.push({ party, receiver, ...(await party.post('/webhooks', { url: receiver.url })) });
  }
  const choosy = await startReceiver(200);
  await workers[0].post('/webhooks', { url: choosy.url, types: ['plan.created'] });
  await solve(world, round.id);
  await world.advance(0);

  const clock = vi.spyOn(Date, 'now').mockReturnValue(world.nowMs);
  const verified = hooks.map(({ receiver, secret }) =>
    receiver.got.map(({ body, headers }) => new Webhook(secret).verify(body, headers)),
  );
  const [{ body, headers }] = hooks[0].receiver.got;
  expect(() => new Webhook(hooks[1].secret).verify(body, headers)).toThrow('No matching signature');
  clock.mockRestore();
  for (const [index, { party, id }] of hooks.entries()) {
    const events = await party.list('/events');
    const since = events.slice(events.findIndex((event) => event.subjectId === id));
    expect(since.length).toBeGreaterThan(3);
    expect(verified[index]).toEqual(
      since.map((data) => ({ type: data.type, timestamp: data.createdAt, data })),
    );
  }
  expect(choosy.got).toMatchObject([
    { type: 'plan.created', data: { participantId: workers[0].id } },
  ]);
});

test("a round's event reaches more webhooks than one step takes, each once", async () => {
  const [world, receiver] = [await startWorld(ALLOWED), await startReceiver(204)];
  const draft = { url: receiver.url, types: ['round.opened'] };
  await Promise.all(
    Array.from({ length: 41 }, async () => {
      const worker = await world.addWorker();
      for (let count = 0; count < 5; count++) await worker.post('/webhooks', draft);
    }),
  );
  await world.operator.post('/rounds', { name: 'Morning', ...WINDOW });
  await world.advance(0);
  expect(receiver.got).toHaveLength(205);
  expect(
    new Set((await allRows(world.databaseUrl)).deliveries.map((row) => row.webhookId)).size,
  ).toBe(205);
});

test('retries back off, keep their id, survive a restart, and end', async () => {
  const { world, receiver, worker, path, log } = await hooked(500);
  for (const [index, seconds] of [
    5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400, 129_600,
  ].entries()) {
    const waitMs = Date.parse((await log())[0].nextAttemptAt) - world.nowMs;
    expect(waitMs).toBeGreaterThanOrEqual(seconds * 1000);
    expect(waitMs).toBeLessThanOrEqual(seconds * 1100 + 1);
    await world.advance(waitMs - 1);
    expect(receiver.got).toHaveLength(index + 1);
    await (index === 2 ? world.restart(1) : world.advance(1));
    expect(receiver.got.at(-1).headers['webhook-timestamp']).toBe(
      `${Math.floor(world.nowMs / 1000)}`,
    );
  }
  const [delivery] = await log();
  expect(delivery).toMatchObject({
    status: 'failed',
    attemptCount: 10,
    lastHttpStatus: 500,
    lastError: 'error_status',
    nextAttemptAt: null,
  });
  expect(receiver.got.map(({ headers }) => headers['webhook-id'])).toEqual(
    Array(10).fill(delivery.id),
  );
  expect(await worker.get(path)).toMatchObject({ enabled: false, disabledReason: 'failing' });

  receiver.status = 200;
  await expectProblem(worker.send('post', `/deliveries/${delivery.id}/retry`), 409, 'wrong_state');
  await worker.patch(path, { enabled: true });
  await worker.post(`/deliveries/${delivery.id}/retry`);
  await world.advance(0);
  expect((await log())[0]).toMatchObject({
    status: 'delivered',
    attemptCount: 11,
    lastError: null,
  });
});

test('Retry-After holds back every delivery, and one that fails holds up no later one', async () => {
  const { world, receiver, causeEvent, log } = await hooked(429, { 'retry-after': '600' });
  await causeEvent();
  await world.advance(599_000);
  expect(receiver.got).toHaveLength(1);
  Object.assign(receiver, { status: 400, headers: {} });
  await world.advance(1000);
  receiver.status = 204;
  await world.advance(2000);
  expect(await log()).toMatchObject([
    { status: 'delivered' },
    { status: 'pending', lastHttpStatus: 400 },
  ]);
});

test('a 410 disables the webhook until it is enabled again', async () => {
  const { world, receiver, worker, path, causeEvent } = await hooked(410);
  await causeEvent();
  await world.advance(HOUR_MS);
  expect(receiver.got).toHaveLength(1);
  expect(await worker.get(path)).toMatchObject({ enabled: false, disabledReason: 'gone' });
  expect(await worker.list('/events?type=webhook.disabled')).toMatchObject([
    { data: { reason: 'gone' } },
  ]);

  const moved = await startReceiver(204);
  await worker.patch(path, { enabled: true, url: moved.url });
  await world.advance(0);
  await worker.delete(path);
  await causeEvent();
  expect(moved.got.map(({ type }) => type)).toEqual(['webhook.created', 'webhook.changed']);
  expect(await worker.list('/webhooks')).toEqual([]);
});

test('a webhook stops when its owner has no valid key left', async () => {
  const { world, receiver, worker, path, causeEvent } = await hooked(204);
  await worker.delete(`/keys/${(await worker.list(`/workers/${worker.id}/keys`))[0].id}`);
  await causeEvent();
  expect(receiver.got).toHaveLength(1);
  expect((await world.operator.get(path)).disabledReason).toBe('no_valid_key');
});

test('a redirect is a failure, and is not followed', async () => {
  const target = await startReceiver(200);
  const { log } = await hooked(307, { location: target.url });
  expect(await log()).toMatchObject([
    { status: 'pending', lastError: 'redirect', lastHttpStatus: 307 },
  ]);
  expect(target.connectionCount).toBe(0);
});

test('receivers that never answer hold up no other receiver, no round and no shutdown', async () => {
  const [world, silent, prompt] = [
    await startWorld(ALLOWED),
    await startReceiver(),
    await startReceiver(204),
  ];
  const { round, workers } = await openRound(world);
  const stuck: any[] = [];
  for (let count = 0; count < 5; count++)
    stuck.push(await workers[0].post('/webhooks', { url: silent.url }));
  await expect.poll(() => silent.got.length, PATIENT).toBe(5);
  await workers[1].post('/webhooks', { url: prompt.url });
  await world.operator.post(`/rounds/${round.id}/cancel`);
  await expect.poll(() => prompt.got.map(({ type }) => type), PATIENT).toContain('round.cancelled');

  silent.status = 204;
  await world.restart(1000);
  // Had anything waited for the first attempts, they would have timed out and been counted.
  const log = await workers[0].list(`/webhooks/${stuck[0].id}/deliveries`);
  expect(new Set(log.map(({ status, attemptCount }) => `${status} ${attemptCount}`))).toEqual(
    new Set(['delivered 1']),
  );
});

test('a receiver that was slow is served from the lane for slow ones', async () => {
  const { world, receiver, causeEvent } = await hooked(204);
  for (const delayMs of [3100, 0]) {
    receiver.delayMs = delayMs;
    await causeEvent();
  }
  expect(receiver.got).toHaveLength(3);
  expect((await allRows(world.databaseUrl)).jobs.map((job) => job.kind)).toContain(
    'webhook.send_slow',
  );
});

test('loopback is refused by its address, and behind a name, unless the operator allows it', async () => {
  await resolveAllToLoopback();
  const { world, receiver, worker, path, causeEvent, log } = await hooked(204);
  world.settings.FAIRSENSE_WEBHOOK_ALLOW_PRIVATE = 'false';
  await world.restart();
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]']) {
    const draft = { url: `http://${host}:${receiver.port}/` };
    await expectProblem(worker.send('post', '/webhooks', draft), 422, 'unusable_request', '/url');
    await expectProblem(worker.send('patch', path, draft), 422, 'unusable_request', '/url');
  }
  await causeEvent();
  const refused = { lastError: 'address_not_allowed', lastHttpStatus: null };
  expect(await log()).toMatchObject([{ status: 'delivered' }, refused]);
  for (const scheme of ['http', 'https']) {
    const { id } = await worker.post('/webhooks', {
      url: `${scheme}://receiver.test:${receiver.port}/`,
    });
    await world.advance(0);
    expect(await worker.list(`/webhooks/${id}/deliveries`)).toMatchObject([refused]);
  }
  expect(receiver.connectionCount).toBe(1);
});

test('each refused action gets a problem and changes nothing', async () => {
  const { world, receiver, worker, path, log } = await hooked(204);
  const [other, { url }] = [await world.addWorker(), receiver];
  for (let count = 1; count < 5; count++) await worker.post('/webhooks', { url });
  await world.advance(0);
  const stateOf = () =>
    Promise.all([world.operator.list('/webhooks'), world.operator.list('/events'), log()]);
  const before = await stateOf();

  await expectProblem(worker.send('post', '/webhooks', { url }), 422, 'limit_exceeded');
  for (const bad of [
    '',
    'hook',
    url.replace('http', 'ftp'),
    url.replace('//', '//me:pw@'),
    url + 'a'.repeat(2048),
  ])
    await expectProblem(
      other.send('post', '/webhooks', { url: bad }),
      400,
      'invalid_request',
      '/url',
    );
  for (const types of [[], ['plans'], Array(101).fill('plan.created')])
    await expectProblem(worker.send('patch', path, { types }), 400, 'invalid_request');
  for (const [method, target] of [
    ['get', path],
    ['patch', path],
    ['delete', path],
    ['get', `${path}/deliveries`],
    ['post', `/deliveries/${before[2][0].id}/retry`],
  ] as const)
    await expectProblem(
      other.send(method, target, method === 'patch' ? { enabled: false } : undefined),
      404,
      'not_found',
    );
  expect(await other.list(`/webhooks?ownerId=${worker.id}`)).toEqual([]);
  expect(await stateOf()).toEqual(before);
});

test('the secret is shown once, and is in no log, receipt or event', async () => {
  const lines: string[] = [];
  const world = await new World(
    await newDatabaseUrl(),
    { ...ALLOWED, LOG_LEVEL: 'trace' },
    { write: (line) => void lines.push(line) },
  ).start();
  const url = `${(await startReceiver(500)).url}?token=of-the-receiver`;
  const create = () =>
    world.operator.send('post', '/webhooks', { url }).set('idempotency-key', 'a');
  const { body: first } = await create().expect(201);
  expect((await create()).body).toEqual({ ...first, secret: null });
  await world.advance(0);

  const { webhooks, ...rest } = await allRows(world.databaseUrl);
  expect(webhooks).toMatchObject([{ secret: first.secret, failingSinceMs: expect.anything() }]);
  expect(lines.join()).toContain('/v1/webhooks');
  expect(lines.join()).not.toContain('of-the-receiver');
  expect(JSON.stringify([lines, rest, await world.operator.list('/webhooks')])).not.toContain(
    first.secret.slice(6),
  );
});

test('a delivery is kept for 30 days', async () => {
  const { world, causeEvent, log } = await hooked(204);
  await world.advance(29 * 24 * HOUR_MS);
  await confirmClock(world);
  await causeEvent();
  expect(await log()).toHaveLength(2);
  await world.advance(HOUR_MS);
  await world.advance(HOUR_MS);
  expect(await log()).toMatchObject([{ eventType: 'worker.changed' }]);
});

test('two replicas send each event once', { skip: dialect !== 'postgres' }, async () => {
  const { world, receiver, worker } = await hooked(204);
  const second = await new World(world.databaseUrl, ALLOWED).start();
  await Promise.all(
    Array.from({ length: 16 }, (_, index) =>
      [world, second][index % 2].party(worker.apiKey).post(`/workers/${worker.id}/keys`),
    ),
  );
  await expect.poll(() => receiver.got.length, PATIENT).toBe(17);
  await Promise.all([world.advance(HOUR_MS), second.advance(HOUR_MS)]);
  expect(receiver.got.map(({ data }) => data)).toEqual((await worker.list('/events')).slice(2));
});
