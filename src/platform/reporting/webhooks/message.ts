// An event as the Standard Webhooks spec has it sent.
import { createHmac, randomBytes } from 'node:crypto';
import { MS_PER_SECOND } from '../../../core/time.js';
import { VERSION } from '../../../core/version.js';
import type { EventView } from '../../events/schemas.js';
import type { Message } from './receiver.js';

const SECRET_PREFIX = 'whsec_';

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** `id` is the same at each attempt, and the signed time is the attempt's own. */
export function signedMessage(
  id: string,
  event: EventView,
  secret: string,
  nowMs: number,
): Message {
  const body = JSON.stringify({ type: event.type, timestamp: event.createdAt, data: event });
  const timestamp = String(Math.floor(nowMs / MS_PER_SECOND));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    headers: {
      'content-type': 'application/json',
      'user-agent': `fairsense/${VERSION}`,
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${signature}`,
    },
    body,
  };
}
