// The way of every upload: parsed here or on a thread, then stored alone or beside others.
import { Problem } from '../../../core/errors.js';
import { toMs } from '../../../core/time.js';
import type { Scope, Transaction } from '../../../db/database.js';
import type { ParsedUpload } from '../../../formats/index.js';
import { once, type Receipt } from '../../../http/idempotency.js';
import type { Caller } from '../../../http/route.js';
import { SharedWrites } from '../../../http/shared-writes.js';
import type { Metrics } from '../../../jobs/metrics.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { periodsOf } from '../../market/plans/periods.js';
import { areaOf } from '../../market/tasks/area.js';
import { previewUpload } from './preview.js';
import { replaceReadings } from './removal.js';
import type { UploadQuery, UploadResult } from './schemas.js';
import { type RowRules, screenUpload, type Upload } from './screen.js';
import {
  addReadings,
  type CheckedUpload,
  requireTakesReadings,
  requireUploadTarget,
} from './service.js';
import type { UploadTarget } from './store.js';

// Up to here, an upload's rows cost less than a transaction of its own.
export const SHARED_WRITE_ROWS = 60;

type Content = (string | NodeJS.ArrayBufferView)[];

export interface SentUpload {
  planId: string;
  worker: Caller;
  asker: Asker;
  bytes: Buffer;
  contentType: string | undefined;
  contentEncoding: string | undefined;
  query: UploadQuery;
  /** Given where the sender may repeat the upload, and is then owed its first answer. */
  receiptOf?: (content: () => Content) => Receipt | undefined;
}

export function rulesOf(planId: string, plan: UploadTarget, nowMs: number): RowRules {
  return {
    planId,
    periods: periodsOf(plan),
    nowMs,
    minValue: plan.minValue,
    maxValue: plan.maxValue,
    sensor: plan.sensor,
    unit: plan.unit,
    area: areaOf(plan),
  };
}

function uploadOf(
  { planId, bytes, query, contentType, contentEncoding }: SentUpload,
  plan: UploadTarget,
  nowMs: number,
): Upload {
  const { startsAt, ...options } = query;
  return {
    bytes,
    options: {
      ...options,
      contentType,
      contentEncoding,
      sensor: plan.sensor,
      unit: plan.unit ?? undefined,
      intervalSeconds: plan.intervalSeconds,
      defaultTimezone: plan.timezone ?? undefined,
      startsAtMs: toMs(startsAt),
    },
    rules: rulesOf(planId, plan, nowMs),
  };
}

/** A retry may come with another multipart boundary or gzip header, so its rows are compared. */
export function contentOf(rows: ParsedUpload): Content {
  return [
    rows.timesMs,
    rows.values,
    rows.lats,
    rows.lons,
    JSON.stringify([rows.planIds, rows.unreadableCount]),
  ];
}

function countRows(metrics: Metrics, outcomes: (UploadResult | Problem)[]): void {
  for (const outcome of outcomes) {
    if (outcome instanceof Problem) continue;
    metrics.readings.inc({ result: 'accepted' }, outcome.accepted);
    metrics.readings.inc({ result: 'duplicate' }, outcome.duplicates);
    metrics.readings.inc({ result: 'rejected' }, outcome.rejected);
  }
}

export async function storeUploads(
  tx: Transaction,
  uploads: CheckedUpload[],
  metrics: Metrics,
): Promise<(UploadResult | Problem)[]> {
  const outcomes = await addReadings(tx, uploads);
  // Inside the write, so that a repeat which gets its receipt is not counted again.
  tx.afterCommit(() => countRows(metrics, outcomes));
  return outcomes;
}

export class Uploads {
  readonly #writes: SharedWrites<CheckedUpload, UploadResult>;

  constructor(private readonly services: Services) {
    const { db, clock, metrics } = services;
    this.#writes = new SharedWrites(db, clock, {
      groupOf: ({ target, upload }) =>
        upload.passed.length <= SHARED_WRITE_ROWS ? target.roundId : undefined,
      recordOf: ({ planId }) => planId,
      work: (tx, uploads) => storeUploads(tx, uploads, metrics),
    });
  }

  /** Resolves once the readings are on disk. */
  async receive(sent: SentUpload): Promise<UploadResult> {
    const { db, clock, threads } = this.services;
    const { planId, worker, receiptOf } = sent;
    const target = await requireUploadTarget(db, planId, worker.id);
    // A repeat is owed its first answer, even once the round has closed.
    if (!receiptOf) requireTakesReadings(target);
    const unread = uploadOf(sent, target, clock.nowMs());
    const upload = await threads.run('parsing', screenUpload, unread, sent.asker);
    const checked = { planId, worker, target, upload, arrivalMs: unread.rules.nowMs };
    const { dryRun, replace = false } = sent.query;
    if (dryRun) return previewUpload(db, checked, replace);
    const receipt = receiptOf?.(() => contentOf(upload.rows));
    return replace ? this.#replace(checked, receipt) : this.#writes.add(checked, receipt);
  }

  #replace(checked: CheckedUpload, receipt: Receipt | undefined): Promise<UploadResult> {
    const { db, clock, metrics } = this.services;
    async function work(scope: Scope): Promise<UploadResult> {
      const result = await replaceReadings(scope, checked);
      scope.tx.afterCommit(() => countRows(metrics, [result]));
      return result;
    }
    return db.write((tx) =>
      once({ tx, actor: checked.worker, nowMs: clock.nowMs() }, receipt, work),
    );
  }
}
