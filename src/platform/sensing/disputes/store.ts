import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { DisputeStatus } from '../../../db/tables/disputes.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

/** With the fields of its round that say how long it may stay open. */
export type Dispute = Row<'disputes'> & Pick<Row<'rounds'>, 'settleAtMs' | 'reviewSeconds'>;

export interface DisputeFilter {
  roundId?: string;
  taskId?: string;
  planId?: string;
  workerId?: string;
  requesterId?: string;
  status?: DisputeStatus;
}

const disputes = query
  .selectFrom('disputes')
  .innerJoin('rounds', 'rounds.id', 'disputes.roundId')
  .selectAll('disputes')
  .select(['settleAtMs', 'reviewSeconds']);

export function findDispute(reader: Reader, id: string): Promise<Dispute | undefined> {
  return reader.get(disputes.where('disputes.id', '=', id));
}

export function listDisputes(
  reader: Reader,
  { status, ...ids }: DisputeFilter,
  page: Page,
): Promise<Dispute[]> {
  const select = matching(disputes, { ...ids, 'disputes.status': status });
  return reader.all(onPage(select, page, 'disputes.seq'));
}

export async function countOpenDisputes(reader: Reader, roundId: string): Promise<number> {
  const select = query
    .selectFrom('disputes')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('roundId', '=', roundId)
    .where('status', '=', sql.lit('open'));
  return (await reader.get(select))!.count;
}

export function insertDispute(tx: Transaction, dispute: NewRow<'disputes'>): Promise<void> {
  return tx.insert('disputes', [dispute]);
}

export function saveAnswer(
  tx: Transaction,
  answer: Pick<Dispute, 'id' | 'answer' | 'answeredAtMs'>,
): Promise<void> {
  return tx.update('disputes', [answer]);
}

export function saveRuling(
  tx: Transaction,
  ruling: Pick<Dispute, 'id' | 'status' | 'note' | 'closedAtMs' | 'sinceMs' | 'untilMs'>,
): Promise<void> {
  return tx.update('disputes', [ruling]);
}

export function markDisputesExpired(
  tx: Transaction,
  ids: string[],
  closedAtMs: number,
): Promise<void> {
  return tx.update(
    'disputes',
    ids.map((id) => ({ id, status: 'expired' as const, closedAtMs })),
  );
}

export async function blankDisputeTexts(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(
    query
      .updateTable('disputes')
      .set({ reason: null, answer: null, note: null })
      .where('workerId', '=', workerId),
  );
}
