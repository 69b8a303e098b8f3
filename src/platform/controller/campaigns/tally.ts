// Brings a day's figures up to date with its round, so that nobody need read its plans again.
import { groupBy, sumOf } from '../../../core/collections.js';
import { filledSeconds, overlapOf, type Periods } from '../../../core/periods.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import type { DayStatus } from '../../../db/tables/campaigns.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { fromPeriodsColumn, periodsOf } from '../../market/plans/periods.js';
import { listFullPlans } from '../../market/plans/store.js';
import { requireRound } from '../../market/rounds/service.js';
import type { Round } from '../../market/rounds/store.js';
import { setTallyTimer } from '../../market/rounds/timers.js';
import { type BareTask, tasksOfRound } from '../../market/tasks/store.js';
import { stretchesOf } from '../../sensing/readings/slots.js';
import { coveredSlots } from '../../sensing/readings/store.js';
import { beginCancelling } from '../lifecycle/transitions.js';
import { workedPartOf } from './day-market.js';
import { type Day, findDayOfRound, type PlaceDay, placeDaysOf, saveDay } from './day-store.js';
import { totalOf } from './opening.js';
import { recordCampaign } from './service.js';
import { findCampaign } from './store.js';

// Each plan costs a query.
const SMALL_ROUND_OFFERS = 100;

const DAY_STATUS_OF: Record<Round['status'], DayStatus> = {
  // A campaign's round is open only after its solve has failed.
  open: 'failed',
  solving: 'planned',
  sensing: 'planned',
  settling: 'planned',
  settled: 'settled',
  cancelled: 'skipped',
};

interface PlanTime {
  taskId: string;
  planned: Periods;
  covered: Periods;
}

async function planTimesOf(reader: Reader, roundId: string, wanted: Periods): Promise<PlanTime[]> {
  const times: PlanTime[] = [];
  for await (const plans of pagesOf((page) => listFullPlans(reader, { roundId }, page))) {
    for (const plan of plans) {
      const isGivenUp = plan.status === 'declined' || plan.status === 'lapsed';
      const slots = plan.readingCount > 0 ? await coveredSlots(reader, plan) : [];
      const seconds = isGivenUp ? plan.deliveredSeconds : plan.plannedSeconds;
      times.push({
        taskId: plan.taskId,
        planned: overlapOf(workedPartOf(periodsOf(plan), seconds), wanted),
        covered: overlapOf(stretchesOf(plan, slots), wanted),
      });
    }
  }
  return times;
}

function placeDayAfter(before: PlaceDay, tasks: BareTask[], times: PlanTime[]): PlaceDay {
  const filled = (kind: 'planned' | 'covered'): number =>
    filledSeconds(
      times.map((time) => time[kind]),
      before.atOnce,
    );
  return {
    ...before,
    boughtSeconds: sumOf(tasks, (task) => task.plannedSeconds ?? 0),
    plannedSeconds: filled('planned'),
    coveredSeconds: filled('covered'),
    plannedFeeCents: sumOf(tasks, (task) => task.plannedFeeCents ?? 0),
    heldCents: sumOf(tasks, (task) =>
      task.chargedCents === null ? (task.plannedFeeCents ?? task.budgetCents) : 0,
    ),
    chargedCents: sumOf(tasks, (task) => task.chargedCents ?? 0),
  };
}

export interface Tally {
  round: Round;
  day: Day;
  placeDays: PlaceDay[];
  hasJustFailed: boolean;
}

async function tallyOf(reader: Reader, roundId: string): Promise<Tally> {
  const round = await requireRound(reader, roundId);
  const before = (await findDayOfRound(reader, roundId))!;
  const { campaignId, date, wantedPeriods } = before;
  const tasks = groupBy(await tasksOfRound(reader, roundId), (task) => task.seriesId);
  const times = groupBy(
    await planTimesOf(reader, roundId, fromPeriodsColumn(wantedPeriods)),
    (time) => time.taskId,
  );
  const placeDays = (await placeDaysOf(reader, campaignId, date, date)).map((placeDay) => {
    const own = tasks.get(placeDay.placeId) ?? [];
    return placeDayAfter(
      placeDay,
      own,
      own.flatMap((task) => times.get(task.id) ?? []),
    );
  });
  const status = DAY_STATUS_OF[round.status];
  const day = { ...before, ...totalOf(placeDays), status, problem: round.lastError };
  return { round, day, placeDays, hasJustFailed: status === 'failed' && before.status !== status };
}

export const readTally = databaseTask(
  import.meta.url,
  'readTally',
  (db, roundId: string) => db.snapshot((reader) => tallyOf(reader, roundId)),
  { isSmall: async (id, db) => (await requireRound(db, id)).offerCount <= SMALL_ROUND_OFFERS },
);

/** A change of the round's state sets this job anew, so a tally from before it is never stored. */
export async function storeTally(scope: Scope, tally: Tally): Promise<void> {
  const { tx, nowMs } = scope;
  const { round, day, placeDays } = tally;
  await saveDay(tx, day, placeDays);
  if (tally.hasJustFailed) {
    const campaign = (await findCampaign(tx, day.campaignId))!;
    await recordCampaign(scope, campaign, 'campaign.day_failed', {
      date: day.date,
      roundId: round.id,
    });
  }
  if (round.status === 'sensing')
    await setTallyTimer(scope, round, Math.max(nowMs, round.sensingStartsAtMs) + MS_PER_HOUR);
  if (round.status !== 'open') return;
  // Staff may solve it again until its day is over. Then its money goes back.
  if (nowMs < round.sensingEndsAtMs) await setTallyTimer(scope, round, round.sensingEndsAtMs);
  else await beginCancelling(scope, round.id);
}
