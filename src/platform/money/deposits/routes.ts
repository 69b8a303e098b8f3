import { CREATED, type Route, route } from '../../../http/route.js';
import * as schemas from './schemas.js';
import { recordDeposit } from './service.js';

export function depositRoutes(): Route[] {
  return [
    route({
      method: 'POST',
      path: '/v1/deposits',
      operationId: 'recordDeposit',
      tag: 'Money',
      summary: 'Record money that arrived for a requester',
      roles: ['operator'],
      staff: 'finance',
      errors: ['already_exists', 'unusable_request', 'limit_exceeded'],
      statuses: [...CREATED, [200, 'This deposit was recorded before, and counts once.']],
      body: schemas.newDepositSchema,
      answer: schemas.depositSchema,
      async handle(call) {
        const { deposit, isNew } = await call.write((scope) => recordDeposit(scope, call.body));
        if (!isNew) call.reply.code(200);
        return schemas.viewDeposit(deposit);
      },
    }),
  ];
}
