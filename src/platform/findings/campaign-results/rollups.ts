// A rollup is a settled task's shares in one row, in the round's own hours and at the usual size of
// cell. It spares an answer a row for each plan. Other questions are answered from the summaries.
import { chunksOf, sumOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import type { Reader } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { averagingFor } from '../../sensing/readings/means.js';
import {
  rewriteCountOf,
  type Rollup,
  rollupsOf,
  type RollupSubject,
  settledTasks,
  storeRollups,
  type TaskRollups,
} from '../summaries/rollup-store.js';
import { toBytes, toEntries } from '../summaries/summariser.js';
import { ALL_HOURS, calendarOf } from './calendar.js';
import { gather, type GatheringTerms, sharesFor } from './gathering.js';
import { type Grouping, placeFinderFor } from './places.js';
import { USUAL_RESOLUTION } from './schemas.js';
import { HourShares, SHARE, SHARE_LENGTH, type Source } from './shares.js';
import { leftOutPlans, TASKS_PER_QUERY } from './store.js';

const MAX_SHARES_IN_ROLLUP = 20_000;

/** The plans that a rollup's shares name, by their positions in these lists. */
export interface RolledPlans {
  seqs: number[];
  workerIds: string[];
}

/** Undefined while too many of the task's readings have no summary. */
export async function rollupOf(
  reader: Reader,
  task: RollupSubject,
  byCell: boolean,
): Promise<Rollup | undefined> {
  const shares = new HourShares(calendarOf({ ...ALL_HOURS, timezone: task.timezone ?? 'UTC' }));
  const terms = {
    shares,
    byCell,
    takesExcluded: true,
    leftOutPeriods: new Map(),
    averaging: averagingFor(task.unit, task.sensor),
    placeOf: placeFinderFor({ by: byCell ? 'cell' : 'all', resolution: USUAL_RESOLUTION }),
  };
  const tooLarge = {
    taskId: task.id,
    byCell: toFlag(byCell),
    plans: JSON.stringify({ seqs: [], workerIds: [] }),
    shares: null,
  };
  try {
    if (!(await gather(reader, [{ ...task, seriesNumber: 0 }], terms)).isWhole) return undefined;
  } catch (error) {
    if (error instanceof Problem && error.code === 'limit_exceeded') return tooLarge;
    throw error;
  }
  if (shares.count > MAX_SHARES_IN_ROLLUP) return tooLarge;
  const numbers = Float64Array.from({ length: shares.count * SHARE_LENGTH }, (_, at) =>
    shares.get(Math.floor(at / SHARE_LENGTH), at % SHARE_LENGTH),
  );
  const plans: RolledPlans = {
    seqs: shares.plans.map(({ seq }) => seq),
    workerIds: shares.plans.map(({ workerId }) => workerId),
  };
  return { ...tooLarge, plans: JSON.stringify(plans), shares: toBytes(numbers) };
}

export const rollUpTasks = databaseTask(
  import.meta.url,
  'rollUpTasks',
  (db, tasks: RollupSubject[]): Promise<TaskRollups[]> =>
    db.snapshot(async (reader) => {
      const made: TaskRollups[] = [];
      for (const task of tasks) {
        const rewriteCount = await rewriteCountOf(reader, task.id);
        const byTime = await rollupOf(reader, task, false);
        const byCell = await rollupOf(reader, task, true);
        if (byTime && byCell)
          made.push({ taskId: task.id, rewriteCount, rollups: [byTime, byCell] });
      }
      return made;
    }),
  { isSmall: (tasks) => sumOf(tasks, (task) => task.readingCount) <= 2000 },
);

/** Does nothing for a round that is not settled. False if a shutdown stopped it early. */
export async function rollUpRound(services: Services, roundId: string): Promise<boolean> {
  const { db, stopping } = services;
  for (let afterSeq = 0; !stopping.aborted;) {
    const page = await settledTasks(db, { roundId, isRolledUp: false }, afterSeq, TASKS_PER_QUERY);
    if (page.length === 0) return true;
    afterSeq = page[page.length - 1].seq;
    const tasks = page.filter(({ readingCount }) => readingCount > 0);
    if (tasks.length === 0) continue;
    const made = await readOnThread(services, 'summarising', rollUpTasks, tasks, JOB);
    await db.write((tx) => storeRollups(tx, made));
  }
  return false;
}

/**
 * Gives the plans that it passed over, since a stretch of theirs is left out. Adds nothing and gives
 * undefined if the rollup's hours are not the question's, as in Asia/Kolkata.
 */
function addRollup(
  rollup: Rollup,
  source: Source,
  leftOut: Map<number, 'voided' | 'excluded'>,
  terms: GatheringTerms,
): number[] | undefined {
  const { shares, placeOf } = terms;
  if (!rollup.shares) return undefined;
  const numbers = toEntries(rollup.shares);
  for (let at = 0; at < numbers.length; at += SHARE_LENGTH)
    if (!shares.isWholeHour(numbers[at + SHARE.quarter])) return undefined;

  const { seqs, workerIds } = JSON.parse(rollup.plans) as RolledPlans;
  const [kept, excluded] = [sharesFor(terms, false), sharesFor(terms, true)];
  // A plan's shares lie together.
  for (let start = 0, end = 0; start < numbers.length; start = end) {
    const index = numbers[start + SHARE.plan];
    while (end < numbers.length && numbers[end + SHARE.plan] === index) end += SHARE_LENGTH;
    const seq = seqs[index];
    if (leftOut.get(seq) === 'voided' || terms.leftOutPeriods.has(seq)) continue;
    const plan = { seq, workerId: workerIds[index], isExcluded: leftOut.has(seq), source };
    for (const into of plan.isExcluded ? excluded : kept) {
      const number = into.addPlan(plan);
      for (let at = start; at < end; at += SHARE_LENGTH)
        into.add(number, placeOf(source, numbers[at + SHARE.place])!, numbers, at);
    }
  }
  return seqs.filter((seq) => terms.leftOutPeriods.has(seq));
}

/** Adds the rollups that fit the question, and gives back the sources that are left to gather. */
export async function addRollups(
  reader: Reader,
  sources: Source[],
  { by, resolution, bbox }: Grouping,
  terms: GatheringTerms,
): Promise<Source[]> {
  if (bbox !== undefined || (by === 'cell' && resolution !== USUAL_RESOLUTION)) return sources;
  const left: Source[] = [];
  const chunks = [...chunksOf(sources, TASKS_PER_QUERY)];
  const read = (
    some: Source[],
  ): Promise<[Map<string, Rollup>, Map<number, 'voided' | 'excluded'>]> => {
    const taskIds = some.map(({ id }) => id);
    return Promise.all([
      rollupsOf(reader, toFlag(terms.byCell), taskIds),
      leftOutPlans(reader, taskIds),
    ]);
  };
  let next: ReturnType<typeof read> | undefined;
  for (const [index, some] of chunks.entries()) {
    const reading = next ?? read(some);
    // PostgreSQL reads the next rollups while these are added. After a refusal nobody awaits them.
    next = chunks[index + 1] && read(chunks[index + 1]);
    next?.catch(() => undefined);
    const [rollups, leftOut] = await reading;
    for (const source of some) {
      const rollup = rollups.get(source.id);
      const onlyPlanSeqs = rollup && addRollup(rollup, source, leftOut, terms);
      if (onlyPlanSeqs?.length !== 0) left.push({ ...source, onlyPlanSeqs });
    }
  }
  return left;
}
