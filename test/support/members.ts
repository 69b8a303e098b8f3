// A small campaign, and people to join it. A world's clock starts at 14:00 in its zone, on 21 May.
import { randomUUID } from 'node:crypto';
import type { Party } from './party.js';
import type { World } from './world.js';

export const MILL_LANE = { lat: 50.8467, lon: 4.3525 };

export async function draftStreet(world: World, fields = {}, depositCents = 1_000_000) {
  const requester = await world.addRequester(depositCents, {
    email: `${randomUUID()}@manager.example.org`,
  });
  const campaign = await requester.post('/campaigns', {
    name: 'Street noise',
    sensor: 'noise',
    places: [{ name: 'Mill Lane', area: { ...MILL_LANE, radiusMeters: 200 } }],
    startsOn: '2030-05-22',
    endsOn: '2030-05-31',
    timezone: 'Europe/Brussels',
    hours: [{ from: '09:00', to: '11:00' }],
    budgetCents: 100_000,
    pay: { wageCentsPerHour: 1400 },
    ...fields,
  });
  const path = `/campaigns/${campaign.id}`;
  const pathOf = (worker: Party) => `${path}/members/${worker.id}`;

  async function invited(name: string, more = {}) {
    const worker = await world.addWorker({ name, email: `${name}@example.org`, ...more });
    await world.operator.post(`${path}/invitations`, { workerIds: [worker.id] });
    return worker;
  }
  async function joined(name: string, answer = {}) {
    const worker = await invited(name);
    await worker.put(pathOf(worker), answer);
    return worker;
  }
  const start = () => world.operator.post(`${path}/start`);
  const status = (party = world.operator) => party.get(`${path}/status`);
  return { requester, campaign, path, pathOf, invited, joined, start, status };
}
