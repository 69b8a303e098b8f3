// Revoking a key shuts out whoever held it, also by the ways that he has set up with it.
import type { Scope } from '../../../db/database.js';
import { deleteAddressLinksOf } from '../../people/links/store.js';
import { deleteGrant, type Grants, withGrants } from '../../people/participants/grant-store.js';
import { revokeKey } from '../../people/participants/keys.js';
import type { Key } from '../../people/participants/store.js';
import { replaceToken } from '../../sensing/devices/service.js';
import { findDevice, recordSightings } from '../../sensing/devices/store.js';
import { changeWebhook } from '../webhooks/service.js';

export const GRANT_CHOICES = ['end', 'keep'] as const;

const TOKEN_ENDED = 'Its token ended with the key that made it. Give it a new token.';

async function endGrants(scope: Scope, { deviceIds, webhookIds }: Grants): Promise<void> {
  const { tx } = scope;
  for (const id of deviceIds) {
    // Nobody is shown the new token.
    await replaceToken(scope, id);
    const { lastSeenAtMs } = (await findDevice(tx, id))!;
    await recordSightings(tx, [
      {
        id,
        lastSeenAtMs,
        lastProblem: TOKEN_ENDED,
        lastProblemCode: 'token_ended',
        fieldChoices: null,
      },
    ]);
  }
  // The key may have set another's webhook, while its owner was still an admin.
  const asAdmin: Scope = { ...scope, actor: { ...scope.actor, staffRole: 'admin' } };
  for (const id of webhookIds)
    await changeWebhook(asAdmin, id, { enabled: false }, { allowPrivateWebhooks: false });
  for (const id of [...deviceIds, ...webhookIds]) await deleteGrant(tx, id);
}

/**
 * By default, grants end with the keys of a sign-in. Those of a lasting key stay, since programs
 * replace such keys as a routine. It works on a key that has ended too: a stranger may sign out.
 */
export async function revokeKeyAndGrants(
  scope: Scope,
  keyId: string,
  choice?: (typeof GRANT_CHOICES)[number],
): Promise<Key & Grants> {
  const [key] = await withGrants(scope.tx, [await revokeKey(scope, keyId)]);
  if ((choice ?? (key.signInKeyId === null ? 'keep' : 'end')) === 'keep') return key;
  await endGrants(scope, key);
  // Such a link would sign him in again.
  await deleteAddressLinksOf(scope.tx, key.participantId);
  return key;
}
