import { expect, test } from 'vitest';
import { openRound, solve, TASK, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const HOME = { lat: 57.15, lon: -2.1 };
const AWAY = { lat: 57.18, lon: -2.1 };

/** One a minute for a quarter of an hour, from some seconds into the window. */
const readingsAt = (place: object, fromSeconds: number) =>
  Array.from({ length: 15 }, (_, minute) => ({
    time: new Date(
      Date.parse(WINDOW.sensingStartsAt) + 1000 * (fromSeconds + 60 * minute),
    ).toISOString(),
    value: 40 + Math.sin(minute * (1 + fromSeconds)),
    ...place,
  }));

/** One worker has a plan on each of two requesters' tasks, and senses the first at home. */
async function senseBoth(second: object[], { withDevice = false } = {}) {
  const world = await startWorld();
  const { round, requester, workers } = await openRound(world, {
    offers: [{ costCentsPerHour: 500, sensors: ['noise'] }],
  });
  const [worker, other] = [workers[0], await world.addRequester()];
  await other.post(`/rounds/${round.id}/tasks`, { ...TASK, sensor: 'pm25' });
  const deviceId = withDevice
    ? (await worker.post('/devices', { name: 'Balcony', location: AWAY })).id
    : null;
  await worker.post(`/rounds/${round.id}/offers`, {
    costCentsPerHour: 500,
    sensors: ['pm25'],
    deviceId,
  });
  await solve(world, round.id);
  const plans = await worker.list('/plans');
  await worker.post(`/plans/${plans[0].id}/readings`, readingsAt(HOME, 0));
  await worker.post(`/plans/${plans[1].id}/readings`, second);
  const flaggedFor = (party = world.operator) => party.list(`/rounds/${round.id}/flags`);
  return { plans, requester, flaggedFor };
}

test('two plans of one worker from far apart at one time are both flagged', async () => {
  const { plans, requester, flaggedFor } = await senseBoth(readingsAt(AWAY, 20));
  const flagOf = (other: any) => ({
    kind: 'two_places',
    evidence: { count: 14, distanceMeters: 3336, otherPlanId: other.id },
  });
  expect(await flaggedFor()).toMatchObject([
    { planId: plans[0].id, flags: [flagOf(plans[1])] },
    { planId: plans[1].id, flags: [flagOf(plans[0])] },
  ]);
  const own = await flaggedFor(requester);
  expect(own).toMatchObject([{ flags: [{ kind: 'two_places' }] }]);
  expect(JSON.stringify(own)).not.toContain(plans[1].id);
  expect(JSON.stringify(own)).not.toContain('3336');
});

test.each([
  ['in one place', readingsAt({ ...HOME, lat: 57.152 }, 20), {}],
  ['one after the other', readingsAt(AWAY, 1500), {}],
  ['by a device', readingsAt(AWAY, 20), { withDevice: true }],
])('two plans that are sensed %s are not', async (_, second, options) => {
  const flagged = await (await senseBoth(second, options)).flaggedFor();
  expect(flagged.flatMap(({ flags }) => flags).filter(({ kind }) => kind === 'two_places')).toEqual(
    [],
  );
});
