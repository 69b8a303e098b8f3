// Answers that spreadsheets open rightly.
import { finished, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Shares } from '../jobs/shares.js';
import { callerIdOf } from './asker.js';

const TURNS_BETWEEN_CHUNKS = 16;
const LONGEST_PAUSE_MS = 4;
// One that nobody reads holds a page in memory until it times out.
const downloads = new Shares('the open downloads', 32, 256);

// Without it, Excel takes UTF-8 for the system's legacy encoding.
export const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function asText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
}

export function toLines(rows: unknown[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    // Where the list separator is a semicolon, one inside a cell would start a new cell.
    quoted_match: /[;\t\r\n]/,
    cast: { string: asText, boolean: String },
  });
}

const inColumns = new WeakMap<z.ZodType, z.ZodObject>();

/** An object that may be null, and still gets a column for each field. Others get one cell of JSON. */
export function nullableInColumns<Schema extends z.ZodObject>(
  schema: Schema,
  description: string,
): z.ZodNullable<Schema> {
  const nullable = schema.nullable().describe(description);
  inColumns.set(nullable, schema);
  return nullable;
}

/** An answer's fields as columns. Those of a nested object are named like `from.id`. */
export function columnsOf(schema: z.ZodObject): string[] {
  return Object.entries(schema.shape).flatMap(([name, given]: [string, z.ZodType]) => {
    const field = given instanceof z.ZodOptional ? given.unwrap() : given;
    const nested = field instanceof z.ZodObject ? field : inColumns.get(given);
    return nested ? columnsOf(nested).map((inner) => `${name}.${inner}`) : [name];
  });
}

export function valueAt(item: object, path: string[]): unknown {
  return path.reduce<unknown>((at, step) => (at as Record<string, unknown> | null)?.[step], item);
}

/**
 * An upload takes about ten turns of the event loop. If a download wrote a chunk in each turn, the
 * upload would wait for ten chunks. Idle turns take microseconds, and busy ones end the pause early.
 */
async function giveWay(): Promise<void> {
  const untilMs = performance.now() + LONGEST_PAUSE_MS;
  for (let turn = 0; turn < TURNS_BETWEEN_CHUNKS && performance.now() < untilMs; turn++)
    await nextTurn();
}

/** Sends chunks as the reader takes them, and lets other requests run between them. */
export function sendStream(
  reply: FastifyReply,
  file: { name: string; type: string },
  chunks: AsyncIterable<string | Uint8Array>,
): FastifyReply {
  const callerId = callerIdOf(reply.request);
  downloads.take(callerId);
  finished(reply.raw, () => downloads.giveBack(callerId));
  async function* paced(): AsyncGenerator<string | Uint8Array> {
    for await (const chunk of chunks) {
      yield chunk;
      await giveWay();
    }
  }
  return reply
    .type(file.type)
    .header('content-disposition', `attachment; filename="${file.name}"`)
    .send(Readable.from(paced(), { objectMode: false }));
}

/** `name` is the file's, without its ending, and never users' text. */
export function sendCsv(
  reply: FastifyReply,
  name: string,
  columns: string[],
  pages: AsyncIterable<object[]>,
  headings = columns,
): FastifyReply {
  const paths = columns.map((column) => column.split('.'));
  const cellsOf = (item: object): unknown[] => paths.map((path) => valueAt(item, path));

  async function* chunks(): AsyncGenerator<string> {
    // The header waits for the first page, so that a failure to read can still be a problem.
    let header = BYTE_ORDER_MARK + toLines([headings]);
    for await (const items of pages) {
      yield header + toLines(items.map(cellsOf));
      header = '';
    }
    if (header) yield header;
  }
  return sendStream(reply, { name: `${name}.csv`, type: 'text/csv; charset=utf-8' }, chunks());
}
