// A week of a daily schedule: four noisy streets, sensed round the clock, and then published.
import type { Schemas } from '../../client/index.js';
import type { Position } from '../../core/geo.js';
import { MS_PER_DAY, MS_PER_HOUR } from '../../core/time.js';
import { CENTRE, offset } from './city.js';
import type { City } from './story.js';

export const DAY_COUNT = 7;

const INTERVAL_SECONDS = 120;
const WALK_MS = 1_700_000;

const STREETS = [
  { title: 'High street', from: [-1100, -500], to: [700, 100], levelDb: 68 },
  { title: 'North road', from: [500, 200], to: [400, 1600], levelDb: 64 },
  { title: 'Harbour quay', from: [200, -300], to: [1400, -700], levelDb: 72 },
  { title: 'Park lane', from: [-1200, 900], to: [100, 600], levelDb: 54 },
];

type Street = (typeof STREETS)[number];

/** `share` runs from 0 at the street's start to 1 at its end. */
function along({ from, to }: Street, share: number): Position {
  return offset(CENTRE, from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
}

function taskFor(street: Street): Schemas['NewTaskInput'] {
  const lengthMeters = Math.hypot(street.to[0] - street.from[0], street.to[1] - street.from[1]);
  return {
    title: street.title,
    sensor: 'noise',
    unit: 'dB(A)',
    area: { ...along(street, 0.5), radiusMeters: Math.round(lengthMeters / 2 + 20) },
    intervalSeconds: INTERVAL_SECONDS,
    budgetCents: 12_000,
    maxRateCentsPerHour: 700,
    staggered: true,
    repeat: true,
  };
}

/** Up and down the street, which is loudest by day and in its middle. */
function strollFor({ random }: City, plan: Schemas['Plan']): Schemas['ReadingsInput'] {
  const street = STREETS.find(({ title }) => title === plan.task.title)!;
  return Array.from({ length: Math.ceil(plan.plannedSeconds / INTERVAL_SECONDS) }, (_, slot) => {
    const timeMs = Date.parse(plan.sensingStartsAt) + slot * INTERVAL_SECONDS * 1000;
    const share = Math.abs(((timeMs / WALK_MS) % 2) - 1);
    const dailyDb = -6 * Math.cos((2 * Math.PI * (timeMs - 2 * MS_PER_HOUR)) / MS_PER_DAY);
    const value = street.levelDb + dailyDb - 14 * Math.abs(share - 0.5) + random.normal(0, 2);
    return {
      time: new Date(timeMs).toISOString(),
      value: Number(value.toFixed(1)),
      ...along(street, share),
    };
  });
}

/**
 * `firstMs` is a midnight in UTC that is still to come. `moveClock` moves the service's clock on to
 * a time, and runs what is then due. Returns the id of the publication.
 */
export async function playWeek(
  city: City,
  firstMs: number,
  moveClock: (toMs: number) => Promise<void>,
): Promise<string> {
  const {
    operator,
    requesters: [office],
    workers,
  } = city;
  const deposit = { requesterId: office.id, amountCents: 400_000, reference: 'grant-week' };
  await operator.post('/v1/deposits', { body: deposit });
  const { id: scheduleId } = await operator.post('/v1/schedules', {
    body: {
      name: 'Street noise',
      cron: '0 0 * * *',
      timezone: 'UTC',
      openSeconds: 3600,
      sensingSeconds: MS_PER_DAY / 1000,
      graceSeconds: 3600,
    },
  });

  await moveClock(firstMs);
  const [{ id }] = await operator.all('/v1/rounds', { query: { scheduleId } });
  for (const street of STREETS)
    await office.api.post('/v1/rounds/{id}/tasks', { id, body: taskFor(street) });
  const offer = { costCentsPerHour: 500, maxSeconds: 7200, repeat: true };
  for (const { api } of workers) await api.post('/v1/rounds/{id}/offers', { id, body: offer });
  await moveClock(firstMs + MS_PER_HOUR);

  for (let day = 1; day <= DAY_COUNT; day++) {
    const [round] = await operator.all('/v1/rounds', { query: { scheduleId, status: 'sensing' } });
    if (day === DAY_COUNT) await operator.delete('/v1/schedules/{id}', { id: scheduleId });
    // The next round opens at midnight. An hour later it solves, and this one's window ends.
    await moveClock(firstMs + day * MS_PER_DAY);
    await moveClock(firstMs + day * MS_PER_DAY + MS_PER_HOUR);
    const sensed = workers.map(async ({ api }) => {
      for (const plan of await api.all('/v1/plans', { query: { roundId: round.id } }))
        await api.post('/v1/plans/{id}/readings', { id: plan.id, body: strollFor(city, plan) });
    });
    await Promise.all(sensed);
    await moveClock(firstMs + day * MS_PER_DAY + 2 * MS_PER_HOUR);
  }

  const publication = await office.api.post('/v1/publications', {
    body: {
      title: 'A week of street noise',
      licence: 'CC0 1.0',
      credit: 'Simulated by the fairsense demo',
      query: {
        sensor: 'noise',
        scheduleId,
        since: new Date(firstMs).toISOString(),
        by: 'cell',
        resolution: 10,
      },
    },
  });
  return publication.id;
}
