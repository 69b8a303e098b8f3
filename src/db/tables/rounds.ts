import type { Generated } from 'kysely';
import type { Flag } from './ledger.js';

export const ROUND_STATUSES = [
  'open',
  'solving',
  'sensing',
  'settling',
  'settled',
  'cancelled',
] as const;
export const TASK_STATUSES = ['open', 'staffed', 'unstaffed', 'withdrawn', 'settled'] as const;
export const OFFER_STATUSES = ['open', 'planned', 'idle', 'withdrawn'] as const;
export const PLAN_STATUSES = ['active', 'declined', 'lapsed', 'settled'] as const;

export type RoundStatus = (typeof ROUND_STATUSES)[number];
export type TaskStatus = (typeof TASK_STATUSES)[number];
export type OfferStatus = (typeof OFFER_STATUSES)[number];
export type PlanStatus = (typeof PLAN_STATUSES)[number];

/** The columns of a round's rules, in `rounds` and in each table whose rows open rounds. */
export interface RoundRules {
  graceSeconds: number;
  reviewSeconds: number;
  startWithinSeconds: number | null;
  minPlanSeconds: number;
  minCostCentsPerHour: number;
  maxSecondsPerWeek: number | null;
  minDeliveredShare: number | null;
  maxTasksPerRequester: number | null;
  settings: string;
}

export interface RoundTables {
  rounds: RoundRules & {
    seq: Generated<number>;
    id: string;
    name: string;
    status: RoundStatus;
    sensingStartsAtMs: number;
    sensingEndsAtMs: number;
    solveAtMs: number | null;
    settleAtMs: number | null;
    timezone: string | null;
    taskCount: Generated<number>;
    offerCount: Generated<number>;
    summary: string | null;
    lastError: string | null;
    createdAtMs: number;
    solvedAtMs: number | null;
    settledAtMs: number | null;
    scheduleId: string | null;
    campaignId: string | null;
  };
  documents: { roundId: string; kind: 'market' | 'outcome'; gzipped: Uint8Array };
  tasks: {
    seq: Generated<number>;
    id: string;
    roundId: string;
    requesterId: string;
    status: TaskStatus;
    title: string;
    description: string | null;
    sensor: string;
    sensorKey: string;
    unit: string | null;
    intervalSeconds: number;
    minValue: number | null;
    maxValue: number | null;
    budgetCents: number;
    maxRateCentsPerHour: number | null;
    valueCents: number | null;
    fixedFee: Flag;
    browserSensing: Flag;
    unstaffedReason: string | null;
    rateCentsPerHour: number | null;
    plannedSeconds: number | null;
    plannedFeeCents: number | null;
    plannedBonusCents: number | null;
    deliveredSeconds: number | null;
    countedSeconds: number | null;
    paymentsCents: number | null;
    chargedCents: number | null;
    bonusPaidCents: number | null;
    createdAtMs: number;
    area: string | null;
    positionCount: Generated<number>;
    staggered: Generated<Flag>;
    hours: string | null;
    repeat: Generated<Flag>;
    seriesId: string | null;
  };
  offers: {
    seq: Generated<number>;
    id: string;
    roundId: string;
    workerId: string;
    status: OfferStatus;
    costCentsPerHour: number;
    maxSeconds: number | null;
    sensors: string | null;
    lat: number | null;
    lon: number | null;
    rangeMeters: number | null;
    taskIds: string | null;
    availability: string | null;
    marketRank: number | null;
    deviceId: string | null;
    /** The device that it named until that was removed. */
    removedDeviceId: string | null;
    browserOnly: Generated<Flag>;
    idleReason: string | null;
    bestRateCentsPerHour: number | null;
    plannedBonusCents: Generated<number>;
    bonusPaidCents: number | null;
    createdAtMs: number;
    repeat: Generated<Flag>;
    seriesId: string | null;
  };
  plans: {
    seq: Generated<number>;
    id: string;
    roundId: string;
    taskId: string;
    offerId: string;
    workerId: string;
    requesterId: string;
    status: PlanStatus;
    plannedSeconds: number;
    plannedPayCents: number;
    plannedBonusCents: number;
    deliveredSeconds: Generated<number>;
    readingCount: Generated<number>;
    /** Goes up whenever readings are removed or changed, which outdates the plan's summaries. */
    rewriteCount: Generated<number>;
    lastReadingAtMs: number | null;
    firstUploadAtMs: number | null;
    lastUploadAtMs: number | null;
    voidedAtMs: number | null;
    /** JSON: the stretches that upheld disputes have voided, in whole slots. */
    voidedPeriods: string | null;
    excludedAtMs: number | null;
    exclusionReason: string | null;
    paidCents: number | null;
    bonusPaidCents: number | null;
    createdAtMs: number;
    startsAtMs: number | null;
    endsAtMs: number | null;
    periods: string | null;
    booked: string | null;
    limitedBy: string | null;
    resumedAtMs: number | null;
    nightSeconds: Generated<number>;
    startByMs: number | null;
    acceptedAtMs: number | null;
    replacesPlanId: string | null;
    reofferedSeconds: Generated<number>;
    /** Set once its worker has a newer phone than the one that took its readings. */
    phoneIndex: number | null;
  };
  readings: {
    planSeq: number;
    timeMs: number;
    value: number;
    lat: number | null;
    lon: number | null;
  };
}
