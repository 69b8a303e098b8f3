import { type Rows, tasksByWorker, workersByTask } from './eligibility.js';
import type { Market, MarketTask, Settings } from './market.js';

/** The task of a worker who stays home. */
export const IDLE = -1;

/** A regret up to this share of the largest fee counts as none. */
export const REGRET_TOLERANCE = 1e-7;

/**
 * A market laid out for speed. Workers are numbered from the cheapest to the dearest, so any list
 * of them in ascending order is also in order of cost. Tasks keep the market's order.
 */
export interface Game {
  market: Market;
  settings: Settings;
  tasks: MarketTask[];
  workerCount: number;
  /** Each worker's position in the market's list. */
  marketIndex: Int32Array;
  cost: Float64Array;
  maxHours: Float64Array;
  /** K of each task: T hours are worth K·ln(1 + T). Infinity for a task with no value. */
  worth: Float64Array;
  /** Each worker's eligible tasks. */
  options: Rows<Uint16Array>;
  /** Each task's eligible workers, cheapest first. */
  candidates: Rows<Int32Array>;
}

/** Who works where, for how long and at what rate, before any bonus or extra hour. */
export interface Play {
  delta: number;
  taskOf: Int32Array;
  hours: Float64Array;
  /** 0 for an unstaffed task. */
  rate: Float64Array;
  converged: boolean;
}

/** A way to play the game at any delta. */
export interface Solver {
  reference: Play;
  /** Call with falling deltas. A play is `sound` if it has no more regret than the reference. */
  playAt(delta: number): { play: Play; sound: boolean };
  /** True once the work allowed for one market is used up. */
  exhausted(): boolean;
}

export function worthOf({ tasks, settings }: Market): Float64Array {
  return Float64Array.from(tasks, (task) => (task.value ?? Infinity) / Math.log(settings.alpha));
}

/** The position in `values` of each of `sorted`. Equal values keep their order. */
function orderOf(values: Float64Array, sorted: Float64Array): Int32Array {
  const nextPlace = new Map<number, number>();
  for (let place = 0; place < sorted.length; place++)
    if (sorted[place] !== sorted[place - 1]) nextPlace.set(sorted[place], place);
  const order = new Int32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const place = nextPlace.get(values[index])!;
    order[place] = index;
    nextPlace.set(values[index], place + 1);
  }
  return order;
}

export function buildGame(market: Market): Game {
  const { tasks, workers, settings } = market;
  const costs = new Float64Array(workers.map((worker) => worker.cost));
  const limits = new Float64Array(workers.map((worker) => worker.maxHours ?? Infinity));
  const cost = costs.toSorted();
  const marketIndex = orderOf(costs, cost);
  const maxHours = cost.map((_, worker) => limits[marketIndex[worker]]);
  const options = tasksByWorker(market, marketIndex);
  return {
    market,
    settings,
    tasks,
    workerCount: workers.length,
    marketIndex,
    cost,
    maxHours,
    worth: worthOf(market),
    options,
    candidates: workersByTask(options, tasks.length),
  };
}

/** The game's number of each worker of the market: the inverse of `marketIndex`. */
export function numbersInGame({ marketIndex }: Game): Int32Array {
  const numberOf = new Int32Array(marketIndex.length);
  marketIndex.forEach((index, worker) => (numberOf[index] = worker));
  return numberOf;
}

/** The stable search leaves alone a task that does not say what its hours are worth. */
export function deltaOf(task: MarketTask, settings: Settings, delta: number): number {
  const searched = settings.delta === undefined && settings.solver === 'stable';
  return searched && task.value === undefined ? 1 : delta;
}

export function teamHours({ taskOf, hours, rate }: Play): Float64Array {
  const total = new Float64Array(rate.length);
  for (let worker = 0; worker < taskOf.length; worker++) {
    if (taskOf[worker] !== IDLE) total[taskOf[worker]] += hours[worker];
  }
  return total;
}

export function rowOf(rows: Rows<Int32Array>, row: number): Int32Array {
  return rows.items.subarray(rows.start[row], rows.start[row + 1]);
}
