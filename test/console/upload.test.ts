import { expect } from 'vitest';
import { workbook } from '../formats/packed.js';
import { readingsFor, solvedRound } from '../support/rounds.js';
import { startWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  expectFigure,
  fill,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

browserTest('a worker previews a workbook, corrects its zone, and removes a stretch', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, {
    round: { timezone: 'UTC' },
    task: { unit: 'dB(A)' },
  });
  const stored = () => workers[0].list(`/plans/${plans[0].id}/readings`);
  const rows = Array.from({ length: 60 }, (_, minute) =>
    ['porch', 'yard'].map((room, index) => [
      new Date(Date.UTC(2030, 4, 21, 8, minute)),
      room,
      50 + (minute % 9) + 20 * index,
    ]),
  ).flat();
  const sheet = [['Time', 'Room', 'Level (dBA)'], ...rows];
  const buffer = await workbook({ Monday: sheet.slice(0, 3), Tuesday: sheet });
  const page = await signedInTab(world, workers[0], `/plans/${plans[0].id}`, PHONE);
  async function chooseFile() {
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'meter.xlsx', mimeType: 'application/octet-stream', buffer });
    await page.getByLabel('Which file or sheet holds the readings?').selectOption('Tuesday');
    await page.getByLabel('Which “Room” is meant?').selectOption('porch');
    await page.getByRole('img', { name: /over time, from 50 to 58 dBA/ }).waitFor();
  }

  await chooseFile();
  await sees(page, '60 readings would be accepted, 60 skipped');
  expect(await page.getByLabel('Which time zone are the times in?').inputValue()).toBe('UTC');
  expect(await barriersOn(page)).toEqual([]);
  expect(await stored()).toEqual([]);
  await press(page, 'Upload');
  await sees(page, '60 readings accepted');

  await chooseFile();
  await sees(page, '60 sent before');
  await fill(page, {
    'Which time zone are the times in?': 'Europe/Paris',
    'Replace the 60 readings': true,
  });
  await sees(page, '60 readings would be accepted in place of 60');
  await press(page, 'Replace');
  await sees(page, '60 readings accepted in place of 60');
  expect((await stored())[0]).toMatchObject({ time: '2030-05-21T06:00:00.000Z', value: 50 });

  // The browser is in Kolkata, where 12:00 is 06:30 in UTC.
  await act(page, 'Remove readings', { From: '2030-05-21T12:00' });
  await expectFigure(page, 'Delivered').toBe('30 min');
  expect(await stored()).toHaveLength(30);
});

browserTest("a network's file shows its unit, its shift and what is left out", async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, {
    round: { timezone: 'UTC' },
    task: { sensor: 'temperature', unit: '°C' },
  });
  const page = await signedInTab(world, workers[0], `/plans/${plans[0].id}`);
  async function chooseFile(heading: string) {
    const rows = [5, 6, 7, 8].map((hour) => `2030-05-21 0${hour}:00,68,shade`);
    const buffer = Buffer.from(`time,${heading},note\n${rows.join('\n')}`);
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  }

  await chooseFile('Temp (°Ré)');
  await sees(page, 'The file says “°Ré”, and the task asks for °C.');
  await chooseFile('Temp (°F)');
  await page.getByLabel("Convert the values to the task's unit").check();
  await sees(page, 'Converted from °F to °C');
  await sees(page, 'Nothing is kept of these columns: note.');
  await page.getByLabel('Does a time start or end what was measured?').selectOption('end');
  await sees(page, 'By 1 h, to the start');
  // The browser is in Kolkata, where 04:00 to 07:00 in UTC is 09:30 to 12:30.
  const chart = page.getByRole('img', { name: /over time, from 20 to 20 °C/ });
  await expect.poll(() => chart.textContent()).toMatch(/10:00.*11:00.*12:00.*Asia/);
  expect(await barriersOn(page)).toEqual([]);
  await press(page, 'Upload');
  await sees(page, '4 readings accepted');
  const [first] = await workers[0].list(`/plans/${plans[0].id}/readings`);
  expect(first).toMatchObject({ time: '2030-05-21T04:00:00.000Z', value: 20 });

  await act(page, 'Remove readings');
  await page.getByText('4 readings accepted').waitFor({ state: 'detached' });
});

browserTest('a preview follows a removal, and a replacement says what it removes', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world, { task: { browserSensing: true } });
  const readings = readingsFor(plans[0], 180);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readings);
  const page = await signedInTab(world, workers[0], `/plans/${plans[0].id}`);
  const file = {
    name: 'a.json',
    mimeType: 'text/plain',
    buffer: Buffer.from(JSON.stringify(readings)),
  };
  await page.getByLabel('File', { exact: true }).setInputFiles(file);
  await sees(page, '3 sent before');
  await sees(page, 'also those from other files or from your microphone');
  await act(page, 'Remove readings');
  await sees(page, '3 readings would be accepted');
  await press(page, 'Upload');
  await sees(page, '3 readings accepted');
});
