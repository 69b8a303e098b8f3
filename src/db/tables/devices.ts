import type { Generated } from 'kysely';

export interface DeviceTables {
  devices: {
    seq: Generated<number>;
    id: string;
    workerId: string;
    tokenHash: string;
    name: string;
    model: string | null;
    lat: number | null;
    lon: number | null;
    fields: string | null;
    /** Set while its owner agrees to `showOnMaps`. Editions name it, to notice when it is gone. */
    mapConsentId: string | null;
    lastSeenAtMs: number | null;
    lastProblem: string | null;
    lastProblemCode: string | null;
    fieldChoices: string | null;
    latestPush: string | null;
    recentFields: string | null;
    gpsTimeMs: number | null;
    createdAtMs: number;
  };
}
