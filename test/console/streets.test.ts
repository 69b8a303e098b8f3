// The test answers for OpenStreetMap itself, so no request leaves the machine.
import { expect } from 'vitest';
import { openRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import { barriersOn, browserTest, HARBOUR, press, sees, signedInTab } from './browser.js';

const OPENSTREETMAP = 'https://tile.openstreetmap.org';

async function openMap(settings = {}) {
  const server = await startRealTimeWorld(settings);
  const { task, requester } = await openRound(server, {
    task: { area: { ...HARBOUR, radiusMeters: 400 } },
    offers: [],
  });
  const options = { alsoAllowed: OPENSTREETMAP, serviceWorkers: 'block' } as const;
  const page = await signedInTab(server, requester, '/money', options);
  const asked: { url: string; referer: string }[] = [];
  await page.context().route(`${OPENSTREETMAP}/**`, (route) => {
    asked.push({ url: route.request().url(), referer: route.request().headers().referer });
    const body = '<svg xmlns="http://www.w3.org/2000/svg"/>';
    return route.fulfill({ contentType: 'image/svg+xml', body });
  });
  const answer = await page.goto(`/tasks/${task.id}`);
  await page.locator('path.countries').waitFor({ state: 'attached' });
  return { server, page, asked, policy: answer!.headers()['content-security-policy'] };
}

browserTest('streets load only after the press, which the device remembers', async () => {
  const { server, page, asked } = await openMap();
  const tile = page.locator('.leaflet-tile-loaded').first();
  await sees(page, 'This tells OpenStreetMap your IP address');
  expect(asked).toEqual([]);

  await press(page, 'Show streets');
  await tile.waitFor();
  expect(asked[0]).toEqual({
    url: expect.stringMatching(/\.org\/1\d\/\d+\/\d+\.png$/),
    referer: `${server.url}/`,
  });
  expect(await page.locator('.credit').innerText()).toBe('© OpenStreetMap contributors');
  expect(await page.locator('.credit a').getAttribute('href')).toMatch(/\.org\/copyright$/);
  expect(await page.locator('path.countries').count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
  await page.reload();
  await tile.waitFor();

  await press(page, 'Hide streets');
  await page.locator('path.countries').waitFor({ state: 'attached' });
  expect(await page.locator('.leaflet-tile').count()).toBe(0);
  asked.length = 0;
  await page.reload();
  await page.locator('path.countries').waitFor({ state: 'attached' });
  expect(asked).toEqual([]);
});

browserTest('an operator can forbid streets, also where a device had asked for them', async () => {
  const { page, asked, policy } = await openMap({ FAIRSENSE_TILE_URL: 'off' });
  await page.evaluate(`localStorage['fairsense.streets'] = '${OPENSTREETMAP}/{z}/{x}/{y}.png'`);
  await page.reload();
  await page.locator('path.countries').waitFor({ state: 'attached' });
  expect(await page.getByRole('button', { name: 'streets' }).count()).toBe(0);
  expect(policy).toContain("img-src 'self';");
  expect(asked).toEqual([]);
});
