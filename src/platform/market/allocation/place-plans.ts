// Gives the plans of a solved market their places in time. Pure.
import { groupBy, remembering } from '../../../core/collections.js';
import { overlapOf, secondsOf } from '../../../core/periods.js';
import { Random } from '../../../core/random.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import { limitReachedBy, type PlanLimit } from '../plans/limits.js';
import { staggerTeam } from '../plans/stagger.js';
import { type Placement, plainPlacement, staggeredPlacement } from '../plans/windows.js';
import { windowSeconds } from '../rounds/record.js';
import { nightsIn, periodsIn } from '../rounds/weekly.js';
import type { RoundEntrants } from './entrants.js';
import { type Entry, hoursOfTasks } from './fit-time.js';

export type PlacedPlan = Placement & { limitedBy: PlanLimit };

/** `solved` has the outcome of each entry. Each that has a task is given its `placement`. */
export function placePlans(
  entrants: RoundEntrants,
  entries: Entry[],
  solved: { taskId: string | null; plannedSeconds: number; placement: PlacedPlan | null }[],
): void {
  const { round, tasks, standings } = entrants;
  const plans = solved
    .map((plan, index) => ({ entry: entries[index], plan }))
    .filter(({ plan }) => plan.taskId !== null);
  const [hours, nights] = [hoursOfTasks(entrants), nightsIn(round)];
  // A replayed campaign draws what the live one drew.
  const random = new Random(round.sensingStartsAtMs);
  const teams = groupBy(plans, ({ plan }) => plan.taskId);
  const ownPlans = groupBy(
    plans.filter(({ entry }) => entry.free),
    ({ entry }) => entry.offer.workerId,
  );
  const isAlwaysFree = remembering(
    (availability: string) => secondsOf(periodsIn(round, availability)) === windowSeconds(round),
  );
  tasks.forEach((task, index) => {
    const team = teams.get(task.id);
    if (!team) return;
    const taskSeconds = secondsOf(periodsIn(round, task.hours));
    const leftSeconds = secondsOf(hours[index]);
    const members = team.map(({ entry: { offer, free, lot }, plan: { plannedSeconds } }) => {
      // Her only plan may also use the time that was kept for her other offers.
      const time = ownPlans.get(offer.workerId)?.length === 1 ? free : lot;
      return {
        plannedSeconds,
        room: time ? overlapOf(time, hours[index]) : hours[index],
        hasAvailability: time !== null,
        pastNightSeconds: standings.workloads.get(offer.workerId)?.nightSeconds ?? 0,
      };
    });
    const staggered = task.staggered ? staggerTeam(members, nights, random) : undefined;
    members.forEach((member, seat) => {
      const placement = staggered
        ? staggeredPlacement(member, staggered[seat], nights)
        : plainPlacement(member, round);
      const { offer, worker, lot, capSeconds } = team[seat].entry;
      // "At any time" must get her the plan that she would have with no availability.
      const hasAllHours = !staggered && lot !== null && secondsOf(member.room) === leftSeconds;
      if (hasAllHours && isAlwaysFree(offer.availability!)) delete placement.periods;
      const limitedBy = limitReachedBy(member.plannedSeconds, {
        max_seconds: offer.maxSeconds,
        task_hours: taskSeconds,
        time_left: leftSeconds,
        availability: lot && secondsOf(overlapOf(lot, hours[index])),
        weekly_cap: capSeconds,
        // Her limit in the market is one of the above, unless it was fitted to another task's hours.
        other_task: Math.round(worker.maxHours! * SECONDS_PER_HOUR),
      });
      team[seat].plan.placement = { ...placement, limitedBy };
    });
  });
}
