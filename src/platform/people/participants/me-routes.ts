import type { z } from 'zod';
import { type Role, ROLES } from '../../../core/actor.js';
import type { Reader } from '../../../db/database.js';
import { type Caller, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { readFunds } from '../../money/ledger/store.js';
import { keepingAnAdmin } from './admins.js';
import { meChangeSchema, meSchema, viewParticipant } from './schemas.js';
import { changeParticipant, requireSelf } from './service.js';
import { findParticipant } from './store.js';

/** The key in the settings belongs to nobody who is stored. */
const NOT_STORED = {
  externalId: null,
  notices: false,
  language: null,
  createdAt: null,
  invitedAt: null,
};

export function meRoutes({ db, config, deployment }: Services): Route[] {
  async function readMe(reader: Reader, actor: Caller): Promise<z.infer<typeof meSchema>> {
    const { id, name, suspended } = actor;
    const [stored, funds] = await Promise.all([findParticipant(reader, id), readFunds(reader, id)]);
    return {
      ...{ id, name, suspended, role: actor.role as Role },
      ...(stored ? viewParticipant(stored, actor) : NOT_STORED),
      email: stored?.email ?? null,
      staffRole: actor.staffRole ?? null,
      currency: deployment.currency,
      ...funds,
    };
  }

  const shared = { path: '/v1/me', tag: 'Participants', roles: ROLES, answer: meSchema };
  return [
    route({
      ...shared,
      method: 'GET',
      operationId: 'getMe',
      summary: 'Tell whose key this is, what is stored about her, and her balance',
      staff: 'viewer',
      handle: ({ actor }) => readMe(db, actor),
    }),
    route({
      ...shared,
      method: 'PATCH',
      operationId: 'changeMe',
      summary: 'Change your name, your language, or whether you get notices by mail',
      staff: 'viewer',
      errors: ['wrong_state'],
      body: meChangeSchema,
      handle: (call) =>
        call.write(async (scope) => {
          const { id, role } = await requireSelf(scope);
          await keepingAnAdmin(scope, config, () => changeParticipant(scope, role, id, call.body));
          return readMe(scope.tx, call.actor);
        }),
    }),
  ];
}
