// Clears the positions of rounds that ended long enough ago. Cut off, it goes on at its next run.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MS_PER_DAY } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { lookAtClock } from '../../../jobs/clock-store.js';
import { hourlyJob } from '../../../jobs/recurring.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { clearMemberLocations } from '../../controller/members/store.js';
import { requireSchedule } from '../../controller/schedules/service.js';
import type { Services } from '../../feature.js';
import { clearOfferLocations } from '../../market/offers/store.js';
import { latestRoundOf } from '../../market/rounds/store.js';
import { checkRounds } from '../../findings/quality/checking.js';
import { deleteFlagsOfPositions } from '../../findings/quality/store.js';
import { summariseRound } from '../../findings/summaries/service.js';
import { markCellsLasting } from '../../findings/summaries/store.js';
import { forgetPushesUpTo } from '../../sensing/devices/store.js';
import {
  listLocatedOffers,
  listRoundsEndedBy,
  listSensedPlans,
  markPositionsExpired,
} from './expiry-store.js';
import { clearMarket, clearReadings } from './locations.js';

/** Whether its repeating offers have yet to be copied, as while a schedule is paused. */
async function awaitsNextRound(
  reader: Reader,
  id: string,
  scheduleId: string | null,
): Promise<boolean> {
  if (scheduleId === null || (await latestRoundOf(reader, scheduleId))!.id !== id) return false;
  return (await requireSchedule(reader, scheduleId)).status === 'active';
}

/** Tells whether it came to the end. It stops early when the process is shutting down. */
async function clearRound(
  services: Services,
  roundId: string,
  keepsRepeats: boolean,
): Promise<boolean> {
  const { db, stopping } = services;
  await clearMarket(services, roundId);
  for await (const offers of pagesOf((page) => listLocatedOffers(db, roundId, page))) {
    const ids = offers.filter(({ repeat }) => !(keepsRepeats && repeat)).map(({ id }) => id);
    await db.write((tx) => clearOfferLocations(tx, ids));
  }
  // Results by cell stay, and so do most flags, so both must be made while the positions are there.
  if (!(await summariseRound(services, roundId))) return false;
  if (!(await checkRounds(services, { roundId }, { takes: 'all' }))) return false;
  for await (const plans of pagesOf((page) => listSensedPlans(db, roundId, page))) {
    await db.write((tx) => markCellsLasting(tx, plans));
    for (const { seq } of plans) {
      if (stopping.aborted) return false;
      await clearReadings(services, seq);
      await nextTurn();
    }
  }
  await db.write((tx) => deleteFlagsOfPositions(tx, roundId));
  return true;
}

export function positionExpiryJobs(services: Services): JobHandler[] {
  const { db, clock, config, stopping } = services;
  if (config.positionRetentionDays === undefined) return [];
  const retentionMs = config.positionRetentionDays * MS_PER_DAY;
  // Rounds that hold only the locations of their repeats, so that they are not searched every hour.
  const waitingIds = new Set<string>();

  async function clearDue(): Promise<boolean> {
    const { earliestMs } = await db.write((tx) => lookAtClock(tx, clock.nowMs()));
    // With no retention, a round's end is enough, whatever the time.
    const endedByMs = retentionMs === 0 ? clock.nowMs() : earliestMs - retentionMs;
    await db.write((tx) => forgetPushesUpTo(tx, endedByMs));
    await db.write((tx) => clearMemberLocations(tx, endedByMs));
    for await (const rounds of pagesOf((page) => listRoundsEndedBy(db, endedByMs, page))) {
      for (const { id, scheduleId } of rounds) {
        const isWaiting = await awaitsNextRound(db, id, scheduleId);
        if (isWaiting && waitingIds.has(id)) continue;
        if (stopping.aborted || !(await clearRound(services, id, isWaiting))) return false;
        if (isWaiting) waitingIds.add(id);
        else await db.write((tx) => markPositionsExpired(tx, id, clock.nowMs()));
      }
    }
    return true;
  }

  return [hourlyJob(services, 'privacy.positions', clearDue)];
}
