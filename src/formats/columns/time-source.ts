import { isTimeKind, looksLikeEpoch } from '../cells/kinds.js';
import { namesTime, USUAL_TIME_KEYS } from '../cells/names.js';
import { readDecimal } from '../cells/numbers.js';
import { serialClock, serialDate } from '../cells/serials.js';
import { readStamp } from '../cells/stamps.js';
import { Flaw } from '../flaw.js';
import { listed, orUndefined, parameterNeeded, unreadableFile } from '../problems.js';
import type { Table, UploadOptions } from '../types.js';
import { type Column, namedColumn, namesOf, readColumns, type TimeSource } from './column.js';
import { readTimes } from './times.js';

const CALENDAR_KEYS = [
  /^year$/,
  /^month$/,
  /^day$/,
  /^hours?$/,
  /^min(?:ute)?s?$/,
  /^sec(?:ond)?s?$/,
];
const MOST_SOURCES_COMPARED = 4;
const ZONE_KEYS = /^(?:timezone|tz|utcoffset|tzoffset|timezoneoffset|zeitzone)$/;
const DURATION_KEYS = /^(?:s|secs?|ms|milliseconds|minutes|hours|uptime)$/;

const holdsMostly = ({ sample }: Column, pattern: RegExp): boolean =>
  2 * sample.filter((cell) => pattern.test(String(cell))).length > sample.length;

/** Times in a spelling that we cannot read. They are taken, so that the fault is named as theirs. */
function holdsStrangeTimes(column: Column): boolean {
  return column.kind === 'text' && holdsMostly(column, /^.{0,30}\d:\d\d.{0,20}$/);
}

function holdsClocks({ kind, key, sample }: Column): boolean {
  if (kind !== 'number') return kind === 'clock';
  return USUAL_TIME_KEYS.has(key) && sample.every(serialClock) && sample.some(readDecimal);
}

function holdsDates({ kind, sample, words }: Column): boolean {
  if (kind === 'date') return true;
  if (kind !== 'datetime' && !(kind === 'number' && namesTime(words))) return false;
  if (/^dat(?:e|um)$/.test(words[0]) && sample.every(serialDate)) return true;
  return sample.every((cell) => {
    const stamp = readStamp(String(cell));
    return stamp?.day && !stamp.clockMs && !stamp.zone;
  });
}

/** The column, with the nearest other half if it holds only dates or only times of day. */
function completed(column: Column, columns: Column[]): Column[] {
  // Between Time (UTC) and Time (LST), Date (LST) goes with the second.
  const distance = (other: Column): number =>
    Math.abs(other.index - column.index) + (other.remark === column.remark ? 0 : 0.5);
  const nearest = (test: (other: Column) => boolean): Column | undefined =>
    columns.filter(test).sort((one, other) => distance(one) - distance(other))[0];
  if (holdsClocks(column) || holdsStrangeTimes(column)) {
    const date = nearest(holdsDates);
    return date ? [date, column] : [column];
  }
  const clock = holdsDates(column)
    ? (nearest(holdsClocks) ?? nearest(holdsStrangeTimes))
    : undefined;
  return clock ? [column, clock] : [column];
}

function calendarColumns(columns: Column[]): Column[] | undefined {
  const found = CALENDAR_KEYS.map((pattern) => columns.find(({ key }) => pattern.test(key)));
  const count = found.includes(undefined) ? found.indexOf(undefined) : found.length;
  return count >= 4 ? (found.slice(0, count) as Column[]) : undefined;
}

/** Groups of columns that could hold the time, the likeliest first. */
function candidateGroups(columns: Column[]): Column[][] {
  const hasDates = columns.some(holdsDates);
  const isNamed = ({ words }: Column): boolean => namesTime(words);
  const holdsEpochs = ({ kind, sample }: Column): boolean =>
    kind === 'number' && sample.some(looksLikeEpoch);
  const isWhole = (column: Column): boolean =>
    holdsClocks(column) ? hasDates : column.kind === 'datetime' && !holdsDates(column);
  return [
    columns.filter((column) => isWhole(column) || (holdsEpochs(column) && isNamed(column))),
    columns.filter(
      (column) => isNamed(column) && column.kind !== 'text' && column.kind !== 'missing',
    ),
    columns.filter((column) => isTimeKind(column.kind) || holdsEpochs(column)),
    columns.filter(
      (column) => isNamed(column) || DURATION_KEYS.test(column.key) || holdsStrangeTimes(column),
    ),
  ];
}

/** Whether the sources give every row the same instant, as one in UTC and one in local time do. */
function agree(sources: TimeSource[], table: Table, options: UploadOptions): boolean {
  if (sources.length > MOST_SOURCES_COMPARED) return false;
  const cellsOf = readColumns(
    table,
    sources.flatMap(({ columns, zone, half }) => [...columns, zone, half]),
  );
  const [first, ...others] = sources.map((source) => {
    const trial = { ...table, faults: new Map(table.faults) };
    return orUndefined(() => readTimes(source, cellsOf, trial, options))?.timesMs;
  });
  return others.every(
    (timesMs) => first && timesMs?.every((timeMs, row) => Math.abs(timeMs - first[row]) < 1000),
  );
}

function choose(group: Column[], value: Column, allAgree: (columns: Column[]) => boolean): Column {
  // Beside another column of times, small numbers under `T` may be temperatures.
  const isUsual = ({ key, kind, sample }: Column): boolean =>
    USUAL_TIME_KEYS.has(key) && (key !== 't' || kind !== 'number' || sample.some(looksLikeEpoch));
  const best = [
    group.filter(({ key }) => key === 'time'),
    group.filter(isUsual),
    group.filter(({ words }) => words[0] === value.words[0] && words[0] !== 'column'),
    group,
  ].find((columns) => columns.length > 0);
  if (best && (best.length === 1 || allAgree(best))) return best[0];
  const names = namesOf(group);
  const flaw = new Flaw('several_fit', `Several columns could hold the time: ${listed(names)}.`);
  throw parameterNeeded('timeColumn', flaw, names, 'Set timeColumn to one of them.');
}

function noTime(columns: Column[], value: Column): Error {
  const numeric = namesOf(columns.filter(({ kind }) => kind === 'number'));
  const fault = `No column holds times. The columns are ${listed(namesOf([...columns, value]))}.`;
  if (numeric.length === 0)
    return unreadableFile('no_time_column', `${fault} Add one named "time".`);
  return parameterNeeded(
    'timeColumn',
    new Flaw('no_time_name', fault),
    numeric,
    'If one does, set timeColumn to its name.',
  );
}

export function findTimeSource(
  all: Column[],
  value: Column,
  table: Table,
  options: UploadOptions,
): TimeSource {
  const { timeColumn } = options;
  const zone = all.find(
    (one) =>
      ZONE_KEYS.test(one.key) ||
      (one.words.includes('offset') && holdsMostly(one, /^[+-]\d\d?:\d\d$/)),
  );
  const half = all.find((one) => one.key === 'ampm' || holdsMostly(one, /^[ap]\.? ?m\.?$/i));
  const columns = all.filter((column) => ![value, zone, half].includes(column));
  const groups = candidateGroups(columns);
  const group = groups.find((candidates) => candidates.length > 0);
  const sourceOf = (column: Column): TimeSource => ({
    columns: completed(column, columns),
    zone,
    // A time that is whole by itself, with its offset or as a number, needs no such mark.
    half:
      column.kind !== 'number' && holdsMostly(column, /^(?!.*:\d\d ?[+-]).{0,40}\d$/)
        ? half
        : undefined,
  });
  if (timeColumn !== undefined) {
    return sourceOf(namedColumn(columns, 'timeColumn', timeColumn, namesOf(group ?? [])));
  }
  const calendar = groups[0].length === 0 ? calendarColumns(columns) : undefined;
  if (calendar) return { columns: calendar, zone, half };
  if (!group) throw noTime(columns, value);
  return sourceOf(choose(group, value, (best) => agree(best.map(sourceOf), table, options)));
}
