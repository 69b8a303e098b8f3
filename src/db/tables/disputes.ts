import type { Generated } from 'kysely';

export const DISPUTE_STATUSES = ['open', 'upheld', 'rejected', 'expired'] as const;

export type DisputeStatus = (typeof DISPUTE_STATUSES)[number];

export interface DisputeTables {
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
    /** The stretch that it is about. With both null, that is the whole plan. */
    sinceMs: number | null;
    untilMs: number | null;
    createdAtMs: number;
    answeredAtMs: number | null;
    closedAtMs: number | null;
  };
}
