// The large round on SQLite, with and without availability on every offer and 28 days of history.
import Sqlite from 'better-sqlite3';
import { Random } from '../src/core/random.js';
import { timeStep } from './service/city.js';
import { copyDatabase, type OpenCity, openCityAt } from './service/open-city.js';
import { inScratch, type Place, withService } from './service/processes.js';
import { printRatio } from './service/report.js';
import { sized } from './size.js';

const HISTORY_DAYS = sized(28, 2);
const DAY_MS = 86_400_000;
const TARGET = 1.5;
const ROUND_IDS = ['id', 'roundId', 'taskId', 'offerId', 'subjectId'];

/** Each offer gets its own two stretches. The first has 4 to 8 hours of the window, 04:00 to 12:00. */
function giveAvailability(db: Sqlite.Database): void {
  const random = new Random(1);
  const timeFrom = (hour: number): string =>
    new Date((60 * hour + random.below(120)) * 60_000).toISOString().slice(11, 16);
  db.function('drawn_week', () =>
    JSON.stringify([
      { days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: timeFrom(5), to: timeFrom(11) },
      { from: timeFrom(20), to: timeFrom(0) },
    ]),
  );
  db.exec(
    `UPDATE rounds SET timezone = 'Europe/London'; UPDATE offers SET availability = drawn_week()`,
  );
}

/** Copies a solved round's rows to each of the days before, under ids that sort before its own. */
function addHistory(db: Sqlite.Database, solvedPath: string): void {
  db.prepare('ATTACH ? AS solved').run(solvedPath);
  db.exec('BEGIN');
  for (let day = HISTORY_DAYS; day >= 1; day--) {
    const copied = (name: string): string => {
      if (ROUND_IDS.includes(name)) return `'${100 - day}' || "${name}"`;
      return name.endsWith('AtMs') ? `"${name}" - ${day * DAY_MS}` : `"${name}"`;
    };
    for (const table of ['rounds', 'tasks', 'offers', 'plans', 'events']) {
      const names = db
        .prepare<[string], string>(`SELECT name FROM pragma_table_info(?) WHERE name <> 'seq'`)
        .pluck()
        .all(table);
      const ofRound = table === 'rounds' ? '' : 'WHERE "roundId" IS NOT NULL';
      db.exec(`INSERT INTO main.${table} ("${names.join('","')}")
        SELECT ${names.map(copied).join()} FROM solved.${table} ${ofRound}`);
    }
  }
  // Jobs would otherwise go through all those events during the solve.
  db.exec('UPDATE "eventCursors" SET "throughEventSeq" = (SELECT max(seq) FROM events); COMMIT');
}

/** In a new process. */
async function solveSeconds({ city, round, place }: OpenCity): Promise<number> {
  return (await withService(place, ({ port }) => timeStep(port, city, round, 'solve'))).seconds;
}

function change({ databaseUrl }: Place, work: (db: Sqlite.Database) => void): void {
  const db = new Sqlite(databaseUrl);
  db.exec('PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA cache_size = -2000000');
  work(db);
  db.close();
}

export function benchAvailability(): Promise<void> {
  return inScratch(async (placeOf) => {
    const [plain, timed] = [await openCityAt(placeOf('plain')), await openCityAt(placeOf('timed'))];
    const [past, withHistory] = ['past', 'with-history'].map(placeOf);
    change(timed.place, giveAvailability);
    copyDatabase(timed.place, past);
    await solveSeconds({ ...timed, place: past });
    change(timed.place, (db) => addHistory(db, past.databaseUrl));
    copyDatabase(timed.place, withHistory);
    printRatio(
      `Seconds to solve with availability and ${HISTORY_DAYS} days of history, against neither`,
      [await solveSeconds({ ...timed, place: withHistory }), await solveSeconds(plain)],
      'at most',
      TARGET,
    );
  });
}
