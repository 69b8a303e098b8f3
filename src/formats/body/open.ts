// From a request's body to the text of one file: the body itself, or one of an archive's.
import { Flaw } from '../flaw.js';
import {
  fileLimits,
  listed,
  orUndefined,
  parameterNeeded,
  quoted,
  unreadableFile,
  unsupportedFile,
} from '../problems.js';
import type { FileOptions, TextFile } from '../types.js';
import { decodeText } from './text.js';
import { unpack } from './unpack.js';
import { readSheets, WORKBOOK_PART } from './workbook.js';
import { unzip, ZIP_START } from './zip.js';

type HoldsData = (file: TextFile) => boolean;

function textFilesIn(files: Map<string, Buffer>): TextFile[] {
  const texts = [...files].flatMap(([name, bytes]) => {
    const text = orUndefined(() => decodeText(bytes));
    return text === undefined ? [] : [{ name, text }];
  });
  if (texts.length > 0 && !files.has('mimetype')) return texts;
  const detail =
    'The file is an OpenDocument file, or an archive with no text file in it. Save the sheet as CSV or xlsx, or unzip it.';
  throw files.has('mimetype')
    ? unsupportedFile('workbook', detail)
    : unsupportedFile('archive_without_table', detail);
}

function chosen(files: TextFile[], entry: string | undefined, holdsData: HoldsData): TextFile {
  const namesOf = (some: TextFile[]): string[] => some.map(({ name = '' }) => name);
  const named = [
    files.filter(({ name }) => name === entry),
    files.filter(({ name }) => `/${name}`.toLowerCase().endsWith(`/${entry?.toLowerCase()}`)),
  ].find((matches) => matches.length === 1);
  if (entry !== undefined && named) return named[0];
  const filled = files.filter(({ text }) => text.trim() !== '');
  // A lone file is read whatever it holds, so that its own fault is named.
  const isJudged = filled.length > 1 && filled.length <= fileLimits.entriesJudged;
  const candidates = isJudged ? filled.filter(holdsData) : filled;
  if (candidates.length === 0) {
    throw unreadableFile(
      'archive_without_table',
      `None of ${listed(namesOf(files))} holds a table. Send the file of data.`,
    );
  }
  if (entry === undefined && candidates.length === 1) return candidates[0];
  const fault =
    entry === undefined
      ? new Flaw('several_fit', 'Several files or sheets hold data.')
      : new Flaw('none_named', `No one file or sheet is named ${quoted(entry)}.`, { text: entry });
  throw parameterNeeded('entry', fault, namesOf(candidates));
}

/** `holdsData` tells the file or sheet that is meant from a README or a sheet of notes. */
export async function openFile(
  body: Uint8Array,
  options: FileOptions,
  holdsData: HoldsData,
): Promise<TextFile> {
  const { bytes, contentType } = await unpack(body, options);
  if (bytes[0] !== ZIP_START[0] || !bytes.subarray(0, ZIP_START.length).equals(ZIP_START)) {
    return { text: decodeText(bytes, contentType) };
  }
  const entries = await unzip(bytes);
  const files = entries.has(WORKBOOK_PART) ? await readSheets(entries) : textFilesIn(entries);
  return {
    ...chosen(files, options.entry, holdsData),
    siblings: files.map(({ name = '' }) => name),
  };
}
