// A made-up month of fixed dust sensors, five of them faulty, for a test and for the benchmark.
import assert from 'node:assert/strict';
import { Random } from '../../src/core/random.js';
import type { Stage } from './fortnight.js';

export const FAULTS = ['stuck', 'dead', 'drifting', 'indoors', 'invented'] as const;
export const MONTH_START_MS = Date.parse('2030-01-02T00:00:00Z');

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

export interface DustScript {
  seed: number;
  sensorCount: number;
  dayCount: number;
  stepMinutes: number;
}

export interface DustSensor {
  fault: (typeof FAULTS)[number] | undefined;
  faultFromMs: number;
  lat: number;
  lon: number;
  readings: { timeMs: number; value: number }[];
}

/** Noise with a spread of 1 that forgets its past over that many steps. */
function wander(random: Random, count: number, memorySteps: number): number[] {
  const kept = Math.exp(-1 / memorySteps);
  let value = random.normal();
  return Array.from({ length: count }, () => {
    value = kept * value + Math.sqrt(1 - kept * kept) * random.normal();
    return value;
  });
}

/**
 * Honest sensors differ in gain, offset and how damp air swells their readings. They have outages
 * and air of their own, one in eight has a wood stove next door, and in clean spells some read 0.
 */
export function dustMonth({ seed, sensorCount, dayCount, stepMinutes }: DustScript): DustSensor[] {
  const random = new Random(seed);
  const perHour = 60 / stepMinutes;
  const count = dayCount * 24 * perHour;
  const over = (hours: number) => wander(random, count, hours * perHour);
  const [weather, damp, eastward, northward] = [over(30), over(20), over(12), over(12)];
  const hourOf = (step: number) => (step / perHour) % 24;

  return Array.from({ length: sensorCount }, (_, index) => {
    const fault = FAULTS[index] as DustSensor['fault'];
    const [east, north] = [random.between(-1, 1), random.between(-1, 1)];
    const [gain, offset] = [Math.exp(random.normal(0, 0.2)), random.between(-1.7, 0.5)];
    const [swelling, hasStove] = [random.between(0.05, 0.3), random.chance(1 / 8)];
    const [gusts, days] = [over(2), over(72)];
    const faultStep = Math.floor(random.between(0.2, 0.55) * count);
    const finalGain = random.pick([0.4, 2.2]);
    const smokyDays = Array.from({ length: dayCount }, () => hasStove && random.chance(0.5));
    const readings: DustSensor['readings'] = [];
    let [indoors, silentUntil] = [0, 0];
    for (let step = 0; step < count; step++) {
      const rush = 0.2 * Math.cos(((hourOf(step) - 8) * Math.PI) / 6);
      const slope = 0.12 * (east * eastward[step] + north * northward[step]);
      const local = 0.12 * gusts[step] + 0.05 * days[step];
      const isSmoky = smokyDays[Math.floor(step / perHour / 24)] && hourOf(step) >= 18;
      const smoke = isSmoky ? 25 * Math.exp(0.7 * gusts[step]) : 0;
      const air = 8 * Math.exp(0.7 * weather[step] + rush + slope + local) + smoke;
      // Walls let in half of the dust, two hours late.
      indoors += (0.5 * air - indoors) / (2 * perHour);
      const read = (dust: number) => gain * dust * Math.exp(random.normal(0, 0.08)) + offset;
      const honest = air * Math.exp(swelling * damp[step]);
      const age = (step - faultStep) / (count - faultStep);
      const faulty = {
        stuck: () => readings.at(-1)!.value,
        dead: () => 0,
        drifting: () => read(honest * finalGain ** age),
        indoors: () => read(indoors),
        invented: () => random.between(4, 14),
      };
      const value = fault && age >= 0 ? faulty[fault]() : read(honest);
      if (step > 0 && random.chance(1 / (240 * perHour)))
        silentUntil = step + random.below(12 * perHour);
      if (step < silentUntil) continue;
      const timeMs = MONTH_START_MS + step * stepMinutes * 60_000;
      readings.push({ timeMs, value: Math.max(0, Number(value.toFixed(1))) });
    }
    const faultFromMs = MONTH_START_MS + faultStep * stepMinutes * 60_000;
    return { fault, faultFromMs, lat: 57.15 + 0.03 * north, lon: -2.12 + 0.055 * east, readings };
  });
}

export function callerOn({ app }: Stage) {
  return async (key: string, method: 'GET' | 'POST', path: string, body?: object): Promise<any> => {
    const headers = { authorization: `Bearer ${key}` };
    const answer = await app.server.inject({ method, url: `/v1${path}`, headers, body });
    assert.ok(answer.statusCode < 300, `${path}: ${answer.body}`);
    return answer.json();
  };
}

/** Registers the sensors, and gives a function that opens a round and uploads their readings in it. */
export async function dustCampaign(stage: Stage, sensors: DustSensor[], stepMinutes: number) {
  const call = callerOn(stage);
  const operator = (path: string, body?: object) => call(stage.operatorKey, 'POST', path, body);
  const requester = await operator('/requesters', { name: 'Clean air' });
  const deposit = {
    requesterId: requester.id,
    amountCents: 1_000_000_000,
    reference: requester.id,
  };
  await operator('/deposits', deposit);
  const owners: { key: string; deviceId: string }[] = [];
  for (const { lat, lon } of sensors) {
    const { apiKey: key } = await operator('/workers', { name: 'Resident' });
    const device = await call(key, 'POST', '/devices', { name: 'Dust', location: { lat, lon } });
    owners.push({ key, deviceId: device.id });
  }

  async function finish(roundId: string, step: 'solve' | 'settle') {
    const body = step === 'settle' ? { force: true } : undefined;
    const [answer, timer] = [
      operator(`/rounds/${roundId}/${step}`, body),
      setInterval(() => void stage.advance(0), 20),
    ];
    await answer.finally(() => clearInterval(timer));
    await stage.advance(0);
  }

  async function sense(fromMs: number, untilMs: number) {
    const [sensingStartsAt, sensingEndsAt] = [fromMs, untilMs].map((ms) =>
      new Date(ms).toISOString(),
    );
    const { id } = await operator('/rounds', { name: 'Dust', sensingStartsAt, sensingEndsAt });
    await call(requester.apiKey, 'POST', `/rounds/${id}/tasks`, {
      ...{ title: 'Town air', sensor: 'pm25', unit: 'µg/m³', intervalSeconds: 60 * stepMinutes },
      maxRateCentsPerHour: 20,
      budgetCents: Math.round((20 * sensors.length * (untilMs - fromMs)) / HOUR_MS),
    });
    for (const { key, deviceId } of owners)
      await call(key, 'POST', `/rounds/${id}/offers`, { costCentsPerHour: 10, deviceId });
    await finish(id, 'solve');
    await stage.advance(Math.max(0, untilMs - stage.nowMs()));
    const planIds: string[] = [];
    for (const [index, { lat, lon, readings }] of sensors.entries()) {
      const { key } = owners[index];
      const [plan] = (await call(key, 'GET', `/plans?roundId=${id}`)).items;
      const rows = readings
        .filter(({ timeMs }) => timeMs >= fromMs && timeMs < untilMs)
        .map(({ timeMs, value }) => ({ time: new Date(timeMs).toISOString(), value, lat, lon }));
      if (rows.length > 0)
        assert.equal((await call(key, 'POST', `/plans/${plan.id}/readings`, rows)).rejected, 0);
      planIds.push(plan.id);
    }
    return { roundId: id as string, planIds, settle: () => finish(id, 'settle') };
  }

  return { requesterKey: requester.apiKey as string, owners, sense };
}

/** Plays the month in rounds of some days, and gives each sensor with the flags that its owner sees. */
export async function playDustMonth(stage: Stage, script: DustScript, daysPerRound: number) {
  const sensors = dustMonth(script);
  const { owners, sense } = await dustCampaign(stage, sensors, script.stepMinutes);
  for (let day = 0; day < script.dayCount; day += daysPerRound) {
    const fromMs = MONTH_START_MS + day * DAY_MS;
    await (await sense(fromMs, fromMs + daysPerRound * DAY_MS)).settle();
  }
  await stage.advance(HOUR_MS);
  const flagged: (DustSensor & { flags: any[] })[] = [];
  for (const [index, sensor] of sensors.entries()) {
    const { items } = await callerOn(stage)(owners[index].key, 'GET', '/flags?limit=1000');
    flagged.push({ ...sensor, flags: items });
  }
  return flagged;
}
