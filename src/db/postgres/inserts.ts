/**
 * Lets a reader wait for the inserts into a table that are under way.
 *
 * A row gets its `seq` when it is inserted, and is seen when it is committed, so row 10 may be seen
 * before row 9. A cursor that passed 10 would never come back for 9. But whoever inserts holds a
 * lock on the table from before her row is numbered until after it is seen, and such locks are
 * public and block no other insert. So a reader notes the highest `seq` that she sees, and waits for
 * those who hold that lock now. After that, no lower number can still appear.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '../../core/errors.js';
import { nameFor } from '../query.js';
import type { Connection } from '../connection.js';

const FIRST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 50;
const GIVE_UP_MS = 20_000;

const SELECT_INSERTERS = `select virtualtransaction as id from pg_locks
  where relation = to_regclass(quote_ident($1)) and mode = 'RowExclusiveLock' and granted
    and database = (select oid from pg_database where datname = current_database())
    and pid is distinct from pg_backend_pid()`;

export async function awaitInserters(
  connection: Pick<Connection, 'all'>,
  table: string,
): Promise<void> {
  const statement = { sql: SELECT_INSERTERS, parameters: [table], name: nameFor(SELECT_INSERTERS) };
  const inserters = async (): Promise<string[]> =>
    ((await connection.all(statement)) as { id: string }[]).map(({ id }) => id);
  const giveUpAtMs = performance.now() + GIVE_UP_MS;
  let awaited = await inserters();
  for (let pauseMs = FIRST_PAUSE_MS; awaited.length > 0; pauseMs *= 2) {
    if (performance.now() > giveUpAtMs)
      throw new Problem('unavailable', 'The database is slow to commit. Try again shortly.');
    await sleep(Math.min(pauseMs, LONGEST_PAUSE_MS));
    const still = await inserters();
    awaited = awaited.filter((id) => still.includes(id));
  }
}
