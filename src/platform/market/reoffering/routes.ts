// A worker's answers to her plan.
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { planSchema, viewPlan } from '../plans/schemas.js';
import { acceptPlan } from '../plans/service.js';
import { declinePlan } from './service.js';

const ANSWERS = [
  {
    path: '/v1/plans/:id/accept',
    operationId: 'acceptPlan',
    summary: 'Accept a plan, so that it does not lapse',
    description: 'For a worker who will start late, or upload later. A repeat changes nothing.',
    act: acceptPlan,
  },
  {
    path: '/v1/plans/:id/decline',
    operationId: 'declinePlan',
    summary: 'Give up the rest of a plan',
    description:
      'She keeps what she has uploaded, and the plan takes no more readings. The rest goes, at ' +
      'the same pay per second, to idle offers whose cost that covers: the cheapest first, or in an auction the earliest.',
    act: declinePlan,
  },
];

export function reofferingRoutes({ deployment }: Services): Route[] {
  return ANSWERS.map(({ act, ...description }) =>
    route({
      ...description,
      method: 'POST',
      tag: 'Plans',
      roles: ['worker'],
      errors: ['wrong_state'],
      answer: planSchema,
      handle: (call) =>
        call.write(async (scope) => viewPlan(await act(scope, call.id), call.actor, deployment)),
    }),
  );
}
