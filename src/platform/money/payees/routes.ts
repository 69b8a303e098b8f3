import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import type { PartyRole } from '../../people/participants/store.js';
import { newPayeeSchema, payeeRemovalSchema, payeeSchema, viewPayee } from './schemas.js';
import { requirePayee, setPayee } from './service.js';

function routesFor({ db }: Services, role: PartyRole, noun: string): Route[] {
  const shared = {
    path: `/v1/${role}s/:id/payee`,
    tag: 'Money',
    roles: ['operator', role],
    staff: 'finance',
  } as const;
  return [
    route({
      ...shared,
      method: 'PUT',
      operationId: `set${noun}Payee`,
      summary: `Say where a ${role} is paid`,
      description: 'From then on, only the file of a batch shows the account in full.',
      errors: ['wrong_state'],
      body: newPayeeSchema,
      answer: payeeSchema,
      handle: (call) =>
        call.write(async (scope) =>
          viewPayee((await setPayee(scope, role, call.id, call.body)).payee),
        ),
    }),
    route({
      ...shared,
      method: 'GET',
      operationId: `get${noun}Payee`,
      summary: `Read where a ${role} is paid`,
      answer: payeeSchema,
      handle: async ({ actor, id }) => viewPayee(await requirePayee(db, actor, role, id)),
    }),
    route({
      ...shared,
      method: 'DELETE',
      operationId: `remove${noun}Payee`,
      summary: `Remove a ${role}'s payee details`,
      description: 'Payouts that are batched or marked keep their copy.',
      answer: payeeRemovalSchema,
      handle: (call) =>
        call.write(async (scope) => ({
          removed: (await setPayee(scope, role, call.id, null)).isChanged,
        })),
    }),
  ];
}

export function payeeRoutes(services: Services): Route[] {
  return [
    ...routesFor(services, 'worker', 'Worker'),
    ...routesFor(services, 'requester', 'Requester'),
  ];
}
