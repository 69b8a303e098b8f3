import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { type Market, parseMarket, solve } from '../../src/game/index.js';
import { planMoney } from '../../src/platform/market/plans/planned.js';
import { type Price, suggestPrice } from '../../src/platform/market/quotes/suggestion.js';
import { admitOffersAtTopRates } from '../../src/platform/market/tasks/top-rate.js';

const MARKET_COUNT = 150;

/** Two to six workers, and in every third market a task that wants them too. */
function thinMarket(random: Random): Market {
  const workers = Array.from({ length: 2 + random.below(5) }, (_, index) => ({
    id: `w${index}`,
    cost: 500 + random.pick([100 * random.below(16), random.below(1500)]),
    maxHours: 1 + random.below(8),
  }));
  const tasks = random.below(3) === 0 ? [{ id: 'rival', fee: 3000, maxRate: 1500 }] : [];
  const settings = {
    mechanism: random.pick(['faim', 'faim', 'auction'] as const),
    minHours: random.pick([300, 1800]) / 3600,
  };
  return parseMarket({ tasks, workers, settings });
}

function buy(market: Market, { budgetCents, maxRateCentsPerHour }: Price) {
  const tasks = [...market.tasks, { id: 'draft', fee: budgetCents, maxRate: maxRateCentsPerHour }];
  const outcome = solve(admitOffersAtTopRates({ ...market, tasks }));
  const holdsCents = tasks.map((task) => task.fee!);
  const teamSize = outcome.workers.filter((worker) => worker.taskId === 'draft').length;
  return { ...planMoney(outcome, holdsCents).tasks.at(-1)!, teamSize };
}

test('in thin markets, no price buys the time for less than five sixths of the suggestion', () => {
  let suggestedCount = 0;
  const overpaid: object[] = [];
  for (let seed = 1; seed <= MARKET_COUNT; seed++) {
    const random = new Random(seed);
    const market = thinMarket(random);
    const wantedSeconds = 3600 * (2 + random.below(23));
    let solveCount = 0;
    const suggested = suggestPrice(wantedSeconds, 0, (price) => (solveCount++, buy(market, price)));
    expect(solveCount).toBeLessThanOrEqual(30);
    if (!suggested) continue;
    suggestedCount++;
    const offered = buy(market, { budgetCents: 1e9, maxRateCentsPerHour: 1e6 });
    const seconds = Math.min(wantedSeconds, suggested.plannedSeconds);
    expect(seconds, `seed ${seed}`).toBeGreaterThan(
      Math.min(wantedSeconds, offered.plannedSeconds) - 10,
    );

    // Every worker's cost, and a ladder of rates down from the one that would be too cheap.
    const cheapRate = Math.floor((suggested.plannedFeeCents * 3600) / seconds / 1.2) - 1;
    const rates = [
      ...market.workers.map((worker) => worker.cost).filter((cost) => cost <= cheapRate),
      ...Array.from({ length: 12 }, (_, step) => Math.floor(cheapRate * 0.95 ** step)),
    ];
    const cheaper = rates.find((maxRateCentsPerHour) => {
      const budgetCents = Math.ceil((maxRateCentsPerHour * seconds) / 3600);
      const { teamSize, plannedSeconds } = buy(market, { budgetCents, maxRateCentsPerHour });
      return teamSize >= 2 && plannedSeconds + teamSize >= seconds;
    });
    if (cheaper) overpaid.push({ seed, cheaper, cheapRate, seconds, suggested });
  }
  expect(overpaid).toEqual([]);
  expect(suggestedCount).toBeGreaterThan(0.9 * MARKET_COUNT);
});
