// Works out what an upload adds to its plan. It reads, and writes nothing.
import { Problem } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import type { PlanProgress } from '../../market/plans/store.js';
import type { UploadResult } from './schemas.js';
import type { RowProblem, ScreenedUpload } from './screen.js';
import { keepCoveredSlots } from './slot-store.js';
import { secondsOfSlots, type SlotGrid, slotOf } from './slots.js';
import { type PlanState, type Reading, valuesAt } from './store.js';
import { withoutVoidedSlots } from './voided.js';

const MAX_READINGS_PER_PLAN = 5_000_000;

export type LockedPlan = PlanState & SlotGrid;

export interface Addition {
  fresh: Reading[];
  progress: PlanProgress;
}

interface Sorted {
  fresh: Reading[];
  duplicateCount: number;
  /** Indexes of rows. */
  conflicts: number[];
}

/** Tells new readings from those that the plan, or the file itself, has already. */
async function separateNewReadings(
  reader: Reader,
  plan: LockedPlan,
  { rows }: ScreenedUpload,
  indexes: Uint32Array,
  previous: Reading | undefined,
): Promise<Sorted> {
  // A phone sends its readings in order, so most uploads need no look-up at all.
  const maybeStored: number[] = [];
  for (const index of indexes) {
    if (rows.timesMs[index] > (plan.lastReadingAtMs ?? -1)) break;
    maybeStored.push(rows.timesMs[index]);
  }
  const known = maybeStored.length > 0 ? await valuesAt(reader, plan.seq, maybeStored) : undefined;
  const sorted: Sorted = { fresh: [], duplicateCount: 0, conflicts: [] };
  for (const index of indexes) {
    const [timeMs, value] = [rows.timesMs[index], rows.values[index]];
    const last = sorted.fresh.at(-1) ?? previous;
    const earlier = last?.timeMs === timeMs ? last.value : known?.get(timeMs);
    if (earlier === value) sorted.duplicateCount++;
    else if (earlier !== undefined) sorted.conflicts.push(index);
    else if (Number.isNaN(rows.lats[index]))
      sorted.fresh.push({ planSeq: plan.seq, timeMs, value, lat: null, lon: null });
    else
      sorted.fresh.push({
        planSeq: plan.seq,
        timeMs,
        value,
        lat: rows.lats[index],
        lon: rows.lons[index],
      });
  }
  return sorted;
}

/** The plan's progress once it has these readings too, which rise in time and are not yet stored. */
async function progressWith(
  reader: Reader,
  plan: LockedPlan,
  fresh: Reading[],
  previous: Reading | undefined,
): Promise<PlanProgress> {
  const slots = new Set(fresh.map((reading) => slotOf(plan, reading.timeMs)));
  if (previous) slots.delete(slotOf(plan, previous.timeMs));
  const [firstMs, lastMs] = [fresh[0].timeMs, fresh[fresh.length - 1].timeMs];
  const { lastReadingAtMs } = plan;
  if (lastReadingAtMs !== null && firstMs > lastReadingAtMs)
    slots.delete(slotOf(plan, lastReadingAtMs));
  else if (lastReadingAtMs !== null) {
    const earlier = [...slots].filter((slot) => slot <= slotOf(plan, lastReadingAtMs));
    for (const slot of await keepCoveredSlots(reader, plan, earlier)) slots.delete(slot);
  }
  return {
    id: plan.id,
    deliveredSeconds:
      plan.deliveredSeconds + secondsOfSlots(plan, withoutVoidedSlots(plan, [...slots])),
    readingCount: plan.readingCount + fresh.length,
    lastReadingAtMs: Math.max(lastReadingAtMs ?? lastMs, lastMs),
  };
}

export function firstProblems(
  { rows, problems }: ScreenedUpload,
  conflicts: number[],
  holder: 'plan' | 'station',
): RowProblem[] {
  const firstConflicts = conflicts.sort((a, b) => a - b).slice(0, limits.problemsListed);
  const described = firstConflicts.map((index) => ({
    row: rows.rowNumbers[index],
    code: 'conflict' as const,
    detail: `The ${holder} has another value at ${toInstant(rows.timesMs[index])} already, and that one stays.`,
  }));
  return [...problems, ...described].sort((a, b) => a.row - b.row).slice(0, limits.problemsListed);
}

/** One upload on its way in, whole or in parts. */
export class Intake {
  readonly #conflicts: number[] = [];
  #acceptedCount = 0;
  #duplicateCount = 0;
  /** The last new reading so far. A dry run stores no part, so the next part cannot look it up. */
  #previous: Reading | undefined;

  constructor(
    private readonly plan: LockedPlan,
    private readonly upload: ScreenedUpload,
  ) {}

  /** What to store for these of the upload's rows, before any more are taken. */
  async take(reader: Reader, indexes: Uint32Array): Promise<Addition | undefined> {
    const { plan } = this;
    const { fresh, duplicateCount, conflicts } = await separateNewReadings(
      reader,
      plan,
      this.upload,
      indexes,
      this.#previous,
    );
    this.#acceptedCount += fresh.length;
    this.#duplicateCount += duplicateCount;
    this.#conflicts.push(...conflicts);
    if (fresh.length === 0) return undefined;
    const progress = await progressWith(reader, plan, fresh, this.#previous);
    this.#previous = fresh.at(-1);
    if (progress.readingCount > MAX_READINGS_PER_PLAN) {
      throw new Problem(
        'limit_exceeded',
        `A plan holds at most ${MAX_READINGS_PER_PLAN} readings, so none of these were stored. Send fewer: one a slot earns the pay.`,
      ).because('plan_full');
    }
    Object.assign(plan, progress);
    return { fresh, progress };
  }

  result(): UploadResult {
    return {
      accepted: this.#acceptedCount,
      duplicates: this.#duplicateCount,
      rejected: this.upload.rejectedCount + this.#conflicts.length,
      skipped: this.upload.rows.skippedCount,
      unusedColumns: this.upload.rows.unusedColumns,
      problems: firstProblems(this.upload, this.#conflicts, 'plan'),
      deliveredSeconds: this.plan.deliveredSeconds,
    };
  }
}
