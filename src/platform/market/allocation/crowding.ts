// A round can hold more pairs of a task and an offer than can be solved, since offers that come
// later are not refused for what a requester has posted. Her tasks give way instead.
import { Problem } from '../../../core/errors.js';
import { MAX_ELIGIBLE_PAIRS, TaskFinder } from '../../../game/eligibility.js';
import type { Task } from '../tasks/store.js';
import { MAX_LISTED_TASK_IDS, roughMarketOf } from './build-market.js';
import type { RoundEntrants } from './entrants.js';

/** At least as many as each task has. */
function pairCountsOf({ round, tasks, offers }: RoundEntrants): number[] {
  const market = roughMarketOf(round, tasks, offers);
  const finder = new TaskFinder(market);
  const counts = tasks.map(() => 0);
  for (const worker of market.workers)
    for (const task of finder.matchingTasks(worker)) counts[task]++;
  return counts;
}

/** The newest tasks of those requesters whose tasks have the most pairs. */
function tasksPast(tasks: Task[], pairCounts: number[], maxPairs: number): Set<Task> {
  const pairsByRequester = new Map<string, number>();
  const ranked = tasks.map((task, index) => {
    const ownPairs = (pairsByRequester.get(task.requesterId) ?? 0) + pairCounts[index];
    pairsByRequester.set(task.requesterId, ownPairs);
    return { task, pairs: pairCounts[index], ownPairs };
  });
  let total = 0;
  const past = ranked
    .sort((one, other) => one.ownPairs - other.ownPairs)
    .filter(({ pairs }) => (total += pairs) > maxPairs);
  return new Set(past.map(({ task }) => task));
}

/** Tries with every task, and then without those that pass each of the limits on pairs. */
export function solveWhatFits<Solved>(
  entrants: RoundEntrants,
  solve: (entrants: RoundEntrants, crowdedOut: Task[]) => Solved,
): Solved {
  const limits = [MAX_ELIGIBLE_PAIRS, MAX_LISTED_TASK_IDS];
  let pairCounts: number[] | undefined;
  for (let out = new Set<Task>(); ;) {
    try {
      const tasks = entrants.tasks.filter((task) => !out.has(task));
      return solve({ ...entrants, tasks }, [...out]);
    } catch (error) {
      const isTooLarge = error instanceof Problem && error.code === 'limit_exceeded';
      if (!isTooLarge || limits.length === 0) throw error;
      pairCounts ??= pairCountsOf(entrants);
      out = tasksPast(entrants.tasks, pairCounts, limits.shift()!);
    }
  }
}
