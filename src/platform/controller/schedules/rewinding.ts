// Puts schedules right after the clock has run ahead and been set back.
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { CLOCK_TOLERANCE_MS } from '../../../jobs/runner.js';
import { latestRoundOf } from '../../market/rounds/store.js';
import { recordSchedule, setNextOpening, takeSchedule } from './service.js';
import { listSchedules, type Schedule } from './store.js';
import { nextFreeOpeningMs } from './timing.js';

async function properOpeningMs(
  reader: Reader,
  schedule: Schedule,
  afterMs: number,
): Promise<number> {
  return nextFreeOpeningMs(schedule, await latestRoundOf(reader, schedule.id), afterMs) ?? Infinity;
}

async function schedulesThatSkip(reader: Reader, nowMs: number): Promise<Schedule[]> {
  const found: Schedule[] = [];
  for await (const schedules of pagesOf((page) => listSchedules(reader, 'active', page))) {
    for (const schedule of schedules) {
      const properMs = await properOpeningMs(reader, schedule, nowMs + CLOCK_TOLERANCE_MS);
      if (schedule.nextOpensAtMs !== null && schedule.nextOpensAtMs > properMs)
        found.push(schedule);
    }
  }
  return found;
}

export async function rewindSchedules(scope: Scope): Promise<void> {
  const { tx, nowMs } = scope;
  for (const { id } of await schedulesThatSkip(tx, nowMs)) {
    const schedule = await takeSchedule(scope, id);
    // It may have been paused or stopped before the lock.
    if (schedule.nextOpensAtMs === null) continue;
    const opensAtMs = Math.min(schedule.nextOpensAtMs, await properOpeningMs(tx, schedule, nowMs));
    await setNextOpening(scope, id, opensAtMs);
    await recordSchedule(scope, id, 'schedule.changed', {
      fields: ['nextOpensAt'],
      nextOpensAt: toInstant(opensAtMs),
    });
  }
}
