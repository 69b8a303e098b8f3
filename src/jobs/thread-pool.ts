// The threads of one kind of work, and the queue before them.
import type { BaseLogger } from 'pino';
import { Piscina } from 'piscina';
import { Problem } from '../core/errors.js';
import { MS_PER_SECOND } from '../core/time.js';
import { Shares } from './shares.js';
import { Turns } from './turns.js';

const IDLE_MS = 30_000;
// A thread that passes this ends alone, where running out of memory would end the process. From 2048
// on, V8 lets a heap grow fourfold between collections, where below that it lets it double.
const HEAP_MB = 2000;
// Stopping work ends its thread, and a new one takes about this long to start.
const GRACE_MS = 1000;
const LARGE_HEAP_BYTES = 150 * 1024 * 1024;
const MAX_TASKS_OF_ALL_CALLERS = 500;

export interface PoolTerms {
  threads: number;
  /** Fewer than `threads` leaves one free for the next caller. */
  threadsForOne: number;
  /** Tasks that may run or wait before each caller is held to her share of them. */
  room: number;
  /** For one task, from when it starts. */
  deadlineSeconds: number;
  /** These stay when they have no work, so that a caller need not wait for one to start. */
  keptThreads?: number;
}

/** Who waits for work on a thread. A route gets hers from `askerOf(call)`. */
export interface Asker {
  id: string;
  /** Fires when she has hung up. */
  readonly gone?: AbortSignal;
}

/** The asker of what a job does. It takes its turn like a caller, and is never refused. */
export const JOB: Asker = { id: 'job' };

export interface ThreadCall {
  moduleUrl: string;
  /** With none, the module is only loaded. */
  name?: string;
  input?: unknown;
}

export type ThreadOutcome =
  { output: unknown } | { problem: Pick<Problem, 'code' | 'detail' | 'extras'> };

export type ThreadAnswer = ThreadOutcome & { heapBytes: number };

function createPiscina(
  { threads, keptThreads = 0 }: PoolTerms,
  idleMs: number,
): Piscina<ThreadCall, ThreadAnswer> {
  const runsFromSource = import.meta.url.endsWith('.ts');
  return new Piscina({
    filename: new URL(`./thread-entry.${runsFromSource ? 'ts' : 'js'}`, import.meta.url).href,
    execArgv: runsFromSource
      ? ['--import', new URL('../../scripts/typescript-in-threads.js', import.meta.url).href]
      : [],
    minThreads: keptThreads,
    maxThreads: threads,
    idleTimeout: idleMs,
    // Waiting on atomics would stop a thread's own timers and sockets between tasks.
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
}

export class ThreadPool {
  #piscina: Piscina<ThreadCall, ThreadAnswer>;
  readonly #shares: Shares;
  readonly #turns: Turns;
  #runningCount = 0;
  /** An idle thread keeps its heap, which after a large task is hundreds of megabytes. */
  #hasLargeHeap = false;
  #renewal: NodeJS.Timeout | undefined;

  constructor(
    private readonly name: string,
    private readonly terms: PoolTerms,
    private readonly log: BaseLogger,
    private readonly idleMs = IDLE_MS,
  ) {
    this.#piscina = this.#newPiscina();
    this.#shares = new Shares(`the queue for ${name}`, terms.room, MAX_TASKS_OF_ALL_CALLERS);
    this.#turns = new Turns(terms.threads, terms.threadsForOne);
  }

  async run(call: ThreadCall, asker: Asker): Promise<ThreadAnswer> {
    const { id, gone } = asker;
    if (asker !== JOB) this.#shares.take(id);
    try {
      return await this.#turns.run(id, () => this.#runInTime(call, gone), gone);
    } finally {
      if (asker !== JOB) this.#shares.giveBack(id);
    }
  }

  /** Starts a thread if none is free, and loads the module there. */
  async warm(moduleUrl: string): Promise<void> {
    // A fault shows again when a task is run.
    await this.run({ moduleUrl }, JOB).catch(() => undefined);
  }

  close(): Promise<void> {
    this.#hasLargeHeap = false;
    return this.#piscina.destroy();
  }

  #newPiscina(): Piscina<ThreadCall, ThreadAnswer> {
    return createPiscina(this.terms, this.idleMs).on('error', (err: unknown) =>
      this.log.error({ err, kind: this.name }, 'a thread died'),
    );
  }

  #renewIfLarge(moduleUrl: string): void {
    if (!this.#hasLargeHeap || this.#runningCount > 0) return;
    void this.close();
    this.#piscina = this.#newPiscina();
    if (this.terms.keptThreads) void this.warm(moduleUrl);
  }

  /** Where several threads serve callers, more calls may follow a large one, and so renewal waits. */
  #afterTask({ moduleUrl }: ThreadCall): void {
    this.#runningCount--;
    if (this.terms.threads === 1) return this.#renewIfLarge(moduleUrl);
    clearTimeout(this.#renewal);
    this.#renewal = setTimeout(() => this.#renewIfLarge(moduleUrl), this.idleMs).unref();
  }

  async #runInTime(call: ThreadCall, gone: AbortSignal | undefined): Promise<ThreadAnswer> {
    const { deadlineSeconds } = this.terms;
    const stop = new AbortController();
    const timers = [setTimeout(() => stop.abort(), deadlineSeconds * MS_PER_SECOND)];
    const stopSoon = (): void => void timers.push(setTimeout(() => stop.abort(), GRACE_MS));
    gone?.addEventListener('abort', stopSoon);
    this.#runningCount++;
    try {
      const answer = await this.#piscina.run(call, { signal: stop.signal });
      this.#hasLargeHeap ||= answer.heapBytes >= LARGE_HEAP_BYTES;
      return answer;
    } catch (error) {
      if (!stop.signal.aborted) throw error;
      gone?.throwIfAborted();
      throw new Problem(
        'limit_exceeded',
        `The ${this.name} was stopped at its limit of ${deadlineSeconds} seconds. Ask for less at a time.`,
      );
    } finally {
      gone?.removeEventListener('abort', stopSoon);
      timers.forEach(clearTimeout);
      this.#afterTask(call);
    }
  }
}
