// Corrects gathered shares for their instruments. A line may be applied to a mean as well as to
// each reading, so nothing that is stored holds a correction, and a new one outdates nothing.
import { applyLine } from '../../../statistics/corrections.js';
import type { FittedInstrument } from '../../sensing/instruments/fitted.js';
import { type HourShares, SHARE } from './shares.js';

const VALUE_FIELDS = [SHARE.mean, SHARE.min, SHARE.max];

export function correctShares(shares: HourShares, byPlan: Map<number, FittedInstrument>): void {
  const corrections = shares.plans.map(({ seq }) => byPlan.get(seq)?.correction);
  for (let row = 0; row < shares.count; row++) {
    const correction = corrections[shares.get(row, SHARE.plan)];
    if (!correction) continue;
    for (const field of VALUE_FIELDS)
      shares.set(row, field, applyLine(correction, shares.get(row, field)));
  }
}
