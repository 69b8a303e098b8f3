// Rounds that overlap are solved at random moments. Everyone then does just what her plan says.
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { placeIn } from '../../src/console/pages/plans/directions.js';
import { Random } from '../../src/core/random.js';
import { addDevice, HARBOUR } from '../support/devices.js';
import { settle, solve } from '../support/rounds.js';
import { HOUR_MS, START_MS, startWorld, type World } from '../support/world.js';

const ZONE = 'Europe/Berlin';
const ROUND_COUNT = 6;
const CAP_SECONDS = 9 * 3600;
const HILL = { lat: 57.2, lon: -2.2 };
// An L, whose centre lies outside it.
const BENT_STREET = [
  [-2.201, 57.199],
  [-2.19, 57.199],
  [-2.19, 57.2005],
  [-2.199, 57.2005],
  [-2.199, 57.21],
  [-2.201, 57.21],
];
const AREAS = [
  null,
  { ...HARBOUR, radiusMeters: 300 },
  { type: 'Polygon', coordinates: [BENT_STREET] },
];
const KINDS = ['phone', 'meter', 'box'] as const;

type Person = Awaited<ReturnType<typeof addPerson>>;
type Shift = [fromMs: number, untilMs: number];
interface Job {
  person: Person;
  plan: any;
  shifts: Shift[];
}

/** Two parts of each day, which may run past midnight. */
function drawTimes(random: Random) {
  const clock = (minutes: number) =>
    DateTime.fromMillis(minutes * 60_000, { zone: 'UTC' }).toFormat('HH:mm');
  return [0, 720].map((earliest) => {
    const from = earliest + random.below(600);
    return { from: clock(from), to: clock(from + 60 + random.below(480)) };
  });
}

function isWithin(times: { from: string; to: string }[], timeMs: number) {
  const clock = DateTime.fromMillis(timeMs, { zone: ZONE }).toFormat('HH:mm');
  return times.some(({ from, to }) =>
    from < to ? from <= clock && clock < to : from <= clock || clock < to,
  );
}

async function addPerson(world: World, random: Random, kind: (typeof KINDS)[number]) {
  const worker = await world.addWorker();
  const location = random.pick([HARBOUR, HILL]);
  const device = kind === 'box' ? await addDevice(world, worker, { location }) : undefined;
  const availability = device ? undefined : drawTimes(random);
  const sensors = { phone: ['noise'], meter: ['noise', 'pm25'], box: ['pm25'] }[kind];
  return { kind, worker, device, availability, sensors };
}

async function openRound(world: World, random: Random, people: Person[], startsAtMs: number) {
  const endsAtMs = startsAtMs + 6 * HOUR_MS + random.below(20 * HOUR_MS);
  const round = await world.operator.post('/rounds', {
    name: 'Drawn',
    sensingStartsAt: new Date(startsAtMs).toISOString(),
    sensingEndsAt: new Date(endsAtMs).toISOString(),
    timezone: ZONE,
    minPlanSeconds: random.pick([300, 1800, 3600]),
    maxSecondsPerWeek: CAP_SECONDS,
    settings: { mechanism: random.pick(['faim', 'faim-plus', 'auction']) },
  });
  // Drawn times may miss the window, and are then refused.
  const post = async (party, kind: string, body: object) => {
    const { status, text } = await party.send('post', `/rounds/${round.id}/${kind}`, body);
    if (status !== 201) expect(text).toMatch(/"\/(availability|hours)"/);
  };
  const requester = await world.addRequester();
  for (const sensor of ['noise', 'noise', 'pm25', 'pm25']) {
    await post(requester, 'tasks', {
      ...{ title: 'Drawn', sensor, area: random.pick(AREAS), minValue: 10 + random.below(40) },
      ...{ budgetCents: 2000 + random.below(8000), maxRateCentsPerHour: 1500 },
      intervalSeconds: random.pick([300, 700, 3600]),
      browserSensing: sensor === 'noise' && random.below(3) > 0,
      staggered: random.below(2) === 0,
      hours: random.pick([null, drawTimes(random)]),
    });
  }
  for (const { kind, worker, device, availability, sensors } of people) {
    for (const sensor of sensors) {
      await post(worker, 'offers', {
        ...{ sensors: [sensor], availability, deviceId: device?.id, browserOnly: kind === 'phone' },
        costCentsPerHour: 400 + random.below(1000),
        maxSeconds: random.pick([null, 3600 + random.below(10_000)]),
      });
    }
  }
  return { id: round.id as string, startsAtMs, endsAtMs };
}

/** She starts as soon as she can, and goes on through the plan's periods until its time is done. */
function shiftsFor(plan: any, nowMs: number): Shift[] {
  // Plans are in whole seconds, so her last second may be a part of one.
  let leftMs = plan.plannedSeconds * 1000;
  const shifts: Shift[] = [];
  for (const { startsAt, endsAt } of plan.periods) {
    const fromMs = Math.max(Date.parse(startsAt), nowMs);
    const untilMs = Math.min(Date.parse(endsAt), fromMs + leftMs);
    if (fromMs >= untilMs) continue;
    shifts.push([fromMs, untilMs]);
    leftMs -= untilMs - fromMs;
  }
  expect(leftMs, `the time left for ${JSON.stringify(plan)}`).toBeLessThan(1000);
  return shifts;
}

/** A reading as she starts, one after each interval, and one as she stops. */
async function deliver({ person: { kind, worker, device }, plan, shifts }: Job) {
  const { area, sensor, intervalSeconds, minValue, browserSensing } = plan.task;
  if (kind === 'phone') expect(browserSensing).toBe(true);
  const times = shifts.flatMap(([fromMs, untilMs]) => {
    const count = Math.ceil((untilMs - fromMs) / (intervalSeconds * 1000));
    const timesMs = Array.from({ length: count }, (_, n) => fromMs + n * intervalSeconds * 1000);
    return [...timesMs, untilMs - 1].map((timeMs) => new Date(timeMs).toISOString());
  });
  // A box sends one value to all its plans, so that value suits every task.
  if (device) return device.push(times.map((time) => ({ time, [sensor]: 60 })));
  const rows = times.map((time) => ({ time, value: minValue, ...(area && placeIn(area)) }));
  expect(await worker.post(`/plans/${plan.id}/readings`, rows)).toMatchObject({ problems: [] });
}

function expectToFitHerLife({ availability }: Person, jobs: Job[]) {
  const seconds = jobs.reduce((sum, { plan }) => sum + plan.plannedSeconds, 0);
  expect(seconds).toBeLessThanOrEqual(CAP_SECONDS);
  if (!availability) return;
  const shifts = jobs.flatMap((job) => job.shifts).sort(([a], [b]) => a - b);
  shifts.forEach(([fromMs, untilMs], index) => {
    expect(fromMs, 'she is in one place at a time').toBeGreaterThan(
      (shifts[index - 1]?.[1] ?? 0) - 1000,
    );
    for (let timeMs = fromMs; timeMs < untilMs; timeMs += 600_000)
      expect(isWithin(availability, timeMs), 'she is free').toBe(true);
  });
}

test.each([1, 2, 3])('every plan can be delivered in full, and is paid (seed %i)', async (seed) => {
  const [world, random] = [await startWorld(), new Random(seed)];
  const people: Person[] = [];
  for (const kind of [...KINDS, ...KINDS, ...KINDS, ...KINDS])
    people.push(await addPerson(world, random, kind));

  const [roundIds, jobs] = [[] as string[], new Map<string, Job>()];
  async function readNewPlans(roundId: string) {
    for (const plan of await world.operator.list(`/plans?roundId=${roundId}&status=active`)) {
      const person = people.find(({ worker }) => worker.id === plan.workerId)!;
      if (!jobs.has(plan.id))
        jobs.set(plan.id, { person, plan, shifts: shiftsFor(plan, world.nowMs) });
    }
  }
  for (let count = 0; count < ROUND_COUNT; count++) {
    const startsAtMs = world.nowMs + (random.below(6) - 4) * HOUR_MS;
    const round = await openRound(world, random, people, startsAtMs);
    roundIds.push(round.id);
    await world.advance(random.below(round.endsAtMs - world.nowMs));
    await solve(world, round.id);
    await readNewPlans(round.id);
    const last = [...jobs.values()].findLast(({ plan }) => plan.roundId === round.id);
    if (!last) continue;
    await world.advance(random.below(HOUR_MS));
    await last.person.worker.post(`/plans/${last.plan.id}/decline`);
    jobs.delete(last.plan.id);
    await readNewPlans(round.id);
  }

  await world.advance(27 * HOUR_MS);
  expect(world.nowMs - START_MS, 'one cap covers all rounds').toBeLessThan(7 * 24 * HOUR_MS);
  for (const job of jobs.values()) await deliver(job);
  for (const id of roundIds) await settle(world, id);
  const paid = await world.operator.list('/plans?status=settled');
  expect(paid).toHaveLength(jobs.size);
  for (const plan of paid) {
    expect(plan.deliveredSeconds, JSON.stringify(plan)).toBeGreaterThanOrEqual(plan.plannedSeconds);
    expect(plan.paidCents).toBe(plan.plannedPayCents);
  }
  const all = [...jobs.values()];
  for (const person of people)
    expectToFitHerLife(
      person,
      all.filter((job) => job.person === person),
    );
  expect(new Set(all.map(({ person }) => person.kind))).toEqual(new Set(KINDS));
  await world.expectCleanAudit();
});
