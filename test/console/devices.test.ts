import { expect } from 'vitest';
import { purpleAir } from '../support/devices.js';
import {
  openRound,
  readingsFor,
  settle,
  solve,
  solvedRound,
  PAST_WINDOW,
} from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  expectFigure,
  fill,
  follow,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

browserTest('a worker sets up a PurpleAir on her phone, and its pushes earn', async () => {
  const server = await startRealTimeWorld();
  const { round } = await openRound(server, {
    round: windowAroundNow(),
    task: { sensor: 'PM2.5' },
    offers: [],
  });
  const worker = await server.addWorker();
  const page = await signedInTab(server, worker, '/', PHONE);
  await follow(page, 'Devices');

  // The first answer is lost, and with it the first token.
  await page.route('**/v1/devices', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await press(page, 'Add a device');
  const dialog = page.getByRole('dialog');
  await fill(dialog, { Name: '<b>Roof</b>' });
  await press(dialog, 'Add a device');
  await sees(page, 'Type this into the device');
  await dialog.getByLabel('Make').selectOption('PurpleAir');
  const url = await dialog.getByText(/\/v1\/ingest\/fsd_/).innerText();
  expect(await barriersOn(page)).toEqual([]);
  await press(dialog, 'Done');
  await sees(page, 'None has arrived yet.');
  const [device, ...others] = await worker.list('/devices');
  expect(others).toEqual([]);

  await page.goto(`/rounds/${round.id}/offer`);
  await page.getByLabel('What you sense with').selectOption('<b>Roof</b>');
  await fill(page, { 'What an hour costs you': '5', 'What it measures': 'pm25' });
  await press(page, 'Send the offer');
  await sees(page, 'Your offer');
  await solve(server, round.id);

  const push = () =>
    fetch(url, { method: 'POST', body: JSON.stringify(purpleAir(new Date().toISOString())) });
  await push();
  await page.goto(`/devices/${device.id}`);
  await sees(page, 'Needs attention');
  await act(page, 'Choose PM2.5', {}, 'Save');
  await sees(page, 'From its next push, pm2_5_atm counts as PM2.5.');
  await push();
  await sees(page, 'No problem');
  const fields = page.getByRole('table', { name: 'Its latest push' });
  await fields.getByRole('row', { name: /pm2_5_atm .*5\.1 .*Stored for Harbour noise/ }).waitFor();
  await fields.getByRole('row', { name: /current_humidity .*52 .*Not kept/ }).waitFor();
  expect(await barriersOn(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
  expect(await worker.list('/plans')).toMatchObject([{ readingCount: 1 }]);

  await act(page, 'Remove');
  await sees(page, 'There are no devices.');
  expect((await push()).status).toBe(401);
});

browserTest(
  'a stuck stretch is put back, another is left out, and the worker is told why',
  async () => {
    const server = await startRealTimeWorld();
    const { round, task, requester, workers, plans } = await solvedRound(server, {
      round: PAST_WINDOW,
    });
    const valueAt = (slot: number) => (slot === 10 ? 999 : slot < 30 ? 50 + (slot % 3) : 85);
    const readings = readingsFor(plans[0], 6000, (slot) => ({ value: valueAt(slot) }));
    await workers[0].post(`/plans/${plans[0].id}/readings`, readings);
    await settle(server, round.id);
    const counted = async () => (await requester.get(`/tasks/${task.id}/results`)).count;

    const page = await signedInTab(server, requester, `/plans/${plans[0].id}`);
    await sees(page, 'They are left out of the results.');
    expect(await barriersOn(page)).toEqual([]);
    expect(await counted()).toBe(30);
    await act(page, 'Leave this stretch out', { Why: 'An error code' }, 'Leave it out');
    await sees(page, 'An error code');
    expect(await counted()).toBe(29);
    const own = await signedInTab(server, workers[0], `/plans/${plans[0].id}`);
    await sees(own, 'Switch it off and on again');
    await sees(own, 'An error code');
    await act(page, 'Put these readings back');
    await sees(page, 'They were put back into the results.');
    await act(page, 'Put the stretch back');
    await expect.poll(counted).toBe(100);
  },
);

browserTest("a requester finds a cheat among a round's flags, and leaves her out", async () => {
  const server = await startRealTimeWorld();
  const { round, task, requester, workers, plans } = await solvedRound(server, {
    round: PAST_WINDOW,
  });
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0], 600));
  await workers[1].post(
    `/plans/${plans[1].id}/readings`,
    readingsFor(plans[1], 1200, () => ({ value: 99 })),
  );
  await settle(server, round.id);

  const page = await signedInTab(server, requester, `/tasks/${task.id}`);
  await expectFigure(page, 'Readings').toBe('30');
  await follow(page, "The round's flags");
  await sees(page, 'have the value 99');
  expect(await barriersOn(page)).toEqual([]);
  await follow(page, 'Open the plan');
  await act(page, 'Leave out of the results', { Why: 'A held peak' }, 'Leave it out');
  await sees(page, 'A held peak');
  await follow(page, task.title);
  await expectFigure(page, 'Readings').toBe('10');

  await sees(await signedInTab(server, workers[1], `/plans/${plans[1].id}`), 'A held peak');
  const office = await signedInTab(server, server.operator, `/rounds/${round.id}/flags`);
  await sees(office, 'Excluded');
  await follow(office, 'Open the plan');
  await act(office, 'Put it back');
  await expectFigure(page, 'Readings').toBe('30');
});
