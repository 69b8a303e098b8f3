import { z } from 'zod';
import { limits } from '../../../core/limits.js';
import { askerOf } from '../../../http/asker.js';
import { withExample } from '../../../http/documented.js';
import { onceInSteps } from '../../../http/idempotency.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { requireMail } from '../mail/service.js';
import { FIELDS } from './columns.js';
import { readList } from './rows.js';
import { importQuerySchema, type ImportResult, importResultSchema } from './schemas.js';
import { type CampaignInviter, importWorkers } from './service.js';

export function importRoutes(services: Services, inviterTo: CampaignInviter): Route[] {
  const { db, clock, config, threads } = services;
  return [
    route({
      method: 'POST',
      path: '/v1/workers/import',
      operationId: 'importWorkers',
      tag: 'Participants',
      summary: 'Add or update workers from a spreadsheet',
      description:
        'A CSV file or a workbook of up to 100,000 rows, with `email` or `externalId` or both, and ' +
        'usually a name. A row matches by `externalId`, else by `email`. A bad row blocks no other, ' +
        "and no row undoes a worker's own change or her erasure. Nobody gets a key.",
      roles: ['operator'],
      staff: 'coordinator',
      errors: [
        'unreadable_file',
        'parameter_needed',
        'mail_off',
        'unusable_request',
        'wrong_state',
        'limit_exceeded',
      ],
      rawBody: {
        limitBytes: limits.uploadBytes,
        json: withExample(
          z.string().describe('Send the file itself.'),
          'name,email\nAda,ada@example.org',
        ),
        otherTypes: ['text/csv', 'application/octet-stream', 'multipart/form-data'],
      },
      query: importQuerySchema,
      answer: importResultSchema,
      async handle(call) {
        const { actor, bytes, query, request } = call;
        const { dryRun = false, invite = false, entry, campaignId } = query;
        if (invite) requireMail(config);
        const campaign = campaignId === undefined ? undefined : await inviterTo(campaignId);
        const file = {
          bytes,
          entry,
          contentType: request.headers['content-type'],
          contentEncoding: request.headers['content-encoding'],
          columns: Object.fromEntries(
            FIELDS.flatMap((field) => {
              const heading = query[`${field}Column`];
              return heading === undefined ? [] : [[field, heading]];
            }),
          ),
        };
        const list = await threads.run('parsing', readList, file, askerOf(call));
        const run = (): Promise<ImportResult> =>
          importWorkers(services, actor, list, { dryRun, invite, campaign });
        const receipt = dryRun ? undefined : call.receipt(() => list.batches);
        return onceInSteps(db, { actor, nowMs: clock.nowMs() }, receipt, run);
      },
    }),
  ];
}
