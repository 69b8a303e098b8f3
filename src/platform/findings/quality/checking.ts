// Keeps flags in step with readings. Uploads never touch them: a check records what it saw, so that
// a job can tell which plans have changed since.
import { SYSTEM } from '../../../core/actor.js';
import { groupBy, sumOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { scheduleJob } from '../../../jobs/store.js';
import { type Asker, JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import {
  checksOf,
  type CheckStanding,
  type PlanCheck,
  replaceChecks,
  standingsOfRound,
  type UnfinishedRound,
  unfinishedRounds,
} from './check-store.js';
import { checkPlans } from './check.js';
import { type Raised, saveFlags } from './service.js';
import { flagsOfPlans, lockFlagsOf, type StoredFlag } from './store.js';

/** It runs after a round's settlement, and begins with the last check of its plans. */
export const SUMMARY_JOB = 'round.summarise';

/** Its subject is a requester, whose instruments it holds against their neighbours over days. */
export const TRENDS_JOB = 'flags.trends';

const PLANS_PER_STEP = 200;
const READINGS_PER_STEP = 200_000;
// Up to here, the work takes less time than the trip to a thread.
const SMALL_ROUND = { offerCount: 200, readingCount: 2000 };
// So all the checks of a plan that keeps growing cost a few times its last, and one more an hour.
const GROWTH_WORTH_A_CHECK = 0.25;

/**
 * Which of the plans that have changed, or whose round has, are checked. `overdue` takes those where
 * the change is large or old, `changed` also any with new readings of its own, and `all` takes all.
 */
export interface Urgency {
  takes: 'overdue' | 'changed' | 'all';
  alsoPlanSeq?: number;
}

interface DueQuestion extends Urgency {
  roundId: string;
  nowMs: number;
  isSmall: boolean;
}

const differsMuch = (now: number, before: number): boolean =>
  Math.abs(now - before) >= GROWTH_WORTH_A_CHECK * before;

function isDue({ last, ...plan }: CheckStanding, roundStamp: number, asked: DueQuestion): boolean {
  if (last?.rewriteCount !== plan.rewriteCount) return true;
  const hasGrown = last.readingCount !== plan.readingCount;
  if (!hasGrown && last.roundStamp === roundStamp) return false;
  return (
    asked.takes === 'all' ||
    asked.alsoPlanSeq === plan.seq ||
    (hasGrown &&
      (asked.takes === 'changed' || differsMuch(plan.readingCount, last.readingCount))) ||
    differsMuch(roundStamp, last.roundStamp) ||
    Math.abs(asked.nowMs - last.checkedAtMs) >= MS_PER_HOUR
  );
}

export const findDue = databaseTask(
  import.meta.url,
  'findDue',
  async (db, question: DueQuestion) => {
    const plans = await standingsOfRound(db, question.roundId);
    const roundStamp = sumOf(plans, (plan) =>
      plan.counts ? plan.readingCount + plan.rewriteCount : 0,
    );
    const steps: number[][] = [];
    let stepReadingCount = Infinity;
    for (const plan of plans.filter((one) => isDue(one, roundStamp, question))) {
      if (stepReadingCount >= READINGS_PER_STEP || steps.at(-1)!.length === PLANS_PER_STEP) {
        steps.push([]);
        stepReadingCount = 0;
      }
      steps.at(-1)!.push(plan.seq);
      stepReadingCount += plan.readingCount;
    }
    return { roundStamp, steps, readingCount: sumOf(plans, (plan) => plan.readingCount) };
  },
  { isSmall: ({ isSmall }) => isSmall },
);

async function storeChecks(scope: Scope, all: PlanCheck[], roundStamp: number): Promise<void> {
  const { tx, nowMs } = scope;
  // On the next full hour, so that all the checks until then lead to one run.
  const nextHourMs = (Math.floor(nowMs / MS_PER_HOUR) + 1) * MS_PER_HOUR;
  for (const subjectId of [...new Set(all.map(({ plan }) => plan.requesterId))].sort())
    await scheduleJob(scope, { kind: TRENDS_JOB, subjectId }, nextHourMs);
  await lockFlagsOf(tx, all[0].plan.roundId);
  const planSeqs = all.map(({ plan }) => plan.seq);
  const stored = await checksOf(tx, planSeqs);
  // A check of later readings may have ended first.
  const checks = all.filter(({ plan }) => {
    const last = stored.get(plan.seq);
    return (
      !last || (plan.rewriteCount - last.rewriteCount || plan.readingCount - last.readingCount) >= 0
    );
  });
  if (checks.length === 0) return;
  const flagsByPlan = groupBy(await flagsOfPlans(tx, planSeqs), (flag) => flag.planSeq);
  const [raised, gone]: [Raised[], StoredFlag[]] = [[], []];
  for (const { plan, findings } of checks) {
    const own = (flagsByPlan.get(plan.seq) ?? []).filter((flag) => flag.instrumentId === null);
    const subject = { ...plan, planSeq: plan.seq, planId: plan.id, instrumentId: null };
    for (const finding of findings)
      raised.push({ subject, finding, earlier: own.find(({ kind }) => kind === finding.kind) });
    gone.push(...own.filter((flag) => !findings.some(({ kind }) => kind === flag.kind)));
  }
  await replaceChecks(tx, checks, { roundStamp, checkedAtMs: nowMs });
  await saveFlags(scope, raised, gone);
}

async function checkDuePlans(
  services: Services,
  round: UnfinishedRound,
  urgency: Urgency,
  asker: Asker,
): Promise<boolean> {
  const { db, clock, stopping } = services;
  const kind = asker === JOB ? 'summarising' : 'reporting';
  const hasFewPlans = asker === JOB && round.offerCount <= SMALL_ROUND.offerCount;
  const question = { ...urgency, roundId: round.id, nowMs: clock.nowMs(), isSmall: hasFewPlans };
  const due = await readOnThread(services, kind, findDue, question, asker);
  const isSmall = hasFewPlans && due.readingCount <= SMALL_ROUND.readingCount;
  for (const planSeqs of due.steps) {
    if (stopping.aborted) return false;
    const checks = await readOnThread(services, kind, checkPlans, { planSeqs, isSmall }, asker);
    await db.write((tx) =>
      storeChecks({ tx, actor: SYSTEM, nowMs: clock.nowMs() }, checks, due.roundStamp),
    );
  }
  return true;
}

/** By round: the check that a job asked for last. */
const latestChecks = new Map<string, Promise<boolean>>();

/** Jobs that want the same round checked take turns. The later ones then find the work done. */
const checkRound: typeof checkDuePlans = (services, round, urgency, asker) => {
  const check = (): Promise<boolean> => checkDuePlans(services, round, urgency, asker);
  if (asker !== JOB) return check();
  const turn = latestChecks.get(round.id)?.then(check, check) ?? check();
  latestChecks.set(round.id, turn);
  return turn.finally(() => {
    if (latestChecks.get(round.id) === turn) latestChecks.delete(round.id);
  });
};

/**
 * Leaves alone the rounds whose last check is done, so that their figures stay as they are. False if
 * a shutdown stopped it early.
 */
export async function checkRounds(
  services: Services,
  among: { requesterId?: string; roundId?: string },
  urgency: Urgency,
  asker = JOB,
): Promise<boolean> {
  for (const round of await unfinishedRounds(services.db, SUMMARY_JOB, among))
    if (!(await checkRound(services, round, urgency, asker))) return false;
  return true;
}

/** For work that is about to rely on the figures of a requester, or else of everyone. */
export async function bringFlagsUpToDate(
  services: Services,
  requesterId: string | undefined,
  { onlySettled = false } = {},
): Promise<void> {
  for (const round of await unfinishedRounds(services.db, SUMMARY_JOB, { requesterId })) {
    if (onlySettled && round.status !== 'settled') continue;
    if (await checkRound(services, round, { takes: 'all' }, JOB)) continue;
    throw new Problem('unavailable', 'The server is shutting down. Try again shortly.');
  }
}
