// One run of a webhook's job: its due deliveries in order, outside any transaction.
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { finishJob } from '../../../jobs/finish.js';
import { resumeAtMs } from '../../../jobs/runner.js';
import type { Job } from '../../../jobs/store.js';
import { viewEvent } from '../../events/schemas.js';
import { appendEvent } from '../../events/store.js';
import { hasValidKey } from '../../people/participants/keys.js';
import type { Services } from '../../feature.js';
import { signedMessage } from './message.js';
import { Receiver } from './receiver.js';
import { type Attempt, deliveryAfter, healthAfter } from './retries.js';
import { webhookEvent } from './service.js';
import {
  dueDeliveries,
  findWebhook,
  firstAttemptAtMs,
  recordAttempts,
  saveWebhook,
  type Webhook,
} from './store.js';
import { sendBy } from './timers.js';

export const TIMEOUT_SECONDS = 15;
const DELIVERIES_PER_RUN = 100;
// After this a run starts no other request, and gives its place to the next webhook.
const TURN_MS = 1000;
const SLOW_RUN_MS = 3 * TURN_MS;

interface Run {
  /** The webhook as it was when the run began. */
  sentTo: Webhook;
  attempts: Attempt[];
  durationMs: number;
  hasOwnerLeft: boolean;
}

async function attemptDue(services: Services, webhook: Webhook): Promise<Attempt[]> {
  const { db, clock, config, deployment, stopping } = services;
  const owner = { id: webhook.ownerId, role: webhook.ownerRole };
  const due = await dueDeliveries(db, webhook.id, clock.nowMs(), DELIVERIES_PER_RUN);
  const receiver = new Receiver(webhook.url, {
    allowPrivate: config.allowPrivateWebhooks,
    timeoutMs: TIMEOUT_SECONDS * MS_PER_SECOND,
    signal: stopping,
  });
  const attempts: Attempt[] = [];
  const turnEndsAtMs = performance.now() + TURN_MS;
  try {
    for (const { deliveryId: id, attemptCount, ...row } of due) {
      if (stopping.aborted) break;
      const event = viewEvent(row, owner, deployment);
      const reply = await receiver.post(signedMessage(id, event, webhook.secret, clock.nowMs()));
      // A request that our own shutdown cut off is not the receiver's failure.
      if (stopping.aborted && reply.httpStatus === null) break;
      attempts.push({ ...reply, delivery: { id, attemptCount }, endedAtMs: clock.nowMs() });
      if (reply.error || performance.now() > turnEndsAtMs) break;
    }
  } finally {
    receiver.close();
  }
  return attempts;
}

async function recordRun(scope: Scope, run: Run, notBeforeMs: number): Promise<void> {
  const { tx } = scope;
  await tx.lockRows('webhooks', [run.sentTo.id]);
  const before = await findWebhook(tx, run.sentTo.id);
  if (!before) return;
  await recordAttempts(tx, run.attempts.map(deliveryAfter));

  // What its former address answered says nothing of a webhook that was moved meanwhile.
  const telling = before.url === run.sentTo.url ? run.attempts : [];
  const after: Webhook = { ...telling.reduce(healthAfter, before), dueAtMs: null };
  if (telling.length > 0) after.isSlow = toFlag(run.durationMs > SLOW_RUN_MS);
  if (run.hasOwnerLeft) after.disabledReason ??= 'no_valid_key';
  await saveWebhook(tx, after);
  if (after.disabledReason !== before.disabledReason)
    await appendEvent(
      scope,
      webhookEvent(after, 'webhook.disabled', { reason: after.disabledReason }),
    );

  const nextAtMs = await firstAttemptAtMs(tx, after.id);
  if (nextAtMs !== null) await sendBy(scope, after, Math.max(nextAtMs, notBeforeMs));
}

export async function sendDeliveries(services: Services, job: Job): Promise<void> {
  const { db, clock, config } = services;
  const sentTo = await findWebhook(db, job.subjectId);
  if (!sentTo) return finishJob(db, job, clock.nowMs(), () => Promise.resolve());

  const hasOwnerLeft = !(await hasValidKey(db, sentTo.ownerId, config.operatorKey, clock.nowMs()));
  const startedAtMs = performance.now();
  const attempts = hasOwnerLeft || sentTo.disabledReason ? [] : await attemptDue(services, sentTo);
  const run = { sentTo, attempts, hasOwnerLeft, durationMs: performance.now() - startedAtMs };
  const notBeforeMs = resumeAtMs(services);
  await finishJob(db, job, clock.nowMs(), (scope) => recordRun(scope, run, notBeforeMs));
}
