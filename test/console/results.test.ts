import { expect } from 'vitest';
import { readingsFor, settle, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  download,
  follow,
  HARBOUR,
  openTab,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

browserTest(
  'a requester maps her results and publishes them, and anyone opens the link',
  async () => {
    const server = await startRealTimeWorld();
    const { requester, round, workers, plans } = await solvedRound(server, {
      round: {
        sensingStartsAt: '2020-05-20T04:00:00Z',
        sensingEndsAt: '2020-05-21T12:00:00Z',
        timezone: 'Europe/London',
      },
      task: { unit: 'dB(A)', intervalSeconds: 1800, area: { ...HARBOUR, radiusMeters: 2000 } },
      offers: [500, 500, 500],
    });
    const walk = (slot) => ({
      value: 50 + 10 * (slot % 3),
      lat: HARBOUR.lat + 0.005 * (slot % 3),
      lon: HARBOUR.lon,
    });
    for (const [index, worker] of workers.entries())
      await worker.post(
        `/plans/${plans[index].id}/readings`,
        readingsFor(plans[index], 30 * 3600, walk),
      );
    await settle(server, round.id);

    const page = await signedInTab(server, requester);
    await follow(page, 'Results');
    await page.getByRole('cell', { name: 'Harbour noise' }).waitFor();
    await page
      .getByRole('img', { name: 'The mean of each day' })
      .locator('circle')
      .nth(1)
      .waitFor();
    await page
      .getByRole('img', { name: 'The mean at each hour of the day' })
      .locator('circle')
      .nth(23)
      .waitFor();

    await page.getByLabel('Places').selectOption('cell');
    await sees(page, 'You changed the question.');
    expect(await page.getByRole('button', { name: 'Publish', exact: true }).count()).toBe(0);
    await press(page, 'Show');
    await page.getByRole('columnheader', { name: 'Cell' }).waitFor();
    expect(await page.locator('.leaflet-interactive').count()).toBe(3);
    expect(await page.locator('.ramp').innerText()).toMatch(/^50\s+70 dB\(A\)$/);
    expect((await download(page, 'CSV')).trim().split('\n')).toHaveLength(4);
    expect(await barriersOn(page)).toEqual([]);

    // Each hour has all three people, so only a higher minimum withholds anything.
    await press(page, 'Publish');
    await sees(page, 'It would show 3 figures.');
    await page.getByLabel('Fewest people behind a figure').fill('4');
    await sees(page, 'Withheld for too few people: 3 figures.');
    expect(await barriersOn(page)).toEqual([]);
    await page.getByLabel('Fewest people behind a figure').fill('3');
    await page.getByLabel('Your own text').fill('Measured by <i>residents</i>.');
    await press(page, 'See it as readers will');
    await sees(page.locator('.report'), 'Measured by <i>residents</i>.');
    await sees(page, '3 people took the readings');
    expect(await requester.list('/publications')).toEqual([]);
    await press(page, 'Back to the form');
    await press(page, 'Go back');
    await page.getByLabel('Level').selectOption('lnight');
    await act(page, 'Publish', { Title: 'Harbour <b>noise</b>', Licence: 'CC BY 4.0' });
    await sees(page, '“Harbour <b>noise</b>” is published.');
    const link = await page
      .getByRole('link', { name: 'Harbour <b>noise</b>' })
      .getAttribute('href');
    const reader = await openTab(server, PHONE);
    await reader.goto(link!);
    await reader.getByRole('heading', { name: 'Harbour <b>noise</b>' }).waitFor();
    await sees(reader, 'CC BY 4.0');
    expect(await reader.getByLabel('Level').inputValue()).toBe('lnight');
    await sees(reader, /Near Harbour noise, at 57\.1/);
    await sees(reader, 'Times are those of Europe/London.');
    await sees(reader, 'not held against a limit');
    await reader.getByLabel('Level').selectOption('lden');
    await sees(reader, /^56\.4\s*76\.4 dB\(A\)$/);
    await sees(reader, 'First published');
    const mapWidthOn = (type: string) =>
      reader.evaluate(
        `dispatchEvent(new Event('${type}')), document.querySelector('.map').offsetWidth`,
      );
    expect(await mapWidthOn('beforeprint')).toBe(673);
    expect(await mapWidthOn('afterprint')).toBeLessThan(PHONE.viewport.width);
    expect(await barriersOn(reader)).toEqual([]);

    await requester.post(`/plans/${plans[0].id}/exclusion`, { reason: 'Indoors.' });
    await sees(page, 'Out of date');
    await act(page, 'Publish anew');
    await sees(page, 'Edition 2 of');

    await act(page, 'Take down');
    const late = await openTab(server);
    await late.goto(link!);
    await sees(late, 'Nothing is published at this link.');
  },
);
