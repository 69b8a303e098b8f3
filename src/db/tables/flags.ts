import type { Generated } from 'kysely';

/** Found in one plan's readings, beside those of its time. */
export const PLAN_FLAG_KINDS = [
  'constant',
  'copied',
  'impossible_speed',
  'outlier',
  'repeated',
  'spike',
  'two_places',
] as const;
/** Found in an instrument's readings over days. */
export const INSTRUMENT_FLAG_KINDS = ['drift', 'level_shift', 'unrelated'] as const;
export const FLAG_KINDS = [...PLAN_FLAG_KINDS, ...INSTRUMENT_FLAG_KINDS] as const;

export type FlagKind = (typeof FLAG_KINDS)[number];

export interface FlagTables {
  flags: {
    seq: Generated<number>;
    id: string;
    /** For a flag of an instrument, its latest plan when the flag was raised. */
    planSeq: number;
    roundId: string;
    taskId: string;
    requesterId: string;
    instrumentId: string | null;
    kind: FlagKind;
    /** Every viewer gets it, so it names no other plan and no distance from one. */
    detail: string;
    evidence: string;
    otherPlanSeq: number | null;
    startsAtMs: number;
    endsAtMs: number;
    /** JSON: the periods that are surely no measurement. Null where it all might be real. */
    stretches: string | null;
    putBackAtMs: number | null;
    createdAtMs: number;
  };
  /** What a plan's flags were worked out from. */
  planChecks: {
    planSeq: number;
    readingCount: number;
    rewriteCount: number;
    /** Changes with the readings of the round's other plans, against which it was held. */
    roundStamp: number;
    comparedPlanCount: number;
    checkedAtMs: number;
  };
  fingerprints: { hash: number; planSeq: number };
  /** Each names a plan or an instrument. A whole plan's exclusion is in `plans`. */
  exclusions: {
    seq: Generated<number>;
    id: string;
    requesterId: string;
    workerId: string;
    planId: string | null;
    instrumentId: string | null;
    sinceMs: number | null;
    untilMs: number | null;
    reason: string | null;
    createdAtMs: number;
  };
}
