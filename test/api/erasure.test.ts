import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { startMailWorld } from '../support/mailbox.js';
import { operations } from '../support/openapi.js';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, settle, solve, solvedRound } from '../support/rounds.js';
import { startSink } from '../support/sink.js';
import { tablesHolding } from '../support/tables.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const HOME = { lat: 57.1412345, lon: -2.0912345 };
const WALK = { lat: 57.1423456, lon: -2.0923456 };
const OTHERS = { lat: 57.1434567, lon: -2.0934567 };
const offerAt = (location) => ({ costCentsPerHour: 500, location, rangeMeters: 5000 });

const postWithReceipt = async (party, key, path, body) =>
  (await party.send('post', path, body).set('idempotency-key', key).expect(201)).body;

async function payOut(world, worker) {
  const { id } = await worker.post('/payouts', { amountCents: await worker.balanceCents() });
  await world.operator.post(`/payouts/${id}/paid`);
}

test('no table keeps her name, keys or locations, and the books stay whole', async () => {
  const world = await startWorld({ FAIRSENSE_WEBHOOK_ALLOW_PRIVATE: 'true' });
  const { operator } = world;
  const signUp = {
    name: 'Traceable name',
    externalId: 'Traceable-7',
    email: 'Traceable@example.org',
  };

  const { id, apiKey } = await postWithReceipt(operator, 'a', '/workers', signUp);
  const worker = world.party(apiKey, id);
  await operator.patch(`/workers/${id}`, { email: 'Traceable.too@example.org' });
  await operator.post(`/workers/${id}/sign-in-links`);
  await worker.post('/webhooks', { url: `${await startSink()}/Traceable` });
  const { round, task, requester, workers } = await openRound(world, { offers: [offerAt(OTHERS)] });
  await postWithReceipt(worker, 'b', `/rounds/${round.id}/offers`, offerAt(HOME));
  await solve(world, round.id);
  const [[plan], [otherPlan]] = [await worker.list('/plans'), await workers[0].list('/plans')];
  // More than one write clears.
  const everySecond = { ...plan, task: { intervalSeconds: 1 } };
  await worker.post(
    `/plans/${plan.id}/readings`,
    readingsFor(everySecond, 5100, () => ({ value: 50, ...WALK })),
  );
  await workers[0].post(
    `/plans/${otherPlan.id}/readings`,
    readingsFor(otherPlan, 600, () => ({ value: 60, ...OTHERS })),
  );
  const reason = 'Traceable name asked';
  const dispute = await postWithReceipt(requester, 'e', `/plans/${plan.id}/disputes`, { reason });
  await worker.post(`/disputes/${dispute.id}/answer`, { answer: reason });
  await operator
    .send('post', `/disputes/${dispute.id}/resolve`, { upheld: false, note: reason })
    .set('idempotency-key', 'f')
    .expect(200);
  await settle(world, round.id);
  await postWithReceipt(operator, 'c', '/adjustments', {
    fromId: 'world',
    toId: id,
    amountCents: 5,
    reason,
    reference: 'c',
  });
  const bounced = await postWithReceipt(operator, 'd', '/payouts', {
    amountCents: 5,
    participantId: id,
  });
  await operator.post(`/payouts/${bounced.id}/failed`, { reason });
  await payOut(world, worker);
  const next = await openRound(world);
  const open = await worker.post(`/rounds/${next.round.id}/offers`, offerAt(HOME));

  const traces = ['Traceable', 'traceable', HOME.lat, HOME.lon, WALK.lat, WALK.lon];
  expect(await tablesHolding(world, ...traces)).toEqual(
    'adjustments disputes documents mails offers participants payouts readings receipts webhooks'.split(
      ' ',
    ),
  );
  const ledger = await operator.list('/transfers');
  const erased = await worker.delete(`/workers/${id}`);
  await world.advance(0);

  expect(erased).toMatchObject({
    name: 'Erased worker',
    externalId: null,
    erasedAt: expect.any(String),
  });
  expect(await tablesHolding(world, ...traces)).toEqual([]);
  expect(await tablesHolding(world, OTHERS.lat)).toEqual(['documents', 'offers', 'readings']);
  expect(await operator.list(`/workers/${id}/keys`)).toEqual([]);
  await expectProblem(worker.send('get', '/me'), 401, 'unauthorized');
  expect((await operator.get(`/offers/${open.id}`)).status).toBe('withdrawn');
  expect((await operator.get(`/rounds/${round.id}/market`)).redacted).toBe(true);
  expect((await requester.get(`/tasks/${task.id}/results?values=raw`)).count).toBe(5110);
  expect(await operator.list('/transfers')).toEqual(ledger);
  await world.expectCleanAudit();

  // The operator's late repeat neither brings her back nor adds a second worker.
  expect(await postWithReceipt(operator, 'a', '/workers', signUp)).toMatchObject({
    id,
    name: 'Erased worker',
  });
  expect(await operator.delete(`/workers/${id}`)).toEqual(erased);
  expect(await operator.list('/events?type=worker.erased')).toHaveLength(1);
  await operator.post('/workers', signUp);
});

test('she cannot be erased while money is, or may become, hers', async () => {
  const world = await startWorld();
  const { round, requester, workers, plans } = await solvedRound(world);
  const [worker, path] = [workers[0], `/workers/${workers[0].id}`];
  async function expectRefusal(party, status, code, words = '') {
    const events = await world.operator.list('/events');
    expect((await expectProblem(party.send('delete', path), status, code)).detail).toContain(words);
    expect(await world.operator.list('/events')).toEqual(events);
    expect((await worker.get('/me')).name).toBe('Volunteer');
  }
  await expectRefusal(workers[1], 404, 'not_found');
  await expectRefusal(requester, 403, 'forbidden');
  await expectRefusal(worker, 409, 'wrong_state', round.id);
  await worker.post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  await settle(world, round.id);
  await expectRefusal(world.operator, 409, 'wrong_state', 'balance of 3000');
  const payout = await worker.post('/payouts', { amountCents: 3000 });
  await expectRefusal(worker, 409, 'wrong_state', payout.id);
  await world.operator.post(`/payouts/${payout.id}/paid`);
  await worker.delete(path);

  // No location was in this market, so it still gives its outcome again.
  expect((await world.operator.get(`/rounds/${round.id}/market`)).redacted).toBeUndefined();
  // More than was ever paid out to her, so it is no payout that came back.
  const gift = {
    fromId: 'world',
    toId: worker.id,
    amountCents: 1e6,
    reason: 'Late',
    reference: 'a',
  };
  for (const [method, target, body] of [
    ['post', '/adjustments', gift],
    ['post', `${path}/keys`, undefined],
    ['patch', path, { suspended: false }],
  ] as const)
    await expectProblem(world.operator.send(method, target, body), 409, 'wrong_state');
  await expectProblem(world.operator.send('delete', `/workers/${requester.id}`), 404, 'not_found');
});

test('an erasure that races a credit never strands money', async () => {
  const world = await startWorld();
  for (let index = 0; index < 6; index++) {
    const { id } = await world.addWorker();
    const credit = { fromId: 'world', toId: id, amountCents: 1, reason: 'Late', reference: id };
    const requests = [
      world.operator.send('delete', `/workers/${id}`),
      world.operator.send('post', '/adjustments', credit),
    ];
    const answers = await Promise.all(index % 2 ? requests.reverse() : requests);
    expect(answers.filter(({ status }) => status === 409)).toHaveLength(1);
  }
});

test('erasures that share a market each take their own out of it', async () => {
  const world = await startWorld();
  const { round, workers } = await solvedRound(world, {
    offers: [HOME, WALK, OTHERS].map(offerAt),
  });
  await settle(world, round.id);
  await Promise.all(workers.slice(0, 2).map((worker) => worker.delete(`/workers/${worker.id}`)));
  await world.advance(0);
  const market = await world.operator.get(`/rounds/${round.id}/market`);
  expect(market.workers.map((worker) => worker.location)).toEqual([undefined, undefined, OTHERS]);
});

test('a redacted market can still be compared and simulated', async () => {
  const world = await startWorld();
  const { round, workers } = await solvedRound(world, { offers: [HOME, WALK].map(offerAt) });
  await settle(world, round.id);
  await workers[0].delete(`/workers/${workers[0].id}`);
  await world.advance(0);
  expect((await world.operator.get(`/rounds/${round.id}/comparison`)).mechanisms).toHaveLength(6);
  const market = await world.operator.get(`/rounds/${round.id}/market`);
  expect((await world.operator.post('/simulations', market)).workers).toHaveLength(2);
});

test('an offer that was on its way during the erasure is cleared too, also after a restart', async () => {
  const world = await startWorld();
  const { round } = await openRound(world);
  const worker = await world.addWorker();
  const slow = request(`${world.url}/v1/rounds/${round.id}/offers`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${worker.apiKey}`,
      'idempotency-key': 'a',
      expect: '100-continue',
    },
  });
  await once(slow, 'continue');
  await worker.get('/me');
  await worker.delete(`/workers/${worker.id}`);
  const [answer] = await once(slow.end(JSON.stringify(offerAt(HOME))), 'response');
  expect(answer.resume().statusCode).toBe(201);

  await world.restart(HOUR_MS);
  expect(await tablesHolding(world, HOME.lat)).toEqual([]);
  expect(await world.operator.list(`/rounds/${round.id}/offers?status=withdrawn`)).toHaveLength(1);
});

test("her repeating offer is not carried into a schedule's next round", async () => {
  const world = await startWorld();
  const schedule = {
    name: 'Hourly',
    cron: '30 * * * *',
    timezone: 'UTC',
    openSeconds: 600,
    sensingSeconds: 600,
  };
  await world.operator.post('/schedules', schedule);
  while ((await world.operator.list('/rounds?status=open')).length === 0)
    await world.advance(300_000);
  const [round] = await world.operator.list('/rounds');
  const [leaving, staying] = [await world.addWorker(), await world.addWorker()];
  await leaving.post(`/rounds/${round.id}/offers`, { ...offerAt(HOME), repeat: true });
  await staying.post(`/rounds/${round.id}/offers`, { ...offerAt(OTHERS), repeat: true });
  await solve(world, round.id);
  // Her offer is idle, so the round that is under way owes her nothing.
  await leaving.delete(`/workers/${leaving.id}`);
  await world.advance(HOUR_MS);
  const [next] = await world.operator.list('/rounds?status=open');
  expect(await world.operator.list(`/rounds/${next.id}/offers`)).toMatchObject([
    { workerId: staying.id },
  ]);
  expect(await tablesHolding(world, HOME.lat)).toEqual([]);
});

test('no receipt of what staff did for her keeps her name, address or account', async () => {
  const { world, mailbox } = await startMailWorld({ FAIRSENSE_CURRENCY: 'EUR' });
  let receiptCount = 0;
  async function post(path: string, body?: object | string) {
    const sent = world.operator.send('post', path, body);
    const answer = await sent.set('idempotency-key', `receipt ${receiptCount++}`);
    expect(answer.ok, answer.text).toBe(true);
    return answer.body;
  }
  const list = (email: string) =>
    `name,email,ref\nTraceable Ada,${email},Traceable-7\nTraceable Ada,${email},Traceable-7\nBo,bo@example.org,8`;
  mailbox.greet = () => 550;
  for (const email of ['Traceable@example.org', 'Traceable.too@example.org']) {
    await post('/workers/import?dryRun=true', list(email));
    await post('/workers/import?invite=true', list(email));
  }
  await world.advance(0);
  const [{ id }] = await world.operator.list('/workers?q=Traceable');
  const [mail] = await world.operator.list(`/mails?participantId=${id}&status=failed`);
  await post(`/mails/${mail.id}/retry`);
  for (const { path } of operations.filter(({ method }) => method === 'post'))
    if (path.startsWith('/v1/workers/{id}/')) await post(path.slice(3).replace('{id}', id));
  await post('/devices', { name: 'Traceable box', workerId: id, location: HOME });
  await world.operator.put(`/workers/${id}/payee`, {
    method: 'other',
    name: 'Traceable Ada',
    account: 'Traceable account',
  });
  const credit = { fromId: 'world', toId: id, amountCents: 500, reference: 'a' };
  await post('/adjustments', { ...credit, reason: 'Traceable Ada asked' });
  await post('/payout-batches?dryRun=true', { method: 'other' });
  const batch = await post('/payout-batches', { method: 'other' });
  await world.operator.send('get', `/payout-batches/${batch.id}/file`).expect(200);
  await post(`/payout-batches/${batch.id}/paid`, { reference: 'b' });

  const traces = ['Traceable', 'traceable', `${HOME.lat}`];
  expect(await tablesHolding(world, ...traces)).toContain('receipts');
  await world.operator.delete(`/workers/${id}`);
  await world.advance(0);
  expect(await tablesHolding(world, ...traces)).toEqual([]);
});
