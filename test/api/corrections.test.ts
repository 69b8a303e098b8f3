import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { limits } from '../../src/core/limits.js';
import { workbook, zip } from '../formats/packed.js';
import { lacksShared, sharedPath } from '../shared.js';
import { expectProblem } from '../support/party.js';
import { readingsFor, type RoundSetup, settle, solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const at = (seconds: number) =>
  new Date(Date.parse(WINDOW.sensingStartsAt) + seconds * 1000).toISOString();
const rowsAt = (seconds: number[], value = 50) => seconds.map((one) => ({ time: at(one), value }));

async function startPlan(setup?: RoundSetup) {
  const world = await startWorld();
  const solved = await solvedRound(world, setup);
  const [[worker], [plan]] = [solved.workers, solved.plans];
  const path = `/plans/${plan.id}/readings`;
  const timesStored = async () => (await worker.list(path)).map(({ time }) => time);
  return { world, ...solved, worker, plan, path, timesStored };
}

describe('a dry run', () => {
  test('shows how the file was understood, and stores nothing', async () => {
    const { worker, path, timesStored } = await startPlan({
      round: { timezone: 'Europe/Paris' },
      task: { unit: 'dB(A)' },
    });
    const values = [52, 9999, 48, 61, 50, 50, 50];
    const rows = values.map((value, minute) => `21.05.2030 08:0${minute}:00;${value};3`);
    const file = ['Time;LAeq (dBA);Wind', ...rows, '21.05.2030 08:09:00;;4'].join('\n');
    const { understood, ...answer } = await worker.post(`${path}?dryRun=true`, file);
    expect(understood).toMatchObject({
      format: 'csv',
      columns: ['Time', 'LAeq (dBA)', 'Wind'],
      timeColumn: 'Time',
      valueColumn: 'LAeq (dBA)',
      unit: 'dBA',
      timezone: 'Europe/Paris',
      dateOrder: 'dmy',
      firstTime: '2030-05-21T06:00:00.000Z',
      lastTime: '2030-05-21T06:06:00.000Z',
      min: 48,
      max: 61,
      sample: [52, 48, 61, 50, 50].map((value) => ({ value, lat: null })),
    });
    expect(await timesStored()).toEqual([]);
    expect(answer).toMatchObject({ accepted: 6, skipped: 1, problems: [{ code: 'out_of_range' }] });
    expect(await worker.post(`${path}?dryRun=false`, file)).toEqual(answer);
  });

  test.each(['', '&replace=true'])('of many rows gives what the upload gives%s', async (more) => {
    const { worker, path, world } = await startPlan();
    await worker.post(path, rowsAt([0.5, 700, 20_000]));
    // Each time comes three times over, so equal times and slots straddle the chunks.
    const rows = Array.from({ length: 4500 }, (_, row) => ({
      time: at(Math.floor(row / 3)),
      value: row % 7 === 0 ? 51 : 50,
    }));
    const { understood, ...answer } = await worker.post(`${path}?dryRun=true${more}`, rows);
    expect(understood.outline).toHaveLength(200);
    expect(await worker.post(`${path}?dryRun=false${more}`, rows)).toEqual(answer);
    await world.expectCleanAudit();
  });
});

describe('replacing', () => {
  const file = 'time,value\n2030-05-21 08:00:00,50\n2030-05-21 08:01:00,51';

  test('a file that was sent in the wrong zone pays for it once', async () => {
    const { worker, plan, path, timesStored, world } = await startPlan();
    await worker.post(`${path}?timezone=UTC`, file);
    const replace = () =>
      worker
        .send('post', `${path}?timezone=Europe/Paris&replace=true`, file)
        .set('Idempotency-Key', 'once');
    const { body } = await replace();
    expect(body).toMatchObject({ removed: 2, accepted: 2, deliveredSeconds: 120 });
    expect(await timesStored()).toEqual([at(7200), at(7260)]);

    // A repeat of the lost answer leaves later readings alone.
    await worker.post(path, rowsAt([0]));
    expect((await replace()).body).toEqual(body);
    expect(await timesStored()).toHaveLength(3);
    expect(await worker.list('/events?type=plan.readings_replaced')).toMatchObject([
      { subjectId: plan.id, data: { removed: 2, accepted: 2 } },
    ]);
    await world.expectCleanAudit();
  });

  test('removes nothing for a file that is refused, or has no acceptable row', async () => {
    const { worker, path, timesStored } = await startPlan();
    await worker.post(path, rowsAt([0]));
    await expectProblem(worker.send('post', `${path}?replace=true`, file), 422, 'parameter_needed');
    for (const rows of [[], rowsAt([-1])]) {
      expect(await worker.post(`${path}?replace=true`, rows)).toMatchObject({
        removed: 0,
        deliveredSeconds: 60,
      });
    }
    expect(await timesStored()).toEqual([at(0)]);
  });
});

describe('removing', () => {
  test('takes a stretch or all, and counts a slot while it holds a reading', async () => {
    const { worker, workers, requester, path, timesStored, world } = await startPlan();
    await worker.post(path, rowsAt([0, 30, 60, 120, 150, 600]));
    expect(await worker.delete(`${path}?since=${at(30)}&until=${at(150)}`)).toEqual({
      removed: 3,
      deliveredSeconds: 180,
    });
    expect(await timesStored()).toEqual([at(0), at(150), at(600)]);
    expect(await worker.delete(`${path}?since=${at(151)}`)).toEqual({
      removed: 1,
      deliveredSeconds: 120,
    });
    await world.expectCleanAudit();
    expect(await worker.post(path, rowsAt([170, 600]))).toMatchObject({ deliveredSeconds: 180 });

    await expectProblem(
      worker.send('delete', `${path}?since=${at(9)}&until=${at(9)}`),
      400,
      'invalid_request',
    );
    await expectProblem(workers[1].send('delete', path), 404, 'not_found');
    await expectProblem(requester.send('delete', path), 403, 'forbidden');
    expect(await world.operator.delete(path)).toEqual({ removed: 4, deliveredSeconds: 0 });
    expect(await worker.delete(path)).toEqual({ removed: 0, deliveredSeconds: 0 });
    expect(await worker.list('/events?type=plan.readings_removed')).toHaveLength(3);
    await world.expectCleanAudit();
  });

  test('is right across chunks', async () => {
    const { worker, path, world } = await startPlan();
    await worker.post(path, rowsAt(Array.from({ length: 24_000 }, (_, second) => second)));
    expect(await worker.delete(`${path}?since=${at(90)}&until=${at(23_970)}`)).toEqual({
      removed: 23_880,
      deliveredSeconds: 180,
    });
    await world.expectCleanAudit();
  });

  test('does not let the plan lapse', async () => {
    const round = { sensingEndsAt: '2030-05-21T20:00:00Z', startWithinSeconds: 600 };
    const { worker, plan, plans, workers, path, world } = await startPlan({ round });
    await worker.post(path, rowsAt([0]));
    await worker.delete(path);
    await world.advance(HOUR_MS);
    expect((await workers[1].get(`/plans/${plans[1].id}`)).status).toBe('lapsed');
    expect((await worker.get(`/plans/${plan.id}`)).status).toBe('active');
  });

  test('and replacing are refused under a dispute, and after settlement', async () => {
    const { worker, requester, round, plan, path, world } = await startPlan();
    const expectRefusals = async () => {
      await expectProblem(worker.send('delete', path), 409, 'wrong_state');
      for (const query of ['replace=true', 'replace=true&dryRun=true'])
        await expectProblem(
          worker.send('post', `${path}?${query}`, rowsAt([5])),
          409,
          'wrong_state',
        );
    };
    const dispute = () => requester.post(`/plans/${plan.id}/disputes`, { reason: 'Odd' });
    await worker.post(path, rowsAt([0, 60]));
    const first = await dispute();
    await expectRefusals();
    await world.operator.post(`/disputes/${first.id}/resolve`, { upheld: false });
    expect(await worker.delete(`${path}?until=${at(1)}`)).toMatchObject({ removed: 1 });
    await world.operator.post(`/disputes/${(await dispute()).id}/resolve`, { upheld: true });
    await expectRefusals();
    await settle(world, round.id);
    await expectRefusals();
  });

  test('and replacing, raced against settlement, pay for exactly what is stored', async () => {
    const world = await startWorld();
    const random = new Random(14);
    const statuses = new Set<number>();
    for (let race = 0; race < 4; race++) {
      const { round, workers, plans } = await solvedRound(world, { offers: [500, 500, 500, 500] });
      const paths = plans.map(({ id }) => `/plans/${id}/readings`);
      await Promise.all(
        workers.map((one, index) => one.post(paths[index], readingsFor(plans[index]))),
      );
      const correct = async (index: number) => {
        const [worker, plan, path] = [workers[index], plans[index], paths[index]];
        for (;;) {
          const seconds = 60 + Math.floor(random.next() * plan.plannedSeconds);
          const { status } = await (random.next() < 0.5
            ? worker.send('delete', `${path}?since=${at(seconds)}`)
            : worker.send('post', `${path}?replace=true`, readingsFor(plan, seconds)));
          statuses.add(status);
          if (status !== 200) return;
        }
      };
      // Two at once for each plan, until settlement shuts them out.
      const corrections = [...plans.keys(), ...plans.keys()].map(correct);
      await new Promise((resolve) => setTimeout(resolve, 50 + 50 * race));
      await Promise.all([settle(world, round.id), ...corrections]);
      for (const [index, worker] of workers.entries()) {
        const { plannedSeconds, plannedPayCents, paidCents } = await worker.get(
          `/plans/${plans[index].id}`,
        );
        const storedSeconds = 60 * (await worker.list(paths[index])).length;
        const share = Math.min(storedSeconds, plannedSeconds);
        expect(paidCents).toBe(Math.floor((plannedPayCents * share) / plannedSeconds));
      }
    }
    expect([...statuses].sort()).toEqual([200, 409]);
    await world.expectCleanAudit();
  });
});

describe('what the unit cannot have', () => {
  test.each([
    [{ unit: '°C' }, [-9999, -60, 1200, 9999], [-60, 1200]],
    [{ unit: 'µg/m³' }, [-999, -3, 2000], [-3, 2000]],
    [{ unit: '°C', maxValue: 20_000 }, [-9999, 9999], [9999]],
    [{ unit: 'widgets' }, [-9999, -9998], [-9998]],
    [{}, [-9999, -9998], [-9998]],
  ])('is rejected for a task with %j', async (task, sent, stored) => {
    const { worker, path } = await startPlan({ task });
    await worker.post(
      path,
      sent.map((value, second) => ({ time: at(second), value })),
    );
    expect((await worker.list(path)).map(({ value }) => value)).toEqual(stored);
  });
});

test('archives and workbooks upload as they are, and a bomb is refused', async () => {
  const { worker, path, task, requester } = await startPlan({ round: { timezone: 'UTC' } });
  const send = (body: Buffer, query = '') => worker.send('post', `${path}?${query}`, body);
  const book = await workbook({
    Data: [
      ['time', 'noise'],
      [new Date(at(0)), 60],
    ],
  });
  expect((await send(book)).body).toMatchObject({ accepted: 1 });
  const csv = `time,room,probe,value\n${at(60)},a,x,70\n${at(60)},a,y,1\n${at(60)},b,x,2`;
  const query = 'entry=b.csv&where=room:a&where=probe:x';
  expect((await send(zip({ 'a.csv': csv, 'b.csv': csv }), query)).body).toMatchObject({
    accepted: 1,
    skipped: 2,
  });
  await expectProblem(send(zip({ a: Buffer.alloc(limits.uploadBytes + 1) })), 413, 'too_large');
  await expectProblem(send(book, 'where=room'), 400, 'invalid_request');
  // Noise with no unit is in decibels.
  expect((await requester.get(`/tasks/${task.id}/results`)).mean).toBeCloseTo(67.4036, 3);
});

const skipsCases = lacksShared('files that were once misread');
describe.skipIf(skipsCases)('files that were once misread', () => {
  const file = (name: string) => readFileSync(sharedPath('data', 'failing', name));
  const cases: any[] = skipsCases ? [] : JSON.parse(file('index.json').toString());
  const day = { sensingStartsAt: '2024-06-20T00:00:00Z', sensingEndsAt: '2024-06-21T00:00:00Z' };

  test('give their answers', async () => {
    const world = await startWorld();
    expect(cases).toHaveLength(18);
    for (const { file: name, task: fields, query = '', round, expect: expected } of cases) {
      const offer = {
        costCentsPerHour: 500,
        ...(fields.area && { location: { lat: fields.area.lat, lon: fields.area.lon } }),
      };
      const { requester, task, workers, plans } = await solvedRound(world, {
        round: { ...day, ...round },
        task: fields,
        offers: [offer, offer],
      });
      const path = `/plans/${plans[0].id}/readings`;
      const { status, body } = await workers[0].send('post', `${path}?${query}`, file(name));
      const { count, mean } = await requester.get(`/tasks/${task.id}/results`);
      const firstTime = (await workers[0].list(path))[0]?.time;
      expect({ status, parameter: body.parameter, count, mean, firstTime }, name).toMatchObject({
        ...expected,
        ...(expected.mean && { mean: expect.closeTo(expected.mean, 3) }),
      });
    }
  });
});
