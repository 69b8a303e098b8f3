// Stored summaries against their readings, and rollups against their summaries.
import { chunksOf, fromJsonColumn } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { type RolledPlans, rollupOf } from '../../findings/campaign-results/rollups.js';
import { SHARE, SHARE_LENGTH } from '../../findings/campaign-results/shares.js';
import { TASKS_PER_QUERY } from '../../findings/campaign-results/store.js';
import { type Rollup, rollupsOf, settledTasks } from '../../findings/summaries/rollup-store.js';
import { summaryPartsOf, tallyTermsOf } from '../../findings/summaries/service.js';
import { partsOf, type SummaryPart, type SummarySubject } from '../../findings/summaries/store.js';
import { ENTRY_LENGTH, FIELD, toEntries } from '../../findings/summaries/summariser.js';
import type { TimeTally } from '../../findings/summaries/tally.js';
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

const JSON_NUMBER = /(-?\d[\d.e+-]*)/;

/** A missing tally is no fault, since results then read the readings. */
function isTallyRight(stored: string | null, expected: string | null): boolean {
  if (stored === null || stored === expected) return true;
  const [own, other] = [stored, expected ?? ''].map((text) => text.split(JSON_NUMBER));
  const isMean = (text: string): boolean => text.includes('.');
  return (
    own.length === other.length &&
    own.every(
      (text, at) =>
        text === other[at] ||
        ((isMean(text) || isMean(other[at])) && isClose(Number(text), Number(other[at]))),
    )
  );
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

/** A tally keeps its length of bucket when the round is given a later end. */
async function remake(
  reader: Reader,
  plan: SummarySubject,
  timeTally: string | null,
): Promise<SummaryPart[]> {
  const terms = await tallyTermsOf(reader, plan.taskId);
  const { bucketSeconds } = fromJsonColumn<TimeTally>(timeTally) ?? terms;
  return summaryPartsOf(reader, plan, { ...terms, bucketSeconds });
}

/** A summary that is known to be missing or outdated is no fault, since results do not trust it. */
export async function auditSummaries(
  reader: Reader,
  plan: SummarySubject & { id: string },
  differences: Differences,
): Promise<void> {
  let remade: SummaryPart[] | undefined;
  for (const byCell of [0, 1] as const) {
    const parts = await partsOf(reader, byCell, plan.seq);
    const [first] = parts;
    if (first?.readingCount !== plan.readingCount || first.rewriteCount !== plan.rewriteCount)
      continue;
    if (first.outlivesPositions) continue;
    remade ??= await remake(reader, plan, first.tally);
    const expected = remade.filter((part) => part.byCell === byCell);
    const isRight =
      parts.length === expected.length &&
      parts.every((part, at) =>
        areSame(toEntries(part.entries), toEntries(expected[at].entries)),
      ) &&
      isTallyRight(first.tally, expected[0].tally);
    if (!isRight)
      differences.add(
        plan.id,
        `has a summary by ${byCell ? 'cell' : 'time'} that differs from its readings`,
      );
  }
}
