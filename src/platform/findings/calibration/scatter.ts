// An instrument's hours beside stations. A fit has found them, and they are stored with it, so that
// they are the very hours of its comparison and no request reads the instrument's whole history.
import type { Actor } from '../../../core/actor.js';
import { fromJsonColumn } from '../../../core/collections.js';
import { toInstant } from '../../../core/time.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { applyLine } from '../../../statistics/corrections.js';
import { type Instrument, requireHolder } from '../../sensing/instruments/identity.js';
import { fitOf, storedInstruments, storedScatterOf } from '../../sensing/instruments/store.js';
import { pairsOf } from './fleets.js';
import type { StationHours } from './pairing.js';
import type { Scatter } from './schemas.js';

const MOST_POINTS = 10_000;

type StoredPoint = [station: number, raw: number, startsAtMs: number | null];

/** The hours of an instrument that moves tell where someone was, so neither times nor order are kept. */
export function toScatterColumn(instrument: Instrument, stations: StationHours[]): string | null {
  const points = pairsOf(instrument, stations)
    .slice(-MOST_POINTS)
    .sort((one, other) => one.station - other.station || one.raw - other.raw)
    .map(({ station, raw, startsAtMs }): StoredPoint => [
      station,
      raw,
      instrument.location && startsAtMs,
    ]);
  return points.length > 0 ? JSON.stringify(points) : null;
}

export const readScatter = databaseTask(
  import.meta.url,
  'readScatter',
  (db, { actor, id }: { actor: Actor; id: string }): Promise<Scatter> =>
    db.snapshot(async (reader) => {
      await requireHolder(reader, actor, id);
      const { correction } = fitOf((await storedInstruments(reader, [id])).get(id));
      const stored = fromJsonColumn<StoredPoint[]>(await storedScatterOf(reader, id)) ?? [];
      const points = stored.map(([station, raw, startsAtMs]) => ({
        startsAt: toInstant(startsAtMs),
        ...{ station, raw, corrected: correction ? applyLine(correction, raw) : raw },
      }));
      return { points };
    }),
);
