import { SYSTEM } from '../../../core/actor.js';
import type { Scope } from '../../../db/database.js';
import { CLOCK_TOLERANCE_MS } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import { LONGEST_RETRY_AFTER_MS, LONGEST_RETRY_DELAY_MS } from './retries.js';
import { bringAttemptsForward, endPausesPast, markWebhookDue, type Webhook } from './store.js';

/** Receivers that were slow last time have a kind of job of their own, so they hold up no others. */
export const SEND_KINDS = { prompt: 'webhook.send', slow: 'webhook.send_slow' };

/**
 * Has a webhook's job run by `atMs`, or when its pause ends. Read the webhook under its row lock.
 * A job that is under way is left alone: it looks for more when it ends.
 */
export async function sendBy(scope: Scope, webhook: Webhook, atMs: number): Promise<void> {
  const { id, isSlow, pausedUntilMs, disabledReason } = webhook;
  const dueAtMs = Math.max(atMs, pausedUntilMs, scope.nowMs);
  if (disabledReason !== null || (webhook.dueAtMs ?? Infinity) <= dueAtMs) return;
  await markWebhookDue(scope.tx, id, dueAtMs);
  const kind = isSlow ? SEND_KINDS.slow : SEND_KINDS.prompt;
  await scheduleJob({ ...scope, actor: SYSTEM }, { kind, subjectId: id }, dueAtMs);
}

/** Ends the waits that are longer than any can be, since a clock that ran ahead has set them. */
export async function rewindWebhooks(scope: Scope): Promise<void> {
  const { tx, nowMs } = scope;
  const aheadMs = nowMs + CLOCK_TOLERANCE_MS;
  const stuck = await endPausesPast(tx, {
    pausedUntilMs: aheadMs + LONGEST_RETRY_AFTER_MS,
    dueAtMs: aheadMs + LONGEST_RETRY_DELAY_MS,
  });
  for (const webhook of stuck) {
    await bringAttemptsForward(tx, webhook.id, nowMs);
    await sendBy(scope, webhook, nowMs);
  }
}
