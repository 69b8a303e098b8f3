import { pino } from 'pino';
import { expect, test, vi } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { finishJob } from '../../src/jobs/finish.js';
import { JobRunner } from '../../src/jobs/runner.js';
import { isJobPending, scheduleJob } from '../../src/jobs/store.js';
import { startWorld } from '../support/world.js';

const JOB = { kind: 'test.stall', subjectId: 'one' };

test('a lease holder that stalls cannot finish a job that another has taken', async () => {
  const { db, app, nowMs } = await startWorld();
  const [started, finished] = [[], []];

  /** A process whose clock stands at `atMs`, and whose job stalls until it is let go. */
  function startRunner(name, atMs) {
    let letGo;
    const stall = new Promise((resolve) => (letGo = resolve));
    async function run(job) {
      started.push(name);
      await stall;
      await finishJob(db, job, atMs, async () => finished.push(name));
    }
    const handlers = [{ kind: JOB.kind, concurrency: 1, run }];
    const clock = { nowMs: () => atMs };
    const runner = new JobRunner({ ...app.services, clock }, handlers);
    const ended = runner.runDue();
    return async () => {
      letGo();
      await ended;
    };
  }

  await db.write((tx) => scheduleJob({ tx, actor: SYSTEM, nowMs }, JOB));
  const resumeStalled = startRunner('stalled', nowMs);
  await vi.waitFor(() => expect(started).toEqual(['stalled']), 30_000);
  await startRunner('too early', nowMs + 14_999)();
  const resumeSuccessor = startRunner('successor', nowMs + 15_000);
  await vi.waitFor(() => expect(started).toEqual(['stalled', 'successor']), 30_000);

  await resumeStalled();
  expect(finished).toEqual([]);
  expect(await isJobPending(db, JOB)).toBe(true);

  await resumeSuccessor();
  expect(finished).toEqual(['successor']);
  expect(await isJobPending(db, JOB)).toBe(false);
});

test('a watch that fails does not keep a job of another kind from running', async () => {
  const { db, app, nowMs } = await startWorld();
  const run = (job) => finishJob(db, job, nowMs, async () => undefined);
  const watch = () => Promise.reject(new Error('It cannot look.'));
  const handlers = [
    { kind: 'test.blind', concurrency: 1, run, watch },
    { kind: JOB.kind, concurrency: 1, run },
  ];
  const log = pino({ level: 'error' });
  await db.write((tx) => scheduleJob({ tx, actor: SYSTEM, nowMs }, JOB));
  await new JobRunner({ ...app.services, log }, handlers).runDue();
  expect(await isJobPending(db, JOB)).toBe(false);
});
