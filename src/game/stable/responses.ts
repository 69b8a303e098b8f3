import { type Game, IDLE } from '../game.js';
import { Marks } from './marks.js';
import type { Seating } from './seating.js';

/** A move must beat staying by more than rounding, or workers would circle between equal tasks. */
const BETTER = 1 + 1e-9;

/** Once this share of the tasks has changed, asking everyone is faster than finding whom to ask. */
const WIDESPREAD_SHARE = 0.25;
const FEW_TASKS = 20;

export interface Survey {
  /** Everyone who has regret. */
  restless: number[];
  maxRegret: number;
  /** What the local search lowers: 0 in equilibrium, and higher for more or larger regrets. */
  unrest: number;
}

function askingWork({ start }: Game['options'], worker: number): number {
  return 4 + start[worker + 1] - start[worker];
}

/** Finds the workers who would rather be elsewhere, and asks only those whom a change concerns. */
export class Responses {
  /** The worker's gain on the task that `bestTask` last returned. */
  bestGain = 0;
  latest: Survey = { restless: [], maxRegret: 0, unrest: 0 };
  private readonly asked: Marks;
  private mostUnrest = Infinity;

  constructor(private readonly seating: Seating) {
    this.asked = new Marks(seating.game.workerCount);
  }

  /** The task where she would gain most, or IDLE if none beats what she has. */
  bestTask(worker: number): number {
    const { seating } = this;
    const { start, items } = seating.game.options;
    const own = seating.taskOf[worker];
    const { rate } = seating;
    const cost = seating.game.cost[worker];
    const end = start[worker + 1];
    let best = IDLE;
    let bestGain = seating.gainOf(worker) * BETTER;
    for (let at = start[worker]; at < end; at++) {
      const task = items[at];
      if (rate[task] <= cost || task === own || !seating.mayBeat(worker, task, bestGain)) continue;
      const gain = seating.entryGain(worker, task);
      if (gain > bestGain) {
        best = task;
        bestGain = gain;
      }
    }
    seating.visits += askingWork(seating.game.options, worker);
    this.bestGain = bestGain;
    return best;
  }

  /**
   * Every team must be solved. The survey gives up once the unrest is above `mostUnrest`. It is then
   * incomplete, and the caller must go back to an earlier seating and its survey.
   */
  survey(mostUnrest: number): Survey {
    const { changed, commuters, teams } = this.seating;
    const before = this.latest;
    this.latest = { restless: [], maxRegret: 0, unrest: 0 };
    this.mostUnrest = mostUnrest;
    this.asked.clear();
    this.askAll(before.restless);
    if (changed.list.length > Math.max(FEW_TASKS, WIDESPREAD_SHARE * teams.length)) {
      this.askEveryone();
    } else {
      this.askAll(commuters.list);
      for (const task of changed.list) this.askAll(teams[task]);
      for (const task of changed.list) this.announce(task);
    }
    return this.resumeFrom(this.latest);
  }

  /** Takes `survey` as the current one, and forgets the changes that were noted since the last. */
  resumeFrom(survey: Survey): Survey {
    this.seating.changed.clear();
    this.seating.commuters.clear();
    return (this.latest = survey);
  }

  private askAll(workers: number[]): void {
    for (const worker of workers) this.ask(worker);
  }

  /** Most workers cost more than any of their tasks pays. Those are found by task, which is faster. */
  private askEveryone(): void {
    const { seating, asked } = this;
    const { cost, candidates, options, workerCount } = seating.game;
    const isTempted = new Uint8Array(workerCount);
    seating.rate.forEach((rate, task) => {
      const { items, start } = candidates;
      for (let at = start[task]; at < start[task + 1] && cost[items[at]] < rate; at++)
        isTempted[items[at]] = 1;
    });
    for (let worker = 0; worker < workerCount && this.latest.unrest <= this.mostUnrest; worker++) {
      if (isTempted[worker]) this.ask(worker);
      // The work counts as if she had been asked, since outcomes depend on that count.
      else if (!asked.has(worker)) seating.visits += askingWork(options, worker);
    }
  }

  private ask(worker: number): void {
    const { seating, latest } = this;
    if (latest.unrest > this.mostUnrest || !this.asked.add(worker)) return;
    const task = this.bestTask(worker);
    if (task === IDLE) return;
    const regret = this.bestGain - seating.gainOf(worker);
    latest.restless.push(worker);
    latest.maxRegret = Math.max(latest.maxRegret, regret);
    // Each term is a ratio, so that the search works alike in any unit of money.
    latest.unrest += 0.2 + regret / this.bestGain + 3 * Math.sqrt(regret / seating.reward[task]);
  }

  /** Asks the outsiders who would gain on a task. */
  private announce(task: number): void {
    if (this.latest.unrest > this.mostUnrest) return;
    const { seating } = this;
    const { cost, candidates } = seating.game;
    const rate = seating.rate[task];
    const end = candidates.start[task + 1];
    let at = candidates.start[task];
    for (; at < end && cost[candidates.items[at]] < rate; at++) {
      const worker = candidates.items[at];
      const gain = seating.gainOf(worker);
      if (seating.mayBeat(worker, task, gain) && seating.entryGain(worker, task) > gain) {
        this.ask(worker);
      }
    }
    seating.visits += at - candidates.start[task];
  }
}
