import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { HARD_MARKETS } from './markets.js';
import type { Case, Measurement } from './one-case.js';
import { startTable } from './rows.js';
import { sized } from '../size.js';

const SEEDS = sized([1, 2, 3], [1]);
const ALL_MARKETS = [
  ['city', 10, 100],
  ['city', 100, 10_000],
  ['city', 1000, 100_000],
  ['synthetic', 5, 20],
  ['synthetic', 20, 200],
  ['synthetic', 100, 1000],
  ['synthetic', 100, 10_000],
] as const;
const MARKETS = ALL_MARKETS.slice(0, sized(Infinity, 1));

function measure(chosen: Case): Measurement {
  const script = fileURLToPath(new URL('one-case.ts', import.meta.url));
  const command = ['--import', 'tsx', script, JSON.stringify(chosen)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The library's solve of the city that the service is given, from a cold start. */
export function librarySeconds(size: [number, number]) {
  const runs = SEEDS.map(() => measure({ recipe: 'city', size, seed: 1, settings: {} }));
  return median(runs.map((run) => run.wallMs)) / 1000;
}

export function measureSpeed() {
  console.log(`faim with its whole search, from a cold start. Medians of seeds ${SEEDS}.\n`);
  const printRow = startTable([
    'Market',
    'Wall ms',
    'Slowest',
    'CPU ms',
    'Peak MB',
    'Exact',
    'Certificate ms',
    'paper wall ms',
  ]);
  for (const [recipe, ...size] of MARKETS) {
    const runs = SEEDS.map((seed) =>
      measure({ recipe, size, seed, settings: { solver: 'stable' } }),
    );
    const byPaper = (seed: number) =>
      measure({ recipe, size, seed, settings: { solver: 'paper' } });
    const first = byPaper(SEEDS[0]);
    const papers = first.result === 'refused' ? [] : [first, ...SEEDS.slice(1).map(byPaper)];
    printRow([
      `${recipe} ${size.join('×')}`,
      median(runs.map((run) => run.wallMs)).toFixed(0),
      Math.max(...runs.map((run) => run.wallMs)).toFixed(0),
      median(runs.map((run) => run.cpuMs)).toFixed(0),
      Math.max(...runs.map((run) => run.peakMegabytes)).toFixed(0),
      `${runs.filter((run) => run.result.startsWith('exact')).length}/${runs.length}`,
      median(runs.map((run) => run.certificateMs!)).toFixed(1),
      papers.length > 0 ? median(papers.map((run) => run.wallMs)).toFixed(0) : 'refused',
    ]);
  }
}

export function measureAuction() {
  console.log(`Each from a cold start, in turn. Medians of seeds ${SEEDS}.\n`);
  const printRow = startTable(['Market', 'faim wall ms', 'auction wall ms', 'Ratio', 'Peak MB']);
  for (const [recipe, ...size] of MARKETS.filter(([name]) => name === 'city')) {
    const pairs = SEEDS.map((seed) =>
      (['faim', 'auction'] as const).map((mechanism) =>
        measure({ recipe, size, seed, settings: { mechanism } }),
      ),
    );
    const [faimMs, auctionMs] = [0, 1].map((at) => median(pairs.map((pair) => pair[at].wallMs)));
    printRow([
      `${recipe} ${size.join('×')}`,
      faimMs.toFixed(0),
      auctionMs.toFixed(0),
      (auctionMs / faimMs).toFixed(2),
      Math.max(...pairs.map(([, auction]) => auction.peakMegabytes)).toFixed(0),
    ]);
  }
}

export function measureLimits() {
  const printRow = startTable(['Market', 'Wall s', 'CPU s', 'Peak MB', 'Result'], 34);
  // The last is refused, and so is quick.
  for (const hard of Object.keys(HARD_MARKETS).slice(sized(0, -1))) {
    const { wallMs, cpuMs, peakMegabytes, result } = measure({ hard });
    const seconds = [wallMs, cpuMs].map((ms) => (ms / 1000).toFixed(1));
    printRow([hard, ...seconds, peakMegabytes.toFixed(0), result]);
  }
}
