// A task's results, worked out on a thread: from the stored tallies that fit, and else from readings.
import { fromJsonColumn } from '../../../core/collections.js';
import { fieldProblem, type Problem } from '../../../core/errors.js';
import { includesMoment } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { applyLine } from '../../../statistics/corrections.js';
import type { SensingWindow } from '../../market/rounds/record.js';
import type { Task } from '../../market/tasks/store.js';
import { fittedInstrumentsOf } from '../../sensing/instruments/fitted.js';
import { countReadingsAfter, scanSamples } from '../../sensing/readings/sample-store.js';
import { WORTH_A_JOB } from '../campaign-results/gathering.js';
import { leftOutPeriodsOf } from '../quality/left-out.js';
import { MAX_GROUPS } from '../summaries/groups.js';
import {
  type CellTally,
  NO_CELLS,
  type StoredTally,
  Tally,
  type TallyTerms,
  type TimeTally,
  usualTermsOf,
} from '../summaries/tally.js';
import { figuresOf } from './figures.js';
import type { Results, ResultsQuery } from './schemas.js';
import { type TalliedPlan, talliedPlans } from './store.js';

const COARSENING = 10;

interface TaskQuestion {
  task: Task;
  round: SensingWindow;
  query: ResultsQuery;
}

interface TaskAnswer {
  results: Results;
  /** Whether the round's summaries should be brought up to date. */
  isLagging: boolean;
}

function tooFine(pointer: string, groups: string): Problem {
  const detail = `gives more than ${MAX_GROUPS} ${groups} with readings. Raise it, or leave it out.`;
  return fieldProblem('limit_exceeded', pointer, detail);
}

/** A tally, and the time from which the plan has readings that it lacks, if it has any. */
type PlanTally = StoredTally & { lacksFromMs?: number };

/**
 * Where the job has yet to store one, it is made here in the same way. Sums in another order differ
 * in their last digits, so the answer would otherwise change when the job ends.
 */
async function planTallyOf(
  reader: Reader,
  plan: TalliedPlan,
  usual: TallyTerms,
): Promise<PlanTally | undefined> {
  const { seq, readingCount, summarisedCount, lastTimeMs } = plan;
  const times = fromJsonColumn<TimeTally>(plan.timeTally);
  const stored = times
    ? { ...times, ...(fromJsonColumn<CellTally>(plan.cellTally) ?? NO_CELLS) }
    : undefined;
  if (summarisedCount === readingCount) return stored;
  if (
    stored &&
    summarisedCount! + (await countReadingsAfter(reader, seq, lastTimeMs!)) === readingCount
  )
    return { ...stored, lacksFromMs: lastTimeMs! + 1 };
  const own = new Tally(usual);
  for await (const samples of scanSamples(reader, seq)) {
    own.add(seq, samples);
    if (own.isOverfull) return undefined;
  }
  const made = own.toStored();
  return made && { ...made[0], ...made[1] };
}

/** Stops as soon as there are too many buckets or cells. Gives how many readings had no summary. */
async function fill(
  tally: Tally,
  reader: Reader,
  { task, round, query }: TaskQuestion,
): Promise<number> {
  const usual = usualTermsOf(task, round);
  const isUsual =
    usual.bucketSeconds === tally.terms.bucketSeconds &&
    usual.cellMeters === tally.terms.cellMeters;
  const [taskIds, isRaw] = [[task.id], query.values === 'raw'];
  const instruments = isRaw ? undefined : await fittedInstrumentsOf(reader, taskIds);
  const leftOut = await leftOutPeriodsOf(reader, { taskIds }, { keepsFlagged: isRaw });
  let backlog = 0;
  for await (const plan of talliedPlans(reader, task.id)) {
    const { seq, readingCount, summarisedCount } = plan;
    backlog += readingCount - (summarisedCount ?? 0);
    const [line, periods] = [instruments?.get(seq)?.correction, leftOut.get(seq)];
    const correct = (value: number): number => (line ? applyLine(line, value) : value);
    const stored = isUsual && !periods ? await planTallyOf(reader, plan, usual) : undefined;
    const fits = stored !== undefined && tally.canAdd(stored);
    if (fits) tally.addStored(seq, stored, correct);
    if (tally.isOverfull) break;
    const fromMs = fits ? stored.lacksFromMs : 0;
    if (fromMs === undefined) continue;
    for await (const all of scanSamples(reader, seq, fromMs)) {
      const samples = periods ? all.filter(({ timeMs }) => !includesMoment(periods, timeMs)) : all;
      if (line) for (const sample of samples) sample.value = correct(sample.value);
      tally.add(seq, samples);
      if (tally.isOverfull) return backlog;
    }
  }
  return backlog;
}

async function answerOf(reader: Reader, question: TaskQuestion): Promise<TaskAnswer> {
  const { task, round, query } = question;
  const usual = usualTermsOf(task, round);
  const bucketSeconds = query.bucketSeconds ?? usual.bucketSeconds;
  // With no area, only the readings can tell how far they spread.
  for (let cellMeters = query.cellMeters ?? usual.cellMeters; ; cellMeters *= COARSENING) {
    const tally = new Tally({ ...usual, bucketSeconds, cellMeters });
    const isLagging = (await fill(tally, reader, question)) > WORTH_A_JOB;
    if (tally.buckets.isOverfull) throw tooFine('/bucketSeconds', 'buckets');
    if (!tally.cells.isOverfull)
      return { results: { taskId: task.id, unit: task.unit, ...figuresOf(tally) }, isLagging };
    if (query.cellMeters !== undefined) throw tooFine('/cellMeters', 'cells');
  }
}

export const workOutResults = databaseTask(
  import.meta.url,
  'workOutResults',
  (db, question: TaskQuestion): Promise<TaskAnswer> =>
    db.snapshot((reader) => answerOf(reader, question)),
);
