// Requests to an app in this process with no socket between, for long simulations.
import assert from 'node:assert/strict';
import type { Stage } from './fortnight.js';

export function callsTo({ app, operatorKey }: Stage) {
  async function send(
    method: 'GET' | 'POST' | 'PUT',
    path: string,
    payload?: object,
    key = operatorKey,
  ) {
    const headers = { authorization: `Bearer ${key}` };
    const response = await app.server.inject({ method, url: `/v1${path}`, headers, payload });
    assert(response.statusCode < 300, `${path}: ${response.body}`);
    return response.json();
  }
  return {
    get: (path: string, key?: string) => send('GET', path, undefined, key),
    post: (path: string, payload?: object, key?: string) => send('POST', path, payload, key),
    put: (path: string, payload: object, key?: string) => send('PUT', path, payload, key),

    /** A draft, with a new requester who has deposited its budget. */
    async draftCampaign(fields: { budgetCents: number } & Record<string, unknown>) {
      const { id: requesterId } = await send('POST', '/requesters', { name: 'City' });
      const deposit = { requesterId, amountCents: fields.budgetCents, reference: requesterId };
      await send('POST', '/deposits', deposit);
      const campaign = { name: 'Our town', timezone: 'Europe/Brussels', open: true, ...fields };
      return `/campaigns/${(await send('POST', '/campaigns', { ...campaign, requesterId })).id}`;
    },
  };
}
