// Adds the entries of one plan's summary up to its shares.
import { type Averaging, type Mean, newMean } from '../../sensing/readings/means.js';
import { ENTRY_LENGTH, FIELD, WHOLE_SLOTS } from '../summaries/summariser.js';
import { firstQuarterOf, type Hour } from './calendar.js';
import type { PlaceFinder } from './places.js';
import type { HourShares, SharingPlan } from './shares.js';

/** A share that is still being added up. The pieces of a slot must come together. */
class OpenShare {
  #count = 0;
  #min = Infinity;
  #max = -Infinity;
  readonly #slots: Mean;
  #splitSlot = NaN;
  #pieces: Mean | undefined;

  constructor(private readonly averaging: Averaging) {
    this.#slots = newMean(averaging);
  }

  add(entries: Float64Array, at: number): void {
    this.#count += entries[at + FIELD.count];
    this.#min = Math.min(this.#min, entries[at + FIELD.min]);
    this.#max = Math.max(this.#max, entries[at + FIELD.max]);
    const slot = entries[at + FIELD.slot];
    if (slot !== WHOLE_SLOTS && slot !== this.#splitSlot) {
      this.#closeSlot();
      this.#splitSlot = slot;
      this.#pieces = newMean(this.averaging);
    }
    const mean = slot === WHOLE_SLOTS ? this.#slots : this.#pieces!;
    mean.add(entries[at + FIELD.mean], entries[at + FIELD.weight]);
  }

  /** In the order of `SHARE`, with the plan and the place left to be filled in. */
  finish(hour: Hour): number[] {
    this.#closeSlot();
    const { count: slotCount, value: mean } = this.#slots;
    return [NaN, NaN, firstQuarterOf(hour), this.#count, slotCount, mean, this.#min, this.#max];
  }

  #closeSlot(): void {
    if (this.#pieces) this.#slots.add(this.#pieces.value);
    this.#pieces = undefined;
  }
}

export interface ShareTerms {
  shares: HourShares;
  averaging: Averaging;
  placeOf: PlaceFinder;
}

/** Takes entries that rise in time, so only one hour's shares are open at once. */
export class ShareMaker {
  readonly #planNumber: number;
  readonly #openByPlace = new Map<number, OpenShare>();
  #hour: Hour | undefined;

  constructor(
    private readonly terms: ShareTerms,
    private readonly plan: SharingPlan,
  ) {
    this.#planNumber = terms.shares.addPlan(plan);
  }

  add(entries: Float64Array): void {
    const { shares, averaging, placeOf } = this.terms;
    for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
      const hour = shares.hourAt(entries[at + FIELD.quarter]);
      if (!hour) continue;
      const place = placeOf(this.plan.source, entries[at + FIELD.cell]);
      if (place === undefined) continue;
      if (hour !== this.#hour) this.closeHour();
      this.#hour = hour;
      let open = this.#openByPlace.get(place);
      if (!open) this.#openByPlace.set(place, (open = new OpenShare(averaging)));
      open.add(entries, at);
    }
  }

  /** Call it after the last entries too. */
  closeHour(): void {
    for (const [place, open] of this.#openByPlace)
      this.terms.shares.add(this.#planNumber, place, open.finish(this.#hour!));
    this.#openByPlace.clear();
  }
}
