// A ruling may void a stretch of a plan. Its slots then earn nothing, whatever is uploaded later.
import { fromJsonColumn } from '../../../core/collections.js';
import { includesMoment, type Period, type Periods } from '../../../core/periods.js';
import { periodBetween } from '../../../core/stretch.js';
import { type SlotGrid, slotOf, slotStartMs } from './slots.js';

export type VoidablePlan = SlotGrid & { voidedPeriods: string | null };

/** The stretch, widened to the whole of every slot that it touches. */
export function inWholeSlots(
  grid: SlotGrid,
  { sinceMs, untilMs }: { sinceMs: number | null; untilMs: number | null },
): Period {
  return periodBetween({
    sinceMs: sinceMs === null ? null : slotStartMs(grid, slotOf(grid, sinceMs)),
    untilMs: untilMs === null ? null : slotStartMs(grid, slotOf(grid, untilMs - 1) + 1),
  });
}

export function withoutVoidedSlots(plan: VoidablePlan, slots: number[]): number[] {
  const voided = fromJsonColumn<Periods>(plan.voidedPeriods);
  return voided ? slots.filter((slot) => !includesMoment(voided, slotStartMs(plan, slot))) : slots;
}
