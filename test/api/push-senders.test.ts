// What particular makes send, and what a device remembers of its pushes.
import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import {
  HARBOUR,
  purpleAir,
  sensorCommunity,
  servedRound,
  thingsStack,
} from '../support/devices.js';
import { HOUR_MS, START_MS, startWorld } from '../support/world.js';

const at = (minutes: number) => new Date(START_MS + minutes * 60_000).toISOString();
const TASKS = [
  { sensor: 'temperature', unit: '°C' },
  { sensor: 'pressure', unit: 'hPa' },
  { sensor: 'pm25', unit: 'µg/m³' },
  { sensor: 'co2', unit: 'ppm' },
];
const senseCap = (...messages: object[]) =>
  thingsStack({ decoded_payload: { valid: true, err: 0, messages } });

test("each make's values arrive in the task's unit, with no field chosen by hand", async () => {
  const world = await startWorld();
  const { worker, device, plans } = await servedRound(world, TASKS);
  const cases: [object, (number | undefined)[]][] = [
    [
      {
        BME280: { Temperature: 68, DewPoint: 50, Pressure: 750 },
        TempUnit: 'F',
        PressureUnit: 'mmHg',
      },
      [20, 999.917905613],
    ],
    [
      { temperature: 77, co2: 400, attributes: { unit_of_measurement: '°F' } },
      [25, undefined, undefined, 400],
    ],
    [{ current_temp_f: 50, current_dewpoint_f: 43, pressure: 1009.4 }, [10, 1009.4]],
    [
      { pm01: 3, pm02: 7, pm02Compensated: 6, atmp: 25.87, atmpCompensated: 24, rco2: 447 },
      [25.87, undefined, 7, 447],
    ],
    [
      sensorCommunity({ IPS_P2: '4.00', IPS_P01: '1.00', BME280_pressure: '100940.00' }),
      [undefined, 1009.4, 4],
    ],
    [
      sensorCommunity({ SEN5X_P1: '9.00', SEN5X_P2: '5.00', SEN5X_temperature: '-1.00' }),
      [-1, undefined, 5],
    ],
    [
      sensorCommunity({ SDS_P2: '-1.00', BME280_temperature: '-128.00', BME280_pressure: '-1.00' }),
      [],
    ],
    [
      {
        ...senseCap(
          { type: 'report_telemetry', measurementId: 4097, measurementValue: 22.65 },
          [{ type: 'Barometric Pressure', measurementId: '4101', measurementValue: 99_660 }],
          { type: 'upload_battery', battery: 94 },
        ),
        received_at: undefined,
      },
      [22.65, 996.6],
    ],
  ];
  for (const [message, values] of cases) {
    world.nowMs += 60_000;
    await device.push(message);
    const stored: (number | undefined)[] = [];
    for (const { id } of plans) {
      const readings = await worker.list(`/plans/${id}/readings`);
      stored.push(readings.find(({ time }) => Date.parse(time) === world.nowMs)?.value);
    }
    expect.soft(stored, JSON.stringify(message)).toEqual(TASKS.map((_, index) => values[index]));
  }
});

test("Sensor Logger's entries keep their own times, and take the nearest position", async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world, [TASKS[1]]);
  await worker.patch(`/devices/${device.id}`, { location: null });
  await world.advance(HOUR_MS);
  const entry = (name: string, seconds: number, values: object) => ({
    name,
    time: (START_MS + seconds * 1000) * 1e6,
    values,
  });
  await device.push({
    messageId: 3,
    sessionId: 'walk',
    payload: [
      ...[1, 9, 600].map((seconds) =>
        entry('barometer', seconds, { pressure: 1000 + seconds / 100 }),
      ),
      entry('location', 0, { latitude: 57.1, longitude: -2.1 }),
      entry('location', 10, { latitude: 57.2, longitude: -2.2 }),
    ],
  });
  expect(await readings()).toMatchObject([
    { time: at(1 / 60), value: 1000.01, lat: 57.1 },
    { value: 1000.09, lat: 57.2 },
    { time: at(10), lat: null },
  ]);
});

test('two probes of one kind in a list are asked about', async () => {
  const world = await startWorld();
  const { device } = await servedRound(world, [TASKS[0]]);
  const probe = (value: number) => ({ name: 'temperature', value, unit: 'C' });
  expect((await device.push({ readings: [probe(20), probe(4)] })).plans).toEqual([]);
  expect((await device.read()).fieldChoices[0].candidates).toHaveLength(2);
});

test('a GPS time that is repeated, or a clock that is not set, gives way to the arrival', async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world);
  await worker.patch(`/devices/${device.id}`, { location: null });
  const fix = { GPS_lat: '57.15', GPS_lon: '-2.09', GPS_timestamp: at(0).slice(0, -1) };
  for (const SDS_P2 of ['1', '2', '3']) {
    await world.advance(60_000);
    await device.push(sensorCommunity({ ...fix, SDS_P2 }));
  }
  await world.advance(HOUR_MS);
  for (const [pm25, time] of [
    [4, at(10)],
    [5, '2000-01-01T00:02:15Z'],
    [6, at(600)],
  ] as const)
    await device.push(thingsStack({ decoded_payload: { pm25, time } }, at(10 * pm25)));
  expect((await readings()).map(({ time, value, lat }) => [time, value, lat])).toEqual([
    [at(0), 1, 57.15],
    [at(2), 2, null],
    [at(3), 3, null],
    [at(10), 4, null],
    [at(50), 5, null],
    [at(60), 6, null],
  ]);
});

test('a box may send its quantities in turn, until one stays away for hours', async () => {
  const world = await startWorld();
  const { worker, device } = await servedRound(world);
  const problemAfter = async (message: object) => {
    await world.advance(60_000);
    await device.push(message);
    return device.read();
  };
  expect(await problemAfter({ temperature: 20 })).toMatchObject({
    fieldChoices: [{ candidates: [] }],
  });
  expect((await problemAfter({ pm25: 7 })).lastProblem).toBeNull();
  expect((await problemAfter({ temperature: 20, battery: 3.6 })).lastProblem).toBeNull();

  // A question about one turn is not wiped out by the next, and its answer holds for both.
  await problemAfter({ pm25: 7, pm25_b: 8 });
  expect((await problemAfter({ temperature: 20 })).fieldChoices[0].candidates).toEqual([
    'pm25',
    'pm25_b',
  ]);
  await worker.patch(`/devices/${device.id}`, { fields: { pm25: 'pm25_b' } });
  expect((await problemAfter({ temperature: 20 })).lastProblem).toBeNull();
  await world.advance(6 * HOUR_MS);
  expect((await problemAfter({ temperature: 20 })).lastProblem).toContain('sends no "pm25_b"');
});

test('a device shows where each field of its latest push went', async () => {
  const world = await startWorld({ FAIRSENSE_POSITION_RETENTION_DAYS: '1' });
  const { worker, device, plans } = await servedRound(world, [
    TASKS[2],
    { ...TASKS[0], maxValue: 50 },
  ]);
  await worker.patch(`/devices/${device.id}`, { location: null });
  const message = { time: at(0), ...HARBOUR, pm25: 7, temp: 200, temp_unit: 'F', note: 'roof' };
  expect((await device.push(message)).unusedColumns).toEqual(['note']);
  const { latestPush } = await device.read();
  expect(latestPush.map(({ name, value, use, planIds }) => [name, value, use, ...planIds])).toEqual(
    [
      ['time', at(0), 'time'],
      ['lat', '57.146', 'position'],
      ['lon', '-2.087', 'position'],
      ['pm25', '7', 'reading', plans[0].id],
      ['temp', '200', 'rejected', plans[1].id],
      ['temp_unit', 'F', 'unit'],
      ['note', 'roof', 'unused'],
    ],
  );
  const seenBy = async (role: string) =>
    (await (await world.addStaff(role)).get(`/devices/${device.id}`)).latestPush;
  expect(await seenBy('coordinator')).toEqual(latestPush);
  expect(await seenBy('viewer')).toEqual(latestPush.map((field) => ({ ...field, value: null })));

  for (let hours = 0; hours < 30; hours++) await world.advance(HOUR_MS);
  expect((await device.read()).latestPush).toEqual([]);
});

test("a device's row is bounded by bytes, and goes when its owner is erased", async () => {
  const world = await startWorld();
  const worker = await world.addWorker();
  const { token } = await worker.post('/devices', { name: 'Box' });
  const rows = () => world.db.all(query.selectFrom('devices').selectAll());
  for (let count = 0; count < 5; count++) {
    const fields = Array.from({ length: 200 }, (_, index) => [
      `${count} ${index}${'語'.repeat(200)}`,
      `1${'語'.repeat(200)}`,
    ]);
    await world.party(token).post('/ingest', { ...purpleAir(), ...Object.fromEntries(fields) });
  }
  const [{ latestPush, recentFields }] = await rows();
  expect(JSON.parse(latestPush!)[0]).toMatchObject({ name: 'DateTime', use: 'time' });
  expect(Buffer.byteLength(latestPush! + recentFields!)).toBeLessThanOrEqual(24 * 1024);
  await world.operator.delete(`/workers/${worker.id}`);
  expect(await rows()).toEqual([]);
});
