// What a campaign does when its timer rings: plan a day, look at the balance, or end.
import { MS_PER_HOUR } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { finishJob } from '../../../jobs/finish.js';
import { keepSuspendedIds } from '../../people/participants/store.js';
import type { Step } from '../lifecycle/long-writes.js';
import { setOpeningTimer } from '../lifecycle/openers.js';
import { addDays, dateAt, planningMs, wantedPeriodsOf, windowOf } from './calendar.js';
import { type DayDesign, designDay, membersOn } from './day-design.js';
import { findDay } from './day-store.js';
import { openDay, recordDay } from './opening.js';
import { readOutlook, readPurse } from './pacing.js';
import { CAMPAIGNS, enterStatus, recordCampaign } from './service.js';
import { type Campaign, findCampaign, placesOf, saveCampaign } from './store.js';

const WARNING_DAYS = 7;
const RETRY_MS = MS_PER_HOUR;

export type Intent =
  | { act: 'wait' | 'pass' }
  | { act: 'skip'; limitedBy: 'downtime' | 'suspended' }
  | { act: 'fail'; problem: string }
  | { act: 'plan'; design: DayDesign; rowCount: number };

/** What its next day needs, where that takes no solving. */
export async function plainIntentOf(
  reader: Reader,
  campaign: Campaign,
  nowMs: number,
): Promise<Intent | undefined> {
  const { nextDate: date, endsOn, requesterId } = campaign;
  if (date === null || date > endsOn || nowMs < planningMs(campaign, date)) return { act: 'wait' };
  const { sensingStartsAtMs, sensingEndsAtMs } = windowOf(campaign, date);
  const day = await findDay(reader, campaign.id, date);
  const isDone = day && (day.roundId !== null || nowMs >= sensingStartsAtMs);
  if (isDone || wantedPeriodsOf(campaign, date).length === 0) return { act: 'pass' };
  if (nowMs >= sensingEndsAtMs) return { act: 'skip', limitedBy: 'downtime' };
  const isSuspended = (await keepSuspendedIds(reader, [requesterId])).size > 0;
  return isSuspended ? { act: 'skip', limitedBy: 'suspended' } : undefined;
}

export const designNextDay = databaseTask(
  import.meta.url,
  'designNextDay',
  (db, { campaign, nowMs }: { campaign: Campaign; nowMs: number }) =>
    db.snapshot(async (reader): Promise<Intent> => {
      const draft = { campaign, places: await placesOf(reader, campaign.id) };
      const purse = await readPurse(reader, draft, campaign.nextDate!);
      const members = await membersOn(reader, draft, purse.date);
      const design = await designDay(reader, draft, { purse, members, nowMs });
      return { act: 'plan', design, rowCount: members.length + (design.trial?.tasks.length ?? 0) };
    }),
);

/** Returns when to try the day again, or null if it is done with. */
async function carryOut(scope: Scope, campaign: Campaign, intent: Intent): Promise<number | null> {
  const { tx, nowMs } = scope;
  const date = campaign.nextDate!;
  const draft = { campaign, places: await placesOf(tx, campaign.id) };
  if (intent.act === 'plan') {
    const { trial, limitedBy, missingCents, unfree } = intent.design;
    if (trial)
      return (await openDay(scope, draft, date, { ...intent.design, trial })) ? null : nowMs;
    await recordDay(scope, draft, date, { status: 'skipped', limitedBy, missingCents, unfree });
  } else if (intent.act === 'skip')
    await recordDay(scope, draft, date, { status: 'skipped', limitedBy: intent.limitedBy });
  else if (intent.act === 'fail')
    await recordDay(scope, draft, date, { status: 'failed', problem: intent.problem });
  else return null;
  // Money or members may yet arrive before the day begins.
  return nowMs + RETRY_MS < windowOf(campaign, date).sensingStartsAtMs ? nowMs + RETRY_MS : null;
}

/** Warns once, and again only after the balance was enough in between. */
async function watchBalance(scope: Scope, campaign: Campaign): Promise<void> {
  const { shortfall } = await readOutlook(scope.tx, campaign, scope.nowMs);
  const lastWatched = addDays(dateAt(campaign, scope.nowMs), WARNING_DAYS + 1);
  const near = shortfall && shortfall.date <= lastWatched ? shortfall : null;
  await saveCampaign(scope.tx, { id: campaign.id, balanceShortOn: near?.date ?? null });
  if (near && campaign.balanceShortOn === null)
    await recordCampaign(scope, campaign, 'campaign.balance_low', near);
}

/** Its next planning. In the week before its first, it also wakes each day to look at the balance. */
function wakingMs(campaign: Campaign, nowMs: number): number {
  const { nextDate, endsOn } = campaign;
  if (nextDate === null || nextDate > endsOn) return windowOf(campaign, endsOn).sensingEndsAtMs;
  let date = addDays(nextDate, -WARNING_DAYS);
  while (date < nextDate && planningMs(campaign, date) <= nowMs) date = addDays(date, 1);
  return planningMs(campaign, date);
}

async function takeStep(scope: Scope, id: string, intent: Intent): Promise<void> {
  const { tx, nowMs } = scope;
  await tx.lockRows('campaigns', [id]);
  const campaign = (await findCampaign(tx, id))!;
  const retryMs = intent.act === 'wait' ? null : await carryOut(scope, campaign, intent);
  if (intent.act !== 'wait' && retryMs === null) {
    campaign.nextDate = addDays(campaign.nextDate!, 1);
    await saveCampaign(tx, { id, nextDate: campaign.nextDate });
  }
  const hasDayLeft = campaign.nextDate !== null && campaign.nextDate <= campaign.endsOn;
  if (!hasDayLeft && nowMs >= wakingMs(campaign, nowMs)) return enterStatus(scope, campaign, 'end');
  const atMs = retryMs ?? wakingMs(campaign, nowMs);
  if (campaign.status === 'running' && atMs > nowMs) await watchBalance(scope, campaign);
  await setOpeningTimer(scope, CAMPAIGNS, id, atMs);
}

/** Any change of the campaign takes its job away, so `intent` was found for it as it is now. */
export const writeStep = databaseTask(
  import.meta.url,
  'writeStep',
  (db, { job, nowMs, intent }: Step & { intent: Intent }) =>
    finishJob(db, job, nowMs, (scope) => takeStep(scope, job.subjectId, intent)),
);
