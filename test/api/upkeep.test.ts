import { pino } from 'pino';
import { expect, test, vi } from 'vitest';
import { Problem } from '../../src/core/errors.js';
import { migrate } from '../../src/db/migrate.js';
import { withDatabase } from '../../src/db/open.js';
import { ensureJob } from '../../src/jobs/ensure.js';
import { resumableJob } from '../../src/jobs/resumable.js';
import { JobRunner } from '../../src/jobs/runner.js';
import { isJobPending } from '../../src/jobs/store.js';
import { checkRounds } from '../../src/platform/findings/quality/checking.js';
import { storedDatabaseUrl } from '../stored/open.js';
import { query } from '../../src/db/query.js';
import { readingsFor, solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

test('receipts are pruned after a day, and finished jobs after a week', async () => {
  const world = await startWorld();
  const { round } = await solvedRound(world);
  await world.operator
    .send('post', '/rounds', { name: 'Next', ...WINDOW })
    .set('Idempotency-Key', 'a');
  const countsAfter = async (hours: number) => {
    for (let hour = 0; hour < hours; hour++) await world.advance(HOUR_MS);
    const receipts = await world.db.all(query.selectFrom('receipts').select('key'));
    const jobs = await world.db.all(
      query
        .selectFrom('jobs')
        .select('kind')
        .where('subjectId', '=', round.id)
        .where('finishedAtMs', 'is not', null),
    );
    return { receipts: receipts.length, jobs: jobs.length };
  };
  expect(await countsAfter(24)).toEqual({ receipts: 1, jobs: 1 });
  expect(await countsAfter(2)).toEqual({ receipts: 0, jobs: 1 });
  expect(await countsAfter(6 * 24)).toEqual({ receipts: 0, jobs: 0 });
});

test("an upgrade keeps each follower's place in the event log", async () => {
  const changes = `UPDATE dispatch SET "throughEventSeq" = 70, "throughWebhookSeq" = 3;
    INSERT INTO "noticeProgress" VALUES (1, 65)`;
  await withDatabase(await storedDatabaseUrl('0016', changes), async (db) => {
    await migrate(db);
    expect(await db.all(query.selectFrom('eventCursors').selectAll().orderBy('follower'))).toEqual([
      { follower: 'calibration.follow', throughEventSeq: 76, throughPartSeq: 0 },
      { follower: 'notice.dispatch', throughEventSeq: 65, throughPartSeq: 0 },
      { follower: 'webhook.dispatch', throughEventSeq: 70, throughPartSeq: 3 },
    ]);
    const pruning = query.selectFrom('jobs').select('kind').where('kind', 'like', '%.prune');
    expect(await db.all(pruning)).toEqual([{ kind: 'upkeep.prune' }]);
  });
});

test('a job that a shutdown cut short is left to the next process, and ends once', async () => {
  const world = await startWorld();
  const { services } = world.app;
  const { db } = services;
  const name = { kind: 'test.long', subjectId: 'all' };
  const steps: string[] = [];
  const runnerFor = (stopping: AbortSignal) =>
    new JobRunner(services, [
      resumableJob(
        { ...services, stopping },
        {
          kind: name.kind,
          concurrency: 1,
          work: async () => (steps.push('work'), !stopping.aborted),
          end: async () => void steps.push('end'),
        },
      ),
    ]);
  await ensureJob(db, name, world.nowMs);
  await runnerFor(AbortSignal.abort()).runDue();
  expect(steps).toEqual(['work']);
  await world.advance(1000);
  await runnerFor(new AbortController().signal).runDue();
  expect(steps).toEqual(['work', 'work', 'end']);
  expect(await isJobPending(db, name)).toBe(false);
});

test.for([
  ['during a shutdown is no failure', AbortSignal.abort(), 0],
  ['at any other time has failed', new AbortController().signal, 1],
] as const)('a job that is turned away %s', async ([, stopping, failures]) => {
  const world = await startWorld();
  const { db } = world;
  const services = { ...world.app.services, stopping, log: pino({ level: 'silent' }) };
  const name = { kind: 'test.long', subjectId: 'all' };
  const run = () => Promise.reject(new Problem('unavailable', 'Try again shortly.'));
  await ensureJob(db, name, world.nowMs);
  await new JobRunner(services, [{ kind: name.kind, concurrency: 1, run }]).runDue();
  const job = query.selectFrom('jobs').select(['failures', 'finishedAtMs']);
  expect(await db.get(job.where('kind', '=', name.kind))).toEqual({ failures, finishedAtMs: null });
});

test('jobs that want a round checked for flags at once check each plan once', async () => {
  const world = await startWorld();
  const { round, workers, plans } = await solvedRound(world);
  await world.app.jobs.stop();
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  const write = vi.spyOn(world.db, 'write');
  const check = () => checkRounds(world.app.services, { roundId: round.id }, { takes: 'all' });
  expect(await Promise.all([check(), check(), check()])).toEqual([true, true, true]);
  expect(write).toHaveBeenCalledTimes(1);
});
