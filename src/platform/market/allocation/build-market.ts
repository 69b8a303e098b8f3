// A round's tasks and offers as a market, in cents and hours. Pure.
import { enclosingCircle, isAreaWithin } from '../../../core/area.js';
import { Problem } from '../../../core/errors.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import { TaskFinder } from '../../../game/eligibility.js';
import type { Market, MarketTask, MarketWorker } from '../../../game/index.js';
import { fromTerms } from '../offers/terms.js';
import { settingsOf, windowSeconds } from '../rounds/record.js';
import type { Round } from '../rounds/store.js';
import { areaOf } from '../tasks/area.js';
import type { TaskTerms } from '../tasks/terms.js';
import { spellSensorsAlike } from './match-sensors.js';
import type { MarketOffer } from './store.js';

// Keeps the market's document within what one string can hold.
export const MAX_LISTED_TASK_IDS = 10_000_000;

type PricedTask = Pick<
  TaskTerms,
  | 'sensor'
  | 'area'
  | 'budgetCents'
  | 'valueCents'
  | 'maxRateCentsPerHour'
  | 'fixedFee'
  | 'browserSensing'
> & { id: string };

function toMarketTask(task: PricedTask): MarketTask {
  const area = areaOf(task);
  const isFeeOpen = task.valueCents !== null && task.fixedFee === 0;
  const entry: MarketTask = {
    id: task.id,
    [isFeeOpen ? 'budget' : 'fee']: task.budgetCents,
    sensor: task.sensor,
  };
  if (task.valueCents !== null) entry.value = task.valueCents;
  if (task.maxRateCentsPerHour !== null) entry.maxRate = task.maxRateCentsPerHour;
  if (area) entry.area = enclosingCircle(area);
  return entry;
}

function toMarketWorker(
  offer: MarketOffer,
  longestSeconds: number,
  taskIds: Set<string>,
): MarketWorker {
  const terms = fromTerms(offer);
  const maxHours = Math.min(terms.maxSeconds ?? Infinity, longestSeconds) / SECONDS_PER_HOUR;
  const worker: MarketWorker = { id: offer.id, cost: terms.costCentsPerHour, maxHours };
  if (terms.sensors) worker.sensors = terms.sensors;
  if (terms.location) worker.location = terms.location;
  if (terms.rangeMeters !== null) worker.rangeMeters = terms.rangeMeters;
  // A fixed device cannot go anywhere, however far its owner would.
  if (offer.deviceLat !== null) {
    worker.location = { lat: offer.deviceLat, lon: offer.deviceLon! };
    worker.rangeMeters = 0;
  }
  // A task that she named may have been withdrawn since.
  if (terms.taskIds) worker.taskIds = terms.taskIds.filter((id) => taskIds.has(id));
  return worker;
}

/** Lets each offer do at least the tasks that it can: a polygon counts as the circle round it. */
export function roughMarketOf(
  round: Round,
  tasks: readonly PricedTask[],
  offers: readonly MarketOffer[],
): Market {
  const taskIds = new Set(tasks.map((task) => task.id));
  const longestSeconds = windowSeconds(round);
  const market = {
    tasks: tasks.map(toMarketTask),
    workers: offers.map((offer) => toMarketWorker(offer, longestSeconds, taskIds)),
    settings: { ...settingsOf(round), minHours: round.minPlanSeconds / SECONDS_PER_HOUR },
  };
  spellSensorsAlike(
    market,
    offers.map((offer) => offer.workerId),
  );
  return market;
}

/** The game knows nothing of polygons, devices or phones. An offer that they limit lists its tasks. */
export function marketOf(
  round: Round,
  tasks: readonly PricedTask[],
  offers: readonly MarketOffer[],
): Market {
  const market = roughMarketOf(round, tasks, offers);
  const areas = tasks.map(areaOf);
  const polygons = areas.map((area) => (area && 'type' in area ? area : undefined));
  const [hasAreas, hasPolygons] = [areas.some(Boolean), polygons.some(Boolean)];
  const needsMeters = tasks.some((task) => !task.browserSensing);
  const finder = new TaskFinder(market);
  let listedCount = 0;
  market.workers.forEach((worker, index) => {
    const { location, rangeMeters } = worker;
    const { browserOnly, deviceLat } = offers[index];
    const isFixed = deviceLat !== null;
    const hasReach = location !== undefined && rangeMeters !== undefined;
    const canDo = (task: number): boolean =>
      (!browserOnly || tasks[task].browserSensing === 1) &&
      (!hasReach || !polygons[task] || isAreaWithin(polygons[task], location, rangeMeters));
    if ((hasReach && hasPolygons) || (isFixed && hasAreas) || (browserOnly && needsMeters)) {
      const listed = finder.matchingTasks(worker).filter(canDo);
      worker.taskIds = listed.sort((a, b) => a - b).map((task) => tasks[task].id);
      if ((listedCount += listed.length) > MAX_LISTED_TASK_IDS) throw tooManyListed();
    }
    // The market is stored, and a device's place must be gone once the device is deleted.
    if (isFixed) {
      delete worker.location;
      delete worker.rangeMeters;
    }
  });
  market.tasks.forEach((task, index) => polygons[index] && delete task.area);
  return market;
}

function tooManyListed(): Problem {
  return new Problem(
    'limit_exceeded',
    `A round with polygons, fixed devices or phones takes ${MAX_LISTED_TASK_IDS} pairs of a task and an offer within range. Use circles, or split the round.`,
  );
}
