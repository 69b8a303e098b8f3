import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupNearby, MAX_POINTS } from '../../src/platform/reporting/overview/merge.js';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, settle, solve, solvedRound, TASK } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const sum = (rows, valueOf) => rows.reduce((total, row) => total + valueOf(row), 0);
const offerAt = (lat, lon, costCentsPerHour = 500) => ({
  costCentsPerHour,
  location: { lat, lon },
});

test('anyone can read the settings that a page needs', async () => {
  const tileUrl = 'https://tiles.example.org/{z}/{x}/{y}.png';
  const world = await startWorld({ FAIRSENSE_CURRENCY: 'JPY', FAIRSENSE_TILE_URL: tileUrl });
  expect(await world.visitor.get('/deployment')).toMatchObject({
    currency: 'JPY',
    currencyDigits: 0,
    signupOpen: false,
    tileUrl,
    tileCredit: null,
    offeredTileUrl: null,
  });
});

test('progress counts no time beyond a plan, and a requester gets only her own', async () => {
  const world = await startWorld();
  const { round, task, requester, workers, plans } = await solvedRound(world);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0], 14_400));
  const path = `/rounds/${round.id}/progress`;
  const figures = {
    planCount: 2,
    startedPlanCount: 1,
    readingCount: 240,
    plannedSeconds: 21_600,
    deliveredSeconds: 14_400,
    countedSeconds: 10_800,
  };
  for (const party of [world.operator, requester])
    expect(await party.get(path)).toEqual({
      roundId: round.id,
      ...figures,
      tasks: [{ taskId: task.id, ...figures }],
    });
  expect(await (await world.addRequester()).get(path)).toMatchObject({ planCount: 0, tasks: [] });
  await expectProblem(workers[0].send('get', path), 403, 'forbidden');
  await expectProblem(world.operator.send('get', '/rounds/rnd_missing/progress'), 404, 'not_found');
});

test('the map has each placed offer with its team, within a box that may span the antimeridian', async () => {
  const world = await startWorld();
  const area = { lat: -17, lon: 179.9, radiusMeters: 800 };
  const { round, task, requester, workers, offers } = await openRound(world, {
    task: { area },
    offers: [
      offerAt(-17, 179.8),
      offerAt(-17, -179.8),
      offerAt(-17, 170, 9000),
      offerAt(0, 1),
      9000,
    ],
  });
  await workers[3].delete(`/offers/${offers[3].id}`);
  await solve(world, round.id);
  const path = `/rounds/${round.id}/map`;
  expect(await world.operator.get(path)).toMatchObject({
    tasks: [{ id: task.id, status: 'staffed', area }],
    offers: [
      { lon: 179.8, count: 1, plannedCount: 1, taskId: task.id, workerId: workers[0].id },
      { lon: -179.8, taskId: task.id },
      { lon: 170, plannedCount: 0, taskId: null },
    ],
    merged: false,
    unplacedOfferCount: 1,
  });
  const within = async (box) =>
    (await world.operator.get(`${path}?${box}`)).offers.map(({ lon }) => lon);
  expect(await within('west=179&east=-179')).toEqual([179.8, -179.8]);
  expect(await within('west=160&east=179')).toEqual([170]);
  expect(await within('south=-16')).toEqual([]);
  await expectProblem(world.operator.send('get', `${path}?north=91`), 400, 'invalid_request');
  await expectProblem(requester.send('get', path), 403, 'forbidden');
});

test("gains add up to the outcome's welfare, here and in the reference", async () => {
  const world = await startWorld();
  const task = {
    ...TASK,
    maxRateCentsPerHour: null,
    valueCents: 3000,
    budgetCents: 9000,
    fixedFee: true,
  };
  const { round, requester, offers } = await openRound(world, { task, offers: [500, 600, 90_000] });
  const path = `/rounds/${round.id}/gains`;
  await expectProblem(world.operator.send('get', path), 409, 'wrong_state');
  const { summary } = await solve(world, round.id);
  const gains = await world.operator.get(path);
  const sides = [gains.offers, gains.tasks];
  expect(summary.welfare).toBeGreaterThan(summary.referenceWelfare);
  expect(sum(sides, (side) => side.gainCents)).toBeCloseTo(summary.welfare, 6);
  expect(sum(sides, (side) => side.referenceGainCents)).toBeCloseTo(summary.referenceWelfare, 6);
  expect(gains.offers.parties.map(({ id }) => id)).toEqual([offers[0].id, offers[1].id]);
  expect(gains.offers.betterOffCount + gains.offers.worseOffCount).toBe(2);
  await expectProblem(requester.send('get', path), 403, 'forbidden');
});

test('a transfer is read by its two sides and the operator, and names no worker to a requester', async () => {
  const world = await startWorld();
  const { round, requester, workers, plans } = await solvedRound(world);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  await settle(world, round.id);
  const [payment] = await world.operator.list('/transfers?kind=payment');
  const path = `/transfers/${payment.id}`;
  // Only operators see who caused a transfer.
  expect([await world.operator.get(path), await workers[0].get(path)]).toEqual([
    payment,
    { ...payment, actor: undefined },
  ]);
  const seen = await requester.get(path);
  expect(seen.amountCents).toBe(3000);
  expect(JSON.stringify(seen)).not.toContain(workers[0].id);
  await expectProblem(workers[1].send('get', path), 404, 'not_found');
});

test('any number of points become a bounded number of groups, and none is lost', () => {
  const spread = fc.constantFrom(0, 1, 1e9);
  fc.assert(
    fc.property(
      fc.integer({ min: MAX_POINTS - 1, max: 20_000 }),
      spread,
      spread,
      (count, width, height) => {
        const points = Array.from({ length: count }, (_, index) => index);
        const { groups, merged } = groupNearby(
          points,
          (at) => width * Math.sin(at),
          (at) => height * Math.tan(at * at),
        );
        expect(merged).toBe(count > MAX_POINTS);
        expect(groups.length).toBeLessThanOrEqual(MAX_POINTS);
        expect(
          groups
            .flat()
            .sort((a, b) => a - b)
            .join(),
        ).toBe(points.join());
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});
