// The clock runs 400 days ahead for a while, and is put right. Nothing may be lost, or last longer.
import { expect, test } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { startMailWorld, tokenIn } from '../support/mailbox.js';
import { addEarner } from '../support/payees.js';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { rowCounts, tablesHolding } from '../support/tables.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

const DAY_MS = 24 * HOUR_MS;
const LEAP_MS = 400 * DAY_MS;
const HOME = { lat: 57.1412345, lon: -2.0912345 };
const ADA = { email: 'ada@example.org' };

const spend = (world: World, token: string) => world.visitor.send('post', '/sign-ins', { token });
const handOver = async (world: World, id: string) =>
  (await world.operator.post(`/workers/${id}/sign-in-links`)).token;
const signIn = async (world: World, id: string) =>
  world.party((await spend(world, await handOver(world, id))).body.apiKey);

test.each([
  ['for six seconds', (world: World) => world.advance(LEAP_MS).then(() => world.advance(6000))],
  ['at a start', (world: World) => world.restart(LEAP_MS)],
  [
    'for a night',
    async (world: World) => {
      await world.advance(LEAP_MS);
      for (let hour = 0; hour < 12; hour++) await world.advance(HOUR_MS);
    },
  ],
])('a clock that is ahead %s deletes nothing', async (_, leap) => {
  const { world } = await startMailWorld({
    FAIRSENSE_POSITION_RETENTION_DAYS: '30',
    FAIRSENSE_PAYEE_RETENTION_DAYS: '30',
  });
  const offer = { costCentsPerHour: 500, location: HOME };
  const { round, workers, plans } = await solvedRound(world, { offers: [offer, offer] });
  const readings = readingsFor(plans[0], 600, () => ({ value: 50, ...HOME }));
  await workers[0].post(`/plans/${plans[0].id}/readings`, readings);
  await settle(world, round.id);
  const leaver = await addEarner(world, 500, {
    method: 'other',
    name: 'A',
    account: 'Kept account',
  });
  const payout = await leaver.post('/payouts', { amountCents: 500 });
  await world.operator.send('post', `/payouts/${payout.id}/paid`).set('idempotency-key', 'a');
  await leaver.delete(`/workers/${leaver.id}`);
  const ada = await world.addWorker(ADA);
  await world.visitor.post('/sign-in-links', ADA);
  await world.advance(0);
  const [signedIn, token] = [await signIn(world, ada.id), await handOver(world, ada.id)];
  const kept = async () => {
    const { receipts, mails } = await rowCounts(world.databaseUrl);
    const holders = await tablesHolding(world, `${HOME.lat}`, 'Kept account');
    return { receipts, mails, holders };
  };
  const before = await kept();
  expect(before.holders).toEqual(['documents', 'offers', 'payouts', 'readings']);

  await leap(world);
  await world.advance(-LEAP_MS);
  expect(await kept()).toEqual(before);
  await spend(world, token).expect(201);
  await signedIn.get('/me');

  // A leap that lasts was time that really passed.
  await world.restart(LEAP_MS);
  await confirmClock(world);
  expect(await kept()).toEqual({ receipts: 0, mails: 0, holders: [] });
  expect(await rowCounts(world.databaseUrl)).toMatchObject({ links: 0, linkRequests: 0 });
});

test('links and keys that it made get no longer life, and hold up no address', async () => {
  const { world, mailbox } = await startMailWorld();
  const ada = await world.addWorker(ADA);
  await world.advance(LEAP_MS);
  for (let asked = 0; asked < 5; asked++) await world.visitor.post('/sign-in-links', ADA);
  await world.advance(0);
  const [token, signedIn] = [tokenIn(mailbox.mails[0]), await signIn(world, ada.id)];
  await world.advance(-LEAP_MS);

  await world.visitor.post('/sign-in-links', ADA);
  await world.advance(0);
  await spend(world, tokenIn(mailbox.mails[5])).expect(201);
  await spend(world, token).expect(401);
  await confirmClock(world);
  await signedIn.get('/me');
  await world.advance(91 * DAY_MS);
  await signedIn.send('get', '/me').expect(401);
  await world.advance(LEAP_MS - 92 * DAY_MS);
  await spend(world, token).expect(401);
});

test('a clock that is years behind costs no link and no key', async () => {
  const world = await startWorld();
  const { id } = await world.addWorker();
  const [signedIn, token] = [await signIn(world, id), await handOver(world, id)];
  await world.advance(0);
  await world.restart(-10 * LEAP_MS);
  await world.restart(10 * LEAP_MS);
  await signedIn.get('/me');
  await spend(world, token).expect(201);
});

test('keys that seemed expired are revoked too, and stay so', async () => {
  const world = await startWorld();
  const [worker, clerk] = [await world.addWorker(), await world.addStaff('viewer')];
  const made = await (await signIn(world, worker.id)).post(`/workers/${worker.id}/keys`);
  const { token } = await world.operator.post(`/staff/${clerk.id}/sign-in-links`);
  const { apiKey } = (await spend(world, token)).body;
  const [, signInKey] = await worker.list(`/workers/${worker.id}/keys`);
  await world.advance(LEAP_MS);
  await worker.delete(`/keys/${signInKey.id}`);
  await world.operator.patch(`/staff/${clerk.id}`, { suspended: true });
  await world.advance(-LEAP_MS);
  for (const key of [made.apiKey, apiKey]) await world.party(key).send('get', '/me').expect(401);
});
