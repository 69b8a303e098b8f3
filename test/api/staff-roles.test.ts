// Every route of the OpenAPI document, with every staff role.
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { PRIVATE_DOMAIN } from '../support/furnish.js';
import { startFurnished } from '../support/furnished.js';
import { operations } from '../support/openapi.js';
import type { Party } from '../support/party.js';
import { rowCounts } from '../support/tables.js';

const ROLES_WITH: Record<string, string[]> = {
  viewer: ['viewer', 'coordinator', 'finance', 'admin'],
  coordinator: ['coordinator', 'admin'],
  finance: ['finance', 'admin'],
  admin: ['admin'],
};
const METHOD_ORDER = ['get', 'patch', 'put', 'post', 'delete'];
const SECRET = /fs[a-z]_[0-9a-f]{32}/;

const nameOf = ({ method, path }: any) => `${method} ${path}`;
const forStaff = operations
  .filter(({ roles }) => roles.includes('operator'))
  .toSorted((a, b) => METHOD_ORDER.indexOf(a.method) - METHOD_ORDER.indexOf(b.method));

async function setUp(staffRole: string) {
  const { world, ...furniture } = await startFurnished();
  const member: Party = await world.addStaff(staffRole);
  await world.advance(0);
  function send(operation: any) {
    const { path, body } = furniture.requestFor(operation);
    if (operation.path.startsWith('/v1')) return member.send(operation.method, path, body);
    return supertest(world.url).get(path).auth(member.apiKey!, { type: 'bearer' });
  }
  const mayCall = (operation: any) =>
    ROLES_WITH[operation.staffRole ?? 'admin'].includes(staffRole);
  return { ...furniture, world, member, send, mayCall };
}

/** Calls every route, and tells which of them moved money, which gave a secret or an address, and what she did. */
async function tryEverything(staffRole: string) {
  const { world, member, send } = await setUp(staffRole);
  const found = { moved: [] as string[], gaveSecret: [] as string[], gaveAddress: [] as string[] };
  const lastTransferId = async () =>
    (await world.operator.get('/transfers?order=desc&limit=1')).items[0].id;
  for (const operation of forStaff) {
    const before = await lastTransferId();
    const { text = '' } = await send(operation);
    if ((await lastTransferId()) !== before) found.moved.push(operation.operationId);
    if (SECRET.test(text)) found.gaveSecret.push(operation.operationId);
    if (text.includes(PRIVATE_DOMAIN)) found.gaveAddress.push(operation.operationId);
  }
  const hers = (await world.operator.list('/events')).filter(({ actor }) => actor.id === member.id);
  const forOthers = hers.filter(({ participantId }) => participantId !== member.id);
  await world.expectCleanAudit();
  return { ...found, typesForOthers: [...new Set(forOthers.map(({ type }) => type as string))] };
}

test('each route that takes operators declares the staff role that it needs', () => {
  expect(
    forStaff.filter(({ staffRole }) => !staffRole).map(nameOf),
    "Give each of these routes `staff: 'viewer'`, 'coordinator', 'finance' or 'admin' beside its `roles`",
  ).toEqual([]);
});

test.each(ROLES_WITH.viewer)(
  'a %s is let into exactly the routes that declare it',
  async (role) => {
    const { world, send, mayCall } = await setUp(role);
    const countsBefore = await rowCounts(world.databaseUrl);
    for (const operation of forStaff.filter((operation) => !mayCall(operation))) {
      const { status, body } = await send(operation);
      expect.soft([status, body.code], nameOf(operation)).toEqual([403, 'forbidden']);
    }
    expect(await rowCounts(world.databaseUrl)).toEqual(countsBefore);
    for (const operation of forStaff.filter(mayCall)) {
      const { status, body } = await send(operation);
      // What belongs to somebody else is still an admin's.
      const isOthers = role !== 'admin' && /^Only its owner or an admin/.test(body.detail);
      expect.soft(isOthers || ![401, 403, 500].includes(status), nameOf(operation)).toBe(true);
    }
  },
);

test('a viewer moves no money, changes nothing of others, and sees no address or secret', async () => {
  expect(await tryEverything('viewer')).toEqual({
    moved: [],
    gaveSecret: [],
    gaveAddress: [],
    typesForOthers: [],
  });
});

test('a coordinator moves money only by running rounds, and can act as nobody else', async () => {
  const { moved, gaveSecret, gaveAddress, typesForOthers } = await tryEverything('coordinator');
  expect(moved).not.toEqual([]);
  expect(['solveRound', 'cancelRound', 'settleRound', 'resolveDispute']).toEqual(
    expect.arrayContaining(moved),
  );
  expect(gaveSecret).toEqual([]);
  expect(gaveAddress).toContain('getWorker');
  expect(gaveAddress).not.toContain('getWorkerPayee');
  const asOthers = /^(key|device|payee|webhook|payout)\.|^(task|offer)\.(posted|changed)$/;
  expect(typesForOthers.filter((type) => asOthers.test(type))).toEqual([]);
});

test('finance moves money, but runs no round, and sees no address but a payee’s', async () => {
  const { moved, gaveSecret, gaveAddress, typesForOthers } = await tryEverything('finance');
  expect(moved).toEqual(
    expect.arrayContaining(['recordDeposit', 'recordAdjustment', 'markPayoutPaid']),
  );
  expect([gaveSecret, gaveAddress]).toEqual([[], ['getWorkerPayee']]);
  const ofOthers = /^(round|schedule|dispute|task|offer|worker|requester|key)\./;
  expect(typesForOthers.filter((type) => ofOthers.test(type))).toEqual([]);
});
