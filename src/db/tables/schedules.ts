import type { Generated } from 'kysely';
import type { RoundRules } from './rounds.js';

export const SCHEDULE_STATUSES = ['active', 'stopped'] as const;

export type ScheduleStatus = (typeof SCHEDULE_STATUSES)[number];

export interface ScheduleTables {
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
}
