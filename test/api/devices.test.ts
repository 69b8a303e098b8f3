import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { addDevice, HARBOUR, LIVE, servedRound } from '../support/devices.js';
import { newDatabaseUrl } from '../support/database.js';
import { expectProblem } from '../support/party.js';
import { openRound, settle } from '../support/rounds.js';
import { startWorld, World } from '../support/world.js';

test('a worker manages her devices, and an admin adds one for her', async () => {
  const world = await startWorld();
  const [worker, other] = [await world.addWorker(), await world.addWorker()];
  const device = await addDevice(world, worker);
  const path = `/devices/${device.id}`;
  expect(await device.read()).toMatchObject({ location: HARBOUR, fields: {}, lastSeenAt: null });
  expect(await worker.patch(path, { fields: { pm25: 'a' } })).toMatchObject({ location: HARBOUR });
  expect(await worker.patch(path, { location: null })).toMatchObject({
    name: 'Box',
    location: null,
    fields: { pm25: 'a' },
  });

  const add = (party, body) => party.send('post', '/devices', { name: 'Lent', ...body });
  await expectProblem(add(world.operator, {}), 400, 'invalid_request', '/workerId');
  await expectProblem(add(other, { workerId: worker.id }), 404, 'not_found');
  await add(world.operator, { workerId: other.id }).expect(201);
  expect(await worker.list(`/devices?workerId=${other.id}`)).toMatchObject([{ id: device.id }]);
  expect(await world.operator.list(`/devices?workerId=${other.id}`)).toMatchObject([
    { name: 'Lent' },
  ]);

  const answers = await Promise.all(Array.from({ length: 103 }, () => add(worker, {})));
  expect(answers.filter(({ status }) => status === 201)).toHaveLength(99);
});

test('a token comes in three ways, does nothing else, and ends when it is replaced', async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world);
  const push = (path = '/ingest') => {
    world.nowMs += 1000;
    return world.visitor.send('post', path, { pm25: 1 });
  };
  await push().auth(device.token, { type: 'bearer' }).expect(200);
  await push().auth('anyone', device.token).expect(200);
  await push('/ingest/').auth('', device.token).expect(200);
  await push(`/ingest/${device.token}`).expect(200);
  expect(await readings()).toHaveLength(4);
  expect(`/v1/ingest/${device.token}`.length).toBeLessThanOrEqual(64);

  await expectProblem(push(), 401, 'unauthorized');
  await expectProblem(worker.send('post', '/ingest', { pm25: 1 }), 401, 'unauthorized');
  await expectProblem(world.party(device.token).send('get', '/me'), 401, 'unauthorized');

  const { token } = await worker.post(`/devices/${device.id}/token`);
  await expectProblem(push(`/ingest/${device.token}`), 401, 'unauthorized');
  await push(`/ingest/${token}`).expect(200);
});

test('no log, metric, receipt, event or problem holds a token', async () => {
  let log = '';
  const logTo = { write: (line: string) => void (log += line) };
  const world = await new World(await newDatabaseUrl(), { LOG_LEVEL: 'trace' }, logTo).start();
  const { worker } = await servedRound(world);
  const add = () => worker.send('post', '/devices', { name: 'Box' }).set('idempotency-key', 'a');
  const { id, token } = (await add()).body;
  expect((await add()).body).toMatchObject({ id, token: null });

  const path = `/ingest/${token}`;
  const answers = [
    await world.visitor.send('post', path, { pm25: 1 }).set('idempotency-key', 'b'),
    await world.visitor.send('post', path, { pm25: 2 }).set('idempotency-key', 'b'),
    await world.visitor.send('post', path, '{'),
    await world.visitor.send('post', path, ' '.repeat(300_000)),
    await world.visitor.send('get', path),
    await world.visitor.send('post', `${path}%`),
    await world.visitor.send('post', path + 'x'.repeat(200)),
    await world.visitor.send('post', `${path}/more`),
    await world.party(token).send('get', '/me'),
  ];
  expect(answers.map(({ status }) => status >= 400)).toEqual([false, ...Array(8).fill(true)]);
  const metrics = await fetch(`${world.url}/metrics`, {
    headers: { authorization: `Bearer ${world.operator.apiKey}` },
  });
  const tables = ['receipts', 'events', 'devices'] as const;
  const stored = await Promise.all(
    tables.map((table) => world.db.all(query.selectFrom(table).selectAll())),
  );
  const places = { log, metrics: await metrics.text() };
  for (const text of Object.values(places)) expect(text).toContain('/v1/ingest/:token');
  expect(JSON.stringify([places, stored, answers.map(({ text }) => text)])).not.toContain(
    token.slice(4, 30),
  );
});

test("an offer takes only its worker's device, which can change while the plan runs", async () => {
  const world = await startWorld();
  const { worker, device, offers, plans } = await servedRound(world);
  const { round, workers } = await openRound(world, { round: LIVE });
  const offer = { costCentsPerHour: 500, deviceId: (await addDevice(world, workers[0])).id };
  const path = `/offers/${offers[0].id}`;
  for (const request of [
    worker.send('post', `/rounds/${round.id}/offers`, offer),
    worker.send('patch', path, { deviceId: offer.deviceId }),
  ])
    await expectProblem(request, 422, 'unusable_request', '/deviceId');

  const spare = await addDevice(world, worker);
  expect(await worker.patch(path, { deviceId: spare.id })).toMatchObject({ status: 'planned' });
  expect(await device.push({ pm25: 1 })).toMatchObject({ plans: [], unused: ['pm25'] });
  expect(await spare.push({ pm25: 1 })).toMatchObject({ plans: [{ accepted: 1 }] });
  expect(await worker.list('/devices')).toMatchObject([
    { planIds: [] },
    { planIds: [plans[0].id] },
  ]);

  await worker.delete(`/devices/${spare.id}`);
  await expectProblem(spare.send({ pm25: 1 }), 401, 'unauthorized');
  expect(await worker.get(path)).toMatchObject({ deviceId: null });
  expect(await worker.get(`/plans/${plans[0].id}`)).toMatchObject({ readingCount: 1 });
});

test('a suspension stops the pushes, and an erasure leaves nothing of the device', async () => {
  const world = await startWorld();
  const { round, worker, device, offers } = await servedRound(world);
  await worker
    .send('post', '/devices', { name: 'At home', location: HARBOUR })
    .set('idempotency-key', 'a');
  await world.operator.patch(`/workers/${worker.id}`, { suspended: true });
  await expectProblem(device.send({ pm25: 1 }), 403, 'suspended');
  expect((await device.read()).lastProblem).toContain('suspended');

  await settle(world, round.id);
  await world.operator.delete(`/workers/${worker.id}`);
  await expectProblem(device.send({ pm25: 1 }), 401, 'unauthorized');
  expect(await world.operator.list('/devices')).toEqual([]);
  expect(await world.operator.get(`/offers/${offers[0].id}`)).toMatchObject({ deviceId: null });
  const again = world.operator.send('post', '/devices', { name: 'Box', workerId: worker.id });
  await expectProblem(again, 409, 'wrong_state');
  await world.expectCleanAudit();
});
