import { expect } from 'vitest';
import { startServer } from '../support/process.js';
import { readingsFor } from '../support/rounds.js';
import {
  act,
  browserTest,
  chooseMeter,
  dollars,
  download,
  expectFigure,
  fill,
  follow,
  HARBOUR,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

const KOLKATA_OFFSET_MS = 5.5 * 3_600_000;
const inKolkata = (timeMs: number) =>
  new Date(timeMs + KOLKATA_OFFSET_MS).toISOString().slice(0, 19);

async function addPerson(page, role: string, name: string) {
  await act(page, `Add a ${role}`, { Name: name }, 'Add');
  const apiKey = await page.locator('.secret').innerText();
  await press(page, 'Done');
  return apiKey;
}

browserTest(
  'a round goes through all three roles, and the balance matches the settlement',
  async () => {
    const server = await startServer();
    const startsAtMs = Math.floor(Date.now() / 60_000) * 60_000 - 4 * 3_600_000;

    // The operator opens a round, and adds and funds its people.
    const operator = await openTab(server);
    await operator.goto('/');
    await fill(operator, { 'Your key': server.operator.apiKey! });
    await press(operator, 'Sign in');
    await sees(operator, 'There are no campaigns yet.');
    await follow(operator, 'People');
    const requesterKey = await addPerson(operator, 'requester', 'Noise office');
    await follow(operator, 'Noise office');
    await act(operator, 'Record a deposit', { Amount: '250.50', Reference: 'grant-1' }, 'Record');
    await expectFigure(operator, 'Balance').toBe('$250.50');
    await follow(operator, 'People');
    await follow(operator, 'Workers');
    const workerKey = await addPerson(operator, 'worker', 'Volunteer 1');
    await follow(operator, 'Rounds');
    await follow(operator, 'New round');
    await fill(operator, {
      Name: 'Harbour evening',
      'Sensing starts': inKolkata(startsAtMs).slice(0, 16),
      'Sensing ends': inKolkata(startsAtMs + 8 * 3_600_000).slice(0, 16),
    });
    await press(operator, 'Open the round');
    await sees(operator, 'No task has been posted.');
    const [round] = await server.operator.list('/rounds');
    expect(Date.parse(round.sensingStartsAt)).toBe(startsAtMs);

    // The worker makes an offer on her phone. Two others have apps of their own.
    const worker = await signedInTab(server, { apiKey: workerKey }, '/', PHONE);
    await follow(worker, 'Make an offer');
    await chooseMeter(worker);
    await press(worker, 'Use my position');
    await expect.poll(() => worker.getByLabel('Latitude').inputValue(), PATIENCE).toBe('57.145');
    await fill(worker, {
      'What an hour costs you': '5',
      'How far you will go': '3',
      'At any time of day or night': true,
    });
    await press(worker, 'Send the offer');
    await sees(worker, '$5.00/h');
    // With free times, her plan would begin at the solve, and her file below is from before it.
    const me = server.party(workerKey);
    await me.patch(`/offers/${(await me.list(`/rounds/${round.id}/offers`))[0].id}`, {
      availability: null,
    });
    const [mate, dear] = [await server.addWorker(), await server.addWorker()];
    await mate.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
    await dear.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 9000 });

    // The requester draws an outline around the harbour, and watches the quote follow her price.
    const requester = await signedInTab(server, { apiKey: requesterKey });
    await follow(requester, 'Post a task');
    await fill(requester, {
      Title: 'Quay noise',
      Sensor: 'noise',
      Unit: 'dB(A)',
      'A reading every': '2',
      'Allow sensing': true,
      'An outline': true,
    });
    // So that her plan can be sensed at once, whatever the time.
    await requester.getByLabel('Spread the team').uncheck();
    await press(requester, 'Use my position');
    await sees(requester.locator('.leaflet-control-scale'), /^\d+ m$/);
    const map = requester.locator('.map');
    const { width, height } = (await map.boundingBox())!;
    for (const [x, y] of [
      [0.3, 0.2],
      [0.7, 0.2],
      [0.7, 0.8],
      [0.3, 0.8],
    ])
      await map.click({ position: { x: x * width, y: y * height } });
    await fill(requester, { Budget: '30', 'Top rate': '12' });
    await expectFigure(requester, 'Fee').toBe('$30.00');
    await fill(requester, { Budget: '60' });
    await expectFigure(requester, 'Fee').toBe('$60.00');
    await expectFigure(requester, 'Sensing').toBe('6 h');
    await press(requester, 'Post the task');
    await sees(requester, 'Requester · $190.50');
    const [task] = await server.operator.list('/tasks');
    expect(task.area.coordinates[0]).toHaveLength(5);

    await expectFigure(operator, 'Tasks').toBe('1');
    await act(operator, 'Solve');
    await sees(operator, 'Certificate: equilibrium');
    await sees(
      await signedInTab(server, dear, '/', PHONE),
      /no plan\. The cost was above the rate.*\$10\.00\/h/,
    );

    // She reads her plan, and senses.
    await follow(worker, 'Read the plan');
    await expectFigure(worker, 'How long').toBe('3 h');
    await expectFigure(worker, 'For').toBe('$30.00');
    await sees(worker, /never sound.*uncalibrated/);
    const [plan] = await me.list('/plans');
    const stored = () => me.list(`/plans/${plan.id}/readings`);
    const sent: object[] = [];
    worker.on(
      'request',
      (request) =>
        request.method() === 'POST' &&
        request.url().endsWith('/readings') &&
        sent.push(...request.postDataJSON()),
    );
    await press(worker, 'Start sensing');
    await expect.poll(async () => (await stored()).length, PATIENCE).toBeGreaterThan(1);
    await press(worker, 'Stop sensing');
    worker.removeAllListeners('request');
    expect(sent[0]).toEqual({ time: expect.any(String), value: expect.any(Number), ...HARBOUR });

    // Her meter's file has two candidate columns, and times in the round's zone.
    const rows = Array.from(
      { length: 1800 },
      (_, slot) => `${inKolkata(startsAtMs + slot * 2000)},${50 + (slot % 9)},70,57.145,-2.085`,
    );
    const buffer = Buffer.from(['time,left,right,lat,lon', ...rows].join('\n'));
    await worker
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'meter.csv', mimeType: 'text/csv', buffer });
    await worker.getByLabel('Which column holds the readings?').selectOption('left');
    await press(worker, 'Upload');
    await sees(worker, '1,800 readings accepted');
    expect((await stored())[0]).toMatchObject({ time: round.sensingStartsAt, value: 50 });
    const [matePlan] = await mate.list('/plans');
    await mate.post(
      `/plans/${matePlan.id}/readings`,
      readingsFor(matePlan, 3600, () => ({ value: 61, ...HARBOUR })),
    );

    // The operator's page has followed by itself. She settles, and reads down to one transfer.
    await expectFigure(operator, 'Delivered').toMatch(/^2 h( \d min)?$/);
    await act(operator, 'Settle', { 'Settle now all the same': true });
    await follow(operator, 'Settlement');
    const settlement = JSON.parse(await download(operator, 'Settlement'));
    const { deliveredSeconds, workerId } = await me.get(`/plans/${plan.id}`);
    expect(deliveredSeconds).toBeGreaterThan(3600);
    const earnedCents = Math.floor((3000 * deliveredSeconds) / 10_800);
    expect(settlement).toMatchObject({ paymentsCents: earnedCents + 1000, bonusesCents: 0 });
    await expectFigure(operator, 'Charged').toBe(dollars(settlement.chargedCents));
    expect(await download(operator, 'Payments')).toContain(
      `${workerId},Volunteer 1,${plan.id},${task.id},Quay noise,30,${earnedCents / 100}`,
    );
    await follow(operator.getByRole('row', { name: /Payment.*Volunteer 1/ }), 'Payment');
    await sees(operator, `Payment: ${dollars(earnedCents)}`);

    // The requester has her results, the stuck meter's flag, and her costs.
    await requester
      .getByRole('img', { name: /The mean over time/ })
      .locator('svg')
      .waitFor();
    await requester
      .getByRole('group', { name: 'Map of the mean in each cell' })
      .locator('path.leaflet-interactive')
      .first()
      .waitFor();
    await sees(requester.getByRole('table', { name: 'Plans' }), 'Constant');
    await sees(
      requester.locator('.facts > div', { hasText: 'Charged' }),
      dollars(settlement.chargedCents),
    );
    const lines = (await download(requester, 'Readings as CSV')).trim().split('\n');
    expect(lines[1]).toContain(`${inKolkata(startsAtMs)}.000+05:30`);
    expect(lines.length - 1).toBe((await stored()).length + 1800);

    await sees(worker, `Paid in all: ${dollars(earnedCents)}.`);
    await follow(worker, 'Earnings');
    await expectFigure(worker, 'Balance').toBe(dollars(earnedCents));
    expect(await me.balanceCents()).toBe(settlement.chargedCents - (await mate.balanceCents()));
    await server.expectCleanAudit();
  },
);
