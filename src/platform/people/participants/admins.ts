// A deployment always keeps an admin who can get in.
import type { Config } from '../../../config.js';
import { Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { addParticipant } from './service.js';
import { listActiveAdmins, listValidKeys } from './store.js';

type WaysIn = Pick<Config, 'operatorKey' | 'mail'>;

async function hasAdmin({ tx, nowMs }: Scope, { operatorKey, mail }: WaysIn): Promise<boolean> {
  if (operatorKey !== undefined) return true;
  for (const { id, email } of await listActiveAdmins(tx))
    if ((mail && email) || (await listValidKeys(tx, id, nowMs)).length > 0) return true;
  return false;
}

/** Runs a change to the staff or their keys, and refuses it if it would lock every admin out. */
export async function keepingAnAdmin<Result>(
  scope: Scope,
  config: WaysIn,
  change: () => Promise<Result>,
): Promise<Result> {
  if (scope.actor.role !== 'operator') return change();
  // Or two admins could each remove the other at once.
  await scope.tx.lock('admins', 'exclusive');
  const result = await change();
  if (await hasAdmin(scope, config)) return result;
  throw new Problem(
    'wrong_state',
    'That would leave no admin who can sign in. Add another admin, or another key, first.',
  );
}

/** Returns the key of a new admin, or undefined if one can get in already. */
export async function ensureAdmin(scope: Scope, config: WaysIn): Promise<string | undefined> {
  await scope.tx.lock('admins', 'exclusive');
  if (await hasAdmin(scope, config)) return undefined;
  const draft = { name: 'Operator', staffRole: 'admin' } as const;
  return (await addParticipant(scope, 'operator', draft)).apiKey!;
}
