// A home is planted wherever a position can be kept. Then every role tries every route.
import { expect, test } from 'vitest';
import { addDevice, LIVE } from '../support/devices.js';
import { furnish, FURNISHED_SETTINGS } from '../support/furnish.js';
import { operations } from '../support/openapi.js';
import type { Party } from '../support/party.js';
import { openRound, readingsFor, settle, solve } from '../support/rounds.js';
import { startSink } from '../support/sink.js';
import { HOUR_MS, startWorld } from '../support/world.js';

// No other number in these answers is near this latitude.
const HOME = { lat: -33.8765, lon: 151.2093 };
const NEAR_DEGREES = 0.005;
const TOWN = { lat: -33.9, lon: 151.2, radiusMeters: 10_000 };
/** By route: the finest question that it takes about the home's time. */
const FINEST: Record<string, Record<string, string>> = {
  '/v1/tasks/{id}/results': { cellMeters: '1' },
  '/v1/results': {
    sensor: 'noise',
    since: LIVE.sensingStartsAt,
    until: LIVE.sensingEndsAt,
    by: 'cell',
    resolution: '10',
    period: 'hour',
  },
};

const tellsHome = (text: string) =>
  (text.match(/-33\.\d+/g) ?? []).some((lat) => Math.abs(+lat - HOME.lat) < NEAR_DEGREES);

async function plantHome() {
  const world = await startWorld(FURNISHED_SETTINGS);
  const { ids, requestFor } = await furnish(world, await startSink());
  const { round, requester, task, workers } = await openRound(world, {
    round: LIVE,
    task: { area: TOWN },
    offers: [500],
  });
  const resident = await world.addWorker();
  const device = await addDevice(world, resident, { location: null });
  const offer = await resident.post(`/rounds/${round.id}/offers`, {
    costCentsPerHour: 500,
    location: HOME,
    rangeMeters: 5000,
  });
  await solve(world, round.id);
  // Only now, so that the market holds the offer's own location.
  await resident.patch(`/offers/${offer.id}`, { deviceId: device.id });
  await world.advance(HOUR_MS);
  const [plan] = await resident.list('/plans');
  const atHome = readingsFor(plan, 600, (slot) => ({ value: 50 + slot, ...HOME }));
  await resident.post(`/plans/${plan.id}/readings`, atHome);
  // The device's last problem then quotes her latitude.
  await device.send({ noise: 50, lat: HOME.lat, lon: -HOME.lon });
  expect(tellsHome((await device.read()).lastProblem)).toBe(true);
  await resident.patch(`/devices/${device.id}`, { location: HOME });
  await settle(world, round.id);
  await world.advance(0);
  Object.assign(ids, {
    ...{ workers: resident.id, requesters: requester.id, devices: device.id },
    ...{ rounds: round.id, tasks: task.id, offers: offer.id, plans: plan.id },
  });

  /** The operations whose answer, in any of its formats, tells `party` where the home is. */
  async function tellers(party: Party, tried: any[]) {
    const found = new Set<string>();
    for (const operation of tried) {
      const { path, body } = requestFor(operation);
      const format = operation.parameters?.find(({ name }) => name === 'format');
      for (const choice of format?.schema.enum ?? [undefined]) {
        const search = new URLSearchParams({
          ...FINEST[operation.path],
          ...(choice && { format: choice }),
        });
        const url = `${path.split('?')[0]}?${search}`;
        const { status, text = '' } = await party.send(operation.method, url, body);
        expect(status, operation.operationId).not.toBe(500);
        if (tellsHome(text)) found.add(operation.operationId);
      }
    }
    return [...found].sort();
  }
  return { world, resident, requester, teamMate: workers[0], tellers };
}

test('a home is told only to its resident, her requester, coordinators and admins', async () => {
  const { world, resident, requester, teamMate, tellers } = await plantHome();
  const all = operations.filter(({ path }) => path.startsWith('/v1'));
  const reads = all.filter(({ method }) => method === 'get');
  const writes = all.filter(({ method }) => method !== 'get');

  const hers = ['getDevice', 'getOffer', 'listDevices', 'listOffers', 'listPlanReadings'];
  const ofTask = ['listResults', 'getResults', 'listPlanReadings', 'listTaskReadings'].sort();
  expect(await tellers(resident, reads)).toEqual(hers);
  expect(await tellers(requester, reads)).toEqual(ofTask);
  for (const party of [await world.addStaff('coordinator'), world.operator]) {
    expect(await tellers(party, reads)).toEqual(
      expect.arrayContaining([...hers, ...ofTask, 'getMarket', 'getRoundMap']),
    );
  }

  const others = Object.entries({
    viewer: await world.addStaff('viewer'),
    finance: await world.addStaff('finance'),
    'her team-mate': teamMate,
    'another requester': await world.addRequester(),
    'a visitor': world.party(),
  });
  for (const tried of [reads, writes])
    for (const [who, party] of others) expect.soft(await tellers(party, tried), who).toEqual([]);

  // Webhooks carry events, so an admin's log without it means that no webhook has it.
  expect(tellsHome(JSON.stringify(await world.operator.list('/events')))).toBe(false);
}, 120_000);

test('a viewer still gets the rest of what holds a position', async () => {
  const world = await startWorld();
  const { round, offers } = await openRound(world, {
    task: { area: TOWN },
    offers: [{ costCentsPerHour: 500, location: HOME, rangeMeters: 5000 }, 500],
  });
  await solve(world, round.id);
  const viewer = await world.addStaff('viewer');
  const offerPath = `/offers/${offers[0].id}`;
  expect(await viewer.get(offerPath)).toEqual({
    ...(await world.operator.get(offerPath)),
    location: null,
  });
  expect(await viewer.get(`/rounds/${round.id}/map`)).toMatchObject({
    tasks: [{ area: TOWN }],
    offers: [],
  });
  expect(await viewer.get(`/rounds/${round.id}/market`)).toMatchObject({
    redacted: true,
    workers: [{ id: offers[0].id, cost: 500 }, { id: offers[1].id }],
  });
});

test('the areas around a fixed device are no more told or kept than its place', async () => {
  const world = await startWorld();
  const { round, task } = await openRound(world, { task: { area: TOWN }, offers: [] });
  const resident = await world.addWorker();
  const { id: deviceId } = await addDevice(world, resident, { location: HOME });
  await resident.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500, deviceId });
  await solve(world, round.id);
  const listedFor = async (party: Party) =>
    (await party.get(`/rounds/${round.id}/market`)).workers[0].taskIds;
  expect(await listedFor(world.operator)).toEqual([task.id]);
  expect(await listedFor(await world.addStaff('finance'))).toBeUndefined();
  await settle(world, round.id);
  await resident.delete(`/workers/${resident.id}`);
  expect(await listedFor(world.operator)).toBeUndefined();
});
