// Cells of equal size anywhere on Earth: rows of latitude, each cut into as many as fit.
import { type Area, areaBounds, areaContains, type Bounds } from '../../../core/area.js';
import { EARTH_RADIUS_METERS, type Position, RADIANS_PER_DEGREE } from '../../../core/geo.js';

const METERS_PER_DEGREE = EARTH_RADIUS_METERS * RADIANS_PER_DEGREE;
// With cells of a metre, a column's number stays within half of this either way.
const KEYS_PER_ROW = 2 ** 27;
const MAX_TESTED_CELLS = 1_000_000;

const CELL_STEPS_METERS = [1, 10, 100, 1e3, 1e4].flatMap((ten) =>
  [10, 25, 50].map((step) => step * ten),
);
const CELLS_ACROSS_AREA = 50;
const OPEN_CELL_METERS = 100;

const clamp = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

export class Grid {
  readonly #heightDegrees: number;
  readonly originLon: number;

  /** Columns line up near `nearLon`, and drift apart from row to row far from it. */
  constructor(cellMeters: number, nearLon: number) {
    this.#heightDegrees = cellMeters / METERS_PER_DEGREE;
    this.originLon = Math.round(nearLon > 180 ? nearLon - 360 : nearLon);
  }

  keyAt(lat: number, lon: number): number {
    const row = this.#rowAt(lat);
    const column = Math.floor((lon - this.originLon) / this.#widthDegrees(row));
    return row * KEYS_PER_ROW + column;
  }

  /** A cell ends at a pole and at the antimeridian. */
  boundsOf(key: number): Bounds {
    const row = Math.round(key / KEYS_PER_ROW);
    const widthDegrees = this.#widthDegrees(row);
    const west = this.originLon + (key - row * KEYS_PER_ROW) * widthDegrees;
    return {
      south: clamp(row * this.#heightDegrees, 90),
      north: clamp((row + 1) * this.#heightDegrees, 90),
      west: clamp(west, 180),
      east: clamp(west + widthDegrees, 180),
    };
  }

  centreOf(key: number): Position {
    const { south, north, west, east } = this.boundsOf(key);
    return { lat: (south + north) / 2, lon: (west + east) / 2 };
  }

  /** The cells whose centre is in the area. Where they are very many, every n-th stands for n. */
  countCellsIn(area: Area): number {
    const { south, north, west, east } = areaBounds(area);
    const boxCells = ((north - south) * (east - west)) / this.#heightDegrees ** 2;
    const stride = Math.max(1, Math.ceil(Math.sqrt(boxCells / MAX_TESTED_CELLS)));
    const spans = [[west, Math.min(east, 180)], ...(east > 180 ? [[-180, east - 360]] : [])];
    let count = 0;
    for (let row = this.#rowAt(south); row <= this.#rowAt(north); row += stride) {
      const lat = (row + 0.5) * this.#heightDegrees;
      for (const [fromLon, toLon] of spans) {
        const lastKey = this.keyAt(lat, toLon);
        for (let key = this.keyAt(lat, fromLon); key <= lastKey; key += stride) {
          if (areaContains(area, this.centreOf(key))) count += stride * stride;
        }
      }
    }
    return count;
  }

  #rowAt(lat: number): number {
    return Math.floor(lat / this.#heightDegrees);
  }

  #widthDegrees(row: number): number {
    const middleLat = clamp((row + 0.5) * this.#heightDegrees, 90);
    return Math.min(360, this.#heightDegrees / Math.cos(middleLat * RADIANS_PER_DEGREE));
  }
}

export function gridOver(area: Area, cellMeters: number): Grid {
  const { west, east } = areaBounds(area);
  return new Grid(cellMeters, (west + east) / 2);
}

/** The share of the area's cells that hold a reading. A border cell that holds one is the area's. */
export function coveredShare(grid: Grid, area: Area, keys: number[]): number {
  const borderCount = keys.filter((key) => !areaContains(area, grid.centreOf(key))).length;
  return keys.length / Math.max(keys.length, grid.countCellsIn(area) + borderCount);
}

export function defaultCellMeters(area: Area | null): number {
  if (!area) return OPEN_CELL_METERS;
  const { south, north, west, east } = areaBounds(area);
  const narrowing = Math.cos(((south + north) / 2) * RADIANS_PER_DEGREE);
  const spanMeters = Math.max(north - south, (east - west) * narrowing) * METERS_PER_DEGREE;
  return (
    CELL_STEPS_METERS.find((meters) => meters * CELLS_ACROSS_AREA >= spanMeters) ??
    CELL_STEPS_METERS.at(-1)!
  );
}
