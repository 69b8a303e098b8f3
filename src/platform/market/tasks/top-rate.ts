import type { Market } from '../../../game/index.js';

/** Far less than one step of the auction's price, or a rate of a few cents would fall by a step. */
const gainAt = (costCentsPerHour: number): number => Math.min(0.1, costCentsPerHour / 1000);

/**
 * The solver hires a worker only if she gains, so it would pass over an offer of exactly a task's top
 * rate. Such an offer enters a little cheaper. Costs are whole cents, so it overtakes no other.
 */
export function admitOffersAtTopRates(market: Market): Market {
  const topRates = new Set(market.tasks.map((task) => task.maxRate));
  const workers = market.workers.map((worker) =>
    topRates.has(worker.cost) ? { ...worker, cost: worker.cost - gainAt(worker.cost) } : worker,
  );
  return { ...market, workers };
}
