import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from './find-chromium.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
// This only ends a hang: no test measures speed.
export const PATIENCE = { timeout: 60_000 };

export const HARBOUR = { lat: 57.145, lon: -2.085 };
export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

const executablePath = findChromium();
if (!executablePath) {
  const reason = 'no Chromium was found. Install it, or set CHROMIUM_PATH.';
  if (process.env.FAIRSENSE_REQUIRE_ALL) throw new Error(`The console cannot be tested: ${reason}`);
  // A reporter drops the console's output where no test ran.
  process.stderr.write(`Skipped the console's browser tests, since ${reason}\n`);
}

const UNWANTED_FEATURES = [
  // Hidden pages of Chromium's own, for its address bar. They took three quarters of a new tab's time.
  ...[
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxFullPopup',
    'PreloadTopChromeWebUI',
  ],
  // This list replaces Playwright's. Of those, these call outside services or change how pages load.
  ...[
    'AimEnabled',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'LensOverlay',
  ],
  ...['PreconnectToSearch', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'PaintHolding'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect'],
  ...['DestroyProfileOnBrowserClose', 'ThirdPartyStoragePartitioning'],
];

/** A click waits for two frames, so one that timed out may mean that the page has stopped drawing. */
async function stateOf(page: Page) {
  const answers = (script: string) =>
    Promise.race([
      page.evaluate(script).then(
        () => true,
        () => false,
      ),
      sleep(5000, false),
    ]);
  if (!(await answers('0'))) return 'does not run scripts';
  return (await answers('new Promise(requestAnimationFrame)')) ? 'draws' : 'draws no frames';
}

export const browserTest = test.skipIf(!executablePath);

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * One person's browser. Its test fails on an uncaught error, a breach of the content security
 * policy, or a request to any origin but the service's and `alsoAllowed`. With a `profile` folder,
 * it is a process of its own, which finds there what the last one left.
 */
export async function openTab(
  service: { url: string },
  {
    alsoAllowed,
    profile,
    ...chosen
  }: BrowserContextOptions & { alsoAllowed?: string; profile?: string } = {},
) {
  const launch = {
    executablePath,
    args: ['--use-fake-device-for-media-stream', `--disable-features=${UNWANTED_FEATURES.join()}`],
  };
  const options = {
    baseURL: service.url,
    locale: 'en-US',
    timezoneId: 'Asia/Kolkata',
    viewport: { width: 1280, height: 900 },
    permissions: ['microphone', 'geolocation'],
    geolocation: { latitude: HARBOUR.lat, longitude: HARBOUR.lon },
    ...chosen,
  };
  const context = await (profile
    ? chromium.launchPersistentContext(profile, { ...launch, ...options })
    : (await (browser ??= chromium.launch(launch))).newContext(options));
  context.setDefaultTimeout(PATIENCE.timeout);
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on('request', (request) => {
    if (![service.url, alsoAllowed].includes(new URL(request.url()).origin))
      faults.push(`A request to ${request.url()}`);
  });
  await context.exposeFunction('reportBreach', (what: string) => faults.push(what));
  await context.addInitScript(
    `addEventListener('securitypolicyviolation', (event) => reportBreach(event.violatedDirective + ' blocked ' + event.blockedURI))`,
  );
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail')
      for (const page of context.pages()) console.log(`${page.url()} ${await stateOf(page)}`);
    await context.close();
    expect(faults).toEqual([]);
  });
  return Object.assign(await context.newPage(), { faults });
}

export async function signedInTab(
  service,
  { apiKey }: { apiKey?: string },
  path = '/',
  options?: Parameters<typeof openTab>[1],
) {
  const page = await openTab(service, options);
  await page.goto(`${path}#key=${apiKey}`);
  await page.getByRole('navigation', { name: 'Main' }).waitFor();
  return page;
}

export const press = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).click();
export const follow = (within: Page | Locator, name: string) =>
  within.getByRole('link', { name, exact: true }).first().click();
export const sees = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).first().waitFor();

/** By label. True ticks a box. */
export async function fill(within: Page | Locator, fields: Record<string, string | true>) {
  for (const [label, value] of Object.entries(fields))
    await (value === true
      ? within.getByLabel(label).check()
      : within.getByLabel(label, { exact: true }).fill(value));
}

/** In the form of an offer. */
export async function chooseMeter(page: Page) {
  await page.getByLabel('What you sense with').selectOption('A meter or logger of my own');
  await fill(page, { 'What it measures': 'noise' });
}

/** Presses a button, and answers the dialog that it opens. */
export async function act(page: Page, name: string, fields = {}, submit = name) {
  await press(page, name);
  const dialog = await page.getByRole('dialog').elementHandle();
  await fill(page.getByRole('dialog'), fields);
  await press(page.getByRole('dialog'), submit);
  await dialog!.waitForElementState('hidden');
}

/** Writes to such addresses arrive, and their answers do not, until the returned function is called. */
export async function loseAnswers(page: Page, addresses: string) {
  await page.route(addresses, (route) =>
    route.request().method() === 'GET' ? route.continue() : route.fetch().then(() => route.abort()),
  );
  return () => page.unrouteAll({ behavior: 'wait' });
}

export function expectFigure(page: Page, label: string) {
  const figure = page.locator(`.stats dt:text-is("${label}") + dd`);
  return expect.poll(() => figure.innerText(), PATIENCE);
}

export async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await file.path(), 'utf8');
}

/** What axe-core rates serious or critical. */
export async function barriersOn(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  const { violations } = await page.evaluate<any>(`axe.run({ resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const dollars = (cents: number) =>
  (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

export const hoursFromNow = (hours: number) =>
  new Date(Date.now() + hours * 3_600_000).toISOString();
export const windowAroundNow = () => ({
  sensingStartsAt: hoursFromNow(-6),
  sensingEndsAt: hoursFromNow(6),
});
