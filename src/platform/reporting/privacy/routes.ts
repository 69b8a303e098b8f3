import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { sendStream } from '../../../http/csv.js';
import { withExample } from '../../../http/documented.js';
import { type Route, route } from '../../../http/route.js';
import { endsInTime } from '../../../jobs/waiting.js';
import { keepingAnAdmin } from '../../people/participants/admins.js';
import {
  keySchema,
  participantSchema,
  viewKey,
  viewParticipant,
} from '../../people/participants/schemas.js';
import { requireParticipant } from '../../people/participants/service.js';
import type { Services } from '../../feature.js';
import { exportOf } from './export.js';
import { GRANT_CHOICES, revokeKeyAndGrants } from './revocation.js';
import { eraseWorker, ERASURE_JOBS } from './service.js';

export function privacyRoutes({ db, config }: Services): Route[] {
  return [
    route({
      method: 'DELETE',
      path: '/v1/keys/:id',
      operationId: 'revokeKey',
      tag: 'Participants',
      summary: 'Revoke a key',
      description:
        "Only an admin revokes another's. The key of a sign-in takes along those that were made with it.",
      roles: ROLES,
      staff: 'viewer',
      errors: ['wrong_state'],
      query: z.strictObject({
        grants: z
          .enum(GRANT_CHOICES)
          .optional()
          .describe(
            '`end` ends the tokens of its `deviceIds`, and disables its `webhookIds`. That is the default for a key with an `expiresAt`.',
          ),
      }),
      answer: keySchema,
      handle: async (call) =>
        viewKey(
          await call.write((scope) =>
            keepingAnAdmin(scope, config, () =>
              revokeKeyAndGrants(scope, call.id, call.query.grants),
            ),
          ),
        ),
    }),
    route({
      method: 'GET',
      path: '/v1/workers/:id/export',
      operationId: 'exportWorker',
      tag: 'Participants',
      summary: 'Download everything that is stored about a worker',
      description: 'A zip with one CSV file for each kind of record.',
      roles: ['operator', 'worker'],
      staff: 'admin',
      callsPerMinute: 10,
      answer: withExample(z.string().meta({ format: 'binary' }), '(a zip archive)'),
      answerType: 'application/zip',
      async handle({ actor, id, reply }) {
        await requireParticipant(db, actor, 'worker', id);
        return sendStream(reply, { name: `${id}.zip`, type: 'application/zip' }, exportOf(db, id));
      },
    }),
    route({
      method: 'DELETE',
      path: '/v1/workers/:id',
      operationId: 'eraseWorker',
      tag: 'Participants',
      summary: "Erase a worker's name, address, keys and locations",
      description:
        'She must have no balance, no pending payout, and no round that may still pay her. Her ' +
        "open offers are withdrawn. The ledger, and her readings' times and values, stay.",
      roles: ['operator', 'worker'],
      staff: 'admin',
      errors: ['wrong_state'],
      statuses: [
        [200, 'She is erased.'],
        [202, 'Her name and keys are gone, and her locations are still being cleared.'],
      ],
      answer: participantSchema,
      async handle(call) {
        const worker = await call.write((scope) =>
          eraseWorker(scope, call.id, config.payeeRetentionDays),
        );
        const job = { kind: ERASURE_JOBS.locations, subjectId: call.id };
        if (!(await endsInTime(db, job))) call.reply.code(202);
        return viewParticipant(worker, call.actor);
      },
    }),
  ];
}
