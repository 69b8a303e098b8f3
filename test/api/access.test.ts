// Every route of the OpenAPI document, with no key, each wrong role, and another party's key.
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { PRIVATE_DOMAIN, PRIVATE_NAME } from '../support/furnish.js';
import { startFurnished } from '../support/furnished.js';
import { operations } from '../support/openapi.js';
import type { Party } from '../support/party.js';
import { rowCounts } from '../support/tables.js';

const ROLES = ['operator', 'requester', 'worker'] as const;
const guarded = operations.filter(({ roles }) => roles.length > 0);
const nameOf = ({ method, path }: any) => `${method} ${path}`;

/** Schedules, rounds and their tasks are public: any other resource has an owner. */
const isOwned = (operation: any) =>
  operation.path.includes('{id}') &&
  !/^.v1.(rounds|schedules)/.test(operation.path) &&
  nameOf(operation) !== 'get /v1/tasks/{id}';

async function setUp() {
  const { world, ...furniture } = await startFurnished();
  const strangers = { requester: await world.addRequester(), worker: await world.addWorker() };
  function send(party: Party, operation: any) {
    const { path, body } = furniture.requestFor(operation);
    if (operation.path.startsWith('/v1')) return party.send(operation.method, path, body);
    return supertest(world.url)
      .get(path)
      .set(party.apiKey ? { authorization: `Bearer ${party.apiKey}` } : {});
  }
  async function expectRefused(party: Party, operation: any, status: number, code: string) {
    const answer = await send(party, operation);
    expect.soft([answer.status, answer.body.code], nameOf(operation)).toEqual([status, code]);
  }
  return { ...furniture, world, strangers, send, expectRefused };
}

test('only the probes, publications, the sign-in page, and what a mailed link calls need no key', () => {
  const open = operations
    .filter(({ roles, path }) => roles.length === 0 && !path.startsWith('/v1/ingest'))
    .map(nameOf);
  expect(open.sort()).toEqual([
    'get /healthz',
    'get /readyz',
    'get /v1/deployment',
    'get /v1/open/{id}',
    'post /unsubscribe',
    'post /v1/campaigns/{id}/welcome',
    'post /v1/sign-in-links',
    'post /v1/sign-ins',
  ]);
});

test('no key gives 401, a wrong role 403, and another party 404, and none changes anything', async () => {
  const { world, requester, worker, strangers, expectRefused } = await setUp();
  const owners = { operator: world.operator, requester, worker };
  await world.advance(0);
  const countsBefore = await rowCounts(world.databaseUrl);
  for (const operation of guarded) {
    await expectRefused(world.visitor, operation, 401, 'unauthorized');
    await expectRefused(world.party('fsk_unknown'), operation, 401, 'unauthorized');
    for (const role of ROLES) {
      if (!operation.roles.includes(role))
        await expectRefused(owners[role], operation, 403, 'forbidden');
      else if (role !== 'operator' && isOwned(operation))
        await expectRefused(strangers[role], operation, 404, 'not_found');
    }
  }
  expect(await rowCounts(world.databaseUrl)).toEqual(countsBefore);
});

test("the owner can read each resource, and no answer to anyone else holds a worker's secrets", async () => {
  const { ids, requester, strangers, ownerFor, send } = await setUp();
  const secrets = [
    PRIVATE_NAME,
    PRIVATE_DOMAIN,
    ids.workers,
    ids.offers,
    ids.payouts,
    ids.webhooks,
    ids.keys,
    ids.devices,
  ];
  for (const operation of guarded.filter(({ method }) => method === 'get')) {
    expect.soft((await send(ownerFor(operation), operation)).status, nameOf(operation)).toBe(200);
    for (const party of [requester, strangers.requester, strangers.worker]) {
      const { text } = await send(party, operation);
      const hidden = party === requester ? secrets : [...secrets, ids.plans, ids.disputes];
      const leaked = hidden.filter((secret) => text.includes(secret));
      expect.soft(leaked, nameOf(operation)).toEqual([]);
    }
  }
});
