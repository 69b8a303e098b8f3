// Runs the jobs that are due. Any process may take any job, so taking one writes a lease: a random
// token and a time at which it ends. The runner renews it while the job runs. If the process dies
// or stalls, the lease runs out, and another runner takes the job and writes its own token.
//
// Two may then be working on one job, but only one can finish it: `finishJob` commits the job's
// effect only if the row still holds that runner's token, and checks it in the same transaction.
import type { BaseLogger } from 'pino';
import { SYSTEM } from '../core/actor.js';
import { Problem } from '../core/errors.js';
import { type Clock, MS_PER_SECOND } from '../core/time.js';
import type { Database, Scope } from '../db/database.js';
import type { Metrics } from './metrics.js';
import {
  bringJobsForward,
  claimJob,
  dueKindFinder,
  endLeasesPast,
  findDueSubjects,
  type Job,
  jobSignals,
  updateLeasedJob,
} from './store.js';

const POLL_MS = 250;
const LEASE_MS = 15_000;
const RENEWAL_MS = LEASE_MS / 3;
const HANDOVER_MS = 1000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
/** Clocks that differ by less, between replicas or before and after a correction, count as right. */
export const CLOCK_TOLERANCE_MS = 60_000;

export interface JobHandler {
  kind: string;
  /** How many of this kind one process runs at once. */
  concurrency: number;
  /**
   * Must end by calling `finishJob`. If it throws, it is run again later, and later still each
   * time: a settlement can never be given up. A handler that can give up reads `job.failures`.
   */
  run(job: Job): Promise<void>;
  /** Runs before each look for due jobs, so it must be cheap. For work that no change schedules. */
  watch?(): Promise<void>;
  /**
   * For a kind that is never set further ahead than this. A job that is was set by a clock that has
   * since been put back, and is run now.
   */
  longestWaitMs?: number;
  /** Mends other times that such a clock has left. It runs at the start, and when the clock goes back. */
  rewind?(scope: Scope): Promise<void>;
}

/** The services that a job's shape needs. */
export interface JobServices {
  db: Database;
  clock: Clock;
  stopping: AbortSignal;
}

/** When unfinished work may go on: now, or during a shutdown too late for this process to take it. */
export function resumeAtMs({ clock, stopping }: JobServices): number {
  return clock.nowMs() + (stopping.aborted ? HANDOVER_MS : 0);
}

/** One kind of job, and its runs in this process by their subjects. */
interface KindAtWork {
  handler: JobHandler;
  running: Map<string, Promise<void>>;
}

type JobChange = Parameters<typeof updateLeasedJob>[2];

export class JobRunner {
  readonly #kinds: KindAtWork[];
  readonly #findDueKinds: ReturnType<typeof dueKindFinder>;
  readonly #warn = (error: unknown): void =>
    this.services.log.warn({ err: error }, 'could not look for jobs');
  readonly #wake = (): void => void this.#poll();
  #timer: NodeJS.Timeout | undefined;
  #polling: Promise<unknown> = Promise.resolve();
  #isPollWaiting = false;
  #endedCount = 0;
  /** The latest time that this process has worked with. Before its start, that could be any. */
  #latestMs = Infinity;

  constructor(
    private readonly services: JobServices & { log: BaseLogger; metrics: Metrics },
    handlers: JobHandler[],
  ) {
    this.#kinds = handlers.map((handler) => ({ handler, running: new Map() }));
    this.#findDueKinds = dueKindFinder(handlers.map(({ kind }) => kind));
  }

  async start(): Promise<void> {
    // One process serves a SQLite file, so any lease in it is a dead one's.
    if (this.services.db.dialect === 'sqlite')
      await this.services.db.write((tx) => endLeasesPast(tx, 0));
    // The start counts as a clock that went back. Mend that first, so that no new timer is caught in it.
    await this.#followClock();
    this.#timer = setInterval(this.#wake, POLL_MS);
    jobSignals.on('scheduled', this.#wake);
    this.#wake();
  }

  /** Takes no more jobs, and waits for those under way. */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    jobSignals.off('scheduled', this.#wake);
    await this.#polling;
    await Promise.all(this.#underWay());
  }

  /** Runs every job that is due, and those that these make due. For callers who move the clock. */
  async runDue(): Promise<void> {
    for (;;) {
      const endedBefore = this.#endedCount;
      await this.#poll();
      const underWay = this.#underWay();
      // A job that ended during the poll may have made another due behind it.
      if (underWay.length === 0 && this.#endedCount === endedBefore) return;
      await Promise.all(underWay);
    }
  }

  #underWay(): Promise<void>[] {
    return this.#kinds.flatMap(({ running }) => [...running.values()]);
  }

  /** Polls run one at a time, and at most one waits. */
  #poll(): Promise<unknown> {
    if (this.#isPollWaiting) return this.#polling;
    this.#isPollWaiting = true;
    this.#polling = this.#polling
      .then(async () => {
        this.#isPollWaiting = false;
        await this.#followClock();
        const free = this.#kinds.filter(
          ({ handler, running }) => running.size < handler.concurrency,
        );
        // A watch that fails must not keep the jobs that are due from running.
        await this.#watch(free).catch(this.#warn);
        const dueKinds = await this.#findDueKinds(this.services.db, this.services.clock.nowMs());
        for (const kind of free) if (dueKinds.has(kind.handler.kind)) await this.#fill(kind);
      })
      .catch(this.#warn);
    return this.#polling;
  }

  async #watch(kinds: KindAtWork[]): Promise<void> {
    for (const { handler } of kinds) await handler.watch?.();
  }

  async #followClock(): Promise<void> {
    const nowMs = this.services.clock.nowMs();
    const latestMs = this.#latestMs;
    const hasGoneBack = nowMs < latestMs - CLOCK_TOLERANCE_MS;
    this.#latestMs = hasGoneBack ? nowMs : Math.max(latestMs, nowMs);
    if (!hasGoneBack) return;
    await this.#rewind(nowMs).catch((error: unknown) => {
      this.#latestMs = latestMs;
      throw error;
    });
  }

  async #rewind(nowMs: number): Promise<void> {
    const aheadMs = nowMs + CLOCK_TOLERANCE_MS;
    await this.services.db.write((tx) => endLeasesPast(tx, aheadMs + LEASE_MS));
    for (const { handler } of this.#kinds) {
      if (handler.longestWaitMs === undefined && !handler.rewind) continue;
      await this.services.db.write(async (tx) => {
        const { kind, longestWaitMs } = handler;
        if (longestWaitMs !== undefined)
          await bringJobsForward(tx, kind, aheadMs + longestWaitMs, nowMs);
        await handler.rewind?.({ tx, actor: SYSTEM, nowMs });
      });
    }
  }

  async #fill({ handler, running }: KindAtWork): Promise<void> {
    const { kind, concurrency } = handler;
    const due = await findDueSubjects(
      this.services.db,
      kind,
      this.services.clock.nowMs(),
      concurrency + running.size,
    );
    const subjectIds = due.filter((id) => !running.has(id)).slice(0, concurrency - running.size);
    if (subjectIds.length === 0) return;
    const jobs = await this.services.db.write(async (tx) => {
      const claimed: Job[] = [];
      for (const subjectId of subjectIds.sort()) {
        const job = await claimJob(tx, { kind, subjectId }, this.services.clock.nowMs(), LEASE_MS);
        if (job) claimed.push(job);
      }
      return claimed;
    });
    for (const job of jobs) {
      const run = this.#run(handler, job).finally(() => {
        running.delete(job.subjectId);
        this.#endedCount++;
        if (this.#timer) this.#wake();
      });
      running.set(job.subjectId, run);
    }
  }

  async #run(handler: JobHandler, job: Job): Promise<void> {
    const labels = { kind: job.kind };
    const startedAtMs = this.services.clock.nowMs();
    this.services.metrics.jobLagSeconds.observe(
      labels,
      (startedAtMs - job.runAtMs) / MS_PER_SECOND,
    );
    const endTimer = this.services.metrics.jobSeconds.startTimer(labels);
    const renewal = setInterval(
      () => void this.#record(job, { leaseEndsAtMs: this.services.clock.nowMs() + LEASE_MS }),
      RENEWAL_MS,
    );
    try {
      await handler.run(job);
    } catch (error) {
      await this.#record(job, { ...this.#retryOf(job, error), leaseToken: null, leaseEndsAtMs: 0 });
    } finally {
      // If the clock went back meanwhile, what the job has just written is ahead of it.
      this.#latestMs = Math.max(this.#latestMs, startedAtMs);
      clearInterval(renewal);
      endTimer();
    }
  }

  /** A job that a shutdown turns away has not failed. It is left to the next process. */
  #retryOf({ kind, subjectId, failures }: Job, error: unknown): JobChange {
    const { clock, log, metrics, stopping } = this.services;
    if (stopping.aborted && error instanceof Problem && error.code === 'unavailable')
      return { runAtMs: resumeAtMs(this.services) };
    metrics.jobFailures.inc({ kind });
    log.error({ err: error, kind, subjectId }, 'a job failed');
    return {
      runAtMs: clock.nowMs() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** failures),
      failures: failures + 1,
      lastError: error instanceof Error ? error.message : String(error),
    };
  }

  /** If even this fails, the lease runs out and the job is claimed again. */
  async #record(job: Job, change: JobChange): Promise<void> {
    await this.services.db
      .write((tx) => updateLeasedJob(tx, job, change))
      .catch((error: unknown) => this.services.log.warn({ err: error }, 'could not update a job'));
  }
}
