import type { Generated } from 'kysely';
import type { RoundRules } from './rounds.js';

export const SCHEDULE_STATUSES = ['active', 'stopped'] as const;
export const DISPUTE_STATUSES = ['open', 'upheld', 'rejected', 'expired'] as const;

export type ScheduleStatus = (typeof SCHEDULE_STATUSES)[number];
export type DisputeStatus = (typeof DISPUTE_STATUSES)[number];

export interface CampaignTables {
  schedules: RoundRules & {
    seq: Generated<number>;
    id: string;
    name: string;
    status: ScheduleStatus;
    paused: 0 | 1;
    cron: string;
    timezone: string;
    openSeconds: number;
    noticeSeconds: number;
    sensingSeconds: number;
    nextOpensAtMs: number | null;
    createdAtMs: number;
  };
  disputes: {
    seq: Generated<number>;
    id: string;
    roundId: string;
    taskId: string;
    planId: string;
    workerId: string;
    requesterId: string;
    openedByRole: 'requester' | 'operator';
    status: DisputeStatus;
    reason: string | null;
    answer: string | null;
    note: string | null;
    createdAtMs: number;
    answeredAtMs: number | null;
    closedAtMs: number | null;
  };
}
