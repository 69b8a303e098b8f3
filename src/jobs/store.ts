import { EventEmitter } from 'node:events';
import { type SelectQueryBuilder, sql } from 'kysely';
import type { Actor } from '../core/actor.js';
import { newId } from '../core/ids.js';
import type { Reader, Scope, Transaction } from '../db/database.js';
import { prepared, query } from '../db/query.js';
import type { Row, Tables } from '../db/tables/index.js';

/** A job is named by its kind and its subject, so there is never a second one to do the same. */
export interface JobName {
  kind: string;
  subjectId: string;
}

/** A job that this process has claimed. */
export interface Job extends JobName {
  actor: Actor;
  runAtMs: number;
  failures: number;
  leaseToken: string;
}

/** Tells this thread's runners of a new job, so that it need not wait for their next poll. */
export const jobSignals = new EventEmitter<{ scheduled: [] }>().setMaxListeners(0);

/** Adds a job, or sets it anew. If it is running, that run loses its lease. */
export async function scheduleJob(
  scope: Scope,
  name: JobName,
  runAtMs = scope.nowMs,
): Promise<void> {
  const fresh = {
    actorId: scope.actor.id,
    actorRole: scope.actor.role,
    runAtMs,
    failures: 0,
    lastError: null,
    leaseToken: null,
    leaseEndsAtMs: 0,
    finishedAtMs: null,
  };
  await scope.tx.run(
    query
      .insertInto('jobs')
      .values({ kind: name.kind, subjectId: name.subjectId, ...fresh })
      .onConflict((conflict) => conflict.columns(['kind', 'subjectId']).doUpdateSet(fresh)),
  );
  if (runAtMs <= scope.nowMs) scope.tx.afterCommit(() => jobSignals.emit('scheduled'));
}

export async function dropJob(tx: Transaction, { kind, subjectId }: JobName): Promise<void> {
  await tx.run(
    query.deleteFrom('jobs').where('kind', '=', kind).where('subjectId', '=', subjectId),
  );
}

export async function isJobPending(reader: Reader, { kind, subjectId }: JobName): Promise<boolean> {
  const pending = query
    .selectFrom('jobs')
    .select('kind')
    .where('kind', '=', kind)
    .where('subjectId', '=', subjectId)
    .where('finishedAtMs', 'is', null);
  return (await reader.get(pending)) !== undefined;
}

const dueJobs = (nowMs: number): SelectQueryBuilder<Tables, 'jobs', object> =>
  query
    .selectFrom('jobs')
    .where('finishedAtMs', 'is', null)
    .where('runAtMs', '<=', nowMs)
    .where('leaseEndsAtMs', '<=', nowMs);

/** Asks about all these kinds in one statement, which reads no further than each one's first due job. */
export function dueKindFinder(
  kinds: string[],
): (reader: Reader, nowMs: number) => Promise<Set<string>> {
  const rows = sql.join(kinds.map((kind) => sql`(${sql.lit(kind)})`));
  // Both databases give the first column of VALUES this name.
  const select = prepared((nowMs: number) =>
    query
      .selectFrom(sql<{ column1: string }>`(VALUES ${rows})`.as('kinds'))
      .select('column1')
      .where(
        dueJobs(nowMs)
          .select('kind')
          .where('kind', '=', sql.ref<string>('column1'))
          .orderBy('runAtMs')
          .limit(1),
        'is not',
        null,
      ),
  );
  return async (reader, nowMs) =>
    new Set((await reader.all(select(nowMs))).map((row) => row.column1));
}

const selectDue = prepared((kind: string, nowMs: number, limit: number) =>
  dueJobs(nowMs).select('subjectId').where('kind', '=', kind).orderBy('runAtMs').limit(limit),
);

export async function findDueSubjects(
  reader: Reader,
  kind: string,
  nowMs: number,
  limit: number,
): Promise<string[]> {
  return (await reader.all(selectDue(kind, nowMs, limit))).map((row) => row.subjectId);
}

/** Takes the lease, unless another runner was quicker. */
export async function claimJob(
  tx: Transaction,
  name: JobName,
  nowMs: number,
  leaseMs: number,
): Promise<Job | undefined> {
  const leaseToken = newId('lease');
  const row = await tx.get(
    query
      .updateTable('jobs')
      .set({ leaseToken, leaseEndsAtMs: nowMs + leaseMs })
      .where('kind', '=', name.kind)
      .where('subjectId', '=', name.subjectId)
      .where('finishedAtMs', 'is', null)
      .where('runAtMs', '<=', nowMs)
      .where('leaseEndsAtMs', '<=', nowMs)
      .returning(['actorId', 'actorRole', 'runAtMs', 'failures']),
  );
  if (!row) return undefined;
  const { runAtMs, failures } = row;
  return {
    ...name,
    actor: { id: row.actorId, role: row.actorRole },
    runAtMs,
    failures,
    leaseToken,
  };
}

/** Changes a job only while this run holds its lease, and tells whether it does. */
export async function updateLeasedJob(
  tx: Transaction,
  job: Job,
  change: Partial<Row<'jobs'>>,
): Promise<boolean> {
  const changedCount = await tx.run(
    query
      .updateTable('jobs')
      .set(change)
      .where('kind', '=', job.kind)
      .where('subjectId', '=', job.subjectId)
      .where('leaseToken', '=', job.leaseToken),
  );
  return changedCount === 1;
}

export async function endLeasesPast(tx: Transaction, pastMs: number): Promise<void> {
  await tx.run(
    query
      .updateTable('jobs')
      .set({ leaseToken: null, leaseEndsAtMs: 0 })
      .where('finishedAtMs', 'is', null)
      .where('leaseEndsAtMs', '>', pastMs),
  );
}

export async function bringJobsForward(
  tx: Transaction,
  kind: string,
  pastMs: number,
  runAtMs: number,
): Promise<void> {
  await tx.run(
    query
      .updateTable('jobs')
      .set({ runAtMs })
      .where('kind', '=', kind)
      .where('finishedAtMs', 'is', null)
      .where('runAtMs', '>', pastMs),
  );
}

/** Returns how many went. */
export function deleteJobsFinishedBefore(
  tx: Transaction,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const old = query
    .selectFrom('jobs')
    .select(['kind', 'subjectId'])
    .where('finishedAtMs', '<', beforeMs)
    .limit(limit);
  return tx.run(
    query
      .deleteFrom('jobs')
      .where((eb) => eb(eb.refTuple('kind', 'subjectId'), 'in', old.$asTuple('kind', 'subjectId')))
      .where('finishedAtMs', '<', beforeMs),
  );
}
