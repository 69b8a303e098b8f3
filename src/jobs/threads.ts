import type { BaseLogger } from 'pino';
import { Problem } from '../core/errors.js';
import { type Asker, JOB, type PoolTerms, ThreadPool } from './thread-pool.js';

export { type Asker, JOB };

/** Each kind of work has threads of its own, so that one kind never waits behind another. */
const POOLS = {
  solving: { threads: 1, threadsForOne: 1, room: Infinity, deadlineSeconds: 1800 },
  // Other writes may be waiting for these.
  writing: { threads: 1, threadsForOne: 1, room: Infinity, deadlineSeconds: 3600 },
  parsing: { threads: 3, threadsForOne: 1, room: 34, deadlineSeconds: 60 },
  // People wait for these, and mostly come after a pause.
  reporting: { threads: 3, threadsForOne: 2, room: 34, deadlineSeconds: 240, keptThreads: 1 },
  summarising: { threads: 1, threadsForOne: 1, room: Infinity, deadlineSeconds: 600 },
  fitting: { threads: 1, threadsForOne: 1, room: Infinity, deadlineSeconds: 600 },
  quoting: { threads: 2, threadsForOne: 1, room: 17, deadlineSeconds: 240 },
  simulating: { threads: 1, threadsForOne: 1, room: 5, deadlineSeconds: 240 },
} satisfies Record<string, PoolTerms>;

export type ThreadKind = keyof typeof POOLS;

export interface ThreadTask<Input, Output> {
  moduleUrl: string;
  name: string;
  work(input: Input): Output | Promise<Output>;
  /** Whether the work takes less time than the trip to a thread. It then runs on the event loop. */
  isSmall?(input: Input): boolean;
}

/** Work for a thread. The module at `moduleUrl` must export the result as `name`. */
export function threadTask<Input, Output>(
  moduleUrl: string,
  name: string,
  work: (input: Input) => Output | Promise<Output>,
  { isSmall }: { isSmall?: (input: Input) => boolean } = {},
): ThreadTask<Input, Output> {
  return { moduleUrl, name, work, isSmall };
}

export class Threads {
  readonly #pools = new Map<ThreadKind, ThreadPool>();

  /** A thread ends when it has had no work for `idleMs`. */
  constructor(
    private readonly log: BaseLogger,
    private readonly idleMs?: number,
  ) {}

  /** `asker` is a route's `askerOf(call)`, or `JOB`. */
  async run<Input, Output>(
    kind: ThreadKind,
    task: ThreadTask<Input, Output>,
    input: Input,
    asker: Asker,
  ): Promise<Output> {
    if (task.isSmall?.(input)) return task.work(input);
    const { moduleUrl, name } = task;
    const answer = await this.#poolOf(kind).run({ moduleUrl, name, input }, asker);
    if ('output' in answer) return answer.output as Output;
    throw new Problem(answer.problem.code, answer.problem.detail, answer.problem.extras);
  }

  /** Starts a thread and loads the task's module there, for a task that will soon be run. */
  warm(kind: ThreadKind, { moduleUrl }: { moduleUrl: string }): Promise<void> {
    return this.#poolOf(kind).warm(moduleUrl);
  }

  /** Ends every thread. Later work starts new ones. */
  async close(): Promise<void> {
    const pools = [...this.#pools.values()];
    this.#pools.clear();
    await Promise.all(pools.map((pool) => pool.close()));
  }

  #poolOf(name: ThreadKind): ThreadPool {
    let pool = this.#pools.get(name);
    if (!pool)
      this.#pools.set(name, (pool = new ThreadPool(name, POOLS[name], this.log, this.idleMs)));
    return pool;
  }
}
