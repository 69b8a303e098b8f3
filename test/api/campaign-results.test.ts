import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { settledTasks, storeRollups } from '../../src/platform/findings/summaries/rollup-store.js';
import { rollUpTasks } from '../../src/platform/findings/campaign-results/rollups.js';
import { SHARE } from '../../src/platform/findings/campaign-results/shares.js';
import { toBytes, toEntries } from '../../src/platform/findings/summaries/summariser.js';
import { forgetSummaries, summariseRound } from '../../src/platform/findings/summaries/service.js';
import { expectProblem } from '../support/party.js';
import { plainResults } from '../support/plain-results.js';
import { inTurn, startCampaign } from '../support/publishing.js';
import { readingsFor, settle, solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const ALL_TIME = { since: '2020-01-01T00:00:00Z', until: '2040-01-01T00:00:00Z' };
const NOISE = { sensor: 'noise', ...ALL_TIME };
const HARBOUR = { lat: 57.145, lon: -2.085 };
const pathFor = (question) => `/results?${new URLSearchParams(question)}`;
const iso = (timeMs) => new Date(timeMs).toISOString();

const rolledUpCount = async ({ db }) =>
  (await db.all(query.selectFrom('rollups').select('taskId').where('byCell', '=', 0))).length;

function expectSameItems(actual, expected, message) {
  const keyOf = (item) => `${item.seriesId} ${item.cell} ${item.startsAt}`;
  const sorted = (items) => items.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)));
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);
  expect(
    sorted(actual).map(({ title, ...item }) => item),
    message,
  ).toEqual(
    sorted(expected).map((item) =>
      Object.fromEntries(Object.entries(item).map(([name, value]) => [name, near(value)])),
    ),
  );
}

// London's clocks go back in the first, and forward in the second, which also ends a month.
test.for([
  { seed: 1, unit: 'dB(A)', firstDay: '2029-10-27' },
  { seed: 2, unit: 'µg/m³', firstDay: '2030-03-30' },
])(
  'every grouping in $unit equals a plain calculation, through random changes',
  async ({ seed, unit, firstDay }) => {
    const world = await startWorld();
    const random = new Random(seed);
    const { operator } = world;
    const [rounds, plans] = [[], []];
    for (const [day, intervalSeconds] of [60, 420, 5400].entries()) {
      const startsAtMs = Date.parse(firstDay) + day * 22 * HOUR_MS + 7 * 60_000;
      const solved = await solvedRound(world, {
        round: { sensingStartsAt: iso(startsAtMs), sensingEndsAt: iso(startsAtMs + 30 * HOUR_MS) },
        task: { unit, intervalSeconds },
        offers: [500, 500, 500],
      });
      rounds.push(solved.round.id);
      for (const [index, { id, roundId }] of solved.plans.entries()) {
        const worker = solved.workers[index];
        plans.push({
          id,
          roundId,
          worker,
          workerId: worker.id,
          seriesId: solved.task.id,
          startsAtMs,
          intervalSeconds,
          readings: [],
        });
      }
    }

    /** Bursts of readings, so that slots hold several, and cross the borders of hours and cells. */
    const burstsFor = (plan, count, fromHour = 0) =>
      Array.from(
        { length: count },
        () => plan.startsAtMs + Math.floor(random.between(fromHour, 29.5) * HOUR_MS),
      ).flatMap((atMs) => {
        const lat = HARBOUR.lat + random.between(-0.004, 0.004);
        return Array.from({ length: 1 + random.below(6) }, (_, step) => ({
          time: iso(atMs + step * 41_000),
          value: Math.round(random.between(300, 900)) / 10,
          ...(random.below(8) > 0 && { lat: lat + step * 0.0004, lon: HARBOUR.lon }),
        }));
      });
    const upload = async (plan, readings, options = '') => {
      expect(
        await plan.worker.post(`/plans/${plan.id}/readings${options}`, readings),
      ).toMatchObject({ accepted: readings.length });
      plan.readings = [...(options ? [] : plan.readings), ...readings];
    };
    const changes = {
      add: (plan) => upload(plan, burstsFor(plan, 4)),
      goOn(plan) {
        const lastMs = Math.max(
          plan.startsAtMs,
          ...plan.readings.map(({ time }) => Date.parse(time)),
        );
        return upload(plan, [{ time: iso(lastMs + 1000), value: 88, ...HARBOUR }]);
      },
      // As many as before, so that the count does not give the change away.
      replace: (plan) =>
        upload(
          plan,
          plan.readings.map((reading) => ({ ...reading, value: 120 - reading.value })),
          '?replace=true',
        ),
      async remove(plan) {
        const since = iso(plan.startsAtMs + (10 + random.below(19)) * HOUR_MS);
        await plan.worker.delete(`/plans/${plan.id}/readings?since=${since}`);
        plan.readings = plan.readings.filter(({ time }) => time < since);
      },
      async exclude(plan) {
        const path = `/plans/${plan.id}/exclusion`;
        await (plan.isExcluded
          ? operator.delete(path)
          : operator.post(path, { reason: 'Indoors.' }));
        plan.isExcluded = !plan.isExcluded;
      },
    };

    let comparedCount = 0;
    async function compare(by, period, fixed) {
      const sinceMs = Date.parse(firstDay) + random.between(-5, 15) * HOUR_MS;
      const question = {
        sensor: 'Noise',
        since: iso(sinceMs),
        until: iso(sinceMs + random.between(45, 80) * HOUR_MS),
        timezone: random.pick(['Europe/London', 'Europe/London', 'Asia/Kolkata', 'Asia/Kathmandu']),
        by,
        period,
        resolution: random.pick([6, 8, 9, 10]),
        threshold: 60,
        values: 'raw',
        ...(random.below(4) === 0 && { bbox: '-2.1,57.143,-2.0,57.148' }),
      };
      for (const [name, value] of Object.entries(fixed ?? {})) {
        if (value) question[name] = value;
        else delete question[name];
      }
      const counting = plans.filter((plan) => !plan.isExcluded && !plan.isVoided);
      const expected = plainResults(counting, question, unit === 'dB(A)');
      expectSameItems(await operator.list(pathFor(question)), expected, JSON.stringify(question));
      comparedCount += expected.length;
    }
    const [groupings, periods] = [
      ['all', 'series', 'cell'],
      ['all', 'hour', 'day', 'week', 'month'],
    ];

    for (const plan of plans) await upload(plan, burstsFor(plan, 25));
    for (let step = 0; step < 20; step++) {
      if (step % 5 === 1) for (const id of rounds) await summariseRound(world.app.services, id);
      await Object.values(changes)[(step + Math.floor(step / 5)) % 5](random.pick(plans));
      await compare(random.pick(groupings), random.pick(periods));
    }
    const dispute = await operator.post(`/plans/${plans[0].id}/disputes`, { reason: 'Made up.' });
    await operator.post(`/disputes/${dispute.id}/resolve`, { upheld: true });
    plans[0].isVoided = true;
    for (const id of rounds) await settle(world, id);
    await world.advance(0);
    const usual = { timezone: 'Europe/London', resolution: 9, bbox: null };
    expect(await rolledUpCount(world)).toBe(3);
    for (const by of groupings) for (const period of periods) await compare(by, period, usual);
    await changes.exclude(plans[4]);
    expect(await rolledUpCount(world)).toBe(3);
    for (const by of groupings) await compare(by, 'hour', usual);
    await changes.exclude(plans[4]);
    for (const by of groupings) await compare(by, 'hour', usual);
    for (const by of groupings) for (const period of periods) await compare(by, period);
    // The finest grouping has the most borders to get wrong.
    for (let repeat = 0; repeat < 3; repeat++) await compare('cell', 'hour');
    expect(comparedCount).toBeGreaterThan(500);
    await world.expectCleanAudit();
  },
);

async function settledNoise(world, readingsOf, round = {}) {
  const solved = await solvedRound(world, { round, task: { unit: 'dB(A)', intervalSeconds: 1 } });
  await solved.workers[0].post(
    `/plans/${solved.plans[0].id}/readings`,
    readingsOf(solved.plans[0]),
  );
  await settle(world, solved.round.id);
  await world.advance(0);
  return solved;
}

test('Lden is that of a case worked by hand', async () => {
  const world = await startWorld();
  const round = { sensingStartsAt: '2030-05-19T00:00:00Z', timezone: 'Asia/Kolkata' };
  const at = (clock, value) => ({ time: `2030-05-20T${clock}:00+05:30`, value });
  // 10·log₁₀((12·10⁷ + 4·10^6.5 + 8·10⁶) / 24) = 10·log₁₀(5,860,380) = 67.679.
  const readings = [
    at('06:59', 50),
    at('07:00', 70),
    at('18:59', 70),
    at('19:00', 60),
    at('22:59', 60),
    at('23:00', 50),
  ];
  const { requester } = await settledNoise(world, () => readings, round);
  const { items, timezone, unit } = await requester.get(pathFor(NOISE));
  expect({ timezone, unit }).toEqual({ timezone: 'Asia/Kolkata', unit: 'dB(A)' });
  expect(items).toMatchObject([
    { lday: 70, levening: 60, lnight: 50, lden: expect.closeTo(67.679, 3), hourCount: 6 },
  ]);
});

test('a summary of several rows is what answers, and the audit finds a damaged one', async () => {
  const world = await startWorld();
  const hopping = (slot) => ({ value: 50, lat: HARBOUR.lat + slot * 0.002, lon: HARBOUR.lon });
  const { requester, plans } = await settledNoise(world, (plan) =>
    readingsFor(plan, 5000, hopping),
  );
  const byCell = pathFor({ ...NOISE, by: 'cell', resolution: 10, values: 'raw' });
  expect(await requester.list(byCell)).toHaveLength(5000);
  await world.damage((tx) => tx.run(query.updateTable('readings').set({ value: 99 })));
  expect(await requester.list(pathFor({ ...NOISE, values: 'raw' }))).toMatchObject([
    { max: 50, count: 5000 },
  ]);
  expect((await audit(world.db)).differences).toContain(
    `${plans[0].id}: has a summary by cell that differs from its readings`,
  );
});

test('a rollup is what answers, and the audit finds a damaged one', async () => {
  const world = await startWorld();
  const { requester, task } = await settledNoise(world, (plan) =>
    readingsFor(plan, 100, () => ({ value: 50 })),
  );
  const stored = await world.db.get(
    query.selectFrom('rollups').selectAll().where('byCell', '=', 0),
  );
  const numbers = toEntries(stored.shares);
  numbers[SHARE.mean] = 51;
  await world.db.write((tx) =>
    tx.run(
      query
        .updateTable('rollups')
        .set({ shares: toBytes(numbers) })
        .where('byCell', '=', 0),
    ),
  );
  expect(await requester.list(pathFor(NOISE))).toMatchObject([{ mean: 51, count: 100 }]);
  expect((await audit(world.db)).differences).toEqual([
    `${task.id}: has a rollup by time that differs from its plans`,
  ]);
});

test('a rollup that was made before an erasure is not stored after it', async () => {
  const world = await startWorld();
  const { round, plans } = await settledNoise(world, (plan) => readingsFor(plan, 100));
  const tasks = await settledTasks(world.db, { roundId: round.id, isRolledUp: true }, 0, 10);
  const early = await rollUpTasks.workOn(world.db, tasks);
  const { seq } = await world.db.get(
    query.selectFrom('plans').select('seq').where('id', '=', plans[0].id),
  );
  expect(await rolledUpCount(world)).toBe(1);
  await world.db.write((tx) => forgetSummaries(tx, seq));
  await world.db.write((tx) => storeRollups(tx, early));
  expect(await rolledUpCount(world)).toBe(0);
});

test('too many readings with no summary give a 503, never a part', async () => {
  const world = await startWorld();
  const { requester, workers, plans } = await solvedRound(world);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  await world.app.jobs.stop();
  const claimCount = (readingCount) =>
    world.db.write((tx) => tx.update('plans', [{ id: plans[0].id, readingCount }]));
  await claimCount(6_000_000);
  await expectProblem(requester.send('get', pathFor(NOISE)), 503, 'unavailable');

  await claimCount(180);
  await world.advance(0);
  expect(await world.db.all(query.selectFrom('summaries').select('readingCount'))).toEqual(
    Array(2).fill({ readingCount: 180 }),
  );
});

test('erasure takes a worker off the map, and keeps her values', async () => {
  const world = await startWorld();
  const placed = () => ({ value: 50, ...HARBOUR });
  const { requester, workers } = await settledNoise(world, (plan) =>
    readingsFor(plan, 100, placed),
  );
  expect(await requester.list(pathFor({ ...NOISE, by: 'cell' }))).toHaveLength(1);
  const payout = await workers[0].post('/payouts', {
    amountCents: await workers[0].balanceCents(),
  });
  await world.operator.post(`/payouts/${payout.id}/paid`, { reference: 'last' });
  await world.operator.delete(`/workers/${workers[0].id}`);
  await world.advance(0);
  expect(await requester.list(pathFor({ ...NOISE, by: 'cell' }))).toEqual([]);
  expect(await requester.list(pathFor(NOISE))).toMatchObject([{ count: 100 }]);
  await world.expectCleanAudit();
});

test('a requester gets her own tasks, and an operator must choose among units and zones', async () => {
  const world = await startWorld();
  const setups = [
    ['dB(A)', 'Europe/London'],
    ['dBA', 'Asia/Kolkata'],
    ['dB(C)', undefined],
  ];
  const requesters = [];
  for (const [unit, timezone] of setups) {
    const { requester, workers, plans } = await solvedRound(world, {
      round: { timezone },
      task: { unit },
    });
    await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0], 600));
    requesters.push(requester);
  }
  expect(await requesters[2].get(pathFor(NOISE))).toMatchObject({
    timezone: 'UTC',
    items: [{ count: 10 }],
  });
  const asks = (question) =>
    expectProblem(world.operator.send('get', pathFor(question)), 422, 'parameter_needed');
  expect(await asks(NOISE)).toMatchObject({ parameter: 'unit', candidates: ['dB(A)', 'dB(C)'] });
  expect(await asks({ ...NOISE, unit: 'dBA' })).toMatchObject({ parameter: 'timezone' });
  expect(
    await world.operator.list(pathFor({ ...NOISE, unit: 'dBA', timezone: 'UTC' })),
  ).toMatchObject([{ count: 20, contributorCount: 2 }]);

  for (const [name, value] of [
    ['until', WINDOW.sensingStartsAt],
    ['bbox', '1,2,3'],
    ['resolution', '11'],
  ]) {
    const question = { ...NOISE, since: WINDOW.sensingEndsAt, [name]: value };
    await expectProblem(
      requesters[0].send('get', pathFor(question)),
      400,
      'invalid_request',
      `/${name}`,
    );
  }
});

test('a requester with thousands of tasks gets those of the time, and only her own', async () => {
  const world = await startWorld();
  const [own, other] = [await startCampaign(world, 2), await startCampaign(world, 2)];
  await own.play(0, inTurn(own.workers, 9, 50));
  await own.play(1, inTurn(own.workers, 9, 60));
  await other.play(1, inTurn(other.workers, 9, 70));
  const [task] = await world.db.all(query.selectFrom('tasks').selectAll().orderBy('seq'));
  const unstaffed = Array.from({ length: 2000 }, (_, index) => ({
    ...task,
    seq: task.seq + 1000 + index,
    id: `tsk_${index}`,
    status: 'unstaffed' as const,
  }));
  await world.db.write((tx) => tx.insert('tasks', unstaffed));
  const path = `/results?sensor=${task.sensor}&since=2030-04-02T00:00:00Z&until=${ALL_TIME.until}&by=series&values=raw`;
  expect(await own.requester.list(path)).toMatchObject([{ mean: 60, count: 2 }]);
});
