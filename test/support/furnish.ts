// One of every resource, for tests that walk all the routes of the OpenAPI document.
import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import type { Party } from './party.js';
import { addEarner, fileOf } from './payees.js';
import { openRound, readingsFor, settle, solvedRound, TASK, WINDOW } from './rounds.js';
import type { World } from './world.js';

export const PRIVATE_NAME = 'A name that no other party may see';
/** In the address of the worker, which differs for each. */
export const PRIVATE_DOMAIN = 'private.example.org';

/** For the webhook, whose receiver is on loopback. */
export const FURNISHED_SETTINGS = { FAIRSENSE_WEBHOOK_ALLOW_PRIVATE: 'true' };

const NEEDS_OPEN_ROUND = /^(post|patch|delete) \/v1\/(rounds|tasks|offers)\/\{id\}(?!\/settle)/;
const NEEDS_SETTLED_ROUND = /^get \/v1\/rounds\/\{id\}\/(settlement|payments|bonuses)/;

// Ten minutes of it get a flag.
const steady = () => ({ value: 55 });

/** `webhookUrl` is that of a server of the test's own. */
export async function furnish(world: World, webhookUrl: string) {
  const { operator } = world;
  const { round, requester, task, workers, offers, plans } = await solvedRound(world, {
    offers: [500, 500, 500],
  });
  const [worker, plan] = [workers[0], plans[0]];
  await operator.patch(`/workers/${worker.id}`, {
    name: PRIVATE_NAME,
    email: `${worker.id}@${PRIVATE_DOMAIN}`,
  });
  await worker.post(`/plans/${plan.id}/readings`, readingsFor(plan, 600, steady));

  const settled = await solvedRound(world);
  await settle(world, settled.round.id);

  const open = (await openRound(world)).round;
  const openTask = await requester.post(`/rounds/${open.id}/tasks`, TASK);
  const openOffer = await worker.post(`/rounds/${open.id}/offers`, {
    costCentsPerHour: 500,
    sensors: ['noise'],
  });

  const move = () => ({
    fromId: requester.id,
    toId: worker.id,
    amountCents: 1000,
    reason: 'Travel',
    reference: randomUUID(),
  });
  const adjustment = await operator.post('/adjustments', move());
  const payee = { method: 'paypal', email: `${worker.id}@${PRIVATE_DOMAIN}` };
  await worker.put(`/workers/${worker.id}/payee`, payee);
  await requester.put(`/requesters/${requester.id}/payee`, { ...payee, email: 'a@example.org' });
  await addEarner(world, 500, { method: 'other', name: PRIVATE_NAME, account: '12345678' });
  const batch = await operator.post('/payout-batches', { method: 'other' });
  // Only the first download is recorded, so reads after this one change nothing.
  await fileOf(operator, batch.id);
  const schedule = {
    name: 'Daily',
    cron: '0 6 * * *',
    timezone: 'Europe/London',
    openSeconds: 3600,
    sensingSeconds: 3600,
  };
  const campaign = {
    name: 'Street noise',
    requesterId: requester.id,
    sensor: 'noise',
    places: [{ name: 'Mill Lane' }],
    startsOn: '2100-05-01',
    endsOn: '2100-05-03',
    timezone: 'Europe/London',
    budgetCents: 1000,
    pay: { wageCentsPerHour: 500 },
  };
  const ids: Record<string, string> = {
    campaigns: (await operator.post('/campaigns', campaign)).id,
    requesters: requester.id,
    workers: worker.id,
    staff: (await world.addStaff('viewer')).id,
    keys: (await worker.post(`/workers/${worker.id}/keys`)).id,
    rounds: round.id,
    tasks: task.id,
    offers: offers[0].id,
    plans: plan.id,
    adjustments: adjustment.id,
    payouts: (await worker.post('/payouts', { amountCents: 100 })).id,
    'payout-batches': batch.id,
    devices: (await worker.post('/devices', { name: PRIVATE_NAME })).id,
    transfers: (await worker.list('/transfers')).at(-1).id,
    disputes: (await requester.post(`/plans/${plan.id}/disputes`, { reason: 'Too quiet' })).id,
    schedules: (await operator.post('/schedules', schedule)).id,
    webhooks: (await worker.post('/webhooks', { url: webhookUrl, types: ['webhook.created'] })).id,
  };
  await operator.post(`/campaigns/${ids.campaigns}/start`);
  await operator.put(`/campaigns/${ids.campaigns}/members/${worker.id}`, {});
  const question = { sensor: 'noise', since: WINDOW.sensingStartsAt, until: WINDOW.sensingEndsAt };
  const publication = { title: 'Noise', licence: 'CC0 1.0', query: question };
  ids.open = ids.publications = (await requester.post('/publications', publication)).id;
  const station = { name: 'Meter', sensor: 'noise', location: { lat: 57.1, lon: -2.1 } };
  ids.stations = (await requester.post('/stations', station)).id;
  ids.flags = (await requester.get(`/plans/${plan.id}/quality`)).flags[0].id;
  const since = '2030-05-21T11:00:00Z';
  await requester.post(`/plans/${plan.id}/exclusion`, { reason: 'Roadworks', since });
  ids.exclusions = (await requester.list('/exclusions'))[0].id;
  ids.instruments = (await requester.list('/instruments'))[0].id;
  ids.deliveries = await vi.waitUntil(
    async () => {
      await world.advance(0);
      const [delivery] = await worker.list(`/webhooks/${ids.webhooks}/deliveries`);
      return delivery?.lastHttpStatus && delivery.id;
    },
    { timeout: 60_000 },
  );
  const openIds: Record<string, string> = {
    rounds: open.id,
    tasks: openTask.id,
    offers: openOffer.id,
  };

  /** Where the document's example cannot know this world. */
  const bodies: Record<string, () => object> = {
    '/requesters': () => ({ name: 'New' }),
    '/workers': () => ({ name: 'New' }),
    '/devices': () => ({ name: 'New', workerId: worker.id }),
    '/stations': () => ({ ...station, requesterId: requester.id }),
    '/stations/{id}/readings': () => readingsFor(plan, 600),
    '/calibrations': () => ({ sensor: 'noise', requesterId: requester.id }),
    '/deposits': () => ({ requesterId: requester.id, amountCents: 5, reference: randomUUID() }),
    '/campaigns': () => campaign,
    '/campaigns/{id}/members/{workerId}': () => ({ maxSeconds: 7200 }),
    '/campaigns/{id}/invitations': () => ({ workerIds: [workers[1].id] }),
    '/adjustments': move,
    '/payouts': () => ({ amountCents: 100 }),
    '/payout-batches': () => ({ method: 'paypal' }),
    '/publications/preview': () => ({ query: question }),
    '/rounds': () => ({ name: 'Another', ...WINDOW }),
    '/rounds/{id}/offers': () => ({ costCentsPerHour: 500, sensors: ['pm25'] }),
    '/rounds/{id}/settle': () => ({ force: true }),
    '/plans/{id}/readings': () => readingsFor(plan, 1200, steady),
    '/webhooks': () => ({ url: webhookUrl }),
    '/webhooks/{id}': () => ({ url: webhookUrl }),
  };

  /** A request that the resource's owner can make with success. */
  function requestFor(operation: any) {
    const template = operation.path.replace('/v1', '');
    const [signature, kind] = [`${operation.method} ${operation.path}`, template.split('/')[1]];
    let id = ids[kind];
    if (NEEDS_OPEN_ROUND.test(signature)) id = openIds[kind];
    if (NEEDS_SETTLED_ROUND.test(signature)) id = settled.round.id;
    if (signature === 'post /v1/plans/{id}/disputes') id = plans[1].id;
    const example = operation.requestBody?.content['application/json'].example;
    const { since, until } = question;
    const asked = { '/results': question, '/stations/{id}/results': { since, until } }[
      template as string
    ];
    const search = asked ? `?${new URLSearchParams(asked)}` : '';
    return {
      path: `${template.replace('{id}', id).replace('{workerId}', ids.workers)}${search}`,
      body: (example && (bodies[template]?.() ?? example)) as object | undefined,
    };
  }

  /** The party, among the operation's roles, that owns the resource. */
  function ownerFor({ roles, path }: any): Party {
    const isRequesters =
      /^\/v1\/(requesters|tasks|campaigns)/.test(path) || !roles.includes('worker');
    if (!isRequesters || path.includes('{workerId}')) return worker;
    return roles.includes('requester') ? requester : operator;
  }

  return { requester, worker, ids, requestFor, ownerFor };
}
