// A council's campaign at a given age. Its first and its latest days are played through the API, and
// those between are copies of the first. Members are paid by a batch every 30 days.
import { chunksOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../src/core/time.js';
import type { Stage } from '../../test/support/fortnight.js';
import { callsTo } from '../../test/support/stage-calls.js';
import type { BenchStage } from '../in-process.js';
import { sized } from '../size.js';
import { copierOf } from './history.js';

export const MEMBER_COUNT = sized(3000, 24);
export const PLACE_COUNT = sized(50, 1);
const DAYS_PER_BATCH = sized(30, 1);
// The same at both ages, since a forecast takes longer the more days it covers.
const DAYS_AFTER_HISTORY = 13;
const WAGE_CENTS_PER_HOUR = 1400;
const PLANNING_HOUR = 17;
const FIRST_MS = Date.UTC(2031, 0, 1);
const SENSOR = { sensor: 'noise', unit: 'dB(A)' };
// One plan in each of so many. Phones are stuck only on the first day, and so on its copies.
const [UNDELIVERED, STUCK] = [20, 100];

/** What is left of a campaign's making, as plain data. */
export interface Council {
  campaignId: string;
  requester: { id: string; apiKey: string };
  /** By worker id. */
  keys: Record<string, string>;
  stationId: string;
  /** The next to be planned, counted from 0. */
  nextDay: number;
}

interface Plan {
  id: string;
  workerId: string;
  periods: { startsAt: string; endsAt: string }[];
  task: { area: { lat: number; lon: number } };
}

const clockTime = (hour: number): string => `${String(hour % 24).padStart(2, '0')}:00`;
const dateOf = (day: number): string =>
  new Date(FIRST_MS + day * MS_PER_DAY).toISOString().slice(0, 10);
const centreOf = (place: number): { lat: number; lon: number } => ({
  lat: 64.13 + (place % 10) / 200,
  lon: -21.9 + Math.floor(place / 10) / 100,
});
const levelAt = (timeMs: number): number =>
  58 - 7 * Math.cos((2 * Math.PI * (timeMs - 3 * MS_PER_HOUR)) / MS_PER_DAY);

export function goTo(stage: Stage, day: number, hour: number): Promise<void> {
  return stage.advance(FIRST_MS + day * MS_PER_DAY + hour * MS_PER_HOUR - stage.nowMs());
}

async function draft(stage: Stage, dayCount: number): Promise<Council> {
  const { post, put } = callsTo(stage);
  await goTo(stage, -1, 9);
  const requester = await post('/requesters', { name: 'Noise office' });
  const budgetCents = 2 * dayCount * PLACE_COUNT * 24 * WAGE_CENTS_PER_HOUR;
  await post('/deposits', { requesterId: requester.id, amountCents: budgetCents, reference: 'A' });
  const { id: campaignId } = await post('/campaigns', {
    ...{ name: 'A year of noise', requesterId: requester.id, open: true, budgetCents, ...SENSOR },
    places: Array.from({ length: PLACE_COUNT }, (_, place) => ({
      name: `Street ${place}`,
      area: { ...centreOf(place), radiusMeters: 150 },
    })),
    // Its clocks never change, so every day is as long as the one that is copied.
    timezone: 'Atlantic/Reykjavik',
    ...{ startsOn: dateOf(0), endsOn: dateOf(dayCount - 1), intervalSeconds: 60 },
    pay: { wageCentsPerHour: WAGE_CENTS_PER_HOUR },
  });
  const keys: Council['keys'] = {};
  for (const some of chunksOf([...Array(MEMBER_COUNT).keys()], 50)) {
    const joining = some.map(async (index) => {
      const name = `Resident ${index}`;
      const { id, apiKey } = await post('/workers', { name });
      keys[id] = apiKey;
      const availability = [{ from: clockTime(2 * index), to: clockTime(2 * index + 6) }];
      await put(`/campaigns/${campaignId}/members/${id}`, { availability }, apiKey);
      await put(`/workers/${id}/payee`, { method: 'other', name, account: id }, apiKey);
    });
    await Promise.all(joining);
  }
  const meter = { name: 'Town hall', location: centreOf(0), ...SENSOR };
  const { id: stationId } = await post('/stations', meter, requester.apiKey);
  return { campaignId, requester, keys, stationId, nextDay: 0 };
}

function readingsOf({ periods, task }: Plan, isStuck: boolean, random: Random): object[] {
  const { lat, lon } = task.area;
  return periods.flatMap(({ startsAt, endsAt }) => {
    const [fromMs, toMs] = [Date.parse(startsAt), Date.parse(endsAt)];
    return Array.from({ length: Math.ceil((toMs - fromMs) / MS_PER_MINUTE) }, (_, minute) => {
      const timeMs = fromMs + minute * MS_PER_MINUTE;
      const value = isStuck ? 47 : Number(random.normal(levelAt(timeMs), 4).toFixed(1));
      return { time: new Date(timeMs).toISOString(), value, lat, lon };
    });
  });
}

async function readMeter(stage: Stage, council: Council, days: number[]): Promise<void> {
  const timesMs = days.flatMap((day) =>
    Array.from({ length: 24 }, (_, hour) => FIRST_MS + day * MS_PER_DAY + hour * MS_PER_HOUR),
  );
  const rows = timesMs.map((ms) => ({ time: new Date(ms).toISOString(), value: levelAt(ms) }));
  await callsTo(stage).post(`/stations/${council.stationId}/readings`, rows);
}

export async function roundIdOn(stage: Stage, council: Council, day: number): Promise<string> {
  const path = `/campaigns/${council.campaignId}/status?until=${dateOf(day)}`;
  return (await callsTo(stage).get(path)).days.at(-1).roundId;
}

/** At the day's end, its readings arrive. One plan is disputed, and the dispute is rejected. */
async function deliver(stage: Stage, council: Council, day: number): Promise<void> {
  const { get, post } = callsTo(stage);
  const random = new Random(day + 1);
  const roundId = await roundIdOn(stage, council, day);
  const all: Plan[] = (await get(`/plans?roundId=${roundId}&limit=1000`)).items;
  const plans = all.filter((_, index) => index % UNDELIVERED > 0);
  const stuck = new Set(plans.filter((_, index) => day === 0 && index % STUCK === 1));
  for (const some of chunksOf(plans, 20)) {
    const uploads = some.map((plan) =>
      post(
        `/plans/${plan.id}/readings`,
        readingsOf(plan, stuck.has(plan), random),
        council.keys[plan.workerId],
      ),
    );
    await Promise.all(uploads);
  }
  const { id } = await post(`/plans/${plans[0].id}/disputes`, { reason: 'It sounds indoors.' });
  await post(`/disputes/${id}/resolve`, { upheld: false });
}

/** Plans the next day, and goes on to the morning of it. The day before it is delivered. */
export async function playDay(stage: Stage, council: Council, isFirst = false): Promise<void> {
  const day = council.nextDay++;
  await goTo(stage, day - 1, PLANNING_HOUR);
  await goTo(stage, day, 0);
  if (!isFirst) await deliver(stage, council, day - 1);
  await goTo(stage, day, 9);
}

/** After a day off, the campaign goes on until one of its days is settled, and its figures are published. */
export async function resume(stage: Stage, council: Council, dayOff: number): Promise<void> {
  const { post } = callsTo(stage);
  council.nextDay = dayOff + 1;
  await goTo(stage, dayOff, 9);
  await post(`/campaigns/${council.campaignId}/resume`);
  for (const isFirst of [true, false, false]) await playDay(stage, council, isFirst);
  const query = { sensor: SENSOR.sensor, since: `${dateOf(dayOff - 7)}T00:00:00Z`, by: 'series' };
  const publication = { title: 'Our noise', licence: 'CC0', query };
  await post('/publications', publication, council.requester.apiKey);
}

export async function councilWithHistory(stage: BenchStage, dayCount: number): Promise<Council> {
  const { post } = callsTo(stage);
  const { db } = stage.app.services;
  const council = await draft(stage, dayCount + DAYS_AFTER_HISTORY);
  const { campaignId, keys } = council;
  const path = `/campaigns/${campaignId}`;
  await post(`${path}/start`);
  await playDay(stage, council, true);
  await post(`${path}/pause`);
  await goTo(stage, 1, 0);
  await deliver(stage, council, 0);
  await goTo(stage, 2, 9);

  const copyTo = await copierOf(db, await roundIdOn(stage, council, 0), Object.keys(keys));
  const copiedDays = Array.from({ length: dayCount - 1 }, (_, index) => index + 1);
  for (const days of chunksOf(copiedDays, DAYS_PER_BATCH)) {
    for (const day of days) await copyTo(day);
    // Jobs wait for the history to be whole, so that they do not work on each month of it.
    stage.skip(FIRST_MS + (days.at(-1)! + 1) * MS_PER_DAY - stage.nowMs());
    await readMeter(stage, council, days);
    const batch = await post('/payout-batches', { method: 'other' });
    await post(`/payout-batches/${batch.id}/paid`, { reference: dateOf(days[0]) });
    await post(`${path}/messages`, { text: 'Your pay is on its way.' });
  }
  await resume(stage, council, dayCount);
  return council;
}
