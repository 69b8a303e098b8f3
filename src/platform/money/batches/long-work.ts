// A large batch is previewed, made and closed on a thread, each time in one transaction.
import type { Actor } from '../../../core/actor.js';
import type { Scope } from '../../../db/database.js';
import { once, type Receipt } from '../../../http/idempotency.js';
import {
  type DatabaseTask,
  databaseTask,
  prepareLongWrite,
  readOnThread,
  runLongWrite,
} from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { roughClaimCount } from './claim-store.js';
import { makeBatch, type BatchRequest, previewBatch } from './create.js';
import { type BatchView, type MadeBatch, viewBatch } from './schemas.js';
import { cancelBatch, markBatchPaid, requireBatch } from './service.js';
import type { Batch } from './store.js';

export interface Writer {
  actor: Actor;
  receipt: Receipt | undefined;
}

type Write<Input, Output> = DatabaseTask<Writer & { nowMs: number; input: Input }, Output>;

/** What `call.write` does for a short write: the receipt is committed with the effect. */
function longWrite<Input, Output>(
  name: string,
  work: (scope: Scope, input: Input) => Promise<Output>,
): Write<Input, Output> {
  return databaseTask(import.meta.url, name, (db, { actor, receipt, nowMs, input }) =>
    db.write((tx) => once({ tx, actor, nowMs }, receipt, (scope) => work(scope, input))),
  );
}

export const makeBatchTask = longWrite('makeBatchTask', makeBatch);
export const markPaidTask = longWrite('markPaidTask', markBatchPaid);
export const cancelTask = longWrite('cancelTask', cancelBatch);

export const previewTask = databaseTask(
  import.meta.url,
  'previewTask',
  (db, { request, nowMs }: { request: BatchRequest; nowMs: number; claimCount: number }) =>
    db.snapshot((reader) => previewBatch(reader, request, nowMs)),
  { isSmall: ({ claimCount }) => claimCount <= 500 },
);

export async function runPreview(
  services: Services,
  request: BatchRequest,
  asker: Asker,
): Promise<MadeBatch> {
  const claimCount = await roughClaimCount(services.db);
  const input = { request, nowMs: services.clock.nowMs(), claimCount };
  prepareLongWrite(services, makeBatchTask, claimCount);
  return readOnThread(services, 'reporting', previewTask, input, asker);
}

export async function runMakeBatch(
  services: Services,
  writer: Writer,
  input: BatchRequest,
): Promise<MadeBatch> {
  const claimCount = await roughClaimCount(services.db);
  return runLongWrite(
    services,
    makeBatchTask,
    { ...writer, nowMs: services.clock.nowMs(), input },
    claimCount,
  );
}

export async function runCloseBatch<Input extends { id: string }>(
  services: Services,
  writer: Writer,
  closing: Write<Input, Batch>,
  input: Input,
): Promise<BatchView> {
  const { payoutCount } = await requireBatch(services.db, input.id);
  const step = { ...writer, nowMs: services.clock.nowMs(), input };
  return viewBatch(await runLongWrite(services, closing, step, payoutCount), services.deployment);
}
