// Runs the city through the public API, as its people would.
import { type Client, createClient, type Schemas } from '../../client/index.js';
import { Random } from '../../core/random.js';
import { MS_PER_HOUR } from '../../core/time.js';
import { cityOffer, cityTasks, REQUESTERS, walk, WORKER_COUNT } from './city.js';

const WINDOW_HOURS = 6;
const DEPOSIT_CENTS = 100_000;

export interface Party {
  id: string;
  name: string;
  apiKey: string;
  api: Client;
}

export interface City {
  operator: Client;
  requesters: Party[];
  workers: (Party & { offer: Schemas['NewOfferInput'] })[];
  random: Random;
}

export interface RoundScript {
  name: string;
  mechanism: 'faim' | 'faim-plus';
  fixedFee: boolean;
  hoursFromNow: number;
}

export async function foundCity(baseUrl: string, operatorKey: string): Promise<City> {
  const operator = createClient({ baseUrl, apiKey: operatorKey });
  const join = async (path: '/v1/requesters' | '/v1/workers', name: string): Promise<Party> => {
    const { id, apiKey } = await operator.post(path, { body: { name } });
    return { id, name, apiKey: apiKey!, api: createClient({ baseUrl, apiKey: apiKey! }) };
  };
  const city: City = { operator, requesters: [], workers: [], random: new Random(1) };
  for (const [index, name] of REQUESTERS.entries()) {
    const requester = await join('/v1/requesters', name);
    await operator.post('/v1/deposits', {
      body: {
        requesterId: requester.id,
        amountCents: DEPOSIT_CENTS,
        reference: `grant-${index + 1}`,
      },
    });
    city.requesters.push(requester);
  }
  for (let index = 0; index < WORKER_COUNT; index++) {
    city.workers.push({
      ...(await join('/v1/workers', `Volunteer ${index + 1}`)),
      offer: cityOffer(city.random, index),
    });
  }
  return city;
}

/** Returns the id of a round that has the city's tasks and offers. */
export async function openRound(
  city: City,
  { name, mechanism, fixedFee, hoursFromNow }: RoundScript,
): Promise<string> {
  const startsAtMs = (Math.floor(Date.now() / MS_PER_HOUR) + hoursFromNow) * MS_PER_HOUR;
  const [sensingStartsAt, sensingEndsAt] = [0, WINDOW_HOURS].map((hours) =>
    new Date(startsAtMs + hours * MS_PER_HOUR).toISOString(),
  );
  const { id } = await city.operator.post('/v1/rounds', {
    body: { name, sensingStartsAt, sensingEndsAt, graceSeconds: 3600, settings: { mechanism } },
  });
  for (const { requester, draft } of cityTasks(fixedFee)) {
    await city.requesters[requester].api.post('/v1/rounds/{id}/tasks', { id, body: draft });
  }
  for (const { api, offer } of city.workers)
    await api.post('/v1/rounds/{id}/offers', { id, body: offer });
  return id;
}

/** Solves a round and settles it. Its first worker stays away, and its second leaves early. */
export async function playRound(city: City, id: string): Promise<void> {
  await city.operator.post('/v1/rounds/{id}/solve', { id });
  let plannedCount = 0;
  for (const { api } of city.workers) {
    for (const plan of await api.all('/v1/plans', { query: { roundId: id } })) {
      const seconds = plan.plannedSeconds * ([0, 0.6][plannedCount++] ?? 1);
      const spareSlots = Math.floor(
        (WINDOW_HOURS * 3600 - plan.plannedSeconds) / plan.task.intervalSeconds,
      );
      const startsAtMs =
        Date.parse(plan.sensingStartsAt) +
        1000 * plan.task.intervalSeconds * city.random.below(spareSlots + 1);
      if (seconds > 0)
        await api.post('/v1/plans/{id}/readings', {
          id: plan.id,
          body: walk(city.random, plan.task, startsAtMs, seconds),
        });
    }
  }
  await city.operator.post('/v1/rounds/{id}/settle', { id });
}
