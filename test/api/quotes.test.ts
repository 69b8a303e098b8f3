import { cellToChildren, cellToLatLng, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { addDevice, HARBOUR } from '../support/devices.js';
import { expectProblem } from '../support/party.js';
import { openRound, solve, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const figuresOf = ({
  plannedSeconds,
  rateCentsPerHour,
  plannedFeeCents,
  plannedBonusCents,
}: any) => ({
  plannedSeconds,
  rateCentsPerHour,
  plannedFeeCents,
  plannedBonusCents,
});
const CROWD = [311, 347, 402, 433, 471, 529, 563, 617].map((costCentsPerHour) => ({
  costCentsPerHour,
  maxSeconds: 7200,
}));

test.each([
  { budgetCents: 5000, maxRateCentsPerHour: 1500 },
  { budgetCents: 20_000, valueCents: 4000 },
  { budgetCents: 9000, valueCents: 3000, fixedFee: true },
])('a quote for %o stores nothing, and is what the task then gets', async (price) => {
  const world = await startWorld();
  const { round, offers } = await openRound(world, { offers: CROWD });
  const requester = await world.addRequester();
  const draft = { title: 'Draft', sensor: 'noise', ...price };
  const eventsBefore = await world.operator.list('/events');
  const quote = await requester.post(`/rounds/${round.id}/quotes`, draft);
  expect(quote.status).toBe('staffed');
  expect(JSON.stringify(quote)).not.toMatch(new RegExp(`wrk_|${offers[0].id}`));
  expect(await world.operator.list('/events')).toEqual(eventsBefore);
  expect(await requester.get('/me')).toMatchObject({ heldCents: 0 });

  const { id } = await requester.post(`/rounds/${round.id}/tasks`, draft);
  await solve(world, round.id);
  expect(figuresOf(await requester.get(`/tasks/${id}`))).toEqual(figuresOf(quote));
});

test.each([
  // So little is wanted that time comes in steps of one shortest plan.
  [700, 300],
  [10_000, 500],
  // So many work their limit here that time comes in steps of one worker.
  [40_001, 7200],
])('the price suggested for %i seconds buys them', async (wantedSeconds, spareSeconds) => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, { offers: CROWD });
  const quote = await requester.post(`/rounds/${round.id}/quotes`, {
    sensor: 'noise',
    wantedSeconds,
  });
  const { budgetCents, maxRateCentsPerHour } = quote;
  expect(quote.plannedSeconds).toBeGreaterThanOrEqual(wantedSeconds);
  expect(quote.plannedSeconds).toBeLessThan(wantedSeconds + spareSeconds);
  expect(maxRateCentsPerHour % 10).toBe(0);
  expect(maxRateCentsPerHour / quote.rateCentsPerHour).toBeLessThan(3);

  const task = { ...TASK, budgetCents, maxRateCentsPerHour };
  const { id } = await requester.post(`/rounds/${round.id}/tasks`, task);
  await solve(world, round.id);
  expect(figuresOf(await requester.get(`/tasks/${id}`))).toEqual(figuresOf(quote));
});

test('a wish for more than is on offer gets the price of what there is', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    task: { sensor: 'pm25' },
    offers: CROWD.map((offer) => ({ ...offer, sensors: ['noise'] })),
  });
  expect(
    await requester.post(`/rounds/${round.id}/quotes`, { sensor: 'noise', wantedSeconds: 1e11 }),
  ).toMatchObject({ status: 'staffed' });
  expect(
    await requester.post(`/rounds/${round.id}/quotes`, { sensor: 'noise', wantedSeconds: 1e6 }),
  ).toMatchObject({
    plannedSeconds: 8 * 7200,
    // The dearest worker costs 617, and a fifth more is 740.
    rateCentsPerHour: 730,
    maxRateCentsPerHour: 730,
    budgetCents: 16 * 730,
    detail: expect.stringContaining('only 16 h'),
  });
});

test('a quote that would rest on one worker is withheld, at any price', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    task: { sensor: 'light' },
    offers: [
      { costCentsPerHour: 437, maxSeconds: 4321, sensors: ['noise', 'pm25'] },
      { costCentsPerHour: 900, sensors: ['pm25'] },
    ],
  });
  const quote = (draft: object) => requester.post(`/rounds/${round.id}/quotes`, draft);
  for (const draft of [
    { ...TASK, maxRateCentsPerHour: 436 },
    { ...TASK, maxRateCentsPerHour: 438 },
    { sensor: 'noise', wantedSeconds: 9000 },
    { ...TASK, sensor: 'pm25', maxRateCentsPerHour: 600 },
  ]) {
    expect(await quote(draft)).toMatchObject({
      status: 'withheld',
      plannedSeconds: null,
      rateCentsPerHour: null,
    });
  }
  expect(await quote({ ...TASK, sensor: 'pm25', maxRateCentsPerHour: 100 })).toMatchObject({
    status: 'unstaffed',
    unstaffedReason: 'price_too_low',
  });
  expect(await quote({ sensor: 'radon', wantedSeconds: 9000 })).toMatchObject({
    unstaffedReason: 'too_few_eligible',
    budgetCents: null,
  });
});

test('a quote is refused where its task would be', async () => {
  const world = await startWorld();
  const { round, requester, workers } = await openRound(world);
  const quote = (draft: object, party = requester) =>
    party.send('post', `/rounds/${round.id}/quotes`, draft);
  await expectProblem(quote({ sensor: 'noise' }), 400, 'invalid_request', '/budgetCents');
  await expectProblem(
    quote({ sensor: 'noise', budgetCents: 5 }),
    422,
    'unusable_request',
    '/valueCents',
  );
  await expectProblem(
    quote({ ...TASK, wantedSeconds: 60 }),
    422,
    'unusable_request',
    '/budgetCents',
  );
  await expectProblem(
    quote({ sensor: 'noise', wantedSeconds: 0 }),
    400,
    'invalid_request',
    '/wantedSeconds',
  );
  await expectProblem(quote(TASK, workers[0]), 403, 'forbidden');
  await solve(world, round.id);
  await expectProblem(quote(TASK), 409, 'wrong_state');
});

test('quotes have a rate limit of their own, for each requester', async () => {
  const world = await startWorld({ FAIRSENSE_RATE_LIMIT: '6000' });
  const { round, requester } = await openRound(world);
  const path = `/rounds/${round.id}/quotes`;
  for (let count = 0; count < 30; count++) await requester.post(path, TASK);
  await expectProblem(requester.send('post', path, TASK), 429, 'rate_limited');
  expect(await requester.post(`/rounds/${round.id}/tasks`, TASK)).toMatchObject({ status: 'open' });
  expect(await (await world.addRequester()).post(path, TASK)).toMatchObject({ roundId: round.id });
});

test('three workers are not offered much more than their hours need', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    task: { sensor: 'pm25' },
    offers: [800, 900, 1000].map((costCentsPerHour) => ({ costCentsPerHour, sensors: ['noise'] })),
  });
  const quote = (draft: object) =>
    requester.post(`/rounds/${round.id}/quotes`, { sensor: 'noise', ...draft });
  const least = await quote({ budgetCents: 24_000, maxRateCentsPerHour: 1000 });
  const suggested = await quote({ wantedSeconds: 86_400 });
  expect([least.plannedSeconds, suggested.plannedSeconds]).toEqual([86_400, 86_400]);
  expect(suggested.budgetCents).toBeLessThanOrEqual(1.2 * least.plannedFeeCents);
  expect(suggested.planLengths).toEqual({
    count: 3,
    shortestSeconds: 28_800,
    longestSeconds: 28_800,
  });
});

test("the rate of a schedule's last round raises a budget only where many workers offer", async () => {
  const world = await startWorld();
  await world.operator.post('/schedules', {
    name: 'Afternoons',
    cron: '0 13 * * *',
    timezone: 'UTC',
    openSeconds: 3600,
    sensingSeconds: 8 * 3600,
  });
  const requester = await world.addRequester();
  async function offer(roundId: string, count: number) {
    for (let made = 0; made < count; made++)
      await (await world.addWorker()).post(`/rounds/${roundId}/offers`, { costCentsPerHour: 500 });
  }
  await world.advance(HOUR_MS);
  const [first] = await world.operator.list('/rounds');
  await requester.post(`/rounds/${first.id}/tasks`, { ...TASK, maxRateCentsPerHour: 3000 });
  await offer(first.id, 1);
  await solve(world, first.id);
  await world.advance(24 * HOUR_MS);
  const [next] = await world.operator.list('/rounds?status=open');
  const suggest = () =>
    requester.post(`/rounds/${next.id}/quotes`, { sensor: 'noise', wantedSeconds: 4 * 3600 });
  await offer(next.id, 8);
  expect((await suggest()).budgetCents).toBeLessThanOrEqual(1.2 * 4 * 500);
  await offer(next.id, 12);
  expect(await suggest()).toMatchObject({ budgetCents: 4 * 3000, maxRateCentsPerHour: 6000 });
});

test.each(['her reach', 'her device'])(
  'quotes over small areas do not lead to a door by %s',
  async (how) => {
    const world = await startWorld();
    const requester = await world.addRequester();
    const spots = cellToChildren(latLngToCell(HARBOUR.lat, HARBOUR.lon, 9), 10)
      .map((cell) => cellToLatLng(cell))
      .map(([lat, lon]) => ({ lat, lon }));
    const answersFor = async (location: object) => {
      const { round } = await openRound(world, { offers: [] });
      const worker = await world.addWorker();
      const place =
        how === 'her reach'
          ? { location, rangeMeters: 50 }
          : { deviceId: (await addDevice(world, worker, { location })).id };
      await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500, ...place });
      const statuses: string[] = [];
      for (const spot of [...spots, { lat: 57.2, lon: -2 }]) {
        const draft = { ...TASK, area: { ...spot, radiusMeters: 10 } };
        statuses.push((await requester.post(`/rounds/${round.id}/quotes`, draft)).status);
      }
      return statuses;
    };
    const answers = await answersFor(spots[1]);
    expect(new Set(answers)).toEqual(new Set(['withheld', 'unstaffed']));
    expect(await answersFor(spots[4])).toEqual(answers);
  },
);
