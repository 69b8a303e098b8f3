import type { Reader, Transaction } from '../../db/database.js';
import { prepared, query } from '../../db/query.js';
import type { Row } from '../../db/tables/index.js';

/** How far a follower has come in the log. */
export type EventCursor = Omit<Row<'eventCursors'>, 'follower'>;

export function cursorAfter(throughEventSeq: number): EventCursor {
  return { throughEventSeq, throughPartSeq: 0 };
}

const selectCursor = prepared((follower: string) =>
  query
    .selectFrom('eventCursors')
    .select(['throughEventSeq', 'throughPartSeq'])
    .where('follower', '=', follower),
);

export function findCursor(reader: Reader, follower: string): Promise<EventCursor | undefined> {
  return reader.get(selectCursor(follower));
}

/** Leaves a cursor that another replica started first. */
export async function startCursor(
  tx: Transaction,
  follower: string,
  cursor: EventCursor,
): Promise<void> {
  const insert = query.insertInto('eventCursors').values({ follower, ...cursor });
  await tx.run(insert.onConflict((conflict) => conflict.doNothing()));
}

export async function saveCursor(
  tx: Transaction,
  follower: string,
  cursor: EventCursor,
): Promise<void> {
  const insert = query.insertInto('eventCursors').values({ follower, ...cursor });
  await tx.run(insert.onConflict((conflict) => conflict.column('follower').doUpdateSet(cursor)));
}
