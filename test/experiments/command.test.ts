import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { EXPERIMENTS } from '../../src/experiments/catalogue.js';
import { loadDataset } from '../../src/experiments/datasets/load.js';
import { figure4 } from '../../src/experiments/figures/learning-curves.js';
import { allOf } from '../../src/experiments/learning/examples.js';
import { Federation } from '../../src/experiments/learning/federation.js';
import { marketOf, marketSeeds } from '../../src/experiments/markets.js';
import { ProgressLine } from '../../src/experiments/progress.js';
import { solve } from '../../src/game/index.js';
import { cifarFiles, folderWith, idxFiles } from './files.js';

const SLOW_MS = 120_000;

async function experiment(...args: string[]) {
  // A command remembers its flags, so each run loads a new one.
  vi.resetModules();
  const { experimentCommand } = await import('../../src/commands/experiment.js');
  const out = folderWith({}, 'out');
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await experimentCommand.parseAsync(['--out', out, '--markets', '2', ...args], { from: 'user' });
    const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    const files = Object.fromEntries(
      readdirSync(out).map((file) => [file, readFileSync(join(out, file), 'utf8')]),
    );
    const table = (name: string): any[] =>
      parse(files[`${name}.csv`], { columns: true, cast: true });
    return { stdout, stderr, files, table };
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
}

describe('experiment all', () => {
  const data = folderWith(idxFiles());
  let all: Awaited<ReturnType<typeof experiment>>;
  beforeAll(async () => {
    all = await experiment('all', '--data', data);
  }, SLOW_MS);

  it('gives a verdict from every experiment, and shows progress apart from them', () => {
    const claims = all.table('claims');
    expect([...new Set(claims.map((claim) => claim.experiment))]).toEqual(Object.keys(EXPERIMENTS));
    for (const { measured } of claims) expect(all.stdout).toContain(measured);
    expect(all.stderr).toContain('Figures 2 and 3, markets: 2 of 2\n');
    expect(all.stdout).not.toContain('markets: 2 of 2');
  });

  it('writes well-formed plots, and no broken number anywhere', () => {
    const plots = Object.keys(all.files).filter((file) => file.endsWith('.svg'));
    expect(plots).toHaveLength(7);
    for (const plot of plots) new SaxesParser().write(all.files[plot]).close();
    for (const text of Object.values(all.files)) expect(text).not.toMatch(/NaN|Infinity|undefined/);
  });

  it('reproduces Table I, with its relative losses and two equilibria', () => {
    const rows = all.table('table1');
    [16.17, 15.68, 19.52, 20, 18.64, 18.33].forEach((welfare, row) =>
      expect(rows[row].welfare).toBeCloseTo(welfare, 2),
    );
    expect(rows.filter((row) => row.equilibrium === 'true').map(({ row }) => row)).toEqual([3, 4]);
    // Row 1 gives 80/9, 20/9, 250/81 and 160/81, where row 4 gives 125/9, 40/9, 10/9 and 5/9.
    expect(rows[0]).toMatchObject({
      relative_loss_w1: 0.5625,
      relative_loss_w2: 1,
      relative_loss_w3: -0.64,
      relative_loss_w4: -0.71875,
      relative_loss: 0.20375,
    });
  });

  it('plots the mean of what the library solves', () => {
    const place = { recipe: 'fixed', tasks: 10, workers: 50, xi: 2, mechanism: 'mm' } as const;
    const [a, b] = marketSeeds({ seed: 1 } as any, 2).map(
      (seed) => solve(marketOf('fixed', place, seed, { xi: 2, mechanism: 'mm' })).welfare,
    );
    expect(all.table('figure2')).toContainEqual({
      ...place,
      measure: 'welfare',
      markets: 2,
      mean: expect.closeTo((a + b) / 2, 3),
      low: expect.closeTo((a + b) / 2 - 6.3531 * Math.abs(a - b), 2),
      high: expect.closeTo((a + b) / 2 + 6.3531 * Math.abs(a - b), 2),
    });
  });

  it('works the examples', () => {
    expect(all.table('equilibrium-example')).toEqual([
      { worker: 'w3', gain: 1.8, best_gain: 3.75962 },
    ]);
    expect(all.table('pay').map(({ fee }) => fee)).toEqual([
      400,
      expect.closeTo(20 * Math.log2(5), 3),
      40,
    ]);
    expect(all.table('pay-absence').map(({ pay }) => pay)).toEqual([400, 1.66667]);
  });

  it(
    'gives the same files for the same seed, alone or in company',
    { timeout: SLOW_MS },
    async () => {
      const again = await experiment(
        'figure3',
        'figure5',
        'equilibrium',
        '--data',
        data,
        '--quiet',
      );
      expect(Object.keys(again.files)).toHaveLength(8);
      expect(all.files).toMatchObject(again.files);
      expect(again.stderr).toBe('');
      const other = await experiment('figure5', '--data', data, '--seed', '2');
      expect(other.files['figure5-mnist.csv']).not.toBe(all.files['figure5-mnist.csv']);
    },
  );
});

describe('experiment', () => {
  it('says that Figures 4 and 5 were not run without images', () => {
    const { findings } = figure4.run({ seed: 1, solver: 'stable', progress: new ProgressLine() });
    expect(findings).toMatchObject([
      { verdict: 'not run', measured: expect.stringMatching(/--data/) },
    ]);
  });

  it('solves the figures with the chosen solver', { timeout: SLOW_MS }, async () => {
    const data = folderWith(idxFiles());
    const paper = await experiment('figure4', '--data', data, '--solver', 'paper');
    const stable = await experiment('figure4', '--data', data);
    expect(paper.files['figure4-mnist.svg']).toContain('Solver paper');
    expect(paper.files['figure4-mnist.csv']).not.toBe(stable.files['figure4-mnist.csv']);
  });

  it('learns from files in the format of CIFAR-10', () => {
    const dataset = loadDataset(folderWith(cifarFiles()));
    expect(new Federation(dataset).train([allOf(dataset.train)]).at(-1).accuracy).toBe(1);
  });

  it.each([
    [['figure9'], /name: "figure9" is not known. Use one of: all, table1/],
    [['figure4'], /--data: is missing/],
    [['all', '--dataset', 'mnist'], /--data: is missing/],
    [['all', '--data', folderWith()], /holds no data set/],
    [['table1', '--markets', '1'], /--markets: must be a whole number from 2/],
    [['table1', '--seed', '1.5'], /--seed: must be a whole number/],
    [['table1', '--seed', ''], /--seed: must be a whole number/],
    [['table1', '--solver', 'best'], /--solver: "best" is not known/],
    [['all', '--out', join(folderWith({ file: '' }), 'file')], /--out: cannot write/],
  ])('refuses bad input at once (%#)', async (args, detail) => {
    await expect(experiment(...args)).rejects.toMatchObject({
      name: 'Problem',
      detail: expect.stringMatching(detail),
    });
  });

  it('keeps to one line of progress on a terminal, and clears it', () => {
    let shown = '';
    new ProgressLine({ isTTY: true, write: (text) => (shown += text) }).map('Work', [1, 2], String);
    expect(shown.split('\r\u001b[K')).toEqual(['', 'Work: 0 of 2', 'Work: 1 of 2', '']);
  });
});
