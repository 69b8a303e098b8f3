// Small files and pushes as monitoring networks, meters and boxes write them, from upload to results.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lacksShared, sharedPath } from '../shared.js';
import { servedRound } from '../support/devices.js';
import { solvedRound } from '../support/rounds.js';
import { startWorld, type World } from '../support/world.js';

const caseFile = (name: string) =>
  readFileSync(new URL(`../formats/cases/${name}`, import.meta.url));
const CASES: any[] = JSON.parse(caseFile('index.json').toString());
const DAY = { sensingStartsAt: '2024-06-20T00:00:00Z', sensingEndsAt: '2024-06-21T00:00:00Z' };

async function upload(world: World, { task, round, query = '' }: any, bytes: Buffer) {
  const solved = await solvedRound(world, { round: { ...DAY, ...round }, task, offers: [500] });
  const [[worker], [plan]] = [solved.workers, solved.plans];
  const path = `/plans/${plan.id}/readings`;
  const { status, body } = await worker.send('post', `${path}?${query}`).type('bin').send(bytes);
  const { count, mean } = await solved.requester.get(`/tasks/${solved.task.id}/results`);
  const { items } = await worker.get(`${path}?limit=1`);
  return { ...body, status, count, mean, firstTime: items[0]?.time };
}

async function push(world: World, { task }: any, bytes: Buffer) {
  const { device, readings } = await servedRound(world, [task]);
  for (const message of JSON.parse(bytes.toString())) await device.push(message);
  const values = (await readings()).map(({ value }) => value);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { count: values.length, mean, lastProblem: (await device.read()).lastProblem };
}

test('each case gives its answer', async () => {
  const world = await startWorld();
  for (const one of CASES) {
    const outcome = await (one.send === 'push' ? push : upload)(world, one, caseFile(one.file));
    const { mean, ...exact } = one.expect;
    const wanted = mean === undefined ? exact : { ...exact, mean: expect.closeTo(mean, 3) };
    expect.soft(outcome, `${one.file} ${one.query ?? ''}`).toMatchObject(wanted);
  }
});

test('a code for a missing value is rejected, and a slightly negative reading is not', async () => {
  const world = await startWorld();
  const values = [-3, -99, -200, -999.9, -9999];
  const rows = values.map((value, minute) => `2024-06-20T06:0${minute}:00Z,${value}`);
  const file = Buffer.from(`time,value\n${rows.join('\n')}`);
  for (const [task, count] of [
    [{ sensor: 'no2', unit: 'ppb' }, 1],
    [{ sensor: 'no2' }, 1],
    [{ sensor: 'temperature', unit: '°C' }, 1],
    [{ sensor: 'magnetism', unit: 'µT' }, 3],
    [{ sensor: 'no2', unit: 'ppb', minValue: -10_000 }, 5],
  ] as const)
    expect(await upload(world, { task }, file), task.sensor).toMatchObject({ count });
});

test('the answer and the preview say what was left out, converted and moved', async () => {
  const world = await startWorld();
  const task = { sensor: 'temperature', unit: '°C' };
  const rows = ['06:15', '06:30'].map((clock) => ({
    ...{ time: `2024-06-20T${clock}:00Z`, value: 68, unit: '°F' },
    ...{ note: 'shade', photoUrl: 'porch.jpg' },
  }));
  const file = Buffer.from(JSON.stringify(rows));
  const query = 'convertUnits=true&stamps=end';
  expect(await upload(world, { task }, file)).toMatchObject({
    status: 422,
    parameter: 'convertUnits',
  });
  expect(await upload(world, { task, query }, file)).toMatchObject({
    ...{ count: 2, mean: 20, firstTime: '2024-06-20T06:00:00.000Z' },
    unusedColumns: ['note', 'photoUrl'],
  });
  expect(await upload(world, { task, query: `${query}&dryRun=true` }, file)).toMatchObject({
    unusedColumns: ['note', 'photoUrl'],
    understood: { unit: '°F', converted: true, shiftSeconds: 900, max: 20 },
  });
});

describe.skipIf(lacksShared('a month beside a reference monitor'))(
  'a month beside a monitor',
  () => {
    const round = {
      sensingStartsAt: '2019-08-01T00:00:00Z',
      sensingEndsAt: '2019-09-01T06:00:00Z',
      timezone: 'America/New_York',
    };
    test('uploads as it is', async () => {
      const world = await startWorld();
      for (const [name, query, count, firstTime] of [
        ['airnowtech_example_reference_data', 'where=Param:PM2.5-88101', 734, '05:00'],
        ['toco_toucan_RT01_raw', '', 42_836, '12:11'],
        ['toco_toucan_RT02_raw', '', 42_923, '12:12'],
        ['toco_toucan_RT03_raw', 'timezone=Etc/GMT%2B5', 42_923, '12:12'],
      ] as const) {
        const file = readFileSync(sharedPath('data', 'colocation', `${name}.csv.gz`));
        const task = { sensor: 'pm25', unit: 'µg/m³' };
        expect.soft(await upload(world, { task, round, query }, file), name).toMatchObject({
          ...{ accepted: count, rejected: 0 },
          firstTime: `2019-08-01T${firstTime}:00.000Z`,
        });
      }
    });
  },
);
