// Signing in and out, and being shut out.
import type { Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { addDevice } from '../support/devices.js';
import { linkIn, Mailbox } from '../support/mailbox.js';
import { readingsFor, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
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
  windowAroundNow,
} from './browser.js';

const linkFor = (server, { id }) => server.operator.post(`/workers/${id}/sign-in-links`);
const keyIn = (page: Page) => page.evaluate<string>(`sessionStorage.getItem('fairsense.key')`);
const storedIn = (page: Page) =>
  page.evaluate<string>('JSON.stringify([localStorage, sessionStorage])');
const statusOf = async (server, key: string) => (await server.party(key).send('get', '/me')).status;

async function signOut(page: Page) {
  await page.locator('a.who').click();
  await press(page, 'Sign out');
  await page.getByLabel('Your key').waitFor();
}

browserTest(
  'signing out revokes a sign-in, late if need be, and only forgets a pasted key',
  async () => {
    const server = await startRealTimeWorld();
    const worker = await server.addWorker();
    const page = await openTab(server, PHONE);

    // The first answer is lost, and she even loads the page again.
    await page.goto((await linkFor(server, worker)).url);
    const mend = await loseAnswers(page, '**/v1/sign-ins');
    await press(page, 'Sign in');
    await sees(page, 'It is safe to try again');
    await mend();
    await page.reload();
    await press(page, 'Sign in');
    await sees(page, 'You have no plan now');
    const first = await keyIn(page);
    await signOut(page);
    await expect.poll(() => statusOf(server, first), PATIENCE).toBe(401);

    // An installed app is handed no link by the phone, so she pastes it.
    await fill(page, { 'Your key': ` ${server.url}${(await linkFor(server, worker)).url} ` });
    await press(page, 'Sign in');
    await sees(page, 'You have no plan now');
    const second = await keyIn(page);
    await page.context().setOffline(true);
    await signOut(page);
    await sees(page, 'the service could not be told yet');
    expect(await statusOf(server, second)).toBe(200);
    const context = page.context();
    await page.close();
    await context.setOffline(false);
    const next = await context.newPage();
    await next.goto('/');
    await expect.poll(() => statusOf(server, second), PATIENCE).toBe(401);
    await expect.poll(() => storedIn(next), PATIENCE).not.toContain('fsk_');

    const { apiKey } = await server.visitor.post('/sign-ins', {
      token: (await linkFor(server, worker)).token,
    });
    await fill(next, { 'Your key': apiKey, 'Stay signed in': true });
    await press(next, 'Sign in');
    await sees(next, 'You have no plan now');
    await next.reload();
    await signOut(next);
    expect(await storedIn(next)).not.toContain('fsk_');
    expect(await statusOf(server, apiKey)).toBe(200);
  },
);

browserTest(
  'new staff are invited, a newcomer stays signed in, and a rate limit is told at once',
  async () => {
    const mailbox = await new Mailbox().start();
    const server = await startRealTimeWorld({ ...mailbox.settingsFor(), FAIRSENSE_SIGNUP: 'open' });
    const email = 'clerk@example.org';
    const admin = await signedInTab(server, server.operator, '/staff');
    await act(admin, 'Add staff', { Name: 'Clerk', 'E-mail address': email }, 'Add');
    expect(linkIn(await vi.waitUntil(() => mailbox.to(email)[0], PATIENCE))).toContain('#token=');

    const page = await openTab(server);
    await page.goto('/');
    for (let asked = 0; asked < 5; asked++) await server.visitor.post('/sign-in-links', { email });
    await fill(page, { 'Your e-mail address': email });
    await press(page, 'Mail me a link');
    await sees(page, /Try again in 1[45] min. If a link has come already/);

    await fill(page, { Name: 'Newcomer' });
    await press(page, 'Sign up');
    await press(page, 'Done');
    await sees(page, 'You have no plan now');
    const later = await page.context().newPage();
    await later.goto('/account');
    await act(later, 'Erase');
    await sees(later, 'Your account is erased');

    await admin.goto(`/workers/${(await server.addWorker()).id}`);
    await act(admin, 'Erase');
    await sees(admin, 'The worker is erased');
  },
);

browserTest("revoking a stranger's sign-in names its device, and ends it", async () => {
  const server = await startRealTimeWorld();
  const worker = await server.addWorker();
  const { token } = await linkFor(server, worker);
  const stranger = server.party((await server.visitor.post('/sign-ins', { token })).apiKey);
  const device = await addDevice(server, stranger, { name: 'Not hers' });
  const page = await signedInTab(server, worker, '/account', PHONE);
  await press(page.getByRole('row', { name: stranger.apiKey!.slice(-4) }).last(), 'Revoke');
  await sees(page, 'The device “Not hers”');
  expect(await barriersOn(page)).toEqual([]);
  await press(page.getByRole('dialog'), 'Revoke');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await device.send({ pm25: 1 }).expect(401);
});

browserTest('a key that a wrong clock takes for expired is not forgotten', async () => {
  const server = await startRealTimeWorld();
  const page = await signedInTab(server, await server.addRequester(), '/account');
  const deployment = await server.visitor.get('/deployment');
  const date = new Date(Date.now() + 400 * 86_400_000).toUTCString();
  // Every answer bears the wrong date, or whichever came last would decide.
  await page.route('**/v1/**', (route) =>
    route.fulfill(
      route.request().url().endsWith('/deployment')
        ? { json: deployment, headers: { date } }
        : { status: 401, headers: { date } },
    ),
  );
  await page.reload();
  await sees(page, "The service's date differs");
  await page.unrouteAll({ behavior: 'wait' });
  await page.reload();
  await sees(page, 'Noise office');
});

browserTest('pages that hold positions work for a viewer, and say what is left out', async () => {
  const server = await startRealTimeWorld();
  const offer = { costCentsPerHour: 500, location: HARBOUR, rangeMeters: 900 };
  const { round, task, workers, offers, plans } = await solvedRound(server, {
    round: windowAroundNow(),
    task: { area: { ...HARBOUR, radiusMeters: 500 } },
    offers: [offer, offer],
  });
  const [plan] = plans;
  const reading = { ...readingsFor(plan, 1)[0], ...HARBOUR, time: new Date().toISOString() };
  await workers[0].post(`/plans/${plan.id}/readings`, [reading]);
  const device = await addDevice(server, workers[0]);
  const page = await signedInTab(server, await server.addStaff('viewer'), `/rounds/${round.id}`);
  await sees(page, "Only coordinators and admins see people's positions");
  await follow(page, task.title);
  await sees(page, 'On the map');
  await sees(page, "Only coordinators and admins see people's positions");
  for (const [path, text] of [
    [`/devices/${device.id}`, 'How it is doing'],
    [`/offers/${offers[0].id}`, '$5.00/h'],
  ]) {
    await page.goto(path);
    await sees(page, text);
    expect(await page.locator('main').innerText()).not.toMatch(/Anywhere|as its pushes say|57\.1/);
  }
});
