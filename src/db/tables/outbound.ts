import type { Generated } from 'kysely';
import type { Role } from '../../core/actor.js';
import type { Flag } from './ledger.js';

export const DISABLED_REASONS = ['requested', 'gone', 'failing', 'no_valid_key'] as const;
export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;
export const DELIVERY_ERRORS = [
  'error_status',
  'redirect',
  'timeout',
  'unknown_host',
  'address_not_allowed',
  'bad_certificate',
  'connection_failed',
] as const;

export type DisabledReason = (typeof DISABLED_REASONS)[number];
export type DeliveryError = (typeof DELIVERY_ERRORS)[number];

export interface OutboundTables {
  adjustments: {
    id: string;
    transferSeq: number;
    fromId: string;
    toId: string;
    amountCents: number;
    reason: string | null;
  };
  webhooks: {
    seq: Generated<number>;
    id: string;
    ownerId: string;
    ownerRole: Role;
    url: string;
    secret: string;
    types: string | null;
    disabledReason: DisabledReason | null;
    afterEventSeq: number;
    dueAtMs: number | null;
    isSlow: Generated<Flag>;
    failureCount: Generated<number>;
    failingSinceMs: number | null;
    pausedUntilMs: Generated<number>;
    lastDeliveredAtMs: number | null;
    createdAtMs: number;
  };
  eventCursors: { follower: string; throughEventSeq: number; throughPartSeq: number };
  deliveries: {
    seq: Generated<number>;
    id: string;
    webhookId: string;
    eventSeq: number;
    eventId: string;
    eventType: string;
    status: (typeof DELIVERY_STATUSES)[number];
    attemptCount: Generated<number>;
    nextAttemptAtMs: number | null;
    lastAttemptAtMs: number | null;
    lastHttpStatus: number | null;
    lastError: DeliveryError | null;
    createdAtMs: number;
  };
}
