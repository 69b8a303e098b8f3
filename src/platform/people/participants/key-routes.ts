import type { Role } from '../../../core/actor.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { withGrants } from './grant-store.js';
import { GROUPS } from './groups.js';
import { addKey } from './keys.js';
import { issuedKeySchema, keySchema, viewKey } from './schemas.js';
import { requireParticipant } from './service.js';
import { type Key, listKeys } from './store.js';

const tag = 'Participants';

export function withoutKey<Answer extends { apiKey: string | null }>(answer: Answer): Answer {
  return { ...answer, apiKey: null };
}

export function keyRoutes({ db }: Services, role: Role): Route[] {
  const { path, noun, one } = GROUPS[role];
  const roles: Role[] = role === 'operator' ? [role] : ['operator', role];
  const shared = { path: `${path}/:id/keys`, tag, roles };
  return [
    route({
      ...shared,
      method: 'POST',
      operationId: `create${noun}Key`,
      summary: `Give a ${one} one more key`,
      description:
        'The other keys stay valid. One that she makes with the key of a sign-in ends with that key.',
      staff: 'admin',
      errors: ['limit_exceeded', 'wrong_state'],
      statuses: CREATED,
      answer: issuedKeySchema,
      handle: (call) =>
        call.write(
          async (scope) => {
            await requireParticipant(scope.tx, scope.actor, role, call.id);
            const key = await addKey(scope, call.id, call.actor.keyId);
            return { ...viewKey(key), apiKey: key.apiKey };
          },
          { forReceipt: withoutKey },
        ),
    }),
    listRoute({
      ...shared,
      operationId: `list${noun}Keys`,
      summary: `List a ${one}'s keys`,
      staff: role === 'operator' ? 'admin' : 'coordinator',
      filters: {},
      item: keySchema,
      async open({ actor, id }) {
        await requireParticipant(db, actor, role, id);
        return async (page) => withGrants(db, await listKeys(db, id, page));
      },
      view: (key: Key) => viewKey(key),
    }),
  ];
}
