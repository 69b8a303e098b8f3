import { expect, test } from 'vitest';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { expectProblem } from '../support/party.js';
import { HARBOUR } from '../support/publishing.js';
import { startWorld } from '../support/world.js';

const METER = { name: 'Meter', sensor: 'noise', unit: 'dB(A)', location: HARBOUR };
const at = (hour: number) => new Date(Date.UTC(2030, 3, 1, hour)).toISOString();
const hoursOf = (values: number[]) => values.map((value, hour) => ({ time: at(hour), value }));

async function withStation() {
  const world = await startWorld();
  const requester = await world.addRequester();
  const station = await requester.post('/stations', METER);
  return { world, requester, station, path: `/stations/${station.id}` };
}

test('a station is its requester’s alone, and an admin can add one for her', async () => {
  const { world, requester, station, path } = await withStation();
  expect(station).toMatchObject({ ...METER, nearMeters: 50, intervalSeconds: 3600 });
  const other = await world.addRequester();
  expect(await other.list('/stations')).toEqual([]);
  await expectProblem(other.send('post', `${path}/readings`, hoursOf([50])), 404, 'not_found');
  await expectProblem(
    other.send('post', '/stations', { ...METER, requesterId: requester.id }),
    404,
    'not_found',
  );
  await expectProblem(world.operator.send('post', '/stations', METER), 400, 'invalid_request');
  const second = await world.operator.post('/stations', { ...METER, requesterId: requester.id });
  const changed = await requester.patch(path, { nearMeters: 20, unit: null });
  expect(changed).toEqual({ ...station, nearMeters: 20, unit: null });
  expect(await requester.list('/stations')).toEqual([changed, second]);
  await requester.post(`${path}/readings`, hoursOf([50]));
  await requester.delete(path);
  expect(await requester.list('/stations')).toEqual([second]);
});

test('a station takes uploads as a plan does, and its preview gives the same answer', async () => {
  const { world, requester, path } = await withStation();
  await requester.post(`${path}/readings`, hoursOf([50, 51]));
  const rows = [...hoursOf([50, 59, 52, -999]), { time: '2031-01-01T00:00:00Z', value: 50 }];
  const { understood, ...preview } = await requester.post(`${path}/readings?dryRun=true`, rows);
  expect(understood).toMatchObject({ firstTime: at(0), max: 59 });
  expect(await requester.post(`${path}/readings`, rows)).toEqual(preview);
  expect(preview).toMatchObject({
    accepted: 1,
    duplicates: 1,
    rejected: 3,
    deliveredSeconds: 10_800,
  });
  expect(preview.problems.map(({ code }) => code)).toEqual([
    'conflict',
    'out_of_range',
    'in_future',
  ]);
  expect(await requester.list(`${path}/readings`)).toEqual(hoursOf([50, 51, 52]));

  const replaced = await requester.post(`${path}/readings?replace=true`, hoursOf([60, 61]));
  expect(replaced).toMatchObject({ accepted: 2, removed: 3, deliveredSeconds: 7200 });
  const removal = await requester.delete(`${path}/readings?since=${at(1)}`);
  expect(removal).toEqual({ removed: 1, deliveredSeconds: 3600 });
  expect((await requester.get(path)).readingCount).toBe(1);
  await world.damage((tx) => tx.script('DELETE FROM "stationReadings"'));
  expect((await audit(world.db)).differences).toEqual([expect.stringMatching(/readingCount is 1/)]);
});

test("a station's figures follow the parts of the day that are asked for", async () => {
  const { requester, path } = await withStation();
  const levels = Array.from({ length: 24 }, (_, hour) =>
    hour < 6 || hour >= 22 ? 50 : hour < 18 ? 60 : 55,
  );
  await requester.post(`${path}/readings`, hoursOf(levels));
  const results = `${path}/results?since=${at(0)}&until=${at(24)}`;
  const [german] = (await requester.get(`${results}&dayParts=6,18,22`)).items;
  expect(german).toMatchObject({ lday: 60, levening: 55, lnight: 50, lden: expect.closeTo(60) });
  expect((await requester.get(results)).items[0].lden).toBeGreaterThan(61);
  expect((await requester.get(`${results}&period=hour`)).items.map(({ mean }) => mean)).toEqual(
    levels,
  );
  for (const dayParts of ['6,18', '18,6,22', '6,6,22', '6,18,25', '6.5,18,22', '6,18,22,'])
    await expectProblem(
      requester.send('get', `${results}&dayParts=${dayParts}`),
      400,
      'invalid_request',
    );
});
