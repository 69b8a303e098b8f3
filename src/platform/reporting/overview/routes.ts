import { ownOnly } from '../../../core/actor.js';
import { VERSION } from '../../../core/version.js';
import { askerOf } from '../../../http/asker.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { requireRound } from '../../market/rounds/service.js';
import { methodsThatCarry } from '../../money/batches/file.js';
import * as schemas from './schemas.js';
import { readGains, readMap, readProgress } from './service.js';

const shared = { method: 'GET', tag: 'Overview' } as const;

export function overviewRoutes(services: Services): Route[] {
  const { db, config, deployment } = services;
  const { currency, currencyDigits } = deployment;
  const facts = {
    version: VERSION,
    currency,
    currencyDigits,
    payeeMethods: methodsThatCarry(currency),
    signupOpen: config.signupOpen,
    mailOn: config.mail !== undefined,
    tileUrl: config.tileUrl ?? null,
    tileCredit: config.tileCredit ?? null,
    offeredTileUrl: config.offeredTileUrl ?? null,
  };

  return [
    route({
      ...shared,
      path: '/v1/deployment',
      operationId: 'getDeployment',
      summary: "Read the deployment's public settings",
      roles: [],
      answer: schemas.deploymentSchema,
      handle: () => Promise.resolve(facts),
    }),
    route({
      ...shared,
      path: '/v1/rounds/:id/progress',
      operationId: 'getProgress',
      summary: "Sum a round's planned and delivered time, as it is now",
      description: 'A requester gets the sums of her own tasks.',
      roles: ['operator', 'requester'],
      staff: 'viewer',
      answer: schemas.progressSchema,
      handle: (call) =>
        readOnThread(
          services,
          'reporting',
          readProgress,
          { roundId: call.id, requesterId: ownOnly(call.actor) },
          askerOf(call),
        ),
    }),
    route({
      ...shared,
      path: '/v1/rounds/:id/map',
      operationId: 'getRoundMap',
      summary: "Place a round's tasks and offers on a map",
      description:
        'The box narrows the offers. Viewers and finance get no offers. Every task that has an area is listed.',
      roles: ['operator'],
      staff: 'viewer',
      query: schemas.mapQuerySchema,
      answer: schemas.roundMapSchema,
      async handle(call) {
        const { id, query } = call;
        await requireRound(db, id);
        // Even a few tasks can have large polygons.
        return readOnThread(
          services,
          'reporting',
          readMap,
          { roundId: id, box: query, viewer: call.actor },
          askerOf(call),
        );
      },
    }),
    route({
      ...shared,
      path: '/v1/rounds/:id/gains',
      operationId: 'getGains',
      summary: "Set each party's gain against the reference",
      roles: ['operator'],
      staff: 'viewer',
      errors: ['wrong_state'],
      answer: schemas.gainsSchema,
      handle: (call) =>
        readOnThread(services, 'reporting', readGains, { roundId: call.id }, askerOf(call)),
    }),
  ];
}
