import { MS_PER_DAY } from '../../core/time.js';
import type { Cell } from '../types.js';
import { readDecimal } from './numbers.js';

/** Spreadsheets count days from 30 December 1899. These are 1970, 1990 and 2100. */
const [SERIAL_OF_1970, EARLIEST_SERIAL, LATEST_SERIAL] = [25_569, 32_874, 73_051];

export function isSerial(count: number): boolean {
  return count >= EARLIEST_SERIAL && count < LATEST_SERIAL;
}

/** The wall-clock time of a serial date, as if it were in UTC. */
export function serialWallMs(count: number): number {
  return (count - SERIAL_OF_1970) * MS_PER_DAY;
}

/** A whole serial date as 2024-05-21. */
export function serialDate(cell: Cell): string | undefined {
  const count = readDecimal(cell);
  if (!isSerial(count) || !Number.isInteger(count)) return undefined;
  return new Date(serialWallMs(count)).toISOString().slice(0, 10);
}

/** A fraction of a day as 14:30:00. */
export function serialClock(cell: Cell): string | undefined {
  const count = readDecimal(cell);
  if (!(count >= 0 && count < 1)) return undefined;
  const seconds = Math.min(Math.round((count * MS_PER_DAY) / 1000), MS_PER_DAY / 1000 - 1);
  return new Date(seconds * 1000).toISOString().slice(11, 19);
}
