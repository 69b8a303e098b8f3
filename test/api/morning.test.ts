import { expect, test } from 'vitest';
import { sumOf } from '../../src/core/collections.js';
import { playBoxes } from '../support/boxes.js';
import { addDevice } from '../support/devices.js';
import { linkIn, startMailWorld, tokenIn } from '../support/mailbox.js';
import { draftStreet, MILL_LANE } from '../support/members.js';
import { OPERATOR_KEY, type Party } from '../support/party.js';
import { readingsFor } from '../support/rounds.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

/** Runs on to that time in Brussels in May 2030, such as `22T08:00`, by way of each planning. */
async function runUntil(world: World, dayAndTime: string) {
  const endMs = Date.parse(`2030-05-${dayAndTime}+02:00`);
  while (world.nowMs < endMs) await world.advance(Math.min(6 * HOUR_MS, endMs - world.nowMs));
}

const kindsIn = ({ attention }: any) => attention.map(({ kind }) => kind);
const latestPlanOf = async (worker: Party) => (await worker.list('/plans')).at(-1);

function deliver(
  worker: Party,
  plan: any,
  seconds?: number,
  valueAt = (slot) => 50 + Math.sin(slot ** 2),
) {
  const readings = readingsFor(plan, seconds, (slot) => ({ value: valueAt(slot), ...MILL_LANE }));
  return worker.post(`/plans/${plan.id}/readings`, readings);
}

test('boxes are paid their delivered time to the cent, and a silent one shows within three hours', async () => {
  const world = await startWorld();
  const stage = {
    app: world.app,
    operatorKey: OPERATOR_KEY,
    nowMs: () => world.nowMs,
    advance: (durationMs: number) => world.advance(durationMs),
  };
  const { pays, status, ...seen } = await playBoxes(stage, { seed: 1, boxCount: 3, dayCount: 2 });
  for (const { balanceCents, dueCents, sentSeconds, member } of pays) {
    expect(balanceCents).toBe(dueCents);
    expect(member).toMatchObject({ paidCents: dueCents, deliveredSeconds: sentSeconds });
  }
  expect(seen.noticedAfterMinutes).toBeLessThanOrEqual(180);
  expect(seen.falseAlarmCount).toBe(0);
  expect(status).toMatchObject({
    chargedCents: sumOf(pays, (pay) => pay.dueCents),
    heldCents: 0,
    wantedSeconds: 3 * 49 * 3600,
    coveredSeconds: sumOf(pays, (pay) => pay.sentSeconds),
  });
  await world.expectCleanAudit();
}, 120_000);

test('a plan comes with a calendar file and a reminder, and the page adds up what came of it', async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, path, joined, start, status } = await draftStreet(world, {
    endsOn: '2030-05-23',
  });
  const ada = await joined('ada');
  await start();
  await runUntil(world, '21T17:00');
  const plan = await latestPlanOf(ada);
  const [file] = mailbox.to('ada@example.org').at(-1)!.attachments;
  expect(file.content.toString()).toMatch(/DTSTART:20300522T070000Z\r\nDTEND:20300522T090000Z/);
  expect(file.content.toString()).toContain('Mill Lane');

  const reminders = () => mailbox.subjectsTo('ada@example.org').filter((one) => /soon/.test(one!));
  await runUntil(world, '22T07:59');
  expect(reminders()).toHaveLength(0);
  await runUntil(world, '22T08:00');
  expect(reminders()).toHaveLength(1);
  await runUntil(world, '22T11:00');
  await deliver(ada, plan, 5400);
  await runUntil(world, '22T18:00');
  const times = { wantedSeconds: 7200, plannedSeconds: 7200, coveredSeconds: 5400 };
  const inAll = { wantedSeconds: 14_400, plannedSeconds: 14_400, coveredSeconds: 5400 };
  expect(await status(requester)).toMatchObject({
    ...{ chargedCents: 0, heldCents: 5600, expectedCents: 5600, ...inAll },
    places: [{ name: 'Mill Lane', ...inAll }],
    days: [{ date: '2030-05-22', ...times, places: [times] }, { coveredSeconds: 0 }],
    attention: [],
  });
  expect((await requester.get(`${path}/status?until=2030-05-22`)).days).toHaveLength(1);

  await ada.post(`/plans/${(await latestPlanOf(ada)).id}/decline`);
  await runUntil(world, '23T08:00');
  expect(reminders()).toHaveLength(1);
  await runUntil(world, '25T01:00');
  expect(await ada.list('/me/memberships')).toMatchObject([
    { deliveredSeconds: 5400, paidCents: 2100, noShowCount: 0 },
  ]);
  expect(await status()).toMatchObject({ chargedCents: 2100, heldCents: 0, expectedCents: 2100 });
  expect(mailbox.to((await requester.get('/me')).email)).toEqual([]);
});

test('two no-shows in a row make her silent, until one tap', async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, pathOf, joined, start, status } = await draftStreet(world, {
    graceSeconds: 0,
  });
  const ada = await joined('ada');
  const stateOfAda = async () => (await world.operator.get(pathOf(ada))).state;
  await start();
  await runUntil(world, '23T11:00');
  await deliver(ada, await latestPlanOf(ada), 60);
  await runUntil(world, '25T01:00');
  expect(await stateOfAda()).toBe('active');
  await runUntil(world, '26T18:00');
  expect(await world.operator.get(pathOf(ada))).toMatchObject({ state: 'silent', noShowCount: 3 });
  expect((await latestPlanOf(ada)).sensingStartsAt).toContain('05-26');

  const silent = (page: any) => page.attention.find(({ kind }) => kind === 'silent_members');
  expect(silent(await status()).subjects).toEqual([{ type: 'worker', id: ada.id, name: 'ada' }]);
  expect(silent(await status(requester))).toMatchObject({ count: 1, subjects: [] });
  const daily = mailbox.to((await requester.get('/me')).email);
  expect(daily).toHaveLength(1);
  expect(daily[0].text).toContain('1 member missed two plans');
  expect(daily[0].text).not.toContain('ada');

  const asked = mailbox.to('ada@example.org').filter(({ subject }) => /still in/.test(subject!));
  expect(asked.map(linkIn)).toEqual([expect.stringContaining('/return#token=')]);
  const { apiKey } = await world.visitor.post('/sign-ins', { token: tokenIn(asked[0]) });
  await world.party(apiKey).post(`${pathOf(ada)}/return`);
  // The plan that she missed before her tap is settled now, and does not count against her.
  await runUntil(world, '27T18:00');
  expect(await stateOfAda()).toBe('active');
  expect((await latestPlanOf(ada)).sensingStartsAt).toContain('05-28');
});

test('any push brings a silent box back, and its owner gets no mail about plans', async () => {
  const { world, mailbox } = await startMailWorld();
  const street = await draftStreet(world, { sensedBy: 'devices', graceSeconds: 0 });
  const ada = await street.invited('ada');
  const box = await addDevice(world, ada, { location: MILL_LANE });
  await ada.put(street.pathOf(ada), { deviceId: box.id });
  await street.start();
  await runUntil(world, '22T12:00');
  expect((await street.status()).attention).toMatchObject([
    { kind: 'silent_devices', subjects: [{ type: 'device', id: box.id }] },
  ]);
  expect(JSON.stringify(await street.status(street.requester))).not.toContain(box.id);
  await runUntil(world, '24T01:00');
  expect((await ada.get(street.pathOf(ada))).state).toBe('silent');
  await world.advance(60_000);
  await box.push({ noise: 41 });
  await world.advance(60_000);
  expect((await ada.get(street.pathOf(ada))).state).toBe('active');
  expect(kindsIn(await street.status())).toEqual([]);
  expect(mailbox.subjectsTo('ada@example.org')).toHaveLength(2);
  await ada.delete(`/devices/${box.id}`);
  expect((await street.status()).attention).toMatchObject([
    { kind: 'silent_devices', subjects: [{ type: 'worker', id: ada.id }] },
  ]);

  const spare = await addDevice(world, ada, { location: MILL_LANE });
  await ada.put(street.pathOf(ada), { deviceId: spare.id });
  await runUntil(world, '24T10:00');
  expect((await spare.push({ noise: 41 })).plans).toMatchObject([{ accepted: 1 }]);
});

test('the plan of one who goes away passes to a member, and not to one who has left', async () => {
  const world = await startWorld();
  const { requester, path, pathOf, joined, start } = await draftStreet(world, {
    hours: [{ from: '09:00', to: '10:00' }],
    terms: 'First.',
  });
  const answer = { acceptsTerms: true };
  const all = [await joined('a', answer), await joined('b', answer), await joined('c', answer)];
  await start();
  await runUntil(world, '21T17:00');
  const [{ workerId }] = await world.operator.list('/plans');
  const planned = all.find(({ id }) => id === workerId)!;
  const [leaving, staying] = all.filter((one) => one !== planned);
  await leaving.delete(pathOf(leaving));
  await planned.put(pathOf(planned), { awayUntil: '2030-05-22' });
  expect(await world.operator.list('/plans')).toMatchObject([
    { workerId, status: 'declined' },
    { workerId: staying.id, status: 'active' },
  ]);

  await requester.patch(path, { terms: 'Second.' });
  await runUntil(world, '22T17:00');
  expect(await world.operator.list('/plans')).toHaveLength(2);
  await staying.put(pathOf(staying), answer);
  await runUntil(world, '23T17:00');
  expect((await latestPlanOf(staying)).sensingStartsAt).toContain('05-24');
});

test('what needs a person comes worst first, is mailed, and goes once it is mended', async () => {
  const { world, mailbox } = await startMailWorld();
  const hours = [{ from: '09:00', to: '12:00' }];
  const { requester, path, invited, joined, start, status } = await draftStreet(
    world,
    { hours },
    3000,
  );
  const coordinator = await world.addStaff('coordinator', { email: 'desk@example.org' });
  await world.addStaff('finance', { email: 'till@example.org' });
  mailbox.greet = (address) => (address === 'bo@example.org' ? 550 : undefined);
  const bo = await invited('bo');
  const ada = await joined('ada', { availability: [{ from: '09:00', to: '11:00' }] });
  await start();
  await runUntil(world, '22T11:00');
  const plan = await latestPlanOf(ada);
  await deliver(ada, plan, undefined, () => 55);
  await runUntil(world, '22T12:00');
  expect(kindsIn(await status())).toEqual([
    'balance_low',
    'nobody_free',
    'flagged_readings',
    'mail_refused',
  ]);
  expect(mailbox.to('desk@example.org')).toHaveLength(2);

  const dispute = await requester.post(`/plans/${plan.id}/disputes`, { reason: 'Stuck' });
  await runUntil(world, '22T19:00');
  await runUntil(world, '22T23:00');
  const { attention } = await status();
  expect(attention).toMatchObject([
    { kind: 'balance_short', subjects: [{ id: requester.id }], action: { kind: 'deposit' } },
    { kind: 'nobody_free', subjects: [{ type: 'place', name: 'Mill Lane' }] },
    { kind: 'open_disputes', subjects: [{ id: dispute.id }] },
    { kind: 'mail_refused', subjects: [{ id: bo.id }] },
  ]);
  expect(mailbox.to('desk@example.org')).toHaveLength(3);
  expect(mailbox.to('desk@example.org')[2].text).toContain('The balance was short');
  expect(mailbox.to('till@example.org')).toEqual([]);

  const deposit = { requesterId: requester.id, amountCents: 100_000, reference: 'more' };
  await world.operator.post('/deposits', deposit);
  await coordinator.post(`/disputes/${dispute.id}/resolve`, { upheld: true });
  await world.operator.patch(`/workers/${bo.id}`, { email: 'bo.right@example.org' });
  await world.advance(0);
  expect(kindsIn(await status())).toEqual(['nobody_free']);

  await world.operator.post(`${path}/invitations`, { workerIds: [bo.id] });
  await world.advance(0);
  expect(mailbox.subjectsTo('bo.right@example.org')).toContainEqual(
    expect.stringMatching(/invited/),
  );

  mailbox.isDown = true;
  await invited('cy');
  await world.advance(0);
  expect(kindsIn(await status())[0]).toBe('mail_stopped');
});

test("a member finds her campaign's published results, and no others", async () => {
  const world = await startWorld();
  const { requester, campaign, path, joined, start } = await draftStreet(world);
  const ada = await joined('ada');
  await start();
  await runUntil(world, '22T11:00');
  await deliver(ada, await latestPlanOf(ada));
  const question = {
    sensor: 'noise',
    since: '2030-05-22T00:00:00Z',
    until: '2030-05-23T00:00:00Z',
  };
  const publish = (query: object) =>
    requester.post('/publications', { title: 'Noise', licence: 'CC0 1.0', query });
  await publish(question);
  const { id, title, url } = await publish({ ...question, campaignId: campaign.id });
  expect(await ada.list(`${path}/publications`)).toEqual([{ id, title, url }]);
});
