import { once } from 'node:events';
import { get } from 'node:http';
import { createParser } from 'eventsource-parser';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { appendEvents } from '../../src/platform/events/store.js';
import { dialect } from '../support/database.js';
import { expectProblem } from '../support/party.js';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { startWorld, World } from '../support/world.js';

const until = (condition) => vi.waitUntil(condition, 60_000);
const askForStream = (party, query = '') =>
  party.send('get', `/events${query}`).accept('text/event-stream');

async function openStream(world, { apiKey }, query = '', headers = {}) {
  const request = get(`${world.url}/v1/events${query}`, {
    headers: { authorization: `Bearer ${apiKey}`, accept: 'text/event-stream', ...headers },
    agent: false,
  });
  onTestFinished(() => void request.destroy());
  const [response] = await once(request, 'response');
  const stream = { response, events: [] as any[], lastId: '', comments: [] as string[] };
  const parser = createParser({
    onComment: (comment) => stream.comments.push(comment),
    onEvent({ id, data }) {
      stream.lastId = id!;
      stream.events.push(JSON.parse(data));
    },
  });
  response.setEncoding('utf8').on('data', (text) => parser.feed(text));
  return stream;
}

test("each party reads its own story and the round's, and nobody else's", async () => {
  const world = await startWorld();
  const { round, requester, workers, plans } = await solvedRound(world);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  await settle(world, round.id);
  const all = await world.operator.list('/events');
  for (const party of [requester, ...workers]) {
    const story = await party.list(`/events?participantId=${workers[1].id}`);
    expect(story).toEqual(
      all.filter((event) => event.participantId === party.id || event.type.startsWith('round.')),
    );
    for (const other of workers.filter((worker) => worker !== party))
      expect(JSON.stringify(story)).not.toContain(other.id);
  }
  const ofRound = await workers[0].list(`/events?roundId=${round.id}`);
  expect(ofRound.map(({ type, actor }) => `${type} ${actor.role}`)).toEqual(
    expect.arrayContaining([
      'offer.posted worker',
      'plan.created operator',
      'plan.settled operator',
    ]),
  );
  expect(await world.operator.list(`/events?cursor=${all.at(-2).cursor}`)).toEqual(all.slice(-1));
});

test('pages by party and by subject cross the parts of a long log, in both orders', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const subjectIds = ['a', 'b', 'c', 'd', 'e', 'f'];
  for (const [index, lastSeq] of [262_142, 1_048_574].entries()) {
    await world.db.write(async (tx) => {
      await tx.script(
        dialect === 'sqlite'
          ? `UPDATE sqlite_sequence SET seq = ${lastSeq} WHERE name = 'events'`
          : `SELECT setval(pg_get_serial_sequence('events', 'seq'), ${lastSeq})`,
      );
      const events = subjectIds
        .slice(3 * index, 3 * index + 3)
        .map((subjectId) => ({ type: 'offer.idle', subjectId, partyId: worker.id }));
      const searched = events.map(({ type, subjectId: name }) => ({
        type,
        subjectId: 'searched',
        data: { name },
      }));
      await appendEvents({ tx, actor: SYSTEM, nowMs: world.nowMs }, [...events, ...searched]);
    });
  }
  for (const order of ['asc', 'desc']) {
    const found = await world.operator.list(`/events?subjectId=searched&order=${order}`, 2);
    expect(found.map(({ data }) => data.name)).toEqual(
      order === 'asc' ? subjectIds : subjectIds.toReversed(),
    );
    const seen: string[] = [];
    for (let cursor = ''; seen.length < subjectIds.length;) {
      const page = await worker.get(`/events?type=offer.idle&order=${order}&limit=2${cursor}`);
      expect(page.items).toHaveLength(2);
      seen.push(...page.items.map((event: any) => event.subjectId));
      cursor = `&cursor=${page.nextCursor}`;
    }
    expect(seen).toEqual(order === 'asc' ? subjectIds : subjectIds.toReversed());
  }
});

test('a stream sends the past, then what happens, and resumes from Last-Event-ID', async () => {
  const world = await startWorld();
  const [worker, other] = [await world.addWorker(), await world.addWorker()];
  const addEvents = (partyId, length) =>
    world.db.write((tx) =>
      appendEvents(
        { tx, actor: SYSTEM, nowMs: world.nowMs },
        Array.from({ length }, () => ({ type: 'worker.changed', subjectId: partyId, partyId })),
      ),
    );
  await addEvents(worker.id, 450);
  const first = await openStream(world, worker);
  await addEvents(other.id, 3);
  await addEvents(worker.id, 1);
  await until(() => first.events.length >= 453);
  first.response.destroy();

  await addEvents(worker.id, 2);
  const query = `?cursor=${first.events[0].cursor}`;
  const second = await openStream(world, worker, query, { 'last-event-id': first.lastId });
  await until(() => second.events.length >= 2);
  expect([...first.events, ...second.events]).toEqual(await worker.list('/events'));
  await world.advance(15_000);
  await until(() => second.comments.length > 0);
});

test('a stream ends when its key is revoked, its worker erased, or the server stopped', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const spare = await worker.post(`/workers/${worker.id}/keys`);
  const revoked = await openStream(world, spare, '?type=plan.created');
  const [erased, last] = [await openStream(world, worker), await openStream(world, world.operator)];
  await Promise.all([once(revoked.response, 'end'), worker.delete(`/keys/${spare.id}`)]);
  await until(() => erased.events.at(-1)?.type === 'key.revoked');
  await Promise.all([once(erased.response, 'end'), worker.delete(`/workers/${worker.id}`)]);
  expect(erased.events.at(-1).type).toBe('key.revoked');
  await Promise.all([once(last.response, 'end'), world.stop()]);
});

test('a key has ten streams, and a bad start is refused', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  await expectProblem(
    askForStream(worker).set('last-event-id', '7'),
    400,
    'invalid_request',
    '/Last-Event-ID',
  );
  await expectProblem(askForStream(worker, '?order=desc'), 400, 'invalid_request', '/order');
  await expectProblem(askForStream(world.visitor), 401, 'unauthorized');
  const streams = await Promise.all(Array.from({ length: 10 }, () => openStream(world, worker)));
  await expectProblem(askForStream(worker), 429, 'rate_limited');
  expect((await openStream(world, world.operator)).response.statusCode).toBe(200);
  streams[0].response.destroy();
  await until(async () => (await openStream(world, worker)).response.statusCode === 200);
});

test(
  'a stream skips nothing that two replicas write at once',
  { skip: dialect !== 'postgres' },
  async () => {
    const world = await startWorld();
    const replicas = [world, await new World(world.databaseUrl).start()];
    const worker = await world.addWorker();
    const [everything, own] = [
      await openStream(world, world.operator),
      await openStream(world, worker),
    ];
    await Promise.all(Array.from({ length: 60 }, (_, index) => replicas[index % 2].addWorker()));
    const [key] = await worker.list(`/workers/${worker.id}/keys`);
    await Promise.all([once(own.response, 'end'), replicas[1].operator.delete(`/keys/${key.id}`)]);
    await until(() => everything.events.at(-1)?.type === 'key.revoked');
    expect(everything.events).toEqual(await world.operator.list('/events'));
  },
);

test('a mistyped type of event is refused with the choices', async () => {
  const { operator } = await startWorld();
  const url = 'https://app.example.org/hook';
  const { id } = await operator.post('/webhooks', { url });
  const types = ['plan.created', 'plan.craeted'];
  for (const [send, pointer] of [
    [() => operator.send('get', '/events?type=plan.craeted'), '/type'],
    [() => askForStream(operator, '?type=plan.craeted'), '/type'],
    [() => operator.send('post', '/webhooks', { url, types }), '/types/1'],
    [() => operator.send('patch', `/webhooks/${id}`, { types }), '/types/1'],
  ] as const) {
    const { errors } = await expectProblem(send(), 400, 'invalid_request');
    expect(errors).toEqual([{ pointer, detail: expect.stringMatching(/one of: .*plan\.created/) }]);
  }
});
