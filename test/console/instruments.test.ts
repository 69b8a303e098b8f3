import { expect } from 'vitest';
import { openRound, settle, solve } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  expectFigure,
  follow,
  HARBOUR,
  press,
  sees,
  signedInTab,
} from './browser.js';

const HOUR_COUNT = 6 * 24;
const instantOf = (hour: number) => new Date(Date.UTC(2020, 4, 20, hour)).toISOString();
const truthAt = (hour: number) => 14 + 6 * Math.sin(hour / 7) + 3 * Math.sin(hour / 2.3);

browserTest(
  'a requester adds a station, and sees what it does to instruments and results',
  async () => {
    const server = await startRealTimeWorld();
    const { round, requester } = await openRound(server, {
      round: { sensingStartsAt: instantOf(0), sensingEndsAt: instantOf(HOUR_COUNT) },
      task: { title: 'Dust', sensor: 'pm25', unit: 'µg/m³', intervalSeconds: 3600 },
      offers: [],
    });
    const workers = [await server.addWorker(), await server.addWorker(), await server.addWorker()];
    for (const worker of workers) {
      const { id } = await worker.post('/devices', {
        name: 'Box',
        model: 'SDS011',
        location: HARBOUR,
      });
      await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 5, deviceId: id });
    }
    await solve(server, round.id);
    const hours = Array.from({ length: HOUR_COUNT }, (_, hour) => hour);
    for (const [index, worker] of workers.entries()) {
      const [plan] = await worker.list('/plans');
      const noiseAt = (hour: number) => 0.6 * Math.sin(hour * hour * (index + 2));
      const readings = hours.map((hour) => ({
        time: instantOf(hour),
        value: 0.6 * truthAt(hour) + noiseAt(hour),
      }));
      await worker.post(`/plans/${plan.id}/readings`, readings);
    }
    await settle(server, round.id);

    const page = await signedInTab(server, requester, '/results');
    await sees(page, 'not held against a limit');
    await follow(page, 'Instruments');
    await sees(page, 'None: nothing to compare it with');
    const place = { Latitude: String(HARBOUR.lat), Longitude: String(HARBOUR.lon) };
    await act(
      page,
      'Add a station',
      { Name: 'Quay monitor', Sensor: 'pm25', Unit: 'µg/m³', ...place },
      'Add',
    );
    const file = ['time,value', ...hours.map((hour) => `${instantOf(hour)},${truthAt(hour)}`)].join(
      '\n',
    );
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'monitor.csv', mimeType: 'text/csv', buffer: Buffer.from(file) });
    await press(page, 'Upload');
    await sees(page.locator('.facts'), String(HOUR_COUNT));
    expect(await barriersOn(page)).toEqual([]);

    await follow(page, 'Instruments');
    await page
      .getByRole('link', { name: /^SDS011/ })
      .first()
      .click();
    await act(page, 'Fit again');
    await sees(page, 'from its hours beside a station');
    await expectFigure(page, 'Error at a station').toMatch(/^6\.0\d → 0\.\d+$/);
    const scatter = page.getByRole('img', { name: "Its hourly means against the station's" });
    await scatter
      .locator('circle')
      .nth(2 * HOUR_COUNT - 1)
      .waitFor();
    expect(await barriersOn(page)).toEqual([]);
    await act(page, 'Correct by hand', { Gain: '1.6', Offset: '0.5' }, 'Save');
    await sees(page, '× 1.6 + 0.5, set by hand');

    await follow(page, 'Results');
    await sees(page, 'sets the level of these figures');
    await sees(page, 'Dashed: Quay monitor.');
    await page.getByRole('row', { name: /^Dust 14\.\d/ }).waitFor();
    await page.getByLabel('Values').selectOption('raw');
    await press(page, 'Show');
    await page.getByRole('row', { name: /^Dust 8\.\d/ }).waitFor();
    await follow(page, 'the flags');
    await sees(page, 'Nothing stands out.');

    const owner = await signedInTab(server, workers[0], '/devices');
    await act(owner, 'I have a new phone', {}, 'Save');
    await sees(owner, 'count as those of a new phone');
  },
);
