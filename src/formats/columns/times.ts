import { SECONDS_PER_DAY } from '../../core/time.js';
import { isoInstantMs } from '../cells/iso.js';
import { kindOf } from '../cells/kinds.js';
import { serialClock, serialDate } from '../cells/serials.js';
import { readStamp, type Stamp } from '../cells/stamps.js';
import { Flaw } from '../flaw.js';
import { parameterNeeded, quoted } from '../problems.js';
import type { Cell, DateOrder, Faults, Table, UploadOptions } from '../types.js';
import type { CellsOf, TimeSource } from './column.js';
import { notATime, numberReader, stopwatchReader, type Time } from './counted-times.js';
import { localTimePlacer } from './local-times.js';
import { type Placed, placeRepeatedTimes } from './repeated-hour.js';

interface Times {
  timesMs: Float64Array;
  /** Each is set only if some row needed it. */
  timezone?: string;
  dateOrder?: DateOrder;
}

const SHARED_MINUTES_THAT_TELL = 3;

const isStamp = (time: Time): time is Stamp => typeof time === 'object' && !(time instanceof Flaw);

/** Writes the cells of a source's columns as one time. */
function joinTime(cells: Cell[]): Cell {
  if (cells.length === 1) return cells[0];
  if (cells.slice(0, 2).includes('')) return '';
  if (cells.length > 2) {
    return `${cells.slice(0, 3).join('-')} ${[...cells.slice(3), 0, 0].slice(0, 3).join(':')}`;
  }
  const [date, clock] = cells.map(String);
  // A spreadsheet may pad a date with a midnight of its own.
  const day = (/^\d{5}$/.test(date) && serialDate(date)) || date.replace(/[ T]0?0:00(?::00)?$/, '');
  return `${day} ${(!clock.includes(':') && serialClock(clock)) || clock}`;
}

export function writtenTimes(source: TimeSource, cellsOf: CellsOf): Cell[] {
  const parts = source.columns.map(cellsOf);
  const times = parts[0].map((_, row) => joinTime(parts.map((part) => part[row])));
  const halves = source.half && cellsOf(source.half);
  return halves ? times.map((time, row) => time && `${time} ${halves[row]}`.trim()) : times;
}

function parseTimes(source: TimeSource, cells: Cell[], { startsAtMs }: UploadOptions): Time[] {
  const [column] = source.columns;
  const isStopwatch = source.columns.length === 1 && column.kind === 'clock';
  const readStopwatch = isStopwatch ? stopwatchReader(column, startsAtMs) : undefined;
  // 20240521 is a date only if every number in the column is one, since a counter of
  // milliseconds reaches such numbers too.
  const isCounted =
    source.columns.length === 1 &&
    column.kind === 'number' &&
    column.sample.some((cell) => kindOf(cell) === 'number' && !readStamp(String(cell)));
  let readNumber: ((cell: Cell) => Time) | undefined;
  return cells.map((cell) => {
    const text = String(cell);
    const instantMs = isoInstantMs(text);
    if (!Number.isNaN(instantMs)) return instantMs;
    const stamp = isCounted && /^[\d.]*$/.test(text) ? null : readStamp(text);
    if (stamp?.day) return stamp;
    if (readStopwatch) return readStopwatch(cell, stamp);
    return (readNumber ??= numberReader(column, cells, startsAtMs))(cell);
  });
}

/** One date that reads only one way, such as 21/05/2024, settles the whole file. */
function dateOrderOf(times: Time[], cells: Cell[], given?: DateOrder): DateOrder | undefined {
  const days = times.map((time) => (isStamp(time) ? time.day : undefined));
  const proofOf = (order: DateOrder, other: DateOrder): number =>
    days.findIndex((day) => day && !Number.isNaN(day[order]) && Number.isNaN(day[other]));
  const proofs = { dmy: proofOf('dmy', 'mdy'), mdy: proofOf('mdy', 'dmy') };
  const proven = (['dmy', 'mdy'] as const).filter((order) => proofs[order] >= 0);
  const refuse = (row: number, orders: DateOrder[]): Error => {
    const text = String(cells[row]);
    const flaw = new Flaw('date_misfit', `The date ${quoted(text)} cannot be read as ${given}.`, {
      text,
    });
    return parameterNeeded('dateOrder', flaw, orders, `Set dateOrder to ${orders.join(' or ')}.`);
  };
  if (given === 'ymd') {
    const firstRow = days.findIndex(Boolean);
    if (firstRow < 0 || days.some((day) => day && !Number.isNaN(day.ymd))) return given;
    throw refuse(firstRow, proven.length === 1 ? proven : ['dmy', 'mdy']);
  }
  if (given && proven.length === 1 && proven[0] !== given) throw refuse(proofs[proven[0]], proven);
  if (given) return given;
  // 24.06.20 may start with its year, unless the other dates read worse that way.
  const countIn = (order: DateOrder): number =>
    days.filter((day) => day && !Number.isNaN(day[order])).length;
  const first = days.findIndex(
    (day) => day?.hasShortYear && !Number.isNaN(day.ymd) && day.ymd !== day.dmy,
  );
  const short =
    first >= 0 && countIn('ymd') >= Math.max(countIn('dmy'), countIn('mdy')) ? first : -1;
  if (short < 0 && proven.length === 1) return proven[0];
  const doubtful =
    short >= 0 ? short : days.findIndex((day) => day && !Object.is(day.dmy, day.mdy));
  if (doubtful < 0) return undefined;
  const fault =
    proven.length === 2
      ? new Flaw(
          'dates_mixed',
          `The file mixes dates such as ${quoted(cells[proofs.dmy])} and ${quoted(cells[proofs.mdy])}.`,
          { text: String(cells[proofs.dmy]), other: String(cells[proofs.mdy]) },
        )
      : new Flaw(
          'unclear_date',
          `The date ${quoted(cells[doubtful])} can be read in more than one way.`,
          { text: String(cells[doubtful]) },
        );
  const cure = 'Set dateOrder to dmy if the day comes first, or to mdy if the month does';
  if (Number.isNaN(days[doubtful]?.ymd)) {
    throw parameterNeeded('dateOrder', fault, ['dmy', 'mdy'], `${cure}.`);
  }
  throw parameterNeeded(
    'dateOrder',
    fault,
    ['dmy', 'mdy', 'ymd'],
    `${cure}, or to ymd if the year does.`,
  );
}

/**
 * Spreadsheets drop seconds on saving. Rows that then share a minute get that as their reason,
 * rather than a conflict.
 */
function faultLostSeconds(placed: Placed[], stamps: Stamp[], faults: Faults): void {
  if (stamps.length < placed.length || stamps.some((stamp) => stamp.hasSeconds || stamp.zone))
    return;
  const repeats = placed.filter((one, index) => one.earlyMs === placed[index - 1]?.earlyMs);
  if (repeats.length < SHARED_MINUTES_THAT_TELL) return;
  const detail =
    'It has the same minute as the row before, and no seconds. A spreadsheet may have dropped them: upload the original, or format the column with seconds and save again.';
  for (const { row } of repeats) faults.set(row, new Flaw('lost_seconds', detail));
}

/** Each row's instant. Rows that have none are added to the table's faults. */
export function readTimes(
  source: TimeSource,
  cellsOf: CellsOf,
  table: Table,
  options: UploadOptions,
): Times {
  const { faults } = table;
  const [cells, zoneCells] = [writtenTimes(source, cellsOf), source.zone && cellsOf(source.zone)];
  const times = parseTimes(source, cells, options);
  const stamps = times.filter(isStamp);
  const dateOrder = dateOrderOf(times, cells, options.dateOrder);
  const local = localTimePlacer(source, table, options);
  // Among full times, a bare date is how spreadsheets write midnight. A daily mean has no other.
  const takesDates =
    (options.intervalSeconds ?? 0) >= SECONDS_PER_DAY ||
    stamps.some((stamp) => stamp.clockMs !== undefined);

  const instantsOf = (time: Time, row: number): number[] | Flaw => {
    if (!isStamp(time)) return typeof time === 'number' ? [time] : time;
    if (!takesDates)
      return new Flaw(
        'only_date',
        `The time ${quoted(cells[row])} is only a date. Add the time of day.`,
        { text: String(cells[row]) },
      );
    const wallMs = (time.day?.[dateOrder ?? 'dmy'] ?? NaN) + (time.clockMs ?? 0);
    if (Number.isNaN(wallMs)) return notATime(cells[row]);
    return local.place(wallMs, time, zoneCells?.[row] ?? '', cells[row]);
  };
  const placed: Placed[] = [];
  times.forEach((time, row) => {
    const instantsMs = faults.get(row) ?? instantsOf(time, row);
    if (instantsMs instanceof Flaw) faults.set(row, instantsMs);
    else placed.push({ row, earlyMs: instantsMs[0], lateMs: instantsMs[instantsMs.length - 1] });
  });
  placeRepeatedTimes(placed);
  faultLostSeconds(placed, stamps, faults);

  const timesMs = new Float64Array(times.length);
  for (const { row, earlyMs, lateMs } of placed) {
    timesMs[row] = earlyMs;
    if (earlyMs === lateMs) continue;
    const detail = `The time ${quoted(cells[row])} occurred twice as the clocks went back, and the rows' order does not say which. Write it with an offset.`;
    faults.set(row, new Flaw('time_twice', detail, { text: String(cells[row]) }));
  }
  return { timesMs, timezone: local.zoneUsed(), dateOrder };
}
