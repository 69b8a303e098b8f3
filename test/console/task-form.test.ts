import { strToU8, zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { areaContains } from '../../src/core/area.js';
import { openRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  barriersOn,
  browserTest,
  fill,
  follow,
  HARBOUR,
  hoursFromNow,
  PATIENCE,
  press,
  sees,
  signedInTab,
} from './browser.js';

const DRAFT = { Title: 'Fumes', Sensor: 'no2', Budget: '60', 'Top rate': '12' };
const ROUND = {
  sensingStartsAt: hoursFromNow(24),
  sensingEndsAt: hoursFromNow(48),
  timezone: 'UTC',
};
const WARD = {
  type: 'Polygon',
  coordinates: [
    [
      [5, 52],
      [5.01, 52],
      [5.01, 52.01],
      [5, 52],
    ],
  ],
};
const WARD_KML = `<Polygon><outerBoundaryIs><LinearRing>
  <coordinates>5,52,0 5.01,52,0 5.01,52.01,0 5,52,0</coordinates>
</LinearRing></outerBoundaryIs></Polygon>`;
const kmlOf = (marks: string) => `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2">${marks}</kml>`;

const pick = (page: Page, content: string | Uint8Array, name = 'places.kml') =>
  page
    .getByLabel('GeoJSON file')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
const shape = (page: Page) => page.locator('.leaflet-overlay-pane path[fill-opacity="0.14"]');

async function clickMap(page: Page, x: number, y: number) {
  const { width, height } = (await page.locator('.map').boundingBox())!;
  await page.locator('.map').click({ position: { x: x * width, y: y * height } });
}

async function openForm(setup: Parameters<typeof openRound>[1] = {}) {
  const server = await startRealTimeWorld();
  const { round, requester, task } = await openRound(server, {
    round: ROUND,
    offers: [],
    ...setup,
  });
  const page = await signedInTab(server, requester, `/rounds/${round.id}/post`);
  async function send(button = 'Post the task') {
    await press(page, button);
    await page.waitForURL(/\/tasks\/\w+$/);
    return requester.get(new URL(page.url()).pathname);
  }
  return { server, round, requester, task, page, send };
}

browserTest(
  'a street is drawn as a line with a width, and its library loads only then',
  async () => {
    const { page, send } = await openForm();
    await fill(page, { ...DRAFT, 'A street': true, "The street's width": '60' });
    await press(page, 'Use my position');
    await sees(page.locator('.leaflet-control-scale'), /^\d+ m$/);
    const libraries = `performance.getEntriesByType('resource').flatMap(({ name }) => /widen|kml/.exec(name) ?? [])`;
    expect(await page.evaluate(libraries)).toEqual([]);
    await clickMap(page, 0.3, 0.5);
    await press(page, 'Post the task');
    await sees(page, 'The area is not finished');
    await clickMap(page, 0.7, 0.5);
    await shape(page).waitFor();
    await page.getByRole('alert').waitFor({ state: 'hidden' });
    expect(await page.evaluate(libraries)).toEqual(['widen']);
    const { area, staggered } = await send();
    const holds = (north: number) =>
      areaContains(area, { ...HARBOUR, lat: HARBOUR.lat + north / 111_195 });
    expect([0, 25, -25, 35, -35].map(holds)).toEqual([true, true, true, false, false]);
    expect(staggered).toBe(true);
  },
);

browserTest("KML gives an area, and a file's named places are chosen from", async () => {
  const { page, round, send } = await openForm();
  await fill(page, { ...DRAFT, 'An outline': true });
  await pick(page, '<kml><Placemark>');
  await sees(page, 'This file is not valid KML.');
  // Chromium styles its own note of an XML error, which the policy blocks. It is never shown.
  await expect.poll(() => page.faults).toContain('style-src-attr blocked inline');
  await clickMap(page, 0.5, 0.5);
  await page.getByRole('alert').waitFor({ state: 'hidden' });
  await pick(page, kmlOf(`<Placemark>${WARD_KML}</Placemark>`));
  await shape(page).waitFor();
  expect((await send()).area).toEqual(WARD);
  expect(new Set(page.faults.splice(0)).size).toBe(1);

  await page.goto(`/rounds/${round.id}/post`);
  await fill(page, { ...DRAFT, 'An outline': true });
  const town = kmlOf(`<Document><Folder>
    <Placemark><name>Abbey</name>${WARD_KML}</Placemark>
    <Placemark><name>Mühle &lt;b></name><LineString><coordinates>5.02, 52 5.03, 52</coordinates></LineString></Placemark>
    <Placemark><name>Pin</name><Point><coordinates>5,52</coordinates></Point></Placemark>
  </Folder></Document>`);
  await pick(page, zipSync({ 'doc.kml': strToU8(town) }), 'town.kmz');
  await sees(page, '0 of 2 places chosen');
  await fill(page, { 'Mühle <b>': true, "The street's width": '20' });
  await shape(page).waitFor();
  expect(await barriersOn(page)).toEqual([]);
  const { area } = await send();
  const spots = [
    [5.025, 52],
    [5.025, 52.00015],
    [5.009, 52.001],
  ];
  expect(spots.map(([lon, lat]) => areaContains(area, { lat, lon }))).toEqual([true, false, false]);
});

browserTest('no click loses a saved outline', async () => {
  const { page, task, send } = await openForm({ task: { area: WARD } });
  await page.goto(`/tasks/${task.id}/edit`);
  await clickMap(page, 0.3, 0.3);
  expect((await send('Save')).area).toEqual(WARD);

  await follow(page, 'Change');
  for (const [x, y] of [
    [0.3, 0.3],
    [0.6, 0.3],
    [0.6, 0.6],
  ])
    await clickMap(page, x, y);
  await sees(page, '3 corners so far');
  await press(page, 'Back to the saved area');
  expect((await send('Save')).area).toEqual(WARD);
});

browserTest(
  'the price follows the form, and says what is spent and how long plans are',
  async () => {
    const offer = { costCentsPerHour: 500, sensors: ['no2'] };
    const { page } = await openForm({ offers: [offer, offer] });
    await fill(page, { ...DRAFT, Anywhere: true });
    await sees(page, '2 plans of 3 h each');
    await sees(page, 'the whole budget is spent');
    expect(await page.getByLabel('Spend the whole budget').count()).toBe(0);
    await fill(page, { "First hour's worth": '30', 'Spend the whole budget': true });

    await page.getByText('Not sure what to pay?').click();
    const use = page.getByRole('button', { name: 'Use this price' });
    for (const changeHours of [
      () => page.getByLabel('Sensing that you want').fill('5'),
      () => press(page, 'Add a stretch').then(() => fill(page, { From: '07:00', To: '09:00' })),
    ]) {
      await page.getByLabel('Sensing that you want').fill('4');
      await press(page, 'Suggest a price');
      await use.waitFor();
      await changeHours();
      await use.waitFor({ state: 'hidden' });
    }
  },
);

browserTest('"Post again" continues the series in another round', async () => {
  const { server, page, task, send } = await openForm({ task: { area: WARD, unit: 'dB(A)' } });
  const next = await server.operator.post('/rounds', { name: 'Next week', ...ROUND });
  await page.goto(`/tasks/${task.id}`);
  await press(page, 'Post again');
  await follow(page.getByRole('dialog'), 'Next week');
  await expect.poll(() => page.getByLabel('Continue the series').isChecked(), PATIENCE).toBe(true);
  const { id, createdAt, ...terms } = task;
  expect(await send()).toMatchObject({ ...terms, roundId: next.id, seriesId: id });
});
