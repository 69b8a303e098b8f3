// Which place of an answer a cell of the finest size belongs to.
import { cellToLatLng } from 'h3-js';
import { remembering } from '../../../core/collections.js';
import { FINEST_RESOLUTION, parentOf, toH3Index } from '../summaries/cells.js';
import { boxOf, type Question } from './schemas.js';
import type { Source } from './shares.js';

export type Grouping = Pick<Question, 'by' | 'resolution' | 'bbox'>;

/** Undefined for a cell outside the question's box. */
export type PlaceFinder = (source: Source, cell: number) => number | undefined;

/** Whether the answer tells where readings were taken, beyond which task they were for. */
export function usesPositions({ by, bbox }: Grouping): boolean {
  return by === 'cell' || bbox !== undefined;
}

/** Tests the centre of the cell with this H3 index. */
export function isInBox([west, south, east, north]: number[], index: string): boolean {
  const [lat, lon] = cellToLatLng(index);
  const isBetween = west <= east ? lon >= west && lon <= east : lon >= west || lon <= east;
  return isBetween && lat >= south && lat <= north;
}

export function placeFinderFor({ by, resolution, bbox }: Grouping): PlaceFinder {
  const box = bbox === undefined ? undefined : boxOf(bbox);
  const isWanted =
    box && remembering((cell: number) => isInBox(box, toH3Index(cell, FINEST_RESOLUTION)));
  return (source, cell) => {
    if (isWanted && !isWanted(cell)) return undefined;
    if (by === 'cell') return parentOf(cell, resolution);
    return by === 'series' ? source.seriesNumber : 0;
  };
}
