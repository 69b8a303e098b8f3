import { type Actor, requireOwnerOrAdmin, type Role } from '../../../core/actor.js';
import { changedFields, patched, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { lastEventSeq } from '../../events/read-store.js';
import { appendEvent, type NewEvent } from '../../events/store.js';
import { refuseErased } from '../../people/participants/erased.js';
import { findParticipant } from '../../people/participants/store.js';
import { namesPrivateHost } from './addresses.js';
import { newSecret } from './message.js';
import { NO_FAILURES } from './retries.js';
import type { NewWebhook, WebhookChange } from './schemas.js';
import {
  type Delivery,
  findDelivery,
  findWebhook,
  insertWebhook,
  listWebhooks,
  markDeliveryPending,
  removeWebhook,
  saveWebhook,
  type Webhook,
} from './store.js';
import { sendBy } from './timers.js';

export const MAX_WEBHOOKS_PER_OWNER = 5;

interface Rules {
  allowPrivateWebhooks: boolean;
}

export function webhookEvent(
  webhook: Webhook,
  type: EventTypeOf<'webhook'>,
  data?: object,
): NewEvent {
  return { type, subjectId: webhook.id, partyId: webhook.ownerId, data };
}

export async function requireOwnWebhook(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<Webhook> {
  const webhook = await findWebhook(reader, id);
  if (!webhook) throw notFound('webhook');
  requireOwnerOrAdmin(actor, webhook.ownerId, 'webhook');
  return webhook;
}

async function lockOwnWebhook({ tx, actor }: Scope, id: string): Promise<Webhook> {
  await tx.lockRows('webhooks', [id]);
  return requireOwnWebhook(tx, actor, id);
}

function checkUrl(url: string, rules: Rules): void {
  if (rules.allowPrivateWebhooks || !namesPrivateHost(new URL(url))) return;
  throw fieldProblem(
    'unusable_request',
    '/url',
    'is a private, loopback or link-local address. Use a public one, or ask the operator to allow these.',
  );
}

export async function addWebhook(
  scope: Scope,
  { url, types }: NewWebhook,
  rules: Rules,
): Promise<Webhook> {
  const { tx, actor, nowMs } = scope;
  checkUrl(url, rules);
  await tx.lock(`webhooks ${actor.id}`, 'exclusive');
  await tx.lockRows('participants', [actor.id]);
  refuseErased(await findParticipant(tx, actor.id));
  const page = { afterSeq: undefined, limit: MAX_WEBHOOKS_PER_OWNER, descending: false };
  if ((await listWebhooks(tx, actor.id, page)).length === page.limit) {
    throw new Problem(
      'limit_exceeded',
      `A party has at most ${MAX_WEBHOOKS_PER_OWNER} webhooks. Delete one first.`,
    );
  }
  const id = newId('whk');
  await insertWebhook(tx, {
    ...{ id, ownerId: actor.id, ownerRole: actor.role as Role, url, secret: newSecret() },
    types: toJsonColumn(types),
    afterEventSeq: await lastEventSeq(tx),
    createdAtMs: nowMs,
  });
  const webhook = (await findWebhook(tx, id))!;
  await appendEvent(scope, webhookEvent(webhook, 'webhook.created'));
  return webhook;
}

export async function changeWebhook(
  scope: Scope,
  id: string,
  { url, types, enabled }: WebhookChange,
  rules: Rules,
): Promise<Webhook> {
  const before = await lockOwnWebhook(scope, id);
  if (url !== undefined) checkUrl(url, rules);
  const after = patched(before, {
    url,
    types: types === undefined ? undefined : toJsonColumn(types),
  });
  if (enabled !== undefined)
    after.disabledReason = enabled ? null : (before.disabledReason ?? 'requested');
  const fields = changedFields(before, after).map((field) =>
    field === 'disabledReason' ? 'enabled' : field,
  );
  if (fields.length === 0) return before;

  const isRevived = enabled === true && before.disabledReason !== null;
  if (isRevived) after.afterEventSeq = await lastEventSeq(scope.tx);
  if (isRevived || after.url !== before.url) Object.assign(after, NO_FAILURES);
  await saveWebhook(scope.tx, after);
  await sendBy(scope, after, scope.nowMs);
  const data = { fields, enabled: after.disabledReason === null };
  await appendEvent(scope, webhookEvent(after, 'webhook.changed', data));
  return after;
}

export async function deleteWebhook(scope: Scope, id: string): Promise<Webhook> {
  const webhook = await lockOwnWebhook(scope, id);
  await removeWebhook(scope.tx, id);
  await appendEvent(scope, webhookEvent(webhook, 'webhook.deleted'));
  return { ...webhook, disabledReason: 'requested' };
}

/** Brings a pending delivery's next attempt forward, or gives an ended one another. */
export async function retryDelivery(scope: Scope, id: string): Promise<Delivery> {
  const { tx, actor, nowMs } = scope;
  const webhookId = (await findDelivery(tx, id))?.webhookId ?? '';
  await tx.lockRows('webhooks', [webhookId]);
  const [webhook, delivery] = [await findWebhook(tx, webhookId), await findDelivery(tx, id)];
  if (!webhook || !delivery) throw notFound('delivery');
  requireOwnerOrAdmin(actor, webhook.ownerId, 'delivery');
  if (webhook.disabledReason !== null) {
    throw new Problem(
      'wrong_state',
      'The webhook is disabled. PATCH it with {"enabled": true} first.',
    );
  }
  await markDeliveryPending(tx, id, nowMs);
  await sendBy(scope, webhook, nowMs);
  return { ...delivery, status: 'pending', nextAttemptAtMs: nowMs };
}
