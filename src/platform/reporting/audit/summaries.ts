// Stored summaries against their readings, and rollups against their summaries.
import type { Reader } from '../../../db/database.js';
import type { Rollup } from '../../findings/campaign-results/hours.js';
import { settledTasks, storedRollupsOf } from '../../findings/campaign-results/rollup-store.js';
import { rollupTextOf, TASKS_PER_STEP } from '../../findings/campaign-results/rollups.js';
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

/** The order of hours and workers is left aside, since it follows which summaries were ready. */
function hoursOf(text: string): Map<string, number> {
  const { hours, workerIds } = (JSON.parse(text) as Rollup | null) ?? { hours: [], workerIds: [] };
  return new Map(
    hours.map(([cell, startsAtMs, count, slotCount, mean, min, max, workers]) => {
      const ids = workers.map((number) => workerIds[number]).sort();
      return [[cell, startsAtMs, count, slotCount, min, max, ...ids].join(), mean];
    }),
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
      TASKS_PER_STEP,
    );
    if (tasks.length === 0) return;
    for (const task of tasks) {
      afterSeq = task.seq;
      const rollups = (await storedRollupsOf(reader, task.id))!;
      for (const grain of ['byTime', 'byCell'] as const) {
        const text = await rollupTextOf(reader, task, grain);
        if (text === undefined || rollups[grain] === 'null') continue;
        const [stored, expected] = [hoursOf(rollups[grain]!), hoursOf(text)];
        const isRight =
          stored.size === expected.size &&
          [...stored].every(([hour, mean]) => isClose(mean, expected.get(hour) ?? NaN));
        if (!isRight) differences.add(task.id, `has a rollup ${grain} that differs from its plans`);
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
