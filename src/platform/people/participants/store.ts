import type { Role } from '../../../core/actor.js';
import { chunksOf } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Participant = Row<'participants'>;
/** One who was only just added has no `seq` yet. */
export type Person = Omit<Participant, 'seq' | 'phoneIndex'>;
export type Key = Row<'keys'>;
export type PartyRole = Exclude<Role, 'operator'>;

const selectParticipant = prepared((id: string) =>
  query.selectFrom('participants').selectAll().where('id', '=', id),
);

export function findParticipant(reader: Reader, id: string): Promise<Participant | undefined> {
  return reader.get(selectParticipant(id));
}

/** Those who hold any of these external ids, or of these addresses in lower case. */
export async function findHolders(
  reader: Reader,
  roles: readonly Role[],
  column: 'externalId' | 'emailKey',
  values: string[],
): Promise<Participant[]> {
  if (values.length === 0) return [];
  const select = query.selectFrom('participants').selectAll();
  return reader.all(select.where('role', 'in', roles).where(column, 'in', values));
}

const selectKeyOwner = prepared((hash: string) =>
  query
    .selectFrom('keys')
    .innerJoin('participants', 'participants.id', 'keys.participantId')
    .select([
      'participants.id',
      'keys.id as keyId',
      'role',
      'staffRole',
      'name',
      'suspended',
      'expiresAtMs',
    ])
    .where('hash', '=', hash)
    .where('revokedAtMs', 'is', null),
);

export function findKeyOwner(
  reader: Reader,
  hash: string,
): Promise<
  | (Pick<Participant, 'id' | 'role' | 'staffRole' | 'name' | 'suspended'> & {
      keyId: string;
      expiresAtMs: number | null;
    })
  | undefined
> {
  return reader.get(selectKeyOwner(hash));
}

export function findKey(reader: Reader, id: string): Promise<Key | undefined> {
  return reader.get(query.selectFrom('keys').selectAll().where('id', '=', id));
}

export function findKeyByHash(reader: Reader, hash: string): Promise<Key | undefined> {
  return reader.get(query.selectFrom('keys').selectAll().where('hash', '=', hash));
}

export function listKeys(reader: Reader, participantId: string, page: Page): Promise<Key[]> {
  return reader.all(
    onPage(query.selectFrom('keys').selectAll().where('participantId', '=', participantId), page),
  );
}

/** The oldest comes first. */
export function listValidKeys(
  reader: Reader,
  participantId: string,
  nowMs: number,
): Promise<Key[]> {
  return reader.all(
    query
      .selectFrom('keys')
      .selectAll()
      .where('participantId', '=', participantId)
      .where('revokedAtMs', 'is', null)
      .where((eb) => eb.or([eb('expiresAtMs', 'is', null), eb('expiresAtMs', '>', nowMs)]))
      .orderBy('seq'),
  );
}

/** With those that have expired, since the clock that says so may be put back. */
export function listUnrevokedKeys(reader: Reader, participantId: string): Promise<Key[]> {
  const hers = query.selectFrom('keys').selectAll().where('participantId', '=', participantId);
  return reader.all(hers.where('revokedAtMs', 'is', null).orderBy('seq'));
}

export function listActiveAdmins(reader: Reader): Promise<Participant[]> {
  const staff = query.selectFrom('participants').selectAll().where('role', '=', 'operator');
  return reader.all(staff.where('staffRole', '=', 'admin').where('suspended', '=', 0));
}

export function listOperatorKeys(reader: Reader): Promise<(Key & { name: string })[]> {
  return reader.all(
    query
      .selectFrom('participants')
      .innerJoin('keys', 'keys.participantId', 'participants.id')
      .selectAll('keys')
      .select('name')
      .where('role', '=', 'operator')
      .orderBy('keys.seq'),
  );
}

/** An erased worker is suspended too. */
export async function keepSuspendedIds(reader: Reader, ids: string[]): Promise<Set<string>> {
  const found = new Set<string>();
  for (const chunk of chunksOf(ids, 5000)) {
    const select = query
      .selectFrom('participants')
      .select('id')
      .where('id', 'in', chunk)
      .where('suspended', '=', 1);
    for (const { id } of await reader.all(select)) found.add(id);
  }
  return found;
}

export function insertParticipants(tx: Transaction, people: Person[]): Promise<void> {
  return tx.insert('participants', people);
}

export function saveParticipants(tx: Transaction, people: Person[]): Promise<void> {
  return tx.update('participants', people);
}

/** Lets others take these people's addresses in the write that gives them new ones. */
export function releaseAddresses(tx: Transaction, ids: string[]): Promise<void> {
  return tx.update(
    'participants',
    ids.map((id) => ({ id, emailKey: null })),
  );
}

export function markInvited(
  tx: Transaction,
  ids: string[],
  invitedAtMs: number | null,
): Promise<void> {
  return tx.update(
    'participants',
    ids.map((id) => ({ id, invitedAtMs })),
  );
}

export function insertKey(tx: Transaction, key: NewRow<'keys'>): Promise<void> {
  return tx.insert('keys', [key]);
}

export function markKeysRevoked(
  tx: Transaction,
  ids: string[],
  revokedAtMs: number,
): Promise<void> {
  return tx.update(
    'keys',
    ids.map((id) => ({ id, revokedAtMs })),
  );
}

export async function shortenKeysTo(tx: Transaction, expiresAtMs: number): Promise<void> {
  await tx.run(
    query.updateTable('keys').set({ expiresAtMs }).where('expiresAtMs', '>', expiresAtMs),
  );
}

export async function deleteKeysOf(tx: Transaction, participantId: string): Promise<void> {
  await tx.run(query.deleteFrom('keys').where('participantId', '=', participantId));
}

export function setPhoneIndex(tx: Transaction, id: string, phoneIndex: number): Promise<void> {
  return tx.update('participants', [{ id, phoneIndex }]);
}
