import { z } from 'zod';
import { hasStaffRole, ROLES } from '../../../core/actor.js';
import { idField } from '../../../core/fields.js';
import { DELIVERY_STATUSES } from '../../../db/tables/outbound.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { recordGrant } from '../../people/participants/grants.js';
import {
  DELIVERY_LIFE_DAYS,
  deliverySchema,
  newWebhookSchema,
  viewDelivery,
  viewWebhook,
  webhookChangeSchema,
  webhookSchema,
  webhookWithSecretSchema,
} from './schemas.js';
import { TIMEOUT_SECONDS } from './sending.js';
import {
  addWebhook,
  changeWebhook,
  deleteWebhook,
  MAX_WEBHOOKS_PER_OWNER,
  requireOwnWebhook,
  retryDelivery,
} from './service.js';
import { type Delivery, listDeliveries, listWebhooks, type Webhook } from './store.js';

// Each has her own webhooks, and only an admin reaches those of others.
const shared = { tag: 'Events', roles: ROLES, staff: 'viewer' } as const;
const oneWebhook = { ...shared, path: '/v1/webhooks/:id', answer: webhookSchema };

export function webhookRoutes({ db, config }: Services): Route[] {
  return [
    route({
      ...shared,
      method: 'POST',
      path: '/v1/webhooks',
      operationId: 'createWebhook',
      summary: 'Have your events sent to an address',
      description:
        'Each is a POST of `{type, timestamp, data}` with the event as `data`, signed by the ' +
        `Standard Webhooks spec. It is sent again unless a 2xx comes within ${TIMEOUT_SECONDS} ` +
        `seconds. A party may have ${MAX_WEBHOOKS_PER_OWNER} webhooks.`,
      errors: ['unusable_request', 'limit_exceeded'],
      statuses: CREATED,
      body: newWebhookSchema,
      answer: webhookWithSecretSchema,
      handle: (call) =>
        call.write<z.infer<typeof webhookWithSecretSchema>>(
          async (scope) => {
            const webhook = await addWebhook(scope, call.body, config);
            await recordGrant(scope, call.actor, webhook.id);
            return { ...viewWebhook(webhook), secret: webhook.secret };
          },
          { forReceipt: (answer) => ({ ...answer, secret: null }) },
        ),
    }),
    listRoute({
      ...shared,
      path: '/v1/webhooks',
      operationId: 'listWebhooks',
      summary: 'List webhooks',
      filters: { ownerId: idField.optional().describe("For an admin: one party's.") },
      item: webhookSchema,
      open:
        ({ actor, query }) =>
        (page) =>
          listWebhooks(db, hasStaffRole(actor, 'admin') ? query.ownerId : actor.id, page),
      view: (webhook: Webhook) => viewWebhook(webhook),
    }),
    route({
      ...oneWebhook,
      method: 'GET',
      operationId: 'getWebhook',
      summary: 'Read a webhook',
      handle: async ({ actor, id }) => viewWebhook(await requireOwnWebhook(db, actor, id)),
    }),
    route({
      ...oneWebhook,
      method: 'PATCH',
      operationId: 'changeWebhook',
      summary: 'Change, disable or enable a webhook',
      description:
        'Once enabled again, it sends what was pending, but not the events of the time between.',
      errors: ['unusable_request'],
      body: webhookChangeSchema,
      handle: async (call) =>
        viewWebhook(
          await call.write(async (scope) => {
            const webhook = await changeWebhook(scope, call.id, call.body, config);
            if (call.body.url !== undefined) await recordGrant(scope, call.actor, webhook.id);
            return webhook;
          }),
        ),
    }),
    route({
      ...oneWebhook,
      method: 'DELETE',
      operationId: 'deleteWebhook',
      summary: 'Delete a webhook',
      handle: async (call) =>
        viewWebhook(await call.write((scope) => deleteWebhook(scope, call.id))),
    }),
    listRoute({
      ...shared,
      path: '/v1/webhooks/:id/deliveries',
      operationId: 'listDeliveries',
      summary: "Read a webhook's delivery log",
      description: `A delivery is kept for ${DELIVERY_LIFE_DAYS} days.`,
      filters: { status: z.enum(DELIVERY_STATUSES).optional() },
      item: deliverySchema,
      async open({ actor, id, query }) {
        await requireOwnWebhook(db, actor, id);
        return (page) => listDeliveries(db, { webhookId: id, status: query.status }, page);
      },
      view: (delivery: Delivery) => viewDelivery(delivery),
    }),
    route({
      ...shared,
      method: 'POST',
      path: '/v1/deliveries/:id/retry',
      operationId: 'retryDelivery',
      summary: 'Send a delivery again',
      errors: ['wrong_state'],
      answer: deliverySchema,
      handle: (call) =>
        call.write(async (scope) => viewDelivery(await retryDelivery(scope, call.id))),
    }),
  ];
}
