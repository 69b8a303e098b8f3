import type { Schemas } from '../../../client/index.js';
import { hasCode } from '../../lib/failures.js';
import { api } from '../../lib/session.js';

export interface Party {
  group: 'workers' | 'requesters';
  id: string;
}

/** Null where she has entered none. */
export function findPayee({ group, id }: Party): Promise<Schemas['Payee'] | null> {
  return api.get(`/v1/${group}/{id}/payee`, { id }).catch((error: unknown) => {
    if (hasCode(error, 'not_found')) return null;
    throw error;
  });
}
