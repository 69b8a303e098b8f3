export const ACCOUNT_TYPES = ['world', 'requester', 'worker', 'hold', 'pool', 'payout'] as const;
export const TRANSFER_KINDS = [
  'deposit',
  'hold',
  'release',
  'payment',
  'pool',
  'bonus',
  'adjustment',
  'payout',
  'payout_paid',
  'payout_failed',
] as const;

export type AccountType = (typeof ACCOUNT_TYPES)[number];
export type TransferKind = (typeof TRANSFER_KINDS)[number];

/** An account has the id of what it belongs to: a party, a task, a round or a payout. */
export interface Account {
  type: AccountType;
  id: string;
  /** Whose money is in it, and who therefore sees its transfers. */
  partyId: string | null;
}

export interface Transfer {
  kind: TransferKind;
  from: Account;
  to: Account;
  amountCents: number;
  /** Names the one occasion for this transfer. The database refuses a second with the same. */
  onceKey: string;
  roundId?: string;
  taskId?: string;
  planId?: string;
  batchId?: string;
  reference?: string;
}

/** Where deposits come from, and payouts go. Only its balance is below zero. */
export const WORLD: Account = { type: 'world', id: 'world', partyId: null };

export function balanceOf(role: 'requester' | 'worker', partyId: string): Account {
  return { type: role, id: partyId, partyId };
}

export function holdOf(task: { id: string; requesterId: string }): Account {
  return { type: 'hold', id: task.id, partyId: task.requesterId };
}

export function poolOf(roundId: string): Account {
  return { type: 'pool', id: roundId, partyId: null };
}

export function pendingPayoutOf(payout: { id: string; participantId: string }): Account {
  return { type: 'payout', id: payout.id, partyId: payout.participantId };
}
