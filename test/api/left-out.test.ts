// Stretches that leave the figures: by a flag, an exclusion or a ruling.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { storedDatabaseUrl } from '../stored/open.js';
import { lacksShared, sharedPath } from '../shared.js';
import { expectProblem, type Party } from '../support/party.js';
import { inTurn, startCampaign } from '../support/publishing.js';
import { readingsFor, settle, solve, solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld, World } from '../support/world.js';

const MINUTE_MS = 60_000;
const HARBOUR = { lat: 57.146, lon: -2.087 };
const at = (minute: number) =>
  new Date(Date.parse(WINDOW.sensingStartsAt) + minute * MINUTE_MS).toISOString();

function noise(seed: number, count: number, mean = 60) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => Number(random.normal(mean, 2).toFixed(1)));
}
const steady = (count: number, value: number) => Array<number>(count).fill(value);

async function senseRound(uploads: number[][], settings?: Record<string, string>) {
  const world = await startWorld(settings);
  const setup = await solvedRound(world, { offers: uploads.map(() => 500) });
  const upload = (index: number, values: number[], fromMinute = 0) =>
    setup.workers[index].post(
      `/plans/${setup.plans[index].id}/readings`,
      values.map((value, minute) => ({ time: at(fromMinute + minute), value, ...HARBOUR })),
    );
  for (const [index, values] of uploads.entries())
    if (values.length > 0) await upload(index, values);
  const figures = (more = '') =>
    setup.requester.list(`/results?sensor=noise&since=${at(0)}&until=${at(480)}${more}`);
  return { ...setup, world, upload, figures };
}

async function erase(world: World, worker: Party) {
  const payout = await worker.post('/payouts', { amountCents: await worker.balanceCents() });
  await world.operator.post(`/payouts/${payout.id}/paid`);
  await world.operator.delete(`/workers/${worker.id}`);
}

test('only the stuck stretch goes, as if it had not been sent, and it can be put back', async () => {
  // Its ends fall inside quarters of an hour, which are the smallest part of a summary.
  const [before, after] = [noise(1, 22), noise(2, 40)];
  const stuck = await senseRound([[...before, ...steady(97, 85), ...after], noise(3, 120)]);
  const { world, round, task, requester, workers, plans, figures } = stuck;
  const clean = await senseRound([before, noise(3, 120)]);
  await clean.upload(0, after, 119);
  const raw = await figures('&values=raw');
  await world.advance(MINUTE_MS);

  const [flag] = await workers[0].list('/flags');
  expect(flag).toMatchObject({
    planId: plans[0].id,
    kind: 'constant',
    leftOut: true,
    stretches: [{ startsAt: at(22), endsAt: at(118).replace('.000', '.001') }],
  });
  expect(await workers[1].list('/flags')).toEqual([]);
  async function expectCut() {
    for (const more of ['', '&period=hour', '&by=cell', '&by=cell&resolution=10']) {
      const expected = (await clean.figures(more)).map(({ count, mean, min, max }) => ({
        ...{ count, min, max },
        mean: expect.closeTo(mean, 9),
      }));
      expect(await figures(more), more).toMatchObject(expected);
    }
    expect(await figures()).toMatchObject([{ leftOutCount: 97 }]);
    expect(await figures('&values=raw')).toMatchObject([
      { count: 279, mean: expect.closeTo(raw[0].mean, 9) },
    ]);
    expect(await requester.get(`/tasks/${task.id}/results`)).toMatchObject({ count: 182 });
    expect(await requester.list(`/tasks/${task.id}/readings`)).toHaveLength(279);
  }
  await expectCut();
  await settle(world, round.id);
  await world.advance(0);
  await expectCut();
  expect(await workers[0].get(`/plans/${plans[0].id}`)).toMatchObject({
    deliveredSeconds: 159 * 60,
  });

  const putBack = () => requester.patch(`/flags/${flag.id}`, { leftOut: false });
  expect(await Promise.all([putBack(), putBack()])).toMatchObject([
    { leftOut: false },
    { leftOut: false },
  ]);
  expect(await figures()).toMatchObject([{ count: 279, max: 85, leftOutCount: 0 }]);
  await requester.patch(`/flags/${flag.id}`, { leftOut: true });
  await expectCut();
  for (const party of [requester, workers[0]])
    for (const type of ['flagged', 'restored', 'excluded'])
      expect(await party.list(`/events?type=plan.${type}`), type).toHaveLength(1);

  const widened = JSON.stringify([{ startsAtMs: 0, endsAtMs: world.nowMs }]);
  await world.damage((tx) => tx.run(query.updateTable('flags').set({ stretches: widened })));
  await world.db.write((tx) =>
    tx.run(query.deleteFrom('planChecks').where('readingCount', '=', 120)),
  );
  expect((await audit(world.db)).differences).toEqual([
    `${plans[0].id}: its flag of the kind constant differs from its readings`,
    `${plans[1].id}: has readings that were never checked for flags`,
    expect.stringContaining('hourCount is 3, and should be 0'),
    expect.stringMatching(/lastHourMs is \d+, and should be null/),
  ]);
});

test('a flag grows with its readings, stays put back, and goes when they are replaced', async () => {
  const { world, requester, workers, plans, upload } = await senseRound([steady(70, 85), []]);
  const flags = async () => (await requester.get(`/plans/${plans[0].id}/quality`)).flags;
  const [{ id }] = await flags();
  await requester.patch(`/flags/${id}`, { leftOut: false });
  await upload(0, steady(5, 85), 70);
  expect(await flags()).toMatchObject([{ id, leftOut: false, evidence: { count: 75 } }]);
  const mended = readingsFor(plans[0], 3600);
  await workers[0].post(`/plans/${plans[0].id}/readings?replace=true`, mended);
  await world.advance(MINUTE_MS);
  expect(await requester.list('/flags')).toEqual([]);
  expect(await requester.list('/events?type=plan.flagged')).toHaveLength(1);
});

test('of a copy and of a loop, one stays, and the original comes back if it was the copy', async () => {
  const [recording, loop] = [noise(1, 90), noise(2, 40)];
  const { world, round, requester, plans, figures } = await senseRound([
    recording,
    [...noise(3, 30), ...recording.map((value) => value + 2)],
    [...loop, ...loop, ...loop],
  ]);
  await world.advance(MINUTE_MS);
  expect(await requester.list('/flags?leftOut=true&sensor=Noise')).toMatchObject([
    { planId: plans[1].id, kind: 'copied', evidence: { otherPlanId: plans[0].id } },
    { planId: plans[2].id, kind: 'repeated' },
  ]);
  expect(await figures()).toMatchObject([{ count: 90 + 30 + 40, leftOutCount: 90 + 80 }]);

  const dispute = await requester.post(`/plans/${plans[0].id}/disputes`, { reason: 'Stolen' });
  await world.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: true });
  await settle(world, round.id);
  await world.advance(0);
  expect(await figures()).toMatchObject([{ count: 120 + 40, leftOutCount: 80 }]);
  await world.expectCleanAudit();
});

test("yesterday's recording, sent again for another round, is left out", async () => {
  const world = await startWorld();
  const { requester, workers, query: asked, play } = await startCampaign(world, 3);
  const visitsOf = (values: number[][]) =>
    values.flatMap((own, index) =>
      own.map((value, step) => ({ worker: workers[index], hour: 9 + step / 64, value })),
    );
  await play(0, visitsOf([noise(1, 100), noise(2, 100), noise(3, 100)]));
  const second = await play(1, visitsOf([noise(1, 100), noise(4, 100), noise(5, 100)]));
  expect(await requester.list('/flags')).toMatchObject([
    { planId: second.get(workers[0]), leftOut: true, evidence: { shiftSeconds: 86_400 } },
  ]);
  const search = new URLSearchParams({ ...asked, until: at(0) });
  expect(await requester.list(`/results?${search}`)).toMatchObject([{ count: 500 }]);
});

test('a loud evening and a spike are flagged at most, and stay', async () => {
  const evening = [...noise(1, 40), ...noise(2, 100, 88), ...noise(3, 40)];
  const { world, requester, figures } = await senseRound([
    evening,
    noise(4, 180).with(7, 140),
    noise(5, 180),
    noise(6, 180),
  ]);
  await world.advance(MINUTE_MS);
  const flags = await requester.list('/flags');
  expect(flags).toMatchObject([
    { kind: 'outlier', leftOut: false },
    { kind: 'spike', leftOut: false },
  ]);
  expect(await figures()).toMatchObject([{ count: 720, max: 140, leftOutCount: 0 }]);
  const leaveOut = requester.send('patch', `/flags/${flags[0].id}`, { leftOut: true });
  await expectProblem(leaveOut, 409, 'wrong_state');
});

test('a stretch of a plan or of an instrument is excluded and put back', async () => {
  const { world, round, requester, workers, plans, figures } = await senseRound([
    noise(1, 120),
    noise(2, 60),
  ]);
  await settle(world, round.id);
  const path = `/plans/${plans[0].id}/exclusion`;
  const counts = async (more = '') => (await figures(more)).map((item) => item.count);
  const backwards = { reason: 'Drill', since: at(9), until: at(9) };
  await expectProblem(requester.send('post', path, backwards), 400, 'invalid_request', '/until');
  const stretch = { reason: 'Ada drilled', since: at(10), until: at(50) };
  await Promise.all([1, 2].map(() => requester.post(path, stretch)));
  expect(await workers[0].list('/exclusions')).toMatchObject([stretch]);
  expect([await counts(), await counts('&values=raw')]).toEqual([[140], [140]]);

  const { instrumentId } = (await figures('&by=instrument')).find(({ count }) => count === 60);
  const body = { reason: 'Indoors', since: at(45) };
  const { id } = await requester.post(`/instruments/${instrumentId}/exclusion`, body);
  expect(await figures()).toMatchObject([{ count: 125, leftOutCount: 55 }]);
  await expectProblem(
    (await world.addRequester()).send('delete', `/exclusions/${id}`),
    404,
    'not_found',
  );
  await requester.delete(`/exclusions/${id}`);

  await erase(world, workers[0]);
  await world.advance(0);
  expect(await requester.list('/exclusions')).toMatchObject([{ reason: null }]);
  expect(await counts()).toEqual([140]);
  await requester.delete(path);
  expect(await counts()).toEqual([180]);
});

test("a phone's flags name no plan, since that would lead to where it was", async () => {
  const { world, requester, plans } = await senseRound([steady(70, 85), []]);
  await world.advance(MINUTE_MS);
  const listed = [];
  for (const { id } of await requester.list('/instruments'))
    listed.push(...(await requester.list(`/flags?instrumentId=${id}`)));
  expect(listed).toMatchObject([{ kind: 'constant', id: null, taskId: null }]);
  expect(JSON.stringify(listed)).not.toContain(plans[0].id);
});

test('a voided stretch is not paid, whatever is sent for it later, and the rest is', async () => {
  const { world, round, requester, workers, plans, upload, figures } = await senseRound([
    noise(1, 90),
    noise(2, 180),
  ]);
  const [{ id, plannedPayCents, plannedSeconds }] = plans;
  const dispute = (more: object) =>
    requester.send('post', `/plans/${id}/disputes`, { reason: 'Indoors', ...more });
  const rule = (disputeId: string, more: object) =>
    world.operator.send('post', `/disputes/${disputeId}/resolve`, { upheld: true, ...more });
  await expectProblem(dispute({ since: at(480) }), 422, 'unusable_request', '/since');
  const first = (await dispute({ since: at(50), until: at(120) })).body;
  await expectProblem(rule(first.id, { since: at(49) }), 422, 'unusable_request', '/since');
  // Half a minute into a slot, which goes whole.
  expect((await rule(first.id, { since: at(60.5) })).body).toMatchObject({
    since: at(60.5),
    until: at(120),
  });
  expect(await upload(0, noise(3, 40), 90)).toMatchObject({ deliveredSeconds: 70 * 60 });
  await expectProblem(workers[0].send('delete', `/plans/${id}/readings`), 409, 'wrong_state');
  await rule((await dispute({ until: at(7) })).body.id, {}).expect(200);
  const events = await requester.list('/events?type=dispute.upheld');
  expect(events.map(({ data }) => data.voidedSeconds)).toEqual([30 * 60, 7 * 60]);
  await world.expectCleanAudit();

  await settle(world, round.id);
  expect(await workers[0].get(`/plans/${id}`)).toMatchObject({
    voidedAt: null,
    paidCents: Math.floor((plannedPayCents * 63 * 60) / plannedSeconds),
  });
  expect(await figures('&values=raw')).toMatchObject([{ count: 63 + 180 }]);

  await world.damage((tx) => tx.run(query.updateTable('plans').set({ voidedPeriods: null })));
  expect((await audit(world.db)).differences).toEqual([
    expect.stringContaining('voidedPeriods'),
    expect.stringContaining('hourCount is 2, and should be 3'),
  ]);
});

test('a later end of the round adds no time to a last slot that is voided', async () => {
  const world = await startWorld();
  const { round, requester, workers, plans } = await solvedRound(world, {
    round: { sensingEndsAt: at(479.5) },
  });
  for (const [index, { id }] of plans.entries())
    await workers[index].post(`/plans/${id}/readings`, [{ time: at(479), value: 50 }]);
  const dispute = await requester.post(`/plans/${plans[0].id}/disputes`, {
    reason: 'No',
    since: at(470),
  });
  await world.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: true });
  await world.operator.patch(`/rounds/${round.id}`, { sensingEndsAt: at(600) });
  const delivered = (await requester.list('/plans')).map((plan) => plan.deliveredSeconds);
  expect(delivered.sort()).toEqual([0, 60]);
  await world.expectCleanAudit();
});

test('a publication leaves a stuck stretch out, and shows a change only with the next addition', async () => {
  const world = await startWorld();
  const { requester, workers, play, publish } = await startCampaign(world, 4, { sensor: 'pm25' });
  const stuck = { worker: workers[3], hour: 1, value: 80.5, count: 24, stepMs: 10 * MINUTE_MS };
  await play(0, [...inTurn(workers, 9, 10), stuck]);
  const { id, read } = await publish();
  const first = await read();
  expect(first.items).toMatchObject([{ mean: 10, count: 4 }]);
  const [flag] = await requester.list('/flags?leftOut=true');
  await requester.patch(`/flags/${flag.id}`, { leftOut: false });
  await world.advance(48 * HOUR_MS);
  expect([await read(), (await requester.get(`/publications/${id}`)).outOfDate]).toEqual([
    first,
    true,
  ]);
  await play(1, inTurn(workers, 9, 10, { count: 2 }));
  await play(2, inTurn(workers, 9, 10));
  await world.advance(48 * HOUR_MS);
  expect((await read()).items).toMatchObject([{ count: 4 + 24 + 8 + 4 }]);
});

test.for(['expire', 'are erased'])(
  'when positions %s, flags of movement go and stuck stretches stay out',
  async (how) => {
    const settings = how === 'expire' ? { FAIRSENSE_POSITION_RETENTION_DAYS: '0' } : undefined;
    const { world, round, requester, workers, plans, figures } = await senseRound(
      [[...noise(1, 20), ...steady(70, 85)], []],
      settings,
    );
    const leap = [{ time: at(90), value: 60, lat: 58, lon: -2 }];
    await workers[0].post(`/plans/${plans[0].id}/readings`, leap);
    const kinds = async () => (await requester.list('/flags')).map(({ kind }) => kind).sort();
    await settle(world, round.id);
    await world.advance(0);
    expect(await kinds()).toEqual(['constant', 'impossible_speed']);
    if (how !== 'expire') await erase(world, workers[0]);
    await world.advance(HOUR_MS);
    expect(await kinds()).toEqual(['constant']);
    expect(await figures()).toMatchObject([{ count: 21, leftOutCount: 70 }]);
    await world.expectCleanAudit();
  },
);

test('released readings get their flags after the upgrade', async () => {
  const stuck = 'UPDATE readings SET value = 85';
  const world = await new World(await storedDatabaseUrl('0016', stuck)).start();
  await world.advance(0);
  const sensed = (await world.operator.list('/plans')).filter(
    ({ readingCount }) => readingCount >= 10,
  );
  const flags = await world.operator.list('/flags?kind=constant');
  expect(sensed.length).toBeGreaterThan(0);
  expect(flags.map(({ planId }) => planId).sort()).toEqual(sensed.map(({ id }) => id).sort());
});

describe.skipIf(lacksShared('flags in Aberdeen'))('the day in Aberdeen', () => {
  test('loses no reading', async () => {
    const read = (name: string) => readFileSync(sharedPath('data/aberdeen', name));
    const day = JSON.parse(read('round.json').toString());
    const world = await startWorld();
    const round = await world.operator.post('/rounds', day.round);
    const requester = await world.addRequester();
    for (const task of day.tasks) await requester.post(`/rounds/${round.id}/tasks`, task);
    const sensors = [];
    for (const { file, offer } of day.workers) {
      sensors.push({ file, worker: await world.addWorker() });
      await sensors.at(-1).worker.post(`/rounds/${round.id}/offers`, offer);
    }
    await solve(world, round.id);
    let count = 0;
    for (const { file, worker } of sensors)
      for (const { id } of await worker.list('/plans'))
        count += (await worker.post(`/plans/${id}/readings?${day.uploadQuery}`, read(file)))
          .accepted;
    await settle(world, round.id);
    await world.advance(HOUR_MS);
    const { sensingStartsAt: since, sensingEndsAt: until } = round;
    const search = new URLSearchParams({ sensor: day.tasks[0].sensor, since, until });
    expect(count).toBeGreaterThan(5000);
    expect(await requester.list(`/results?${search}`)).toMatchObject([{ count, leftOutCount: 0 }]);
    expect(await requester.list('/flags')).toEqual([]);
    await world.expectCleanAudit();
  });
});
