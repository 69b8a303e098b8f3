// Where a worker's rows are. A test fails for a table that names her and is not listed here.
import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { filtered, onPage, type Page, pagesOf } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { TableName } from '../../../db/tables/index.js';
import { type EventRow, listEvents } from '../../events/read-store.js';

export type Stored = Record<string, unknown>;

/** Each table, with the columns that may hold her id. */
export const HER_TABLES = {
  participants: ['id'],
  keys: ['participantId'],
  links: ['participantId'],
  mails: ['participantId'],
  payees: ['id'],
  devices: ['workerId'],
  members: ['workerId'],
  consents: ['workerId'],
  messageRecipients: ['workerId'],
  offers: ['workerId'],
  plans: ['workerId'],
  disputes: ['workerId'],
  exclusions: ['workerId'],
  transfers: ['toPartyId', 'fromPartyId'],
  payouts: ['participantId'],
  adjustments: ['toId', 'fromId'],
  webhooks: ['ownerId'],
  events: ['partyId'],
} satisfies Partial<Record<TableName, string[]>>;

export type HerTable = keyof typeof HER_TABLES;

/** These have no order to page by, and only a few rows for one person. */
const UNPAGED: HerTable[] = ['links', 'payees'];

export async function* pagesAbout(
  reader: Reader,
  table: HerTable,
  workerId: string,
): AsyncGenerator<Stored[]> {
  const seqColumn = table === 'adjustments' ? 'transferSeq' : 'seq';
  const rows = query.selectFrom(table).selectAll();
  const hers = rows.where((eb) =>
    eb.or(HER_TABLES[table].map((column) => eb(sql.ref(column), '=', workerId))),
  );
  if (UNPAGED.includes(table)) yield await reader.all(hers);
  else if (table === 'events') {
    // Only the log's own list can use its index by party. It also has the public events.
    const visible = (page: Page): Promise<EventRow[]> =>
      listEvents(reader, { partyId: workerId }, page);
    yield* pagesOf(filtered(visible, ({ partyId }) => partyId === workerId));
  } else {
    const numbered = hers.select(sql.ref<number>(seqColumn).as('place'));
    yield* pagesOf(async (page) =>
      (await reader.all(onPage(numbered, page, seqColumn))).map(({ place, ...row }) => ({
        ...row,
        seq: place,
      })),
    );
  }
}
