// From the form of an offer to the page of its plan, on a phone.
import { expect } from 'vitest';
import { addDevice, LIVE } from '../support/devices.js';
import { openRound, solve, solvedRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';
import {
  barriersOn,
  browserTest,
  fill,
  HARBOUR,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

const TODAY = { ...LIVE, timezone: 'UTC' };
const IN_UTC = { ...PHONE, timezoneId: 'UTC' };
const RICH = { budgetCents: 40_000, maxRateCentsPerHour: 1000 };
const area = { ...HARBOUR, radiusMeters: 500 };

const choose = (page, equipment: string) =>
  page.getByLabel('What you sense with').selectOption(equipment);
const isComplete = (page) =>
  page
    .locator('form')
    .first()
    .evaluate((form: any) => form.checkValidity());
const fact = (page, label: string) => page.locator(`.facts dt:text-is("${label}") + dd`);

browserTest('someone with a phone gets a plan for it, which says all that she needs', async () => {
  const world = await startWorld();
  const { round, requester } = await openRound(world, {
    round: { ...TODAY, maxSecondsPerWeek: 7200 },
    task: { ...RICH, sensor: 'pm25', maxRateCentsPerHour: 3000 },
    offers: [],
  });
  await requester.post(`/rounds/${round.id}/tasks`, {
    ...{ ...TASK, ...RICH, area, browserSensing: true, description: 'Stand on the quay' },
    ...{ unit: 'dB(A)', minValue: 30, maxValue: 110 },
  });
  const worker = await world.addWorker();
  const page = await signedInTab(world, worker, `/rounds/${round.id}/offer`, {
    ...IN_UTC,
    userAgent: 'Mozilla/5.0 (Linux; Android 14)',
  });
  await fill(page, { 'What an hour costs you': '5', From: '06:00', To: '09:00' });
  expect(await isComplete(page)).toBe(false);
  await choose(page, 'A meter or logger of my own');
  await sees(page, 'Wanted here: pm25, noise.');
  expect(await isComplete(page)).toBe(false);
  await choose(page, 'This phone');
  await press(page, 'Send the offer');
  await sees(page, /no time for a plan in this round, which wants readings from May 21, 2030/);
  expect(await barriersOn(page)).toEqual([]);
  await fill(page, { From: '17:00', To: '20:00' });
  await press(page, 'Send the offer');
  await sees(page, 'noise, by phone');

  await solve(world, round.id);
  const [plan] = await worker.list('/plans');
  await page.goto(`/plans/${plan.id}`);
  await sees(page, /You can start at May 21, 2030, 5:00\sPM/);
  await sees(page, 'Stand on the quay');
  await sees(fact(page, 'When'), /5:00\s–\s8:00\sPM/);
  await sees(fact(page, 'How long'), /^2 h .* in a week are used up/);
  await sees(fact(page, 'With'), 'This phone');
  await sees(fact(page, 'Valid values'), 'From 30 to 110 dB(A)');
  expect(await page.getByRole('link', { name: 'Show the way' }).getAttribute('href')).toBe(
    'geo:57.145,-2.085?q=57.145,-2.085',
  );
  expect(await barriersOn(page)).toEqual([]);
});

browserTest("choosing a device keeps her free hours, and its plan shows what's wrong", async () => {
  const world = await startWorld();
  const { round } = await openRound(world, { round: TODAY, task: { area }, offers: [] });
  const worker = await world.addWorker();
  const device = await addDevice(world, worker, { name: 'Balcony' });
  const page = await signedInTab(world, worker, `/rounds/${round.id}/offer`, IN_UTC);
  await fill(page, { 'What an hour costs you': '5', From: '12:00', To: '15:00' });
  for (const equipment of ['Balcony', 'This phone', 'Balcony']) await choose(page, equipment);
  await sees(page, 'Balcony stands in a fixed place');
  await fill(page, { 'What it measures': 'noise' });
  await press(page, 'Send the offer');
  await sees(fact(page, 'Free'), 'Every day 12:00–15:00');
  await sees(fact(page, 'Reach'), 'Only where the device stands');

  await solve(world, round.id);
  const [plan] = await worker.list('/plans');
  await page.goto(`/plans/${plan.id}`);
  await sees(fact(page, 'With'), 'Balcony');
  await sees(page, 'Nothing has arrived from it yet.');
  await device.push({ noise: 50, time: '2030-05-21T14:00:00Z' });
  await page.reload();
  await sees(page, /Balcony needs attention.*ahead of the serv/);
  await worker.patch(`/devices/${device.id}`, { location: { lat: 57.3, lon: -2.1 } });
  await page.reload();
  await sees(page, "It stands outside the task's area");
});

browserTest("the way to a bent street ends on it, in an iPhone's own maps", async () => {
  const world = await startWorld();
  const corners = [0, 0, 9, 0, 9, 1, 1, 1, 1, 8, 0, 8].map((step) => step / 1000);
  const ring = [0, 2, 4, 6, 8, 10].map((at) => [13 + corners[at], 52 + corners[at + 1]]);
  const { workers, plans } = await solvedRound(world, {
    task: { area: { type: 'Polygon', coordinates: [ring] } },
  });
  const page = await signedInTab(world, workers[0], `/plans/${plans[0].id}`, {
    ...PHONE,
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)',
  });
  expect(await page.getByRole('link', { name: 'Show the way' }).getAttribute('href')).toBe(
    'https://maps.apple.com/?daddr=52.004,13.0005',
  );
});

browserTest('she starts offline, the plan lapses, and her readings bring it back', async () => {
  const world = await startWorld();
  world.nowMs = Date.now();
  const { workers, plans } = await solvedRound(world, {
    round: { ...windowAroundNow(), startWithinSeconds: 1800 },
    task: { unit: 'dB(A)', intervalSeconds: 1, browserSensing: true },
  });
  const plan = () => workers[0].get(`/plans/${plans[0].id}`);
  const page = await signedInTab(world, workers[0], `/plans/${plans[0].id}`, PHONE);
  await sees(page, 'Start sensing');
  await page.route('**/{readings,accept}', (route) => route.abort());
  await press(page, 'Start sensing');
  await sees(page, /\d s still to be sent/);

  // Her page hears of the lapse before her readings get through, and sensing must go on.
  await world.advance(HOUR_MS);
  await sees(page, 'bring it back');
  await page.unrouteAll({ behavior: 'wait' });
  await expect.poll(async () => (await plan()).status, PATIENCE).toBe('active');
  await sees(page, 'Stop sensing');
  expect(await workers[0].get(`/workers/${workers[0].id}/record`)).toMatchObject({
    noShowCount: 0,
  });
});
