// The log of Safecast's bGeigie radiation counters: one sentence on each line, in the style of NMEA.
import { parseLatitude, parseLongitude, validNmeaChecksum } from 'nmea-simple/dist/helpers.js';
import { Flaw } from '../flaw.js';
import { checkRowCount } from '../problems.js';
import type { Cell, Faults, Table } from '../types.js';

export const BGEIGIE_SENTENCE = /^\$B[A-Z]{1,2}RDD(?:,[^,\r\n]*){7},[NS],/m;

/** In the sentence's order, so that a column can be named by its place. */
// prettier-ignore
const NAMES = [
  'sentence', 'device', 'time', 'cpm', 'counts in 5 s', 'total counts', 'count status',
  'lat', 'north or south', 'lon', 'east or west', 'altitude', 'fix status',
];
const [COUNT_STATUS, LAT, LON, FIX_STATUS] = ['count status', 'lat', 'lon', 'fix status'].map(
  (name) => NAMES.indexOf(name),
);
const VALID = 'A';

function cellsOf(sentence: string): Cell[] {
  const fields = sentence.split(',', NAMES.length);
  const cells: Cell[] = NAMES.map((_, index) => fields[index] ?? '');
  const hasFix = fields[FIX_STATUS] === VALID;
  cells[LAT] = hasFix ? parseLatitude(fields[LAT], fields[LAT + 1]) : '';
  cells[LON] = hasFix ? parseLongitude(fields[LON], fields[LON + 1]) : '';
  return cells;
}

function faultOf(sentence: string, cells: Cell[]): Flaw | undefined {
  if (!validNmeaChecksum(sentence)) {
    return new Flaw(
      'row_damaged',
      'Its checksum is wrong, so it is damaged, cut off or edited. Send the original log.',
    );
  }
  if (cells[COUNT_STATUS] === VALID) return undefined;
  return new Flaw('void_count', 'The counter marks it as void, as it does for its first minute.');
}

export function bgeigieTable(text: string): Table {
  const [rows, rowNumbers]: [Cell[][], number[]] = [[], []];
  const faults: Faults = new Map();
  let line = 1;
  // Comments, and sentences about the device's status, are passed over.
  for (const [match, sentence] of text.matchAll(/^(\$B[A-Z]{1,2}RDD,.{0,200})|\r\n?|\n/gm)) {
    if (match !== sentence) {
      line++;
      continue;
    }
    const cells = cellsOf(sentence);
    const fault = faultOf(sentence, cells);
    if (fault) faults.set(rows.length, fault);
    checkRowCount(rows.push(cells));
    rowNumbers.push(line);
  }
  const cell: Table['cell'] = (row, column) => rows[row][column];
  return { names: NAMES, rowNumbers, faults, usualMark: 'point', zoneText: 'UTC', cell };
}
