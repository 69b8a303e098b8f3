import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { addDevice } from '../support/devices.js';
import { FURNISHED_SETTINGS } from '../support/furnish.js';
import { startMailWorld, tokenIn } from '../support/mailbox.js';
import { expectProblem, type Party } from '../support/party.js';
import { startSink } from '../support/sink.js';
import { startWorld, type World } from '../support/world.js';

const PUSH = { pm25: 9 };
const expectOut = (party: Party) => expectProblem(party.send('get', '/me'), 401, 'unauthorized');
const tokenFor = async (world: World, worker: Party) =>
  (await world.operator.post(`/workers/${worker.id}/sign-in-links`)).token;

/** Somebody signs in as her, and sets up a webhook and two devices: one with a key that he made. */
async function setUp(world: World) {
  const worker = await world.addWorker();
  const own = await addDevice(world, worker);
  const { apiKey } = await world.visitor.post('/sign-ins', {
    token: await tokenFor(world, worker),
  });
  const signedIn = world.party(apiKey);
  const made = world.party((await signedIn.post(`/workers/${worker.id}/keys`)).apiKey);
  const devices = [await addDevice(world, signedIn), await addDevice(world, made)];
  const webhook = await signedIn.post('/webhooks', { url: await startSink() });
  const keys = await worker.list(`/workers/${worker.id}/keys`);
  const state = async () => ({
    pushes: await Promise.all([own, ...devices].map(async ({ send }) => (await send(PUSH)).status)),
    enabled: (await worker.get(`/webhooks/${webhook.id}`)).enabled,
  });
  return { worker, own, signedIn, made, devices, webhook, keys, state };
}
const ALL_GO_ON = { pushes: [200, 200, 200], enabled: true };
const ONLY_HERS = { pushes: [200, 401, 401], enabled: false };

test("revoking a stranger's sign-in shows what it set up, and ends that", async () => {
  const { world, mailbox } = await startMailWorld(FURNISHED_SETTINGS);
  const { worker, own, signedIn, made, devices, webhook, keys, state } = await setUp(world);
  await signedIn.post('/me/address-links', { email: 'stranger@example.org' });
  await world.advance(0);
  const grants = { deviceIds: devices.map(({ id }) => id).sort(), webhookIds: [webhook.id] };
  expect(keys).toMatchObject([{ deviceIds: [own.id] }, grants, { deviceIds: [devices[1].id] }]);

  expect(await worker.delete(`/keys/${keys[1].id}`)).toMatchObject(grants);
  await expectOut(signedIn);
  await expectOut(made);
  expect(await state()).toEqual(ONLY_HERS);
  await world.visitor.send('post', '/sign-ins', { token: tokenIn(mailbox.mails[0]) }).expect(401);
  expect((await worker.get(`/devices/${devices[0].id}`)).lastProblem).toContain('new token');

  // A token that she then gives the device is hers, and a repeat of the revocation leaves it.
  const { token } = await worker.post(`/devices/${devices[0].id}/token`);
  expect(await worker.delete(`/keys/${keys[1].id}`)).toMatchObject({ deviceIds: [] });
  await world.party(token).post('/ingest', PUSH);
});

test('signing out ends the sign-in but not what it set up, which a revocation still can', async () => {
  const world = await startWorld(FURNISHED_SETTINGS);
  const { worker, signedIn, made, keys, state } = await setUp(world);
  for (const party of [worker, made, world.operator]) {
    expect(await party.delete('/me/sign-in')).toEqual({ revoked: false });
    await party.get('/me');
  }
  expect(await signedIn.delete('/me/sign-in')).toEqual({ revoked: true });
  await expectOut(signedIn);
  await expectOut(made);
  expect(await state()).toEqual(ALL_GO_ON);
  await worker.delete(`/keys/${keys[1].id}?grants=keep`);
  expect(await state()).toEqual(ALL_GO_ON);
  await world.operator.delete(`/keys/${keys[1].id}`);
  expect(await state()).toEqual(ONLY_HERS);
});

test('a lasting key is replaced with no harm to its devices, unless that is asked for', async () => {
  const world = await startWorld(FURNISHED_SETTINGS);
  const { own, keys } = await setUp(world);
  await world.operator.delete(`/keys/${keys[0].id}`);
  await own.send(PUSH).expect(200);
  await world.operator.delete(`/keys/${keys[0].id}?grants=end`);
  await own.send(PUSH).expect(401);
});

test('a request that was on its way during the revocation gets no token', async () => {
  const world = await startWorld(FURNISHED_SETTINGS);
  const { worker, signedIn, keys } = await setUp(world);
  const slow = request(`${world.url}/v1/devices`, {
    method: 'POST',
    headers: { authorization: `Bearer ${signedIn.apiKey}`, expect: '100-continue' },
  });
  await once(slow, 'continue');
  await signedIn.get('/me');
  await worker.delete(`/keys/${keys[1].id}`);
  const [answer] = await once(slow.end(JSON.stringify({ name: 'Late' })), 'response');
  expect(answer.resume().statusCode).toBe(401);
  expect(await worker.list('/devices')).toHaveLength(3);
});

test('a sign-in whose answer was lost can be repeated, by its sender alone and not for long', async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const spend = (token: string, key: string) =>
    world.visitor.send('post', '/sign-ins', { token }).set('idempotency-key', key);
  const [token, other] = [await tokenFor(world, worker), await tokenFor(world, worker)];
  const answers = await Promise.all([1, 2, 3].map(() => spend(token, 'hers').expect(201)));
  expect(new Set(answers.map(({ body }) => body.apiKey)).size).toBe(1);
  expect(await worker.list(`/workers/${worker.id}/keys`)).toHaveLength(2);
  await spend(token, 'a guess').expect(401);
  await world.party(answers[0].body.apiKey).delete('/me/sign-in');
  await spend(token, 'hers').expect(401);

  await spend(other, 'hers').expect(201);
  await world.advance(15 * 60_000);
  await spend(other, 'hers').expect(401);
});
