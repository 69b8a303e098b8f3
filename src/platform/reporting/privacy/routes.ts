import { z } from 'zod';
import { sendStream } from '../../../http/csv.js';
import { withExample } from '../../../http/documented.js';
import { type Route, route } from '../../../http/route.js';
import { endsInTime } from '../../../jobs/waiting.js';
import { participantSchema, viewParticipant } from '../../people/participants/schemas.js';
import { requireParticipant } from '../../people/participants/service.js';
import type { Services } from '../../feature.js';
import { exportOf } from './export.js';
import { eraseWorker, ERASURE_JOBS } from './service.js';

export function erasureRoutes({ db, config }: Services): Route[] {
  return [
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
