// Puts schedules right after the clock has run ahead and been set back.
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { CLOCK_TOLERANCE_MS } from '../../../jobs/runner.js';
import { recordSchedule, setNextOpening, takeSchedule } from './service.js';
import { listSchedules, type Schedule } from './store.js';
import { nextOpeningMs } from './timing.js';

function skipsAnOpening(schedule: Schedule, nowMs: number): boolean {
  const properMs = nextOpeningMs(schedule, nowMs + CLOCK_TOLERANCE_MS) ?? Infinity;
  return schedule.nextOpensAtMs !== null && schedule.nextOpensAtMs > properMs;
}

async function schedulesThatSkip(reader: Reader, nowMs: number): Promise<Schedule[]> {
  const found: Schedule[] = [];
  for await (const schedules of pagesOf((page) => listSchedules(reader, 'active', page)))
    found.push(...schedules.filter((schedule) => skipsAnOpening(schedule, nowMs)));
  return found;
}

export async function rewindSchedules(scope: Scope): Promise<void> {
  const { tx, nowMs } = scope;
  for (const { id } of await schedulesThatSkip(tx, nowMs)) {
    const schedule = await takeSchedule(scope, id);
    // It may have been paused or stopped before the lock.
    if (schedule.nextOpensAtMs === null) continue;
    const opensAtMs = Math.min(schedule.nextOpensAtMs, nextOpeningMs(schedule, nowMs) ?? Infinity);
    await setNextOpening(scope, id, opensAtMs);
    await recordSchedule(scope, id, 'schedule.changed', {
      fields: ['nextOpensAt'],
      nextOpensAt: toInstant(opensAtMs),
    });
  }
}
