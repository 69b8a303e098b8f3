// Keeps summaries in step with readings. Uploads never touch them: a summary records how many
// readings it holds and the plan's `rewriteCount`, so a reader can tell that it is outdated.
import { remembering } from '../../../core/collections.js';
import type { Database, Reader, Scope, Transaction } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { scheduleJob } from '../../../jobs/store.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { markReadingsRewritten } from '../../market/plans/store.js';
import { findRound } from '../../market/rounds/store.js';
import { findTask } from '../../market/tasks/store.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { scanSamples } from '../../sensing/readings/sample-store.js';
import { SUMMARY_JOB } from '../quality/checking.js';
import { deleteRollupsWith } from './rollup-store.js';
import {
  deleteSummaries,
  insertSummaries,
  plansToSummarise,
  rewriteCountsOf,
  subjectOf,
  type SummaryPart,
  type SummarySubject,
} from './store.js';
import { Summariser, toBytes } from './summariser.js';
import { Tally, type TallyTerms, usualTermsOf } from './tally.js';

const PLANS_PER_STEP = 200;
const READINGS_PER_STEP = 200_000;

export interface PlanSummary {
  readingCount: number;
  lastTimeMs: number;
  /** The parts of each kind that was asked for. */
  kinds: Float64Array[][];
}

/** Of the plan's readings from `fromMs` on. It also adds them to any `tally`. */
export async function summarise(
  reader: Reader,
  plan: SummarySubject,
  kinds: { byCell: boolean }[],
  { fromMs = 0, tally }: { fromMs?: number; tally?: Tally } = {},
): Promise<PlanSummary> {
  const terms = { ...plan, averaging: averagingFor(plan.unit, plan.sensor) };
  const summarisers = kinds.map(({ byCell }) => new Summariser(terms, byCell));
  let [readingCount, lastTimeMs] = [0, -1];
  for await (const samples of scanSamples(reader, plan.seq, fromMs)) {
    for (const summariser of summarisers) summariser.add(samples);
    if (tally && !tally.isOverfull) tally.add(plan.seq, samples);
    readingCount += samples.length;
    lastTimeMs = samples.at(-1)!.timeMs;
  }
  return { readingCount, lastTimeMs, kinds: summarisers.map((one) => one.finish()) };
}

export async function tallyTermsOf(reader: Reader, taskId: string): Promise<TallyTerms> {
  const task = (await findTask(reader, taskId))!;
  return usualTermsOf(task, (await findRound(reader, task.roundId))!);
}

/** Those by time, and then those by cell. */
export async function summaryPartsOf(
  reader: Reader,
  plan: SummarySubject,
  terms: TallyTerms,
): Promise<SummaryPart[]> {
  const [asked, tally] = [[{ byCell: false }, { byCell: true }], new Tally(terms)];
  const { kinds, ...counts } = await summarise(reader, plan, asked, { tally });
  const tallies = tally.toStored();
  const common = { planSeq: plan.seq, rewriteCount: plan.rewriteCount, ...counts };
  return kinds.flatMap((parts, kind) =>
    parts.map((entries, part) => ({
      ...common,
      byCell: toFlag(asked[kind].byCell),
      part,
      entries: toBytes(entries),
      tally: tallies && part === 0 ? JSON.stringify(tallies[kind]) : null,
    })),
  );
}

export const summarisePlans = databaseTask(
  import.meta.url,
  'summarisePlans',
  async (
    db,
    { planIds }: { planIds: string[]; readingCount: number },
  ): Promise<SummaryPart[][]> => {
    const summaries: SummaryPart[][] = [];
    const termsOf = remembering((taskId: string) => tallyTermsOf(db, taskId));
    for (const id of planIds) {
      const plan = await subjectOf(db, id);
      summaries.push(await summaryPartsOf(db, plan, await termsOf(plan.taskId)));
    }
    return summaries;
  },
  { isSmall: ({ readingCount }) => readingCount <= 2000 },
);

/** Drops a summary whose plan was rewritten meanwhile, since it may hold erased positions. */
function storeSummaries(
  db: Database,
  planIds: string[],
  summaries: SummaryPart[][],
): Promise<void> {
  return db.write(async (tx) => {
    await tx.lockRows('plans', planIds);
    const planSeqs = summaries.map(([first]) => first.planSeq);
    const rewriteCounts = await rewriteCountsOf(tx, planSeqs);
    const valid = summaries.filter(
      ([first]) => first.rewriteCount === rewriteCounts.get(first.planSeq),
    );
    await deleteSummaries(
      tx,
      valid.map(([first]) => first.planSeq),
    );
    await insertSummaries(tx, valid.flat());
  });
}

/** Goes once through the round's plans, in short writes. False if a shutdown stopped it early. */
export async function summariseRound(services: Services, roundId: string): Promise<boolean> {
  const { db, stopping } = services;
  for (let afterSeq = 0; !stopping.aborted;) {
    const planIds: string[] = [];
    let readingCount = 0;
    for (const plan of await plansToSummarise(db, roundId, afterSeq, PLANS_PER_STEP)) {
      if (readingCount >= READINGS_PER_STEP) break;
      planIds.push(plan.id);
      readingCount += plan.readingCount;
      afterSeq = plan.seq;
    }
    if (planIds.length === 0) return true;
    const summaries = await readOnThread(
      services,
      'summarising',
      summarisePlans,
      { planIds, readingCount },
      JOB,
    );
    await storeSummaries(db, planIds, summaries);
  }
  return false;
}

/** For a round whose readings have stopped changing. A run that is under way starts afresh. */
export function scheduleSummaries(scope: Scope, roundId: string): Promise<void> {
  return scheduleJob(scope, { kind: SUMMARY_JOB, subjectId: roundId });
}

/** For rounds in which a reader met many readings with no summary. */
export async function catchUpSummaries({ db, clock }: Services, roundIds: string[]): Promise<void> {
  for (const subjectId of roundIds)
    await ensureJob(db, { kind: SUMMARY_JOB, subjectId }, clock.nowMs());
}

/** For a plan whose positions are erased. It also outdates any summary or rollup that is being made. */
export async function forgetSummaries(tx: Transaction, planSeq: number): Promise<void> {
  await deleteRollupsWith(tx, planSeq);
  await markReadingsRewritten(tx, planSeq);
  await deleteSummaries(tx, [planSeq]);
}
