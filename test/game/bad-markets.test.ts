import { describe, expect, it } from 'vitest';
import { generateCity, generateSynthetic, Problem, solve } from '../../src/game/index.js';
import { exampleOne, marketOf } from './small-markets.js';

function refusal(market: any) {
  try {
    solve(market);
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
  throw new Error('The market was solved');
}

const twice = (item: object) => [item, item];
const withSettings = (settings: object) => ({ ...exampleOne, settings });

describe('a bad market', () => {
  it.each([
    ['/tasks/1/id', 'give each its own', { tasks: twice({ id: 'a', fee: 1 }), workers: [] }],
    ['/workers/1/id', 'give each its own', { tasks: [], workers: twice({ id: 'a', cost: 1 }) }],
    ['/workers/0/cost', 'must be above 0', marketOf([], [0])],
    ['/workers/0/cost', 'must be above 0', marketOf([], [-1])],
    ['/workers/0/cost', 'not null, NaN or Infinity', marketOf([], [NaN])],
    ['/workers/0/cost', 'not null, NaN or Infinity', marketOf([], [Infinity])],
    ['/settings/xi', 'not null, NaN or Infinity', withSettings({ xi: null })],
    ['/workers/0/cost', 'at most', marketOf([], [1.1e12])],
    ['/workers/0/cost', 'without quotes', marketOf([], [{ cost: '3' as any }])],
    ['/workers/0/taskIds/0', 'names no task', marketOf([], [{ cost: 1, taskIds: ['t1'] }])],
    [
      '/workers/0/location/lat',
      'at most 90',
      marketOf([], [{ cost: 1, location: { lat: 91, lon: 0 } }]),
    ],
    ['/tasks/0', 'a value, a fee or both', marketOf([{ budget: 5 }], [])],
    ['/tasks/0/budget', 'remove either', marketOf([{ fee: 5, budget: 5 }], [])],
    ['/tasks/0/maxrate', 'check its spelling', marketOf([{ fee: 5, maxrate: 5 } as any], [])],
    ['/workers', 'is missing', { tasks: [] }],
    ['', 'must be a JSON object', null],
    ['/settings/delta', 'remove delta', withSettings({ mechanism: 'mlmf', delta: 0.5 })],
    ['/settings/delta', 'at least', withSettings({ delta: 0 })],
    ['/settings/seed', 'at most', withSettings({ seed: 1e20 })],
    ['/settings/alpha', 'above 1', withSettings({ alpha: 1 })],
    ['/settings/mechanism', 'one of: faim', withSettings({ mechanism: 'best' })],
    [
      '/tasks/0/maxRate',
      'use the stable',
      marketOf([{ fee: 5, maxRate: 1 }], [], { solver: 'paper' }),
    ],
    ['/settings/solver', '4000', marketOf([{ fee: 5 }], Array(4001).fill(1), { solver: 'paper' })],
  ])('is refused at "%s" with "%s"', (pointer, cure, market) => {
    expect(refusal(market).extras.errors).toMatchObject([
      { pointer, detail: expect.stringContaining(cure) },
    ]);
  });

  it.each([
    ['tasks', 10_001],
    ['workers', 200_001],
  ])('with too many %s is refused before any of them is read', (name, length) => {
    const list = Object.defineProperty(Array(length), 0, { get: () => expect.unreachable() });
    const problem = refusal({ tasks: [], workers: [], [name]: list });
    expect(problem.code).toBe('limit_exceeded');
    expect(problem.detail).toContain(`limit of ${length - 1}`);
  });

  it('with too many eligible pairs is told how to get under the limit', () => {
    const problem = refusal(generateSynthetic({ tasks: 10_000, workers: 2001 }));
    expect(problem.code).toBe('limit_exceeded');
    expect(problem.detail).toMatch(/20000000 pairs.*Give tasks an area/);
  });

  it('cannot be generated', () => {
    expect(() => generateCity({ tasks: 10_001, workers: 1 })).toThrow(
      'tasks: must be at most 10000',
    );
  });
});

describe.each(['stable', 'paper'] as const)('an extreme market under %s', (solver) => {
  it.each([marketOf([], []), marketOf([{ value: 5 }], []), marketOf([], [1, 2])])(
    'solves to nothing when a side is empty: %#',
    (market) => {
      const outcome = solve({ ...market, settings: { solver } });
      expect(outcome).toMatchObject({ delta: 1, welfare: 0, certificate: { equilibrium: true } });
    },
  );

  it('gives finite numbers at the ends of every range', () => {
    const ends = [1e-12, 1, 1e12];
    const tasks = ends.flatMap((a) => [{ value: a }, { fee: a }, { value: a, fee: 1 / a }]);
    const offers = ends.flatMap((cost) => ends.map((maxHours) => ({ cost, maxHours })));
    for (const alpha of [1 + 1e-15, 2, 1e12]) {
      for (const mechanism of ['faim', 'faim-plus', 'mm'] as const) {
        const settings = { solver, alpha, mechanism, deltaStep: 0.2 };
        const { xiAchieved, ...outcome } = solve(marketOf(tasks, offers, settings));
        const numbers: number[] = [xiAchieved ?? 0];
        JSON.stringify(outcome, (_, value) =>
          typeof value === 'number' ? numbers.push(value) : value,
        );
        expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      }
    }
  });
});
