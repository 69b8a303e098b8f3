// Condenses a plan's readings into entries, each for one quarter of an hour and one cell. Every
// zone's hours begin on a quarter, so entries add up to the local hours of any zone.
//
// An hourly mean counts each slot once. Slots that lie wholly in one quarter and cell are therefore
// merged, as a mean of their means. A slot that crosses a border is kept as pieces, since only the
// question decides whether they belong together: they may be in one hour or two, one cell or two.
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import { type SlotGrid, slotOf } from '../../sensing/readings/slots.js';
import { finestCellAt } from './cells.js';

export const QUARTER_MS = 900_000;

/**
 * An entry is these doubles in a row. `weight` is what `mean` was taken over: slots where `slot` is
 * `WHOLE_SLOTS`, and otherwise the readings of that slot's piece.
 */
export const FIELD = { quarter: 0, cell: 1, slot: 2, count: 3, weight: 4, mean: 5, min: 6, max: 7 };
export const ENTRY_LENGTH = 8;
export const WHOLE_SLOTS = -1;

const ENTRIES_PER_PART = 4096;

interface Figures {
  count: number;
  mean: Mean;
  min: number;
  max: number;
}

export type SummaryTerms = SlotGrid & { averaging: Averaging };

/** Takes readings that rise in time. `byCell` leaves out those with no position. */
export class Summariser {
  readonly #parts: Float64Array[] = [];
  readonly #numbers: number[] = [];
  /** Both by cell, and for the present quarter. */
  readonly #wholeSlots = new Map<number, Figures>();
  readonly #pieces = new Map<number, Figures>();
  #quarter = NaN;
  #slot = NaN;
  // The first and last slots stay pieces, so that a summary can be continued by another.
  #isSlotSplit = true;
  #last = { lat: NaN, lon: NaN, cell: 0 };

  constructor(
    private readonly terms: SummaryTerms,
    private readonly byCell: boolean,
  ) {}

  add(samples: Sample[]): void {
    for (const { timeMs, value, lat, lon } of samples) {
      if (this.byCell) {
        if (lat === null || lon === null) continue;
        if (lat !== this.#last.lat || lon !== this.#last.lon)
          this.#last = { lat, lon, cell: finestCellAt(lat, lon) };
      }
      this.#moveTo(Math.floor(timeMs / QUARTER_MS), slotOf(this.terms, timeMs));
      this.#addTo(this.#pieces, this.#last.cell, value, { count: 1, min: value, max: value });
    }
  }

  /** Hands over the parts that are full so far, which `finish` then leaves out. */
  takeFullParts(): Float64Array[] {
    return this.#parts.splice(0);
  }

  /** The entries, in at least one part. A slot's pieces come before those of any later slot. */
  finish(): Float64Array[] {
    this.#write(this.#pieces, this.#slot);
    this.#write(this.#wholeSlots, WHOLE_SLOTS);
    return [...this.#parts, Float64Array.from(this.#numbers)];
  }

  #moveTo(quarter: number, slot: number): void {
    if (slot === this.#slot && quarter === this.#quarter) return;
    const goesOn = slot === this.#slot;
    if (goesOn || this.#isSlotSplit || this.#pieces.size > 1) this.#write(this.#pieces, this.#slot);
    for (const [cell, only] of this.#pieces)
      this.#addTo(this.#wholeSlots, cell, only.mean.value, only);
    this.#pieces.clear();
    if (quarter !== this.#quarter) this.#write(this.#wholeSlots, WHOLE_SLOTS);
    this.#isSlotSplit = goesOn || Number.isNaN(this.#slot);
    this.#quarter = quarter;
    this.#slot = slot;
  }

  #addTo(
    byCell: Map<number, Figures>,
    cell: number,
    value: number,
    { count, min, max }: Omit<Figures, 'mean'>,
  ): void {
    let figures = byCell.get(cell);
    if (!figures)
      byCell.set(cell, (figures = { count: 0, mean: newMean(this.terms.averaging), min, max }));
    figures.count += count;
    figures.mean.add(value);
    figures.min = Math.min(figures.min, min);
    figures.max = Math.max(figures.max, max);
  }

  #write(byCell: Map<number, Figures>, slot: number): void {
    for (const [cell, { count, mean, min, max }] of byCell) {
      if (this.#numbers.length === ENTRIES_PER_PART * ENTRY_LENGTH)
        this.#parts.push(Float64Array.from(this.#numbers.splice(0)));
      this.#numbers.push(this.#quarter, cell, slot, count, mean.count, mean.value, min, max);
    }
    byCell.clear();
  }
}

/** Entries are stored as they lie in memory, which is little-endian wherever Node's drivers run. */
export function toBytes(entries: Float64Array): Uint8Array {
  return new Uint8Array(entries.buffer, entries.byteOffset, entries.byteLength);
}

export function toEntries(bytes: Uint8Array): Float64Array {
  const size = Float64Array.BYTES_PER_ELEMENT;
  const aligned = bytes.byteOffset % size === 0 ? bytes : new Uint8Array(bytes);
  return new Float64Array(aligned.buffer, aligned.byteOffset, aligned.byteLength / size);
}

/** Only a full part can have another after it. */
export function isFullPart(part: Uint8Array): boolean {
  return part.byteLength === ENTRIES_PER_PART * ENTRY_LENGTH * Float64Array.BYTES_PER_ELEMENT;
}
