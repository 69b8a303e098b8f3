import type { Settings } from '../game/index.js';
import type { Dataset } from './datasets/images.js';
import type { Figure } from './plot/figure.js';
import type { ProgressLine } from './progress.js';

export interface Context {
  seed: number;
  /** Markets behind each point. Without it, each experiment takes its own number. */
  markets?: number;
  /** The solver behind the figures. */
  solver: Settings['solver'];
  /** The images for Figures 4 and 5. */
  dataset?: Dataset;
  progress: ProgressLine;
}

/**
 * `tie` is a claim of "at least" between two things that the data cannot tell apart. `partly` holds
 * in a minority of markets. `replaced` marks no claim, but a rule for which the product has another.
 */
export type Verdict = 'holds' | 'tie' | 'partly' | 'fails' | 'replaced' | 'not run';

export interface Finding {
  claim: string;
  measured: string;
  verdict: Verdict;
}

export type Row = Record<string, string | number | boolean | null>;

/** Tables and plots are keyed by the name of their file, without its ending. */
export interface Report {
  tables: Record<string, Row[]>;
  plots?: Record<string, Figure>;
  findings: Finding[];
}

export function verdictOf(holds: boolean): Verdict {
  return holds ? 'holds' : 'fails';
}

/** For measurements that two experiments share: a run makes them once. */
export function oncePerRun<T>(measure: (context: Context) => T): (context: Context) => T {
  const results = new WeakMap<Context, T>();
  return (context) => {
    if (!results.has(context)) results.set(context, measure(context));
    return results.get(context) as T;
  };
}
