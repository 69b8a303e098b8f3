import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { linkIn, Mailbox, PUBLIC_URL } from '../support/mailbox.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  expectFigure,
  fill,
  follow,
  HARBOUR,
  loseAnswers,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

const OTHER_WORDS = /\b(rounds?|tasks?|offers?|requesters?|workers?|welfare|mechanism|delta)\b/i;

const inDays = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const fileOf = (name: string, text: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
});

const STREETS = JSON.stringify({
  type: 'FeatureCollection',
  features: Array.from({ length: 9 }, (_, index) => ({
    type: 'Feature',
    properties: { name: `Street ${index + 1}` },
    geometry: {
      type: 'LineString',
      coordinates: [0, 0.01].map((east) => [HARBOUR.lon + east, HARBOUR.lat + index / 1000]),
    },
  })),
});
const RESIDENTS = [
  'name,email',
  ...Array.from({ length: 300 }, (_, index) => `Resident ${index},r${index}@example.org`),
].join('\n');

/** The paths that a tab has shown, in order. */
function screensOf(page: Page) {
  const paths = new Set([new URL(page.url()).pathname]);
  page.on('framenavigated', (frame) => paths.add(new URL(frame.url()).pathname));
  return paths;
}

async function expectPlain(page: Page) {
  expect(await barriersOn(page)).toEqual([]);
  expect(await page.locator('main').innerText()).not.toMatch(OTHER_WORDS);
}

async function draftOn(server, fields = {}) {
  const requester = await server.addRequester(500_000);
  const campaign = await requester.post('/campaigns', {
    ...{ name: 'Street noise', sensor: 'noise', unit: 'dB(A)', browserSensing: true },
    places: [{ name: 'Harbour', area: { ...HARBOUR, radiusMeters: 300 } }],
    ...{ startsOn: inDays(1), endsOn: inDays(10), timezone: 'UTC', planAt: '00:00' },
    ...{ budgetCents: 200_000, pay: { wageCentsPerHour: 1400 }, ...fields },
  });
  return { requester, path: `/campaigns/${campaign.id}` };
}

browserTest(
  'an admin goes from nothing to a running campaign on three pages, and a resident joins on one',
  async () => {
    const mailbox = await new Mailbox().start();
    const server = await startRealTimeWorld(mailbox.settingsFor());
    const admin = await signedInTab(server, server.operator);
    const adminScreens = screensOf(admin);
    await sees(admin, 'There are no campaigns yet.');
    await expectPlain(admin);

    await follow(admin, 'New campaign');
    await admin.getByLabel('KML or GeoJSON').setInputFiles(fileOf('streets.geojson', STREETS));
    await press(admin, 'Add 9 places');
    await fill(admin, { 'First day': inDays(3), 'Last day': inDays(12), Wage: '14' });
    await expectFigure(admin, 'You want').toBe('2,160 h');
    await expectFigure(admin, 'That would cost').toBe('$30,240.00');
    await admin.getByText('Terms and finer points').click();
    await fill(admin, {
      "The campaign's name": 'May street noise',
      'A welcome for the members': 'Help us find the loudest streets.',
      'Terms that members accept': 'We publish figures by street, and no names.',
      Budget: '5000',
      'Who pays': 'Noise office',
    });
    await expectFigure(admin, 'The budget buys').toBe('17%');
    await expectPlain(admin);
    await press(admin, 'Save and go on');

    await admin.getByLabel('A list of people').setInputFiles(fileOf('ward.csv', RESIDENTS));
    await expectFigure(admin, 'Invitations').toBe('300');
    await expectPlain(admin);
    await press(admin, 'Invite them');
    await sees(admin, 'Invited 300 people.');
    await act(admin, 'Record a deposit', { Reference: 'grant-1' }, 'Record');
    await sees(admin, 'That is enough for the whole campaign.');
    await expectPlain(admin);
    await press(admin, 'Start the campaign');
    await sees(admin, 'How it is going');
    await sees(admin, '300 invited');
    await expectPlain(admin);
    expect(adminScreens.size).toBe(3);
    const [{ id, ...campaign }] = await server.operator.list('/campaigns');
    expect(campaign).toMatchObject({ status: 'running', budgetCents: 500_000 });
    expect(await server.operator.list('/requesters')).toMatchObject([{ name: 'Noise office' }]);

    await expect.poll(() => mailbox.to('r0@example.org').length, PATIENCE).toBe(1);
    const link = linkIn(mailbox.to('r0@example.org')[0]).replace(PUBLIC_URL, '');
    const phone = await openTab(server, PHONE);
    await phone.goto(link);
    await sees(phone, '$14.00 for each hour');
    // A mail scanner has now opened the link, and it must still work.
    await phone.reload();
    const phoneScreens = screensOf(phone);
    await fill(phone, { From: '17:00', To: '21:00' });
    await fill(phone, { 'I accept these terms': true });
    await phone.getByLabel('Street 9').uncheck();
    await expectPlain(phone);
    expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(375);
    await press(phone, 'Join');
    await sees(phone, 'You are a member.');
    await expectFigure(phone, 'You have earned').toBe('$0.00');
    expect([...phoneScreens]).toEqual([`/campaigns/${id}/join`, '/']);
    expect(await barriersOn(phone)).toEqual([]);
    const [member] = await server.operator.list(`/campaigns/${id}/members?state=active`);
    expect(member).toMatchObject({
      name: 'Resident 0',
      availability: [{ from: '17:00', to: '21:00' }],
      consentedAt: expect.any(String),
    });
    expect(member.placeIds).toHaveLength(8);
  },
);

browserTest('a member sees her plan, goes away, accepts new terms, and leaves', async () => {
  const server = await startRealTimeWorld();
  const { requester, path } = await draftOn(server, { open: true, terms: 'The first terms.' });
  const worker = await server.addWorker();
  const own = `${path}/members/${worker.id}`;
  const reach = { location: HARBOUR, rangeMeters: 2000 };
  await worker.put(own, { ...reach, acceptsTerms: true });
  await server.operator.post(`${path}/start`);
  await requester.post(`${path}/messages`, { text: 'Bring a coat.' });
  const phone = await signedInTab(server, worker, '/', PHONE);
  await sees(phone, 'Your next plan');
  await sees(phone, 'Bring a coat.');

  await follow(phone, 'Your times, being away, and more');
  await act(phone, 'I will be away', { 'Your last day away': inDays(5) }, 'Save');
  await sees(phone, 'You are away until');
  await expectPlain(phone);
  await press(phone, 'I am back');
  await expect.poll(async () => (await worker.get(own)).state, PATIENCE).toBe('active');
  await follow(phone, 'Change your answers');
  await fill(phone, { 'At any time': true, 'The most you will do in a day': '2' });
  await press(phone, 'Save');
  await sees(phone, 'That is saved.');

  await requester.patch(path, { terms: 'The second terms.' });
  await follow(phone, 'Read the terms');
  await sees(phone, 'The second terms.');
  await fill(phone, { 'I accept these terms': true });
  await press(phone, 'Go on as a member');
  await follow(phone, 'Your times, being away, and more');
  expect(await worker.get(own)).toMatchObject({ ...reach, maxSeconds: 7200, needsConsent: false });
  await act(phone, 'Leave the campaign');
  await sees(phone, 'You have left this campaign.');
});

browserTest(
  'a requester drafts her own on the map, and staff enrol, write, pause, resume and end',
  async () => {
    const server = await startRealTimeWorld();
    const office = await signedInTab(server, await server.addRequester(90_000), '/campaigns/new');
    await fill(office, { "The campaign's name": 'Quay', Wage: '12', Budget: '900' });
    await press(office, 'Save and go on');
    await sees(office, 'Add at least one place.');
    await press(office, 'Draw a place on the map');
    await press(office, 'Use my position');
    await sees(office, 'The budget buys');
    await expectPlain(office);
    const mend = await loseAnswers(office, '**/v1/campaigns');
    await press(office, 'Save and go on');
    await sees(office, 'It is safe to try again.');
    await mend();
    await press(office, 'Save and go on');
    await sees(office, 'A coordinator starts it');
    const campaigns = await server.operator.list('/campaigns');
    expect(campaigns).toHaveLength(1);
    const path = `/campaigns/${campaigns[0].id}`;
    const before = await server.operator.get(path);

    await server.addWorker({ name: 'Ada' });
    const admin = await signedInTab(server, server.operator, `${path}/invite`);
    await act(admin, 'Enrol', { 'At any time': true });
    await follow(admin, 'Members');
    await sees(admin, 'Enrolled by staff');
    await expectPlain(admin);
    await follow(admin, 'Messages');
    await act(admin, 'Write to members', { Message: 'Welcome.' }, 'Send');
    await sees(admin, 'Sent to 1 person.');
    await follow(admin, 'Change');
    await fill(admin, { Budget: '800' });
    await press(admin, 'Save');
    await sees(admin, '3. Start');
    expect(await server.operator.get(path)).toEqual({ ...before, budgetCents: 80_000 });

    await press(admin, 'Start the campaign');
    await act(admin, 'Pause');
    await act(admin, 'Resume');
    await act(admin, 'End', {}, 'End it for good');
    await sees(admin, /^Ended$/);
  },
);
