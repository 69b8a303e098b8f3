// Targets that are ratios within one run: to the floor, between the databases, and to another build.
// FAIRSENSE_BENCH_BASE names that build's folder. FAIRSENSE_BENCH_SCALE, such as 0.1, shrinks the city.
import { openRound, plansOf, signUpCity, timeStep } from './service/city.js';
import { measureLoad, sendEach } from './service/load.js';
import { onEachDatabase, type Place, withFloor, withService } from './service/processes.js';
import { lastReading, STRIDE, type Target } from './service/work.js';
import { startTable } from './solver/rows.js';
import { compareBuilds } from './targets/builds.js';

const SCALE = Number(process.env.FAIRSENSE_BENCH_SCALE ?? 1);
const [TASKS, WORKERS] = [1000 * SCALE, 100_000 * SCALE].map(Math.round);
const BASE = process.env.FAIRSENSE_BENCH_BASE;
const LOAD_TITLES = [
  ['read', 'plans read'],
  ['single', 'small uploads'],
  ['batch', 'uploads of 500'],
] as const;

type Figures = Record<
  'offers' | 'floorInserts' | 'reads' | 'floorReads' | 'solve' | 'settle' | 'megabytes',
  number
>;

async function readsPerSecond(port: number, plans: Target[]): Promise<number> {
  let turn = 0;
  const read = () => {
    const { id, apiKey } = plans[(turn++ * STRIDE) % plans.length];
    return { method: 'GET', path: `/v1/plans/${id}`, apiKey } as const;
  };
  return (await measureLoad(port, read, '"status":"active"')).perSecond;
}

function measureFloor(place: Place): Promise<Pick<Figures, 'floorInserts' | 'floorReads'>> {
  const plans = Array.from({ length: WORKERS }, (_, index) => ({
    id: String(index),
    lat: 0,
    lon: 0,
  }));
  return withFloor(place, async ({ port }) => {
    let count = 0;
    const insert = () => lastReading({ id: String(count++), lat: 0, lon: 0 });
    const floorInserts = (await measureLoad(port, insert, '"accepted":1')).perSecond;
    return { floorInserts, floorReads: await readsPerSecond(port, plans) };
  });
}

/** The round in which nearly everyone gets a plan, in a new process. */
async function measureRound(place: Place): Promise<Omit<Figures, 'floorInserts' | 'floorReads'>> {
  const city = await withService(place, ({ port }) => signUpCity(port, TASKS, WORKERS));
  return withService(place, async (service) => {
    const { port } = service;
    const round = await openRound(port, city, 'generous');
    const solve = (await timeStep(port, city, round, 'solve')).seconds;
    const plans = await plansOf(port, city, round);
    const reads = await readsPerSecond(port, plans);
    await sendEach(port, plans, lastReading);
    const settle = (await timeStep(port, city, round, 'settle')).seconds;
    return {
      offers: round.offersPerSecond,
      reads,
      solve,
      settle,
      megabytes: service.peakMegabytes(),
    };
  });
}

export async function benchTargets(): Promise<void> {
  const measured: Partial<Record<string, Figures>> = {};
  await onEachDatabase(async (name, place) => {
    measured[name] = { ...(await measureRound(place)), ...(await measureFloor(place)) };
  });
  const [sqlite, postgres] = [measured.SQLite!, measured.PostgreSQL];
  const header = [
    `${TASKS} tasks × ${WORKERS} offers`,
    '   figure',
    '  against',
    'ratio',
    'target',
    '      ',
  ];
  const printRow = startTable(header, 48);
  const print = (
    name: string,
    figure: number,
    against: number,
    bound: '≥' | '≤',
    target: number,
  ): void => {
    const ratio = figure / against;
    const isMet = bound === '≥' ? ratio >= target : ratio <= target;
    const shown = [figure, against].map((value) => value.toFixed(value < 100 ? 2 : 0));
    printRow([name, ...shown, ratio.toFixed(2), `${bound} ${target}`, isMet ? 'met' : 'MISSED']);
  };
  print('SQLite: plans read a second, to the floor', sqlite.reads, sqlite.floorReads, '≥', 0.5);
  print('SQLite: peak MB, to 600', sqlite.megabytes, 600, '≤', 1);
  if (postgres) {
    print(
      'PostgreSQL: offers a second, to the floor',
      postgres.offers,
      postgres.floorInserts,
      '≥',
      0.4,
    );
    for (const step of ['solve', 'settle'] as const)
      print(`PostgreSQL: seconds to ${step}, to SQLite`, postgres[step], sqlite[step], '≤', 1.25);
  }
  if (!BASE) return console.log('\nSet FAIRSENSE_BENCH_BASE for the ratios to another build.\n');
  const { library, solve, loads } = await compareBuilds(BASE, TASKS, WORKERS);
  print('Library: seconds to solve, to the other build', library[0], library[1], '≤', 0.7);
  print('SQLite: seconds to solve, to the other build', solve[0], solve[1], '≤', 0.7);
  for (const [load, name] of LOAD_TITLES) {
    const [own, base] = loads.map((speeds) => speeds[load].perSecond);
    print(`SQLite: ${name}, to the other build`, own, base, '≥', 1);
  }
  console.log();
}
