// Holds each campaign's budget and days against the ledger.
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { dateAt } from '../../controller/campaigns/calendar.js';
import { daysOf } from '../../controller/campaigns/day-store.js';
import { type Campaign, listCampaigns } from '../../controller/campaigns/store.js';
import { placeSumsOf, spendingOfRounds } from './campaign-store.js';
import type { Differences } from './differences.js';

async function auditCampaign(
  reader: Reader,
  campaign: Campaign,
  differences: Differences,
): Promise<void> {
  const { id, budgetCents } = campaign;
  const rounds = await spendingOfRounds(reader, id);
  const spentCents = sumOf(rounds, (round) => round.takenCents);
  if (spentCents > budgetCents)
    differences.add(id, `has charged and holds ${spentCents}, past its budget of ${budgetCents}`);
  for (const { place, ofDays } of await placeSumsOf(reader, id))
    differences.compare(place.id, place, ofDays);
  const days = new Map((await daysOf(reader, id)).map((day) => [day.date, day]));
  for (const round of rounds) {
    const date = dateAt(campaign, round.sensingStartsAtMs);
    const day = days.get(date);
    // A day names one round, so a second for the same date shows here.
    differences.compare(`${id} on ${date}`, day, {
      roundId: round.id,
      ...(day?.status === 'settled' && { chargedCents: round.takenCents }),
    });
  }
}

export async function auditCampaigns(reader: Reader, differences: Differences): Promise<void> {
  for await (const campaigns of pagesOf((page) => listCampaigns(reader, {}, page)))
    for (const campaign of campaigns) await auditCampaign(reader, campaign, differences);
}
