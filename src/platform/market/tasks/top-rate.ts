import type { Market } from '../../../game/index.js';

const GAIN_CENTS_PER_HOUR = 0.1;

/**
 * The solver hires a worker only if she gains, so it would pass over an offer of exactly a task's top
 * rate. Such an offer enters a little cheaper. Costs are whole cents, so it overtakes no other.
 */
export function admitOffersAtTopRates(market: Market): Market {
  const topRates = new Set(market.tasks.map((task) => task.maxRate));
  const workers = market.workers.map((worker) =>
    topRates.has(worker.cost) ? { ...worker, cost: worker.cost - GAIN_CENTS_PER_HOUR } : worker,
  );
  return { ...market, workers };
}
