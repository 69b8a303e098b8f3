// Works out one day of a campaign, and stores nothing. It takes seconds, so call it on a thread.
import { sumOf } from '../../../core/collections.js';
import {
  filledSeconds,
  overlapOf,
  type Periods,
  secondsOf,
  unionOf,
  without,
} from '../../../core/periods.js';
import { MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import type { DayLimit } from '../../../db/tables/campaigns.js';
import { MAX_LISTED_TASK_IDS } from '../../market/allocation/build-market.js';
import { readStandings } from '../../market/history/standings.js';
import { viewRules } from '../../market/rounds/rules.js';
import type { NewRound } from '../../market/rounds/schemas.js';
import type { Round } from '../../market/rounds/store.js';
import { toTerms } from '../lifecycle/round-terms.js';
import { type OfferingMember, offeringMembersOf } from '../members/store.js';
import { clockMsAt, windowOf } from './calendar.js';
import { clockPeriodsOn, type FreeTime } from './cutting.js';
import { type DayInput, freeTimesByPlace, realPeriodsOf, type Trial } from './day-market.js';
import { searchDay } from './day-search.js';
import type { Draft } from './drafting.js';
import { costAt, type Purse, shareCents } from './pacing.js';

// A day that is planned late, after downtime, begins on a half hour and at least this far off.
const NOTICE_MS = 30 * MS_PER_MINUTE;
// So many shifts at each place must fit in a round, whatever the number of members.
const LEAST_ROOM_IN_SHIFTS = 3;

export interface DayDesign {
  round: NewRound;
  /** Undefined if nobody would get a plan. */
  trial: Trial | undefined;
  limitedBy: DayLimit | null;
  missingCents: number;
  /** In the places' order: the wanted time that lacks members, and when it has none at all. */
  unfree: { seconds: number; periods: Periods }[];
}

/** Where a round could not hold every member's offer, they take turns by the day. */
export async function membersOn(
  reader: Reader,
  { campaign, places }: Draft,
  date: string,
): Promise<OfferingMember[]> {
  const members = await offeringMembersOf(reader, campaign, date);
  const mostCount = Math.floor(MAX_LISTED_TASK_IDS / places.length / LEAST_ROOM_IN_SHIFTS);
  if (members.length <= mostCount) return members;
  const first = ((Date.parse(date) / MS_PER_DAY) * mostCount) % members.length;
  return [...members, ...members].slice(first, first + mostCount);
}

function roundOn(campaign: Draft['campaign'], date: string, wanted: Periods): NewRound {
  const window = windowOf(campaign, date);
  const wantedSeconds = secondsOf(realPeriodsOf(window, wanted));
  return {
    ...viewRules(campaign),
    // No plan may be shorter than the day, so each device gets all of it or none.
    ...(campaign.sensedBy === 'devices' && {
      minPlanSeconds: Math.min(wantedSeconds, campaign.maxSecondsPerWeek ?? Infinity),
    }),
    name: `${campaign.name} ${date}`,
    timezone: campaign.timezone,
    sensingStartsAt: toInstant(window.sensingStartsAtMs),
    sensingEndsAt: toInstant(window.sensingEndsAtMs),
    settleAt: toInstant(window.sensingEndsAtMs + campaign.graceSeconds * MS_PER_SECOND),
  };
}

function unfreeOf(
  round: Round,
  wanted: Periods,
  frees: FreeTime[],
  atOnce: number,
): DayDesign['unfree'][number] {
  const lists = frees.flatMap(({ periods, memberCount }) =>
    Array<Periods>(Math.min(memberCount, atOnce)).fill(realPeriodsOf(round, periods)),
  );
  const wantedPeriods = realPeriodsOf(round, wanted);
  return {
    seconds: secondsOf(wantedPeriods) * atOnce - filledSeconds(lists, atOnce),
    periods: without(wantedPeriods, unionOf([...new Set(lists)].flat())),
  };
}

/** The cost that this share of the members do not pass. */
export function costOfShare(
  campaign: Draft['campaign'],
  members: OfferingMember[],
  share: number,
): number {
  const { maxRateCentsPerHour: most, minCostCentsPerHour: least } = campaign;
  const costs = members.map((member) => member.costCentsPerHour ?? most).sort((a, b) => a - b);
  return Math.max(least, Math.min(most, costs[Math.floor(share * costs.length)] ?? most));
}

/** Of the purse's day, and within its money. */
export async function designDay(
  reader: Reader,
  { campaign, places }: Draft,
  { purse, members, nowMs }: { purse: Purse; members: OfferingMember[]; nowMs: number },
): Promise<DayDesign> {
  const { date, balanceCents } = purse;
  const clockMs = clockMsAt(campaign, nowMs);
  const fromMs = clockMs < Date.parse(date) ? 0 : Math.ceil(clockMs / NOTICE_MS + 1) * NOTICE_MS;
  const wanted = overlapOf(clockPeriodsOn(date, campaign.hours), [
    { startsAtMs: fromMs, endsAtMs: Infinity },
  ]);
  const draft = roundOn(campaign, date, wanted);
  const round = { ...toTerms(draft), id: '', solvedAtMs: null } as Round;
  if (wanted.length === 0)
    return { round: draft, trial: undefined, limitedBy: 'downtime', missingCents: 0, unfree: [] };

  const standings = await readStandings(reader, round, nowMs);
  const input: DayInput = { campaign, date, round, places, members, standings, nowMs };
  const freeTimes = freeTimesByPlace(input, wanted);
  const unfree = places.map((place) =>
    unfreeOf(round, wanted, freeTimes.get(place)!, place.atOnce),
  );
  const rateCentsPerHour = purse.rateCentsPerHour ?? costOfShare(campaign, members, 0.5);
  const planCents = costAt(round.minPlanSeconds, campaign.maxRateCentsPerHour);
  const budgetCents = shareCents(campaign, purse, planCents);
  const allowanceCents = Math.min(budgetCents, balanceCents);
  const trial = searchDay(input, { wanted, freeTimes, allowanceCents, rateCentsPerHour });

  const freeSeconds = purse.wantedSeconds[0] - sumOf(unfree, ({ seconds }) => seconds);
  const neededCents = Math.min(budgetCents, costAt(freeSeconds, rateCentsPerHour));
  const lacksMoney = trial ? !trial.isFullyFunded : freeSeconds > 0 && allowanceCents < planCents;
  const lacksBalance = lacksMoney && balanceCents < budgetCents;
  const moneyLimit = lacksBalance ? 'balance' : 'budget';
  return {
    round: draft,
    trial,
    limitedBy: lacksMoney ? moneyLimit : trial ? null : 'members',
    missingCents: lacksBalance ? Math.max(1, neededCents - balanceCents) : 0,
    unfree,
  };
}
