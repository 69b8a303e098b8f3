import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type OwnField = Row<'ownFields'>;
export type FormerIdentity = Row<'formerIdentities'>;

export async function findOwnFields(reader: Reader, participantIds: string[]): Promise<OwnField[]> {
  if (participantIds.length === 0) return [];
  const select = query.selectFrom('ownFields').selectAll();
  return reader.all(select.where('participantId', 'in', participantIds));
}

export async function markOwnField(tx: Transaction, own: OwnField, isOwn: boolean): Promise<void> {
  await tx.run(query.deleteFrom('ownFields').where((eb) => eb.and(own)));
  if (isOwn) await tx.insert('ownFields', [own]);
}

export async function findFormerIdentities(
  reader: Reader,
  digests: string[],
): Promise<FormerIdentity[]> {
  if (digests.length === 0) return [];
  return reader.all(
    query.selectFrom('formerIdentities').selectAll().where('digest', 'in', digests),
  );
}

export async function saveFormerIdentity(tx: Transaction, former: FormerIdentity): Promise<void> {
  await tx.run(
    query
      .insertInto('formerIdentities')
      .values(former)
      .onConflict((conflict) => conflict.column('digest').doUpdateSet(former)),
  );
}

export async function deleteFormerIdentities(tx: Transaction, digests: string[]): Promise<void> {
  if (digests.length > 0)
    await tx.run(query.deleteFrom('formerIdentities').where('digest', 'in', digests));
}

/** Her hashes stay, and lead to nobody. */
export async function detachPast(tx: Transaction, participantId: string): Promise<void> {
  await tx.run(query.deleteFrom('ownFields').where('participantId', '=', participantId));
  await tx.run(
    query
      .updateTable('formerIdentities')
      .set({ participantId: null })
      .where('participantId', '=', participantId),
  );
}
