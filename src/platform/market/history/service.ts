// One worker's record, and how evenly the work fell on all.
import type { Actor } from '../../../core/actor.js';
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { requireParticipant } from '../../people/participants/service.js';
import type { WorkerRecord, WorkShares } from './schemas.js';
import { countOfferers, deliveriesIn, type RoundRange, workloadsIn } from './store.js';

export async function readRecord(
  reader: Reader,
  { actor, workerId, nowMs }: { actor: Actor; workerId: string; nowMs: number },
  range: RoundRange,
): Promise<WorkerRecord> {
  await requireParticipant(reader, actor, 'worker', workerId);
  const sums = (await deliveriesIn(reader, range, nowMs, { workerId })).at(0);
  return {
    planCount: sums?.planCount ?? 0,
    plannedSeconds: sums?.plannedSeconds ?? 0,
    deliveredSeconds: sums?.deliveredSeconds ?? 0,
    deliveredShare: sums?.dueSeconds ? sums.metSeconds / sums.dueSeconds : null,
    noShowCount: sums?.noShowCount ?? 0,
    paidCents: sums?.paidCents ?? 0,
  };
}

export const findWorkShares = databaseTask(
  import.meta.url,
  'findWorkShares',
  (db, range: RoundRange): Promise<WorkShares> =>
    db.snapshot(async (reader) => {
      const { offeredCount, cappedCount } = await countOfferers(reader, range);
      const shares = (await workloadsIn(reader, range))
        .map((workload) => workload.plannedSeconds)
        .filter((seconds) => seconds > 0)
        .sort((a, b) => b - a);
      const total = sumOf(shares, (seconds) => seconds);
      const squares = sumOf(shares, (seconds) => seconds ** 2);
      const top = sumOf(shares.slice(0, Math.ceil(offeredCount / 10)), (seconds) => seconds);
      return {
        offeredCount,
        workedCount: shares.length,
        jainIndex: total > 0 ? total ** 2 / (offeredCount * squares) : null,
        topTenthShare: total > 0 ? top / total : null,
        plannedSeconds: total,
        cappedCount,
      };
    }),
);
