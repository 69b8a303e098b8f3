// A grant is a way in or out that outlives the key that made it: a device's token, or a webhook.
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Key } from './store.js';

export interface Grants {
  deviceIds: string[];
  webhookIds: string[];
}

export async function saveGrant(tx: Transaction, subjectId: string, keyId: string): Promise<void> {
  await tx.run(
    query
      .insertInto('grants')
      .values({ subjectId, keyId })
      .onConflict((conflict) => conflict.column('subjectId').doUpdateSet({ keyId })),
  );
}

export async function deleteGrant(tx: Transaction, subjectId: string): Promise<void> {
  await tx.run(query.deleteFrom('grants').where('subjectId', '=', subjectId));
}

/** Those that still exist. A sign-in's key also has those of the keys that were made with it. */
export async function withGrants(reader: Reader, keys: Key[]): Promise<(Key & Grants)[]> {
  if (keys.length === 0) return [];
  const ids = keys.map(({ id }) => id);
  const grants = await reader.all(
    query
      .selectFrom('keys')
      .innerJoin('grants', 'grants.keyId', 'keys.id')
      .leftJoin('devices', 'devices.id', 'grants.subjectId')
      .leftJoin('webhooks', 'webhooks.id', 'grants.subjectId')
      .select(['keyId', 'signInKeyId', 'devices.id as deviceId', 'webhooks.id as webhookId'])
      .where((eb) => eb.or([eb('keys.id', 'in', ids), eb('signInKeyId', 'in', ids)]))
      .orderBy('grants.subjectId'),
  );
  return keys.map((key) => {
    const own = grants.filter(({ keyId, signInKeyId }) => [keyId, signInKeyId].includes(key.id));
    return {
      ...key,
      deviceIds: own.flatMap(({ deviceId }) => deviceId ?? []),
      webhookIds: own.flatMap(({ webhookId }) => webhookId ?? []),
    };
  });
}
