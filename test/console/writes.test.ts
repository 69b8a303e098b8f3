// Edits, lost answers and input that cannot be meant.
import { expect } from 'vitest';
import { openRound, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  browserTest,
  fill,
  hoursFromNow,
  loseAnswers,
  openTab,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

const DRAFT = {
  Title: 'Fumes',
  Sensor: 'no2',
  Anywhere: true,
  Budget: '10',
  'Top rate': '9',
} as const;
/** As it is typed in the tests' zone. */
const typed = (hours: number) => hoursFromNow(hours + 5.5).slice(0, 16);

browserTest("an edit undoes nobody else's", async () => {
  const server = await startRealTimeWorld();
  const { operator } = server;
  const { task, workers } = await openRound(server);
  const person = `/workers/${workers[0].id}`;
  const page = await signedInTab(server, operator, person);
  await press(page, 'Change');
  await operator.patch(person, { suspended: true });
  await sees(page.locator('.title'), 'Suspended');
  await fill(page.getByRole('dialog'), { Name: 'Renamed' });
  await press(page, 'Save');
  await sees(page.locator('h1'), 'Renamed');
  expect(await operator.get(person)).toMatchObject({ suspended: true });

  // The first save arrives unanswered, so a field that is then put back has changed again.
  await page.goto(`/tasks/${task.id}/edit`);
  await fill(page, { Title: 'Retitled', Sensor: 'mistake' });
  await operator.patch(`/tasks/${task.id}`, { budgetCents: 7000 });
  const mend = await loseAnswers(page, '**/v1/tasks/*');
  await press(page, 'Save');
  await sees(page, 'It is safe to try again');
  await mend();
  await fill(page, { Sensor: 'noise' });
  await press(page, 'Save');
  await page.waitForURL(`/tasks/${task.id}`);
  expect(await operator.get(`/tasks/${task.id}`)).toMatchObject({
    title: 'Retitled',
    sensor: 'noise',
    budgetCents: 7000,
  });

  const { round } = await solvedRound(server, {
    round: { ...windowAroundNow(), graceSeconds: 0, settleAt: hoursFromNow(6.1) },
  });
  await page.goto(`/rounds/${round.id}/edit`);
  await fill(page, { 'Sensing ends': typed(9) });
  await press(page, 'Save');
  await page.waitForURL(`/rounds/${round.id}`);
  const { settleAt, sensingEndsAt } = await operator.get(`/rounds/${round.id}`);
  expect([settleAt, sensingEndsAt > round.sensingEndsAt]).toEqual([sensingEndsAt, true]);
});

browserTest('a task whose answer was lost is found again, and never posted twice', async () => {
  const server = await startRealTimeWorld();
  const { round } = await openRound(server);
  const [requester, form] = [await server.addRequester(), `/rounds/${round.id}/post`];
  const titles = async () => (await requester.list('/tasks')).map((task) => task.title);
  const page = await signedInTab(server, requester, form);
  async function postUnanswered(fields, arrives = true) {
    await fill(page, fields);
    if (arrives) await loseAnswers(page, '**/tasks');
    else await page.route('**/tasks', (route) => route.abort());
    await press(page, 'Post the task');
    await sees(page, 'It is safe to try again');
    await page.unrouteAll({ behavior: 'wait' });
  }
  await postUnanswered({ ...DRAFT, Title: 'Never arrives' }, false);
  await postUnanswered({ Title: 'Fumes' });
  await fill(page, { Title: 'Exhaust' });
  await press(page, 'Post the task');
  await sees(page, 'Your earlier try had arrived');
  await sees(page.locator('h1'), 'Fumes');
  expect(await titles()).toEqual(['Fumes']);

  await page.goto(form);
  await postUnanswered({ ...DRAFT, Title: 'Second' });
  await page.reload();
  await fill(page, { ...DRAFT, Title: 'Second, typed again' });
  await press(page, 'Post the task');
  await sees(page, 'send this again only if you want both');
  expect(await titles()).toEqual(['Fumes', 'Second']);
  expect(await requester.balanceCents()).toBe(98_000);
});

browserTest(
  'a key that could not be shown is replaced, and a used reference moves nothing',
  async () => {
    const server = await startRealTimeWorld();
    const { operator } = server;
    const page = await signedInTab(server, operator, '/requesters');
    async function keyAfterLoss(button: string, submit: string, fields = {}) {
      await press(page, button);
      await fill(page.getByRole('dialog'), fields);
      const mend = await loseAnswers(page, '**/v1/requesters**');
      await press(page.getByRole('dialog'), submit);
      await sees(page, 'It is safe to try again');
      await mend();
      await press(page.getByRole('dialog'), submit);
      await sees(page, 'That key is revoked, and this one takes its place');
      const apiKey = await page.locator('.secret').innerText();
      await press(page, 'Done');
      return apiKey;
    }
    const first = await keyAfterLoss('Add a requester', 'Add', { Name: 'Parks' });
    const { id } = await server.party(first).get('/me');
    await page.goto(`/requesters/${id}`);
    const second = await keyAfterLoss('Add a key', 'Add a key');
    const valid = (await operator.list(`/requesters/${id}/keys`)).filter((key) => !key.revokedAt);
    expect(valid.map((key) => key.lastFour)).toEqual([first.slice(-4), second.slice(-4)]);
    expect(await operator.list('/requesters')).toHaveLength(1);

    for (const [button, submit, fields] of [
      ['Record a deposit', 'Record', { Amount: '5', Reference: 'r-1' }],
      ['Correct the balance', 'Correct', { Amount: '1', Reason: 'A fee', Reference: 'r-2' }],
    ] as const) {
      await act(page, button, fields, submit);
      await press(page, button);
      await fill(page.getByRole('dialog'), fields);
      await press(page, submit);
      await sees(page.getByRole('dialog'), 'so no money moved now');
      await press(page, 'Go back');
    }

    // The refusal's own answer is lost too, and the form must still take another reference.
    await press(page, 'Record a deposit');
    await fill(page.getByRole('dialog'), { Amount: '5', Reference: 'r-1' });
    const mend = await loseAnswers(page, '**/v1/deposits');
    await press(page, 'Record');
    await sees(page, 'It is safe to try again');
    await mend();
    await press(page, 'Record');
    await sees(page, 'so no money moved now');
    await fill(page.getByRole('dialog'), { Reference: 'r-3' });
    await press(page, 'Record');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect(await server.party(first).balanceCents()).toBe(1100);
  },
);

browserTest('a sign-up outlasts a lost connection, and signing out reaches every tab', async () => {
  const server = await startRealTimeWorld({ FAIRSENSE_SIGNUP: 'open' });
  const page = await openTab(server, { ...PHONE, permissions: ['clipboard-read'] });
  // As over plain HTTP.
  await page.addInitScript(`{
    window.clipboard = navigator.clipboard;
    delete Navigator.prototype.clipboard;
    Object.defineProperty(window, 'isSecureContext', { value: false });
  }`);
  await page.goto('/');
  await fill(page, { Name: 'Newcomer' });
  const mend = await loseAnswers(page, '**/v1/workers');
  await press(page, 'Sign up');
  await sees(page, 'sign up again');
  await mend();
  await press(page, 'Sign up');
  const apiKey = await page.locator('.secret').innerText();
  await press(page, 'Copy the key');
  await sees(page, 'Copied');
  expect(await page.evaluate('clipboard.readText()')).toBe(apiKey);
  await page.context().setOffline(true);
  await page.getByLabel('Stay signed in').last().check();
  await press(page, 'Done');
  await sees(page, 'The service cannot be reached');
  await page.context().setOffline(false);
  await press(page, 'Done');
  await sees(page, 'You have no plan now');

  const other = await page.context().newPage();
  await other.goto('/account');
  await press(other, 'Revoke');
  await sees(other, 'This is your last key');
  await press(other, 'Go back');
  await press(other, 'Sign out');
  await sees(page, 'You signed out in another tab');
});

browserTest('what can hardly be meant is asked about', async () => {
  const server = await startRealTimeWorld();
  const operator = await signedInTab(server, server.operator, '/rounds/new');
  await fill(operator, { Name: 'Late', 'Solve by itself at': typed(-1) });
  await press(operator, 'Open the round');
  await sees(operator, 'so the round is solved at once');
  await fill(operator, { 'Solve by itself at': typed(40), 'Settle by itself at': typed(41) });
  await press(operator, 'Open the round');
  await sees(operator, 'too late to carry them out');
  await press(operator, 'Open the round all the same');
  await sees(operator, /^Must not be before the close of uploads, \w+ \d+, \d{4}, \d+:30\s[AP]M\./);
  await fill(operator, { 'Settle by itself at': '' });
  await press(operator, 'Open the round');
  await sees(operator, 'No task has been posted');
  const [round] = await server.operator.list('/rounds');
  expect(round.minPlanSeconds).toBe(1800);

  const page = await signedInTab(server, await server.addRequester(), `/rounds/${round.id}/post`);
  await fill(page, { ...DRAFT, 'An outline': true });
  async function post(...corners: number[][]) {
    const polygon = { type: 'Polygon', coordinates: [[...corners, corners[0]]] };
    const file = {
      name: 'area.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(polygon)),
    };
    const before = await page.locator('.leaflet-overlay-pane').innerHTML();
    await page.getByLabel('GeoJSON file').setInputFiles(file);
    await expect.poll(() => page.locator('.leaflet-overlay-pane').innerHTML()).not.toBe(before);
    await press(page, 'Post the task');
  }
  await post([0, 0], [0.1, 0.1], [0.2, 0.2]);
  await sees(page, 'These corners lie on one line');
  await post([0, 0], [0.1, 0.1], [0.1, 0], [0, 0.1]);
  await sees(page, 'The outline crosses itself');
  expect(await server.operator.list('/tasks')).toEqual([]);
});

browserTest(
  'a suggested price says that it falls short, and asks before it replaces one',
  async () => {
    const server = await startRealTimeWorld();
    const offer = { costCentsPerHour: 500, sensors: ['no2'], maxSeconds: 3600 };
    const { round } = await openRound(server, { offers: [offer, offer] });
    const requester = await server.addRequester();
    const page = await signedInTab(server, requester, `/rounds/${round.id}/post`);
    await fill(page, DRAFT);
    await page.getByText('Not sure what to pay?').click();
    await page.getByLabel('Sensing that you want').fill('50');
    await page.keyboard.press('Enter');
    await sees(page, /fall short of the 50 h that you want.*buys 2 h/);
    const budget = page.getByLabel('Budget', { exact: true });
    expect(await budget.inputValue()).toBe('10');
    await press(page, 'Use this price');
    expect(await budget.inputValue()).not.toBe('10');
    expect(await requester.list('/tasks')).toEqual([]);
  },
);
