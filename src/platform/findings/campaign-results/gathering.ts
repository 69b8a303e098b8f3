// Feeds every counting plan of some tasks to the hourly means: from its summary where that is up
// to date, and otherwise from its readings, so that no answer is ever partial.
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { summarise } from '../summaries/service.js';
import { partsOf, subjectOf } from '../summaries/store.js';
import { mayGoOn, toEntries } from '../summaries/summariser.js';
import type { Contribution, HourlyMeans } from './hours.js';
import { PLANS_PER_PAGE, type SummarisedPlan, summarisedPlans } from './store.js';

// Both count readings, and each plan as this many more for its queries.
const READINGS_PER_PLAN = 50;
const WORTH_A_JOB = 50_000;
const MOST_WHILE_ASKING = 5_000_000;
const PLANS_WORTH_ROLLUPS = 1000;

export interface Source {
  taskId: string;
  roundId: string;
  seriesNumber: number;
  /** A rollup would answer for this task, if the job made one. */
  awaitsRollup: boolean;
}

export interface Gathered {
  /** False if too many readings have no summary to read them now. */
  isWhole: boolean;
  /** Rounds whose summaries or rollups should be brought up to date. */
  laggingRoundIds: string[];
}

interface Lagging extends Contribution {
  planId: string;
  roundId: string;
  readingCount: number;
  summarisedCount: number | null;
}

/** A plan that only gained later readings needs just those. Any other is read from its start. */
async function entriesOf(
  reader: Reader,
  lagging: Lagging,
  byCell: boolean,
): Promise<Float64Array[]> {
  const plan = await subjectOf(reader, lagging.planId);
  if (lagging.summarisedCount !== null) {
    const parts = await partsOf(reader, toFlag(byCell), plan.seq);
    const later = await summarise(reader, plan, [{ byCell }], parts[0].lastTimeMs + 1);
    if (lagging.summarisedCount + later.readingCount === plan.readingCount)
      return [...parts.map((part) => toEntries(part.entries)), ...later.kinds[0]];
  }
  return (await summarise(reader, plan, [{ byCell }])).kinds[0];
}

async function* plansOf(
  reader: Reader,
  taskId: string,
  byCell: boolean,
): AsyncGenerator<SummarisedPlan[]> {
  for (let afterSeq = 0; ;) {
    const plans = await summarisedPlans(reader, taskId, toFlag(byCell), afterSeq);
    yield plans;
    if (plans.length < PLANS_PER_PAGE) return;
    afterSeq = plans[plans.length - 1].seq;
  }
}

/** `reader` must see one moment. */
export async function gather(
  reader: Reader,
  sources: Source[],
  byCell: boolean,
  means: HourlyMeans,
): Promise<Gathered> {
  const lagging: Lagging[] = [];
  const toRollUp = { planCount: 0, roundIds: new Set<string>() };
  for (const { taskId, roundId, seriesNumber, awaitsRollup } of sources) {
    for await (const plans of plansOf(reader, taskId, byCell)) {
      if (awaitsRollup && plans.length > 0) {
        toRollUp.planCount += plans.length;
        toRollUp.roundIds.add(roundId);
      }
      for (const { seq, id, workerId, readingCount, summarisedCount, entries } of plans) {
        const plan = { planSeq: seq, workerId, seriesNumber };
        if (summarisedCount !== readingCount) {
          lagging.push({ ...plan, planId: id, roundId, readingCount, summarisedCount });
          continue;
        }
        const parts = mayGoOn(entries!)
          ? await partsOf(reader, toFlag(byCell), seq)
          : [{ entries }];
        for (const part of parts) means.add(plan, toEntries(part.entries!));
      }
    }
  }
  const backlog = sumOf(
    lagging,
    (plan) => plan.readingCount - (plan.summarisedCount ?? 0) + READINGS_PER_PLAN,
  );
  const isWhole = backlog <= MOST_WHILE_ASKING;
  for (const plan of isWhole ? lagging : []) {
    for (const entries of await entriesOf(reader, plan, byCell)) means.add(plan, entries);
  }
  const roundIds = backlog > WORTH_A_JOB ? lagging.map(({ roundId }) => roundId) : [];
  if (toRollUp.planCount > PLANS_WORTH_ROLLUPS) roundIds.push(...toRollUp.roundIds);
  return { isWhole, laggingRoundIds: [...new Set(roundIds)] };
}
