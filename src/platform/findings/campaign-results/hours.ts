// Adds the entries of summaries up to hourly means, for each group that a question asks for.
import { cellToLatLng } from 'h3-js';
import { remembering } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';
import { FINEST_RESOLUTION, parentOf, toH3Index } from '../summaries/cells.js';
import { ENTRY_LENGTH, FIELD, WHOLE_SLOTS } from '../summaries/summariser.js';
import { type Hour, quartersFrom } from './calendar.js';
import { boxOf, type Question } from './schemas.js';

const MAX_HOURLY_MEANS = 2_000_000;

export interface Contribution {
  planSeq: number;
  workerId: string;
  /** The place of its series in the answer. */
  seriesNumber: number;
}

/** A task's hourly means, in a form that JSON keeps. */
export interface Rollup {
  workerIds: string[];
  hours: RolledHour[];
}

type RolledHour = [
  cell: number,
  startsAtMs: number,
  ...figures: HourFigures,
  workerNumbers: number[],
];
type HourFigures = [count: number, slotCount: number, mean: number, min: number, max: number];

/** One group's hour. A plan's entries must come together, and its pieces in the order of slots. */
export class HourTally {
  readonly workerIds: string[] = [];
  count = 0;
  min = Infinity;
  max = -Infinity;
  readonly #slots: Mean;
  #planSeq = NaN;
  #splitSlot = NaN;
  #pieces: Mean | undefined;

  constructor(private readonly averaging: Averaging) {
    this.#slots = newMean(averaging);
  }

  get mean(): number {
    this.#closeSlot();
    return this.#slots.value;
  }

  get figures(): HourFigures {
    const { mean } = this;
    return [this.count, this.#slots.count, mean, this.min, this.max];
  }

  addRolled([, , count, slotCount, mean, min, max, workers]: RolledHour, ids: string[]): void {
    for (const number of workers) this.workerIds.push(ids[number]);
    this.count += count;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    this.#slots.add(mean, slotCount);
  }

  add({ planSeq, workerId }: Contribution, entries: Float64Array, at: number): void {
    if (planSeq !== this.#planSeq) {
      this.#closeSlot();
      this.#planSeq = planSeq;
      this.workerIds.push(workerId);
    }
    this.count += entries[at + FIELD.count];
    this.min = Math.min(this.min, entries[at + FIELD.min]);
    this.max = Math.max(this.max, entries[at + FIELD.max]);
    const slot = entries[at + FIELD.slot];
    if (slot !== WHOLE_SLOTS && slot !== this.#splitSlot) {
      this.#closeSlot();
      this.#splitSlot = slot;
      this.#pieces = newMean(this.averaging);
    }
    const mean = slot === WHOLE_SLOTS ? this.#slots : this.#pieces!;
    mean.add(entries[at + FIELD.mean], entries[at + FIELD.weight]);
  }

  #closeSlot(): void {
    if (this.#pieces) this.#slots.add(this.#pieces.value);
    this.#pieces = undefined;
    this.#splitSlot = NaN;
  }
}

export type GroupHours = Map<Hour, HourTally>;

function boxTest(bbox: string): (cell: number) => boolean {
  const [west, south, east, north] = boxOf(bbox);
  const known = new Map<number, boolean>();
  return (cell) => {
    if (!known.has(cell)) {
      const [lat, lon] = cellToLatLng(toH3Index(cell, FINEST_RESOLUTION));
      const isBetween = west <= east ? lon >= west && lon <= east : lon >= west || lon <= east;
      known.set(cell, isBetween && lat >= south && lat <= north);
    }
    return known.get(cell)!;
  };
}

export class HourlyMeans {
  /** By cell, by series number, or with the one key 0. */
  readonly groups = new Map<number, GroupHours>();
  readonly #isInBox: ((cell: number) => boolean) | undefined;
  #tallyCount = 0;

  constructor(
    private readonly question: Pick<Question, 'by' | 'resolution' | 'bbox'>,
    private readonly averaging: Averaging,
    private readonly hourOf: (quarter: number) => Hour | null,
  ) {
    if (question.bbox !== undefined) this.#isInBox = boxTest(question.bbox);
  }

  add(plan: Contribution, entries: Float64Array): void {
    const { by, resolution } = this.question;
    const planKey = by === 'series' ? plan.seriesNumber : 0;
    // Neighbouring entries mostly share their group and hour, which saves the look-ups.
    let last: { key: number; hour: Hour; tally: HourTally } | undefined;
    for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
      const hour = this.hourOf(entries[at + FIELD.quarter]);
      const cell = entries[at + FIELD.cell];
      if (!hour || this.#isInBox?.(cell) === false) continue;
      const key = by === 'cell' ? parentOf(cell, resolution) : planKey;
      if (last?.hour !== hour || last.key !== key) last = { key, hour, tally: this.#at(key, hour) };
      last.tally.add(plan, entries, at);
    }
  }

  /** Adds nothing and gives false if the rollup's hours are not this zone's, as in Asia/Kolkata. */
  addRollup({ workerIds, hours }: Rollup, seriesNumber: number): boolean {
    if (!hours.every(([, startsAtMs]) => this.#hourFrom(startsAtMs) !== undefined)) return false;
    for (const rolled of hours) {
      const hour = this.#hourFrom(rolled[1]);
      const key = this.question.by === 'series' ? seriesNumber : rolled[0];
      if (hour) this.#at(key, hour).addRolled(rolled, workerIds);
    }
    return true;
  }

  toRollup(): Rollup {
    const numbers = new Map<string, number>();
    const numberOf = (id: string): number =>
      numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
    const hours = [...this.groups].flatMap(([key, group]) =>
      [...group].map(([{ startsAtMs }, { figures, workerIds }]): RolledHour => [
        key,
        startsAtMs,
        ...figures,
        workerIds.map(numberOf),
      ]),
    );
    return { workerIds: [...numbers.keys()], hours };
  }

  /** The hour that holds all of the sixty minutes, or undefined if they fall in two. */
  readonly #hourFrom = remembering((startsAtMs: number): Hour | null | undefined => {
    const [first, ...others] = quartersFrom(startsAtMs).map(this.hourOf);
    return others.every((hour) => hour === first) ? first : undefined;
  });

  #at(key: number, hour: Hour): HourTally {
    let hours = this.groups.get(key);
    if (!hours) this.groups.set(key, (hours = new Map<Hour, HourTally>()));
    let tally = hours.get(hour);
    if (tally) return tally;
    if (++this.#tallyCount > MAX_HOURLY_MEANS) {
      throw new Problem(
        'limit_exceeded',
        `This needs more than ${MAX_HOURLY_MEANS} hourly means. Ask for a shorter time, larger cells or a bbox.`,
      );
    }
    hours.set(hour, (tally = new HourTally(this.averaging)));
    return tally;
  }
}
