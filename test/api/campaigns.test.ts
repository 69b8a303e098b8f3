import { expect, test, vi } from 'vitest';
import { sumOf } from '../../src/core/collections.js';
import { Problem } from '../../src/core/errors.js';
import { query } from '../../src/db/query.js';
import { placeDaysOf } from '../../src/platform/controller/campaigns/day-store.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { addMembers, CAMPAIGN, draftCampaign, moveTo } from '../support/campaigns.js';
import { expectProblem } from '../support/party.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const HOUR = 3600;

test('a campaign that could not run is refused, with the field at fault', async () => {
  const world = await startWorld();
  const requester = await world.addRequester();
  const faults: [object, string][] = [
    [{ pay: {} }, '/pay'],
    [{ pay: { wageCentsPerHour: 5, maxRateCentsPerHour: 5 } }, '/pay'],
    [{ pay: { maxRateCentsPerHour: 5, minCostCentsPerHour: 6 } }, '/pay/minCostCentsPerHour'],
    [{ endsOn: '2030-05-20' }, '/endsOn'],
    [{ startsOn: '2030-05-01', endsOn: '2030-05-21' }, '/endsOn'],
    [{ hours: [{ days: ['mon'], from: '08:00', to: '12:00' }] }, '/hours'],
    [{ places: [{ name: 'A' }, { name: 'A' }] }, '/places/1/name'],
    [{ requesterId: (await world.addRequester()).id }, '/requesterId'],
  ];
  for (const [fields, pointer] of faults) {
    const request = requester.send('post', '/campaigns', { ...CAMPAIGN, ...fields });
    await expectProblem(request, 422, 'unusable_request', pointer);
  }
  const long = requester.send('post', '/campaigns', { ...CAMPAIGN, endsOn: '2031-05-23' });
  await expectProblem(long, 422, 'limit_exceeded', '/endsOn');
  expect(await requester.list('/campaigns')).toEqual([]);
});

test('it plans each day on its eve, shares the work, keeps its figures and ends by itself', async () => {
  const world = await startWorld();
  const { requester, campaign, path, start, days } = await draftCampaign(world, {
    endsOn: '2030-05-23',
  });
  const workers = await addMembers(world, campaign.id, 4);
  await start();
  expect(await days()).toEqual([]);
  expect((await requester.get(path)).nextPlanAt).toBe('2030-05-21T15:00:00.000Z');

  await moveTo(world, '21T17:00');
  const [round] = await requester.list(`/rounds?campaignId=${campaign.id}`);
  expect(round).toMatchObject({ status: 'sensing', campaignId: campaign.id, offerCount: 4 });
  const tasks = await requester.list(`/tasks?campaignId=${campaign.id}`);
  expect(tasks.map((task) => [task.seriesId, task.budgetCents])).toEqual(
    campaign.places.map((place: any) => [place.id, 4000]),
  );
  expect(await days()).toMatchObject([
    { status: 'planned', plannedSeconds: 8 * HOUR, heldCents: 8000 },
  ]);

  await moveTo(world, '22T17:00');
  const plans = await world.operator.list(`/plans?campaignId=${campaign.id}`);
  expect(new Set(plans.map((plan) => plan.workerId)).size).toBe(4);
  const readings = Array.from({ length: 90 }, (_, minute) => ({
    time: new Date(Date.parse(plans[0].periods[0].startsAt) + minute * 60_000).toISOString(),
    value: 50 + (minute % 7),
  }));
  const worker = workers.find(({ id }) => id === plans[0].workerId)!;
  await worker.post(`/plans/${plans[0].id}/readings`, { readings });
  await world.advance(HOUR_MS);
  expect((await days())[0].coveredSeconds).toBe(1.5 * HOUR);

  await moveTo(world, '23T23:59');
  expect((await requester.get(path)).status).toBe('running');
  await moveTo(world, '25T00:00');
  expect((await requester.get(path)).status).toBe('ended');
  expect(await days()).toMatchObject([
    { status: 'settled', coveredSeconds: 1.5 * HOUR, heldCents: 0, chargedCents: 1500 },
    { status: 'settled', coveredSeconds: 0, heldCents: 0, chargedCents: 0 },
  ]);
  expect(await worker.balanceCents()).toBe(1500);
  const results = '/results?sensor=noise&since=2030-05-22T00:00:00Z&until=2030-05-23T00:00:00Z';
  expect(
    (await requester.get(`${results}&by=series&campaignId=${campaign.id}`)).items,
  ).toMatchObject([{ seriesId: tasks.find((task) => task.id === plans[0].taskId).seriesId }]);
  expect((await requester.get(`${results}&campaignId=cmp_other`)).items).toEqual([]);
  for (const kind of ['rounds', 'tasks', 'plans'])
    expect(await requester.list(`/${kind}?campaignId=cmp_other`)).toEqual([]);
  await world.damage((tx) => tx.run(query.updateTable('campaigns').set({ budgetCents: 1499 })));
  await world.db.write((tx) => tx.run(query.updateTable('campaignDays').set({ chargedCents: 0 })));
  const first = query.updateTable('places').where('id', '=', campaign.places[0].id);
  await world.db.write((tx) => tx.run(first.set({ wantedSeconds: 1 })));
  expect((await audit(world.db)).differences).toEqual([
    `${campaign.id}: has charged and holds 1500, past its budget of 1499`,
    expect.stringContaining(`${campaign.places[0].id}: wantedSeconds is 1,`),
    `${campaign.id} on 2030-05-22: chargedCents is 0, and should be 1500`,
  ]);
});

test('a change, a pause and an end reach only the days that are not planned', async () => {
  const world = await startWorld();
  const { requester, campaign, path, start, days } = await draftCampaign(world, {
    endsOn: '2030-05-27',
    budgetCents: 90_000,
  });
  await addMembers(world, campaign.id, 4);
  await moveTo(world, '21T20:00');
  await start();
  expect(await days()).toMatchObject([{ date: '2030-05-22', heldCents: 8000 }]);
  const refused = (change: object, status: number, code: string) =>
    expectProblem(
      requester.send('patch', path, change),
      status,
      code,
      `/${Object.keys(change)[0]}`,
    );
  await refused({ budgetCents: 7999 }, 422, 'unusable_request');
  await refused({ timezone: 'UTC' }, 409, 'wrong_state');

  const change = { places: [{ name: 'Dock Road', atOnce: 2 }], pay: { wageCentsPerHour: 1200 } };
  const { places } = await requester.patch(path, change);
  expect(places).toMatchObject([{ id: campaign.places[1].id }]);
  await requester.post(`${path}/pause`);
  await world.operator.post(`${path}/resume`);
  await moveTo(world, '22T17:00');
  await requester.post(`${path}/pause`);
  await moveTo(world, '24T09:00');
  await world.operator.post(`${path}/resume`);
  await moveTo(world, '24T17:00');
  await requester.post(`${path}/end`);
  await moveTo(world, '25T18:00');
  expect((await days()).map((day) => [day.date, day.plannedFeeCents])).toEqual([
    ['2030-05-22', 8000],
    ['2030-05-23', 9600],
    ['2030-05-25', 9600],
  ]);
  await expectProblem(world.operator.send('post', `${path}/resume`), 409, 'wrong_state');
  await world.expectCleanAudit();
});

test('a short balance is foretold, thins and skips days, and the campaign goes on with a deposit', async () => {
  const world = await startWorld();
  const dates = { startsOn: '2030-05-29', endsOn: '2030-06-01', graceSeconds: 200_000 };
  const { requester, campaign, start, days, events } = await draftCampaign(world, dates, 13_000);
  await addMembers(world, campaign.id, 4);
  await start();
  await moveTo(world, '21T17:00');
  expect(await events('balance_low')).toEqual([]);
  await moveTo(world, '22T17:00');
  expect(await events('balance_low')).toEqual([{ date: '2030-05-30', missingCents: 3000 }]);

  for (const time of ['28T17:00', '29T17:00', '30T17:00', '30T18:00']) await moveTo(world, time);
  expect(await days()).toMatchObject([
    { status: 'planned', limitedBy: null, plannedSeconds: 8 * HOUR },
    { status: 'planned', limitedBy: 'balance', plannedSeconds: 5 * HOUR },
    { status: 'skipped', limitedBy: 'balance', plannedSeconds: 0 },
  ]);
  expect(await events('balance_short')).toEqual([
    { date: '2030-05-30', missingCents: 3000 },
    { date: '2030-05-31', missingCents: 8000 },
  ]);
  await world.operator.post('/deposits', {
    requesterId: requester.id,
    amountCents: 20_000,
    reference: 'more',
  });
  await moveTo(world, '30T19:00');
  expect((await days())[2]).toMatchObject({ status: 'planned', plannedSeconds: 8 * HOUR });
  expect(await events('balance_low')).toHaveLength(1);
  await world.expectCleanAudit();
});

test('a budget for two plans lasts to the last day, and a place with nobody does not hold it up', async () => {
  const world = await startWorld();
  const fields = { budgetCents: 2000, graceSeconds: 500_000 };
  const { campaign, start, days } = await draftCampaign(world, fields);
  const [unserved, served] = campaign.places.map((place: any) => place.id);
  await addMembers(world, campaign.id, 2, {
    placeIds: JSON.stringify([served]),
    availability: JSON.stringify([{ from: '09:00', to: '12:00' }]),
  });
  await start();
  for (const day of [21, 22, 23, 24]) await moveTo(world, `${day}T17:00`);
  expect((await days()).map((day) => day.heldCents)).toEqual([0, 1000, 0, 1000]);
  const placeDays = await placeDaysOf(world.db, campaign.id, '2030-05-25', '2030-05-25');
  expect(Object.fromEntries(placeDays.map((day) => [day.placeId, day.unfreeSeconds]))).toEqual({
    [unserved]: 4 * HOUR,
    [served]: HOUR,
  });
});

test('after downtime, past days are skipped and the rest of today is planned', async () => {
  const world = await startWorld();
  const { campaign, start, days } = await draftCampaign(world);
  await addMembers(world, campaign.id, 4);
  await start();
  await world.restart(Date.parse('2030-05-23T09:10+02:00') - world.nowMs);
  expect(await days()).toMatchObject([
    { date: '2030-05-22', status: 'skipped', limitedBy: 'downtime', wantedSeconds: 8 * HOUR },
    { date: '2030-05-23', status: 'planned', plannedSeconds: 4 * HOUR },
  ]);
});

test('a day whose solve failed takes no outsider, and gives its money back when it is over', async () => {
  const world = await startWorld();
  const { requester, campaign, start, days, events } = await draftCampaign(world, {
    endsOn: '2030-05-22',
  });
  const [worker] = await addMembers(world, campaign.id, 2);
  await start();
  const { threads } = world.app.services;
  const run = threads.run.bind(threads);
  const failing = vi
    .spyOn(threads, 'run')
    .mockImplementation((kind, task, ...rest) =>
      task.name === 'findSolution'
        ? Promise.reject(new Problem('limit_exceeded', 'Too large.'))
        : run(kind, task, ...rest),
    );
  await moveTo(world, '21T17:00').finally(() => failing.mockRestore());
  const [{ roundId, ...day }] = await days();
  expect(day).toMatchObject({ status: 'failed', problem: 'Too large.', heldCents: 8000 });
  expect(await events('day_failed')).toEqual([{ date: '2030-05-22', roundId }]);
  expect((await requester.get(`/campaigns/${campaign.id}/status`)).attention).toMatchObject([
    { kind: 'day_failed', subjects: [{ type: 'round', id: roundId }] },
  ]);
  const offer = worker.send('post', `/rounds/${roundId}/offers`, { costCentsPerHour: 1000 });
  await expectProblem(offer, 409, 'wrong_state');
  const [task] = await requester.list('/tasks');
  await expectProblem(
    requester.send('patch', `/tasks/${task.id}`, { budgetCents: 50_000 }),
    409,
    'wrong_state',
  );
  await moveTo(world, '23T00:00');
  expect(await requester.balanceCents()).toBe(100_000);
  await world.expectCleanAudit();
});

test('each device gets the whole day at the wage, however low, and spare ones take turns', async () => {
  const world = await startWorld();
  const { campaign, start } = await draftCampaign(world, {
    sensedBy: 'devices',
    places: [{ name: 'Balconies', atOnce: 3 }],
    hours: null,
    pay: { wageCentsPerHour: 3 },
  });
  for (const worker of await addMembers(world, campaign.id, 4)) {
    const { id } = await worker.post('/devices', { name: 'Box', location: { lat: 51, lon: 4 } });
    const naming = query
      .updateTable('members')
      .set({ deviceId: id })
      .where('workerId', '=', worker.id);
    await world.db.write((tx) => tx.run(naming));
  }
  await start();
  for (const day of [21, 22]) await moveTo(world, `${day}T17:00`);
  const plans = await world.operator.list(`/plans?campaignId=${campaign.id}`);
  expect(plans.map((plan) => [plan.plannedSeconds, plan.plannedPayCents])).toEqual(
    Array(6).fill([24 * HOUR, 72]),
  );
  expect(new Set(plans.map((plan) => plan.workerId)).size).toBe(4);
});

test('the forecast stores nothing, and its day is the one that is then planned', async () => {
  const world = await startWorld();
  expect(
    await world.operator.post('/campaigns?dryRun=true', { ...CAMPAIGN, budgetCents: 8000 }),
  ).toMatchObject({
    dayCount: 4,
    wantedSeconds: 32 * HOUR,
    wantedCostCents: 32_000,
    affordableShare: 0.25,
    missingCents: 8000,
    day: null,
  });
  const fields = { pay: { maxRateCentsPerHour: 3000 }, budgetCents: 96_000 };
  const { requester, campaign, path, start, days } = await draftCampaign(world, fields);
  for (const costCentsPerHour of [800, 900, 1000, 1100])
    await addMembers(world, campaign.id, 2, { costCentsPerHour });
  const { day } = await requester.patch(`${path}?dryRun=true`, { name: 'Other' });
  expect(await world.operator.list('/campaigns')).toMatchObject([{ name: CAMPAIGN.name }]);
  expect(day.ways.map((way: any) => way.pay)).toEqual(['wage', 'auction', 'faim']);
  expect(day.ways[0]).toMatchObject({ plannedSeconds: 8 * HOUR, costCents: 8800 });
  await start();
  await moveTo(world, '21T17:00');
  const [planned] = await days();
  expect(day.ways[2]).toMatchObject({
    plannedSeconds: planned.plannedSeconds,
    costCents: planned.heldCents,
  });
  expect(sumOf(day.ways, (way: any) => way.plannedSeconds)).toBeGreaterThan(20 * HOUR);
});
