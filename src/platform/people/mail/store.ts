import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { MailLane } from '../../../db/tables/people.js';

export type Mail = Row<'mails'>;
/** `language` is that of her mail, for `wordsIn`. Staff's mail is in English, as their pages are. */
export type Recipient = Pick<Row<'participants'>, 'id' | 'email' | 'notices' | 'language'>;
export type Attempt = Pick<
  Mail,
  'id' | 'status' | 'attemptCount' | 'lastError' | 'nextAttemptAtMs' | 'sentAtMs' | 'blockedAtMs'
>;
/** One caller's mails of one kind. */
export type MailLine = Pick<Mail, 'callerId' | 'kind' | 'lane'>;

/**
 * Hers, or else that of the campaign that writes to her, or of her latest. Whoever is left out gets
 * English.
 */
export async function mailLanguagesOf(
  reader: Reader,
  ids: string[],
  campaignId?: string,
): Promise<Map<string, string | null>> {
  if (ids.length === 0) return new Map();
  const rows = await reader.all(
    query
      .selectFrom('participants')
      .leftJoin('members', 'members.workerId', 'participants.id')
      .leftJoin('campaigns', 'campaigns.id', 'members.campaignId')
      .select([
        'participants.id',
        'participants.language',
        'campaignId',
        'campaigns.language as spoken',
      ])
      .where('participants.id', 'in', ids)
      .where('role', '=', 'worker')
      .orderBy('members.seq'),
  );
  // In a map, the last entry of a key holds.
  const ordered = [...rows, ...rows.filter((row) => row.campaignId === campaignId)];
  return new Map(ordered.map(({ id, language, spoken }) => [id, language ?? spoken]));
}

/** Those of these people who have an address. */
export async function findRecipients(
  reader: Reader,
  ids: string[],
  campaignId?: string,
): Promise<Recipient[]> {
  if (ids.length === 0) return [];
  const people = query.selectFrom('participants').select(['id', 'email', 'notices']);
  const found = (await reader.all(people.where('id', 'in', ids))).filter(
    ({ email }) => email !== null,
  );
  const languages = await mailLanguagesOf(
    reader,
    found.map(({ id }) => id),
    campaignId,
  );
  return found.map((person) => ({ ...person, language: languages.get(person.id) ?? null }));
}

export function findMails(reader: Reader, ids: string[]): Promise<Mail[]> {
  return reader.all(query.selectFrom('mails').selectAll().where('id', 'in', ids).orderBy('seq'));
}

export function listMails(
  reader: Reader,
  { status, participantId }: { status?: Mail['status']; participantId?: string },
  page: Page,
): Promise<Mail[]> {
  const mails = query.selectFrom('mails').selectAll();
  const wanted =
    status === 'dropped'
      ? mails.where('status', 'in', ['dropped', 'expired'])
      : matching(mails, { status });
  return reader.all(onPage(matching(wanted, { participantId }), page));
}

// The literal matches the indexes.
const pending = query.selectFrom('mails').where('status', '=', sql.lit('pending'));

const selectEarliest = prepared((lane: MailLane) =>
  pending.select('nextAttemptAtMs').where('lane', '=', lane).orderBy('nextAttemptAtMs').limit(1),
);

/** Cheap however many wait for a later attempt. */
export async function isMailDue(reader: Reader, lane: MailLane, nowMs: number): Promise<boolean> {
  return ((await reader.get(selectEarliest(lane)))?.nextAttemptAtMs ?? Infinity) <= nowMs;
}

export async function dueMailIds(
  reader: Reader,
  lane: MailLane,
  nowMs: number,
  limit: number,
): Promise<string[]> {
  // With the sum, SQLite walks the index of turns, and does not sort the whole queue for each run.
  const due = pending
    .select('id')
    .where('lane', '=', lane)
    .where(sql<number>`"nextAttemptAtMs" + 0`, '<=', nowMs);
  return idsOf(await reader.all(due.orderBy('turn').orderBy('seq').limit(limit)));
}

const selectLatest = prepared((callerId: string, kind: string, lane: MailLane, limit: number) =>
  query
    .selectFrom('mails')
    .select(['status', 'turn', 'createdAtMs'])
    .where('callerId', '=', callerId)
    .where('kind', '=', kind)
    .where('lane', '=', lane)
    .orderBy('seq', 'desc')
    .limit(limit),
);

export function latestMailsIn(
  reader: Reader,
  { callerId, kind, lane }: MailLine,
  limit: number,
): Promise<Pick<Mail, 'status' | 'turn' | 'createdAtMs'>[]> {
  return reader.all(selectLatest(callerId, kind, lane, limit));
}

/** Those that may still be sent. */
export async function countMails(
  reader: Reader,
  status: 'pending' | 'failed',
  nowMs: number,
): Promise<number> {
  const counted = query
    .selectFrom('mails')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('status', '=', status)
    .where('expiresAtMs', '>', nowMs);
  return (await reader.get(counted))!.count;
}

/** The latest waiting mail to meet a fault of the sender, if none has gone out since. */
export function findBlockedMail(reader: Reader): Promise<Mail | undefined> {
  const blocked = pending.selectAll().where('blockedAtMs', 'is not', null);
  return reader.get(blocked.orderBy('blockedAtMs', 'desc').limit(1));
}

export async function clearBlocks(tx: Transaction): Promise<void> {
  await tx.run(
    query.updateTable('mails').set({ blockedAtMs: null }).where('blockedAtMs', 'is not', null),
  );
}

export function insertMails(tx: Transaction, mails: NewRow<'mails'>[]): Promise<void> {
  return tx.insert('mails', mails);
}

export function recordAttempts(tx: Transaction, attempts: Attempt[]): Promise<void> {
  return tx.update('mails', attempts);
}

export function markMailsDropped(
  tx: Transaction,
  ids: string[],
  status: 'dropped' | 'expired' = 'dropped',
): Promise<void> {
  return tx.update(
    'mails',
    ids.map((id) => ({ id, status })),
  );
}

export function markMailPending(tx: Transaction, id: string, nowMs: number): Promise<void> {
  return tx.update('mails', [{ id, status: 'pending', nextAttemptAtMs: nowMs }]);
}

/** Those in this state whose time has not run out. */
export async function requeueMails(
  tx: Transaction,
  status: 'failed' | 'expired',
  nowMs: number,
): Promise<void> {
  await tx.run(
    query
      .updateTable('mails')
      .set({ status: 'pending', nextAttemptAtMs: nowMs })
      .where('status', '=', status)
      .where('expiresAtMs', '>', nowMs),
  );
}

export async function bringMailsForward(
  tx: Transaction,
  lane: MailLane,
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

/** Failed and expired mails count too, since they may be queued again. */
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
  return theirs.filter(({ status }) => status !== 'sent' && status !== 'dropped');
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
