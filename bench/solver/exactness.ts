import { accountsOf } from '../../src/game/accounts.js';
import { certificateOf } from '../../src/game/certificate.js';
import { buildGame, worthOf } from '../../src/game/game.js';
import { type Market, solve } from '../../src/game/index.js';
import { sum } from '../../src/game/numbers.js';
import { Dynamics } from '../../src/game/stable/dynamics.js';
import { takeFirstSeats } from '../../src/game/stable/first-seats.js';
import { openTasks } from '../../src/game/stable/openings.js';
import { RECIPES } from './markets.js';
import { startTable } from './rows.js';
import { sized } from '../size.js';

const MARKETS = [
  ['synthetic', 2, 6, 2000],
  ['synthetic', 5, 20, 2000],
  ['synthetic', 10, 50, 2000],
  ['synthetic', 20, 200, 1000],
  ['synthetic', 100, 1000, 200],
  ['city', 50, 100, 200],
  ['city', 200, 400, 100],
  ['city', 100, 1000, 50],
] as const;

/** The solver's constants were tuned on seeds up to 1,000, so it is measured on others. */
const FIRST_SEED = 100_001;
/** A worker whose cost is below this share of the mean is a near volunteer. */
const VOLUNTEER_SHARE = 0.03;

/** The yardstick: 200 sweeps of best responses, and pairs that open tasks twice. */
function solvePlainly(market: Market) {
  const game = buildGame(market);
  const dynamics = new Dynamics(game);
  const { seating, staffing } = dynamics;
  takeFirstSeats(seating);
  for (let round = 0; round < 3; round++) {
    if (round > 0 && !openTasks(seating, staffing.richestFirst)) break;
    dynamics.survey();
    let best = dynamics.snapshot();
    for (let sweep = 0; sweep < 200 && best.maxRegret > 0; sweep++) {
      dynamics.sweep(Infinity, sweep >= 12);
      if (dynamics.state.maxRegret < best.maxRegret) best = dynamics.snapshot();
    }
    dynamics.restore(best);
  }
  const { play, fees, welfare } = accountsOf(game, seating.toPlay(true));
  return { welfare, certificate: certificateOf(game, play, fees) };
}

/** Without limits on hours: the cheapest worker alone on the most valuable task, and so on down. */
function firstBest(market: Market) {
  const costs = Float64Array.from(market.workers, (worker) => worker.cost).sort();
  const worths = worthOf(market).sort().reverse();
  return sum(
    worths.map((k, at) => (k > costs[at] ? k * Math.log(k / costs[at]) - k + costs[at] : 0)),
  );
}

function trial(market: Market) {
  const costs = market.workers.map((worker) => worker.cost);
  const { welfare, certificate } = solve({
    ...market,
    settings: { ...market.settings, mechanism: 'mlmf' },
  });
  return {
    stable: { welfare, certificate },
    plain: solvePlainly(market),
    firstBest: firstBest(market),
    hasVolunteer: Math.min(...costs) < (VOLUNTEER_SHARE * sum(costs)) / costs.length,
  };
}

export function measureExactness() {
  const printRow = startTable([
    'Market',
    'Count',
    ' Exact',
    'Plain exact',
    'Welfare/plain',
    'Of first best',
    'With volunteer',
    'Without',
    'Worst regret/welfare',
  ]);
  for (const [recipe, tasks, workers, realCount] of MARKETS.slice(0, sized(Infinity, 2))) {
    const count = sized(realCount, 1);
    const trials = Array.from({ length: count }, (_, at) =>
      trial(RECIPES[recipe]([tasks, workers], FIRST_SEED + at)),
    );
    const exact = (some: typeof trials, solver: 'stable' | 'plain' = 'stable') =>
      some.filter((one) => one[solver].certificate.equilibrium).length;
    const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
    const welfare = sum(trials.map((one) => one.stable.welfare));
    const skewed = trials.filter((one) => one.hasVolunteer);
    const others = trials.filter((one) => !one.hasVolunteer);
    const regrets = trials.map(({ stable }) =>
      stable.certificate.equilibrium ? 0 : stable.certificate.maxRegret / stable.welfare,
    );
    printRow([
      `${recipe} ${tasks}×${workers}`,
      count,
      percent(exact(trials), count),
      percent(exact(trials, 'plain'), count),
      (welfare / sum(trials.map((one) => one.plain.welfare))).toFixed(3),
      recipe === 'city' ? '-' : (welfare / sum(trials.map((one) => one.firstBest))).toFixed(3),
      `${exact(skewed)} of ${skewed.length}`,
      percent(exact(others), others.length),
      `${(100 * Math.max(...regrets)).toFixed(3)}%`,
    ]);
  }
}
