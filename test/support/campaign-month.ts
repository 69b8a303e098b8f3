// Plays a campaign through the API with no call by staff, for tests and for the benchmark.
import assert from 'node:assert/strict';
import { DateTime } from 'luxon';
import { groupBy, sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import type { Stage } from './fortnight.js';
import { residentsOf, STREETS, ZONE } from './residents.js';

const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
const INTERVAL_MINUTES = 5;
// The clocks go back on this day, which every script has near its middle.
const LONG_DAY = DateTime.fromISO('2030-10-27', { zone: ZONE });

export const PAYS = {
  wage: { wageCentsPerHour: 1400 },
  auction: { maxRateCentsPerHour: 3000, mechanism: 'auction' },
  faim: { maxRateCentsPerHour: 3000, mechanism: 'faim' },
};

export interface Script {
  seed: number;
  residentCount: number;
  streetCount: number;
  dayCount: number;
  pay: keyof typeof PAYS;
  /** For each wanted hour. */
  budgetCentsPerHour: number;
}

export function callerOn(stage: Stage) {
  async function call(path: string, payload?: object, key = stage.operatorKey, method?: 'PUT') {
    const response = await stage.app.server.inject({
      method: method ?? (payload ? 'POST' : 'GET'),
      url: `/v1${path}`,
      headers: { authorization: `Bearer ${key}` },
      payload,
    });
    assert(response.statusCode < 300, `${path}: ${response.body}`);
    return response.json();
  }
  async function list(path: string): Promise<any[]> {
    const items = [];
    for (let cursor = ''; ;) {
      const page = await call(`${path}&limit=1000${cursor}`);
      items.push(...page.items);
      if (!page.nextCursor) return items;
      cursor = `&cursor=${page.nextCursor}`;
    }
  }
  return { call, list };
}

/** The minutes in which she works, if she begins on time and takes no break. */
function workedMinutesOf(plan: any): number[] {
  const minutes = plan.periods.flatMap(({ startsAt, endsAt }: any) => {
    const [first, after] = [startsAt, endsAt].map((at) => Math.round(Date.parse(at) / MINUTE_MS));
    return Array.from({ length: after - first }, (_, index) => first + index);
  });
  return minutes.slice(0, Math.round(plan.plannedSeconds / 60));
}

/** A sixth join in the first half of the campaign, and a fifth are away for a quarter of it. */
function peopleOf({ seed, residentCount, dayCount, pay }: Script) {
  const random = new Random(seed + 1000);
  return residentsOf(residentCount, seed, 'spread').map(([{ sensors, ...answers }]) => ({
    answers: {
      ...answers,
      costCentsPerHour: pay === 'wage' ? undefined : answers.costCentsPerHour,
    },
    joinsOnDay: random.next() < 1 / 6 ? 1 + random.below(Math.ceil(dayCount / 2)) : 0,
    leavesOnDay: random.next() < 1 / 5 ? 1 + random.below(dayCount) : Infinity,
    id: '',
    apiKey: '',
  }));
}

/**
 * What an hour costs if each street has one task a day, on a budget of 24 hours at the day before's
 * rate. After two days that find that rate, it takes the mean of four, with the people of four dates.
 */
export async function uncutRate(stage: Stage, script: Script): Promise<number> {
  const { call } = callerOn(stage);
  const { id: requesterId, apiKey } = await call('/requesters', { name: 'Comparison' });
  await call('/deposits', { requesterId, amountCents: 1e9, reference: requesterId });
  const people = peopleOf(script);
  const isAway = ({ leavesOnDay }: (typeof people)[0], date: number) =>
    date >= leavesOnDay && date <= leavesOnDay + script.dayCount / 4;
  for (const person of people) Object.assign(person, await call('/workers', { name: 'Resident' }));
  const rates = [1400];
  for (let day = 1; day <= 6; day++) {
    const date = Math.floor((script.dayCount * Math.max(0, day - 2.5)) / 4);
    const startsAt = DateTime.fromMillis(stage.nowMs(), { zone: ZONE }).plus({ days: day });
    const round = await call('/rounds', {
      name: 'Uncut',
      sensingStartsAt: startsAt.startOf('day').toISO(),
      sensingEndsAt: startsAt.plus({ days: 1 }).startOf('day').toISO(),
      timezone: ZONE,
      minPlanSeconds: 3600,
      settings: { mechanism: script.pay },
    });
    for (const { title, area } of STREETS.slice(0, script.streetCount)) {
      const price = { budgetCents: Math.round(24 * rates.at(-1)!), maxRateCentsPerHour: 3000 };
      const task = { title, area, sensor: 'noise', staggered: true, ...price };
      await call(`/rounds/${round.id}/tasks`, task, apiKey);
    }
    for (const person of people.filter((one) => date >= one.joinsOnDay && !isAway(one, date)))
      await call(`/rounds/${round.id}/offers`, person.answers, person.apiKey);
    await Promise.all([call(`/rounds/${round.id}/solve`, {}), stage.advance(0)]);
    await stage.advance(0);
    const { summary } = await call(`/rounds/${round.id}`);
    rates.push((3600 * summary.plannedFeeCents) / summary.plannedSeconds);
  }
  return sumOf(rates.slice(-4), Number) / 4;
}

function partOfDay(minute: number): 'day' | 'evening' | 'night' {
  const { hour } = DateTime.fromMillis(minute * MINUTE_MS, { zone: ZONE });
  return hour < 7 || hour >= 23 ? 'night' : hour < 19 ? 'day' : 'evening';
}

/** Every figure is counted here, minute by minute, from the plans and from what was uploaded. */
export async function playCampaign(stage: Stage, script: Script) {
  const { streetCount, dayCount } = script;
  const { call, list } = callerOn(stage);
  const firstDay = LONG_DAY.minus({ days: Math.floor(dayCount / 2) });
  const dayAt = (day: number) => firstDay.plus({ days: day });
  const moveTo = (day: number, hour: number) =>
    stage.advance(dayAt(day).set({ hour }).toMillis() - stage.nowMs());
  await moveTo(-1, 9);
  const wantedMinutes = (streetCount * (+dayAt(dayCount) - +firstDay)) / MINUTE_MS;
  const budgetCents = Math.round((script.budgetCentsPerHour * wantedMinutes) / 60);
  const { id: requesterId, apiKey: ownKey } = await call('/requesters', { name: 'Noise office' });
  const spentCents = async () =>
    2 * budgetCents - (await call('/me', undefined, ownKey)).balanceCents;
  // Twice the budget, so that nothing but the budget holds the campaign back.
  await call('/deposits', { requesterId, amountCents: 2 * budgetCents, reference: requesterId });
  const { id } = await call('/campaigns', {
    name: 'Street noise',
    requesterId,
    open: true,
    sensor: 'noise',
    intervalSeconds: INTERVAL_MINUTES * 60,
    places: STREETS.slice(0, streetCount).map(({ title, area }) => ({ name: title, area })),
    startsOn: firstDay.toISODate(),
    endsOn: dayAt(dayCount - 1).toISODate(),
    timezone: ZONE,
    budgetCents,
    pay: PAYS[script.pay],
  });
  const people = peopleOf(script);
  for (const person of people) Object.assign(person, await call('/workers', { name: 'Resident' }));
  await call(`/campaigns/${id}/start`, {});

  const random = new Random(script.seed);
  const minutes: { day: number; place: string; minute: number; isSensed: boolean }[] = [];
  let [mostSpentCents, boughtSeconds, feeCents] = [0, 0, 0];
  async function sense(day: number, roundId: string) {
    const tasks = await list(`/tasks?roundId=${roundId}`);
    for (const plan of await list(`/plans?roundId=${roundId}`)) {
      // One who goes away gives up the plan that she has, and it is offered again.
      if (plan.status === 'declined') continue;
      const { seriesId: place, area } = tasks.find((task) => task.id === plan.taskId);
      const [worked, isSensed] = [workedMinutesOf(plan), random.next() >= 0.1];
      boughtSeconds += plan.plannedSeconds;
      feeCents += plan.plannedPayCents + plan.plannedBonusCents;
      minutes.push(...worked.map((minute) => ({ day, place, minute, isSensed })));
      if (!isSensed) continue;
      const readings = worked
        .filter((_, index) => index % INTERVAL_MINUTES === 0)
        .map((minute) => ({
          time: new Date(minute * MINUTE_MS + 45_000).toISOString(),
          value: Math.round(random.between(400, 700)) / 10,
          lat: area.lat,
          lon: area.lon,
        }));
      const { apiKey } = people.find((person) => person.id === plan.workerId)!;
      await call(`/plans/${plan.id}/readings`, { readings }, apiKey);
    }
  }
  for (let day = 0; day <= dayCount + 2; day++) {
    for (const { id: workerId, apiKey, answers, joinsOnDay, leavesOnDay } of people) {
      const isLeaving = day === leavesOnDay && day >= joinsOnDay && day < dayCount;
      if (day !== joinsOnDay && !isLeaving) continue;
      const awayUntil = isLeaving ? dayAt(day + Math.floor(dayCount / 4)).toISODate() : undefined;
      await call(`/campaigns/${id}/members/${workerId}`, { ...answers, awayUntil }, apiKey, 'PUT');
    }
    await moveTo(day - 1, 17);
    mostSpentCents = Math.max(mostSpentCents, await spentCents());
    await moveTo(day, 1);
    const rounds = await list(`/rounds?campaignId=${id}`);
    const ended = rounds.find((round) => Date.parse(round.sensingEndsAt) === +dayAt(day));
    if (ended) await sense(day - 1, ended.id);
  }
  await stage.advance(24 * HOUR_MS);

  const countOf = (some: typeof minutes) =>
    new Set(some.map(({ place, minute }) => `${place} ${minute}`)).size;
  function leastOverMean(keyOf: (item: (typeof minutes)[0]) => unknown, groupCount: number) {
    const counts = [...groupBy(minutes, keyOf).values()].map(countOf);
    return counts.length < groupCount ? 0 : (Math.min(...counts) * groupCount) / countOf(minutes);
  }
  const sensed = minutes.filter(({ isSensed }) => isSensed);
  const parts = new Set(
    sensed
      .filter(({ minute }) => minute % 15 === 0)
      .map(({ place, minute }) => place + partOfDay(minute)),
  );
  return {
    id,
    status: (await call(`/campaigns/${id}`)).status,
    plannedShare: countOf(minutes) / wantedMinutes,
    coveredShare: countOf(sensed) / wantedMinutes,
    boughtShare: boughtSeconds / 60 / wantedMinutes,
    rateCentsPerHour: (3600 * feeCents) / boughtSeconds,
    mostSpentShare: mostSpentCents / budgetCents,
    spentShare: (await spentCents()) / budgetCents,
    leastDayOverMean: leastOverMean(({ day }) => day, dayCount),
    leastPlaceOverMean: leastOverMean(({ place }) => place, streetCount),
    /** Of a street and a part of the day. */
    unsensedPartCount: 3 * streetCount - parts.size,
  };
}
