// A job that acts on events after their commit, so that the write which made them does not pay for
// it. Its cursor is committed with its effect, so it handles each event once, and in order.
import type { Reader, Scope } from '../../db/database.js';
import { ensureJob } from '../../jobs/ensure.js';
import { finishJob } from '../../jobs/finish.js';
import type { JobHandler, JobServices } from '../../jobs/runner.js';
import {
  cursorAfter,
  type EventCursor,
  findCursor,
  saveCursor,
  startCursor,
} from './cursor-store.js';
import { type EventRow, highestEventSeq, lastEventSeq, listEvents } from './read-store.js';

interface Follower {
  /** Names the job and its cursor. */
  kind: string;
  eventsPerStep: number;
  /** Gets at least one event. If it stops before the last, it returns how far it came. */
  handle: (scope: Scope, events: EventRow[], from: EventCursor) => Promise<EventCursor | void>;
  /**
   * Events up to this one are skipped, and with null all are. A follower that leaves it out starts
   * with the events that come after it was first run.
   */
  wantedAfterSeq?: (reader: Reader) => Promise<number | null>;
}

/** Undefined where it wants no events, or has not started. */
async function cursorOf(reader: Reader, follower: Follower): Promise<EventCursor | undefined> {
  if (!follower.wantedAfterSeq) return findCursor(reader, follower.kind);
  const afterSeq = await follower.wantedAfterSeq(reader);
  if (afterSeq === null) return undefined;
  const stored = await findCursor(reader, follower.kind);
  return stored && stored.throughEventSeq >= afterSeq ? stored : cursorAfter(afterSeq);
}

async function step(scope: Scope, follower: Follower, lastSeq: number): Promise<void> {
  const from = await cursorOf(scope.tx, follower);
  if (!from) return;
  const page = { afterSeq: from.throughEventSeq, limit: follower.eventsPerStep, descending: false };
  const events = await listEvents(scope.tx, {}, page, lastSeq);
  if (events.length === 0) return;
  const reached = await follower.handle(scope, events, from);
  await saveCursor(scope.tx, follower.kind, reached ?? cursorAfter(events.at(-1)!.seq));
}

export function followerJob({ db, clock }: JobServices, follower: Follower): JobHandler {
  const { kind } = follower;
  return {
    kind,
    concurrency: 1,
    longestWaitMs: 0,
    async watch() {
      const cursor = await cursorOf(db, follower);
      if (!cursor && follower.wantedAfterSeq) return;
      const highestSeq = await highestEventSeq(db);
      if (!cursor) await db.write((tx) => startCursor(tx, kind, cursorAfter(highestSeq)));
      else if (cursor.throughEventSeq < highestSeq)
        await ensureJob(db, { kind, subjectId: 'all' }, clock.nowMs());
    },
    async run(job) {
      const lastSeq = await lastEventSeq(db);
      await finishJob(db, job, clock.nowMs(), (scope) => step(scope, follower, lastSeq));
    },
  };
}
