import { expect } from 'vitest';
import { scratchFolder } from '../support/database.js';
import { openRound, settle, solve, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  barriersOn,
  browserTest,
  dollars,
  expectFigure,
  follow,
  HARBOUR,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';
import { startRelay } from './relay.js';

const EVERYTHING = /./;
const TASK = {
  description: 'Stand on the quay',
  unit: 'dB(A)',
  intervalSeconds: 1,
  browserSensing: true,
  area: { ...HARBOUR, radiusMeters: 500 },
};

const installed = (page) => page.evaluate('navigator.serviceWorker.ready.then(() => true)');
const keptCount = async (page) =>
  parseInt(/\d+/.exec(await page.getByText('Kept on this device').innerText())![0]);

browserTest(
  'a worker senses offline past her startBy, with the app closed in between, and is paid for it all',
  async () => {
    const server = await startRealTimeWorld();
    const network = await startRelay(server);
    const { round, workers } = await openRound(server, {
      round: { ...windowAroundNow(), startWithinSeconds: 20 },
      task: { ...TASK, budgetCents: 60_000, maxRateCentsPerHour: 12_000 },
      offers: [5000, 5000],
    });
    const planOf = async (worker) => (await worker.list('/plans'))[0];
    const phone = { ...PHONE, profile: scratchFolder() };
    const first = await signedInTab(network, workers[0], '/', phone);
    await installed(first);
    const browser = await first.context().newCDPSession(first);
    expect((await browser.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);

    // No reading gets through, so only the acceptance can keep the plan from lapsing.
    network.cut = /\/readings/;
    await solve(server, round.id);
    await first.reload();
    await follow(first, 'Harbour noise');
    await press(first, 'Start sensing');
    await first.getByText('This plan lapses at').waitFor({ state: 'hidden' });
    network.cut = EVERYTHING;
    await sees(first, 'No connection.');
    await sees(first, 'Kept on this device');
    await first.context().close();

    const page = await openTab(network, phone);
    await page.goto('/');
    await sees(page, 'Kept on this device');
    await sees(page, 'No connection.');
    expect(await barriersOn(page)).toEqual([]);
    await follow(page, 'Harbour noise');
    await sees(page, 'Stand on the quay');
    await press(page, 'Start sensing');
    await follow(page, 'Earnings');
    await expect.poll(async () => (await planOf(workers[1])).status, PATIENCE).toBe('lapsed');
    const countAtLapse = await keptCount(page);
    await expect.poll(() => keptCount(page), PATIENCE).toBeGreaterThan(countAtLapse + 6);
    await press(page, 'Stop');
    await follow(page, 'Work');
    await follow(page, 'Harbour noise');
    const [, seconds] = /^(\d+) s still/.exec(
      await page.getByText('still to be sent').innerText(),
    )!;
    const [count, earnedCents] = [await keptCount(page), Math.floor((30_000 * +seconds) / 10_800)];
    await expectFigure(page, 'Pay so far').toBe(dollars(earnedCents));
    expect(await planOf(workers[0])).toMatchObject({ status: 'active', readingCount: 0 });

    network.cut = undefined;
    await page.getByText('Kept on this device').waitFor({ state: 'hidden' });
    await settle(server, round.id);
    const plan = await planOf(workers[0]);
    expect(plan).toMatchObject({
      readingCount: count,
      deliveredSeconds: +seconds,
      paidCents: earnedCents,
    });
    const readings = await workers[0].list(`/plans/${plan.id}/readings`);
    expect([readings[0].time < plan.startBy, readings.at(-1).time > plan.startBy]).toEqual([
      true,
      true,
    ]);
    await sees(page, `Paid in all: ${dollars(earnedCents)}.`);
    expect(await workers[0].balanceCents()).toBe(earnedCents);
  },
);

browserTest('a new release replaces the cached one, and the waiting readings stay', async () => {
  const server = await startRealTimeWorld();
  const network = await startRelay(server);
  const { workers, plans } = await solvedRound(server, { round: windowAroundNow(), task: TASK });
  network.cut = /\/readings/;
  const page = await signedInTab(network, workers[0], `/plans/${plans[0].id}`, PHONE);
  await installed(page);
  await press(page, 'Start sensing');
  await sees(page, 'Kept on this device');
  await press(page, 'Stop sensing');
  const count = await keptCount(page);

  const script = () => page.locator('script[type=module]').getAttribute('src');
  // The scripts name each other, so a release gives each of them a new name.
  const renamed = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, '$1.next.js');
  const oldPath = (await script())!;
  const newPath = renamed(oldPath);
  network.release = {
    path: (asked) => asked.replace('.next.js', '.js'),
    text: (sent) => renamed(sent).replace(/"revision":"/g, '$&next'),
  };
  await page.reload();
  const isCached = (path) => page.evaluate(`caches.match('${path}').then(Boolean)`);
  await expect
    .poll(() => Promise.all([oldPath, newPath].map(isCached)), PATIENCE)
    .toEqual([false, true]);

  network.cut = EVERYTHING;
  await page.reload();
  expect(await script()).toBe(newPath);
  await sees(page, 'Start sensing');
  const countAfter = await keptCount(page);
  expect(countAfter).toBeGreaterThanOrEqual(count);
  network.cut = undefined;
  await page.getByText('Kept on this device').waitFor({ state: 'hidden' });
  expect(await workers[0].list(`/plans/${plans[0].id}/readings`)).toHaveLength(countAfter);
});
