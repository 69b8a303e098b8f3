// H3 cells as numbers: the 52 bits of an index that follow its resolution, which a double holds.
import { latLngToCell } from 'h3-js';

export const FINEST_RESOLUTION = 10;

const DIGITS_IN_INDEX = 15;
// Each resolution has one octal digit, and the digits past a cell's own are all 7.
const SPANS = Array.from({ length: FINEST_RESOLUTION + 1 }, (_, at) => 8 ** (DIGITS_IN_INDEX - at));

export function finestCellAt(lat: number, lon: number): number {
  return Number.parseInt(latLngToCell(lat, lon, FINEST_RESOLUTION).slice(2), 16);
}

export function parentOf(cell: number, resolution: number): number {
  const span = SPANS[resolution];
  return (Math.floor(cell / span) + 1) * span - 1;
}

export function toH3Index(cell: number, resolution: number): string {
  return `8${resolution.toString(16)}${cell.toString(16).padStart(13, '0')}`;
}
