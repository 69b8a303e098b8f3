import type { Generated } from 'kysely';
import type { Actor, Role, StaffRole } from '../../core/actor.js';

/** SQLite has no booleans. */
export type Flag = 0 | 1;

export function toFlag(value: boolean): Flag {
  return value ? 1 : 0;
}

export interface LedgerTables {
  migrations: { version: number; name: string };
  deployment: {
    id: number;
    currency: string;
    currencyDigits: number | null;
    pseudonymSecret: string;
  };
  jobs: {
    kind: string;
    subjectId: string;
    actorId: string;
    actorRole: Actor['role'];
    runAtMs: number;
    failures: number;
    lastError: string | null;
    leaseToken: string | null;
    leaseEndsAtMs: number;
    finishedAtMs: number | null;
  };
  receipts: {
    callerId: string;
    key: string;
    requestHash: string;
    answer: string;
    createdAtMs: number;
  };
  events: {
    seq: Generated<number>;
    id: string;
    type: string;
    subjectId: string;
    partyId: string | null;
    roundId: string | null;
    actorId: string;
    actorRole: Actor['role'];
    data: string;
    createdAtMs: number;
  };
  accounts: { id: string; type: string; partyId: string | null; balanceCents: Generated<number> };
  transfers: {
    seq: Generated<number>;
    id: string;
    kind: string;
    onceKey: string;
    fromType: string;
    fromId: string;
    fromPartyId: string | null;
    toType: string;
    toId: string;
    toPartyId: string | null;
    amountCents: number;
    roundId: string | null;
    taskId: string | null;
    planId: string | null;
    batchId: string | null;
    reference: string | null;
    actorId: string | null;
    actorRole: Role | null;
    createdAtMs: number;
  };
  ledgerBlocks: { throughSeq: number; earliestMs: number; latestMs: number };
  runningTotals: { partyId: string; throughSeq: number; flows: string };
  participants: {
    seq: Generated<number>;
    id: string;
    role: Role;
    name: string;
    externalId: string | null;
    staffRole: StaffRole | null;
    email: string | null;
    emailKey: string | null;
    notices: Generated<Flag>;
    language: string | null;
    invitedAtMs: number | null;
    suspended: Generated<Flag>;
    erasedAtMs: number | null;
    /** How often a worker has changed her phone. */
    phoneIndex: Generated<number>;
    createdAtMs: number;
  };
  keys: {
    seq: Generated<number>;
    id: string;
    participantId: string;
    hash: string;
    lastFour: string;
    createdAtMs: number;
    revokedAtMs: number | null;
    expiresAtMs: number | null;
    signInKeyId: string | null;
  };
}
