// Adds up what a task's results are made from. The tally of one plan, in the task's usual buckets and
// cells, is stored with its summary, and can be added in place of its readings.
import type { Area } from '../../../core/area.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import { ValueSample } from '../../../statistics/quantiles.js';
import { type SensingWindow, windowSeconds } from '../../market/rounds/record.js';
import { areaOf } from '../../market/tasks/area.js';
import type { Task } from '../../market/tasks/store.js';
import { type Averaging, averagingFor } from '../../sensing/readings/means.js';
import type { Sample } from '../../sensing/readings/sample-store.js';
import { type SlotGrid, slotOf } from '../../sensing/readings/slots.js';
import { defaultCellMeters, Grid, gridOver } from './grid.js';
import { Group, type GroupRow, Groups } from './groups.js';
import { SlotTally, type StoredSlots } from './slot-tally.js';

const BUCKET_STEPS_SECONDS = [1, 5, 15, 60, 300, 900, 3600, 3 * 3600, 6 * 3600, 86_400];
const BUCKETS_PER_WINDOW = 200;
// Keeps a stored tally to a few megabytes.
const MOST_STORED_VALUES_AND_RUNS = 150_000;

export interface TallyTerms extends SlotGrid {
  area: Area | null;
  averaging: Averaging;
  bucketSeconds: number;
  cellMeters: number;
}

export interface TimeTally {
  bucketSeconds: number;
  buckets: GroupRow[];
  slots: StoredSlots;
  /** Each value that was read, and how often. */
  values: number[];
  valueCounts: number[];
}

/** It is stored apart, since it must go when positions expire. */
export interface CellTally {
  /** Null where no reading has a position. */
  grid: { cellMeters: number; originLon: number } | null;
  cells: GroupRow[];
}

export type StoredTally = TimeTally & CellTally;

export const NO_CELLS: CellTally = { grid: null, cells: [] };

/** Those of a question that names no size of bucket or cell. */
export function usualTermsOf(task: Task, round: SensingWindow): TallyTerms {
  const { sensingStartsAtMs, sensingEndsAtMs } = round;
  const { intervalSeconds } = task;
  const leastSeconds = Math.max(intervalSeconds, windowSeconds(round) / BUCKETS_PER_WINDOW);
  const area = areaOf(task);
  return {
    ...{ sensingStartsAtMs, sensingEndsAtMs, intervalSeconds, area },
    averaging: averagingFor(task.unit, task.sensor),
    bucketSeconds:
      BUCKET_STEPS_SECONDS.find((seconds) => seconds >= leastSeconds) ??
      Math.max(intervalSeconds, BUCKET_STEPS_SECONDS.at(-1)!),
    cellMeters: defaultCellMeters(area),
  };
}

/** Takes readings plan by plan, and those of a plan rising in time. */
export class Tally {
  readonly all: Group;
  readonly buckets: Groups;
  readonly cells: Groups;
  readonly slots: SlotTally;
  readonly values = new ValueSample();
  /** With no area, the first position settles it. */
  grid: Grid | undefined;

  constructor(readonly terms: TallyTerms) {
    this.all = new Group(terms.averaging);
    this.buckets = new Groups(terms.averaging);
    this.cells = new Groups(terms.averaging);
    this.slots = new SlotTally(terms.averaging, slotOf(terms, terms.sensingEndsAtMs - 1) + 1);
    if (terms.area) this.grid = gridOver(terms.area, terms.cellMeters);
  }

  get isOverfull(): boolean {
    return this.buckets.isOverfull || this.cells.isOverfull;
  }

  add(planSeq: number, samples: Sample[]): void {
    const { sensingStartsAtMs, bucketSeconds, cellMeters } = this.terms;
    const bucketMs = bucketSeconds * MS_PER_SECOND;
    for (const { timeMs, value, lat, lon } of samples) {
      this.all.add(planSeq, value);
      this.values.add(value);
      this.slots.add(planSeq, slotOf(this.terms, timeMs), value);
      this.buckets.at(Math.floor((timeMs - sensingStartsAtMs) / bucketMs)).add(planSeq, value);
      if (lat === null || lon === null) continue;
      this.grid ??= new Grid(cellMeters, lon);
      this.cells.at(this.grid.keyAt(lat, lon)).add(planSeq, value);
    }
  }

  /** Whether it has the same buckets and cells as this one. */
  canAdd({ bucketSeconds, grid }: StoredTally): boolean {
    if (bucketSeconds !== this.terms.bucketSeconds) return false;
    if (!grid) return true;
    const { originLon } = this.grid ?? grid;
    return grid.cellMeters === this.terms.cellMeters && grid.originLon === originLon;
  }

  /** `correct` is a rising line, so it may be applied to a mean, a least and a greatest value. */
  addStored(planSeq: number, stored: StoredTally, correct: (value: number) => number): void {
    const addRow = (group: Group, [, count, mean, min, max]: GroupRow): void =>
      group.add(planSeq, correct(mean), count, correct(min), correct(max));
    for (const row of stored.buckets) {
      addRow(this.all, row);
      addRow(this.buckets.at(row[0]), row);
    }
    if (stored.grid) this.grid ??= new Grid(stored.grid.cellMeters, stored.grid.originLon);
    for (const row of stored.cells) addRow(this.cells.at(row[0]), row);
    this.slots.addStored(planSeq, stored.slots, correct);
    stored.values.forEach((raw, index) => {
      const value = correct(raw);
      for (let left = stored.valueCounts[index]; left > 0; left--) this.values.add(value);
    });
  }

  /** Of a tally that holds one plan's readings. Undefined if it is empty, or too large to store. */
  toStored(): [TimeTally, CellTally] | undefined {
    const sorted = this.values.sorted();
    const isWhole = sorted.length === this.all.figures().count && !this.isOverfull;
    if (sorted.length === 0 || !isWhole) return undefined;
    const [values, valueCounts]: number[][] = [[], []];
    for (const value of sorted) {
      if (value === values[values.length - 1]) valueCounts[values.length - 1]++;
      else valueCounts[values.push(value) - 1] = 1;
    }
    const slots = this.slots.toStored();
    if (values.length + slots.runs.length > MOST_STORED_VALUES_AND_RUNS) return undefined;
    const { bucketSeconds, cellMeters } = this.terms;
    const cells = this.cells.rows();
    return [
      { bucketSeconds, buckets: this.buckets.rows(), slots, values, valueCounts },
      cells.length > 0
        ? { grid: { cellMeters, originLon: this.grid!.originLon }, cells }
        : NO_CELLS,
    ];
  }
}
