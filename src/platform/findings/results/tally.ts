// Every figure of a task's results, from one pass over its readings.
import type { Area } from '../../../core/area.js';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';
import { quantileOf, ValueSample } from '../../sensing/readings/quantiles.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import { type SlotGrid, slotOf } from '../../sensing/readings/slots.js';
import { coveredShare, Grid, gridOver } from './grid.js';
import { Group, type GroupFigures, Groups } from './groups.js';
import type { Cell, Results } from './schemas.js';

export interface TallyTerms extends SlotGrid {
  area: Area | null;
  averaging: Averaging;
  bucketSeconds: number;
  cellMeters: number;
}

export type Figures = Omit<Results, 'taskId' | 'unit'>;

const roundDegrees = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

function toCell(grid: Grid, key: number, properties: GroupFigures): Cell {
  const bounds = grid.boundsOf(key);
  const [south, north] = [bounds.south, bounds.north].map(roundDegrees);
  const [west, east] = [bounds.west, bounds.east].map(roundDegrees);
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'Feature', geometry: { type: 'Polygon', coordinates: [ring] }, properties };
}

/** Takes readings plan by plan, and those of a plan rising in time. */
export class Tally {
  readonly buckets: Groups;
  readonly cells: Groups;
  readonly #all: Group;
  readonly #values = new ValueSample();
  readonly #meanOfSlots: Mean;
  readonly #slotIsCovered: Uint8Array;
  #coveredSlotCount = 0;
  #open: { planSeq: number; slot: number; mean: Mean } | undefined;
  #grid: Grid | undefined;

  constructor(private readonly terms: TallyTerms) {
    this.buckets = new Groups(terms.averaging);
    this.cells = new Groups(terms.averaging);
    this.#all = new Group(terms.averaging);
    this.#meanOfSlots = newMean(terms.averaging);
    this.#slotIsCovered = new Uint8Array(slotOf(terms, terms.sensingEndsAtMs - 1) + 1);
    if (terms.area) this.#grid = gridOver(terms.area, terms.cellMeters);
  }

  add(planSeq: number, samples: Sample[]): void {
    const { sensingStartsAtMs, bucketSeconds, cellMeters } = this.terms;
    const bucketMs = bucketSeconds * MS_PER_SECOND;
    for (const { timeMs, value, lat, lon } of samples) {
      this.#all.add(planSeq, value);
      this.#values.add(value);
      this.#meanOfSlot(planSeq, slotOf(this.terms, timeMs)).add(value);
      this.buckets.at(Math.floor((timeMs - sensingStartsAtMs) / bucketMs)).add(planSeq, value);
      if (lat === null || lon === null) continue;
      this.#grid ??= new Grid(cellMeters, lon);
      this.cells.at(this.#grid.keyAt(lat, lon)).add(planSeq, value);
    }
  }

  finish(): Figures {
    this.#closeSlot();
    const { area, averaging, bucketSeconds, cellMeters, sensingStartsAtMs } = this.terms;
    const { count, planCount, mean, min, max } = this.#all.figures();
    const known = (figure: number): number | null => (count > 0 ? figure : null);
    const sorted = this.#values.sorted();
    const cells = this.cells.figures();
    const keys = cells.map(([key]) => key);
    return {
      averaging,
      count,
      planCount,
      mean: known(mean),
      timeWeightedMean: known(this.#meanOfSlots.value),
      median: known(quantileOf(sorted, 0.5)),
      p95: known(quantileOf(sorted, 0.95)),
      min: known(min),
      max: known(max),
      coverage: {
        time: this.#coveredSlotCount / this.#slotIsCovered.length,
        area: area && (keys.length > 0 ? coveredShare(this.#grid!, area, keys) : 0),
      },
      bucketSeconds,
      series: this.buckets.figures().map(([bucket, figures]) => ({
        startsAt: toInstant(sensingStartsAtMs + bucket * bucketSeconds * MS_PER_SECOND),
        ...figures,
      })),
      cellMeters,
      cells: {
        type: 'FeatureCollection',
        features: cells.map(([key, figures]) => toCell(this.#grid!, key, figures)),
      },
    };
  }

  #meanOfSlot(planSeq: number, slot: number): Mean {
    if (this.#open?.slot !== slot || this.#open.planSeq !== planSeq) {
      this.#closeSlot();
      this.#open = { planSeq, slot, mean: newMean(this.terms.averaging) };
      if (this.#slotIsCovered[slot] === 0) this.#coveredSlotCount++;
      this.#slotIsCovered[slot] = 1;
    }
    return this.#open.mean;
  }

  #closeSlot(): void {
    if (this.#open) this.#meanOfSlots.add(this.#open.mean.value);
    this.#open = undefined;
  }
}
