// What the days that a campaign has yet to plan would cover and cost.
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import type { OfferingMember } from '../members/store.js';
import { addDays } from './calendar.js';
import { costOfShare, designDay, membersOn } from './day-design.js';
import { rateOf } from './day-search.js';
import { type Draft, firstFreeDate } from './drafting.js';
import { costAt, type Purse, readPurse } from './pacing.js';
import { type Forecast, type Pay, WAYS_TO_PAY } from './schemas.js';
import { hasActiveMember } from './store.js';
import { fromTerms, toTerms } from './terms.js';

// A market is compared with the wage that this share of its members would work for.
const SHARE_AT_WAGE = 0.75;

type Way = NonNullable<Forecast['day']>['ways'][number];

interface Eve {
  purse: Purse;
  members: OfferingMember[];
  nowMs: number;
}

async function tryPay(reader: Reader, draft: Draft, eve: Eve, pay: Pay): Promise<Omit<Way, 'pay'>> {
  const campaign = { ...draft.campaign, ...toTerms({ ...fromTerms(draft.campaign), pay }) };
  const { wageCentsPerHour } = campaign;
  const isComparedWage = wageCentsPerHour !== null && draft.campaign.wageCentsPerHour === null;
  const { trial } = await designDay(
    reader,
    { ...draft, campaign },
    {
      ...eve,
      // The forecast is of the budget, whatever has been deposited so far.
      purse: { ...eve.purse, balanceCents: Infinity, rateCentsPerHour: wageCentsPerHour },
      members: eve.members.filter(
        (member) => !isComparedWage || (member.costCentsPerHour ?? 0) <= wageCentsPerHour,
      ),
    },
  );
  return {
    plannedSeconds: trial?.plannedSeconds ?? 0,
    costCents: trial?.feeCents ?? 0,
    rateCentsPerHour: trial ? Math.round(rateOf(trial.feeCents, trial.boughtSeconds)) : null,
  };
}

async function waysOf(reader: Reader, draft: Draft, eve: Eve): Promise<Way[]> {
  const { campaign } = draft;
  const { maxRateCentsPerHour, minCostCentsPerHour } = campaign;
  const ways: Way[] = [];
  for (const way of WAYS_TO_PAY) {
    const pay =
      way === 'wage'
        ? { wageCentsPerHour: costOfShare(campaign, eve.members, SHARE_AT_WAGE) }
        : { maxRateCentsPerHour, minCostCentsPerHour, mechanism: way };
    ways.push({ pay: way, ...(await tryPay(reader, draft, eve, pay)) });
  }
  return ways;
}

/** The purse on the eve of the first coming day that wants any time, and that day's members. */
async function readEve(reader: Reader, draft: Draft, nowMs: number): Promise<Eve> {
  const purse = await readPurse(reader, draft, await firstFreeDate(reader, draft.campaign, nowMs));
  const idleCount = Math.max(0, purse.wantedSeconds.findIndex(Boolean));
  const date = addDays(purse.date, idleCount);
  const wantedSeconds = purse.wantedSeconds.slice(idleCount);
  const members = await membersOn(reader, draft, date);
  return { purse: { ...purse, date, wantedSeconds }, members, nowMs };
}

async function forecastOf(reader: Reader, draft: Draft, nowMs: number): Promise<Forecast> {
  const eve = await readEve(reader, draft, nowMs);
  const { purse, members } = eve;
  const { date, leftCents, balanceCents } = purse;
  const days = purse.wantedSeconds.filter(Boolean);
  const ways = members.length > 0 && days.length > 0 ? await waysOf(reader, draft, eve) : null;
  const { wageCentsPerHour, mechanism } = fromTerms(draft.campaign).pay;
  const ownWay = ways?.find((way) => way.pay === (mechanism === 'auction' ? 'auction' : 'faim'));
  const rateCentsPerHour =
    wageCentsPerHour ?? ownWay?.rateCentsPerHour ?? draft.campaign.maxRateCentsPerHour;
  const wantedSeconds = sumOf(days, Number);
  const wantedCostCents = costAt(wantedSeconds, rateCentsPerHour);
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
    memberCount: members.length,
    day: ways && { date, wantedSeconds: days[0], ways },
  };
}

export const readForecast = databaseTask(
  import.meta.url,
  'readForecast',
  (db, { draft, nowMs }: { draft: Draft; nowMs: number }) =>
    db.snapshot((reader) => forecastOf(reader, draft, nowMs)),
  { isSmall: async ({ draft }, db) => !(await hasActiveMember(db, draft.campaign.id)) },
);
