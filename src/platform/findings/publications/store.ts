import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Publication = Row<'publications'>;

const publications = query.selectFrom('publications').selectAll();
const selectPublication = prepared((id: string) => publications.where('id', '=', id));

export function findPublication(reader: Reader, id: string): Promise<Publication | undefined> {
  return reader.get(selectPublication(id));
}

export function listPublications(
  reader: Reader,
  ownerId: string | undefined,
  page: Page,
): Promise<Publication[]> {
  return reader.all(onPage(matching(publications, { ownerId }), page));
}

export function insertPublication(
  tx: Transaction,
  publication: NewRow<'publications'>,
): Promise<void> {
  return tx.insert('publications', [publication]);
}

export async function deletePublication(tx: Transaction, id: string): Promise<void> {
  await tx.run(query.deleteFrom('publications').where('id', '=', id));
}

export async function hasEventAfter(
  reader: Reader,
  afterSeq: number,
  types: string[],
): Promise<boolean> {
  const select = query
    .selectFrom('events')
    .select('seq')
    .where('seq', '>', afterSeq)
    .where('type', 'in', types);
  return (await reader.get(select.limit(1))) !== undefined;
}
