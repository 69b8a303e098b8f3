// Opens a schedule's round when its time comes.
import { toInstant } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { finishJob } from '../../../jobs/finish.js';
import { takeRoundLock } from '../../market/rounds/service.js';
import { latestRoundOf } from '../../market/rounds/store.js';
import type { Step } from '../lifecycle/long-writes.js';
import { openRound } from '../lifecycle/round-changes.js';
import { carryOver } from './carry-over.js';
import { recordSchedule, requireSchedule, setNextOpening } from './service.js';
import { hasOpenedRoundWithin } from './store.js';
import { closesAtMs, latestOpeningMs, nextOpeningMs, roundOpeningAt } from './timing.js';

/** After downtime it opens only the latest round, and that only if it would still be open. */
async function openDueRound(scope: Scope, id: string): Promise<void> {
  const { tx, nowMs } = scope;
  const last = await latestRoundOf(tx, id);
  if (last) await takeRoundLock(tx, last.id, 'exclusive');
  await tx.lockRows('schedules', [id]);
  const schedule = await requireSchedule(tx, id);
  const dueMs = schedule.nextOpensAtMs;
  if (dueMs === null) return;

  const opensAtMs = latestOpeningMs(schedule, dueMs, nowMs);
  const isInTime = nowMs < closesAtMs(schedule, opensAtMs);
  const nextMs = nextOpeningMs(schedule, nowMs);
  if (opensAtMs > dueMs || !isInTime) {
    const until = toInstant(isInTime ? opensAtMs : nextMs);
    await recordSchedule(scope, id, 'schedule.rounds_missed', { since: toInstant(dueMs), until });
  }
  // A clock that ran ahead may have opened this round already.
  if (isInTime && !(await hasOpenedRoundWithin(tx, id, opensAtMs, nextMs))) {
    const round = await openRound(scope, roundOpeningAt(schedule, opensAtMs), { scheduleId: id });
    if (last) await carryOver(scope, last.id, round);
  }
  await setNextOpening(scope, id, nextMs);
}

export const writeOpening = databaseTask(
  import.meta.url,
  'writeOpening',
  (db, { job, nowMs }: Step) =>
    finishJob(db, job, nowMs, (scope) => openDueRound(scope, job.subjectId)),
);
