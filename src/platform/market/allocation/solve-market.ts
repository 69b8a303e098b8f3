// Solves a frozen round, on a thread and outside any transaction.
import { deserialize, serialize } from 'node:v8';
import { type Columns, fromColumns, sumOf, toColumns } from '../../../core/collections.js';
import { explainIdle, type Outcome, solve } from '../../../game/index.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { lastPlanSeq } from '../history/store.js';
import type { IdleReason } from '../offers/schemas.js';
import { planMoney, type PlannedTask, type PlannedWorker } from '../plans/planned.js';
import { packDocument } from '../rounds/documents.js';
import type { RoundSummary } from '../rounds/record.js';
import { requireRound } from '../rounds/service.js';
import type { UnstaffedReason } from '../tasks/schemas.js';
import type { Task } from '../tasks/store.js';
import { lackOfTime } from '../tasks/terms.js';
import { admitOffersAtTopRates } from '../tasks/top-rate.js';
import { marketOf } from './build-market.js';
import { solveWhatFits } from './crowding.js';
import { readEntrants, type RoundEntrants } from './entrants.js';
import { fitToTime, hoursOfTasks } from './fit-time.js';
import { type PlacedPlan, placePlans } from './place-plans.js';
import type { MarketOffer } from './store.js';

export interface SolvedTask extends PlannedTask {
  id: string;
  unstaffedReason: UnstaffedReason | null;
  rateCentsPerHour: number;
}

export interface SolvedOffer extends PlannedWorker {
  id: string;
  workerId: string;
  marketRank: number;
  taskId: string | null;
  idleReason: IdleReason | null;
  bestRateCentsPerHour: number | null;
  /** Null with no plan. */
  placement: PlacedPlan | null;
}

export interface Solution {
  summary: RoundSummary;
  tasks: SolvedTask[];
  offers: SolvedOffer[];
  /** The last plan, of any round, that the solve knew of. */
  seenPlanSeq: number;
  packed: { market: Uint8Array; outcome: Uint8Array };
}

function summaryOf(outcome: Outcome, tasks: SolvedTask[], offers: SolvedOffer[]): RoundSummary {
  const { solverVersion, delta, pool, welfare, referenceWelfare, xiAchieved, certificate, search } =
    outcome;
  const bonusOf = (party: { plannedBonusCents: number }): number => party.plannedBonusCents;
  return {
    ...{ solverVersion, delta, pool, welfare, referenceWelfare, xiAchieved, certificate, search },
    staffedTaskCount: outcome.tasks.filter((task) => task.staffed).length,
    planCount: offers.filter((offer) => offer.taskId !== null).length,
    plannedSeconds: sumOf(tasks, (task) => task.plannedSeconds),
    plannedFeeCents: sumOf(tasks, (task) => task.plannedFeeCents),
    plannedBonusCents: sumOf(tasks, bonusOf) + sumOf(offers, bonusOf),
  };
}

const NOTHING = { plannedSeconds: 0, plannedBonusCents: 0 };

function leftOutTask({ id }: Task, unstaffedReason: UnstaffedReason): SolvedTask {
  return { id, unstaffedReason, rateCentsPerHour: 0, plannedFeeCents: 0, ...NOTHING };
}

function leftOutOffer(
  { id, workerId }: MarketOffer,
  idleReason: IdleReason,
  marketRank: number,
): SolvedOffer {
  const noPlan = {
    taskId: null,
    placement: null,
    bestRateCentsPerHour: null,
    plannedPayCents: 0,
    ...NOTHING,
  };
  return { id, workerId, marketRank, idleReason, ...noPlan };
}

type Solved = Omit<Solution, 'seenPlanSeq' | 'packed'> & { packing: Promise<Uint8Array>[] };

function solveMarket(entrants: RoundEntrants, crowdedOut: Task[], { isKept = true } = {}): Solved {
  const { round, timeLeft, suspended } = entrants;
  const whole = admitOffersAtTopRates(marketOf(round, entrants.tasks, entrants.offers));
  const { market, entries } = fitToTime(whole, entrants);
  const packing = isKept ? [packDocument(market)] : [];
  const outcome = solve(market);
  if (isKept) packing.push(packDocument(outcome));
  const planned = planMoney(
    outcome,
    entrants.tasks.map((task) => task.budgetCents),
  );
  const explanations = explainIdle(market, outcome);
  const hoursLeft = hoursOfTasks(entrants);
  const tasks = outcome.tasks.map(({ id, unstaffedReason, rate }, index): SolvedTask => ({
    id,
    unstaffedReason: lackOfTime(round, timeLeft, hoursLeft[index]) ?? unstaffedReason,
    rateCentsPerHour: Math.round(rate),
    ...planned.tasks[index],
  }));
  let workerCount = 0;
  const offers = entries.map(({ offer, leftOut }, marketRank): SolvedOffer => {
    if (leftOut) return leftOutOffer(offer, leftOut, marketRank);
    const index = workerCount++;
    const bestRate = explanations[index]?.bestRate ?? null;
    const { plannedSeconds, plannedPayCents, plannedBonusCents } = planned.workers[index];
    return {
      id: offer.id,
      workerId: offer.workerId,
      marketRank,
      taskId: outcome.workers[index].taskId,
      idleReason: explanations[index]?.reason ?? null,
      bestRateCentsPerHour: bestRate === null ? null : Math.round(bestRate),
      plannedSeconds,
      plannedPayCents,
      plannedBonusCents,
      placement: null,
    };
  });
  placePlans(entrants, entries, offers);

  for (const task of suspended.tasks) tasks.push(leftOutTask(task, 'suspended'));
  for (const task of crowdedOut) tasks.push(leftOutTask(task, 'round_full'));
  for (const offer of suspended.offers)
    offers.push(leftOutOffer(offer, 'suspended', offers.length));
  return { summary: summaryOf(outcome, tasks, offers), tasks, offers, packing };
}

/** What solving would give, for a round that need not be stored. Pure. */
export function trySolving(entrants: RoundEntrants): Pick<Solution, 'tasks' | 'offers'> {
  return solveWhatFits(entrants, (fitting, crowdedOut) =>
    solveMarket(fitting, crowdedOut, { isKept: false }),
  );
}

/** The offers go by column, or the names of their fields would be half of the bytes. */
type Travelling = Omit<Solution, 'offers'> & { offers: Columns<SolvedOffer> };

export function readSolution(serialized: Uint8Array): Solution {
  const { offers, ...rest } = deserialize(serialized) as Travelling;
  return { ...rest, offers: fromColumns(offers) };
}

/** Returns bytes for `readSolution`: objects would hold up the event loop on their way through. */
export const findSolution = databaseTask(
  import.meta.url,
  'findSolution',
  async (db, { roundId, nowMs }: { roundId: string; nowMs: number }): Promise<Uint8Array> => {
    const [entrants, seenPlanSeq] = await db.snapshot(
      async (reader) =>
        [
          await readEntrants(reader, await requireRound(reader, roundId), nowMs),
          await lastPlanSeq(reader),
        ] as const,
    );
    const { packing, offers, ...solved } = solveWhatFits(entrants, solveMarket);
    const [market, outcome] = await Promise.all(packing);
    return serialize({
      ...solved,
      offers: toColumns(offers),
      seenPlanSeq,
      packed: { market, outcome },
    } satisfies Travelling);
  },
);
