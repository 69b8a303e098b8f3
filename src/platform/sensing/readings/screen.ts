// Parses an upload and checks its rows, before any transaction begins.
import { type Area, areaContains, positionCountOf } from '../../../core/area.js';
import type { Cause } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import { includesMoment, periodFrom, type Periods } from '../../../core/periods.js';
import { toInstant } from '../../../core/time.js';
import {
  mayExpand,
  type ParsedUpload,
  parseUpload,
  possibleRange,
  type UploadOptions,
} from '../../../formats/index.js';
import { threadTask } from '../../../jobs/threads.js';

export const ROW_CODES = [
  'unreadable',
  'outside_window',
  'in_future',
  'out_of_range',
  'no_position',
  'outside_area',
  'wrong_plan',
  'conflict',
] as const;

const CLOCK_SKEW_MS = 60_000;

export interface RowProblem extends Cause {
  row: number;
  code: (typeof ROW_CODES)[number];
  detail: string;
}

export interface RowRules {
  planId: string;
  periods: Periods;
  nowMs: number;
  minValue: number | null;
  maxValue: number | null;
  /** Where no bound is set, what this sensor can measure in this unit is the bound. */
  sensor: string;
  unit: string | null;
  area: Area | null;
}

export interface Upload {
  bytes: Uint8Array;
  options: UploadOptions;
  rules: RowRules;
}

export interface ScreenedUpload {
  rows: ParsedUpload;
  /** Indexes of the rows that passed, by time, and within one time in the file's order. */
  passed: Uint32Array;
  rejectedCount: number;
  problems: RowProblem[];
}

type Fault = Exclude<RowProblem['code'], 'unreadable' | 'conflict'>;

type Range = [min: number, max: number];

/** Loggers of every kind write -999, -9999.9 or the like, or the lowest number of 16 bits. */
const isMissingValueCode = (value: number): boolean =>
  value <= -999 && /^-(?:9+(?:\.9+)?|32768)$/.test(String(value));

function rangeOf({ minValue, maxValue, sensor, unit }: RowRules): Range {
  const [min, max] = possibleRange(sensor, unit) ?? [-Infinity, Infinity];
  return [minValue ?? min, maxValue ?? max];
}

function faultOf(
  rows: ParsedUpload,
  index: number,
  rules: RowRules,
  [min, max]: Range,
): Fault | undefined {
  const timeMs = rows.timesMs[index];
  const value = rows.values[index];
  if ((rows.planIds?.[index] ?? rules.planId) !== rules.planId) return 'wrong_plan';
  if (!includesMoment(rules.periods, timeMs)) return 'outside_window';
  if (timeMs > rules.nowMs + CLOCK_SKEW_MS) return 'in_future';
  if (value < min || value > max) return 'out_of_range';
  if (rules.minValue === null && isMissingValueCode(value)) return 'out_of_range';
  if (!rules.area) return undefined;
  if (Number.isNaN(rows.lats[index])) return 'no_position';
  return areaContains(rules.area, { lat: rows.lats[index], lon: rows.lons[index] })
    ? undefined
    : 'outside_area';
}

function looksSwapped(
  fault: Fault,
  rows: ParsedUpload,
  index: number,
  { area }: RowRules,
): boolean {
  if (fault === 'no_position') return rows.swapped?.has(index) ?? false;
  const [lon, lat] = [rows.lats[index], rows.lons[index]];
  return fault === 'outside_area' && Math.abs(lat) <= 90 && areaContains(area!, { lat, lon });
}

function explain(fault: Fault, rows: ParsedUpload, index: number, rules: RowRules): string {
  const [time, value, lat, lon] = [
    toInstant(rows.timesMs[index]),
    rows.values[index],
    rows.lats[index],
    rows.lons[index],
  ];
  switch (fault) {
    case 'wrong_plan':
      return 'Its planId is that of another plan. Only your own readings count.';
    case 'outside_window': {
      const { periods } = rules;
      const { startsAtMs, endsAtMs } = periodFrom(periods, rows.timesMs[index]) ?? periods.at(-1)!;
      const where = periods.length > 1 ? "the plan's periods, of which one is" : 'the window';
      return `${time} is outside ${where} from ${toInstant(startsAtMs)} up to ${toInstant(endsAtMs)}. Check the clock, the time zone and the order of day, month and year.`;
    }
    case 'in_future':
      return `${time} is more than a minute ahead of the server, where it is ${toInstant(rules.nowMs)}. Check the clock and the time zone.`;
    case 'out_of_range':
      if (value < (rules.minValue ?? -Infinity))
        return `${value} is below the task's minValue, ${rules.minValue}. Check the column and the unit.`;
      if (value > (rules.maxValue ?? Infinity))
        return `${value} is above the task's maxValue, ${rules.maxValue}. Check the column and the unit.`;
      return `${value}${rules.unit ? ` ${rules.unit}` : ''} cannot have been measured. It may be a logger's code for a missing value.`;
    case 'no_position':
      if (looksSwapped(fault, rows, index, rules))
        return 'This is no position on Earth. Latitude and longitude look swapped.';
      return 'The task has an area, and this row has no position. For a fixed sensor, add lat and lon to the query.';
    case 'outside_area':
      return `${lat}, ${lon} is outside the task's area.${looksSwapped(fault, rows, index, rules) ? ' Latitude and longitude look swapped.' : ''}`;
  }
}

export function screenRows(rows: ParsedUpload, rules: RowRules): ScreenedUpload {
  const passed: number[] = [];
  const problems: RowProblem[] = [];
  const range = rangeOf(rules);
  for (let index = 0; index < rows.timesMs.length; index++) {
    const code = faultOf(rows, index, rules, range);
    if (!code) passed.push(index);
    else if (problems.length < limits.problemsListed) {
      problems.push({
        row: rows.rowNumbers[index],
        code,
        detail: explain(code, rows, index, rules),
        ...(looksSwapped(code, rows, index, rules) && { reason: 'swapped' }),
      });
    }
  }
  passed.sort((a, b) => rows.timesMs[a] - rows.timesMs[b]);
  return {
    rows,
    passed: Uint32Array.from(passed),
    rejectedCount: rows.unreadableCount + rows.timesMs.length - passed.length,
    problems: [
      ...problems,
      ...rows.unreadable.map((row) => ({ ...row, code: 'unreadable' as const })),
    ],
  };
}

function parsesQuickly({ bytes: sent, options, rules }: Upload): boolean {
  const bytes = Buffer.from(sent.buffer, sent.byteOffset, sent.length);
  // In an outline that crosses itself all over, each row is tested against most of the edges.
  if (bytes.length * positionCountOf(rules.area) > 20_000_000) return false;
  const isPlainJson =
    /^application\/json\b/i.test(options.contentType ?? '') &&
    /^\s*\[/.test(bytes.toString('latin1', 0, 16));
  return bytes.length <= (isPlainJson ? 64 : 8) * 1024 && !mayExpand(bytes, options);
}

export const screenUpload = threadTask(
  import.meta.url,
  'screenUpload',
  async ({ bytes, options, rules }: Upload) => screenRows(await parseUpload(bytes, options), rules),
  { isSmall: parsesQuickly },
);
