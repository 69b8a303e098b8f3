// Reads a list of people on a thread, and checks each row by itself and against the rows above it.
import type { z } from 'zod';
import { chunksOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { emailField, emailKeyOf } from '../../../core/fields.js';
import { isMissing } from '../../../formats/cells/tidy.js';
import { type HeadedRow, readHeadedTable } from '../../../formats/index.js';
import type { FileOptions } from '../../../formats/types.js';
import { threadTask } from '../../../jobs/threads.js';
import { externalIdField, nameField } from '../participants/schemas.js';

/** Few enough that one write of them holds up no other caller. */
const ROWS_PER_BATCH = 200;

const HEADINGS = {
  name: ['name', 'full name', 'display name', 'resident', 'worker', 'nom', 'nombre', 'naam'],
  firstName: ['first name', 'given name', 'forename', 'vorname', 'prénom', 'voornaam'],
  lastName: ['last name', 'family name', 'surname', 'nachname', 'apellidos', 'achternaam'],
  email: ['email', 'email address', 'mail', 'email adresse', 'adresse email', 'courriel', 'correo'],
  externalId: [
    'external id',
    'your reference',
    'reference',
    'ref',
    'resident id',
    'resident number',
  ],
};
type Field = keyof typeof HEADINGS;

/** A spreadsheet shows a long number as 1.23457E+11, and saves it so. */
const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d+$/;

export interface Entry {
  row: number;
  name: string;
  email: string | null;
  externalId: string | null;
}
export interface RowProblem {
  row: number;
  /** It quotes no cell, since a receipt keeps it and no erasure could find it there. */
  detail: string;
}

export interface ListFile extends FileOptions {
  bytes: Uint8Array;
  /** Headings that the caller gave, in place of the usual ones. */
  columns: Partial<Record<Field, string>>;
}

/** Without control characters, and the marks that keep a cell as text in a spreadsheet. */
function plain(cell: string): string {
  return cell
    .replace(/\p{Cc}/gu, ' ')
    .replace(/^="(.*)"$|^'(?=\s*[=+\-@\d])/, '$1')
    .trim();
}

function nameIn({ name, firstName, lastName }: Record<Field, string>): string {
  const [whole, first, last] = [name, firstName, lastName].map(plain);
  // Beside a column of first names, "Name" often holds the surname alone.
  const parts = !whole ? [first, last] : last || whole.includes(first) ? [whole] : [first, whole];
  return parts.join(' ').replace(/\s+/g, ' ').trim();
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

function entryOf({ row, cells, fault }: HeadedRow<Field>): Entry | RowProblem {
  const [email, externalId] = [addressIn(cells.email), externalIdIn(cells.externalId)].map(
    (text) => (isMissing(text) ? null : text),
  );
  const name = nameIn(cells);
  const unfit = (what: string, field: z.ZodType, text: string | null): string | undefined => {
    const issue = text === null ? undefined : field.safeParse(text).error?.issues[0];
    return issue && `The ${what} ${issue.code === 'custom' ? issue.message : 'is too long'}.`;
  };
  const detail =
    fault ??
    (name === '' ? 'It has no name.' : unfit('name', nameField, name)) ??
    (email === null && externalId === null
      ? 'It needs an address or an external id.'
      : undefined) ??
    unfit('address', emailField, email) ??
    unfit('external id', externalIdField, externalId) ??
    (ROUNDED_NUMBER.test(externalId ?? '')
      ? 'A spreadsheet has rounded the external id. Format its column as text, and save again.'
      : undefined);
  return detail ? { row, detail } : { row, name, email, externalId };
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

/** Each batch is the JSON of its entries and problems: text passes between threads cheaply. */
export const readList = threadTask(
  import.meta.url,
  'readList',
  async ({ bytes, columns, ...options }: ListFile): Promise<string[]> => {
    const given = Object.entries(columns).filter(([, heading]) => heading !== undefined);
    const headings = {
      ...HEADINGS,
      ...(columns.name && { firstName: [], lastName: [] }),
      ...Object.fromEntries(given.map(([field, heading]) => [field, [heading]])),
    };
    const { fields, rows } = await readHeadedTable<Field>(bytes, headings, options);
    const has = (...wanted: string[]): boolean => fields.some((field) => wanted.includes(field));
    const absent = given.find(([field]) => !has(field));
    if (absent) throw new Problem('unreadable_file', `The file has no column "${absent[1]}".`);
    if (!has('name', 'firstName', 'lastName') || !has('email', 'externalId')) {
      throw new Problem(
        'unreadable_file',
        'The file needs a column headed "name", and one headed "email" or "externalId". Rename its columns, and send it again.',
      );
    }
    const filled = rows.filter(({ cells }) => Object.values(cells).some(Boolean));
    const entries = withoutRepeats(filled.map(entryOf));
    return Array.from(chunksOf(entries, ROWS_PER_BATCH), (batch) => JSON.stringify(batch));
  },
);
