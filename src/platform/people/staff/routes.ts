import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { keyRoutes, withoutKey } from '../participants/key-routes.js';
import { searchField } from '../participants/schemas.js';
import { searchParticipants } from '../participants/search-store.js';
import { addParticipant, requireParticipant } from '../participants/service.js';
import type { Participant } from '../participants/store.js';
import {
  newStaffSchema,
  staffChangeSchema,
  staffSchema,
  staffWithKeySchema,
  viewStaff,
} from './schemas.js';
import { changeStaff } from './service.js';

const shared = { tag: 'Participants', roles: ['operator'], staff: 'admin' } as const;

export function staffRoutes(services: Services): Route[] {
  const { db, config } = services;
  return [
    route({
      ...shared,
      method: 'POST',
      path: '/v1/staff',
      operationId: 'createStaff',
      summary: 'Add a member of staff',
      errors: ['already_exists'],
      statuses: CREATED,
      body: newStaffSchema,
      answer: staffWithKeySchema,
      handle: (call) =>
        call.write(
          async (scope) => {
            const { participant, apiKey } = await addParticipant(scope, 'operator', call.body);
            return { ...viewStaff(participant), apiKey };
          },
          { forReceipt: withoutKey },
        ),
    }),
    listRoute({
      ...shared,
      path: '/v1/staff',
      operationId: 'listStaff',
      summary: 'List the staff',
      filters: { q: searchField.optional() },
      item: staffSchema,
      open: ({ query }) => searchParticipants(db, { role: 'operator' }, query.q, true),
      view: (member: Participant) => viewStaff(member),
    }),
    route({
      ...shared,
      method: 'GET',
      path: '/v1/staff/:id',
      operationId: 'getStaff',
      summary: 'Read a member of staff',
      answer: staffSchema,
      handle: async ({ actor, id }) =>
        viewStaff(await requireParticipant(db, actor, 'operator', id)),
    }),
    route({
      ...shared,
      method: 'PATCH',
      path: '/v1/staff/:id',
      operationId: 'changeStaff',
      summary: 'Change or suspend a member of staff',
      description: 'A new role holds from her next request. The last admin cannot be removed.',
      errors: ['already_exists', 'wrong_state'],
      body: staffChangeSchema,
      answer: staffSchema,
      handle: async (call) =>
        viewStaff(await call.write((scope) => changeStaff(scope, config, call.id, call.body))),
    }),
    ...keyRoutes(services, 'operator'),
  ];
}
