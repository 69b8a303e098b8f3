import { type Kind, kindOf } from '../cells/kinds.js';
import { splitName, wordsOf } from '../cells/names.js';
import { Flaw } from '../flaw.js';
import { fileLimits, parameterNeeded, quoted } from '../problems.js';
import type { Cell, Table } from '../types.js';

export interface Column {
  index: number;
  name: string;
  /** The name's words, without what stands in brackets, and those words joined. */
  words: string[];
  key: string;
  /** What stands in its brackets, or else the first of its notes. */
  remark: string;
  /** Its cells in the other header rows, such as a row of units. */
  notes: string[];
  /** Cells from all over the file that are not empty. */
  sample: Cell[];
  /** The commonest kind in the sample. It is text only if text outnumbers that kind four to one. */
  kind: Kind;
}

export interface TimeSource {
  /** One column; a date and a time of day; or the year, month, day, hour, minute and second. */
  columns: Column[];
  /** A column that gives each row's zone or offset. */
  zone?: Column;
  /** A column that says AM or PM. */
  half?: Column;
}

export type CellsOf = (column: Column) => Cell[];

const ROWS_SAMPLED = 300;
const CELLS_KEPT = 40;
const GOLDEN_RATIO = 0.618033988749895;

/**
 * Rows from all over the file. Even steps could hit only one kind of row where kinds alternate;
 * steps of the golden ratio cannot.
 */
function sampledRows({ rowNumbers, faults }: Table): number[] {
  const rows = [...rowNumbers.keys()].filter((row) => !faults.has(row));
  if (rows.length <= ROWS_SAMPLED) return rows;
  const at = (step: number): number => rows[Math.floor(((step * GOLDEN_RATIO) % 1) * rows.length)];
  return Array.from({ length: ROWS_SAMPLED }, (_, step) => at(step));
}

function commonestKind(sample: Cell[]): Kind {
  const counts = new Map<Kind, number>();
  for (const kind of sample.map(kindOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const textCount = counts.get('text') ?? 0;
  counts.delete('text');
  counts.delete('missing');
  const [commonest] = [...counts].sort((one, other) => other[1] - one[1]);
  if (commonest && commonest[1] * 4 >= textCount) return commonest[0];
  return textCount > 0 ? 'text' : 'missing';
}

export function describeColumns(table: Table): Column[] {
  const samples = table.names.map((): Cell[] => []);
  for (const row of sampledRows(table)) {
    samples.forEach((sample, index) => {
      const cell = sample.length < CELLS_KEPT ? table.cell(row, index) : '';
      if (cell !== '') sample.push(cell);
    });
  }
  return table.names.map((name, index) => {
    const { words, remark } = splitName(name);
    const notes = (table.notes ?? [])
      .map((row) => (row[index] ?? '').slice(0, fileLimits.cellLength))
      .map((note) => note.replace(/^[([](.*)[)\]]$/, '$1'))
      .filter(Boolean);
    const [sample, key] = [samples[index], words.join('')];
    return {
      index,
      name,
      words,
      key,
      remark: remark || (notes[0] ?? ''),
      notes,
      sample,
      kind: commonestKind(sample),
    };
  });
}

/** Reads the wanted columns in one pass. Rows that are at fault already give empty cells. */
export function readColumns(table: Table, wanted: (Column | undefined)[]): CellsOf {
  const cells = new Map<number, Cell[]>(
    wanted.flatMap((column) => (column ? [[column.index, []]] : [])),
  );
  for (let row = 0; row < table.rowNumbers.length; row++) {
    const isFaulty = table.faults.has(row);
    cells.forEach((list, index) => list.push(isFaulty ? '' : table.cell(row, index)));
  }
  return (column) => cells.get(column.index) ?? [];
}

export function namesOf(columns: Column[]): string[] {
  return columns.map((column) => column.name);
}

/** The column that a parameter names: exactly, loosely, or by its place counted from 1. */
export function namedColumn(
  columns: Column[],
  parameter: string,
  name: string,
  candidates: string[],
): Column {
  const key = wordsOf(name).join('');
  const tests: ((column: Column) => boolean)[] = [
    (column) => column.name === name,
    (column) => wordsOf(column.name).join('') === key,
    (column) => column.key === key,
    (column) => column.name.endsWith(`.${name}`),
    (column) => String(column.index + 1) === name.replace(/^column /, ''),
  ];
  const matches = tests.map((test) => columns.filter(test)).find((found) => found.length > 0);
  if (matches?.length === 1) return matches[0];
  const names = !matches && candidates.length > 0 ? candidates : namesOf(matches ?? columns);
  const flaw = matches
    ? new Flaw('several_fit', `Several columns are named ${quoted(name)}.`)
    : new Flaw('none_named', `No column is named ${quoted(name)}.`, { text: name });
  throw parameterNeeded(parameter, flaw, names);
}
