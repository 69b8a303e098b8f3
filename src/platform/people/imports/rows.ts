// Reads a list of people on a thread, and checks each row by itself and against the rows above it.
import type { z } from 'zod';
import { chunksOf } from '../../../core/collections.js';
import { emailField, emailKeyOf } from '../../../core/fields.js';
import { isMissing } from '../../../formats/cells/tidy.js';
import { type HeadedRow, readHeadedTable } from '../../../formats/index.js';
import type { FileOptions } from '../../../formats/types.js';
import { threadTask } from '../../../jobs/threads.js';
import { externalIdField, nameField } from '../participants/schemas.js';
import {
  type Field,
  FIELDS,
  type GivenColumns,
  placeFields,
  type Places,
  unusedHeadings,
  USUAL_HEADINGS,
} from './columns.js';
import { languageNamed } from './languages.js';

/** Few enough that one write of them holds up no other caller. */
const ROWS_PER_BATCH = 200;
const EXAMPLE_LENGTH = 80;

/** A spreadsheet shows a long number as 1.23457E+11, and saves it so. */
const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d+$/;
const TOTAL = /^((grand |sub)?total|totaal|totale|sum|summe|gesamt|count):?$/i;

export interface Entry {
  row: number;
  name: string | null;
  email: string | null;
  externalId: string | null;
  language: string | null;
}
export interface RowProblem {
  row: number;
  /** It quotes no cell, since a receipt keeps it and no erasure could find it there. */
  detail: string;
}

export interface ListFile extends FileOptions {
  bytes: Uint8Array;
  columns: GivenColumns;
}

export interface List {
  /** Each is the JSON of some entries and problems: text passes between threads cheaply. */
  batches: string[];
  columns: { heading: string; takenFor: Field | null; example: string }[];
  unusedColumns: string[];
}

/** Without control characters, and the marks that keep a cell as text in a spreadsheet. */
function plain(cell: string): string {
  return cell
    .replace(/\p{Cc}/gu, ' ')
    .replace(/^="(.*)"$|^'(?=\s*[=+\-@\d])/, '$1')
    .trim();
}

/** Beside a column of first names or of surnames, "Name" holds either the whole name or the rest. */
function nameIn({ name, firstName, lastName }: Record<Field, string>): string {
  const [middle, first, last] = [name, firstName, lastName].map((cell) =>
    plain(cell).replace(/\s+/g, ' '),
  );
  const wordsIn = (text: string): string =>
    ` ${text
      .toLowerCase()
      .split(/[\s,]+/)
      .join(' ')} `;
  const holds = (part: string): boolean =>
    middle.length > part.length && wordsIn(middle).includes(wordsIn(part));
  const isWhole = middle !== '' && ((first !== '' && last !== '') || holds(first || last));
  return isWhole ? middle : [first, middle, last].filter(Boolean).join(' ');
}

/** An address that was pasted from a mail program may come with a name, a scheme or unseen marks. */
function addressIn(cell: string): string {
  return plain(cell.slice(0, 1000))
    .replace(/\p{Cf}/gu, '')
    .replace(/^[^<>@]*<([^<>]+)>$/, '$1')
    .replace(/^mailto:|[;,]$/gi, '');
}

/** Data tools write 1001 as 1001.0 where its column has a blank. */
function externalIdIn(cell: string): string {
  return plain(cell).replace(/^(\d+)\.0$/, '$1');
}

function entryOf({ row, cells: all, fault }: HeadedRow, places: Places): Entry | RowProblem | [] {
  const cells = Object.fromEntries(
    FIELDS.map((field) => [field, all[places[field] ?? -1] ?? '']),
  ) as Record<Field, string>;
  if (!Object.values(cells).some(Boolean)) return [];
  const [email, externalId] = [addressIn(cells.email), externalIdIn(cells.externalId)].map(
    (text) => (isMissing(text) ? null : text),
  );
  const name = nameIn(cells) || null;
  const spoken = plain(cells.language.slice(0, EXAMPLE_LENGTH));
  const language = isMissing(spoken) ? null : languageNamed(spoken);
  const unfit = (what: string, field: z.ZodType, text: string | null): string | undefined => {
    const issue = text === null ? undefined : field.safeParse(text).error?.issues[0];
    return issue && `The ${what} ${issue.code === 'custom' ? issue.message : 'is too long'}.`;
  };
  const detail =
    fault ??
    (email === null && TOTAL.test(name ?? '') ? 'It is a total, and not a person.' : undefined) ??
    unfit('name', nameField, name) ??
    (email === null && externalId === null
      ? 'It needs an address or an external id.'
      : undefined) ??
    unfit('address', emailField, email) ??
    unfit('external id', externalIdField, externalId) ??
    (language === undefined
      ? 'The language must be one name or tag, such as German or de.'
      : undefined) ??
    (ROUNDED_NUMBER.test(externalId ?? '')
      ? 'A spreadsheet has rounded the external id. Format its column as text, and save again.'
      : undefined);
  return detail ? { row, detail } : { row, name, email, externalId, language: language ?? null };
}

/** Of rows that share an address or an external id, the first counts. */
function withoutRepeats(entries: (Entry | RowProblem)[]): (Entry | RowProblem)[] {
  const [byAddress, byExternalId] = [new Map<string, number>(), new Map<string, number>()];
  return entries.map((entry) => {
    if ('detail' in entry) return entry;
    const { row, email, externalId } = entry;
    const sameId = externalId && byExternalId.get(externalId);
    if (sameId) return { row, detail: `Row ${sameId} has the same external id.` };
    const sameAddress = email && byAddress.get(emailKeyOf(email));
    if (sameAddress) return { row, detail: `Row ${sameAddress} has the same address.` };
    if (externalId) byExternalId.set(externalId, row);
    if (email) byAddress.set(emailKeyOf(email), row);
    return entry;
  });
}

export const readList = threadTask(
  import.meta.url,
  'readList',
  async ({ bytes, columns, ...options }: ListFile): Promise<List> => {
    const known = [...USUAL_HEADINGS, ...Object.values(columns).filter(Boolean)];
    const table = await readHeadedTable(bytes, known, options);
    const places = placeFields(table, columns);
    const entries = withoutRepeats(table.rows.flatMap((row) => entryOf(row, places)));
    return {
      batches: Array.from(chunksOf(entries, ROWS_PER_BATCH), (batch) => JSON.stringify(batch)),
      columns: table.headings.map((heading, place) => ({
        heading,
        takenFor: FIELDS.find((field) => places[field] === place) ?? null,
        example: plain(table.rows.find(({ cells }) => cells[place])?.cells[place] ?? '').slice(
          0,
          EXAMPLE_LENGTH,
        ),
      })),
      unusedColumns: unusedHeadings(table, places),
    };
  },
);
