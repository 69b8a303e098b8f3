import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { GROUPS } from './groups.js';
import { keyRoutes, withoutKey } from './key-routes.js';
import { meRoutes } from './me-routes.js';
import * as schemas from './schemas.js';
import { searchParticipants } from './search-store.js';
import { addParticipant, changeParticipant, requireParticipant } from './service.js';
import type { Participant, PartyRole } from './store.js';

const tag = 'Participants';

function partyRoutes({ db, config }: Services, role: PartyRole): Route[] {
  const { path, noun } = GROUPS[role];
  return [
    route({
      method: 'POST',
      path,
      operationId: `create${noun}`,
      tag,
      summary: `Add a ${role}`,
      description:
        'Where sign-up is open, anyone may call this, with no key, `email` or `externalId`.',
      roles: ['operator'],
      staff: 'coordinator',
      alsoAnonymous: config.signupOpen,
      errors: ['already_exists'],
      statuses: CREATED,
      body: schemas.newParticipantSchema,
      answer: schemas.participantWithKeySchema,
      handle: (call) =>
        call.write(
          async (scope) => {
            const { participant, apiKey } = await addParticipant(scope, role, call.body);
            return { ...schemas.viewParticipant(participant, scope.actor), apiKey };
          },
          { forReceipt: withoutKey },
        ),
    }),
    listRoute({
      path,
      operationId: `list${noun}s`,
      tag,
      summary: `List the ${role}s`,
      roles: ['operator'],
      staff: 'viewer',
      filters: {
        externalId: schemas.externalIdField.optional(),
        q: schemas.searchField.optional(),
      },
      item: schemas.participantSchema,
      open: ({ actor, query: { externalId, q } }) =>
        searchParticipants(db, { role, externalId }, q, schemas.maySeeAddresses(actor)),
      view: (participant: Participant, { actor }) => schemas.viewParticipant(participant, actor),
    }),
    route({
      method: 'GET',
      path: `${path}/:id`,
      operationId: `get${noun}`,
      tag,
      summary: `Read a ${role}`,
      roles: ['operator'],
      staff: 'viewer',
      answer: schemas.participantSchema,
      handle: async ({ actor, id }) =>
        schemas.viewParticipant(await requireParticipant(db, actor, role, id), actor),
    }),
    route({
      method: 'PATCH',
      path: `${path}/:id`,
      operationId: `change${noun}`,
      tag,
      summary: `Rename or suspend a ${role}`,
      description:
        'A suspended party can read, withdraw and revoke, and keeps what it earned. It posts ' +
        'nothing, and its open tasks and offers are left out of the solve. Only an admin ' +
        'changes `email` and `externalId`.',
      roles: ['operator'],
      staff: 'coordinator',
      errors: ['already_exists', 'wrong_state'],
      body: schemas.participantChangeSchema,
      answer: schemas.participantSchema,
      handle: async (call) =>
        schemas.viewParticipant(
          await call.write((scope) => changeParticipant(scope, role, call.id, call.body)),
          call.actor,
        ),
    }),
  ];
}

export function participantRoutes(services: Services): Route[] {
  return [
    ...(['requester', 'worker'] as const).flatMap((role) => [
      ...partyRoutes(services, role),
      ...keyRoutes(services, role),
    ]),
    ...meRoutes(services),
  ];
}
