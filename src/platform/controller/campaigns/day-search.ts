// Chooses a day's shifts and their budgets, by solving a few ways to cut it. Pure.
//
// More cuts cover more, until the teams are so small that an hour gets dear, or the members, who get
// one plan a day each, run out. So it tries ever more cuts, and keeps those that bought coverage.
// A task has a budget and no number of hours. In a market, each way is therefore solved more than
// once, and each shift's budget moves to what its hours cost at the rate that it got.
import { groupBy, sumOf } from '../../../core/collections.js';
import { limits } from '../../../core/limits.js';
import { lengthMsOf, overlapOf, type Periods, secondsOf } from '../../../core/periods.js';
import { MS_PER_SECOND, SECONDS_PER_HOUR } from '../../../core/time.js';
import { MAX_LISTED_TASK_IDS } from '../../market/allocation/build-market.js';
import { settingsOf } from '../../market/rounds/record.js';
import { DayCutter, type FreeTime } from './cutting.js';
import { type DayInput, realPeriodsOf, type Trial, tryShifts } from './day-market.js';
import { costOf, fund, type PricedShift } from './funding.js';
import type { Place } from './store.js';

interface Method {
  /** The numbers of shifts that are tried. */
  counts: number[];
  /** For a day that is too large to try them all. */
  usualCount: number;
  /** The most that cuts may multiply the cost of an hour by. */
  mostDearness: number;
}

const METHODS = {
  devices: { counts: [1], usualCount: 1, mostDearness: 1 },
  wage: { counts: [1, 3, 6, 8, 12], usualCount: 12, mostDearness: Infinity },
  auction: { counts: [1, 4, 6, 7, 8, 10, 12], usualCount: 8, mostDearness: 1.22 },
  // A team of z is paid z/(z − 1) times its mean cost, so here a cut costs more.
  teams: { counts: [1, 3, 4, 5, 6, 8, 12], usualCount: 4, mostDearness: 1.5 },
} satisfies Record<string, Method>;

// Of a place and a member. Up to here, all the trials together take a few seconds.
const MOST_PAIRS_SEARCHED = 20_000;
const PRICINGS_PER_CUT = 2;
const FINAL_PRICINGS = 2;
const WORTHWHILE_GAIN = 1.01;
// A shift that got no team is offered at this much more, up to the top rate.
const RAISE = 1.5;

export interface Means {
  /** As the clocks show it. */
  wanted: Periods;
  freeTimes: Map<Place, FreeTime[]>;
  allowanceCents: number;
  /** A first guess at what an hour costs. */
  rateCentsPerHour: number;
}

export function rateOf(feeCents: number, boughtSeconds: number): number {
  return (feeCents * SECONDS_PER_HOUR) / boughtSeconds;
}

/** Time that is bought beyond a shift's length counts against it. */
function meritOf({ shifts }: Trial): number {
  return sumOf(
    shifts,
    ({ plannedSeconds, boughtSeconds, seconds, headcount }) =>
      plannedSeconds - Math.max(0, boughtSeconds - seconds * headcount) / 2,
  );
}

/** Leaves out the shifts that nobody is free for, and wants no more people than are. */
function shiftsOf({ round }: DayInput, means: Means, parts: Periods[]): PricedShift[] {
  const { freeTimes, rateCentsPerHour } = means;
  return parts.flatMap((periods) => {
    const seconds = secondsOf(realPeriodsOf(round, periods));
    if (seconds < round.minPlanSeconds) return [];
    const shortestSeconds = Math.min(round.minPlanSeconds, secondsOf(periods));
    const hasRoom = (free: FreeTime): boolean =>
      secondsOf(overlapOf(free.periods, periods)) >= shortestSeconds;
    return [...freeTimes].flatMap(([place, frees]) => {
      const freeCount = sumOf(frees.filter(hasRoom), (free) => free.memberCount);
      const headcount = Math.min(place.atOnce, freeCount);
      return headcount > 0 ? [{ place, periods, headcount, seconds, rateCentsPerHour }] : [];
    });
  });
}

/** One way to cut the day, with its prices so far. */
class Cut {
  constructor(
    private readonly input: DayInput,
    private readonly allowanceCents: number,
    private shifts: PricedShift[],
  ) {}

  /** Solves it up to that many times, and stops when nothing would change. */
  trials(count: number): Trial[] {
    const trials: Trial[] = [];
    while (trials.length < count && this.shifts.length > 0) {
      const funded = fund(this.shifts, this.allowanceCents, this.input.round.minPlanSeconds);
      if (funded.size === 0) break;
      const isFullyFunded = sumOf(this.shifts, costOf) <= this.allowanceCents;
      const trial = tryShifts(this.input, [...funded.values()], isFullyFunded);
      trials.push(trial);
      this.#reprice([...funded.keys()], trial);
    }
    return trials.filter((trial) => trial.boughtSeconds > 0);
  }

  #reprice(funded: PricedShift[], trial: Trial): void {
    const { maxRateCentsPerHour, wageCentsPerHour } = this.input.campaign;
    const results = new Map(funded.map((shift, index) => [shift, trial.shifts[index]]));
    const next = this.shifts.flatMap((shift) => {
      const result = results.get(shift);
      const { feeCents, boughtSeconds } = result ?? trial;
      // Its money is better spent on a shift that is waiting for its turn.
      if (
        !trial.isFullyFunded &&
        result?.boughtSeconds === 0 &&
        shift.rateCentsPerHour === maxRateCentsPerHour
      )
        return [];
      const rate = boughtSeconds ? rateOf(feeCents, boughtSeconds) : shift.rateCentsPerHour * RAISE;
      return {
        ...shift,
        rateCentsPerHour: wageCentsPerHour ?? Math.min(maxRateCentsPerHour, rate),
      };
    });
    const isSame = (shift: PricedShift, index: number): boolean =>
      costOf(shift) === costOf(this.shifts[index]);
    this.shifts = next.length === this.shifts.length && next.every(isSame) ? [] : next;
  }
}

function methodOf({ campaign }: DayInput): Method {
  if (campaign.sensedBy === 'devices') return METHODS.devices;
  if (campaign.wageCentsPerHour !== null) return METHODS.wage;
  return settingsOf(campaign).mechanism === 'auction' ? METHODS.auction : METHODS.teams;
}

/** The ways to cut the day that are worth solving, from the fewest shifts up. */
function cutsOf(input: DayInput, means: Means): Periods[][] {
  const { places, members, round } = input;
  const { counts, usualCount } = methodOf(input);
  if (usualCount === 1) return [[means.wanted]];
  const frees = groupBy([...means.freeTimes.values()].flat(), (free) => free.periods);
  if (frees.size === 0) return [];
  const cutter = new DayCutter(
    means.wanted,
    [...frees].map(([periods, same]) => ({
      periods,
      memberCount: sumOf(same, (free) => free.memberCount),
    })),
    round.minPlanSeconds * MS_PER_SECOND,
  );
  const pairCount = places.length * members.length;
  const isLarge = pairCount > MOST_PAIRS_SEARCHED;
  const mostCount = Math.min(
    isLarge ? usualCount : Infinity,
    limits.tasksPerMarket / places.length,
    MAX_LISTED_TASK_IDS / pairCount,
  );
  const cuts = counts
    .filter((count) => count <= mostCount)
    .flatMap((count) => {
      const parts = cutter.cut(count);
      return parts ? [parts] : [];
    });
  if (isLarge) return cuts.slice(-1);
  // Where the money buys little, long shifts would take weeks to go round the places and hours.
  const affordableMs =
    (means.allowanceCents / means.rateCentsPerHour) * SECONDS_PER_HOUR * MS_PER_SECOND;
  const fewestCount = Math.min(usualCount, (2 * lengthMsOf(means.wanted)) / affordableMs);
  return cuts.filter((parts, index) => parts.length >= fewestCount || index === cuts.length - 1);
}

function bestTrial(input: DayInput, means: Means): Trial | undefined {
  let { rateCentsPerHour } = means;
  let mostRate = Infinity;
  let best: { cut: Cut; trial: Trial } | undefined;
  const consider = (cut: Cut, trials: Trial[]): void => {
    for (const trial of trials) {
      if (rateOf(trial.feeCents, trial.boughtSeconds) > mostRate) continue;
      const gain = cut === best?.cut ? 1 : WORTHWHILE_GAIN;
      if (!best || meritOf(trial) > gain * meritOf(best.trial)) best = { cut, trial };
    }
  };
  for (const parts of cutsOf(input, means)) {
    const shifts = shiftsOf(input, { ...means, rateCentsPerHour }, parts);
    const cut = new Cut(input, means.allowanceCents, shifts);
    const trials = cut.trials(PRICINGS_PER_CUT);
    const last = trials.at(-1);
    if (!last) continue;
    consider(cut, trials);
    const rate = rateOf(last.feeCents, last.boughtSeconds);
    if (rate > mostRate) break;
    if (mostRate === Infinity) mostRate = rate * methodOf(input).mostDearness;
    rateCentsPerHour =
      input.campaign.wageCentsPerHour ?? Math.min(rate, input.campaign.maxRateCentsPerHour);
    const fundedSeconds = sumOf(last.shifts, (shift) => shift.seconds * shift.headcount);
    if (last.plannedSeconds * WORTHWHILE_GAIN >= fundedSeconds) break;
  }
  if (best) consider(best.cut, best.cut.trials(FINAL_PRICINGS));
  return best?.trial;
}

/** Undefined if nobody would get a plan. */
export function searchDay(input: DayInput, means: Means): Trial | undefined {
  const { maxRateCentsPerHour } = input.campaign;
  const trial = bestTrial(input, means);
  if (trial || means.rateCentsPerHour === maxRateCentsPerHour) return trial;
  // One who works alone is paid the top rate, so a guess below it may have found nobody.
  return bestTrial(input, { ...means, rateCentsPerHour: maxRateCentsPerHour });
}
