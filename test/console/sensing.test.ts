import { expect } from 'vitest';
import { settle, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  download,
  expectFigure,
  fill,
  follow,
  HARBOUR,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

const TASK = {
  unit: 'dB(A)',
  intervalSeconds: 1,
  browserSensing: true,
  area: { ...HARBOUR, radiusMeters: 500 },
};

async function sensingPlan(task = {}, options = {}, terms = {}) {
  const server = await startRealTimeWorld();
  const offers = [500, 500];
  const { round, workers, plans } = await solvedRound(server, {
    round: { ...windowAroundNow(), ...terms },
    task: { ...TASK, ...task },
    offers,
  });
  const page = await signedInTab(server, workers[0], `/plans/${plans[0].id}`, {
    ...PHONE,
    ...options,
  });
  await sees(page, 'Upload a file');
  return {
    server,
    round,
    workers,
    page,
    stored: () => workers[0].list(`/plans/${plans[0].id}/readings`),
  };
}

async function senseOffline(page) {
  await page.context().setOffline(true);
  await press(page, 'Start sensing');
  await sees(page, /Kept on this device: ([3-9]|\d\d+) readings/);
  await press(page, 'Stop sensing');
}

browserTest(
  'readings taken offline outlast the tab, and only their own worker sends them',
  async () => {
    const { workers, page, stored } = await sensingPlan();
    await senseOffline(page);
    const keptCount = parseInt(
      /\d+/.exec(await page.getByText('Kept on this device').innerText())![0],
    );
    const context = page.context();
    await page.close();
    await context.setOffline(false);

    const next = await context.newPage();
    await next.goto(`/account#key=${workers[1].apiKey}`);
    await sees(next, workers[1].id);
    expect(await next.getByText(/Kept on this device|could not be sent/).count()).toBe(0);
    await press(next, 'Sign out');
    expect(await stored()).toEqual([]);
    await fill(next, { 'Your key': workers[0].apiKey! });
    await press(next, 'Sign in');
    await expect
      .poll(async () => (await stored()).length, PATIENCE)
      .toBeGreaterThanOrEqual(keptCount);
  },
);

browserTest(
  'readings are sent when the connection returns, and kept if it returns too late',
  async () => {
    const { server, round, page, stored } = await sensingPlan();
    await senseOffline(page);
    await page.context().setOffline(false);
    await page.getByText('Kept on this device').waitFor({ state: 'hidden' });
    expect((await stored()).length).toBeGreaterThanOrEqual(3);

    await senseOffline(page);
    await settle(server, round.id);
    await page.context().setOffline(false);
    await sees(page, 'could not be sent');
    expect(JSON.parse(await download(page, 'Save them'))[2]).toMatchObject(HARBOUR);
    await act(page, 'Discard them');
    await page.getByText('could not be sent').waitFor({ state: 'hidden' });
  },
);

browserTest(
  'she sees whether she is inside, and what was rejected stays with its reason',
  async () => {
    const { page, stored } = await sensingPlan(
      {},
      { geolocation: { latitude: 57.3, longitude: -2.085 } },
    );
    await press(page, 'Start sensing');
    await sees(page, 'You are outside the area');
    await sees(page, /did not count.*outside the task's area/);
    expect(await stored()).toEqual([]);
    expect(await barriersOn(page)).toEqual([]);
    await page.context().setGeolocation({ latitude: HARBOUR.lat, longitude: HARBOUR.lon });
    await sees(page, 'You are inside the area');
    await expectFigure(page, 'Time delivered').toMatch(/^\d+ s$/);
    await page.reload();
    expect(JSON.parse(await download(page, 'Save these'))[0]).toMatchObject({
      lat: 57.3,
      code: 'outside_area',
    });
    await act(page, 'Discard these');
    await page.getByText('did not count').waitFor({ state: 'hidden' });
  },
);

browserTest('sensing goes on from page to page, until she stops it or the plan ends', async () => {
  const { server, round, page, stored } = await sensingPlan();
  await page.evaluate(`{
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (window.stream = await open(wanted));
  }`);
  const expectMicrophone = () =>
    expect.poll(() => page.evaluate('window.stream?.active'), PATIENCE);
  await press(page, 'Start sensing');
  await follow(page, 'Earnings');
  const countThen = (await stored()).length;
  await expect.poll(async () => (await stored()).length, PATIENCE).toBeGreaterThan(countThen + 2);
  await press(page, 'Stop');
  await expectMicrophone().toBe(false);

  await page.goBack();
  await press(page, 'Start sensing');
  await expectMicrophone().toBe(true);
  await settle(server, round.id);
  await sees(page, 'Sensing has stopped, since the plan is settled');
  await expectMicrophone().toBe(false);
});

browserTest('a fast clock is corrected, and a vague or old position is not used', async () => {
  const vague = { latitude: HARBOUR.lat, longitude: HARBOUR.lon, accuracy: 2000 };
  const { page, stored } = await sensingPlan({}, { geolocation: vague });
  await page.addInitScript(`{
    const now = Date.now;
    window.aheadMs = 90_000;
    Date.now = () => now() + aheadMs;
  }`);
  await page.reload();
  await press(page, 'Start sensing');
  await sees(page, 'Your position is too vague');
  expect(await stored()).toEqual([]);
  await page.context().setGeolocation({ ...vague, accuracy: 20 });
  await expect.poll(async () => (await stored()).length, PATIENCE).toBeGreaterThan(1);
  expect(Date.parse((await stored()).at(-1).time)).toBeLessThanOrEqual(Date.now());
  expect(await page.getByText('did not count').count()).toBe(0);

  // The phone finds no position any more, and a minute passes.
  await page.context().setGeolocation(null);
  await page.evaluate('aheadMs += 60_000');
  await sees(page, 'Your position is out of date');
});

browserTest(
  'with no connection, starting warns and accepts later, and declining waits',
  async () => {
    const { page, workers } = await sensingPlan({}, {}, { startWithinSeconds: 36_000 });
    await senseOffline(page);
    await sees(page, 'The plan is not accepted yet. Its time may go');
    await sees(page, /\d s still to be sent/);
    await page.evaluate('scrollTo(0, document.body.scrollHeight)');
    expect(
      (await page.getByText('No connection.', { exact: false }).first().boundingBox())!.y,
    ).toBe(0);
    await press(page, 'Decline');
    await press(page.getByRole('dialog'), 'Decline');
    await sees(page, 'The plan is not declined');

    await page.route('**/readings', (route) => route.abort());
    await page.context().setOffline(false);
    const plan = async () => (await workers[0].list('/plans'))[0];
    await expect.poll(async () => (await plan()).acceptedAt, PATIENCE).not.toBeNull();
    await press(page.getByRole('dialog'), 'Decline');
    await sees(page, 'The plan is not declined');
    expect(await plan()).toMatchObject({ status: 'active', readingCount: 0 });
    await page.unrouteAll({ behavior: 'wait' });
    await press(page.getByRole('dialog'), 'Decline');
    await sees(page.locator('.title'), 'Declined');
    expect((await plan()).readingCount).toBeGreaterThanOrEqual(3);
  },
);

browserTest('a tone 23 dB under full scale is read as 89 dB', async () => {
  const { page, stored } = await sensingPlan();
  await page.evaluate(`void (navigator.mediaDevices.getUserMedia = async () => {
    const audio = new AudioContext();
    const [tone, output] = [new OscillatorNode(audio, { frequency: 1000 }), audio.createMediaStreamDestination()];
    tone.connect(new GainNode(audio, { gain: 0.1 })).connect(output);
    tone.start();
    return output.stream;
  })`);
  await press(page, 'Start sensing');
  await expect.poll(async () => (await stored()).at(-1)?.value, PATIENCE).toBeCloseTo(89, 0);
});

browserTest('a refused microphone or position is explained', async () => {
  const { page, stored } = await sensingPlan({}, { permissions: [] });
  await press(page, 'Start sensing');
  await sees(page, 'The browser gave no microphone');
  await page.context().grantPermissions(['microphone']);
  await press(page, 'Start sensing');
  await sees(page, 'Waiting for your position');
  expect(await stored()).toEqual([]);
  await page.context().grantPermissions(['microphone', 'geolocation']);
  await sees(page, 'You are inside the area');
});

browserTest.for([{ browserSensing: false }, { sensor: 'pm25', unit: 'µg/m³' }])(
  'a task with %o cannot be sensed in the page',
  async (task) => {
    const { page } = await sensingPlan(task);
    expect(await page.getByText('Sense with this phone').count()).toBe(0);
  },
);

/** As WebKit has it: a lock only within a second of a tap. She takes longer over the microphone's prompt. */
const LIKE_AN_IPHONE = `{
  let tappedAtMs = -Infinity;
  addEventListener('click', () => (tappedAtMs = performance.now()), true);
  window.locks = [];
  navigator.wakeLock.request = async () => {
    if (performance.now() - tappedAtMs > 1000) throw new DOMException('', 'NotAllowedError');
    const lock = { released: false, release: async () => ((lock.released = true), lock.onrelease?.()) };
    return locks.push(lock), lock;
  };
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = (wanted) =>
    new Promise((resolve) => setTimeout(resolve, 1200)).then(() => open(wanted));
}`;

browserTest(
  'sensing keeps the screen on, and never stops or leaves readings in silence',
  async () => {
    const { page, stored } = await sensingPlan();
    await page.addInitScript(LIKE_AN_IPHONE);
    await page.reload();
    const heldCount = () => page.evaluate('locks.filter((lock) => !lock.released).length');
    await press(page, 'Start sensing');
    await sees(page, /[1-9]\d* readings? taken/);
    expect(await heldCount()).toBe(1);
    // She looks at another app, and comes back.
    await page.evaluate(
      `locks[0].release().then(() => document.dispatchEvent(new Event('visibilitychange')))`,
    );
    await page.getByText('The screen may go dark').click();
    await page.getByText('The screen may go dark').waitFor({ state: 'hidden' });
    expect(await heldCount()).toBe(1);

    await page.reload();
    await sees(page, 'stopped when this page was closed or loaded again');
    expect(await barriersOn(page)).toEqual([]);
    const storedCount = (await stored()).length;
    await press(page, 'Go on sensing');
    await expect
      .poll(async () => (await stored()).length, PATIENCE)
      .toBeGreaterThan(storedCount + 1);

    await page.context().setOffline(true);
    await sees(page, 'Kept on this device');
    await press(page, 'Stop sensing');
    expect(await heldCount()).toBe(0);
    expect(await page.evaluate(`localStorage.getItem('fairsense.sensing')`)).toBeNull();
    await page.locator('a.who').click();
    await press(page, 'Sign out');
    await sees(page, /This device has \d+ readings? still to send/);
    await press(page, 'Sign out all the same');
    await page.getByLabel('Your key').waitFor();
  },
);
