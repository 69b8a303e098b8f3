// The shortcut to a long history: a day that was really played is stored again for later dates, with
// new ids, later times and other members. The audit must accept the outcome.
import assert from 'node:assert/strict';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { MS_PER_DAY } from '../../src/core/time.js';
import type { Database, Reader } from '../../src/db/database.js';
import { query } from '../../src/db/query.js';
import { saveDay } from '../../src/platform/controller/campaigns/day-store.js';
import { SHARE, SHARE_LENGTH } from '../../src/platform/findings/campaign-results/shares.js';
import * as summary from '../../src/platform/findings/summaries/summariser.js';

type Cells = Record<string, unknown>;

/** How one copy differs from the day that was played. */
interface Shift {
  dayCount: number;
  planSeqCount: number;
  idFor(id: string): string;
}

// Ids, times in milliseconds, and dates, wherever they stand in a text, but not after a decimal point.
const CHANGING = /(?<![.\w])(?:([a-z]{3}_[0-9a-z]{24,})|(1\d{12})\b|(20\d\d-\d\d-\d\d))/g;
const QUARTERS_PER_DAY = MS_PER_DAY / summary.QUARTER_MS;

function select(reader: Reader, text: string): Promise<Cells[]> {
  const raw = sql.raw<Cells>(text);
  return reader.all({
    toOperationNode: () => raw.toOperationNode(),
    compile: () => raw.compile(query),
  });
}

/** The day's rows, in an order that the foreign keys allow. */
async function rowsOfRound(db: Database, roundId: string): Promise<[string, Cells[]][]> {
  const ofRound = `"roundId" = '${roundId}'`;
  const taskIds = `(SELECT id FROM tasks WHERE ${ofRound})`;
  const ofPlans = `"planSeq" IN (SELECT seq FROM plans WHERE ${ofRound})`;
  const inOrder = `${ofRound} ORDER BY seq`;
  const tests = {
    rounds: `id = '${roundId}'`,
    accounts: `id IN ${taskIds}`,
    ...{ tasks: inOrder, offers: inOrder, plans: inOrder, disputes: inOrder, flags: inOrder },
    ...{ transfers: inOrder, events: inOrder, documents: ofRound, campaignDays: ofRound },
    placeDays: `date IN (SELECT date FROM "campaignDays" WHERE ${ofRound})`,
    ...{ planChecks: ofPlans, fingerprints: ofPlans, summaries: ofPlans },
    rollups: `"taskId" IN ${taskIds}`,
  };
  const tables: [string, Cells[]][] = [];
  for (const [table, test] of Object.entries(tests))
    tables.push([table, await select(db, `SELECT * FROM "${table}" WHERE ${test}`)]);
  return tables;
}

function shiftText(text: string, { dayCount, idFor }: Shift): string {
  const laterMs = dayCount * MS_PER_DAY;
  return text.replace(CHANGING, (_, id?: string, timeMs?: string, date?: string) => {
    if (id) return idFor(id);
    if (timeMs) return String(Number(timeMs) + laterMs);
    return new Date(Date.parse(date!) + laterMs).toISOString().slice(0, 10);
  });
}

function shiftQuarters(bytes: unknown, first: number, stride: number, shift: Shift): Uint8Array {
  const numbers = summary.toEntries(bytes as Uint8Array).slice();
  for (let at = first; at < numbers.length; at += stride)
    numbers[at] += shift.dayCount * QUARTERS_PER_DAY;
  return summary.toBytes(numbers);
}

function shiftCell(column: string, cell: unknown, shift: Shift): unknown {
  if (cell === null) return null;
  if (column === 'entries')
    return shiftQuarters(cell, summary.FIELD.quarter, summary.ENTRY_LENGTH, shift);
  if (column === 'shares') return shiftQuarters(cell, SHARE.quarter, SHARE_LENGTH, shift);
  if (column === 'plans') {
    const rolled = JSON.parse(shiftText(cell as string, shift)) as { seqs: number[] };
    return JSON.stringify({ ...rolled, seqs: rolled.seqs.map((seq) => seq + shift.planSeqCount) });
  }
  if (typeof cell === 'string') return cell.length < 10 ? cell : shiftText(cell, shift);
  if (column.endsWith('Ms')) return (cell as number) + shift.dayCount * MS_PER_DAY;
  return /[pP]lanSeq$/.test(column) ? (cell as number) + shift.planSeqCount : cell;
}

function shiftRow(row: Cells, shift: Shift): Cells {
  const shifted: Cells = {};
  for (const column in row)
    if (column !== 'seq') shifted[column] = shiftCell(column, row[column], shift);
  // The stored market is far larger, and nothing that is timed reads an old day's.
  if (row.kind === 'outcome')
    shifted.gzipped = gzipSync(shiftText(gunzipSync(row.gzipped as Uint8Array).toString(), shift));
  return shifted;
}

/** Gives a function that stores the settled round again, that many days later. */
export async function copierOf(
  db: Database,
  roundId: string,
  workerIds: string[],
): Promise<(dayCount: number) => Promise<void>> {
  const tables = await rowsOfRound(db, roundId);
  const ownIds = new Set(tables.flatMap(([, rows]) => rows.map(({ id }) => id)));
  const planSeqs = new Map(tables).get('plans')!.map(({ seq }) => seq as number);
  const numbers = new Map(workerIds.map((id, number) => [id, number]));

  return (dayCount) =>
    db.write(async (tx) => {
      const lastPlanSeq = async (): Promise<number> =>
        (await select(tx, 'SELECT max(seq) AS seq FROM plans'))[0].seq as number;
      const planSeqCount = (await lastPlanSeq()) + 1 - planSeqs[0];
      // Ids begin with their time, so a later day's sort later.
      const stamp = dayCount.toString(36).padStart(2, '0');
      function idFor(id: string): string {
        const number = numbers.get(id);
        if (number !== undefined)
          return workerIds[(number + dayCount * (planSeqs.length + 1)) % workerIds.length];
        return ownIds.has(id) ? `${id.slice(0, 4)}0${stamp}${id.slice(7)}` : id;
      }
      const shift = { dayCount, planSeqCount, idFor };
      const { campaignDays, placeDays, ...others } = Object.fromEntries(
        tables.map(([table, rows]) => [table, rows.map((row) => shiftRow(row, shift) as never)]),
      );
      for (const [table, rows] of Object.entries(others)) await tx.insert(table as 'plans', rows);
      await saveDay(tx, campaignDays[0], placeDays);
      assert.equal(await lastPlanSeq(), planSeqs.at(-1)! + planSeqCount);
      await tx.script(
        `INSERT INTO readings ("planSeq", "timeMs", value, lat, lon)
         SELECT "planSeq" + ${planSeqCount}, "timeMs" + ${dayCount * MS_PER_DAY}, value, lat, lon
         FROM readings WHERE "planSeq" BETWEEN ${planSeqs[0]} AND ${planSeqs.at(-1)} ORDER BY 1, 2`,
      );
      // What followed from these events is in the copy already.
      await tx.script(
        'UPDATE "eventCursors" SET "throughEventSeq" = (SELECT max(seq) FROM events)',
      );
    });
}
