// Chooses who takes over the rest of plans that were given up.
import { TaskFinder } from '../../../game/eligibility.js';
import { marketOf } from '../allocation/build-market.js';
import type { PlanDraft } from '../allocation/issue-plans.js';
import type { MarketOffer } from '../allocation/store.js';
import { coveredCostCentsPerHour, handOver } from '../plans/handover.js';
import type { PlannedWorker } from '../plans/planned.js';
import type { Plan } from '../plans/store.js';
import type { Round } from '../rounds/store.js';
import type { Task } from '../tasks/store.js';
import type { Part, SpareTime } from './spare-time.js';
import { isCheapestFirst } from './store.js';

const MAX_REPLACEMENTS_PER_PLAN = 100;

export interface Handover {
  plan: Plan;
  kept: PlannedWorker;
  replacements: PlanDraft[];
}

export function restSeconds(plan: Plan): number {
  return Math.max(0, plan.plannedSeconds - plan.deliveredSeconds);
}

/** For each task, the offers that could do it, with the first in line at the end. */
function queuesOf(round: Round, tasks: Task[], offers: MarketOffer[]): Map<string, MarketOffer[]> {
  const market = marketOf(round, tasks, offers);
  const finder = new TaskFinder(market);
  const queues = tasks.map((): MarketOffer[] => []);
  for (let index = offers.length - 1; index >= 0; index--) {
    for (const task of finder.eligibleTasks(market.workers[index]))
      queues[task].push(offers[index]);
  }
  return new Map(tasks.map((task, index) => [task.id, queues[index]]));
}

/** `offers` come in their order in line. Each gets one plan at most, and earlier plans choose first. */
export async function chooseReplacements(
  round: Round,
  { plans, tasks, offers }: { plans: Plan[]; tasks: Task[]; offers: MarketOffer[] },
  spareTime: SpareTime,
): Promise<Handover[]> {
  const queues = queuesOf(round, tasks, offers);
  const tasksById = new Map(tasks.map((task) => [task.id, task]));
  const taken = new Set<MarketOffer>();
  const cheapestFirst = isCheapestFirst(round);

  async function recruit(plan: Plan): Promise<(Part & { offer: MarketOffer })[]> {
    const [queue, task] = [queues.get(plan.taskId)!, tasksById.get(plan.taskId)!];
    const highestCost = coveredCostCentsPerHour(plan);
    const recruits = [];
    // Staggered replacements follow one another, from where the plan stopped.
    const stoppedMs = plan.voidedAtMs === null ? (plan.lastReadingAtMs ?? 0) : 0;
    const rest = {
      seconds: restSeconds(plan),
      wishedMs: Math.max(plan.startsAtMs ?? 0, stoppedMs),
    };
    let place = spareTime.hasRoom(task, rest.seconds) ? queue.length : 0;
    while (--place >= 0) {
      // One who is too dear for this plan keeps her place, since another may pay more.
      if (queue[place].costCentsPerHour > highestCost) {
        if (cheapestFirst) break;
        continue;
      }
      const [offer] = queue.splice(place, 1);
      const part = taken.has(offer) ? undefined : await spareTime.take(offer, task, rest);
      if (!part) continue;
      taken.add(offer);
      recruits.push({ offer, ...part });
      rest.seconds -= part.seconds;
      rest.wishedMs = part.placement.window?.endsAtMs ?? 0;
      if (recruits.length === MAX_REPLACEMENTS_PER_PLAN || !spareTime.hasRoom(task, rest.seconds))
        break;
    }
    return recruits;
  }

  const handovers: Handover[] = [];
  for (const plan of plans) {
    const recruits = await recruit(plan);
    const { kept, parts } = handOver(
      plan,
      recruits.map(({ seconds }) => seconds),
    );
    const replacements = recruits.map(({ offer, placement }, index) => ({
      taskId: plan.taskId,
      offerId: offer.id,
      workerId: offer.workerId,
      requesterId: plan.requesterId,
      replacesPlanId: plan.id,
      placement,
      ...parts[index],
    }));
    handovers.push({ plan, kept, replacements });
  }
  return handovers;
}
