// Prints each figure beside its target.
import { startTable } from '../solver/rows.js';
import type { Step } from './load.js';
import { BATCH_ROWS, type Loads } from './work.js';

export interface RoundFigures {
  planCount: number;
  offersPerSecond: number;
  solve: Step;
  settle: Step;
  /** From the settlement until its readings are summarised. */
  summarySeconds: number;
  peakMegabytes: number;
}

export type Played = RoundFigures & { loads: Loads };

const LOADS = [
  ['read', 'plans read', 1],
  ['single', 'uploads of 1 reading', 1],
  ['batch', `rows in uploads of ${BATCH_ROWS}`, BATCH_ROWS],
] as const;
const MAX_SLOWDOWN = 1.5;

const whole = (number: number): string => Math.round(number).toLocaleString('en');
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

export function printLoads(ours: Loads, floor: Loads, targets: Record<keyof Loads, number>): void {
  const header = [
    'Each second',
    'service',
    'p99 ms',
    '  floor',
    'p99 ms',
    'ratio',
    'target',
    '      ',
  ];
  const printRow = startTable(header);
  for (const [load, name, rows] of LOADS) {
    const ratio = ours[load].perSecond / floor[load].perSecond;
    const figures = [ours[load], floor[load]].flatMap(({ perSecond, p99Ms }) => [
      whole(perSecond * rows),
      p99Ms.toFixed(1),
    ]);
    printRow([name, ...figures, ratio.toFixed(2), targets[load], verdict(ratio >= targets[load])]);
  }
  console.log();
}

export function startRoundTable(): (name: string, round: RoundFigures, maxSeconds: number) => void {
  const header = [
    'Round',
    '  plans',
    'solve s',
    'settle s',
    'summaries s',
    'slowest read ms',
    'peak MB',
    'target s',
    '      ',
  ];
  const printRow = startTable(header, 28);
  return (name, { planCount, solve, settle, summarySeconds, peakMegabytes }, maxSeconds) => {
    const slowestReadMs = Math.max(solve.slowestReadMs, settle.slowestReadMs);
    const isMet =
      Math.max(solve.seconds, settle.seconds) <= maxSeconds &&
      slowestReadMs <= 250 &&
      !(peakMegabytes > 1024);
    printRow([
      name,
      whole(planCount),
      solve.seconds.toFixed(2),
      settle.seconds.toFixed(2),
      summarySeconds.toFixed(1),
      whole(slowestReadMs),
      whole(peakMegabytes),
      maxSeconds,
      verdict(isMet),
    ]);
  };
}

/** One figure that is measured against another. */
export function printRatio(
  name: string,
  [figure, against]: [number, number],
  bound: 'at least' | 'at most',
  target: number,
): void {
  const ratio = figure / against;
  const [shown, shownAgainst] = [figure, against].map((one) => one.toFixed(one < 100 ? 1 : 0));
  const isMet = bound === 'at least' ? ratio >= target : ratio <= target;
  console.log(
    `${name}: ${shown} against ${shownAgainst}. Ratio ${ratio.toFixed(2)}, target ${bound} ${target}: ${verdict(isMet)}`,
  );
}

export function printHistory(first: Played, last: Played): void {
  const header = ['History', 'round 1', 'round 10', 'p99 ms', 'slowdown', 'target', '      '];
  const printRow = startTable(header, 26);
  const print = (name: string, figures: string[], slowdown: number): void =>
    printRow([
      name,
      ...figures,
      slowdown.toFixed(2),
      MAX_SLOWDOWN,
      verdict(slowdown <= MAX_SLOWDOWN),
    ]);
  for (const [load, name, rows] of LOADS) {
    const [before, after] = [first.loads[load].perSecond, last.loads[load].perSecond];
    const p99 = last.loads[load].p99Ms.toFixed(1);
    print(`${name} /s`, [whole(before * rows), whole(after * rows), p99], before / after);
  }
  for (const step of ['solve', 'settle'] as const) {
    const [before, after] = [first[step].seconds, last[step].seconds];
    print(`${step}, s`, [before.toFixed(2), after.toFixed(2), ''], after / before);
  }
  console.log();
}
