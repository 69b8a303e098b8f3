// One day of a campaign as a round's tasks and offers, and what solving them would give. Pure.
import {
  fromJsonColumn,
  groupBy,
  remembering,
  sumOf,
  toJsonColumn,
} from '../../../core/collections.js';
import { newId } from '../../../core/ids.js';
import {
  filledSeconds,
  overlapOf,
  partOf,
  type Periods,
  secondsOf,
} from '../../../core/periods.js';
import { MS_PER_SECOND, SECONDS_PER_HOUR } from '../../../core/time.js';
import { TaskFinder } from '../../../game/eligibility.js';
import { marketOf } from '../../market/allocation/build-market.js';
import { entrantsOf } from '../../market/allocation/entrants.js';
import { trySolving } from '../../market/allocation/solve-market.js';
import type { MarketOffer } from '../../market/allocation/store.js';
import type { Standings } from '../../market/history/standings.js';
import type { Round } from '../../market/rounds/store.js';
import { type LocalWindow, periodsIn } from '../../market/rounds/weekly.js';
import { areaOf } from '../../market/tasks/area.js';
import type { Task } from '../../market/tasks/store.js';
import { type TaskTerms, toTerms } from '../../market/tasks/terms.js';
import type { OfferingMember } from '../members/store.js';
import { clockPeriodsOn, type FreeTime, toHours } from './cutting.js';
import { costOf, type PricedShift } from './funding.js';
import type { Place } from './store.js';
import type { CampaignTerms } from './terms.js';

const USUAL_DAILY_SECONDS = 4 * SECONDS_PER_HOUR;

export interface DayInput {
  campaign: CampaignTerms;
  date: string;
  /** As it would be stored. */
  round: Round;
  places: Place[];
  members: OfferingMember[];
  standings: Standings;
  nowMs: number;
}

export type DayTask = TaskTerms & { id: string; seriesId: string };
export type DayOffer = MarketOffer & { seriesId: string };

export interface Trial {
  tasks: DayTask[];
  /** Whether every shift that somebody is free for got all the money that it should cost. */
  isFullyFunded: boolean;
  /** In the tasks' order. */
  shifts: (PricedShift & { boughtSeconds: number; plannedSeconds: number; feeCents: number })[];
  boughtSeconds: number;
  plannedSeconds: number;
  feeCents: number;
}

/** The time in which a plan is worked, if it begins on time and takes no break. */
export function workedPartOf(periods: Periods, plannedSeconds: number): Periods {
  return partOf(periods, 0, plannedSeconds * MS_PER_SECOND);
}

function taskOf(campaign: CampaignTerms, shift: PricedShift): DayTask {
  const { place, periods } = shift;
  const terms = toTerms({
    ...campaign,
    title: place.name,
    description: null,
    area: areaOf(place),
    hours: toHours(periods),
    budgetCents: costOf(shift),
    fixedFee: false,
    browserSensing: campaign.browserSensing === 1,
    staggered: campaign.sensedBy === 'people',
    repeat: false,
  });
  return { ...terms, id: newId('tsk'), seriesId: place.id };
}

function offerOf(
  campaign: CampaignTerms,
  { id, placeIds, ...member }: OfferingMember,
  tasksByPlace: Map<string, DayTask[]>,
): DayOffer {
  const { wageCentsPerHour, maxRateCentsPerHour, minCostCentsPerHour } = campaign;
  // One who joined under a wage has named no cost, and is paid no less than the top rate.
  const cost = wageCentsPerHour ?? member.costCentsPerHour ?? maxRateCentsPerHour;
  const taskIds = fromJsonColumn<string[]>(placeIds)?.flatMap(
    (placeId) => tasksByPlace.get(placeId)?.map((task) => task.id) ?? [],
  );
  return {
    ...member,
    ...(campaign.sensedBy === 'people'
      ? { maxSeconds: member.maxSeconds ?? USUAL_DAILY_SECONDS }
      : { maxSeconds: null, availability: null }),
    id: newId('ofr'),
    seriesId: id,
    costCentsPerHour: Math.max(cost, minCostCentsPerHour),
    taskIds: toJsonColumn(taskIds),
    sensors: null,
    repeat: 0,
    suspended: 0,
  };
}

export function offersOf(
  campaign: CampaignTerms,
  members: OfferingMember[],
  tasks: DayTask[],
): DayOffer[] {
  const tasksByPlace = groupBy(tasks, (task) => task.seriesId);
  return members.map((member) => offerOf(campaign, member, tasksByPlace));
}

function postingsOf(
  { campaign, members }: DayInput,
  shifts: PricedShift[],
): { tasks: DayTask[]; offers: DayOffer[] } {
  const tasks = shifts.map((shift) => taskOf(campaign, shift));
  return { tasks, offers: offersOf(campaign, members, tasks) };
}

/** The moments that times on the day's clocks stand for. */
export function realPeriodsOf(day: LocalWindow, clockPeriods: Periods): Periods {
  return periodsIn(day, JSON.stringify(toHours(clockPeriods)));
}

/** For each place, when the members who could sense there are free, as the clocks show it. */
export function freeTimesByPlace(input: DayInput, wanted: Periods): Map<Place, FreeTime[]> {
  const { campaign, date, round, places, standings } = input;
  const wholeDays = places.map((place) => ({
    place,
    periods: wanted,
    headcount: 1,
    seconds: 1,
    rateCentsPerHour: 1,
  }));
  const { tasks, offers } = postingsOf(input, wholeDays);
  const market = marketOf(round, tasks, offers);
  const finder = new TaskFinder(market);
  const counts = places.map(() => new Map<string | null, number>());
  offers.forEach(({ workerId, costCentsPerHour, availability }, index) => {
    const isLeftOut =
      costCentsPerHour > campaign.maxRateCentsPerHour ||
      standings.unreliableIds.has(workerId) ||
      standings.commitmentsOf(workerId).allowedSeconds < round.minPlanSeconds;
    for (const place of isLeftOut ? [] : finder.eligibleTasks(market.workers[index]))
      counts[place].set(availability, (counts[place].get(availability) ?? 0) + 1);
  });
  const periodsOf = remembering((weekly: string | null) =>
    overlapOf(clockPeriodsOn(date, weekly), wanted),
  );
  return new Map(
    places.map((place, index) => [
      place,
      [...counts[index]].map(([weekly, memberCount]) => ({
        periods: periodsOf(weekly),
        memberCount,
      })),
    ]),
  );
}

/** The round is solved from the same tasks, offers and seed, so it comes out as its trial did. */
export function tryShifts(input: DayInput, funded: PricedShift[], isFullyFunded: boolean): Trial {
  const { round, standings, nowMs } = input;
  const { tasks, offers } = postingsOf(input, funded);
  const entrants = entrantsOf({ round, tasks: tasks as Task[], offers, standings }, nowMs);
  const solved = trySolving(entrants);
  const teams = groupBy(solved.offers, (offer) => offer.taskId);
  const fees = new Map(solved.tasks.map((task) => [task.id, task.plannedFeeCents]));
  const shifts = funded.map((shift, index) => {
    const team = teams.get(tasks[index].id) ?? [];
    const hours = realPeriodsOf(round, shift.periods);
    const worked = team.map(({ placement, plannedSeconds }) =>
      workedPartOf(overlapOf(placement!.periods ?? hours, hours), plannedSeconds),
    );
    return {
      ...shift,
      boughtSeconds: sumOf(worked, secondsOf),
      plannedSeconds: filledSeconds(worked, shift.place.atOnce),
      feeCents: fees.get(tasks[index].id)!,
    };
  });
  return {
    tasks,
    isFullyFunded,
    shifts,
    boughtSeconds: sumOf(shifts, (shift) => shift.boughtSeconds),
    plannedSeconds: sumOf(shifts, (shift) => shift.plannedSeconds),
    feeCents: sumOf(shifts, (shift) => shift.feeCents),
  };
}
