// How a campaign's money is spread over its days.
import { sumOf } from '../../../core/collections.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { addDays, comingDate, wantedSecondsFrom } from './calendar.js';
import { lastRateOf, readSpending, type Spending } from './day-store.js';
import type { Draft } from './drafting.js';
import { placesOf } from './store.js';

/** A campaign's money on the eve of a day. */
export interface Purse extends Spending {
  date: string;
  /** The budget, less what is charged and held. */
  leftCents: number;
  balanceCents: number;
  /** The wage, or what the latest day paid. Null in a market that has paid nothing yet. */
  rateCentsPerHour: number | null;
  /** On each day from `date` to the last, at all places together. */
  wantedSeconds: number[];
}

export async function readPurse(
  reader: Reader,
  { campaign, places }: Draft,
  date: string,
): Promise<Purse> {
  const { id, budgetCents, wageCentsPerHour, maxRateCentsPerHour, minCostCentsPerHour } = campaign;
  const spending = await readSpending(reader, id);
  const rate = wageCentsPerHour ?? (await lastRateOf(reader, id));
  const headcount = sumOf(places, (place) => place.atOnce);
  return {
    ...spending,
    date,
    leftCents: budgetCents - spending.chargedCents - spending.heldCents,
    // An admin may ask for a forecast before there is a requester.
    balanceCents: campaign.requesterId ? await readBalanceCents(reader, campaign.requesterId) : 0,
    rateCentsPerHour: rate && Math.max(minCostCentsPerHour, Math.min(maxRateCentsPerHour, rate)),
    wantedSeconds: wantedSecondsFrom(campaign, date).map((seconds) => seconds * headcount),
  };
}

export function costAt(seconds: number, rateCentsPerHour: number): number {
  return Math.ceil((seconds * rateCentsPerHour) / SECONDS_PER_HOUR);
}

/**
 * The most that the purse's day may have: a share of what is left, by the time that it wants. Where
 * that would pay for no plan, days are passed over until the budget has earned one by keeping level.
 */
export function shareCents(campaign: Draft['campaign'], purse: Purse, planCents: number): number {
  const { date, leftCents, wantedSeconds } = purse;
  if (wantedSeconds[0] === 0) return 0;
  const evenCents = Math.floor(leftCents * (wantedSeconds[0] / sumOf(wantedSeconds, Number)));
  if (evenCents >= planCents) return evenCents;
  const wantedFrom = (first: string): number => sumOf(wantedSecondsFrom(campaign, first), Number);
  const laterShare = wantedFrom(addDays(date, 1)) / wantedFrom(campaign.startsOn);
  return leftCents - planCents >= campaign.budgetCents * laterShare ? planCents : 0;
}

export interface Outlook extends Spending {
  /** What it will have cost by its end, if every plan is delivered. */
  expectedCents: number;
  /** The first day that the balance would not cover, and what it would lack by then. */
  shortfall: { date: string; missingCents: number } | null;
}

export function outlookOf(purse: Purse, rateCentsPerHour: number): Outlook {
  const { chargedCents, heldCents, leftCents, balanceCents, wantedSeconds } = purse;
  const allSeconds = sumOf(wantedSeconds, Number);
  const comingCents = Math.min(leftCents, costAt(allSeconds, rateCentsPerHour));
  let [seconds, shortfall]: [number, Outlook['shortfall']] = [0, null];
  for (let day = 0; day < wantedSeconds.length && !shortfall; day++) {
    seconds += wantedSeconds[day];
    const missingCents = Math.round(comingCents * (seconds / allSeconds)) - balanceCents;
    if (missingCents > 0) shortfall = { date: addDays(purse.date, day), missingCents };
  }
  const expectedCents = chargedCents + heldCents + comingCents;
  return { chargedCents, heldCents, expectedCents, shortfall };
}

/** For a draft or a paused campaign, as if it ran from tomorrow. */
export async function readOutlook(
  reader: Reader,
  campaign: Draft['campaign'],
  nowMs: number,
): Promise<Outlook> {
  const date =
    campaign.status === 'ended'
      ? addDays(campaign.endsOn, 1)
      : (campaign.nextDate ?? comingDate(campaign, nowMs));
  const places = await placesOf(reader, campaign.id);
  const purse = await readPurse(reader, { campaign, places }, date);
  return outlookOf(purse, purse.rateCentsPerHour ?? campaign.maxRateCentsPerHour);
}
