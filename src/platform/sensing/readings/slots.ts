// Delivered time: the window is cut into slots, and a slot counts if it holds a reading.
import { sumOf } from '../../../core/collections.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import { type SensingWindow, windowSeconds } from '../../market/rounds/record.js';

export type SlotGrid = SensingWindow & { intervalSeconds: number };

export function slotOf(grid: SlotGrid, timeMs: number): number {
  return Math.floor((timeMs - grid.sensingStartsAtMs) / (grid.intervalSeconds * MS_PER_SECOND));
}

export function slotStartMs(grid: SlotGrid, slot: number): number {
  return grid.sensingStartsAtMs + slot * grid.intervalSeconds * MS_PER_SECOND;
}

/** The last slot ends with the window. */
export function slotSeconds(grid: SlotGrid, slot: number): number {
  return Math.min(grid.intervalSeconds, windowSeconds(grid) - slot * grid.intervalSeconds);
}

export function secondsOfSlots(grid: SlotGrid, slots: readonly number[]): number {
  return sumOf(slots, (slot) => slotSeconds(grid, slot));
}

export interface CoveredTime {
  startsAtMs: number;
  endsAtMs: number;
  seconds: number;
}

/** Joins rising slots that follow one another. */
export function stretchesOf(grid: SlotGrid, slots: readonly number[]): CoveredTime[] {
  const stretches: CoveredTime[] = [];
  slots.forEach((slot, index) => {
    if (slots[index - 1] !== slot - 1)
      stretches.push({ startsAtMs: slotStartMs(grid, slot), endsAtMs: 0, seconds: 0 });
    const stretch = stretches[stretches.length - 1];
    stretch.endsAtMs = Math.min(slotStartMs(grid, slot + 1), grid.sensingEndsAtMs);
    stretch.seconds += slotSeconds(grid, slot);
  });
  return stretches;
}
