import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { addDevice } from '../support/devices.js';
import { linkIn, PUBLIC_URL, startMailWorld, tokenIn } from '../support/mailbox.js';
import { draftStreet, MILL_LANE } from '../support/members.js';
import { expectProblem, type Party } from '../support/party.js';
import { tablesHolding } from '../support/tables.js';
import { HOUR_MS, startWorld, type World } from '../support/world.js';

const HOME = { lat: 50.8471234, lon: 4.3521234 };

async function exportOf(world: World, worker: Party) {
  const answer = await fetch(`${world.url}/v1/workers/${worker.id}/export`, {
    headers: { authorization: `Bearer ${worker.apiKey}` },
  });
  const files = unzipSync(new Uint8Array(await answer.arrayBuffer()));
  return (name: string) => (files[name] ? strFromU8(files[name]) : '');
}

test('a resident goes from her invitation to being a member', async () => {
  const { world, mailbox } = await startMailWorld();
  const { path, pathOf, status } = await draftStreet(world, { description: 'Help us listen.' });
  const ada = await world.addWorker({ name: 'Ada', email: 'ada@example.org' });
  const bo = await world.addWorker();
  await expectProblem(ada.send('put', pathOf(ada), {}), 404, 'not_found');

  const invite = () => world.operator.post(`${path}/invitations`, { workerIds: [ada.id, bo.id] });
  expect(await invite()).toEqual({ invited: 2, mailed: 1, unchanged: 0 });
  expect(await invite()).toEqual({ invited: 0, mailed: 0, unchanged: 2 });
  await world.advance(0);
  const [mail, ...others] = mailbox.mails;
  expect(others).toEqual([]);
  expect(mail.subject).toContain('Street noise');
  expect(mail.text).toMatch(/14\.00 an hour[^]*Help us listen\./);
  expect(linkIn(mail)).toContain(`${PUBLIC_URL}${path}/join#token=`);

  const token = tokenIn(mail);
  const welcome = await world.visitor.post(`${path}/welcome`, { token });
  expect(welcome).toMatchObject({
    state: 'invited',
    campaign: { places: [{ name: 'Mill Lane' }] },
  });
  expect(welcome.campaign.budgetCents).toBeUndefined();
  const signedIn = world.party((await world.visitor.post('/sign-ins', { token })).apiKey);
  await expectProblem(
    world.visitor.send('post', `${path}/welcome`, { token }),
    401,
    'unauthorized',
  );

  const answer = { maxSeconds: 7200, location: HOME, rangeMeters: 1000 };
  const [member] = await Promise.all([1, 2].map(() => signedIn.put(pathOf(ada), answer)));
  expect(member).toMatchObject({ ...answer, state: 'active', enrolledById: null });
  expect(await ada.list('/me/memberships')).toEqual([member]);
  expect(await ada.list('/events?type=member.joined')).toHaveLength(1);
  expect((await (await world.addStaff('viewer')).get(pathOf(ada))).location).toBeNull();
  await expectProblem(bo.send('get', pathOf(ada)), 404, 'not_found');
  await expectProblem(bo.send('put', pathOf(ada), {}), 404, 'not_found');
  expect((await status()).members).toEqual({ invited: 1, active: 1, away: 0, silent: 0, left: 0 });
});

test('an answer that could never lead to a plan is refused, with the field at fault', async () => {
  const world = await startWorld();
  const ada = await world.addWorker();
  const market = { maxRateCentsPerHour: 3000, minCostCentsPerHour: 1200 };
  const [wage, bids, boxes] = [
    await draftStreet(world, { open: true }),
    await draftStreet(world, { open: true, pay: market }),
    await draftStreet(world, { open: true, sensedBy: 'devices' }),
  ];
  const faraway = await addDevice(world, ada);
  const nearby = await addDevice(world, ada, { location: MILL_LANE });
  const another = await addDevice(world, await world.addWorker(), { location: MILL_LANE });
  for (const [street, answer, pointer] of [
    [wage, { costCentsPerHour: 1000 }, '/costCentsPerHour'],
    [wage, { maxSeconds: 600 }, '/maxSeconds'],
    [wage, { availability: [{ from: '10:30', to: '18:00' }] }, '/availability'],
    [wage, { placeIds: [bids.campaign.places[0].id] }, '/placeIds/0'],
    [wage, { location: { lat: 51, lon: 4 }, rangeMeters: 500 }, '/rangeMeters'],
    [wage, { browserOnly: true }, '/browserOnly'],
    [wage, { deviceId: nearby.id }, '/deviceId'],
    [bids, {}, '/costCentsPerHour'],
    [bids, { costCentsPerHour: 3001 }, '/costCentsPerHour'],
    [boxes, {}, '/deviceId'],
    [boxes, { deviceId: faraway.id }, '/deviceId'],
    [boxes, { deviceId: another.id }, '/deviceId'],
  ] as const)
    await expectProblem(
      ada.send('put', street.pathOf(ada), answer),
      422,
      'unusable_request',
      pointer,
    );
  const cheap = ada.send('put', bids.pathOf(ada), { costCentsPerHour: 1199 });
  await expectProblem(cheap, 422, 'cost_below_minimum');
  await expectProblem(world.operator.send('put', bids.pathOf(ada), {}), 403, 'forbidden');

  await ada.put(wage.pathOf(ada), {});
  await ada.put(bids.pathOf(ada), { costCentsPerHour: 1200 });
  await ada.put(boxes.pathOf(ada), { deviceId: nearby.id });
  expect(await ada.list('/me/memberships')).toHaveLength(3);
  await wage.requester.post(`${wage.path}/end`);
  await expectProblem(ada.send('put', wage.pathOf(ada), {}), 409, 'wrong_state');
});

test('consent is hers alone, is asked for again, is in her export, and goes with her erasure', async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, path, pathOf, invited, status } = await draftStreet(world, {
    terms: 'First.',
  });
  const [ada, bo] = [await invited('ada'), await invited('bo')];
  const coordinator = await world.addStaff('coordinator');
  await expectProblem(ada.send('put', pathOf(ada), {}), 422, 'unusable_request', '/acceptsTerms');
  const forHer = coordinator.send('put', pathOf(bo), { acceptsTerms: true });
  await expectProblem(forHer, 422, 'unusable_request', '/acceptsTerms');
  expect(await coordinator.put(pathOf(bo), {})).toMatchObject({
    state: 'active',
    enrolledById: coordinator.id,
    consentedAt: null,
  });
  const answer = { location: HOME, acceptsTerms: true };
  expect(await ada.put(pathOf(ada), answer)).toMatchObject({
    termsVersion: 1,
    consentedAt: '2030-05-21T12:00:00.000Z',
  });

  for (const terms of ['Second.', 'Third.']) {
    await requester.patch(path, { terms });
    await world.advance(HOUR_MS);
  }
  expect(mailbox.subjectsTo('ada@example.org').filter((one) => /terms/.test(one!))).toHaveLength(1);
  const waiting = { state: 'invited', needsConsent: true };
  expect(await coordinator.put(pathOf(ada), {})).toMatchObject(waiting);
  expect((await status()).attention).toMatchObject([{ kind: 'terms_not_accepted', count: 2 }]);
  const outdated = ada.send('put', pathOf(ada), { ...answer, termsVersion: 2 });
  await expectProblem(outdated, 409, 'wrong_state');
  expect(await ada.put(pathOf(ada), answer)).toMatchObject({ state: 'active', termsVersion: 3 });

  const consents = (await exportOf(world, ada))('consents.csv');
  expect(consents).toMatch(/1,First\.,2030-05-21T12:00[^]*3,Third\.,2030-05-21T14:00/);
  expect((await exportOf(world, bo))('consents.csv')).toBe('');

  await requester.post(`${path}/messages`, { text: 'Hello' });
  await world.advance(0);
  const own = ['consents', 'members', 'messageRecipients'];
  expect(await tablesHolding(world, ada.id)).toEqual(expect.arrayContaining(own));
  await ada.delete(`/workers/${ada.id}`);
  await world.advance(0);
  expect((await tablesHolding(world, ada.id)).filter((table) => own.includes(table))).toEqual([]);
  expect(await tablesHolding(world, HOME.lat, 'ada@example.org')).toEqual([]);
  await expectProblem(coordinator.send('put', pathOf(ada), {}), 409, 'wrong_state');
});

test('who left is brought back by nobody else, and who was taken out needs an invitation', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '1' });
  const { path, pathOf, joined } = await draftStreet(world, { open: true });
  const [ada, bo] = [await joined('ada', { location: HOME }), await joined('bo')];
  const invite = () => world.operator.post(`${path}/invitations`, { workerIds: [ada.id, bo.id] });
  expect(await ada.delete(pathOf(ada))).toMatchObject({ state: 'left', location: null });
  await world.operator.delete(pathOf(bo));
  await expectProblem(world.operator.send('put', pathOf(ada), {}), 409, 'wrong_state');
  await expectProblem(ada.send('post', `${pathOf(ada)}/return`), 409, 'wrong_state');
  await expectProblem(bo.send('put', pathOf(bo), {}), 409, 'wrong_state');
  expect(await invite()).toMatchObject({ invited: 1, unchanged: 1 });
  for (const worker of [ada, bo])
    expect((await worker.put(pathOf(worker), { location: HOME })).state).toBe('active');

  await world.operator.post(`${path}/end`);
  await world.advance(48 * HOUR_MS);
  await confirmClock(world);
  expect(await tablesHolding(world, HOME.lat)).toEqual([]);
});

test('an import invites its people to a campaign, once', async () => {
  const { world, mailbox } = await startMailWorld();
  const { campaign, status } = await draftStreet(world);
  await world.addWorker({ email: 'ada@example.org' });
  const file = 'name,email,ref\nAda,ada@example.org,1\nBo,bo@example.org,2\nCy,,3';
  const path = `/workers/import?invite=true&campaignId=${campaign.id}`;
  expect((await world.operator.post(`${path}&dryRun=true`, file)).invited).toBe(3);
  expect((await status()).members.invited).toBe(0);
  expect((await world.operator.post(path, file)).invited).toBe(3);
  expect((await world.operator.post(path, file)).invited).toBe(0);
  expect((await world.operator.post('/workers/import?invite=true', file)).invited).toBe(0);
  await world.advance(0);
  expect(mailbox.mails.map(linkIn)).toEqual(Array(2).fill(expect.stringContaining('/join#token=')));
  expect((await status()).members.invited).toBe(3);
  const unknown = world.operator.send('post', '/workers/import?campaignId=none', file);
  await expectProblem(unknown, 422, 'unusable_request', '/campaignId');
});

test('members are filtered by state, and sorted across pages', async () => {
  const world = await startWorld();
  const { requester, path, invited, joined } = await draftStreet(world);
  await joined('cy');
  await joined('ada', { awayUntil: '2030-05-21' });
  await invited('di');
  await joined('bo');
  async function names(search: string) {
    const found: string[] = [];
    for (let next: string | null = ''; next !== null;) {
      const page = await world.operator.get(`${path}/members?limit=1&${search}${next}`);
      found.push(...page.items.map(({ name }) => name));
      next = page.nextCursor && `&cursor=${page.nextCursor}`;
    }
    return found.join(' ');
  }
  expect(await names('sort=name')).toBe('ada bo cy di');
  expect(await names('sort=pay&order=desc')).toBe('bo di ada cy');
  expect(await names('state=active&sort=name&order=desc')).toBe('cy bo');
  expect(await names('state=away')).toBe('ada');
  await world.advance(10 * HOUR_MS);
  expect(await names('state=active')).toBe('cy ada bo');
  await expectProblem(requester.send('get', `${path}/members`), 403, 'forbidden');
});

test('a message reaches one state, by mail until she unsubscribes, and five times a day', async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, path, invited, joined } = await draftStreet(world);
  const [ada, bo, cy] = [await joined('ada'), await joined('bo'), await invited('cy')];
  await bo.patch('/me', { notices: false });
  const send = () => requester.send('post', `${path}/messages`, { text: 'Closed <b>today</b>' });
  expect((await send().expect(201)).body.recipientCount).toBe(2);
  await world.advance(0);
  const mails = mailbox.mails.filter(({ text }) => text!.includes('Closed <b>today</b>'));
  expect(mails.map(({ recipients }) => recipients)).toEqual([['ada@example.org']]);
  expect(mails[0].html).not.toContain('<b>');
  expect(mails[0].text).toContain('/unsubscribe?token=');
  const shown = await Promise.all([ada, bo, cy].map((one) => one.list(`${path}/messages`)));
  expect(shown.map(({ length }) => length)).toEqual([1, 1, 0]);

  const answers = await Promise.all(Array.from({ length: 6 }, send));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 201, 429, 429]);
  await world.advance(24 * HOUR_MS);
  await send().expect(201);
});

test("a requester's messages are not held to her own allowance of mail", async () => {
  const { world, mailbox } = await startMailWorld();
  const { requester, campaign, path } = await draftStreet(world);
  const addresses = Array.from({ length: 21 }, (_, index) => `${index}@example.org`);
  await world.operator.post(
    `/workers/import?campaignId=${campaign.id}`,
    `email\n${addresses.join('\n')}`,
  );
  for (const text of ['First', 'Second']) {
    await requester.post(`${path}/messages`, { text, state: 'invited' });
    await world.advance(0);
  }
  expect(mailbox.mails).toHaveLength(3 * addresses.length);
});
