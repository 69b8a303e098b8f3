// A campaign of daily rounds in which a test says exactly who senses what.
import { expect } from 'vitest';
import type { Party } from './party.js';
import { settle, solve, TASK } from './rounds.js';
import { HOUR_MS, type World } from './world.js';

export const DAY_MS = 24 * HOUR_MS;
export const HARBOUR = { lat: 57.145, lon: -2.085 };
export const HOME = { lat: 57.2, lon: -2.2 };

const FIRST_DAY_MS = Date.parse('2030-04-01T00:00:00Z');

export interface Visit {
  worker: Party;
  hour: number;
  value: number;
  /** Readings, from the start of the hour. */
  count?: number;
  stepMs?: number;
  place?: { lat: number; lon: number };
  deviceId?: string;
}

export async function startCampaign(world: World, workerCount: number, task: object = {}) {
  const requester = await world.addRequester(10_000_000);
  const workers: Party[] = [];
  while (workers.length < workerCount) workers.push(await world.addWorker());
  const { sensor } = { ...TASK, ...task };
  const query = { sensor, since: new Date(FIRST_DAY_MS).toISOString(), by: 'cell' };

  /** Plays and settles a round on that day. Gives the ids of its plans, by worker. */
  async function play(day: number, visits: Visit[]) {
    const at = (hour: number, laterMs = 0) =>
      new Date(FIRST_DAY_MS + day * DAY_MS + hour * HOUR_MS + laterMs).toISOString();
    const window = { sensingStartsAt: at(0), sensingEndsAt: at(24) };
    const { id } = await world.operator.post('/rounds', { name: 'Day', ...window });
    await requester.post(`/rounds/${id}/tasks`, { ...TASK, budgetCents: 20_000, ...task });
    const present = new Map(visits.map(({ worker, deviceId }) => [worker, deviceId]));
    for (const [worker, deviceId] of present)
      await worker.post(`/rounds/${id}/offers`, { costCentsPerHour: 500, deviceId });
    await solve(world, id);
    const planIds = new Map<Party, string>();
    for (const worker of present.keys()) {
      const [plan] = await worker.list(`/plans?roundId=${id}`);
      const readings = visits
        .filter((visit) => visit.worker === worker)
        .flatMap(({ hour, value, count = 1, stepMs = 60_000, place = HARBOUR }) =>
          Array.from({ length: count }, (_, step) => ({
            time: at(hour, step * stepMs),
            value,
            ...place,
          })),
        );
      const answer = await worker.post(`/plans/${plan.id}/readings`, readings);
      expect(answer.accepted).toBe(readings.length);
      planIds.set(worker, plan.id);
    }
    await settle(world, id);
    await world.advance(0);
    return planIds;
  }

  async function publish(change: object = {}) {
    const body = { title: 'Streets', licence: 'CC0 1.0', query: { ...query, ...change } };
    const { id } = await requester.post('/publications', body);
    return { id, read: () => world.visitor.get(`/open/${id}`) };
  }

  async function erase(worker: Party) {
    const amountCents = await worker.balanceCents();
    if (amountCents > 0) {
      const payout = await worker.post('/payouts', { amountCents });
      await world.operator.post(`/payouts/${payout.id}/paid`, { reference: payout.id });
    }
    await world.operator.delete(`/workers/${worker.id}`);
  }

  return { requester, workers, query, play, publish, erase };
}

/** Each of them for one hour, one after another. */
export const inTurn = (workers: Party[], fromHour: number, value: number, more = {}): Visit[] =>
  workers.map((worker, index) => ({ worker, hour: fromHour + index, value, ...more }));
