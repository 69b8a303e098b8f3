// Cuts a day's wanted time into shifts. Pure.
//
// The solver picks a team by price and knows nothing of clocks, so a team covers its task only if its
// members are free at much the same times. The cuts therefore go where most members' free time
// begins or ends. All times here are those that the clocks show, as if they were never changed.
import { sumOf } from '../../../core/collections.js';
import { lengthMsOf, overlapOf, partOf, type Periods } from '../../../core/periods.js';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../core/time.js';
import { periodsIn, type Stretch } from '../../market/rounds/weekly.js';

const STEP_MS = 30 * MS_PER_MINUTE;
// Where members' times leave the choice open, this makes the shifts equally long.
const EVENNESS = 0.01;

/** The times of a week on one date, as the clocks show them. */
export function clockPeriodsOn(date: string, weekly: string | null): Periods {
  const sensingStartsAtMs = Date.parse(date);
  const sensingEndsAtMs = sensingStartsAtMs + MS_PER_DAY;
  return periodsIn({ timezone: null, sensingStartsAtMs, sensingEndsAtMs }, weekly);
}

/** The other way: a task's `hours` for periods of one date. */
export function toHours(periods: Periods): Stretch[] {
  const clockAt = (timeMs: number): string => new Date(timeMs).toISOString().slice(11, 16);
  return periods.map(({ startsAtMs, endsAtMs }) => ({
    from: clockAt(startsAtMs),
    to: endsAtMs % MS_PER_DAY === 0 ? '24:00' : clockAt(endsAtMs),
  }));
}

export interface FreeTime {
  periods: Periods;
  memberCount: number;
}

export class DayCutter {
  /** Where a cut may go, counted along the wanted time. */
  readonly #offsetsMs: number[];
  /** For each pair of those, how ill the members' free times agree in the shift between them. */
  readonly #discords: number[][];

  constructor(
    private readonly wanted: Periods,
    freeTimes: FreeTime[],
    shortestMs: number,
  ) {
    const offsetsMs = [0];
    for (const period of wanted) {
      const endMs = offsetsMs.at(-1)! + lengthMsOf([period]);
      while (offsetsMs.at(-1)! < endMs)
        offsetsMs.push(Math.min(endMs, offsetsMs.at(-1)! + STEP_MS));
    }
    const memberCount = sumOf(freeTimes, (free) => free.memberCount);
    const freeBeforeMs = freeTimes.map(({ periods }) =>
      offsetsMs.map((offsetMs) => lengthMsOf(overlapOf(periods, partOf(wanted, 0, offsetMs)))),
    );
    this.#offsetsMs = offsetsMs;
    this.#discords = offsetsMs.map((fromMs, from) =>
      offsetsMs.map((untilMs, until) => {
        const lengthMs = untilMs - fromMs;
        if (lengthMs < shortestMs) return Infinity;
        // One who is free in all of a shift, or in none of it, adds nothing.
        let discord = 0;
        freeBeforeMs.forEach((beforeMs, index) => {
          const freeMs = beforeMs[until] - beforeMs[from];
          discord += (freeTimes[index].memberCount * freeMs * (lengthMs - freeMs)) / lengthMs;
        });
        return discord / memberCount + (EVENNESS * lengthMs ** 2) / MS_PER_HOUR;
      }),
    );
  }

  /** The best cut into that many shifts. Undefined if they cannot all hold a plan. */
  cut(count: number): Periods[] | undefined {
    const offsetsMs = this.#offsetsMs;
    // For each offset, the best cuts of the time before it. Each turn adds a shift.
    let best = offsetsMs.map((_, index) => ({ discord: index ? Infinity : 0, cutsMs: [0] }));
    for (let turn = 0; turn < count; turn++) {
      const before = best;
      best = offsetsMs.map((untilMs, until) => {
        const discords = before.map(({ discord }, from) => discord + this.#discords[from][until]);
        const discord = Math.min(...discords);
        return { discord, cutsMs: [...before[discords.indexOf(discord)].cutsMs, untilMs] };
      });
    }
    const { discord, cutsMs } = best.at(-1)!;
    if (discord === Infinity) return undefined;
    return cutsMs
      .slice(1)
      .map((untilMs, at) => partOf(this.wanted, cutsMs[at], untilMs - cutsMs[at]));
  }
}
