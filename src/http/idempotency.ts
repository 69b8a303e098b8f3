import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Problem } from '../core/errors.js';
import { MS_PER_SECOND, SECONDS_PER_DAY } from '../core/time.js';
import { parseInput } from '../core/validation.js';
import type { Database, Scope, Transaction } from '../db/database.js';
import type { NewRow } from '../db/tables/index.js';
import { lookAtClock, USUAL_LAG_MS } from '../jobs/clock-store.js';
import { deleteReceipt, findReceipt, insertReceipts } from './receipt-store.js';

export const RECEIPT_LIFE_MS = SECONDS_PER_DAY * MS_PER_SECOND;

export const idempotencyHeaders = z.object({
  'Idempotency-Key': z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('Any text of your own. For 24 hours, a repeat with it has no further effect.'),
});

export interface Receipt {
  callerId: string;
  key: string;
  requestHash: string;
}

export function readIdempotencyKey(header: unknown): string | undefined {
  if (header === undefined) return undefined;
  return parseInput(idempotencyHeaders, { 'Idempotency-Key': header })['Idempotency-Key'];
}

export function hashRequest(parts: Iterable<string | NodeJS.ArrayBufferView>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\n');
  return hash.digest('base64url');
}

export function lockNameOf({ callerId, key }: Receipt): string {
  return `receipt ${callerId} ${key}`;
}

/** A clock that has leapt ahead must not let a repeat take effect again. */
async function hasExpired(tx: Transaction, createdAtMs: number, nowMs: number): Promise<boolean> {
  const expiresAtMs = createdAtMs + RECEIPT_LIFE_MS;
  if (expiresAtMs > nowMs) return false;
  return expiresAtMs <= (await lookAtClock(tx, nowMs)).earliestMs + USUAL_LAG_MS;
}

/** What a request is owed if its key was used before. The receipt must be locked. */
async function priorOutcome<Result>(
  tx: Transaction,
  nowMs: number,
  { callerId, key, requestHash }: Receipt,
): Promise<Result | Problem | undefined> {
  const prior = await findReceipt(tx, callerId, key);
  if (!prior) return undefined;
  if (await hasExpired(tx, prior.createdAtMs, nowMs)) {
    await deleteReceipt(tx, callerId, key);
    return undefined;
  }
  if (prior.requestHash === requestHash) return JSON.parse(prior.answer) as Result;
  return new Problem(
    'idempotency_key_reused',
    'This Idempotency-Key came with another path, query or content. Use a new key for each new request.',
  );
}

function rowOf(receipt: Receipt, result: unknown, createdAtMs: number): NewRow<'receipts'> {
  return { ...receipt, answer: JSON.stringify(result ?? null), createdAtMs };
}

/**
 * Runs `work` unless it has run under this key, and commits the receipt with its effect. A request
 * that came with no key has no receipt, and always runs.
 */
export async function once<Result>(
  scope: Scope,
  receipt: Receipt | undefined,
  work: (scope: Scope) => Promise<Result>,
  forReceipt: (result: Result) => Result = (result) => result,
): Promise<Result> {
  if (!receipt) return work(scope);
  const { tx, nowMs } = scope;
  await tx.lock(lockNameOf(receipt), 'exclusive');
  const prior = await priorOutcome<Result>(tx, nowMs, receipt);
  if (prior instanceof Problem) throw prior;
  if (prior !== undefined) return prior;
  const result = await work(scope);
  await insertReceipts(tx, [rowOf(receipt, forReceipt(result), nowMs)]);
  return result;
}

/** `once` for work of many transactions, which must do no harm if it is cut off and run again. */
export async function onceInSteps<Result>(
  db: Database,
  { actor, nowMs }: Omit<Scope, 'tx'>,
  receipt: Receipt | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!receipt) return work();
  const prior = await db.write(async (tx) => {
    await tx.lock(lockNameOf(receipt), 'exclusive');
    return priorOutcome<Result>(tx, nowMs, receipt);
  });
  if (prior instanceof Problem) throw prior;
  if (prior !== undefined) return prior;
  const result = await work();
  return db.write((tx) => once({ tx, actor, nowMs }, receipt, () => Promise.resolve(result)));
}

/** `once` for several requests in one transaction. No two of them have the same key. */
export async function onceEach<Item, Result>(
  tx: Transaction,
  nowMs: number,
  requests: readonly { item: Item; receipt: Receipt | undefined }[],
  work: (items: Item[]) => Promise<(Result | Problem)[]>,
): Promise<(Result | Problem)[]> {
  const lockNames = requests.flatMap(({ receipt }) => (receipt ? [lockNameOf(receipt)] : []));
  if (lockNames.length === 0) return work(requests.map(({ item }) => item));
  await tx.lock(lockNames, 'exclusive');
  const priors = await Promise.all(
    requests.map(async ({ receipt }) => receipt && priorOutcome<Result>(tx, nowMs, receipt)),
  );
  const fresh = requests.filter((_, index) => priors[index] === undefined);
  const outcomes = fresh.length > 0 ? await work(fresh.map(({ item }) => item)) : [];
  await insertReceipts(
    tx,
    fresh.flatMap(({ receipt }, index) =>
      !receipt || outcomes[index] instanceof Problem ? [] : rowOf(receipt, outcomes[index], nowMs),
    ),
  );
  let next = 0;
  return priors.map((prior) => (prior === undefined ? outcomes[next++] : prior));
}
