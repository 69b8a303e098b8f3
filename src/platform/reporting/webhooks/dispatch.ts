// Turns events into deliveries, after their commit, so that no write pays for the webhooks.
import { groupBy } from '../../../core/collections.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import { type EventRow, highestEventSeq, isPublic, listEvents } from '../../events/read-store.js';
import {
  enabledWebhooksOf,
  findWebhooks,
  insertDeliveries,
  listEnabledWebhooks,
  type Progress,
  readProgress,
  saveProgress,
  type Webhook,
} from './store.js';
import { sendBy } from './timers.js';

const EVENTS_PER_STEP = 500;
const WEBHOOKS_PER_STEP = 200;

interface Step {
  /** Each event, with the webhooks whose owners may see it. */
  audiences: [EventRow, Webhook[]][];
  progress: Progress;
}

export async function hasUndispatchedEvents(reader: Reader): Promise<boolean> {
  const progress = await readProgress(reader);
  return progress !== undefined && progress.throughEventSeq < (await highestEventSeq(reader));
}

async function stepForEveryone(reader: Reader, event: EventRow, before: Progress): Promise<Step> {
  const page = { afterSeq: before.throughWebhookSeq, limit: WEBHOOKS_PER_STEP, descending: false };
  const webhooks = await listEnabledWebhooks(reader, page);
  const progress =
    webhooks.length < page.limit
      ? { throughEventSeq: event.seq, throughWebhookSeq: 0 }
      : { ...before, throughWebhookSeq: webhooks[page.limit - 1].seq };
  return { audiences: [[event, webhooks]], progress };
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
  const throughEventSeq = events[audiences.length - 1].seq;
  return { audiences, progress: { throughEventSeq, throughWebhookSeq: 0 } };
}

function wants({ types, afterEventSeq }: Webhook, { seq, type }: EventRow): boolean {
  return seq > afterEventSeq && (types === null || (JSON.parse(types) as string[]).includes(type));
}

/** One step of bounded size. Only one runs at a time: the caller holds the job. */
export async function dispatchEvents(scope: Scope): Promise<void> {
  const { tx, nowMs } = scope;
  const before = await readProgress(tx);
  if (!before) return;
  const page = { afterSeq: before.throughEventSeq, limit: EVENTS_PER_STEP, descending: false };
  const events = await listEvents(tx, {}, page);
  if (events.length === 0) return;
  const { audiences, progress } = isPublic(events[0])
    ? await stepForEveryone(tx, events[0], before)
    : await stepForParties(tx, events);
  await saveProgress(tx, progress);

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
