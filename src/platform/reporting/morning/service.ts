import { groupBy, sumOf } from '../../../core/collections.js';
import type { Currency } from '../../../core/money.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { placeDaysOf } from '../../controller/campaigns/day-store.js';
import { readOutlook } from '../../controller/campaigns/pacing.js';
import type { Campaign, Times } from '../../controller/campaigns/store.js';
import { countMembers } from '../../controller/members/state-store.js';
import { campaignAt } from '../../controller/membership/rows.js';
import { findAttention } from './attention.js';
import { type CampaignStatus, DAYS_SHOWN } from './schemas.js';
import { hasAtMost, latestDaysOf, placeTotalsOf } from './store.js';

// Up to here, a page takes a few milliseconds.
const FEW = { members: 5000, places: 30 };

export interface StatusRequest {
  campaign: Campaign;
  until?: string;
  currency: Currency;
  nowMs: number;
}

function timesOf(parts: Times[]): Times {
  return {
    wantedSeconds: sumOf(parts, (part) => part.wantedSeconds),
    plannedSeconds: sumOf(parts, (part) => part.plannedSeconds),
    coveredSeconds: sumOf(parts, (part) => part.coveredSeconds),
  };
}

async function readDays(
  reader: Reader,
  { id, today }: { id: string; today: string },
  until: string | undefined,
): Promise<CampaignStatus['days']> {
  const days = (await latestDaysOf(reader, id, DAYS_SHOWN, until)).reverse();
  if (days.length === 0) return [];
  const cells = await placeDaysOf(reader, id, days[0].date, days.at(-1)!.date);
  const cellsOn = groupBy(cells, ({ date }) => date);
  return days.map((day) => ({
    date: day.date,
    roundId: day.roundId,
    isOver: day.date < today,
    ...timesOf([day]),
    places: (cellsOn.get(day.date) ?? []).map((cell) => ({ id: cell.placeId, ...timesOf([cell]) })),
  }));
}

async function readStatus(reader: Reader, request: StatusRequest): Promise<CampaignStatus> {
  const { until, currency, nowMs } = request;
  const campaign = campaignAt(request.campaign, nowMs);
  const members = await countMembers(reader, campaign);
  const places = await placeTotalsOf(reader, campaign.id);
  const outlook = await readOutlook(reader, campaign, nowMs);
  return {
    budgetCents: campaign.budgetCents,
    chargedCents: outlook.chargedCents,
    heldCents: outlook.heldCents,
    expectedCents: outlook.expectedCents,
    ...timesOf(places),
    places,
    days: await readDays(reader, campaign, until),
    members,
    attention: await findAttention(reader, { campaign, members, outlook, currency, nowMs }),
  };
}

export const findStatus = databaseTask(
  import.meta.url,
  'findStatus',
  (db, request: StatusRequest) => db.snapshot((reader) => readStatus(reader, request)),
  {
    isSmall: async ({ campaign: { id } }, db) =>
      (await hasAtMost(db, 'places', id, FEW.places)) && hasAtMost(db, 'members', id, FEW.members),
  },
);

/** A requester sees counts, and nothing that tells who. */
export function withoutNames(status: CampaignStatus): CampaignStatus {
  const attention = status.attention.map((item) => ({
    ...item,
    subjects: item.subjects.filter(({ type }) => type !== 'worker' && type !== 'device'),
  }));
  return { ...status, attention };
}
