import type { Reader, Transaction } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type Message = Omit<Row<'messages'>, 'seq'>;

const messages = query.selectFrom('messages').selectAll();

export function findMessage(reader: Reader, id: string): Promise<Message | undefined> {
  return reader.get(messages.where('id', '=', id));
}

/** With a `workerId`, those that were sent to her. */
export function listMessages(
  reader: Reader,
  { campaignId, workerId }: { campaignId: string; workerId?: string },
  page: Page,
): Promise<Row<'messages'>[]> {
  const all = messages.where('campaignId', '=', campaignId);
  if (workerId === undefined) return reader.all(onPage(all, page));
  const hers = query.selectFrom('messageRecipients').where('workerId', '=', workerId);
  return reader.all(onPage(all.where('id', 'in', hers.select('messageId')), page));
}

export function insertMessage(tx: Transaction, message: Message): Promise<void> {
  return tx.insert('messages', [message]);
}

export async function addRecipients(
  tx: Transaction,
  messageId: string,
  members: Pick<Row<'members'>, 'seq' | 'workerId'>[],
): Promise<void> {
  await tx.insert(
    'messageRecipients',
    members.map(({ workerId }) => ({ messageId, workerId })),
  );
  await tx.update('messages', [{ id: messageId, throughMemberSeq: members.at(-1)!.seq }]);
}
