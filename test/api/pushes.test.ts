import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addDevice,
  HARBOUR,
  LIVE,
  purpleAir,
  sensorCommunity,
  serve,
  servedRound,
  thingsStack,
} from '../support/devices.js';
import { expectProblem } from '../support/party.js';
import { openRound, settle } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const NOON = '2030-05-21T12:00:00.000Z';
const countsOf = ({ plans }: any) =>
  plans.map((plan) => [plan.accepted, plan.duplicates, plan.rejected]);
const codesOf = ({ plans }: any) => plans.flatMap((plan) => plan.problems.map(({ code }) => code));

test('each quantity goes to the plan that asks for it, at the time and place of the device', async () => {
  const world = await startWorld();
  const { device, plans, readings } = await servedRound(world, [
    { sensor: 'PM2.5' },
    { sensor: 'pm10' },
  ]);
  const answer = await device.push({ pm25: 9.7, pm10: 18, temp: 12, label: 'roof' });
  expect(answer.unused).toEqual(['temperature']);
  expect(answer.plans).toHaveLength(2);
  for (const { id } of plans)
    expect(answer.plans).toContainEqual({
      planId: id,
      accepted: 1,
      duplicates: 0,
      rejected: 0,
      problems: [],
    });
  expect(await readings(0)).toMatchObject([{ time: NOON, value: 9.7, ...HARBOUR }]);
  expect(await readings(1)).toMatchObject([{ value: 18 }]);
  expect(await device.read()).toMatchObject({ lastSeenAt: NOON, lastProblem: null });
});

test('a list is screened as an upload is, and the next clean push clears the problem', async () => {
  const world = await startWorld();
  const task = { sensor: 'pm25', maxValue: 100, area: { ...HARBOUR, radiusMeters: 500 } };
  const { worker, device } = await servedRound(world, [task]);
  await worker.patch(`/devices/${device.id}`, { location: null });
  await world.advance(HOUR_MS);
  const answer = await device.push([
    ...[1, 1, 2].map((pm25) => ({ time: NOON, pm25, ...HARBOUR })),
    { time: '2030-05-21T11:00:00Z', pm25: 1 },
    { time: '2030-05-21T15:00:00Z', pm25: 1 },
    { pm25: 101 },
    { pm25: 1, lat: 50, lon: 0 },
    { pm25: 'nan' },
    { pm25: null },
  ]);
  expect(countsOf(answer)).toEqual([[1, 1, 6]]);
  expect(answer.plans[0].problems.map(({ row, code }) => `${row} ${code}`)).toEqual([
    ...['3 conflict', '4 outside_window', '5 in_future', '6 out_of_range', '7 outside_area'],
    '8 unreadable',
  ]);
  expect((await device.read()).lastProblem).toContain('another value');
  await device.push({ pm25: 3, ...HARBOUR });
  expect((await device.read()).lastProblem).toBeNull();
  expect(codesOf(await device.push({ pm25: 3 }))).toEqual(['no_position']);
  expect((await device.read()).lastProblem).toContain('Give the device a location');
});

test("Sensor.Community's message, with and without a GPS fix", async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world, [
    { sensor: 'pm25' },
    { sensor: 'noise', unit: 'dB(A)' },
    { sensor: 'temperature', unit: '°C' },
  ]);
  const values = {
    ...{
      SDS_P1: '28.80',
      SDS_P2: '20.900',
      BME280_temperature: '-1.25',
      BME280_pressure: '100940.00',
    },
    ...{ DNMS_noise_LAeq: '51.20', DNMS_noise_LA_min: '40.10', DNMS_noise_LA_max: '70.30' },
  };
  const gps = (lat: string, lon: string, time: string) =>
    sensorCommunity({ ...values, GPS_lat: lat, GPS_lon: lon, GPS_timestamp: time });
  const { unused } = await device.push(
    gps('-200.000000', '-200.000000', '1970-01-01T00:00:00.000'),
  );
  expect(unused).toEqual(expect.arrayContaining(['pm10', 'pressure']));
  await world.advance(HOUR_MS);
  await worker.patch(`/devices/${device.id}`, { location: null });
  await device.push(gps('57.150000', '-2.090000', '2030-05-21T12:59:58.000'));
  expect(await readings(0)).toMatchObject([
    { time: NOON, value: 20.9, ...HARBOUR },
    { time: '2030-05-21T12:59:58.000Z', lat: 57.15, lon: -2.09 },
  ]);
  expect([(await readings(1))[0].value, (await readings(2))[0].value]).toEqual([51.2, -1.25]);
  expect((await device.read()).lastProblem).toBeNull();
});

test("The Things Stack's uplink takes the device's place, and never a gateway's", async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world, [{ sensor: 'temperature' }]);
  await world.advance(HOUR_MS);
  const locations = { user: { latitude: 57.1, longitude: -2.1, source: 'SOURCE_REGISTRY' } };
  const gps_2 = { latitude: 57.3, longitude: -2.3, altitude: 9 };
  await device.push(thingsStack({ decoded_payload: { temperature_1: 1 } }));
  await worker.patch(`/devices/${device.id}`, { location: null });
  await device.push(
    thingsStack({ decoded_payload: { air: { temp: 2 } }, locations }, '2030-05-21T12:01:00Z'),
  );
  await device.push(
    thingsStack(
      { decoded_payload: { temperature_1: 3, gps_2 }, locations },
      '2030-05-21T12:02:00Z',
    ),
  );
  expect(await readings()).toMatchObject([
    { time: '2030-05-21T12:00:00.787Z', value: 1, ...HARBOUR },
    { value: 2, lat: 57.1, lon: -2.1 },
    { value: 3, lat: 57.3, lon: -2.3 },
  ]);

  expect(await device.push(thingsStack({}))).toMatchObject({ plans: [], unused: [] });
  expect((await device.read()).lastProblem).toContain('payload formatter');
  await device.push({ end_device_ids: {}, received_at: NOON, join_accept: {} });
  expect((await device.read()).lastProblem).toBeNull();
});

test("PurpleAir's four channels need a choice, its °F is converted, and its rough place is not taken", async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world, [
    { sensor: 'pm25', unit: 'µg/m³' },
    { sensor: 'temperature', unit: '°C' },
  ]);
  const first = await device.push(purpleAir());
  expect([countsOf(first), codesOf(first)]).toEqual([[[1, 0, 0]], []]);
  expect(first.unused).not.toContain('pm25');
  expect(await device.read()).toMatchObject({
    lastProblem: expect.stringMatching(/pm2_5_atm.*fields/),
    fieldChoices: [
      { sensor: 'pm25', candidates: ['pm2_5_atm', 'pm2_5_cf_1', 'pm2_5_atm_b', 'pm2_5_cf_1_b'] },
    ],
  });

  await worker.patch(`/devices/${device.id}`, { fields: { 'PM2.5': 'pm2_5_atm' } });
  await device.push(purpleAir());
  expect(await readings(0)).toMatchObject([{ time: NOON, value: 5.1, ...HARBOUR }]);
  expect(await readings(1)).toMatchObject([{ value: 16.1111111111 }]);
  expect(await device.read()).toMatchObject({
    lastProblem: null,
    fieldChoices: [],
  });
});

test('the choice is asked for as soon as an offer names the sensor', async () => {
  const world = await startWorld();
  const { round, workers, offers } = await openRound(world, { round: LIVE });
  const device = await addDevice(world, workers[0]);
  await device.push(purpleAir());
  expect(await device.read()).toMatchObject({ lastSeenAt: NOON, lastProblem: null });
  await workers[0].patch(`/offers/${offers[0].id}`, { sensors: ['pm25'], deviceId: device.id });
  await device.push(purpleAir());
  expect((await device.read()).fieldChoices, round.status).toMatchObject([{ sensor: 'pm25' }]);
});

test('times, values and units are read rightly or rejected', async () => {
  const world = await startWorld();
  const task = { sensor: 'temperature', unit: '°C' };
  const round = { timezone: 'Europe/London' };
  const { device, readings } = await servedRound(world, [task], { round });
  await world.advance(HOUR_MS);
  const atMinute = (minute: number) => Date.parse(NOON) + minute * 60_000;
  const good = [
    { timestamp: atMinute(0) / 1000, temperature: 0 },
    { ts: atMinute(1), temperature: '1' },
    { time: '2030-05-21 13:02:00', temperature: '2,0' },
    { date: '2030-05-21', time: '13:03', temperature: '3 °C' },
    { measured_at: '2030-05-21T14:04:00+02:00', temperature: 4, unit: 'Celsius', t: 7 },
    { sample_time: '2030-05-21T12:05:00Z', pump_time: 30, temperature: 5 },
    { time_utc: '2030-05-21 12:06', temperature: 6 },
    { time: '2030-05-21 14:07', timezone: 'Europe/Paris', temperature: 7 },
  ];
  expect(countsOf(await device.push(good))).toEqual([[8, 0, 0]]);
  expect(countsOf(await device.push({ time: atMinute(8), value: 8 }))).toEqual([[1, 0, 0]]);
  expect((await readings()).map(({ time, value }) => [Date.parse(time), value])).toEqual(
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((minute) => [atMinute(minute), minute]),
  );

  for (const bad of [
    { ts: 86_400, temperature: 1 },
    { time: '05/06/2030 13:00', temperature: 1 },
    { temperature: '1,234' },
    { temperature: true },
    { temperature: '61 %' },
  ])
    expect(codesOf(await device.push(bad)), JSON.stringify(bad)).toEqual(['unreadable']);
  for (const inFahrenheit of [
    { temperature: '50 °F' },
    { temp_f: 50 },
    { temperature: { value: 50, unit: 'F' } },
  ]) {
    await world.advance(1000);
    await device.push(inFahrenheit);
    expect((await readings()).at(-1)).toMatchObject({
      time: new Date(world.nowMs).toISOString(),
      value: 10,
    });
  }
  await world.advance(6 * HOUR_MS);
  for (const other of [{ sensor: 'humidity', value: 50 }, { cpu_temp: 50 }, { t: 9 }]) {
    expect((await device.push(other)).plans).toEqual([]);
    expect((await device.read()).lastProblem).toContain('nothing named like');
  }
});

test('a reading goes to the round whose window holds it, and one in between is no problem', async () => {
  const world = await startWorld();
  const { worker, device, round, readings } = await servedRound(world);
  const next = await serve(world, worker, device, [{ sensor: 'pm25' }], {
    sensingStartsAt: '2030-05-21T21:00:00Z',
    sensingEndsAt: '2030-05-22T05:00:00Z',
  });
  await world.advance(8.5 * HOUR_MS);
  expect(codesOf(await device.push({ pm25: 1 }))).toEqual(['outside_window']);
  expect((await device.read()).lastProblem).toBeNull();

  await world.advance(HOUR_MS);
  const answer = await device.push([{ time: NOON, pm25: 2 }, { pm25: 3 }]);
  expect(countsOf(answer)).toEqual([
    [1, 0, 0],
    [1, 0, 0],
  ]);
  expect([await readings(), await next.readings()]).toMatchObject([[{ value: 2 }], [{ value: 3 }]]);
  await settle(world, round.id);
  expect(codesOf(await device.push({ time: NOON, pm25: 2 }))).toEqual(['outside_window']);
  expect((await device.read()).lastProblem).toContain('Check the clock');
});

test('a repeat with its key counts once, and two devices may use the same key', async () => {
  const world = await startWorld();
  const { worker, device, readings } = await servedRound(world);
  const send = (sender = device) => sender.send({ pm25: 1 }).set('idempotency-key', '1');
  const first = await send();
  await world.advance(60_000);
  expect((await send()).body).toEqual(first.body);
  expect(await readings()).toHaveLength(1);
  expect((await send(await addDevice(world, worker))).body).toEqual({
    plans: [],
    unused: ['pm25'],
    unusedColumns: ['pm25'],
  });
});

test('pushes that race each other and a settlement are paid exactly as they were answered', async () => {
  const world = await startWorld();
  const { worker, device, round, plans } = await servedRound(world, [
    { sensor: 'pm25' },
    { sensor: 'pm10' },
  ]);
  await world.advance(HOUR_MS);
  const pushAt = (minute: number) =>
    device.push({ ts: Date.parse(NOON) + minute * 60_000, pm25: 1, pm10: 2 });
  const early = await Promise.all([0, 0, 1, 1].map(pushAt));
  const racing = Array.from({ length: 40 }, (_, minute) => pushAt(minute));
  await settle(world, round.id);
  const results = [...early, ...(await Promise.all(racing))].flatMap((answer) => answer.plans);
  for (const { id } of plans) {
    const count = results.filter(({ planId, accepted }) => planId === id && accepted).length;
    expect(count).toBeGreaterThan(1);
    expect(await worker.get(`/plans/${id}`)).toMatchObject({
      readingCount: count,
      deliveredSeconds: 60 * count,
    });
  }
  await world.expectCleanAudit();
});

test('what is no push is refused, and the device shows why', async () => {
  const world = await startWorld();
  const { device } = await servedRound(world);
  const manyFields = Object.fromEntries(
    Array.from({ length: 251 }, (_, index) => [`f${index}`, 1]),
  );
  for (const [body, status, code] of [
    ['pm25=1', 400, 'invalid_request'],
    ['[1, 2]', 422, 'unreadable_file'],
    [Array(1001).fill({ pm25: 1 }), 413, 'too_large'],
    [manyFields, 413, 'too_large'],
  ] as const) {
    const { detail } = await expectProblem(device.send(body), status, code);
    expect((await device.read()).lastProblem).toBe(detail);
  }
});

test('seeded damage to any message gives no 5xx', async () => {
  const world = await startWorld();
  const tasks = [
    { sensor: 'pm25', unit: 'µg/m³', area: { ...HARBOUR, radiusMeters: 9000 } },
    { sensor: 'temperature', unit: '°C' },
  ];
  const { device } = await servedRound(world, tasks, { round: { timezone: 'Europe/London' } });
  const names =
    'pm25 temp time tz sample_time ts date lat lon value unit __proto__ constructor \0 \ud800 sensordatavalues uplink_message end_device_ids decoded_payload locations received_at value_type GPS_timestamp payload messages name type values measurementId measurementValue TempUnit atmp';
  const name = fc.constantFrom(...names.split(' '));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        NOON,
        '9998-12-31 23:59',
        '1000-01-01 00:00',
        '1e999',
        '\0',
        1e308,
        -0,
        4e18,
        1e9,
        null,
      ),
      name,
      fc.double(),
      fc.string({ unit: 'binary' }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { maxKeys: 5 }),
    ),
  }));
  const whole = fc.constantFrom<object>(
    { pm25: 1, temp: 2 },
    purpleAir(),
    sensorCommunity({ SDS_P2: '1.00' }),
    thingsStack({ decoded_payload: { pm25: 1 } }),
    { payload: [{ name: 'dust', time: NOON, values: { pm25: 1 } }] },
    { temp: 1e308, temp_unit: 'K' },
  );
  const damaged = fc
    .tuple(whole, fc.dictionary(name, value, { maxKeys: 3 }))
    .map(([one, other]) => ({ ...one, ...other }));
  const json = fc
    .oneof(value, damaged, fc.array(damaged, { maxLength: 3 }))
    .map((body) => JSON.stringify(body));
  const cut = fc
    .tuple(json, fc.nat(200))
    .map(([text, at]) => text.slice(0, at) + text.slice(at + 1));
  const numRuns = Number(process.env.FAIRSENSE_REQUESTS ?? 300);
  const statuses = new Set<number>();
  for (const body of fc.sample(fc.oneof(json, json, cut), { seed: 1, numRuns })) {
    world.nowMs += 1000;
    const { status } = await device.send(body);
    expect(status, body).toBeLessThan(500);
    statuses.add(status);
  }
  expect([...statuses].sort()).toEqual([200, 400, 422]);
  await device.read();
  await world.expectCleanAudit();
});
