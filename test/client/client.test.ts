import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ApiError, createClient } from '../../src/client/index.js';
import { OPERATOR_KEY } from '../support/party.js';
import { solvedRound } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

type Mishap = 'lose the answer' | 'cut the answer' | 'stay silent' | number;

/** A proxy on loopback in front of the service. Each request meets the next of `mishaps`. */
async function startProxy(world, mishaps: Mishap[] = []) {
  const seen: any[] = [];
  const server = createServer((request, response) => {
    const { method, headers, url } = request;
    seen.push({ headers, url, atMs: performance.now() });
    const mishap = mishaps.shift();
    if (mishap === 'stay silent') return;
    if (typeof mishap === 'number')
      return response.writeHead(mishap, { 'retry-after': 1 }).end('Busy');
    const onward = httpRequest(world.url + url, { method, headers, agent: false }, (answer) => {
      if (mishap === 'lose the answer') return response.destroy();
      response.writeHead(answer.statusCode!, answer.headers);
      if (mishap === 'cut the answer') response.write('{', () => response.destroy());
      else answer.pipe(response);
    });
    request.pipe(onward).on('error', () => response.destroy());
    response.on('close', () => onward.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${(server.address() as any).port}`, seen };
}

const clientOf = (world, apiKey = OPERATOR_KEY) =>
  createClient({ baseUrl: `${world.url}/`, apiKey });

test('a payout whose answers are lost is made once', async () => {
  const world = await startWorld();
  const party = await world.addRequester(1000);
  const { baseUrl, seen } = await startProxy(world, ['lose the answer', 'cut the answer', 502]);
  const client = createClient({ baseUrl, apiKey: party.apiKey });
  const payout = await client.post('/v1/payouts', { body: { amountCents: 100 } });
  expect(await party.list('/payouts')).toEqual([payout]);
  expect(seen).toHaveLength(4);
  expect(seen[3].atMs - seen[2].atMs, 'Retry-After').toBeGreaterThan(990);

  // Another call is another payout, unless the caller gives it the same key.
  const own = { body: { amountCents: 100 }, idempotencyKey: 'kept-across-restarts' };
  await client.post('/v1/payouts', own);
  await client.post('/v1/payouts', own);
  expect(await party.balanceCents()).toBe(800);
});

test.each(['', '/', '/v1', '/v1/'])('the address may end in "%s"', async (ending) => {
  const client = createClient({ baseUrl: (await startWorld()).url + ending, apiKey: OPERATOR_KEY });
  expect(await client.get('/v1/me')).toMatchObject({ role: 'operator' });
});

test('a sign-up with no key is not sent twice', async () => {
  const world = await startWorld({ FAIRSENSE_SIGNUP: 'open' });
  const client = createClient(await startProxy(world, ['lose the answer']));
  await expect(client.post('/v1/workers', { body: { name: 'New' } })).rejects.toThrow(TypeError);
  expect(await world.operator.list('/workers')).toHaveLength(1);
});

test('a refusal is thrown at once, and a passing failure after the last retry', async () => {
  const world = await startWorld();
  const { baseUrl, seen } = await startProxy(world, [503, 503]);
  const client = createClient({ baseUrl, apiKey: OPERATOR_KEY, retries: 1 });
  await expect(client.get('/v1/me')).rejects.toMatchObject({
    status: 503,
    code: 'unexpected_answer',
  });
  const error = await client.post('/v1/workers', { body: { name: '' } }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({
    code: 'invalid_request',
    problem: { errors: [{ pointer: '/name' }] },
  });
  expect(seen).toHaveLength(3);
  await expect(client.get('/v1/workers/{id}', { id: '../me' })).rejects.toMatchObject({
    status: 404,
  });
  expect(() => createClient({ baseUrl: 'sense.example.org' })).toThrow('baseUrl');
  expect(() => createClient({ baseUrl, apiKey: 'fsk_1\n' })).toThrow('apiKey');
});

test('a signal ends a call between its retries', async () => {
  const { baseUrl, seen } = await startProxy(undefined, [503, 503]);
  const stop = new AbortController();
  const call = createClient({ baseUrl }).get('/v1/me', { signal: stop.signal });
  await vi.waitUntil(() => seen.length > 0, 60_000);
  stop.abort();
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
});

test('it walks pages, sends files and downloads exports', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world);
  const client = clientOf(world, workers[0].apiKey);
  const events = await client.all('/v1/events', { query: { limit: 2 } });
  expect(events.length).toBeGreaterThan(4);
  expect(events).toEqual(await workers[0].list('/events'));

  const { id } = plans[0];
  for (const [minute, wrap] of [String, (text) => new Blob([text]), Buffer.from].entries()) {
    const body = wrap(`time,value\n2030-05-21T04:0${minute}:00Z,51.5\n`);
    expect((await client.post('/v1/plans/{id}/readings', { id, body })).accepted).toBe(1);
  }
  const file = await client.download('/v1/plans/{id}/readings', { id, query: { format: 'csv' } });
  expect((await file.text()).match(/51\.5/g)).toHaveLength(3);
});

test('events go on across a restart, each once, until the key is revoked', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const { baseUrl } = await startProxy(world, ['lose the answer']);
  const got: any[] = [];
  const ended = (async () => {
    for await (const event of createClient({ baseUrl, apiKey: worker.apiKey }).events())
      got.push(event);
  })().catch((error) => error);
  await vi.waitUntil(() => got.length === 2, 60_000);
  await world.restart();
  await world.operator.patch(`/workers/${worker.id}`, { name: 'Renamed' });
  await vi.waitUntil(() => got.length >= 3, 60_000);
  const story = await worker.list('/events');
  await worker.delete(`/keys/${story[1].subjectId}`);
  expect(await ended).toMatchObject({ code: 'unauthorized' });
  expect(got).toEqual(story);
});

test('leaving the loop, or a signal, closes the stream', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const client = clientOf(world, worker.apiKey);
  const [first, second] = await worker.list('/events');
  // More than a key may have open.
  for (let count = 0; count < 12; count++) {
    for await (const event of client.events({ query: { cursor: first.cursor } })) {
      expect(event).toEqual(second);
      break;
    }
  }
  const stop = new AbortController();
  const waiting = client.events({ query: { cursor: second.cursor }, signal: stop.signal }).next();
  await worker.get('/me');
  stop.abort();
  expect((await waiting).done).toBe(true);
});

test('a stream that falls silent is opened again', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const { baseUrl, seen } = await startProxy(world, ['stay silent']);
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const events = createClient({ baseUrl, apiKey: worker.apiKey }).events();
  const first = events.next();
  await vi.waitUntil(() => seen.length > 0, 60_000);
  const [onSilence] = timers.mock.calls.find(([, delayMs]) => delayMs === 45_000)!;
  onSilence();
  expect((await first).value.type).toBe('worker.created');
  await events.return(undefined);
});
