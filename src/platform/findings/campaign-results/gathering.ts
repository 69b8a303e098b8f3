// Gathers the shares of some tasks' plans from their summaries, and from whatever readings those do
// not hold yet, so that no answer is ever partial.
import { sumOf } from '../../../core/collections.js';
import type { Periods } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { scanSamples } from '../../sensing/readings/sample-store.js';
import { cutEntries } from '../summaries/cutting.js';
import { summarise } from '../summaries/service.js';
import { partsOf, subjectOf } from '../summaries/store.js';
import { isFullPart, Summariser, toEntries } from '../summaries/summariser.js';
import { ShareMaker, type ShareTerms } from './share-maker.js';
import type { HourShares, Source } from './shares.js';
import { PLANS_PER_PAGE, type SummarisedPlan, summarisedPlans } from './store.js';

// Both count readings, and each plan as this many more for its queries.
const READINGS_PER_PLAN = 50;
export const WORTH_A_JOB = 50_000;
const MOST_WHILE_ASKING = 5_000_000;

export interface GatheringTerms extends ShareTerms {
  byCell: boolean;
  /** Puts what is left out among `shares` as well, marked as excluded. */
  takesExcluded: boolean;
  /** Gets the shares of excluded plans and of `leftOutPeriods`. */
  leftOut?: HourShares;
  /** By the plan's `seq`. */
  leftOutPeriods: Map<number, Periods>;
}

export interface Gathered {
  /** False if too many readings have no summary to read them now. */
  isWhole: boolean;
  /** Rounds whose summaries or rollups should be brought up to date. */
  laggingRoundIds: string[];
}

const isSummarised = (plan: SummarisedPlan): boolean => plan.summarisedCount === plan.readingCount;

/** The entries of all the plan's readings, rising in time. */
async function* entriesOf(
  reader: Reader,
  plan: SummarisedPlan,
  { byCell, averaging }: GatheringTerms,
): AsyncGenerator<Float64Array, void, undefined> {
  if (isSummarised(plan) && !isFullPart(plan.entries!)) {
    yield toEntries(plan.entries!);
    return;
  }
  const parts =
    plan.summarisedCount === null ? [] : await partsOf(reader, toFlag(byCell), plan.seq);
  const stored = parts.map((part) => toEntries(part.entries));
  if (isSummarised(plan)) return yield* stored;

  const subject = await subjectOf(reader, plan.id);
  if (parts.length > 0) {
    // A plan that only gained later readings needs just those.
    const later = await summarise(reader, subject, [{ byCell }], {
      fromMs: parts[0].lastTimeMs + 1,
    });
    if (parts[0].readingCount + later.readingCount === plan.readingCount)
      return yield* [...stored, ...later.kinds[0]];
  }
  // Part by part, so that an oversized question is refused before all its readings are read.
  const summariser = new Summariser({ ...subject, averaging }, byCell);
  for await (const samples of scanSamples(reader, plan.seq)) {
    summariser.add(samples);
    yield* summariser.takeFullParts();
  }
  yield* summariser.finish();
}

async function* plansOf(
  reader: Reader,
  { id: taskId, onlyPlanSeqs }: Source,
  { byCell }: GatheringTerms,
): AsyncGenerator<SummarisedPlan[]> {
  if (onlyPlanSeqs) {
    for (const seq of onlyPlanSeqs)
      yield await summarisedPlans(reader, taskId, toFlag(byCell), seq - 1, seq);
    return;
  }
  for (let afterSeq = 0; ;) {
    const plans = await summarisedPlans(reader, taskId, toFlag(byCell), afterSeq);
    yield plans;
    if (plans.length < PLANS_PER_PAGE) return;
    afterSeq = plans[plans.length - 1].seq;
  }
}

/** Where the shares of readings go that count, or that are left out. */
export function sharesFor(terms: GatheringTerms, isExcluded: boolean): HourShares[] {
  if (!isExcluded) return [terms.shares];
  return [terms.leftOut ?? [], terms.takesExcluded ? terms.shares : []].flat();
}

async function addPlan(
  reader: Reader,
  plan: SummarisedPlan,
  source: Source,
  terms: GatheringTerms,
): Promise<void> {
  const { seq, workerId } = plan;
  const makersFor = (isExcluded: boolean): ShareMaker[] =>
    sharesFor(terms, isExcluded).map(
      (shares) => new ShareMaker({ ...terms, shares }, { seq, workerId, source, isExcluded }),
    );
  const isExcluded = plan.excludedAtMs !== null;
  const periods = isExcluded ? undefined : terms.leftOutPeriods.get(seq);
  const [makers, leftOutMakers] = [makersFor(isExcluded), periods ? makersFor(true) : []];
  const parts = entriesOf(reader, plan, terms);
  if (periods) {
    const { averaging, byCell } = terms;
    const subject = { ...(await subjectOf(reader, plan.id)), averaging };
    const cut = { planSeq: seq, periods, byCell, terms: subject };
    for await (const { entries, isLeftOut } of cutEntries(reader, parts, cut))
      for (const maker of isLeftOut ? leftOutMakers : makers) maker.add(entries);
  } else for await (const entries of parts) for (const maker of makers) maker.add(entries);
  for (const maker of [...makers, ...leftOutMakers]) maker.closeHour();
}

/** `reader` must see one moment. */
export async function gather(
  reader: Reader,
  sources: Source[],
  terms: GatheringTerms,
): Promise<Gathered> {
  const lagging: { plan: SummarisedPlan; source: Source }[] = [];
  for (const source of sources) {
    for await (const plans of plansOf(reader, source, terms)) {
      for (const plan of plans) {
        if (isSummarised(plan)) await addPlan(reader, plan, source, terms);
        else lagging.push({ plan: { ...plan, entries: null }, source });
      }
    }
  }
  const backlog = sumOf(
    lagging,
    ({ plan }) => plan.readingCount - (plan.summarisedCount ?? 0) + READINGS_PER_PLAN,
  );
  const isWhole = backlog <= MOST_WHILE_ASKING;
  for (const { plan, source } of isWhole ? lagging : []) await addPlan(reader, plan, source, terms);
  const roundIds = backlog > WORTH_A_JOB ? lagging.map(({ source }) => source.roundId) : [];
  return { isWhole, laggingRoundIds: [...new Set(roundIds)] };
}
