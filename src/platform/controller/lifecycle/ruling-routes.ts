// A ruling may free its round to settle, so it is the one route of disputes that lives here.
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { disputeSchema, resolutionSchema, viewDispute } from '../../sensing/disputes/schemas.js';
import { resolveDispute } from './transitions.js';

export function rulingRoutes({ deployment }: Services): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/disputes/:id/resolve',
      operationId: 'resolveDispute',
      tag: 'Disputes',
      summary: 'Uphold or reject a dispute',
      description:
        "Upholding voids the disputed readings: they earn nothing, leave the task's results, and " +
        'stay as evidence. A ruling is final.',
      roles: ['operator'],
      staff: 'coordinator',
      errors: ['wrong_state'],
      body: resolutionSchema,
      answer: disputeSchema,
      handle: (call) =>
        call.write(async (scope) =>
          viewDispute(await resolveDispute(scope, call.id, call.body), call.actor, deployment),
        ),
    }),
  ];
}
