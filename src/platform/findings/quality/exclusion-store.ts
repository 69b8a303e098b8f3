import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Exclusion = Row<'exclusions'>;

export interface ExclusionFilter {
  requesterId?: string;
  workerId?: string;
  planId?: string;
  instrumentId?: string;
}

const exclusions = query.selectFrom('exclusions').selectAll();

export function findExclusion(reader: Reader, id: string): Promise<Exclusion | undefined> {
  return reader.get(exclusions.where('id', '=', id));
}

export function listExclusions(
  reader: Reader,
  { requesterId, workerId, planId, instrumentId }: ExclusionFilter,
  page: Page,
): Promise<Exclusion[]> {
  const filter = { requesterId, workerId, planId, instrumentId };
  return reader.all(onPage(matching(exclusions, filter), page));
}

export function insertExclusion(tx: Transaction, exclusion: NewRow<'exclusions'>): Promise<void> {
  return tx.insert('exclusions', [exclusion]);
}

export function saveReason(tx: Transaction, id: string, reason: string | null): Promise<void> {
  return tx.update('exclusions', [{ id, reason }]);
}

export async function deleteExclusion(tx: Transaction, id: string): Promise<void> {
  await tx.run(query.deleteFrom('exclusions').where('id', '=', id));
}

export async function blankStretchReasons(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(
    query.updateTable('exclusions').set({ reason: null }).where('workerId', '=', workerId),
  );
}
