// How much of a plan an idle worker can take over, and when.
import { overlapOf, type Period, secondsOf, unionOf } from '../../../core/periods.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { PlacedPlan } from '../allocation/place-plans.js';
import type { MarketOffer } from '../allocation/store.js';
import { type Commitments, freeTimeOf } from '../history/commitments.js';
import { nextSecondOf, shortestPlanSeconds, timeLeftOf } from '../rounds/time-left.js';
import { limitReachedBy } from '../plans/limits.js';
import {
  placeFrom,
  plainPlacement,
  staggeredPlacement,
  staggeredSeconds,
} from '../plans/windows.js';
import type { Round } from '../rounds/store.js';
import { nightsIn, periodsIn } from '../rounds/weekly.js';
import type { Task } from '../tasks/store.js';

export type ReadCommitments = (workerId: string) => Promise<Commitments>;

export interface Part {
  seconds: number;
  placement: PlacedPlan;
}

const UNCOMMITTED: Commitments = { allowedSeconds: Infinity, booked: [] };

/** It remembers what it hands out, since one person may have several idle offers. */
export class SpareTime {
  readonly #left: Period;
  readonly #known = new Map<string, Commitments>();

  constructor(
    private readonly round: Round,
    private readonly readCommitments: ReadCommitments,
    nowMs: number,
  ) {
    this.#left = timeLeftOf(round, nowMs);
  }

  /** Up to `seconds` of the task, from `wishedMs` if she can. Undefined if she has too little. */
  async take(
    offer: MarketOffer,
    task: Task,
    { seconds: wantedSeconds, wishedMs }: { seconds: number; wishedMs: number },
  ): Promise<Part | undefined> {
    const { round } = this;
    const hours = this.#hoursLeft(task);
    const { allowedSeconds, booked } = await this.#commitmentsOf(offer);
    const free = freeTimeOf(round, offer.availability, booked);
    const room = free ? overlapOf(free, hours) : hours;
    const limits = {
      replaced_plan: wantedSeconds,
      max_seconds: offer.maxSeconds ?? Infinity,
      time_left: secondsOf(hours),
      availability: secondsOf(room),
      weekly_cap: allowedSeconds,
    };
    const seconds = Math.min(...Object.values(limits));
    if (!this.#isLongEnough(seconds)) return undefined;

    const need = { room, plannedSeconds: seconds, hasAvailability: free !== null };
    const lengthMs = staggeredSeconds(seconds) * MS_PER_SECOND;
    const placement = task.staggered
      ? staggeredPlacement(
          need,
          placeFrom(need, nextSecondOf(round, wishedMs), lengthMs),
          nightsIn(round),
        )
      : plainPlacement(need, round);
    if (this.#dependsOnOthers(offer)) {
      this.#known.set(offer.workerId, {
        allowedSeconds: allowedSeconds - seconds,
        booked: unionOf([...booked, ...(placement.booked ?? [])]),
      });
    }
    return { seconds, placement: { ...placement, limitedBy: limitReachedBy(seconds, limits) } };
  }

  /** Whether the shortest plan fits in these seconds, and in what is left of the task's hours. */
  hasRoom(task: Task, seconds: number): boolean {
    return this.#isLongEnough(Math.min(seconds, secondsOf(this.#hoursLeft(task))));
  }

  #isLongEnough(seconds: number): boolean {
    return seconds >= shortestPlanSeconds(this.round);
  }

  #hoursLeft(task: Task): Period[] {
    return overlapOf(periodsIn(this.round, task.hours), [this.#left]);
  }

  #dependsOnOthers(offer: MarketOffer): boolean {
    return offer.availability !== null || this.round.maxSecondsPerWeek !== null;
  }

  async #commitmentsOf(offer: MarketOffer): Promise<Commitments> {
    const { workerId } = offer;
    if (!this.#dependsOnOthers(offer)) return UNCOMMITTED;
    if (!this.#known.has(workerId)) this.#known.set(workerId, await this.readCommitments(workerId));
    return this.#known.get(workerId)!;
  }
}
