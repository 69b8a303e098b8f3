import type { Flaw } from './flaw.js';

export const FORMATS = ['csv', 'json', 'geojson', 'gpx', 'xlsx', 'bgeigie'] as const;
export type Format = (typeof FORMATS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Which end of the interval that a value covers is written as its time. */
export const STAMPS = ['start', 'end'] as const;

export interface FileOptions {
  /** The request's headers, as sent. */
  contentType?: string;
  contentEncoding?: string;
  /** The file of a zip archive, or the sheet of a workbook. */
  entry?: string;
}

export interface TextFile {
  text: string;
  /** In an archive or a workbook: its own name, and those of all the files or sheets. */
  name?: string;
  siblings?: string[];
  /** A workbook's sheet, written as CSV with commas. */
  isSheet?: boolean;
}

export interface UploadOptions extends FileOptions {
  /** What the readings are wanted as: a task's sensor, unit and interval, and its round's zone. */
  sensor: string;
  unit?: string;
  intervalSeconds?: number;
  defaultTimezone?: string;
  convertUnits?: boolean;
  stamps?: (typeof STAMPS)[number];
  valueColumn?: string;
  timeColumn?: string;
  /** A valid IANA name, for times that the file gives no zone for. */
  timezone?: string;
  dateOrder?: DateOrder;
  /** Conditions on the rows, each as COLUMN:VALUE. */
  where?: string[];
  /** Settles values such as 1,234 when nothing else in the file does. */
  decimalMark?: DecimalMark;
  startsAtMs?: number;
  lat?: number;
  lon?: number;
}

/**
 * Each array has an entry for each row that was read, in file order. Typed arrays pass between
 * threads cheaply.
 */
export interface ParsedUpload {
  /** As the user would count: the line of a text table, or the place in an array or a track. */
  rowNumbers: Uint32Array;
  timesMs: Float64Array;
  values: Float64Array;
  /** NaN where the row has no position. */
  lats: Float64Array;
  lons: Float64Array;
  /** Indexes of rows with no position, whose latitude is over 90 and could be their longitude. */
  swapped?: Set<number>;
  /** Null if the file has no planId column. */
  planIds: (string | null)[] | null;
  unreadableCount: number;
  /** The first hundred. */
  unreadable: ({ row: number } & ReturnType<Flaw['told']>)[];
  /** Rows of another series or quantity. */
  skippedCount: number;
  /** The first hundred columns of which nothing was read. */
  unusedColumns: string[];
  choices: Choices;
}

/** How a file was read, and what else could have been chosen. Null where it does not apply. */
export interface Choices {
  format: Format;
  entry: string | null;
  entries: string[];
  columns: string[];
  timeColumn: string | null;
  valueColumn: string | null;
  /** As the file states it. */
  unit: string | null;
  converted: boolean;
  /** How far times were moved back, since they end their intervals. */
  shiftSeconds: number;
  /** The zone that local times were read in. */
  timezone: string | null;
  dateOrder: DateOrder | null;
}

export type DecimalMark = 'point' | 'comma';

/** Trimmed text, which is empty for a missing cell, or a number where the format has numbers. */
export type Cell = string | number;

/** Why a row cannot be read, by the row's index. */
export type Faults = Map<number, Flaw>;

/** What every format is reduced to. Read it row by row: a text table splits one row at a time. */
export interface Table {
  names: string[];
  /** The header rows other than the names, such as a row of units. */
  notes?: string[][];
  /** The text above the header. */
  preamble?: string;
  rowNumbers: number[];
  cell(row: number, column: number): Cell;
  faults: Faults;
  /** The decimal mark that goes with the format or the separator, if one does. */
  usualMark?: DecimalMark;
  /** A zone that the file states above its rows. */
  zoneText?: string;
}
