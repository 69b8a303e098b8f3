// A device's push beside an upload of one reading, to the same plans of one server.
import { medianOf } from '../src/statistics/quantiles.js';
import { sensorCommunity } from '../test/support/devices.js';
import { type City, openRound, plansOf, signUpCity, timeStep } from './service/city.js';
import type { Request } from './service/connection.js';
import { sendEach } from './service/load.js';
import { onEachDatabase, type Place, withService } from './service/processes.js';
import { STRIDE, type Target, WINDOW } from './service/work.js';
import { startTable } from './solver/rows.js';
import { sized } from './size.js';

// Many short turns, so that the machine's slow spells fall on every load.
const TURNS = sized(5, 1);
const REQUESTS_PER_TURN = sized(2500, 20);
const TARGET = 0.8;
const DUST_BOX = { SDS_P1: '18.25', SDS_P2: '9.70', BME280_humidity: '61.20' };

type Served = Target & { token: string; sensor: string };

const LOADS: Record<string, (plan: Served, time: string) => Request> = {
  'uploads of 1 reading': ({ id, apiKey, lat, lon }, time) =>
    post(`/plans/${id}/readings`, apiKey, [{ time, value: 20.5, lat, lon }]),
  'flat pushes': ({ token, sensor, lat, lon }, time) =>
    post('/ingest', token, { time, [sensor]: 20.5, lat, lon }),
  'Sensor.Community pushes': ({ token }, time) =>
    post(
      '/ingest',
      token,
      sensorCommunity({
        ...DUST_BOX,
        ...{
          BME280_temperature: '12.40',
          DNMS_noise_LAeq: '51.20',
          GPS_timestamp: time.slice(0, -1),
        },
      }),
    ),
};

function post(path: string, apiKey: string | undefined, body: object): Request {
  return { method: 'POST', path: `/v1${path}`, apiKey, body: JSON.stringify(body) };
}

async function servedPlans(port: number, city: City): Promise<Served[]> {
  const round = await openRound(port, city, 'generous');
  await timeStep(port, city, round, 'solve');
  const plans = await plansOf(port, city, round);
  const read = <Answer>(pathOf: (plan: Target) => string): Promise<Answer[]> =>
    sendEach(port, plans, (plan) => ({ method: 'GET', path: pathOf(plan), apiKey: plan.apiKey }));
  const terms = await read<{ task: { sensor: string } }>(({ id }) => `/v1/plans/${id}`);
  const offers = await read<{ items: { id: string }[] }>(() => `/v1/rounds/${round.id}/offers`);
  const devices = await sendEach<Target, { id: string; token: string }>(
    port,
    plans,
    ({ apiKey, lat, lon }) => post('/devices', apiKey, { name: 'Box', location: { lat, lon } }),
  );
  await sendEach(port, plans, ({ apiKey }, index) => ({
    ...post(`/offers/${offers[index].items[0].id}`, apiKey, { deviceId: devices[index].id }),
    method: 'PATCH',
  }));
  return plans.map((plan, index) => ({
    ...plan,
    token: devices[index].token,
    sensor: terms[index].task.sensor,
  }));
}

async function perSecond(port: number, nextRequest: () => Request): Promise<number> {
  const startMs = performance.now();
  const answers = await sendEach(port, Array.from({ length: REQUESTS_PER_TURN }), nextRequest);
  const durationMs = performance.now() - startMs;
  const refused = answers.find((answer) => !JSON.stringify(answer).includes('"accepted":1,'));
  if (refused) throw new Error(`A reading was not accepted: ${JSON.stringify(refused)}`);
  return (1000 * REQUESTS_PER_TURN) / durationMs;
}

function compare(name: string, place: Place): Promise<void> {
  return withService(place, async ({ port }) => {
    const plans = await servedPlans(port, await signUpCity(port, sized(50, 4), sized(5000, 100)));
    let sentCount = 0;
    const next = (requestOf: (typeof LOADS)[string]): Request => {
      const second = Math.floor(sentCount / plans.length);
      const time = new Date(Date.parse(WINDOW.sensingStartsAt) + 1000 * second).toISOString();
      return requestOf(plans[(sentCount++ * STRIDE) % plans.length], time);
    };
    const speeds = Object.values(LOADS).map((): number[] => []);
    // The first turn only warms up.
    for (let turn = 0; turn <= TURNS; turn++) {
      for (const [index, requestOf] of Object.values(LOADS).entries())
        speeds[index].push(await perSecond(port, () => next(requestOf)));
    }
    const medians = speeds.map((turns) => medianOf(turns.slice(1)));
    const header = [`${name}, ${plans.length} plans`, 'a second', 'ratio', '      '];
    const printRow = startTable(header, 28);
    Object.keys(LOADS).forEach((load, index) => {
      const ratio = medians[index] / medians[0];
      const verdict = index === 0 ? '' : ratio >= TARGET ? 'met' : 'MISSED';
      printRow([load, Math.round(medians[index]), ratio.toFixed(2), verdict]);
    });
    console.log();
  });
}

export function benchPushes(): Promise<void> {
  return onEachDatabase(compare);
}
