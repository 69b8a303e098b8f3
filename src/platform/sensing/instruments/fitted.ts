import type { Reader } from '../../../db/database.js';
import type { InstrumentFit } from '../../../statistics/corrections.js';
import { instrumentsOf } from './identity.js';
import { fitOf, storedInstruments } from './store.js';

export interface FittedInstrument extends InstrumentFit {
  id: string;
}

/** By the plan's `seq`. The plans of one instrument share one object. */
export async function fittedInstrumentsOf(
  reader: Reader,
  taskIds: string[],
): Promise<Map<number, FittedInstrument>> {
  const instruments = await instrumentsOf(reader, { taskIds });
  const stored = await storedInstruments(
    reader,
    instruments.map(({ id }) => id),
  );
  const byPlan = new Map<number, FittedInstrument>();
  for (const { id, plans } of instruments) {
    const fitted = { id, ...fitOf(stored.get(id)) };
    for (const { seq } of plans) byPlan.set(seq, fitted);
  }
  return byPlan;
}
