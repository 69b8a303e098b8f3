// Shapes a market so that any outcome of it fits people's time. Pure.
//
// The solver knows one limit on a worker's hours and a list of her tasks, and nothing of clocks.
// So each offer is given a limit that every task left on its list has room for, and the limits of
// one person's offers are such that all of them can be worked in full.
import { groupBy } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { overlapOf, type Period, type Periods, secondsOf, unionOf } from '../../../core/periods.js';
import { Random } from '../../../core/random.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import { type Demand, demandsAt } from '../../../game/demand.js';
import { TaskFinder } from '../../../game/eligibility.js';
import { worthOf } from '../../../game/game.js';
import type { Market, MarketWorker } from '../../../game/index.js';
import { freeTimeOf } from '../history/commitments.js';
import type { Standings } from '../history/standings.js';
import type { IdleReason } from '../offers/schemas.js';
import { isTooLate, missesWindow, shortestPlanSeconds } from '../rounds/time-left.js';
import type { Round } from '../rounds/store.js';
import { periodsIn } from '../rounds/weekly.js';
import { MAX_LISTED_TASK_IDS } from './build-market.js';
import { splitSeconds, splitTime } from './share-time.js';
import type { MarketOffer } from './store.js';

/** An offer on its way into the market. */
export interface Entry {
  offer: MarketOffer;
  worker: MarketWorker;
  /** Her availability in the time that is left, less what her plans in other rounds have. Null if the offer gives none. */
  free: Periods | null;
  /** The part of that which none of her other offers can get. */
  lot: Periods | null;
  /** Its part of her weekly cap, where that is less than it could otherwise have. */
  capSeconds: number | null;
  leftOut: IdleReason | null;
}

export interface Entrants {
  round: Round;
  timeLeft: Period;
  /** Both in the market's order. */
  tasks: readonly { hours: string | null }[];
  offers: readonly MarketOffer[];
  standings: Standings;
}

interface Claim {
  entry: Entry;
  /** The places, in the market's list, of the tasks that it could do at some time. */
  tasks: number[];
  /** The longest plan on each of them. */
  seconds: number[];
}

/** What is left of each task's hours. Tasks with the same hours get the same list. */
export function hoursOfTasks({ round, timeLeft, tasks }: Entrants): Periods[] {
  const distinct = [...new Set(tasks.map((task) => task.hours))];
  const periods = new Map(
    distinct.map((hours) => [hours, overlapOf(periodsIn(round, hours), [timeLeft])]),
  );
  return tasks.map((task) => periods.get(task.hours)!);
}

const longestOf = (claim: Claim): number => Math.max(...claim.seconds);

class Fitter {
  readonly #finder: TaskFinder;
  readonly #hours: Periods[];
  readonly #hasHours: boolean;
  readonly #demands: Demand[];
  readonly #shortestSeconds: number;
  readonly #leftSeconds: number;
  readonly #random: Random;
  /** For each task, the hours of the offers so far that were fitted to it. */
  readonly #fittedHours: Float64Array;
  #listedCount = 0;

  constructor(
    private readonly market: Market,
    entrants: Entrants,
  ) {
    const { round, timeLeft, tasks } = entrants;
    this.#finder = new TaskFinder(market);
    this.#hours = hoursOfTasks(entrants);
    this.#hasHours = tasks.some((task) => task.hours !== null);
    this.#demands = demandsAt({ ...market, worth: worthOf(market) }, 1);
    this.#shortestSeconds = shortestPlanSeconds(round);
    this.#leftSeconds = secondsOf([timeLeft]);
    this.#random = new Random(round.sensingStartsAtMs);
    this.#fittedHours = new Float64Array(tasks.length);
  }

  /** Takes all the offers of one person, oldest first. */
  fit(entries: Entry[], allowedSeconds: number): void {
    if (entries.length === 1 && this.#fitsAnyTask(entries[0], allowedSeconds)) return;
    const claims = entries
      .map((entry): Claim => ({
        entry,
        tasks: this.#finder.eligibleTasks(entry.worker),
        seconds: [],
      }))
      // One with no task stays in the market, which then tells why it is idle.
      .filter(({ tasks }) => tasks.length > 0);
    const timely = claims.filter((claim) => this.#measure(claim));
    const affordable = timely.slice(0, Math.max(0, allowedSeconds / this.#shortestSeconds));
    const kept = this.#shareFreeTime(affordable);
    for (const claim of claims) {
      const isCapped = timely.includes(claim) && !affordable.includes(claim);
      if (!kept.includes(claim)) claim.entry.leftOut = isCapped ? 'weekly_cap' : 'no_shared_time';
    }
    splitSeconds(allowedSeconds, kept.map(longestOf)).forEach((seconds, index) =>
      this.#limit(kept[index], seconds),
    );
  }

  /** Where no task has hours, one limit suits them all, and finding her tasks can be saved. */
  #fitsAnyTask(entry: Entry, allowedSeconds: number): boolean {
    const freeSeconds = entry.free ? secondsOf(entry.free) : this.#leftSeconds;
    const seconds = Math.min(allowedSeconds, freeSeconds);
    if (this.#hasHours || seconds < this.#shortestSeconds) return false;
    if (allowedSeconds < freeSeconds) entry.capSeconds = allowedSeconds;
    const maxHours = seconds / SECONDS_PER_HOUR;
    if (maxHours < entry.worker.maxHours!) entry.worker = { ...entry.worker, maxHours };
    return true;
  }

  /** Tells whether the shortest plan fits on any of its tasks. */
  #measure(claim: Claim): boolean {
    const { lot, worker } = claim.entry;
    const offeredSeconds = Math.round(worker.maxHours! * SECONDS_PER_HOUR);
    const known = new Map<Periods, number>();
    claim.seconds = claim.tasks.map((task) => {
      const hours = this.#hours[task];
      if (!known.has(hours)) known.set(hours, secondsOf(lot ? overlapOf(lot, hours) : hours));
      return Math.min(offeredSeconds, known.get(hours)!);
    });
    return longestOf(claim) >= this.#shortestSeconds;
  }

  /** Where the parts come out too short, the youngest such offer gives up its own. */
  #shareFreeTime(claims: Claim[]): Claim[] {
    const sharing = claims.filter(({ entry }) => entry.free);
    if (sharing.length < 2) return claims;
    const wishes = sharing.map(({ entry, tasks }) =>
      overlapOf(entry.free!, unionOf([...new Set(tasks.map((task) => this.#hours[task]))].flat())),
    );
    const turn = this.#random.below(sharing.length);
    for (;;) {
      splitTime(wishes, turn).forEach((lot, index) => (sharing[index].entry.lot = lot));
      const starved = sharing.findLastIndex((claim) => !this.#measure(claim));
      if (starved < 0)
        return claims.filter((claim) => !claim.entry.free || sharing.includes(claim));
      sharing.splice(starved, 1);
      wishes.splice(starved, 1);
    }
  }

  /**
   * A high limit shuts her out of tasks with few hours, and a low one wastes her time. So she is
   * fitted to one task: the best by the rate that it could pay to all who were fitted to it so far.
   * Hours weigh less than that rate, since most plans come out shorter than their limit.
   */
  #chooseSeconds({ entry, tasks, seconds }: Claim, allowedSeconds: number): number {
    // In an auction, a declared cost must decide nothing but whether she stays at a price.
    const cost = this.market.settings.mechanism === 'auction' ? 0 : entry.worker.cost;
    let best = { task: -1, seconds: 0, merit: -1 };
    tasks.forEach((task, index) => {
      if (seconds[index] < this.#shortestSeconds) return;
      const limitSeconds = Math.min(seconds[index], allowedSeconds);
      const [hours, demand] = [limitSeconds / SECONDS_PER_HOUR, this.#demands[task]];
      const rate = Math.min(demand.ceiling, demand.rateAt(this.#fittedHours[task] + hours));
      const merit = demand.ceiling > cost ? rate * Math.sqrt(hours) : 0;
      if (merit > best.merit) best = { task, seconds: limitSeconds, merit };
    });
    this.#fittedHours[best.task] += best.seconds / SECONDS_PER_HOUR;
    return best.seconds;
  }

  #limit(claim: Claim, allowedSeconds: number): void {
    const limitSeconds = this.#chooseSeconds(claim, allowedSeconds);
    const worker = { ...claim.entry.worker, maxHours: limitSeconds / SECONDS_PER_HOUR };
    claim.entry.worker = worker;
    if (allowedSeconds < longestOf(claim)) claim.entry.capSeconds = allowedSeconds;
    const roomy = claim.tasks.filter((_, index) => claim.seconds[index] >= limitSeconds);
    if (roomy.length === claim.tasks.length) return;
    worker.taskIds = roomy.sort((a, b) => a - b).map((task) => this.market.tasks[task].id);
    if ((this.#listedCount += roomy.length) <= MAX_LISTED_TASK_IDS) return;
    throw new Problem(
      'limit_exceeded',
      `A round whose tasks have hours takes ${MAX_LISTED_TASK_IDS} pairs of a task and an offer that share them. Split the round.`,
    );
  }
}

function reasonToLeaveOut(offer: MarketOffer, entrants: Entrants): IdleReason | null {
  const { round, timeLeft, standings } = entrants;
  if (standings.unreliableIds.has(offer.workerId)) return 'low_delivery';
  if (isTooLate(round, timeLeft, [timeLeft])) return 'no_time_left';
  return missesWindow(round, timeLeft, offer.availability) ? 'not_free' : null;
}

/** Returns an entry for each offer, and a new market of those that are not left out. */
export function fitToTime(
  market: Market,
  entrants: Entrants,
): { market: Market; entries: Entry[] } {
  const { round, timeLeft, tasks, offers, standings } = entrants;
  const entries = offers.map((offer, index): Entry => ({
    offer,
    worker: market.workers[index],
    free: null,
    lot: null,
    capSeconds: null,
    leftOut: reasonToLeaveOut(offer, entrants),
  }));
  const bindsAll =
    timeLeft.startsAtMs > round.sensingStartsAtMs ||
    round.maxSecondsPerWeek !== null ||
    tasks.some((task) => task.hours !== null);
  const bound = entries.filter(
    ({ offer, leftOut }) => !leftOut && (bindsAll || offer.availability !== null),
  );
  const fitter = new Fitter(market, entrants);
  for (const [workerId, own] of groupBy(bound, ({ offer }) => offer.workerId)) {
    const { allowedSeconds, booked } = standings.commitmentsOf(workerId);
    for (const entry of own) {
      const free = freeTimeOf(round, entry.offer.availability, booked);
      entry.lot = entry.free = free && overlapOf(free, [timeLeft]);
    }
    fitter.fit(own, allowedSeconds);
  }
  const workers = entries.filter((entry) => !entry.leftOut).map((entry) => entry.worker);
  return { market: { ...market, workers }, entries };
}
