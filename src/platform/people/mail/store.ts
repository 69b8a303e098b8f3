import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Mail = Row<'mails'>;
export type Recipient = Pick<Row<'participants'>, 'id' | 'email' | 'notices'>;
export type Attempt = Pick<
  Mail,
  'id' | 'status' | 'attemptCount' | 'lastError' | 'nextAttemptAtMs' | 'sentAtMs'
>;

/** Those of these people who have an address. */
export async function findRecipients(reader: Reader, ids: string[]): Promise<Recipient[]> {
  if (ids.length === 0) return [];
  const people = query.selectFrom('participants').select(['id', 'email', 'notices']);
  return (await reader.all(people.where('id', 'in', ids))).filter(({ email }) => email !== null);
}

export function findMails(reader: Reader, ids: string[]): Promise<Mail[]> {
  return reader.all(query.selectFrom('mails').selectAll().where('id', 'in', ids).orderBy('seq'));
}

export function listMails(
  reader: Reader,
  filter: { status?: string; participantId?: string },
  page: Page,
): Promise<Mail[]> {
  return reader.all(onPage(matching(query.selectFrom('mails').selectAll(), filter), page));
}

// The literal matches the index.
const selectDue = prepared((lane: Mail['lane'], nowMs: number, limit: number) =>
  query
    .selectFrom('mails')
    .select('id')
    .where('status', '=', sql.lit('pending'))
    .where('lane', '=', lane)
    .where('nextAttemptAtMs', '<=', nowMs)
    .orderBy('nextAttemptAtMs')
    .orderBy('seq')
    .limit(limit),
);

export async function dueMailIds(
  reader: Reader,
  lane: Mail['lane'],
  nowMs: number,
  limit: number,
): Promise<string[]> {
  return (await reader.all(selectDue(lane, nowMs, limit))).map((mail) => mail.id);
}

export function insertMails(tx: Transaction, mails: NewRow<'mails'>[]): Promise<void> {
  return tx.insert('mails', mails);
}

export function recordAttempts(tx: Transaction, attempts: Attempt[]): Promise<void> {
  return tx.update('mails', attempts);
}

export function markMailsDropped(tx: Transaction, ids: string[]): Promise<void> {
  return tx.update(
    'mails',
    ids.map((id) => ({ id, status: 'dropped' })),
  );
}

export function markMailPending(tx: Transaction, id: string, nowMs: number): Promise<void> {
  return tx.update('mails', [{ id, status: 'pending', nextAttemptAtMs: nowMs }]);
}

/** For times that were set by a clock which has since been put back. */
export async function bringMailsForward(
  tx: Transaction,
  lane: Mail['lane'],
  pastMs: number,
  nowMs: number,
): Promise<void> {
  await tx.run(
    query
      .updateTable('mails')
      .set({ nextAttemptAtMs: nowMs })
      .where('status', '=', sql.lit('pending'))
      .where('lane', '=', lane)
      .where('nextAttemptAtMs', '>', pastMs),
  );
}

/** A failed mail counts too, since an operator may send it again. */
async function unsentOf(
  reader: Reader,
  participantIds: string[],
  category: Mail['category'],
): Promise<Pick<Mail, 'id' | 'participantId' | 'subjectId'>[]> {
  if (participantIds.length === 0) return [];
  const theirs = await reader.all(
    query
      .selectFrom('mails')
      .select(['id', 'participantId', 'subjectId', 'status'])
      .where('participantId', 'in', participantIds)
      .where('category', '=', category),
  );
  return theirs.filter(({ status }) => status === 'pending' || status === 'failed');
}

const idsOf = (mails: { id: string }[]): string[] => mails.map((mail) => mail.id);

export async function dropLinkMailsOf(tx: Transaction, participantIds: string[]): Promise<void> {
  await markMailsDropped(tx, idsOf(await unsentOf(tx, participantIds, 'link')));
}

export async function dropNoticesOf(tx: Transaction, participantId: string): Promise<void> {
  await markMailsDropped(tx, idsOf(await unsentOf(tx, [participantId], 'notice')));
}

/** Withdraws these people's unsent notices about these subjects. */
export async function dropMailsAbout(
  tx: Transaction,
  participantIds: string[],
  subjectIds: Set<string | null>,
): Promise<void> {
  const unsent = await unsentOf(tx, participantIds, 'notice');
  await markMailsDropped(tx, idsOf(unsent.filter(({ subjectId }) => subjectIds.has(subjectId))));
}

/** Unsent notices follow each person to her new address, or are dropped if she has none. */
export async function redirectNotices(tx: Transaction, people: Recipient[]): Promise<void> {
  const emails = new Map(people.map(({ id, email }) => [id, email]));
  const unsent = (await unsentOf(tx, [...emails.keys()], 'notice')).map(
    ({ id, participantId }) => ({
      id,
      address: emails.get(participantId) ?? undefined,
    }),
  );
  await tx.update(
    'mails',
    unsent.filter(({ address }) => address),
  );
  await markMailsDropped(tx, idsOf(unsent.filter(({ address }) => !address)));
}

export async function deleteMailsOf(tx: Transaction, participantId: string): Promise<void> {
  await tx.run(query.deleteFrom('mails').where('participantId', '=', participantId));
}

/** Returns how many went. */
export function deleteMailsBefore(
  tx: Transaction,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const old = query.selectFrom('mails').select('seq').where('createdAtMs', '<', beforeMs);
  return tx.run(query.deleteFrom('mails').where('seq', 'in', old.limit(limit)));
}
