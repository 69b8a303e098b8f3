import { expect } from 'vitest';
import { openRound, PAST_WINDOW, readingsFor, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  download,
  expectFigure,
  fill,
  follow,
  loseAnswers,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

browserTest('a dispute is opened, answered and upheld', async () => {
  const server = await startRealTimeWorld();
  const { requester, workers, plans } = await solvedRound(server, { round: PAST_WINDOW });
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  const owner = await signedInTab(server, requester, `/plans/${plans[0].id}`);
  await act(owner, 'Dispute the readings', { Reason: 'Too regular' }, 'Open the dispute');

  const worker = await signedInTab(server, workers[0], '/', PHONE);
  await follow(worker, 'Read why, and answer');
  await act(worker, 'Answer', { 'Your answer': 'A pump was running' });

  const operator = await signedInTab(server, server.operator, '/disputes');
  await follow(operator, 'Too regular');
  await sees(operator, 'A pump was running');
  await act(operator, 'Uphold', { Note: 'No pump is there' });
  expect(await server.operator.list('/disputes')).toMatchObject([
    { status: 'upheld', note: 'No pump is there' },
  ]);
  await sees(worker, 'A dispute was upheld');
});

browserTest('a worker accepts a plan, and then declines it', async () => {
  const server = await startRealTimeWorld();
  const round = { ...windowAroundNow(), startWithinSeconds: 36_000 };
  const { workers, plans } = await solvedRound(server, { round });
  const page = await signedInTab(server, workers[0], `/plans/${plans[0].id}`, PHONE);
  await sees(page, 'This plan lapses at');
  await act(page, 'Accept');
  await page.getByText('This plan lapses at').waitFor({ state: 'hidden' });
  await act(page, 'Decline');
  expect(await workers[0].list('/plans')).toMatchObject([
    { status: 'declined', acceptedAt: expect.any(String) },
  ]);
});

browserTest(
  'money is typed in the currency, and a payout whose answer is lost is made once',
  async () => {
    const server = await startRealTimeWorld({ FAIRSENSE_CURRENCY: 'EUR' });
    const party = await server.addRequester(200_000);
    const page = await signedInTab(server, party, '/money', { locale: 'de-DE' });
    await expectFigure(page, 'Balance').toMatch(/^2\.000,00\s€$/);
    await press(page, 'Ask for a payout');
    const dialog = page.getByRole('dialog');
    await fill(dialog, { Amount: '1.200' });
    await press(dialog, 'Ask for a payout');
    await sees(dialog, 'Type an amount like 1250,50');
    expect(await barriersOn(page)).toEqual([]);

    const mend = await loseAnswers(page, '**/v1/payouts');
    await fill(dialog, { Amount: '12,05' });
    await press(dialog, 'Ask for a payout');
    await sees(dialog, 'The service cannot be reached');
    await mend();
    await press(dialog, 'Ask for a payout');
    await dialog.waitFor({ state: 'hidden' });
    expect(await party.list('/payouts')).toMatchObject([{ amountCents: 1205 }]);

    const operator = await signedInTab(server, server.operator, '/payouts');
    expect(await download(operator, 'Pending, as CSV')).toContain(',12.05,EUR,');
    await act(operator, 'Mark failed', { Reason: 'No such account' });
    await operator.getByRole('button', { name: 'Mark paid' }).waitFor({ state: 'hidden' });
    await party.post('/payouts', { amountCents: 500 });
    await act(operator, 'Mark paid', { Reference: 'bank-7' });
    expect(await party.list('/payouts')).toMatchObject([
      { status: 'failed', reason: 'No such account' },
      { status: 'paid', reference: 'bank-7' },
    ]);
    await operator.goto(`/requesters/${party.id}`);
    await act(
      operator,
      'Correct the balance',
      { Amount: '0.07', Reason: 'A fee', Reference: 'c-1' },
      'Correct',
    );
    expect(await party.balanceCents()).toBe(199_507);
  },
);

browserTest("the service's refusals speak of the currency, not of cents", async () => {
  const server = await startRealTimeWorld();
  const { round, requester } = await openRound(server, { round: { minCostCentsPerHour: 350 } });
  const worker = await signedInTab(
    server,
    await server.addWorker(),
    `/rounds/${round.id}/offer`,
    PHONE,
  );
  await worker.getByLabel('What you sense with').selectOption('This phone');
  await fill(worker, { 'What an hour costs you': '3' });
  await press(worker, 'Send the offer');
  await sees(worker, 'Must be at least $3.50.');

  const operator = await signedInTab(server, server.operator, `/requesters/${requester.id}`);
  await press(operator, 'Record a deposit');
  await fill(operator, { Amount: '1', Reference: `first-${requester.id}` });
  await press(operator, 'Record');
  await sees(operator.getByRole('dialog'), 'used for $1,000.00');
});

browserTest('a schedule is set, changed, paused and stopped', async () => {
  const server = await startRealTimeWorld();
  const page = await signedInTab(server, server.operator, '/schedules/new');
  await fill(page, {
    Name: 'Mornings',
    At: '06:05',
    'Time zone': 'Europe/London',
    'Then sensing lasts': '1.5',
  });
  await page.getByLabel('A round opens').selectOption('Mondays to Fridays');
  await press(page, 'Start the schedule');
  await sees(page, 'Mondays to Fridays at 06:05, Europe/London');
  expect(await server.operator.list('/schedules')).toMatchObject([
    { cron: '5 6 * * 1-5', sensingSeconds: 5400 },
  ]);
  await follow(page, 'Change');
  await page.getByLabel('A round opens').selectOption('By a cron pattern');
  await fill(page, { Pattern: 'often' });
  await press(page, 'Save');
  await page.locator('[name=cron][aria-invalid=true]:focus').waitFor();
  await fill(page, { Pattern: '0 9 1 * *' });
  await press(page, 'Save');
  await act(page, 'Pause');
  await sees(page.locator('.title'), 'Paused');
  expect(await server.operator.list('/schedules')).toMatchObject([{ paused: true }]);
  await act(page, 'Resume');
  await sees(page, 'Next round');
  await act(page, 'Stop');
  expect(await server.operator.list('/schedules')).toMatchObject([
    { cron: '0 9 1 * *', status: 'stopped', paused: false, minPlanSeconds: 1800 },
  ]);
});

browserTest('saving a form untouched changes nothing', async () => {
  const server = await startRealTimeWorld();
  const square = [
    [0, 0],
    [0.01, 0],
    [0.01, 0.01],
    [0, 0.01],
    [0, 0],
  ];
  const { round, task, offers } = await openRound(server, {
    round: {
      ...windowAroundNow(),
      graceSeconds: 100,
      minPlanSeconds: 7,
      startWithinSeconds: 50,
      settings: { delta: 0.8, seed: 9 },
    },
    task: {
      description: 'One\nTwo',
      minValue: 0,
      area: { type: 'Polygon', coordinates: [square] },
    },
    offers: [
      {
        costCentsPerHour: 505,
        maxSeconds: 1000,
        sensors: ['noise', 'a, b'],
        location: { lat: 1.23456789, lon: 0 },
        rangeMeters: 1234.5,
      },
    ],
  });
  const page = await signedInTab(server, server.operator);
  for (const path of [`/rounds/${round.id}`, `/tasks/${task.id}`, `/offers/${offers[0].id}`]) {
    const before = await server.operator.get(path);
    await page.goto(`${path}/edit`);
    await press(page, 'Save');
    await page.waitForURL(path);
    expect(await server.operator.get(path)).toEqual(before);
  }
});

browserTest('a task is posted by keyboard alone, at a suggested price', async () => {
  const server = await startRealTimeWorld();
  const { requester } = await openRound(server, {
    round: windowAroundNow(),
    task: { sensor: 'pm25', area: { lat: 10, lon: 20, radiusMeters: 300 } },
    offers: [
      { costCentsPerHour: 500, sensors: ['no2'] },
      { costCentsPerHour: 520, sensors: ['no2'] },
      { costCentsPerHour: 540, sensors: ['no2'] },
    ],
  });
  const page = await openTab(server);
  async function tabTo(target, ...keys: string[]) {
    await target.waitFor();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element.matches(':focus')));
      presses++
    ) {
      expect(presses, `Tab never reaches ${target}`).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
    for (const key of keys)
      await (/^(Enter|Arrow)/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  }
  await page.goto('/');
  await sees(page, 'Your key');
  expect(await barriersOn(page)).toEqual([]);
  await tabTo(page.getByLabel('Your key'), requester.apiKey!, 'Enter');
  await tabTo(page.getByRole('link', { name: 'Post a task' }), 'Enter');
  await tabTo(page.getByLabel('Title'), 'Fumes');
  await tabTo(page.getByLabel('Sensor'), 'no2');
  await sees(page, 'The others are grey');
  await tabTo(page.locator('.map'), 'ArrowRight');
  await page.locator('.leaflet-pan-anim').waitFor({ state: 'detached' });
  await tabTo(page.getByRole('button', { name: "Mark the map's middle" }), 'Enter');
  await tabTo(page.getByText('Not sure what to pay?'), 'Enter');
  await tabTo(page.getByLabel('Sensing that you want'), '4');
  await tabTo(page.getByRole('button', { name: 'Suggest a price' }), 'Enter');
  await expectFigure(page, 'Sensing').toMatch(/^4 h( \d min)?$/);
  await tabTo(page.getByRole('button', { name: 'Post the task' }), 'Enter');
  await page.waitForURL(/\/tasks\//);
  const { title, area } = (await requester.list('/tasks'))[1];
  expect([title, area.lat]).toEqual(['Fumes', expect.closeTo(10, 3)]);
  expect(area.lon).toBeGreaterThan(20.0005);
});

browserTest('a visitor signs up, and a revoked key signs her out', async () => {
  const server = await startRealTimeWorld({ FAIRSENSE_SIGNUP: 'open' });
  const page = await openTab(server, PHONE);
  await page.goto('/#key=wrong');
  await sees(page, 'That key is not valid');
  await fill(page, { Name: 'Newcomer' });
  await press(page, 'Sign up');
  await press(page, 'Done');
  await sees(page, 'You have no plan now');
  await page.goto('/account');
  await act(page, 'Revoke');
  await sees(page, 'Your key is no longer valid');
  await expect
    .poll(() => page.evaluate('sessionStorage.length + localStorage.length'), PATIENCE)
    .toBe(0);
});

browserTest('a long list is read a page at a time', async () => {
  const server = await startRealTimeWorld();
  for (let index = 1; index <= 27; index++)
    await server.addWorker({ name: `Volunteer ${index}`, externalId: `v${index}` });
  const page = await signedInTab(server, server.operator, '/workers');
  const names = () => page.locator('tbody a').allInnerTexts();
  await expect.poll(names, PATIENCE).toHaveLength(25);
  await press(page, 'Next');
  await expect.poll(names, PATIENCE).toEqual(['Volunteer 2', 'Volunteer 1']);
  await page.getByRole('searchbox').fill('v13');
  await press(page, 'Find');
  await page.reload();
  await expect.poll(names, PATIENCE).toEqual(['Volunteer 13']);
});
