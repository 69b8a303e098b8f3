import { createHash } from 'node:crypto';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { generateCity, generateSynthetic, solve, SOLVER_VERSION } from '../../src/game/index.js';
import type { MarketInput, Outcome } from '../../src/game/index.js';
import { tryEverySeating } from '../../src/game/stable/enumerate.js';
import { repair } from '../../src/game/stable/local-search.js';
import { openTasks } from '../../src/game/stable/openings.js';

vi.mock('../../src/game/stable/enumerate.js', { spy: true });
vi.mock('../../src/game/stable/local-search.js', { spy: true });
vi.mock('../../src/game/stable/openings.js', { spy: true });
// The worker goes on to other files, where the spies would keep every call.
afterAll(() => {
  for (const name of ['enumerate', 'local-search', 'openings'])
    vi.doUnmock(`../../src/game/stable/${name}.js`);
});

const synthetic = (tasks: number, workers: number, seed: number, fixedFees = false) =>
  generateSynthetic({ tasks, workers, seed, fixedFees });
const under = (settings: MarketInput['settings'], market: MarketInput) => ({
  ...market,
  settings: { ...market.settings, ...settings },
});

/** Whether the last solve went that way, so that a pinned market cannot quietly become an easy one. */
const reached = {
  enumeration: () => vi.mocked(tryEverySeating).mock.calls.length > 0,
  // The cool repair starts only where the warm one has used up its work.
  'both repairs': () => new Set(vi.mocked(repair).mock.calls.map((call) => call[2])).size === 2,
  openings: () => vi.mocked(openTasks).mock.results.some(({ value }) => value),
  'a lower delta': ({ delta }: Outcome) => delta < 1,
  'the clock': ({ certificate }: Outcome) => certificate.kind === 'auction',
  'cycling fees': ({ certificate }: Outcome) => !certificate.converged,
};

const markets: [string, keyof typeof reached, MarketInput][] = [
  ['no equilibrium', 'enumeration', synthetic(2, 6, 101_633)],
  ['a narrow equilibrium', 'both repairs', synthetic(10, 50, 358)],
  ['another narrow equilibrium', 'both repairs', synthetic(10, 50, 1338)],
  ['regret that stays', 'both repairs', synthetic(20, 200, 195)],
  ['a sparse city', 'openings', generateCity({ tasks: 60, workers: 120, seed: 1 })],
  ['fixed fees', 'a lower delta', under({ mechanism: 'mm' }, synthetic(10, 50, 1, true))],
  [
    'an auction',
    'the clock',
    under({ mechanism: 'auction' }, generateCity({ tasks: 60, workers: 120, seed: 1 })),
  ],
  ['the paper solver', 'cycling fees', under({ solver: 'paper' }, synthetic(5, 20, 1))],
];

/** Never edit a version's digests. Raise SOLVER_VERSION, and add an entry for the new one. */
const DIGESTS: Record<number, Record<string, string>> = {
  1: {
    'no equilibrium': '15d96f9627c90b7d',
    'a narrow equilibrium': '8bc00cac533cf89e',
    'another narrow equilibrium': 'de2a735ae62d6176',
    'regret that stays': '1b94ee7610b95dbd',
    'a sparse city': '8712b992898cbad0',
    'fixed fees': '7b9c600efc2ac170',
    'an auction': 'e8f0e8e037aa77f9',
    'the paper solver': '3299e48a73c37f16',
  },
};

/** Every seat, and every amount to nine digits, which leaves room for a runtime's last bits. */
function digestOf({ delta, tasks, workers }: Outcome) {
  const amounts = [
    delta,
    ...tasks.flatMap(({ fee, bonus }) => [fee, bonus]),
    ...workers.flatMap(({ hours, payment, bonus }) => [hours, payment, bonus]),
  ];
  const text = [...workers.map(({ taskId }) => taskId), ...amounts.map((n) => n.toPrecision(9))];
  return createHash('sha256').update(text.join()).digest('hex').slice(0, 16);
}

describe(`solver version ${SOLVER_VERSION}`, () => {
  beforeEach(() => void vi.clearAllMocks());

  it.each(markets)('keeps its outcome for %s, through %s', (name, way, market) => {
    const outcome = solve(market);
    expect.soft(reached[way](outcome), `reaches ${way}`).toBe(true);
    expect(digestOf(outcome), 'a changed outcome needs a new SOLVER_VERSION').toBe(
      DIGESTS[outcome.solverVersion]?.[name],
    );
  });
});
