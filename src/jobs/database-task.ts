// Work on the database that is too long for the event loop. A thread opens its own connection.
import type { Database } from '../db/database.js';
import { withDatabase } from '../db/open.js';
import {
  type Asker,
  JOB,
  type ThreadKind,
  type Threads,
  threadTask,
  type ThreadTask,
} from './threads.js';

// Up to here, a write takes less time than the trip to a thread.
const SHORT_WRITE_ROWS = 500;

/** Whether a read takes less time than the trip to a thread. It then runs on the event loop. */
type SizeCheck<Input> = (input: Input, db: Database) => boolean | Promise<boolean>;

export interface DatabaseTask<Input, Output> extends ThreadTask<
  { url: string; input: Input },
  Output
> {
  workOn(db: Database, input: Input): Promise<Output>;
  isSmallOn?: SizeCheck<Input>;
}

interface Means {
  db: Database;
  threads: Threads;
}

/** The module at `moduleUrl` must export the result as `name`. */
export function databaseTask<Input, Output>(
  moduleUrl: string,
  name: string,
  workOn: (db: Database, input: Input) => Promise<Output>,
  { isSmall }: { isSmall?: SizeCheck<Input> } = {},
): DatabaseTask<Input, Output> {
  const work = ({ url, input }: { url: string; input: Input }): Promise<Output> =>
    withDatabase(url, (db) => {
      db.postponeCheckpoints();
      return workOn(db, input);
    });
  return { ...threadTask(moduleUrl, name, work), workOn, isSmallOn: isSmall };
}

/** Runs a small task here and now. `asker` is a route's `askerOf(call)`, or `JOB`. */
export async function readOnThread<Input, Output>(
  { db, threads }: Means,
  kind: ThreadKind,
  task: DatabaseTask<Input, Output>,
  input: Input,
  asker: Asker,
): Promise<Output> {
  if (await task.isSmallOn?.(input, db)) return task.workOn(db, input);
  return threads.run(kind, task, { url: db.url, input }, asker);
}

/** Starting a thread takes a few tenths of a second, which other work can hide. */
export function prepareLongWrite(
  { threads }: Means,
  task: { moduleUrl: string },
  rowCount: number,
): void {
  if (rowCount > SHORT_WRITE_ROWS) void threads.warm('writing', task);
}

export const checkpoint = databaseTask(import.meta.url, 'checkpoint', (db) =>
  Promise.resolve(db.checkpoint()),
);

/** `rowCount` says roughly how much the task will write. */
export function runLongWrite<Input, Output>(
  { db, threads }: Means,
  task: DatabaseTask<Input, Output>,
  input: Input,
  rowCount: number,
): Promise<Output> {
  if (rowCount <= SHORT_WRITE_ROWS) return task.workOn(db, input);
  const { url } = db;
  // The caller has her answer at the commit. Other writes also wait for the checkpoint, or the next
  // of them would make it on the event loop.
  return new Promise((resolve, reject) => {
    db.lendWriter(async () => {
      resolve(await threads.run('writing', task, { url, input }, JOB));
      await threads.run('writing', checkpoint, { url, input: undefined }, JOB);
    }).catch(reject);
  });
}
