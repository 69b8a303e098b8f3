import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';
import type { EventRow } from '../../events/read-store.js';

export type Webhook = Row<'webhooks'>;
export type Delivery = Row<'deliveries'>;
export type DueDelivery = EventRow & { deliveryId: string; attemptCount: number };

const webhooks = query.selectFrom('webhooks').selectAll();
const enabled = webhooks.where('disabledReason', 'is', null);
const deliveries = query.selectFrom('deliveries').selectAll();

export function findWebhooks(reader: Reader, ids: string[]): Promise<Webhook[]> {
  return reader.all(webhooks.where('id', 'in', ids));
}

export async function findWebhook(reader: Reader, id: string): Promise<Webhook | undefined> {
  return (await findWebhooks(reader, [id]))[0];
}

export function listWebhooks(
  reader: Reader,
  ownerId: string | undefined,
  page: Page,
): Promise<Webhook[]> {
  return reader.all(onPage(matching(webhooks, { ownerId }), page));
}

export function listEnabledWebhooks(reader: Reader, page: Page): Promise<Webhook[]> {
  return reader.all(onPage(enabled, page));
}

export function enabledWebhooksOf(
  reader: Reader,
  column: 'ownerId' | 'ownerRole',
  values: string[],
): Promise<Webhook[]> {
  return values.length === 0
    ? Promise.resolve([])
    : reader.all(enabled.where(column, 'in', values));
}

export async function removeWebhook(tx: Transaction, id: string): Promise<void> {
  await tx.run(query.deleteFrom('webhooks').where('id', '=', id));
}

const selectEarliestStart = prepared(() =>
  query
    .selectFrom('webhooks')
    .select('afterEventSeq')
    .where('disabledReason', 'is', null)
    .orderBy('afterEventSeq')
    .limit(1),
);

/** No webhook wants the events up to this one. Null where none is enabled. */
export async function earliestWebhookStart(reader: Reader): Promise<number | null> {
  return (await reader.get(selectEarliestStart()))?.afterEventSeq ?? null;
}

export function findDelivery(reader: Reader, id: string): Promise<Delivery | undefined> {
  return reader.get(deliveries.where('id', '=', id));
}

export function listDeliveries(
  reader: Reader,
  filter: { webhookId: string; status?: string },
  page: Page,
): Promise<Delivery[]> {
  return reader.all(onPage(matching(deliveries, filter), page));
}

export function dueDeliveries(
  reader: Reader,
  webhookId: string,
  nowMs: number,
  limit: number,
): Promise<DueDelivery[]> {
  return reader.all(
    query
      .selectFrom('deliveries')
      .innerJoin('events', 'events.seq', 'deliveries.eventSeq')
      .selectAll('events')
      .select(['deliveries.id as deliveryId', 'attemptCount'])
      .where('webhookId', '=', webhookId)
      .where('nextAttemptAtMs', '<=', nowMs)
      .orderBy('nextAttemptAtMs')
      .orderBy('deliveries.seq')
      .limit(limit),
  );
}

/** Null where nothing is pending. */
export async function firstAttemptAtMs(reader: Reader, webhookId: string): Promise<number | null> {
  const pending = deliveries
    .where('webhookId', '=', webhookId)
    .where('nextAttemptAtMs', 'is not', null);
  return (await reader.get(pending.orderBy('nextAttemptAtMs').limit(1)))?.nextAttemptAtMs ?? null;
}

/** Returns how many went. */
export function deleteDeliveriesBefore(
  tx: Transaction,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const old = query
    .selectFrom('deliveries')
    .select('seq')
    .where('createdAtMs', '<', beforeMs)
    .limit(limit);
  return tx.run(query.deleteFrom('deliveries').where('seq', 'in', old));
}

export function insertWebhook(tx: Transaction, webhook: NewRow<'webhooks'>): Promise<void> {
  return tx.insert('webhooks', [webhook]);
}

export function saveWebhook(tx: Transaction, webhook: Webhook): Promise<void> {
  return tx.update('webhooks', [webhook]);
}

export function markWebhookDue(tx: Transaction, id: string, dueAtMs: number): Promise<void> {
  return tx.update('webhooks', [{ id, dueAtMs }]);
}

/** Returns the webhooks that were paused or due past these times. */
export function endPausesPast(
  tx: Transaction,
  past: { pausedUntilMs: number; dueAtMs: number },
): Promise<Webhook[]> {
  return tx.all(
    query
      .updateTable('webhooks')
      .set({ pausedUntilMs: 0, failingSinceMs: null })
      .where((eb) => eb('pausedUntilMs', '>', past.pausedUntilMs).or('dueAtMs', '>', past.dueAtMs))
      .returningAll(),
  );
}

export async function bringAttemptsForward(
  tx: Transaction,
  webhookId: string,
  nextAttemptAtMs: number,
): Promise<void> {
  await tx.run(
    query
      .updateTable('deliveries')
      .set({ nextAttemptAtMs })
      .where('webhookId', '=', webhookId)
      .where('nextAttemptAtMs', '>', nextAttemptAtMs),
  );
}

export async function removeWebhooksOf(tx: Transaction, ownerId: string): Promise<void> {
  await tx.run(query.deleteFrom('webhooks').where('ownerId', '=', ownerId));
}

export function insertDeliveries(tx: Transaction, fresh: NewRow<'deliveries'>[]): Promise<void> {
  return tx.insert('deliveries', fresh);
}

export function recordAttempts(
  tx: Transaction,
  attempted: RowChange<'deliveries'>[],
): Promise<void> {
  return tx.update('deliveries', attempted);
}

export function markDeliveryPending(
  tx: Transaction,
  id: string,
  nextAttemptAtMs: number,
): Promise<void> {
  return tx.update('deliveries', [{ id, status: 'pending', nextAttemptAtMs }]);
}
