import type { Scope } from '../../../db/database.js';
import type { Caller } from '../../../http/route.js';
import { deleteGrant, saveGrant } from './grant-store.js';
import { keyJustEnded } from './keys.js';
import { findKey } from './store.js';

/** Notes that the caller's key set this device's token, or this webhook's address. */
export async function recordGrant({ tx }: Scope, caller: Caller, subjectId: string): Promise<void> {
  // A key is checked before the body is read, so it may have been revoked since.
  await tx.lockRows('participants', [caller.id]);
  const key = await findKey(tx, caller.keyId);
  if (key?.revokedAtMs != null) throw keyJustEnded();
  // The key in the settings is not stored, and cannot be revoked.
  await (key ? saveGrant(tx, subjectId, key.id) : deleteGrant(tx, subjectId));
}
