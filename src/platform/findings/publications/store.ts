import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';

export type Publication = Row<'publications'>;
/** What is fixed when it is published. */
export type PublicationTerms = Omit<
  Publication,
  'seq' | 'editionNumber' | 'isOutOfDate' | 'problem'
>;
export type Edition = Row<'editions'>;
export type EditionFile = Row<'editionFiles'>;

export const EDITIONS_LISTED = 100;

const publications = query.selectFrom('publications');

export function findPublication(reader: Reader, id: string): Promise<Publication | undefined> {
  return reader.get(publications.selectAll().where('id', '=', id));
}

export function listPublications(
  reader: Reader,
  ownerId: string | undefined,
  page: Page,
): Promise<Publication[]> {
  return reader.all(onPage(matching(publications.selectAll(), { ownerId }), page));
}

/** What a reader of the link needs to know. */
export interface Standing extends Pick<Publication, 'editionNumber' | 'problem'> {
  /** A consent that the latest edition relies on, and that was taken back since. */
  withdrawnConsentId: string | null;
}

const selectStanding = prepared((id: string) =>
  publications
    .select(['editionNumber', 'problem'])
    .select((eb) =>
      eb
        .selectFrom('editionConsents')
        .leftJoin('devices', 'mapConsentId', 'consentId')
        .select('consentId')
        .whereRef('publicationId', '=', 'publications.id')
        .where('devices.id', 'is', null)
        .limit(sql.lit(1))
        .as('withdrawnConsentId'),
    )
    .where('publications.id', '=', id),
);

export function standingOf(reader: Reader, id: string): Promise<Standing | undefined> {
  return reader.get(selectStanding(id));
}

/** Null while nothing is published. */
export async function firstEventSeqOfPublications(reader: Reader): Promise<number | null> {
  const select = publications.select((eb) => eb.fn.min<number | null>('afterEventSeq').as('seq'));
  return (await reader.get(select))!.seq;
}

export function insertPublication(
  tx: Transaction,
  publication: NewRow<'publications'>,
): Promise<void> {
  return tx.insert('publications', [publication]);
}

export function changePublication(
  tx: Transaction,
  change: RowChange<'publications'>,
): Promise<void> {
  return tx.update('publications', [change]);
}

export async function deletePublication(tx: Transaction, id: string): Promise<void> {
  await tx.run(query.deleteFrom('editionConsents').where('publicationId', '=', id));
  await tx.run(query.deleteFrom('editionFiles').where('publicationId', '=', id));
  await tx.run(query.deleteFrom('editions').where('publicationId', '=', id));
  await tx.run(query.deleteFrom('publications').where('id', '=', id));
}

/** Newest first. */
export function editionsOf(
  reader: Reader,
  id: string,
  limit = EDITIONS_LISTED,
): Promise<Edition[]> {
  const editions = query.selectFrom('editions').selectAll().where('publicationId', '=', id);
  return reader.all(editions.orderBy('number', 'desc').limit(limit));
}

export function findEditionFile(
  reader: Reader,
  id: string,
  name: EditionFile['name'],
): Promise<EditionFile | undefined> {
  const files = query.selectFrom('editionFiles').selectAll();
  return reader.get(files.where('publicationId', '=', id).where('name', '=', name));
}

/** Its files replace those of the edition before. */
export async function insertEdition(
  tx: Transaction,
  edition: Edition,
  files: EditionFile[],
): Promise<void> {
  const { publicationId: id, number: editionNumber } = edition;
  await tx.run(query.deleteFrom('editionFiles').where('publicationId', '=', id));
  await tx.insert('editions', [edition]);
  for (const file of files) await tx.insert('editionFiles', [file]);
  await changePublication(tx, { id, editionNumber });
}

export async function replaceConsents(
  tx: Transaction,
  publicationId: string,
  consentIds: string[],
): Promise<void> {
  await tx.run(query.deleteFrom('editionConsents').where('publicationId', '=', publicationId));
  await tx.insert(
    'editionConsents',
    consentIds.map((consentId) => ({ publicationId, consentId })),
  );
}
