import type { Role } from '../../../core/actor.js';

/** How the API names the people of each role: in paths, in operation ids and in sentences. */
export const GROUPS: Record<Role, { path: string; noun: string; one: string }> = {
  operator: { path: '/v1/staff', noun: 'Staff', one: 'member of staff' },
  requester: { path: '/v1/requesters', noun: 'Requester', one: 'requester' },
  worker: { path: '/v1/workers', noun: 'Worker', one: 'worker' },
};
