// Turns each sheet of an xlsx workbook into CSV, so that it is read like any other table.
import { stringify } from 'csv-stringify/sync';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { SaxesParser } from 'saxes';
import { Problem } from '../../core/errors.js';
import { limits } from '../../core/limits.js';
import {
  checkEntryCount,
  fileLimits,
  tooLarge,
  tooManyBytes,
  unreadableFile,
} from '../problems.js';
import type { TextFile } from '../types.js';

export const WORKBOOK_PART = 'xl/workbook.xml';

/** A time with no date is stored as a time on the calendar's first day, in 1899 or 1904. */
const LAST_YEAR_OF_CLOCKS = 1904;

/**
 * The library fills in every blank above and to the left of a sheet's last cell, so one far cell
 * in a tiny file would exhaust the memory. This counts the cells that it would make.
 */
function gridCellCount(xml: string): number {
  let [earlierCount, lastRow, height, width] = [0, 0, 0, 0];
  const count = (): number => earlierCount + Math.max(lastRow, height * width);
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes, isSelfClosing }) => {
    if (name.endsWith('sheetData')) [earlierCount, lastRow, height, width] = [count(), 0, 0, 0];
    for (const key in attributes) {
      if (!/^(?!xmlns:)(?:.*:)?r$/.test(key)) continue;
      const [, letters, digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(attributes[key]) ?? [];
      if (!digits) throw new Error('Not the address of a row or a cell');
      lastRow = Math.max(lastRow, Number(digits));
      if (isSelfClosing) continue;
      const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
      if (column > 0) [height, width] = [lastRow, Math.max(width, column)];
    }
  });
  parser.write(xml).close();
  return count();
}

/** The library unzips with no limit on size, so it gets a new archive of parts that were checked. */
function checkedArchive(parts: Map<string, Buffer>): ArrayBuffer {
  const checked: Record<string, Uint8Array> = {};
  let cellCount = 0;
  for (const [path, bytes] of parts) {
    if (!/\.(?:xml|rels)$/.test(path)) continue;
    const xml = bytes.toString();
    if (path === WORKBOOK_PART) checkEntryCount(xml.match(/[<:]sheet\b/g)?.length ?? 0);
    if (xml.includes('sheetData')) cellCount += gridCellCount(xml);
    // Strict workbooks write dates as ISO text, which the library would read in the server's zone.
    checked[path] = Buffer.from(xml.replaceAll(' t="d"', ' t="str"'));
  }
  if (cellCount > fileLimits.workbookCells) {
    const detail = `The workbook's sheets span over ${fileLimits.workbookCells} cells, blank ones included. Save the sheet as CSV.`;
    throw tooLarge('workbook', detail);
  }
  return zipSync(checked, { level: 0 }).buffer;
}

/** A workbook's dates have no zone. The library gives them as if in UTC, and may be 1 ms short. */
function wallTime(date: Date): string {
  const exact = new Date(date.getTime() + Number(Math.abs((date.getTime() + 1) % 1000) === 0));
  const [day, clock] = (exact.toJSON() ?? '')
    .slice(0, -1)
    .replace(/\.000$/, '')
    .split('T');
  if (exact.getUTCFullYear() <= LAST_YEAR_OF_CLOCKS) return clock;
  return !clock || clock === '00:00:00' ? day : `${day} ${clock}`;
}

function cellText(cell: string | number | boolean | Date | null): string {
  if (cell instanceof Date) return wallTime(cell);
  // With a fourth decimal, 1.234 cannot be taken for 1234.
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  // One line for each row keeps the sheet's row numbers.
  return String(cell ?? '')
    .slice(0, 2 * fileLimits.nameLength)
    .replace(/[\r\n]+/g, ' ');
}

async function sheetsOf(parts: Map<string, Buffer>): Promise<TextFile[]> {
  const sheets = await readWorkbook(checkedArchive(parts), { trim: false });
  let length = 0;
  const measured = (text: string): string => {
    if ((length += text.length + 1) > limits.uploadBytes) throw tooManyBytes();
    return text;
  };
  return sheets.map(({ sheet, data }) => ({
    name: String(sheet),
    isSheet: true,
    text: stringify(data.map((row) => row.map((cell) => measured(cellText(cell))))),
  }));
}

export function readSheets(parts: Map<string, Buffer>): Promise<TextFile[]> {
  return sheetsOf(parts).catch((error: unknown) => {
    if (error instanceof Problem) throw error;
    throw unreadableFile(
      'file_damaged',
      'The workbook is damaged. Save it again, or save the sheet as CSV.',
    );
  });
}
