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
    /** JSON: its hourly means beside those of stations, as the fit saw them. */
    scatter: string | null;
    /** A digest of all that the fit was made from. */
    basis: string | null;
    /** The last event that the fit knew of, so that a slow fit never replaces a later one. */
    fittedAfterEventSeq: Generated<number>;
  };
  instrumentTotals: {
    id: string;
    requesterId: string;
    workerId: string;
    deviceId: string | null;
    sensor: string;
    unit: string | null;
    quantity: string;
    firstPlanSeq: number;
    /** The same in all of a requester's rows. Her plans up to here can gain no more readings. */
    throughPlanSeq: number;
    plannedSeconds: number;
    /** A plan counts for no more than its planned time. */
    deliveredSeconds: number;
    hourCount: number;
    /** When the last of those hours began. */
    lastHourMs: number | null;
  };
}
