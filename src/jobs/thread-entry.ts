// What every worker thread runs: it loads the task's module, and calls the task.
import { getHeapStatistics } from 'node:v8';
import { Problem } from '../core/errors.js';
import type { ThreadAnswer, ThreadCall, ThreadOutcome } from './thread-pool.js';
import type { ThreadTask } from './threads.js';

async function outcomeOf({ moduleUrl, name, input }: ThreadCall): Promise<ThreadOutcome> {
  const tasks = (await import(moduleUrl)) as Record<string, ThreadTask<unknown, unknown>>;
  if (name === undefined) return { output: undefined };
  try {
    return { output: await tasks[name].work(input) };
  } catch (error) {
    // An error loses its class and its fields on the way between threads.
    if (!(error instanceof Problem)) throw error;
    return { problem: { code: error.code, detail: error.detail, extras: error.extras } };
  }
}

export default async function runTask(call: ThreadCall): Promise<ThreadAnswer> {
  return { ...(await outcomeOf(call)), heapBytes: getHeapStatistics().total_heap_size };
}
