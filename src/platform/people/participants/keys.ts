import { randomBytes } from 'node:crypto';
import { requireOwnerOrAdmin } from '../../../core/actor.js';
import { notFound, Problem } from '../../../core/errors.js';
import { hashSecret, newId } from '../../../core/ids.js';
import { type Clock, MS_PER_DAY } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { Authenticate } from '../../../http/auth.js';
import type { Caller } from '../../../http/route.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { refuseGone } from './erased.js';
import {
  findKey,
  findKeyOwner,
  findParticipant,
  insertKey,
  type Key,
  listUnrevokedKeys,
  listValidKeys,
  markKeysRevoked,
} from './store.js';

const KEY_BYTES = 24;
const MAX_VALID_KEYS = 20;
export const SIGN_IN_KEY_DAYS = 90;

const CONFIGURED_OPERATOR: Caller = {
  id: 'opr_configured',
  role: 'operator',
  staffRole: 'admin',
  keyId: 'configured',
  name: 'Operator',
  suspended: false,
};

export function keyJustEnded(): Problem {
  return new Problem('unauthorized', 'Your key has just ended. Sign in again.');
}

export type IssuedKey = Omit<Key, 'seq'> & { apiKey: string };

/** The configured key is never stored, so it stops working as soon as the setting changes. */
export function authenticator(
  reader: Reader,
  clock: Clock,
  configuredKey: string | undefined,
): Authenticate {
  const configuredHash = configuredKey && hashSecret(configuredKey);
  return async (key) => {
    const hash = hashSecret(key);
    if (hash === configuredHash) return CONFIGURED_OPERATOR;
    const owner = await findKeyOwner(reader, hash);
    if (!owner || (owner.expiresAtMs ?? Infinity) <= clock.nowMs()) return undefined;
    return {
      id: owner.id,
      role: owner.role,
      staffRole: owner.staffRole ?? undefined,
      keyId: owner.keyId,
      name: owner.name,
      suspended: owner.suspended === 1,
    };
  };
}

export async function hasValidKey(
  reader: Reader,
  participantId: string,
  configuredKey: string | undefined,
  nowMs: number,
): Promise<boolean> {
  if (participantId === CONFIGURED_OPERATOR.id) return configuredKey !== undefined;
  return (await listValidKeys(reader, participantId, nowMs)).length > 0;
}

export function apiKeyOf(secret: Buffer): string {
  return `fsk_${secret.toString('hex', 0, KEY_BYTES)}`;
}

/** By default, the key lasts until it is revoked. */
export async function issueKey(
  scope: Scope,
  participantId: string,
  terms: Partial<Pick<Key, 'id' | 'expiresAtMs' | 'signInKeyId'>> = {},
  apiKey = apiKeyOf(randomBytes(KEY_BYTES)),
): Promise<IssuedKey> {
  const key = {
    id: terms.id ?? newId('key'),
    participantId,
    hash: hashSecret(apiKey),
    lastFour: apiKey.slice(-4),
    createdAtMs: scope.nowMs,
    revokedAtMs: null,
    expiresAtMs: terms.expiresAtMs ?? null,
    signInKeyId: terms.signInKeyId ?? null,
  };
  await insertKey(scope.tx, key);
  await appendEvent(scope, { type: 'key.created', subjectId: key.id, partyId: participantId });
  return { ...key, apiKey };
}

/** A key that somebody makes for herself ends with the sign-in that she made it in, if any. */
export async function addKey(
  scope: Scope,
  participantId: string,
  callersKeyId: string,
): Promise<IssuedKey> {
  const { tx, actor, nowMs } = scope;
  await tx.lockRows('participants', [participantId]);
  refuseGone(await findParticipant(tx, participantId));
  const valid = await listValidKeys(tx, participantId, nowMs);
  if (valid.length >= MAX_VALID_KEYS) {
    throw new Problem(
      'limit_exceeded',
      `A party has at most ${MAX_VALID_KEYS} valid keys. Revoke one first.`,
    ).because('too_many_keys', { most: MAX_VALID_KEYS });
  }
  if (actor.id !== participantId) return issueKey(scope, participantId);
  const maker = valid.find((key) => key.id === callersKeyId);
  if (!maker) throw keyJustEnded();
  const { expiresAtMs, signInKeyId } = maker;
  return issueKey(scope, participantId, { expiresAtMs, signInKeyId });
}

/** Hold her row lock. At the limit of keys, the oldest sign-in makes room. */
export async function addSignInKey(
  scope: Scope,
  participantId: string,
  apiKey?: string,
): Promise<IssuedKey> {
  const valid = await listValidKeys(scope.tx, participantId, scope.nowMs);
  const oldestId = valid.find((key) => key.signInKeyId !== null)?.signInKeyId;
  if (oldestId && valid.length >= MAX_VALID_KEYS)
    await endKeys(
      scope,
      valid.filter((key) => key.signInKeyId === oldestId),
    );
  const id = newId('key');
  const expiresAtMs = scope.nowMs + SIGN_IN_KEY_DAYS * MS_PER_DAY;
  return issueKey(scope, participantId, { id, expiresAtMs, signInKeyId: id }, apiKey);
}

export async function endKeys(scope: Scope, keys: Key[]): Promise<void> {
  await markKeysRevoked(
    scope.tx,
    keys.map((key) => key.id),
    scope.nowMs,
  );
  await appendEvents(
    scope,
    keys.map((key) => ({ type: 'key.revoked', subjectId: key.id, partyId: key.participantId })),
  );
}

export async function revokeKey(scope: Scope, keyId: string): Promise<Key> {
  const { tx, actor, nowMs } = scope;
  const ownerId = (await findKey(tx, keyId))?.participantId ?? '';
  await tx.lockRows('participants', [ownerId]);
  const key = await findKey(tx, keyId);
  if (!key) throw notFound('key');
  requireOwnerOrAdmin(actor, ownerId, 'key');
  if (key.revokedAtMs !== null) return key;
  const madeWithIt = (await listUnrevokedKeys(tx, ownerId)).filter(
    (other) => other.signInKeyId === keyId && other.id !== keyId,
  );
  await endKeys(scope, [key, ...madeWithIt]);
  return { ...key, revokedAtMs: nowMs };
}

/** Revokes the caller's key if a sign-in gave it, and tells whether it did. Her devices go on. */
export async function signOut(scope: Scope, keyId: string): Promise<boolean> {
  if ((await findKey(scope.tx, keyId))?.signInKeyId !== keyId) return false;
  await revokeKey(scope, keyId);
  return true;
}
