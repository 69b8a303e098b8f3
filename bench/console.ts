// Times the operator's pages on a large round.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findChromium } from '../test/console/find-chromium.js';
import { timeStep } from './service/city.js';
import { openCityAt } from './service/open-city.js';
import { inScratch, OPERATOR_KEY, withService } from './service/processes.js';
import { sized } from './size.js';

const LOADS = sized(3, 1);

async function timePages(url: string, roundId: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${url}/account#key=${OPERATOR_KEY}`);
  await page.getByText('Sign out').waitFor();
  const pages = {
    '': '.leaflet-overlay-pane :is(canvas, path)',
    '/fairness': '.chart svg',
    '/offers': 'tbody tr',
    '/plans': 'tbody tr',
  };
  for (const [tab, selector] of Object.entries(pages)) {
    const seconds: number[] = [];
    for (let load = 0; load < LOADS; load++) {
      const startedAtMs = performance.now();
      await page.goto(`${url}/rounds/${roundId}${tab}`);
      await page.locator(selector).first().waitFor();
      await page.locator('.loading').first().waitFor({ state: 'detached' });
      seconds.push((performance.now() - startedAtMs) / 1000);
    }
    const bytes = await page.evaluate<number>(
      `performance.getEntriesByType('resource').filter(({ name }) => name.includes('/v1/')).reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0)`,
    );
    console.log(
      `Seconds to draw the round's ${tab.slice(1) || 'overview'}: ${seconds.sort((a, b) => a - b)[LOADS >> 1].toFixed(1)}, with ${Math.round(bytes / 1000)} kB of JSON`,
    );
  }
  await browser.close();
  assert.deepEqual(errors, []);
}

export async function benchConsole(): Promise<void> {
  if (!findChromium()) return console.log('Skipped, since Chromium is not installed.\n');
  await inScratch(async (placeOf) => {
    const { city, round, place } = await openCityAt(placeOf('console'));
    await withService(place, async ({ port }) => {
      await timeStep(port, city, round, 'solve');
      await timePages(`http://127.0.0.1:${port}`, round.id);
    });
  });
}
