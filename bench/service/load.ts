import { setTimeout as sleep } from 'node:timers/promises';
import { Connection, type Request } from './connection.js';
import { sized } from '../size.js';

const CONNECTIONS = sized(64, 4);
const WARM_UP_SHARE = 0.4;
const PROBE_PAUSE_MS = 10;

export interface Speed {
  perSecond: number;
  p99Ms: number;
}

export interface Step {
  seconds: number;
  /** Of the requests that were sent meanwhile. */
  slowestReadMs: number;
}

async function onConnections(
  port: number,
  count: number,
  work: (connection: Connection) => Promise<void>,
): Promise<void> {
  const connections = Array.from({ length: count }, () => new Connection(port));
  try {
    await Promise.all(connections.map(work));
  } finally {
    for (const connection of connections) connection.close();
  }
}

/** Sends a request for each item, as fast as the server takes them, and gives the answers in order. */
export async function sendEach<Item, Answer>(
  port: number,
  items: readonly Item[],
  requestOf: (item: Item, index: number) => Request,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  let next = 0;
  await onConnections(port, Math.min(CONNECTIONS, items.length), async (connection) => {
    for (let index = next++; index < items.length; index = next++)
      answers[index] = await connection.json<Answer>(requestOf(items[index], index));
  });
  return answers;
}

export async function sendOne<Answer>(port: number, request: Request): Promise<Answer> {
  return (await sendEach<Request, Answer>(port, [request], () => request))[0];
}

/** Keeps every connection busy. `expected` is text that each answer must hold. */
export async function measureLoad(
  port: number,
  nextRequest: () => Request,
  expected: string,
  measuredMs = sized(1500, 50),
): Promise<Speed> {
  const startMs = performance.now() + WARM_UP_SHARE * measuredMs;
  const durationsMs: number[] = [];
  await onConnections(port, CONNECTIONS, async (connection) => {
    while (performance.now() < startMs + measuredMs) {
      const request = nextRequest();
      const sentMs = performance.now();
      const answer = await connection.send(request);
      const answeredMs = performance.now();
      if (!answer.includes(expected)) throw new Error(`No ${expected} in ${answer.toString()}`);
      if (answeredMs >= startMs) durationsMs.push(answeredMs - sentMs);
    }
  });
  return {
    perSecond: (1000 * durationsMs.length) / (performance.now() - startMs),
    p99Ms: Float64Array.from(durationsMs).sort()[Math.floor(0.99 * durationsMs.length)],
  };
}

/** Times `work`, and sends `read` again and again while it runs. */
export async function measureStep(
  port: number,
  read: Request,
  work: () => Promise<void>,
): Promise<Step> {
  const step = { seconds: 0, slowestReadMs: 0 };
  const startMs = performance.now();
  const probing = onConnections(port, 1, async (connection) => {
    while (step.seconds === 0) {
      const sentMs = performance.now();
      await connection.send(read);
      step.slowestReadMs = Math.max(step.slowestReadMs, performance.now() - sentMs);
      await sleep(PROBE_PAUSE_MS);
    }
  });
  await Promise.all([
    probing,
    work().finally(() => (step.seconds = (performance.now() - startMs) / 1000)),
  ]);
  return step;
}
