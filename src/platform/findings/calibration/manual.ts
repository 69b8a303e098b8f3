import { toJsonColumn } from '../../../core/collections.js';
import { fieldProblem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import type { Line } from '../../../statistics/corrections.js';
import { appendEvent } from '../../events/store.js';
import {
  fitOf,
  lockInstrumentsOf,
  saveManual,
  type StoredInstrument,
  storedInstruments,
} from '../../sensing/instruments/store.js';
import { averagingFor } from '../../sensing/readings/means.js';
import type { InstrumentView } from './schemas.js';

/** Null takes a manual correction away, so that the fit's applies again. */
export async function correctByHand(
  scope: Scope,
  instrument: InstrumentView,
  line: Line | null,
): Promise<InstrumentView> {
  const { tx } = scope;
  const { id, requesterId, unit, sensor } = instrument;
  if (line && line.gain !== 1 && averagingFor(unit, sensor) === 'energy')
    throw fieldProblem(
      'unusable_request',
      '/gain',
      'must be 1 for decibels. Give an offset alone.',
    );
  await lockInstrumentsOf(tx, requesterId);
  const findStored = async (): Promise<StoredInstrument | undefined> =>
    (await storedInstruments(tx, [id])).get(id);
  if (toJsonColumn(line) !== ((await findStored())?.manual ?? null)) {
    await saveManual(tx, { id, requesterId }, line);
    const data = { correction: line };
    await appendEvent(scope, {
      type: 'instrument.corrected',
      subjectId: id,
      partyId: requesterId,
      data,
    });
  }
  const { correction, uncorrectedReason, anchored } = fitOf(await findStored());
  return { ...instrument, correction, uncorrectedReason, anchored };
}
