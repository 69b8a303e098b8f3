import type { Generated } from 'kysely';
import type { Flag } from './ledger.js';
import type { RoundRules } from './rounds.js';

export const CAMPAIGN_STATUSES = ['draft', 'running', 'paused', 'ended'] as const;
export const SENSED_BY = ['people', 'devices'] as const;
/** A `skipped` day has no round. One that `failed` may have a round that can be solved again. */
export const DAY_STATUSES = ['planned', 'settled', 'skipped', 'failed'] as const;
/** Why a day was thinner than wanted, or skipped. */
export const DAY_LIMITS = ['balance', 'budget', 'members', 'downtime', 'suspended'] as const;

export type CampaignStatus = (typeof CAMPAIGN_STATUSES)[number];
export type DayStatus = (typeof DAY_STATUSES)[number];
export type DayLimit = (typeof DAY_LIMITS)[number];

/** What became of wanted time. A place that wants two people at once has each second twice. */
export interface DayFigures {
  wantedSeconds: number;
  /** Wanted time at which no member was free. */
  unfreeSeconds: number;
  /** The plans' lengths added up, whether or not they overlap. */
  boughtSeconds: number;
  /** Wanted time that plans cover, if each begins on time and takes no break. */
  plannedSeconds: number;
  /** Wanted time that has a reading. */
  coveredSeconds: number;
  /** What the bought time costs if it is all delivered. */
  plannedFeeCents: number;
  heldCents: number;
  chargedCents: number;
}

export interface CampaignTables {
  campaigns: RoundRules & {
    seq: Generated<number>;
    id: string;
    requesterId: string;
    status: CampaignStatus;
    name: string;
    description: string | null;
    terms: string | null;
    language: string;
    translations: string;
    /** Goes up each time the terms change. It is 0 until there are any. */
    termsVersion: number;
    open: Flag;
    sensedBy: (typeof SENSED_BY)[number];
    sensor: string;
    unit: string | null;
    intervalSeconds: number;
    minValue: number | null;
    maxValue: number | null;
    browserSensing: Flag;
    startsOn: string;
    endsOn: string;
    timezone: string;
    hours: string | null;
    planAt: string;
    budgetCents: number;
    /** Null in a market. A wage is also the top rate and the lowest cost. */
    wageCentsPerHour: number | null;
    maxRateCentsPerHour: number;
    /** The day that is planned next. Null unless it is running. Past `endsOn`, none is left. */
    nextDate: string | null;
    /** The first day of the coming week that the balance is not expected to cover. */
    balanceShortOn: string | null;
    createdAtMs: number;
    startedAtMs: number | null;
    endedAtMs: number | null;
  };
  places: {
    seq: Generated<number>;
    id: string;
    campaignId: string;
    name: string;
    area: string | null;
    atOnce: number;
    /** How much time was funded here so far, by hour of the day and by weekday. */
    sample: string | null;
    removedAtMs: number | null;
    /** These are the sums of its days. */
    wantedSeconds: Generated<number>;
    plannedSeconds: Generated<number>;
    coveredSeconds: Generated<number>;
  };
  campaignDays: DayFigures & {
    campaignId: string;
    date: string;
    status: DayStatus;
    roundId: string | null;
    limitedBy: DayLimit | null;
    /** Why it failed. */
    problem: string | null;
    /** What the balance lacked at its planning. */
    missingCents: number;
    wantedPeriods: string;
  };
  placeDays: DayFigures & {
    campaignId: string;
    date: string;
    placeId: string;
    atOnce: number;
    unfreePeriods: string;
  };
  members: {
    seq: Generated<number>;
    id: string;
    campaignId: string;
    workerId: string;
    /** Being away is not stored: it follows from `awayUntil`. */
    state: 'invited' | 'active' | 'silent' | 'left';
    availability: string | null;
    maxSeconds: number | null;
    lat: number | null;
    lon: number | null;
    rangeMeters: number | null;
    deviceId: string | null;
    browserOnly: Generated<Flag>;
    placeIds: string | null;
    /** The last date on which she is away. */
    awayUntil: string | null;
    costCentsPerHour: number | null;
    /** The version of the terms that she accepted, or under which she was enrolled. */
    termsVersion: number | null;
    consentedAtMs: number | null;
    enrolledById: string | null;
    noShowCount: Generated<number>;
    plannedSeconds: Generated<number>;
    deliveredSeconds: Generated<number>;
    paidCents: Generated<number>;
    invitedAtMs: number | null;
    joinedAtMs: number | null;
    /** When she last said that she is in. Only no-shows since then can make her silent. */
    answeredAtMs: number | null;
    silentAtMs: number | null;
    /** She was mailed about new terms, and has not answered yet. */
    isAskedToAccept: Generated<Flag>;
    /** Staff took her out, so she needs a new invitation. */
    wasRemoved: Generated<Flag>;
    createdAtMs: number;
  };
}
