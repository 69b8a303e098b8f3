import { type Cause, Problem, type ProblemCode } from '../core/errors.js';
import { limits } from '../core/limits.js';
import { excerpt, Flaw } from './flaw.js';
import type { Cell } from './types.js';

export const fileLimits = {
  columns: 1_000,
  nameLength: 200,
  /** A longer cell is neither a number nor a time, so no pattern ever runs on long text. */
  cellLength: 100,
  depth: 32,
  jsonContainers: 1_000_000,
  /** The header of a text table is looked for in this many non-blank lines. */
  headLines: 500,
  formParts: 20,
  trackSeries: 30,
  /** Files in a zip archive, or sheets in a workbook. */
  entries: 1_000,
  /** Among more files or sheets than this, the one with the data must be named. */
  entriesJudged: 30,
  workbookCells: 4_000_000,
} as const;

/** A piece of the file, for a message. */
export const quoted = (cell: Cell): string => `"${excerpt(cell)}"`;

export function listed(names: string[]): string {
  return names.slice(0, 12).map(quoted).join(', ') + (names.length > 12 ? ' and more' : '');
}

const refusing =
  (code: ProblemCode) =>
  (reason: string, detail: string, values?: Cause['values']): Problem =>
    new Problem(code, detail).because(reason, new Flaw(reason, detail, values).told().values);

export const unreadableFile = refusing('unreadable_file');
export const unsupportedFile = refusing('unsupported_media_type');
export const tooLarge = refusing('too_large');

/** `cure` follows the flaw's sentence, and tells a program what to set. */
export function parameterNeeded(
  parameter: string,
  flaw: Flaw,
  candidates: string[],
  cure = `Set ${parameter} to one of ${listed(candidates)}.`,
): Problem {
  const { detail, ...cause } = flaw.told();
  return new Problem('parameter_needed', `${detail} ${cure}`.trimEnd(), {
    ...cause,
    parameter,
    candidates: candidates.slice(0, limits.problemsListed),
  });
}

export function tooManyBytes(): Problem {
  const most = `${limits.uploadBytes / 2 ** 20} MB`;
  return tooLarge('file_too_large', `The file is over ${most} when unpacked. Send it in parts.`);
}

export function checkRowCount(count: number): void {
  const most = limits.uploadRows;
  if (count <= most) return;
  throw tooLarge('too_many_rows', `The file has over ${most} rows. Send it in parts.`, { most });
}

export function checkColumnCount(count: number): void {
  const most = fileLimits.columns;
  if (count <= most) return;
  const detail = `The file has over ${most} columns. Remove those that are not needed.`;
  throw tooLarge('too_many_columns', detail, { most });
}

export function checkDepth(depth: number): void {
  if (depth <= fileLimits.depth) return;
  const detail = `The file nests over ${fileLimits.depth} levels deep. Send flat rows.`;
  throw unreadableFile('json_shape', detail);
}

export function checkEntryCount(count: number): void {
  if (count <= fileLimits.entries) return;
  const detail = `The archive has over ${fileLimits.entries} files or sheets. Send only the one with the data.`;
  throw tooLarge('too_many_entries', detail);
}

/** Undefined if the attempt finds that the file is of another kind. Passing a limit still throws. */
export function orUndefined<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Problem && error.code !== 'too_large') return undefined;
    throw error;
  }
}
