import { type ExperimentName, EXPERIMENTS, NEED_IMAGES } from './catalogue.js';
import { loadDataset } from './datasets/load.js';
import * as choice from './departures/choice.js';
import * as convergence from './departures/convergence.js';
import * as delta from './departures/delta.js';
import * as equilibrium from './departures/equilibrium.js';
import * as pay from './departures/pay.js';
import * as remainder from './departures/remainder.js';
import * as truthfulness from './departures/truthfulness.js';
import * as figure2 from './figures/figure2.js';
import * as figure3 from './figures/figure3.js';
import { figure4, figure5 } from './figures/learning-curves.js';
import * as table1 from './figures/table1.js';
import { OutputFolder, toCsv } from './output.js';
import { ProgressLine, type ProgressStream } from './progress.js';
import type { Context, Report } from './types.js';

const MODULES: Record<ExperimentName, { run(context: Context): Report }> = {
  table1,
  figure2,
  figure3,
  figure4,
  figure5,
  equilibrium,
  convergence,
  delta,
  remainder,
  pay,
  truthfulness,
  choice,
};

export interface RunOptions extends Omit<Context, 'progress' | 'dataset'> {
  out: string;
  /** The folder of images, and which of its data sets to use. */
  data?: string;
  dataset?: string;
}

export interface Streams {
  results: ProgressStream;
  progress?: ProgressStream;
}

/** Writes each experiment's files as it ends. A run of them all adds the table of claims. */
export function runExperiments(
  names: ExperimentName[],
  options: RunOptions,
  streams: Streams,
): void {
  const { out, data, dataset: wanted, ...settings } = options;
  // Whatever can be refused is tried before the long work starts.
  const learns = data !== undefined && names.some((name) => NEED_IMAGES.includes(name));
  const dataset = learns ? loadDataset(data, wanted) : undefined;
  const folder = new OutputFolder(out);
  const context = { ...settings, dataset, progress: new ProgressLine(streams.progress) };
  const print = (lines: string[]): unknown => streams.results.write(`${lines.join('\n')}\n`);
  const claims = names.flatMap((experiment) => {
    const report = MODULES[experiment].run(context);
    print([
      `${experiment}: ${EXPERIMENTS[experiment]}`,
      ...report.findings.map((f) => `  [${f.verdict}] ${f.claim}\n      ${f.measured}`),
      ...folder.writeReport(report).map((file) => `  wrote ${file}`),
      '',
    ]);
    return report.findings.map((finding) => ({ experiment, ...finding }));
  });
  if (names.length === Object.keys(EXPERIMENTS).length) {
    print([`wrote ${folder.write('claims.csv', toCsv(claims))}`]);
  }
}
