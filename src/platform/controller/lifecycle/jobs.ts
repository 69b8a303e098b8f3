import { Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import type { RoundStatus } from '../../../db/tables/rounds.js';
import {
  type DatabaseTask,
  prepareLongWrite,
  readOnThread,
  runLongWrite,
} from '../../../jobs/database-task.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Job } from '../../../jobs/store.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { findSolution } from '../../market/allocation/solve-market.js';
import { lockRound, requireRound } from '../../market/rounds/service.js';
import type { Round } from '../../market/rounds/store.js';
import { readLapseTimer, ROUND_JOBS } from '../../market/rounds/timers.js';
import {
  type Step,
  writeCancellation,
  writeLapses,
  writeSettlement,
  writeSolution,
} from './long-writes.js';
import { beginSolving, failSolving, settleOnTime } from './transitions.js';

async function writeStep<Extra>(
  services: Services,
  task: DatabaseTask<Step & Extra, void>,
  job: Job,
  extra: Extra,
  roundId = job.subjectId,
): Promise<void> {
  const { taskCount, offerCount } = await requireRound(services.db, roundId);
  await runLongWrite(
    services,
    task,
    { ...extra, job, nowMs: services.clock.nowMs() },
    taskCount + offerCount,
  );
}

async function solveRound(services: Services, job: Job): Promise<void> {
  const { db, clock, log, metrics } = services;
  const roundId = job.subjectId;
  try {
    const { taskCount, offerCount } = await requireRound(db, roundId);
    prepareLongWrite(services, writeSolution, taskCount + offerCount);
    const endTimer = metrics.solveSeconds.startTimer();
    const input = { roundId, nowMs: clock.nowMs() };
    const serialized = await readOnThread(services, 'solving', findSolution, input, JOB);
    endTimer();
    await writeStep(services, writeSolution, job, { serialized });
  } catch (error) {
    // Trouble with the database passes, and the job is then run again.
    if (error instanceof Problem && error.code === 'unavailable') throw error;
    log.error({ err: error, roundId }, 'a solve failed');
    const lastError =
      error instanceof Problem
        ? error.detail
        : 'The solver stopped unexpectedly. The log has the cause; solve again.';
    await finishJob(db, job, clock.nowMs(), (scope) => failSolving(scope, roundId, lastError));
  }
}

export function lifecycleJobs(services: Services): JobHandler[] {
  const timer = (
    kind: string,
    status: RoundStatus,
    act: (scope: Scope, round: Round) => Promise<void>,
  ): JobHandler => ({
    kind,
    concurrency: 8,
    run: (job) =>
      finishJob(services.db, job, services.clock.nowMs(), async (scope) => {
        const round = await lockRound(scope.tx, job.subjectId, 'exclusive');
        if (round.status === status) await act(scope, round);
      }),
  });
  return [
    timer(ROUND_JOBS.solveAt, 'open', (scope, round) => beginSolving(scope, round.id)),
    timer(ROUND_JOBS.settleAt, 'sensing', settleOnTime),
    {
      kind: ROUND_JOBS.lapse,
      concurrency: 1,
      run: (job) => writeStep(services, writeLapses, job, {}, readLapseTimer(job).roundId),
    },
    {
      kind: ROUND_JOBS.solve,
      concurrency: 1,
      longestWaitMs: 0,
      run: (job) => solveRound(services, job),
    },
    {
      kind: ROUND_JOBS.settle,
      longestWaitMs: 0,
      concurrency: 1,
      run: (job) => writeStep(services, writeSettlement, job, {}),
    },
    {
      kind: ROUND_JOBS.cancel,
      longestWaitMs: 0,
      concurrency: 1,
      run: (job) => writeStep(services, writeCancellation, job, {}),
    },
  ];
}
