import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Batch = Row<'batches'>;

export function findBatch(reader: Reader, id: string): Promise<Batch | undefined> {
  return reader.get(query.selectFrom('batches').selectAll().where('id', '=', id));
}

export function listBatches(
  reader: Reader,
  filter: { status?: string },
  page: Page,
): Promise<Batch[]> {
  return reader.all(onPage(matching(query.selectFrom('batches').selectAll(), filter), page));
}

export function insertBatch(tx: Transaction, batch: NewRow<'batches'>): Promise<void> {
  return tx.insert('batches', [batch]);
}

export function markBatchDownloaded(
  tx: Transaction,
  id: string,
  downloadedAtMs: number,
): Promise<void> {
  return tx.update('batches', [{ id, downloadedAtMs }]);
}

export function markBatchClosed(
  tx: Transaction,
  end: Pick<Batch, 'id' | 'status' | 'paidCount' | 'paidCents' | 'reference' | 'closedAtMs'>,
): Promise<void> {
  return tx.update('batches', [end]);
}
