// The tokens of sign-in links. Only their hashes are stored.
import { randomBytes } from 'node:crypto';
import { hashSecret, newId } from '../../../core/ids.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type Link = Row<'links'>;

/** In the fragment, which a browser sends to no server, so that no log holds it. */
export function withToken(path: string, token: string | undefined): string {
  return token ? `${path}#token=${token}` : path;
}

/** Returns their tokens. */
export async function issueLinks(
  tx: Transaction,
  links: Omit<Link, 'id' | 'hash' | 'createdAtMs'>[],
  createdAtMs: number,
): Promise<string[]> {
  const tokens = links.map(() => `fsl_${randomBytes(24).toString('hex')}`);
  await tx.insert(
    'links',
    links.map((link, index) => ({
      ...link,
      createdAtMs,
      id: newId('lnk'),
      hash: hashSecret(tokens[index]),
    })),
  );
  return tokens;
}

export async function deleteLinks(tx: Transaction, tokens: string[]): Promise<void> {
  if (tokens.length === 0) return;
  await tx.run(query.deleteFrom('links').where('hash', 'in', tokens.map(hashSecret)));
}

export function findLink(reader: Reader, token: string): Promise<Link | undefined> {
  return reader.get(query.selectFrom('links').selectAll().where('hash', '=', hashSecret(token)));
}

/** Tells whether the link was still there to be spent. */
export async function spendLink(tx: Transaction, { hash }: Link): Promise<boolean> {
  return (await tx.run(query.deleteFrom('links').where('hash', '=', hash))) === 1;
}

export async function deleteLinksOf(tx: Transaction, participantId: string): Promise<void> {
  await tx.run(query.deleteFrom('links').where('participantId', '=', participantId));
}

export async function deleteAddressLinksOf(tx: Transaction, participantId: string): Promise<void> {
  const hers = query.deleteFrom('links').where('participantId', '=', participantId);
  await tx.run(hers.where('purpose', '=', 'new_address'));
}

export async function deleteMailedLinksOf(
  tx: Transaction,
  participantIds: string[],
): Promise<void> {
  const theirs = query.deleteFrom('links').where('participantId', 'in', participantIds);
  await tx.run(theirs.where('sentTo', 'is not', null));
}

/** Returns how many went. */
export function deleteLinksExpiredBefore(
  tx: Transaction,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const old = query.selectFrom('links').select('id').where('expiresAtMs', '<', beforeMs);
  return tx.run(query.deleteFrom('links').where('id', 'in', old.limit(limit)));
}

export async function deleteLinksAndRequestsMadeAfter(
  tx: Transaction,
  afterMs: number,
): Promise<void> {
  await tx.run(query.deleteFrom('links').where('createdAtMs', '>', afterMs));
  await tx.run(query.deleteFrom('linkRequests').where('createdAtMs', '>', afterMs));
}

/** When links were asked for to this address, the earliest first. */
export async function linkRequestTimesMs(
  reader: Reader,
  addressDigest: string,
  afterMs: number,
  throughMs: number,
): Promise<number[]> {
  const requests = await reader.all(
    query
      .selectFrom('linkRequests')
      .select('createdAtMs')
      .where('addressDigest', '=', addressDigest)
      .where('createdAtMs', '>', afterMs)
      .where('createdAtMs', '<=', throughMs)
      .orderBy('createdAtMs'),
  );
  return requests.map((request) => request.createdAtMs);
}

export function recordLinkRequest(
  tx: Transaction,
  addressDigest: string,
  createdAtMs: number,
): Promise<void> {
  return tx.insert('linkRequests', [{ id: newId('ask'), addressDigest, createdAtMs }]);
}

/** Returns how many went. */
export function deleteLinkRequestsBefore(
  tx: Transaction,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const old = query.selectFrom('linkRequests').select('id').where('createdAtMs', '<', beforeMs);
  return tx.run(query.deleteFrom('linkRequests').where('id', 'in', old.limit(limit)));
}
