// Everything that is stored about a worker, as a zip of one CSV file for each table.
import { Zip, ZipDeflate } from 'fflate';
import { chunksOf } from '../../../core/collections.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { BYTE_ORDER_MARK, toLines } from '../../../http/csv.js';
import { scanSamples } from '../../sensing/readings/sample-store.js';
import { isLeftOut } from '../../findings/quality/service.js';
import { listFlags } from '../../findings/quality/store.js';
import { FINEST_RESOLUTION, toH3Index } from '../../findings/summaries/cells.js';
import { partsOf } from '../../findings/summaries/store.js';
import { ENTRY_LENGTH, FIELD, QUARTER_MS, toEntries } from '../../findings/summaries/summariser.js';
import { HER_TABLES, type HerTable, pagesAbout, type Stored } from './export-store.js';

/** Secrets, and columns that only the database needs. */
const LEFT_OUT = /^(seq|emailKey|onceKey|secret|hash)$|(Hash|Seq)$/;
const INSTANT = /(At|By|Until|^time|^since|^until)Ms$/;
const PERSON_ID = /^(wrk|req|opr)_\w+$/;
const ROWS_PER_CHUNK = 1000;

const README = `Everything that this service stores about you, with one file for each kind of record.
A kind of which you have none has no file.

Times are in UTC. Amounts whose names end in Cents are in the currency's smallest unit.
For yes and no, 1 is yes. Keys and other secrets are left out, and so are other people's ids.
readings.csv has your measurements, and names the plan of each.
cells.csv has what is left of positions that have expired: a map cell for each quarter of an hour.
`;

type File = [name: string, text: AsyncIterable<string> | Iterable<string>];

async function* csvOf(pages: AsyncIterable<Stored[]>, workerId: string): AsyncGenerator<string> {
  function cellOf(column: string, value: unknown): unknown {
    if (typeof value === 'number' && INSTANT.test(column)) return toInstant(value);
    const isAnother = column.endsWith('Id') && value !== workerId && PERSON_ID.test(String(value));
    return isAnother ? 'somebody else' : value;
  }
  let columns: string[] | undefined;
  for await (const rows of pages) {
    if (rows.length === 0) continue;
    if (!columns) {
      columns = Object.keys(rows[0]).filter((column) => !LEFT_OUT.test(column));
      const names = columns.map((column) => (INSTANT.test(column) ? column.slice(0, -2) : column));
      yield BYTE_ORDER_MARK + toLines([names]);
    }
    yield toLines(rows.map((row) => columns!.map((column) => cellOf(column, row[column]))));
  }
}

async function* readingsOf(reader: Reader, workerId: string): AsyncGenerator<Stored[]> {
  for await (const plans of pagesAbout(reader, 'plans', workerId))
    for (const { id: planId, seq } of plans)
      for await (const samples of scanSamples(reader, seq as number))
        for (const some of chunksOf(samples, ROWS_PER_CHUNK))
          yield some.map((sample) => ({ planId, ...sample }));
}

async function* flagsOf(reader: Reader, workerId: string): AsyncGenerator<Stored[]> {
  for await (const flags of pagesOf((page) => listFlags(reader, { workerId }, page)))
    yield flags.map((flag) => {
      const { id, planId, kind, detail, startsAtMs, endsAtMs, createdAtMs } = flag;
      const leftOut = toFlag(isLeftOut(flag));
      return { id, planId, kind, detail, startsAtMs, endsAtMs, leftOut, createdAtMs };
    });
}

/** Other summaries only repeat her readings. */
async function* lastingCellsOf(reader: Reader, workerId: string): AsyncGenerator<Stored[]> {
  for await (const plans of pagesAbout(reader, 'plans', workerId)) {
    for (const { id: planId, seq } of plans) {
      for (const part of await partsOf(reader, 1, seq as number)) {
        if (!part.outlivesPositions) continue;
        const numbers = [...toEntries(part.entries)];
        yield Array.from(chunksOf(numbers, ENTRY_LENGTH), (entry) => ({
          planId,
          startsAtMs: entry[FIELD.quarter] * QUARTER_MS,
          h3Cell: toH3Index(entry[FIELD.cell], FINEST_RESOLUTION),
          readingCount: entry[FIELD.count],
          mean: entry[FIELD.mean],
        }));
      }
    }
  }
}

/** A file with no text is left out. */
async function* zipped(files: File[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [name, text] of files) {
    let entry: ZipDeflate | undefined;
    for await (const part of text) {
      if (!entry) zip.add((entry = new ZipDeflate(name, { level: 1 })));
      entry.push(Buffer.from(part));
      // Also when it is empty, since other requests run between chunks.
      yield Buffer.concat(ready.splice(0));
    }
    entry?.push(new Uint8Array(), true);
  }
  zip.end();
  yield Buffer.concat(ready);
}

/** It reads page by page, so memory does not grow with her history. */
export function exportOf(reader: Reader, workerId: string): AsyncGenerator<Uint8Array> {
  return zipped([
    ['README.txt', [README]],
    ...(Object.keys(HER_TABLES) as HerTable[]).map((table): File => [
      `${table === 'participants' ? 'profile' : table}.csv`,
      csvOf(pagesAbout(reader, table, workerId), workerId),
    ]),
    ['readings.csv', csvOf(readingsOf(reader, workerId), workerId)],
    ['flags.csv', csvOf(flagsOf(reader, workerId), workerId)],
    ['cells.csv', csvOf(lastingCellsOf(reader, workerId), workerId)],
  ]);
}
