import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { Shares } from '../../src/jobs/shares.js';
import { JOB, ThreadPool } from '../../src/jobs/thread-pool.js';
import { Turns } from '../../src/jobs/turns.js';

const TASKS = `
  export const endless = { work(started) { started[0] = 1; for (;;); } };
  export const hoard = { work: (size) => (globalThis.kept ??= []).push(Array(size).fill(0.5)) };
  export const echo = { work: (input) => input };`;
const moduleUrl = `data:text/javascript,${encodeURIComponent(TASKS)}`;
const echo = (input: string) => ({ moduleUrl, name: 'echo', input });

function poolOfOneThread(terms = {}, idleMs?: number) {
  const allTerms = { threads: 1, threadsForOne: 1, room: 2, deadlineSeconds: 600, ...terms };
  const pool = new ThreadPool('testing', allTerms, pino({ level: 'silent' }), idleMs);
  onTestFinished(() => pool.close());
  return pool;
}

function endlessTask() {
  const input = new Int32Array(new SharedArrayBuffer(4));
  const hasStarted = () => expect.poll(() => input[0], { timeout: 60_000 }).toBe(1);
  return { call: { moduleUrl, name: 'endless', input }, hasStarted };
}

test('whoever fills the room is refused, and each newcomer gets an even share of it', () => {
  const shares = new Shares('the test', 12, 20);
  const takeAll = (callerId: string) => {
    for (let count = 0; ; count++) {
      try {
        shares.take(callerId);
      } catch (problem: any) {
        return [count, problem.status];
      }
    }
  };
  expect(['first', 'second', 'third'].map(takeAll)).toEqual([
    [12, 429],
    [6, 429],
    [2, 503],
  ]);
  shares.giveBack('first', 12);
  expect(takeAll('second')).toEqual([4, 429]);
});

test('callers take turns, and work whose caller left the line never starts', async () => {
  const turns = new Turns(1, 1);
  const order: string[] = [];
  const hangUp = new AbortController();
  const run = (name: string, gone?: AbortSignal) =>
    turns.run(name[0], async () => void order.push(name), gone);
  const runs = [run('a1'), run('a2'), run('a3'), run('b1'), run('c1', hangUp.signal), run('b2')];
  hangUp.abort();
  await Promise.allSettled(runs);
  expect(order).toEqual(['a1', 'b1', 'a2', 'b2', 'a3']);
});

test('one caller cannot take the last thread', async () => {
  const pool = poolOfOneThread({ threads: 2 });
  const heavy = [endlessTask(), endlessTask()];
  for (const { call } of heavy) pool.run(call, { id: 'heavy' }).catch(() => undefined);
  await expect(pool.run(echo('more'), { id: 'heavy' })).rejects.toMatchObject({ status: 429 });
  expect(await pool.run(echo('served'), { id: 'quiet' })).toMatchObject({ output: 'served' });
});

test('running work is stopped once its caller has gone', async () => {
  const pool = poolOfOneThread();
  const [{ call, hasStarted }, hangUp] = [endlessTask(), new AbortController()];
  const running = pool.run(call, { id: 'heavy', gone: hangUp.signal });
  await hasStarted();
  hangUp.abort(new Error('hung up'));
  await expect(running).rejects.toThrow('hung up');
  expect(await pool.run(echo('served'), { id: 'quiet' })).toMatchObject({ output: 'served' });
});

test("a job's work is stopped at its deadline too", async () => {
  const pool = poolOfOneThread({ deadlineSeconds: 0.2 });
  await expect(pool.run(endlessTask().call, JOB)).rejects.toMatchObject({ code: 'limit_exceeded' });
});

test('a lone thread is kept between tasks, until its heap has grown large', async () => {
  const pool = poolOfOneThread();
  const counts = [];
  for (const input of [1, 20e6, 1])
    counts.push(await pool.run({ moduleUrl, name: 'hoard', input }, JOB));
  expect(counts).toMatchObject([{ output: 1 }, { output: 2 }, { output: 1 }]);
});

test('a kept thread outlasts a pause, unless its heap has grown large', async () => {
  const idleMs = 20;
  const pool = poolOfOneThread({ threads: 2, keptThreads: 1 }, idleMs);
  const counts = [];
  for (const input of [1, 20e6, 1]) {
    counts.push(await pool.run({ moduleUrl, name: 'hoard', input }, JOB));
    await sleep(2 * idleMs);
  }
  expect(counts).toMatchObject([{ output: 1 }, { output: 2 }, { output: 1 }]);
});
