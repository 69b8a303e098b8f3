import type { Generated } from 'kysely';
import type { Flag } from './ledger.js';

export type EditionReason = 'published' | 'upgraded' | 'added' | 'republished' | 'withdrawn';

export interface ResultTables {
  summaries: {
    byCell: Flag;
    planSeq: number;
    /** A long summary takes several rows, numbered from 0. */
    part: number;
    /** These three describe the readings that the whole summary was made from. */
    rewriteCount: number;
    readingCount: number;
    lastTimeMs: number;
    /** Set before the readings' positions expire. It can then be neither checked nor made again. */
    outlivesPositions: Generated<Flag>;
    entries: Uint8Array;
    /** JSON, in the first part: what the plan adds to its task's results. Null if too large. */
    tally: string | null;
  };
  rollups: {
    byCell: Flag;
    taskId: string;
    /** JSON: the `seq` and `workerId` of each plan that the shares name. */
    plans: string;
    /** Null where there are too many to keep in one row. */
    shares: Uint8Array | null;
  };
  publications: {
    seq: Generated<number>;
    id: string;
    ownerId: string;
    /** Whose tasks it shows. Null is everyone's. */
    requesterId: string | null;
    title: string;
    licence: string;
    credit: string | null;
    description: string | null;
    /** JSON. */
    opensOn: string | null;
    query: string;
    minContributors: number;
    createdAtMs: number;
    /** That of its latest edition. It is 0 for a link from before editions, until it has one. */
    editionNumber: Generated<number>;
    isOutOfDate: Generated<Flag>;
    /** Why the last attempt at an edition was refused. */
    problem: string | null;
    /** The last event before it was published. Only later ones can concern it. */
    afterEventSeq: number;
  };
  editions: {
    publicationId: string;
    number: number;
    reason: EditionReason;
    createdAtMs: number;
  };
  /** Those of the latest edition alone. */
  editionFiles: {
    publicationId: string;
    /** `memory` is never served. It is what the next edition starts from. */
    name: 'json' | 'csv' | 'geojson' | 'memory';
    editionNumber: number;
    bytes: Uint8Array;
  };
  /** The devices' `mapConsentId`s that the latest edition relies on. */
  editionConsents: {
    publicationId: string;
    consentId: string;
  };
}
