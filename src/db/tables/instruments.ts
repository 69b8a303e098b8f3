import type { Generated } from 'kysely';

export interface InstrumentTables {
  stations: {
    seq: Generated<number>;
    id: string;
    requesterId: string;
    name: string;
    sensor: string;
    unit: string | null;
    lat: number;
    lon: number;
    nearMeters: number;
    intervalSeconds: number;
    readingCount: number;
    createdAtMs: number;
  };
  stationReadings: { stationSeq: number; timeMs: number; value: number };
  instruments: {
    id: string;
    requesterId: string;
    /** JSON: the gain and offset that its requester gave. They come before the fit's. */
    manual: string | null;
    /** JSON: an `InstrumentFit`. */
    fit: string | null;
    /** A digest of all that the fit was made from. */
    basis: string | null;
    /** The last event that the fit knew of, so that a slow fit never replaces a later one. */
    fittedAfterEventSeq: Generated<number>;
  };
}
