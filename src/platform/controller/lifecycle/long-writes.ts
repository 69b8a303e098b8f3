// The last write of each of a round's long jobs.
import { databaseTask } from '../../../jobs/database-task.js';
import { finishJob } from '../../../jobs/finish.js';
import type { Job } from '../../../jobs/store.js';
import { readSolution } from '../../market/allocation/solve-market.js';
import { storeSolution } from '../../market/allocation/store-solution.js';
import { readLapseTimer } from '../../market/rounds/timers.js';
import { lapsePlans } from '../../market/reoffering/service.js';
import { finishCancelling, finishSettling } from './closing.js';

export interface Step {
  job: Job;
  nowMs: number;
}

export const writeSolution = databaseTask(
  import.meta.url,
  'writeSolution',
  (db, { job, nowMs, serialized }: Step & { serialized: Uint8Array }) => {
    const solution = readSolution(serialized);
    return finishJob(db, job, nowMs, (scope) => storeSolution(scope, job.subjectId, solution));
  },
);

export const writeLapses = databaseTask(
  import.meta.url,
  'writeLapses',
  (db, { job, nowMs }: Step) =>
    finishJob(db, job, nowMs, (scope) => lapsePlans(scope, readLapseTimer(job))),
);

export const writeSettlement = databaseTask(
  import.meta.url,
  'writeSettlement',
  (db, { job, nowMs }: Step) =>
    finishJob(db, job, nowMs, (scope) => finishSettling(scope, job.subjectId)),
);

export const writeCancellation = databaseTask(
  import.meta.url,
  'writeCancellation',
  (db, { job, nowMs }: Step) =>
    finishJob(db, job, nowMs, (scope) => finishCancelling(scope, job.subjectId)),
);
