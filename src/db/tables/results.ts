import type { Generated } from 'kysely';
import type { Flag } from './ledger.js';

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
  };
  rollups: {
    taskId: string;
    /** Goes up whenever the rollup is outdated, so that one made before then is not stored. */
    revision: number;
    /** JSON. The column is null until it is made, and the JSON is null where it would be too large. */
    byTime: string | null;
    byCell: string | null;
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
    query: string;
    minContributors: number;
    createdAtMs: number;
  };
}
