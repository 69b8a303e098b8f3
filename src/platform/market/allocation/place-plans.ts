// Gives the plans of a solved market their places in time. Pure.
import { groupBy } from '../../../core/collections.js';
import { overlapOf } from '../../../core/periods.js';
import { Random } from '../../../core/random.js';
import { staggerTeam } from '../plans/stagger.js';
import { type Placement, plainPlacement, staggeredPlacement } from '../plans/windows.js';
import { nightsIn } from '../rounds/weekly.js';
import type { RoundEntrants } from './entrants.js';
import { type Entry, hoursOfTasks } from './fit-time.js';

/** `solved` has the outcome of each entry. The answer is by offer id. */
export function placePlans(
  { round, tasks, standings }: RoundEntrants,
  entries: Entry[],
  solved: { taskId: string | null; plannedSeconds: number }[],
): Map<string, Placement> {
  const plans = solved
    .map(({ taskId, plannedSeconds }, index) => ({ entry: entries[index], taskId, plannedSeconds }))
    .filter(({ taskId }) => taskId !== null);
  const [hours, nights] = [hoursOfTasks(round, tasks), nightsIn(round)];
  // A replayed campaign draws what the live one drew.
  const random = new Random(round.sensingStartsAtMs);
  const teams = groupBy(plans, (plan) => plan.taskId);
  const ownPlans = groupBy(
    plans.filter(({ entry }) => entry.free),
    ({ entry }) => entry.offer.workerId,
  );
  const placements = new Map<string, Placement>();
  tasks.forEach((task, index) => {
    const team = teams.get(task.id) ?? [];
    const members = team.map(({ entry: { offer, free, lot }, plannedSeconds }) => {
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
        : plainPlacement(member);
      placements.set(team[seat].entry.offer.id, placement);
    });
  });
  return placements;
}
