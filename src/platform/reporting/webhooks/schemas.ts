import { z } from 'zod';
import { fromJsonColumn } from '../../../core/collections.js';
import { growingEnum, instantAnswer, listField, textField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import {
  DELIVERY_ERRORS,
  DELIVERY_STATUSES,
  DISABLED_REASONS,
} from '../../../db/tables/outbound.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';
import { eventSchema, eventTypeField } from '../../events/schemas.js';
import type { Delivery, Webhook } from './store.js';

export const DELIVERY_LIFE_DAYS = 30;

function isWebAddress(text: string): boolean {
  const url = /^https?:\/\/\S+$/i.test(text) ? URL.parse(text) : null;
  return url !== null && url.username === '' && url.password === '';
}

const urlField = textField(2048).refine(
  isWebAddress,
  'must be like https://example.org/hook, with no user name or password',
);
const typesField = listField(eventTypeField, 100)
  .nullable()
  .describe('The types of event to send. Null sends all.');

export const newWebhookSchema = documented(
  'NewWebhook',
  z.strictObject({ url: urlField, types: typesField.optional() }),
  { url: 'https://app.example.org/hook', types: ['plan.created', 'plan.settled'] },
);

export const webhookChangeSchema = documented(
  'WebhookChange',
  z.strictObject({ url: urlField, types: typesField, enabled: z.boolean() }).partial(),
  { enabled: true },
);

export const webhookSchema = documented(
  'Webhook',
  z.object({
    id: z.string(),
    ownerId: z.string(),
    url: z.string(),
    types: z.array(z.string()).nullable(),
    enabled: z.boolean(),
    disabledReason: growingEnum(DISABLED_REASONS).nullable(),
    failingSince: instantAnswer.nullable().describe('Every attempt since then has failed.'),
    lastDeliveredAt: instantAnswer.nullable(),
    createdAt: instantAnswer,
  }),
  {
    id: 'whk_mjk3x7c48e2a61d90b5f37c4e8',
    ownerId: exampleIds.worker,
    url: exampleOf(newWebhookSchema).url,
    types: ['plan.created', 'plan.settled'],
    enabled: true,
    disabledReason: null,
    failingSince: null,
    lastDeliveredAt: null,
    createdAt: exampleInstant,
  },
);

export const webhookWithSecretSchema = documented(
  'WebhookWithSecret',
  webhookSchema.extend({
    secret: z
      .string()
      .nullable()
      .describe('Shown this once. A repeat of the request has null here.'),
  }),
  { ...exampleOf(webhookSchema), secret: 'whsec_(44 characters)' },
);

export const deliverySchema = documented(
  'Delivery',
  z.object({
    id: z.string().describe('Sent as `webhook-id`, at every attempt.'),
    webhookId: z.string(),
    eventId: z.string(),
    eventType: z.string(),
    status: growingEnum(DELIVERY_STATUSES),
    attemptCount: z.int(),
    nextAttemptAt: instantAnswer.nullable().describe('At the earliest.'),
    lastAttemptAt: instantAnswer.nullable(),
    lastHttpStatus: z.int().nullable(),
    lastError: growingEnum(DELIVERY_ERRORS).nullable(),
    createdAt: instantAnswer,
  }),
  {
    id: 'msg_mjk3y01q7b3e92c5a0d84f16b2',
    webhookId: exampleOf(webhookSchema).id,
    eventId: exampleOf(eventSchema).id,
    eventType: 'plan.created',
    status: 'delivered',
    attemptCount: 1,
    nextAttemptAt: null,
    lastAttemptAt: exampleInstant,
    lastHttpStatus: 204,
    lastError: null,
    createdAt: exampleInstant,
  },
);

export type NewWebhook = z.infer<typeof newWebhookSchema>;
export type WebhookChange = z.infer<typeof webhookChangeSchema>;

export function viewWebhook(row: Webhook): z.infer<typeof webhookSchema> {
  const { id, ownerId, url, disabledReason } = row;
  return {
    ...{ id, ownerId, url, types: fromJsonColumn<string[]>(row.types) },
    ...{ enabled: disabledReason === null, disabledReason },
    failingSince: toInstant(row.failingSinceMs),
    lastDeliveredAt: toInstant(row.lastDeliveredAtMs),
    createdAt: toInstant(row.createdAtMs),
  };
}

export function viewDelivery(row: Delivery): z.infer<typeof deliverySchema> {
  const { id, webhookId, eventId, eventType, status, attemptCount, lastHttpStatus, lastError } =
    row;
  return {
    ...{ id, webhookId, eventId, eventType, status, attemptCount, lastHttpStatus, lastError },
    nextAttemptAt: toInstant(row.nextAttemptAtMs),
    lastAttemptAt: toInstant(row.lastAttemptAtMs),
    createdAt: toInstant(row.createdAtMs),
  };
}
