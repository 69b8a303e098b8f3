import { emailKeyOf } from '../../../core/fields.js';
import type { Transaction } from '../../../db/database.js';
import type { Mail } from '../mail/store.js';
import { findParticipant, markInvited } from '../participants/store.js';

/** A person whose invitation could not be sent counts as not invited, until a retry gets through. */
export async function followInvitations(tx: Transaction, endedMails: Mail[]): Promise<void> {
  for (const { kind, status, attemptCount, participantId, address, createdAtMs } of endedMails) {
    const isSent = status === 'sent';
    if (kind !== 'invitation' || (isSent && attemptCount === 1)) continue;
    await tx.lockRows('participants', [participantId]);
    const { emailKey, invitedAtMs } = (await findParticipant(tx, participantId))!;
    if (emailKey === emailKeyOf(address) && invitedAtMs === (isSent ? null : createdAtMs))
      await markInvited(tx, [participantId], isSent ? createdAtMs : null);
  }
}
