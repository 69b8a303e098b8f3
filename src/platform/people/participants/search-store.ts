import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Role } from '../../../core/actor.js';
import type { Reader } from '../../../db/database.js';
import { filtered, matching, onPage, type PageReader } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Participant } from './store.js';

/** A role's people, narrowed to those in whose name, external id or address `text` stands. */
export function searchParticipants(
  reader: Reader,
  filter: { role: Role; externalId?: string },
  text: string | undefined,
  inAddresses: boolean,
): PageReader<Participant> {
  const everyone = matching(query.selectFrom('participants').selectAll(), filter);
  if (!text) return (page) => reader.all(onPage(everyone, page));

  const columns = ['name', 'externalId', ...(inAddresses ? (['email'] as const) : [])] as const;
  const wanted = text.toLowerCase();
  // The databases fold only ASCII, so there any other character is a wildcard. The filter is exact.
  const pattern = `%${wanted.replace(/[^a-z0-9 .@-]/gu, '_')}%`;
  const likely = everyone.where((eb) =>
    eb.or(columns.map((column) => eb(sql`lower(${sql.ref(column)})`, 'like', pattern))),
  );
  return filtered(
    async (page) => {
      await nextTurn();
      return reader.all(onPage(likely, page));
    },
    (person) => columns.some((column) => person[column]?.toLowerCase().includes(wanted)),
  );
}
