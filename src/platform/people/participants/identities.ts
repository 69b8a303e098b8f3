// An external id and an address each belong to one person of a role.
import { hasStaffRole, type Role } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import type { Scope, Transaction } from '../../../db/database.js';
import { findHolders, type Person } from './store.js';

type Identity = Pick<Person, 'id' | 'role' | 'externalId' | 'emailKey'>;

const FIELDS = [
  ['externalId', 'externalId'],
  ['emailKey', 'email'],
] as const;

/** For a write that sets many at once: nobody else claims any until it ends. */
export function lockAllIdentities(tx: Transaction, role: Role): Promise<void> {
  return tx.lock(`identities ${role}`, 'exclusive');
}

/** Refuses what another holds, and keeps the rest free. Call it before locking her row. */
export async function claimIdentity({ tx, actor }: Scope, identity: Identity): Promise<void> {
  const { id, role } = identity;
  for (const [column, field] of FIELDS) {
    const value = identity[column];
    if (value === null) continue;
    await tx.lock(`identities ${role}`, 'shared');
    await tx.lock(`${field} ${role} ${value}`, 'exclusive');
    const [holder] = await findHolders(tx, [role], column, [value]);
    if (!holder || holder.id === id) continue;
    const detail = hasStaffRole(actor, 'viewer')
      ? `belongs to ${holder.id}. Use that ${role}, or another ${field}.`
      : 'belongs to another account. Sign in to that one, or use another.';
    const problem = fieldProblem('already_exists', `/${field}`, detail);
    throw hasStaffRole(actor, 'viewer') ? problem : problem.because('taken');
  }
}
