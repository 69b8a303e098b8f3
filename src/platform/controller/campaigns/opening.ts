// Stores a day that was worked out: its round with tasks and offers, or why it has none.
import { groupBy, sumOf } from '../../../core/collections.js';
import { secondsOf } from '../../../core/periods.js';
import type { Scope } from '../../../db/database.js';
import type { DayFigures } from '../../../db/tables/campaigns.js';
import { toPeriodsColumn } from '../../market/plans/periods.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { fillRound } from '../lifecycle/openers.js';
import { openRound } from '../lifecycle/round-changes.js';
import { beginSolving } from '../lifecycle/transitions.js';
import { wantedPeriodsOf } from './calendar.js';
import { type DayDesign, membersOn } from './day-design.js';
import { offersOf, type Trial } from './day-market.js';
import { type Day, findDay, readSpending, saveDay } from './day-store.js';
import type { Draft } from './drafting.js';
import { addToSample, sampleOf } from './rotation.js';
import { recordCampaign } from './service.js';
import { savePlaces } from './store.js';

const NO_FIGURES: DayFigures = {
  wantedSeconds: 0,
  unfreeSeconds: 0,
  boughtSeconds: 0,
  plannedSeconds: 0,
  coveredSeconds: 0,
  plannedFeeCents: 0,
  heldCents: 0,
  chargedCents: 0,
};

export function totalOf(parts: DayFigures[]): DayFigures {
  const names = Object.keys(NO_FIGURES) as (keyof DayFigures)[];
  const totals = names.map((name) => [name, sumOf(parts, (part) => part[name])] as const);
  return { ...NO_FIGURES, ...Object.fromEntries(totals) };
}

type Outcome = Pick<Day, 'status'> &
  Partial<Pick<Day, 'roundId' | 'limitedBy' | 'problem' | 'missingCents'>> & {
    unfree?: DayDesign['unfree'];
  };

/** A day that is tried again, and ends the same way, tells nobody a second time. */
export async function recordDay(
  scope: Scope,
  { campaign, places }: Draft,
  date: string,
  { unfree = [], ...outcome }: Outcome,
): Promise<void> {
  const key = { campaignId: campaign.id, date };
  const wanted = wantedPeriodsOf(campaign, date);
  const placeDays = places.map(({ id, atOnce }, index) => ({
    ...key,
    ...NO_FIGURES,
    placeId: id,
    atOnce,
    wantedSeconds: secondsOf(wanted) * atOnce,
    unfreeSeconds: unfree[index]?.seconds ?? 0,
    unfreePeriods: toPeriodsColumn(unfree[index]?.periods ?? [])!,
  }));
  const day = {
    ...{ roundId: null, limitedBy: null, problem: null, missingCents: 0, ...outcome },
    ...key,
    ...totalOf(placeDays),
    wantedPeriods: toPeriodsColumn(wanted)!,
  };
  const before = await findDay(scope.tx, campaign.id, date);
  await saveDay(scope.tx, day, placeDays);
  const { status, roundId, limitedBy, missingCents } = day;
  if (before?.status === status && before.limitedBy === limitedBy) return;
  const type =
    status === 'planned'
      ? 'campaign.day_planned'
      : status === 'failed'
        ? 'campaign.day_failed'
        : 'campaign.day_skipped';
  await recordCampaign(scope, campaign, type, { date, roundId, limitedBy });
  if (limitedBy === 'balance')
    await recordCampaign(scope, campaign, 'campaign.balance_short', { date, missingCents });
}

async function addToSamples({ tx }: Scope, trial: Trial): Promise<void> {
  const changes = [...groupBy(trial.shifts, ({ place }) => place.id)].map(([id, shifts]) => {
    const { place } = shifts[0];
    const sample = sampleOf(place);
    for (const { periods, plannedSeconds, seconds } of shifts)
      addToSample(sample, periods, plannedSeconds / seconds / place.atOnce);
    return { id, sample: JSON.stringify(sample) };
  });
  await savePlaces(tx, changes);
}

/**
 * Hold the campaign's lock. It opens nothing, and says so, if the money has gone since the day was
 * worked out. No other write adds to what a campaign holds, so this check alone keeps its budget.
 */
export async function openDay(
  scope: Scope,
  draft: Draft,
  date: string,
  { round: terms, trial, ...design }: DayDesign & { trial: Trial },
): Promise<boolean> {
  const { tx } = scope;
  const { id: campaignId, requesterId, budgetCents } = draft.campaign;
  const holdCents = sumOf(trial.tasks, (task) => task.budgetCents);
  const { chargedCents, heldCents } = await readSpending(tx, campaignId);
  await tx.lockRows('accounts', [requesterId]);
  const balanceCents = await readBalanceCents(tx, requesterId);
  if (holdCents > Math.min(balanceCents, budgetCents - chargedCents - heldCents)) return false;

  // An erasure takes this lock too, so no location is copied while its worker is being erased.
  const lockedIds = new Set((await membersOn(tx, draft, date)).map((member) => member.workerId));
  await tx.lockRows('participants', [...lockedIds]);
  const members = (await membersOn(tx, draft, date)).filter(({ workerId }) =>
    lockedIds.has(workerId),
  );
  const round = await openRound(scope, terms, { campaignId });
  await fillRound(scope, round.id, {
    tasks: trial.tasks.map((task) => ({ ...task, requesterId })),
    offers: offersOf(draft.campaign, members, trial.tasks).map(
      ({ suspended, deviceLat, deviceLon, ...offer }) => offer,
    ),
  });
  await beginSolving(scope, round.id);
  await addToSamples(scope, trial);
  await recordDay(scope, draft, date, { ...design, status: 'planned', roundId: round.id });
  return true;
}
