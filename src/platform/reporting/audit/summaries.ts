// Stored summaries against their readings, and rollups against their summaries.
import { chunksOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { type RolledPlans, rollupOf } from '../../findings/campaign-results/rollups.js';
import { SHARE, SHARE_LENGTH } from '../../findings/campaign-results/shares.js';
import { TASKS_PER_QUERY } from '../../findings/campaign-results/store.js';
import { type Rollup, rollupsOf, settledTasks } from '../../findings/summaries/rollup-store.js';
import { summarise } from '../../findings/summaries/service.js';
import { partsOf, type SummarySubject } from '../../findings/summaries/store.js';
import { ENTRY_LENGTH, FIELD, toEntries } from '../../findings/summaries/summariser.js';
import type { Differences } from './differences.js';

// Logarithms may differ in their last bits from one version of Node to another.
const MEAN_TOLERANCE = 1e-9;

function isClose(number: number, expected: number): boolean {
  return Math.abs(number - expected) <= MEAN_TOLERANCE * Math.max(1, Math.abs(number));
}

function areSame(stored: Float64Array, expected: Float64Array): boolean {
  const isRight = (number: number, at: number): boolean =>
    number === expected[at] || (at % ENTRY_LENGTH === FIELD.mean && isClose(number, expected[at]));
  return stored.length === expected.length && stored.every(isRight);
}

/** The means by all else. The order of shares follows which summaries were ready, so it is left aside. */
function meansOf({ plans, shares }: Rollup): Map<string, number> {
  const { seqs, workerIds } = JSON.parse(plans) as RolledPlans;
  return new Map(
    Array.from(chunksOf([...toEntries(shares ?? new Uint8Array())], SHARE_LENGTH), (share) => [
      [
        seqs[share[SHARE.plan]],
        workerIds[share[SHARE.plan]],
        share.filter((_, at) => at !== SHARE.plan && at !== SHARE.mean),
      ].join(),
      share[SHARE.mean],
    ]),
  );
}

export async function auditRollups(
  reader: Reader,
  roundId: string,
  differences: Differences,
): Promise<void> {
  for (let afterSeq = 0; ;) {
    const tasks = await settledTasks(
      reader,
      { roundId, isRolledUp: true },
      afterSeq,
      TASKS_PER_QUERY,
    );
    if (tasks.length === 0) return;
    for (const task of tasks) {
      afterSeq = task.seq;
      for (const byCell of [false, true]) {
        const rollup = (await rollupsOf(reader, toFlag(byCell), [task.id])).get(task.id);
        const remade = rollup?.shares && (await rollupOf(reader, task, byCell));
        if (!remade) continue;
        const [stored, expected] = [meansOf(rollup), meansOf(remade)];
        const isRight =
          stored.size === expected.size &&
          [...stored].every(([share, mean]) => isClose(mean, expected.get(share) ?? NaN));
        if (!isRight)
          differences.add(
            task.id,
            `has a rollup by ${byCell ? 'cell' : 'time'} that differs from its plans`,
          );
      }
    }
  }
}

/** A summary that is known to be missing or outdated is no fault, since results do not trust it. */
export async function auditSummaries(
  reader: Reader,
  plan: SummarySubject & { id: string },
  differences: Differences,
): Promise<void> {
  for (const byCell of [0, 1] as const) {
    const parts = await partsOf(reader, byCell, plan.seq);
    const [first] = parts;
    if (first?.readingCount !== plan.readingCount || first.rewriteCount !== plan.rewriteCount)
      continue;
    if (first.outlivesPositions) continue;
    const [expected] = (await summarise(reader, plan, [{ byCell: byCell === 1 }])).kinds;
    const isRight =
      parts.length === expected.length &&
      parts.every((part, at) => areSame(toEntries(part.entries), expected[at]));
    if (!isRight)
      differences.add(
        plan.id,
        `has a summary by ${byCell ? 'cell' : 'time'} that differs from its readings`,
      );
  }
}
