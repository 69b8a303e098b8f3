// An unsubscribe token is signed and not stored, so it works for as long as the address is hers.
import { createHmac } from 'node:crypto';
import { emailKeyOf } from '../../../core/fields.js';
import type { Deployment } from '../../../db/deployment.js';

export function unsubscribeTokenOf(
  deployment: Deployment,
  participantId: string,
  address: string,
): string {
  const signature = createHmac('sha256', deployment.pseudonymSecret)
    .update(`unsubscribe ${participantId} ${emailKeyOf(address)}`)
    .digest('base64url');
  return `${participantId}.${signature}`;
}

export function participantIdIn(unsubscribeToken: string): string {
  return unsubscribeToken.split('.')[0];
}
