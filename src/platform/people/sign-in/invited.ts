import { ROLES } from '../../../core/actor.js';
import { emailKeyOf } from '../../../core/fields.js';
import type { Transaction } from '../../../db/database.js';
import type { Mail } from '../mail/store.js';
import { findHolders, markInvited } from '../participants/store.js';

/** A person whose invitation could not be sent counts as not invited, until a retry gets through. */
export async function followInvitations(tx: Transaction, endedMails: Mail[]): Promise<void> {
  const invitations = endedMails.filter(({ kind }) => kind === 'invitation');
  if (invitations.length === 0) return;
  await tx.lockRows(
    'participants',
    invitations.map(({ participantId }) => participantId),
  );
  const emailKeys = invitations.map(({ address }) => emailKeyOf(address));
  const people = await findHolders(tx, ROLES, 'emailKey', emailKeys);
  for (const [index, { status, participantId, createdAtMs }] of invitations.entries()) {
    const person = people.find(
      ({ id, emailKey }) => id === participantId && emailKey === emailKeys[index],
    );
    const [before, after] = status === 'sent' ? [null, createdAtMs] : [createdAtMs, null];
    if (person?.invitedAtMs === before) await markInvited(tx, [participantId], after);
  }
}
