// What the days that a campaign has yet to plan would cover and cost.
import { sumOf } from '../../../core/collections.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { offeringMembersOf } from '../members/store.js';
import { wantedSecondsFrom } from './calendar.js';
import { readSpending } from './day-store.js';
import { type Draft, firstFreeDate } from './drafting.js';
import type { Forecast } from './schemas.js';

export async function forecastOf(
  reader: Reader,
  { campaign, places }: Draft,
  nowMs: number,
): Promise<Forecast> {
  const date = await firstFreeDate(reader, campaign, nowMs);
  const days = wantedSecondsFrom(campaign, date).filter((seconds) => seconds > 0);
  const wantedSeconds = sumOf(days, (seconds) => seconds) * sumOf(places, (place) => place.atOnce);
  const { chargedCents, heldCents } = await readSpending(reader, campaign.id);
  const leftCents = campaign.budgetCents - chargedCents - heldCents;
  const balanceCents = campaign.requesterId
    ? await readBalanceCents(reader, campaign.requesterId)
    : 0;
  const rateCentsPerHour = campaign.maxRateCentsPerHour;
  const wantedCostCents = Math.ceil((wantedSeconds * rateCentsPerHour) / SECONDS_PER_HOUR);
  return {
    dayCount: days.length,
    wantedSeconds,
    rateCentsPerHour,
    wantedCostCents,
    dayCostCents: Math.round(wantedCostCents / Math.max(1, days.length)),
    leftCents,
    affordableShare: leftCents >= wantedCostCents ? 1 : leftCents / wantedCostCents,
    balanceCents,
    missingCents: Math.max(0, Math.min(leftCents, wantedCostCents) - balanceCents),
    memberCount: (await offeringMembersOf(reader, campaign, date)).length,
    day: null,
  };
}
