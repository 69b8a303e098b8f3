// The first week of a campaign: four noisy streets, sensed round the clock, and then published.
import type { Schemas } from '../../client/index.js';
import type { Position } from '../../core/geo.js';
import { Random } from '../../core/random.js';
import { MS_PER_DAY, MS_PER_HOUR, SECONDS_PER_HOUR } from '../../core/time.js';
import { CENTRE, offset } from './city.js';
import type { City } from './story.js';

export const DAY_COUNT = 7;

/** The campaign goes on for a second week, so that the console shows it running. */
const CAMPAIGN_DAYS = 2 * DAY_COUNT;
const BUDGET_CENTS = 1_400_000;
const GRACE_MS = 2 * MS_PER_HOUR;
const PLAN_AT_MS = 17 * MS_PER_HOUR;
const INTERVAL_SECONDS = 120;
const WALK_MS = 1_700_000;
const DB_LOST_PER_METER = 0.008;
const PHONE_BIAS_DB = { mean: 3, spread: 4 };
const STUCK_DB = 91.3;

const STREETS = [
  { name: 'High street', from: [-1100, -500], to: [700, 100], levelDb: 68 },
  { name: 'Market lane', from: [450, 700], to: [440, 780], levelDb: 64 },
  { name: 'Harbour quay', from: [200, -300], to: [1400, -700], levelDb: 72 },
  { name: 'Park lane', from: [-1200, 900], to: [100, 600], levelDb: 54 },
];

/** It is so short that whoever senses there stands beside the meter. */
const METERED_STREET = STREETS[1];

const FREE_TIMES = [
  { from: '00:00', to: '24:00' },
  { from: '04:00', to: '16:00' },
  { from: '10:00', to: '22:00' },
  { from: '18:00', to: '08:00' },
];

type Street = (typeof STREETS)[number];

/** `share` runs from 0 at the street's start to 1 at its end. */
function along({ from, to }: Street, share: number): Position {
  return offset(CENTRE, from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
}

const dateOf = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

function placeOf(street: Street): Schemas['NewCampaignInput']['places'][number] {
  const coordinates = [0, 1].map((end) => along(street, end)).map(({ lat, lon }) => [lon, lat]);
  return { name: street.name, area: { type: 'LineString', coordinates, widthMeters: 60 } };
}

/** A street is loudest by day, and in its middle. */
function trueDbAt({ from, to, levelDb }: Street, share: number, timeMs: number): number {
  const metersOff = Math.abs(share - 0.5) * Math.hypot(to[0] - from[0], to[1] - from[1]);
  const dailyDb = -6 * Math.cos((2 * Math.PI * (timeMs - 2 * MS_PER_HOUR)) / MS_PER_DAY);
  return levelDb + dailyDb - DB_LOST_PER_METER * metersOff;
}

/** Every phone reads too high or too low by its own amount, and the first member's is stuck. */
function phoneOf(memberIndex: number): (trueDb: number) => number {
  const biasDb = new Random(memberIndex + 1).normal(PHONE_BIAS_DB.mean, PHONE_BIAS_DB.spread);
  return (trueDb) => (memberIndex === 0 ? STUCK_DB : trueDb + biasDb);
}

async function addMeter({ requesters, random }: City, firstMs: number): Promise<void> {
  const { api } = requesters[0];
  const location = along(METERED_STREET, 0.5);
  const { id } = await api.post('/v1/stations', {
    body: { name: 'Market lane meter', sensor: 'noise', unit: 'dB(A)', location },
  });
  const body = Array.from({ length: DAY_COUNT * 24 }, (_, hour) => {
    const timeMs = firstMs + hour * MS_PER_HOUR;
    const value = trueDbAt(METERED_STREET, 0.5, timeMs + MS_PER_HOUR / 2) + random.normal(0, 0.2);
    return { time: new Date(timeMs).toISOString(), value: Number(value.toFixed(1)) };
  });
  await api.post('/v1/stations/{id}/readings', { id, body });
}

/** Up and down the street. */
function strollFor(
  { random, workers }: City,
  plan: Schemas['Plan'],
  untilMs: number,
): Schemas['ReadingsInput'] {
  const street = STREETS.find(({ name }) => plan.task.title.startsWith(name))!;
  const phone = phoneOf(workers.findIndex(({ id }) => id === plan.workerId));
  const slotsMs = plan.periods.flatMap(({ startsAt, endsAt }) =>
    Array.from(
      { length: (Date.parse(endsAt) - Date.parse(startsAt)) / (INTERVAL_SECONDS * 1000) },
      (_, slot) => Date.parse(startsAt) + slot * INTERVAL_SECONDS * 1000,
    ),
  );
  return slotsMs
    .slice(0, Math.ceil(plan.plannedSeconds / INTERVAL_SECONDS))
    .filter((timeMs) => timeMs < untilMs)
    .map((timeMs) => {
      const share = Math.abs(((timeMs / WALK_MS) % 2) - 1);
      const value = phone(trueDbAt(street, share, timeMs) + random.normal(0, 2));
      return {
        time: new Date(timeMs).toISOString(),
        value: Number(value.toFixed(1)),
        ...along(street, share),
      };
    });
}

async function startCampaign(city: City, firstMs: number): Promise<string> {
  const { operator, requesters, workers } = city;
  const requesterId = requesters[0].id;
  await operator.post('/v1/deposits', {
    body: { requesterId, amountCents: BUDGET_CENTS, reference: 'grant-campaign' },
  });
  const { id } = (await operator.post('/v1/campaigns', {
    body: {
      name: 'Street noise',
      description: 'Help us find out how loud four streets are, by day and by night.',
      requesterId,
      sensor: 'noise',
      unit: 'dB(A)',
      browserSensing: true,
      intervalSeconds: INTERVAL_SECONDS,
      places: STREETS.map(placeOf),
      startsOn: dateOf(firstMs),
      endsOn: dateOf(firstMs + (CAMPAIGN_DAYS - 1) * MS_PER_DAY),
      timezone: 'UTC',
      graceSeconds: GRACE_MS / 1000,
      budgetCents: BUDGET_CENTS,
      pay: { wageCentsPerHour: 1400 },
    },
  })) as Schemas['Campaign'];
  const workerIds = workers.map((worker) => worker.id);
  await operator.post('/v1/campaigns/{id}/invitations', { id, body: { workerIds } });
  for (const [index, { id: workerId, api }] of workers.entries()) {
    const availability = [FREE_TIMES[index % FREE_TIMES.length]];
    await api.put('/v1/campaigns/{id}/members/{workerId}', {
      id,
      workerId,
      body: { availability, maxSeconds: 3 * SECONDS_PER_HOUR },
    });
  }
  await operator.post('/v1/campaigns/{id}/start', { id });
  return id;
}

/** Carries out a day's plans as far as `untilMs`. The last member never turns up. */
async function senseDay(
  city: City,
  campaignId: string,
  dayMs: number,
  untilMs: number,
): Promise<void> {
  const rounds = await city.operator.all('/v1/rounds', {
    query: { campaignId, status: 'sensing' },
  });
  const round = rounds.find(({ sensingStartsAt }) => Date.parse(sensingStartsAt) === dayMs)!;
  const plans = await city.operator.all('/v1/plans', { query: { roundId: round.id } });
  const sent = city.workers.slice(0, -1).flatMap(({ id: workerId, api }) =>
    plans
      .filter((plan) => plan.workerId === workerId)
      .map((plan) => ({ id: plan.id, body: strollFor(city, plan, untilMs) }))
      .filter(({ body }) => body.length > 0)
      .map((upload) => api.post('/v1/plans/{id}/readings', upload)),
  );
  await Promise.all(sent);
}

/**
 * Plays the latest week that can have been paid, and what has passed of the day after it.
 * `moveClock` moves the service's clock on to a time, and runs what is then due.
 */
export async function playWeek(
  city: City,
  nowMs: number,
  moveClock: (toMs: number) => Promise<void>,
): Promise<{ campaignId: string; mapId: string }> {
  const firstMs = (Math.floor((nowMs - GRACE_MS) / MS_PER_DAY) - DAY_COUNT) * MS_PER_DAY;
  const moveTo = (toMs: number): Promise<void> => moveClock(Math.min(toMs, nowMs));
  const campaignId = await startCampaign(city, firstMs);
  await moveTo(firstMs - MS_PER_DAY + PLAN_AT_MS);
  for (let day = 0; day <= DAY_COUNT; day++) {
    const dayMs = firstMs + day * MS_PER_DAY;
    await moveTo(dayMs + PLAN_AT_MS);
    await moveTo(dayMs + MS_PER_DAY);
    await senseDay(city, campaignId, dayMs, nowMs);
    await moveTo(dayMs + MS_PER_DAY + GRACE_MS);
  }

  const { api } = city.requesters[0];
  await addMeter(city, firstMs);
  await api.post('/v1/calibrations', { body: { sensor: 'noise' } });
  const publication = await api.post('/v1/publications', {
    body: {
      description:
        'These readings are simulated. Each phone read too high or too low, and one was stuck. A meter in Market lane shows by how much.',
      opensOn: { level: 'lden' },
      title: 'A week of street noise',
      licence: 'CC0 1.0',
      credit: 'Simulated by the fairsense demo',
      query: {
        sensor: 'noise',
        campaignId,
        since: new Date(firstMs).toISOString(),
        until: new Date(firstMs + DAY_COUNT * MS_PER_DAY).toISOString(),
        by: 'cell',
        resolution: 10,
      },
    },
  });
  return { campaignId, mapId: publication.id };
}
