// Devices, and messages in the shapes that their makers' firmware and services send.
import type { Deployment } from './deployment.js';
import type { Party } from './party.js';
import { openRound, type RoundSetup, solve } from './rounds.js';

export const HARBOUR = { lat: 57.146, lon: -2.087 };
/** From a world's first moment, for eight hours. */
export const LIVE = {
  sensingStartsAt: '2030-05-21T12:00:00Z',
  sensingEndsAt: '2030-05-21T20:00:00Z',
};

export async function addDevice(service: Deployment, worker: Party, fields = {}) {
  const { id, token } = await worker.post('/devices', {
    name: 'Box',
    location: HARBOUR,
    ...fields,
  });
  const sender = service.party(token);
  return {
    id: id as string,
    token: token as string,
    send: (body: object | string) => sender.send('post', '/ingest', body),
    push: (body: object) => sender.post('/ingest', body),
    read: () => worker.get(`/devices/${id}`),
  };
}

/** A live round with one task for each of `tasks`, all served by one worker's one device. */
export async function servedRound(
  service: Deployment,
  tasks: any[] = [{ sensor: 'pm25' }],
  { round: roundFields }: RoundSetup = {},
) {
  const worker = await service.addWorker();
  const device = await addDevice(service, worker);
  return { worker, device, ...(await serve(service, worker, device, tasks, roundFields)) };
}

export async function serve(
  service: Deployment,
  worker: Party,
  device: { id: string },
  tasks: any[],
  roundFields?: object,
) {
  const { round, requester, task } = await openRound(service, {
    round: { ...LIVE, ...roundFields },
    task: tasks[0],
    offers: [],
  });
  const { title, budgetCents, maxRateCentsPerHour } = task;
  for (const other of tasks.slice(1))
    await requester.post(`/rounds/${round.id}/tasks`, {
      title,
      budgetCents,
      maxRateCentsPerHour,
      ...other,
    });
  const offers: any[] = [];
  for (const { sensor } of tasks) {
    const offer = { costCentsPerHour: 500, sensors: [sensor], deviceId: device.id };
    offers.push(await worker.post(`/rounds/${round.id}/offers`, offer));
  }
  await solve(service, round.id);
  const found = await worker.list(`/plans?roundId=${round.id}`);
  const plans = tasks.map(({ sensor }) => found.find((plan) => plan.task.sensor === sensor));
  const readings = (index = 0) => worker.list(`/plans/${plans[index].id}/readings`);
  return { round, requester, offers, plans, readings };
}

/** As airrohr-firmware.ino builds it for a custom API. */
export const sensorCommunity = (values: Record<string, string>) => ({
  esp8266id: '1234567',
  software_version: 'NRZ-2020-133',
  sensordatavalues: Object.entries({ ...values, samples: '5048213', signal: '-71' }).map(
    ([name, value]) => ({ value_type: name, value }),
  ),
});

/** After "Data Formats" in The Things Stack's documentation. */
export const thingsStack = (uplink: object, receivedAt = '2030-05-21T12:00:00.787712345Z') => ({
  end_device_ids: { device_id: 'box', application_ids: { application_id: 'harbour' } },
  received_at: receivedAt,
  uplink_message: {
    f_port: 2,
    f_cnt: 41,
    frm_payload: 'AGE=',
    rx_metadata: [{ rssi: -90, location: { latitude: 57.2, longitude: -2.2 } }],
    ...uplink,
  },
});

/** The fields are those that a custom data processor gets. */
export const purpleAir = (DateTime = '2030/05/21T12:00:00z') => ({
  ...{ SensorId: '00:11:22:3:44:55', DateTime, Id: 7, lat: 57.15, lon: -2.09, version: '7.04' },
  ...{ current_temp_f: 61, current_humidity: 52, current_dewpoint_f: 43, pressure: 1009.4 },
  ...{ p25aqic: 'rgb(9,228,0)', 'pm2.5_aqi': 21, 'pm2.5_aqi_b': 25, p_2_5_um: 1.5 },
  ...{ pm1_0_atm: 3.1, pm2_5_atm: 5.1, pm10_0_atm: 7.1, pm2_5_cf_1: 5.2 },
  ...{ pm2_5_atm_b: 6.1, pm2_5_cf_1_b: 6.2, response_date: 1_905_595_080 },
});
