// Turns events into deliveries, after their commit, so that no write pays for the webhooks.
import { groupBy } from '../../../core/collections.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import { cursorAfter, type EventCursor } from '../../events/cursor-store.js';
import { type EventRow, isPublic } from '../../events/read-store.js';
import {
  enabledWebhooksOf,
  findWebhooks,
  insertDeliveries,
  listEnabledWebhooks,
  type Webhook,
} from './store.js';
import { sendBy } from './timers.js';

const WEBHOOKS_PER_STEP = 200;

interface Step {
  /** Each event, with the webhooks whose owners may see it. */
  audiences: [EventRow, Webhook[]][];
  reached: EventCursor;
}

async function stepForEveryone(reader: Reader, event: EventRow, from: EventCursor): Promise<Step> {
  const page = { afterSeq: from.throughPartSeq, limit: WEBHOOKS_PER_STEP, descending: false };
  const webhooks = await listEnabledWebhooks(reader, page);
  const reached =
    webhooks.length < page.limit
      ? cursorAfter(event.seq)
      : { ...from, throughPartSeq: webhooks[page.limit - 1].seq };
  return { audiences: [[event, webhooks]], reached };
}

/** Goes as far as the next event that is for everyone. */
async function stepForParties(reader: Reader, events: EventRow[]): Promise<Step> {
  const partyIds = new Set(events.flatMap((event) => event.partyId ?? []));
  const ofOperators = await enabledWebhooksOf(reader, 'ownerRole', ['operator']);
  const ofParties = groupBy(
    (await enabledWebhooksOf(reader, 'ownerId', [...partyIds])).filter(
      ({ ownerRole }) => ownerRole !== 'operator',
    ),
    (webhook): string | null => webhook.ownerId,
  );
  const audiences: Step['audiences'] = [];
  let partyWebhookCount = 0;
  for (const event of events) {
    if (isPublic(event) || partyWebhookCount >= WEBHOOKS_PER_STEP) break;
    const own = ofParties.get(event.partyId) ?? [];
    audiences.push([event, [...ofOperators, ...own]]);
    partyWebhookCount += own.length;
  }
  return { audiences, reached: cursorAfter(events[audiences.length - 1].seq) };
}

function wants({ types, afterEventSeq }: Webhook, { seq, type }: EventRow): boolean {
  return seq > afterEventSeq && (types === null || (JSON.parse(types) as string[]).includes(type));
}

/** One step of bounded size, which may stop before the last event. */
export async function dispatchEvents(
  scope: Scope,
  events: EventRow[],
  from: EventCursor,
): Promise<EventCursor> {
  const { audiences, reached } = isPublic(events[0])
    ? await stepForEveryone(scope.tx, events[0], from)
    : await stepForParties(scope.tx, events);
  await queueDeliveries(scope, audiences);
  return reached;
}

async function queueDeliveries(scope: Scope, audiences: Step['audiences']): Promise<void> {
  const { tx, nowMs } = scope;
  const deliveries = audiences.flatMap(([event, webhooks]) =>
    webhooks
      .filter((webhook) => wants(webhook, event))
      .map((webhook) => ({
        id: newId('msg'),
        webhookId: webhook.id,
        eventSeq: event.seq,
        eventId: event.id,
        eventType: event.type,
        status: 'pending' as const,
        nextAttemptAtMs: nowMs,
        createdAtMs: nowMs,
      })),
  );
  if (deliveries.length === 0) return;
  const webhookIds = [...new Set(deliveries.map((delivery) => delivery.webhookId))];
  await tx.lockRows('webhooks', webhookIds);
  await insertDeliveries(tx, deliveries);
  for (const webhook of await findWebhooks(tx, webhookIds)) await sendBy(scope, webhook, nowMs);
}
