import { remembering } from '../core/collections.js';
import { Problem } from '../core/errors.js';
import { sensorKeyOf } from '../core/fields.js';
import { AreaIndex, type Place, placeAt, withinReach } from './area-index.js';
import type { Market, MarketTask, MarketWorker } from './market.js';

/** The most pairs of a worker and a task that she is eligible for. Each takes six bytes. */
export const MAX_ELIGIBLE_PAIRS = 20_000_000;

/** Row `r` is `items[start[r]]` up to, but without, `items[start[r + 1]]`. */
export interface Rows<Items> {
  start: Int32Array;
  items: Items;
}

/** Tasks that need the same sensor. */
class TaskGroup {
  private readonly anywhere: number[];
  private readonly index?: AreaIndex;

  constructor(
    tasks: MarketTask[],
    private readonly all: number[],
  ) {
    this.anywhere = all.filter((task) => !tasks[task].area);
    const placed = all.filter((task) => tasks[task].area);
    const areas = all.flatMap((task) => tasks[task].area ?? []);
    if (areas.length > 0) this.index = new AreaIndex(areas, placed);
  }

  addReachable(from: Place | undefined, rangeMeters: number | undefined, found: number[]): void {
    if (!from || rangeMeters === undefined || !this.index) {
      for (const task of this.all) found.push(task);
      return;
    }
    for (const task of this.anywhere) found.push(task);
    this.index.addWithin(from, rangeMeters, found);
  }
}

/** Lists a worker's tasks in time that grows with their number, not with the market's. */
export class TaskFinder {
  private readonly tasks: MarketTask[];
  private readonly minHours: number;
  private readonly byId: Map<string, number>;
  private readonly sensorOf: (string | undefined)[];
  private readonly bySensor = new Map<string | undefined, TaskGroup>();
  private readonly everything: TaskGroup;
  private readonly keyOf = remembering(sensorKeyOf);

  constructor({ tasks, settings }: Market) {
    this.tasks = tasks;
    this.minHours = settings.minHours;
    this.byId = new Map(tasks.map((task, index) => [task.id, index]));
    this.sensorOf = tasks.map(({ sensor }) => sensor && sensorKeyOf(sensor));
    this.everything = new TaskGroup(tasks, [...tasks.keys()]);
    const lists = new Map<string | undefined, number[]>();
    this.sensorOf.forEach((sensor, task) => {
      if (!lists.get(sensor)?.push(task)) lists.set(sensor, [task]);
    });
    for (const [sensor, list] of lists) this.bySensor.set(sensor, new TaskGroup(tasks, list));
  }

  eligibleTasks(worker: MarketWorker): number[] {
    return (worker.maxHours ?? Infinity) < this.minHours ? [] : this.matchingTasks(worker);
  }

  /** The tasks that fit her sensors, place and choice, however few hours she offers. */
  matchingTasks(worker: MarketWorker): number[] {
    const sensors = worker.sensors?.map(this.keyOf);
    if (worker.taskIds) {
      const chosen = [...new Set(worker.taskIds)].flatMap((id) => this.byId.get(id) ?? []);
      return chosen.filter((task) => this.fits(worker, sensors, task));
    }
    const found: number[] = [];
    const { location, rangeMeters } = worker;
    const from = location && placeAt(location);
    if (!sensors) this.everything.addReachable(from, rangeMeters, found);
    else {
      this.bySensor.get(undefined)?.addReachable(from, rangeMeters, found);
      sensors.forEach((sensor, position) => {
        const repeated = sensors.indexOf(sensor) < position;
        if (!repeated) this.bySensor.get(sensor)?.addReachable(from, rangeMeters, found);
      });
    }
    return found;
  }

  private fits(worker: MarketWorker, sensors: string[] | undefined, task: number): boolean {
    const sensor = this.sensorOf[task];
    if (sensor !== undefined && sensors && !sensors.includes(sensor)) return false;
    const { area } = this.tasks[task];
    const { location, rangeMeters } = worker;
    if (!area || !location || rangeMeters === undefined) return true;
    return withinReach(location, rangeMeters, area);
  }
}

function tooManyPairs(): Problem {
  return new Problem(
    'limit_exceeded',
    `More than ${MAX_ELIGIBLE_PAIRS} pairs of a worker and a task are eligible. Give tasks an ` +
      'area and workers a location and range, narrow their sensors or taskIds, or split the market.',
  );
}

function tasksInMarketOrder(market: Market): Rows<Uint16Array> {
  const { tasks, workers } = market;
  const finder = new TaskFinder(market);
  const start = new Int32Array(workers.length + 1);
  // Pages that are never written cost no memory, so this need not grow by copying.
  const items = new Uint16Array(Math.min(MAX_ELIGIBLE_PAIRS, workers.length * tasks.length));
  let count = 0;
  for (let worker = 0; worker < workers.length; worker++) {
    const found = finder.eligibleTasks(workers[worker]);
    if (count + found.length > MAX_ELIGIBLE_PAIRS) throw tooManyPairs();
    for (const task of found) items[count++] = task;
    start[worker + 1] = count;
  }
  return { start, items: items.subarray(0, count) };
}

/** Each worker's eligible tasks, with workers in the given order. */
export function tasksByWorker(market: Market, order: Int32Array): Rows<Uint16Array> {
  // Reading the workers in the market's order and then reordering the rows is faster than jumping.
  return reorderRows(tasksInMarketOrder(market), order);
}

/** Row `r` of the result is row `order[r]` of `rows`. */
export function reorderRows(rows: Rows<Uint16Array>, order: Int32Array): Rows<Uint16Array> {
  const start = new Int32Array(order.length + 1);
  const items = new Uint16Array(rows.items.length);
  let count = 0;
  for (let worker = 0; worker < order.length; worker++) {
    const end = rows.start[order[worker] + 1];
    for (let at = rows.start[order[worker]]; at < end; at++) items[count++] = rows.items[at];
    start[worker + 1] = count;
  }
  return { start, items: items.subarray(0, count) };
}

/** The same pairs by task. Each row is in ascending order. */
export function workersByTask(options: Rows<Uint16Array>, taskCount: number): Rows<Int32Array> {
  const start = new Int32Array(taskCount + 1);
  for (let at = 0; at < options.items.length; at++) start[options.items[at] + 1]++;
  for (let task = 0; task < taskCount; task++) start[task + 1] += start[task];
  const next = start.slice();
  const items = new Int32Array(options.items.length);
  for (let worker = 0; worker < options.start.length - 1; worker++) {
    for (let at = options.start[worker]; at < options.start[worker + 1]; at++) {
      items[next[options.items[at]]++] = worker;
    }
  }
  return { start, items };
}
