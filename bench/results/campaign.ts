// A noise survey: fifty walkers who read once a second, and a second task that keeps uploading.
import { type Client, createClient } from '../../src/client/index.js';
import type { Random } from '../../src/core/random.js';
import { OPERATOR_KEY } from '../service/processes.js';
import { sized } from '../size.js';

export const READINGS_PER_PLAN = sized(100_000, 100);

const WALKER_COUNT = 50;
const WINDOW_MS = 100_000_000;
const START_MS = Date.parse('2020-05-21T00:00:00Z');
const CENTRE = { lat: 57.15, lon: -2.11 };
const REACH_DEGREES = 0.02;
const TASK = {
  title: 'Noise',
  unit: 'dB(A)',
  area: { ...CENTRE, radiusMeters: 3000 },
  budgetCents: 1_000_000,
  maxRateCentsPerHour: 1200,
};

interface Reading {
  time: string;
  value: number;
  lat: number;
  lon: number;
}

export interface Walker {
  apiKey: string;
  planId: string;
}

export interface Campaign {
  taskId: string;
  requesterKey: string;
  walkers: Walker[];
  /** Has a plan on the second task. */
  bystander: Walker;
}

export function clientAt(port: number, apiKey: string): Client {
  return createClient({ baseUrl: `http://127.0.0.1:${port}`, apiKey, retries: 0 });
}

export function readingAt(timeMs: number): Reading {
  return { time: new Date(START_MS + timeMs).toISOString(), value: 60, ...CENTRE };
}

export async function openCampaign(
  port: number,
  area: typeof TASK.area | null = TASK.area,
): Promise<Campaign> {
  const operator = clientAt(port, OPERATOR_KEY);
  const window = {
    sensingStartsAt: readingAt(0).time,
    sensingEndsAt: readingAt(WINDOW_MS).time,
  };
  const { id } = await operator.post('/v1/rounds', { body: { name: 'Survey', ...window } });
  const requester = await operator.post('/v1/requesters', { body: { name: 'Noise office' } });
  await operator.post('/v1/deposits', {
    body: { requesterId: requester.id, amountCents: 2 * TASK.budgetCents, reference: 'first' },
  });

  const staff = async (sensor: string, count: number): Promise<[string, string[]]> => {
    const task = await clientAt(port, requester.apiKey!).post('/v1/rounds/{id}/tasks', {
      id,
      body: { ...TASK, area, sensor },
    });
    const keys: string[] = [];
    while (keys.length < count) {
      const { apiKey } = await operator.post('/v1/workers', { body: { name: 'Walker' } });
      const body = { costCentsPerHour: 500, sensors: [sensor] };
      await clientAt(port, apiKey!).post('/v1/rounds/{id}/offers', { id, body });
      keys.push(apiKey!);
    }
    return [task.id, keys];
  };
  const [taskId, keys] = await staff('noise', WALKER_COUNT);
  const [, [otherKey]] = await staff('traffic', 2);
  while ((await operator.post('/v1/rounds/{id}/solve', { id })).status === 'solving');

  const withPlan = async (apiKey: string): Promise<Walker> => {
    const [plan] = await clientAt(port, apiKey).all('/v1/plans');
    return { apiKey, planId: plan.id };
  };
  const [bystander, ...walkers] = await Promise.all([otherKey, ...keys].map(withPlan));
  return { taskId, requesterKey: requester.apiKey!, walkers, bystander };
}

export async function upload(port: number, walker: Walker, body: Reading[]): Promise<void> {
  const { accepted } = await clientAt(port, walker.apiKey).post('/v1/plans/{id}/readings', {
    id: walker.planId,
    body,
  });
  if (accepted !== body.length) throw new Error(`Only ${accepted} of ${body.length} were stored.`);
}

export function walk(random: Random): Reading[] {
  const anywhere = (): number => random.between(-REACH_DEGREES, REACH_DEGREES);
  const step = (degrees: number): number =>
    Math.max(-REACH_DEGREES, Math.min(REACH_DEGREES, degrees + random.normal(0, 1e-4)));
  let [north, east] = [anywhere(), anywhere()];
  return Array.from({ length: READINGS_PER_PLAN }, (_, second) => ({
    ...readingAt(second * 1000),
    value: Number(random.normal(60, 8).toFixed(1)),
    lat: Number((CENTRE.lat + (north = step(north))).toFixed(6)),
    lon: Number((CENTRE.lon + (east = step(east))).toFixed(6)),
  }));
}
