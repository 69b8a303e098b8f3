// The running service beside its floor, on each database.
import { Cluster, findPostgres } from '../test/support/cluster.js';
import { type City, loadCity, openRound, plansOf, type Prices, timeStep } from './service/city.js';
import { sendEach } from './service/load.js';
import { benchBatch, enterPayees } from './service/payouts.js';
import { inScratch, type Place, withFloor, withService } from './service/processes.js';
import {
  printHistory,
  printLoads,
  printRatio,
  type RoundFigures,
  startRoundTable,
} from './service/report.js';
import { awaitSummaries } from './service/summaries.js';
import { lastReading, type Loads, measureLoads, type Server, type Target } from './service/work.js';
import { librarySeconds } from './solver/speed.js';
import { IS_TINY, LARGE_CITY, sized } from './size.js';

const HISTORY_ROUNDS = sized(10, 2);
const TURNS = sized(3, 1);
const FLOOR_PLANS: Target[] = Array.from({ length: LARGE_CITY[1] }, (_, index) => ({
  id: String(index),
  lat: 48.012345,
  lon: 11.012345,
}));

/** In a new process each time, so that no round is helped by the one before. */
function playRound<Extra>(
  place: Place,
  city: City,
  prices: Prices,
  whileSensing: (server: Server) => Promise<Extra>,
): Promise<[RoundFigures, Extra]> {
  return withService(place, async (service) => {
    const { port } = service;
    const round = await openRound(port, city, prices);
    const solve = await timeStep(port, city, round, 'solve');
    const plans = await plansOf(port, city, round);
    const extra = await whileSensing({ port, targets: plans });
    await sendEach(port, plans, lastReading);
    const settle = await timeStep(port, city, round, 'settle');
    const peakMegabytes = service.peakMegabytes();
    // Left running, they would slow whatever is measured next.
    const summarySeconds = await awaitSummaries(place);
    const { offersPerSecond } = round;
    return [
      { planCount: plans.length, offersPerSecond, solve, settle, summarySeconds, peakMegabytes },
      extra,
    ];
  });
}

async function playQuietly(place: Place, city: City): Promise<RoundFigures> {
  return (await playRound(place, city, 'mixed', () => Promise.resolve()))[0];
}

async function compare(
  place: Place,
  floorPlace: Place,
  targets: Record<keyof Loads, number>,
): Promise<[RoundFigures, Loads]> {
  const city = await loadCity(place);
  const [played, [loads, floorLoads]] = await playRound(place, city, 'generous', (service) =>
    withFloor(floorPlace, ({ port }) =>
      measureLoads([service, { port, targets: FLOOR_PLANS }], TURNS),
    ),
  );
  printLoads(loads, floorLoads, targets);
  await enterPayees(place, city);
  await benchBatch(place, city, played);
  console.log(
    'At generous prices nearly every offer gets a plan, and at mixed ones about a fifth.',
  );
  const printRound = startRoundTable();
  printRound('1,000 × 100,000, generous', played, 10);
  if (!IS_TINY) {
    printRound('1,000 × 100,000, mixed', await playQuietly(place, city), 10);
    printRound(
      '100 × 10,000, mixed',
      await playQuietly(place, await loadCity(place, [100, 10_000])),
      2,
    );
  }
  console.log();
  return [played, floorLoads];
}

/** For the part `postgres` to compare with, where one run has both. */
let onSqlite: RoundFigures | undefined;

export async function benchSqlite(): Promise<void> {
  [onSqlite] = await inScratch((placeOf) =>
    compare(placeOf('service'), placeOf('floor'), { read: 0.5, single: 1.5, batch: 0.4 }),
  );
  const seconds: [number, number] = [onSqlite.solve.seconds, librarySeconds(LARGE_CITY)];
  printRatio('Seconds to solve and store, against the library', seconds, 'at most', 4);
  printRatio('Peak MB in the generous round', [onSqlite.peakMegabytes, 600], 'at most', 1);
}

export async function benchPostgres(): Promise<void> {
  if (!findPostgres()) return console.log('Skipped, since PostgreSQL is not installed.\n');
  const cluster = await new Cluster().start();
  try {
    const [played, floor] = await inScratch((placeOf) => {
      const [place, floorPlace] = ['service', 'floor'].map((name) => ({
        ...placeOf(name),
        databaseUrl: cluster.url,
      }));
      return compare(place, floorPlace, { read: 0.3, single: 0.3, batch: 0.4 });
    });
    const offers: [number, number] = [played.offersPerSecond, floor.single.perSecond];
    printRatio("Offers a second, against the floor's inserts", offers, 'at least', 0.4);
    if (!onSqlite) return;
    for (const [step, target] of [
      ['solve', 1.5],
      ['settle', 1.25],
    ] as const) {
      const seconds: [number, number] = [played[step].seconds, onSqlite[step].seconds];
      printRatio(`Seconds to ${step}, against SQLite`, seconds, 'at most', target);
    }
  } finally {
    await cluster.remove();
  }
}

/** The same round ten times in one SQLite database, the tenth beside the first of a new one. */
export function benchHistory(): Promise<void> {
  return inScratch(async (placeOf) => {
    const [old, young] = [placeOf('old'), placeOf('young')];
    const [oldCity, youngCity] = [await loadCity(old), await loadCity(young)];
    const printRound = startRoundTable();
    for (let number = 1; number < HISTORY_ROUNDS; number++) {
      const [played] = await playRound(old, oldCity, 'generous', (server) =>
        measureLoads([server], 1),
      );
      printRound(`round ${number}`, played, 10);
    }
    const [last, [first, [firstLoads, lastLoads]]] = await playRound(
      old,
      oldCity,
      'generous',
      (oldServer) =>
        playRound(young, youngCity, 'generous', (youngServer) =>
          measureLoads([youngServer, oldServer], TURNS),
        ),
    );
    printRound(`round ${HISTORY_ROUNDS}`, last, 10);
    printRound('round 1, beside it', first, 10);
    console.log();
    printHistory({ ...first, loads: firstLoads }, { ...last, loads: lastLoads });
  });
}
