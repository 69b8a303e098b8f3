import { z } from 'zod';
import { documented } from '../../../http/documented.js';
import { type Route, route } from '../../../http/route.js';
import { startNewPhone } from './phones.js';

const newPhoneSchema = documented(
  'NewPhone',
  z.object({
    started: z.boolean().describe('False if the old phone has no readings, so nothing changed.'),
  }),
  { started: true },
);

export function phoneRoutes(): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/workers/:id/new-phone',
      operationId: 'startNewPhone',
      tag: 'Instruments',
      summary: 'Say that a worker has a new phone',
      description:
        "Her uploads are then a new instrument, which does not get the old one's correction. " +
        'Plans that have readings already stay with the old phone.',
      roles: ['worker', 'operator'],
      staff: 'coordinator',
      errors: ['wrong_state'],
      answer: newPhoneSchema,
      handle: (call) =>
        call.write(async (scope) => ({ started: await startNewPhone(scope, call.id) })),
    }),
  ];
}
