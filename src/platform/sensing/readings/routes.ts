import { limits } from '../../../core/limits.js';
import { toMs } from '../../../core/time.js';
import { askerOf } from '../../../http/asker.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { removeReadings } from './removal.js';
import {
  plainReadingsSchema,
  removalQuerySchema,
  removalSchema,
  uploadQuerySchema,
  uploadResultSchema,
} from './schemas.js';
import { Uploads } from './uploads.js';

const FILE_TYPES = [
  'text/csv',
  'text/tab-separated-values',
  'application/x-ndjson',
  'application/geo+json',
  'application/gpx+xml',
  'application/gzip',
  'application/zip',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  'multipart/form-data',
];

export const UPLOAD_BODY = {
  limitBytes: limits.uploadBytes,
  json: plainReadingsSchema,
  otherTypes: FILE_TYPES,
};

export function readingRoutes(services: Services): Route[] {
  const uploads = new Uploads(services);
  return [
    route({
      method: 'POST',
      path: '/v1/plans/:id/readings',
      operationId: 'uploadReadings',
      tag: 'Readings',
      summary: 'Upload readings',
      description:
        'Up to 100,000 rows and 20 MB, also when unpacked. The answer comes once the rows ' +
        'are on disk. One bad row never blocks the others, and sending a row again does no harm.',
      roles: ['worker'],
      errors: ['wrong_state', 'unreadable_file', 'parameter_needed', 'limit_exceeded'],
      rawBody: UPLOAD_BODY,
      query: uploadQuerySchema,
      answer: uploadResultSchema,
      handle(call) {
        const { headers } = call.request;
        return uploads.receive({
          planId: call.id,
          worker: call.actor,
          asker: askerOf(call),
          bytes: call.bytes,
          contentType: headers['content-type'],
          contentEncoding: headers['content-encoding'],
          query: call.query,
          receiptOf: headers['idempotency-key'] ? (content) => call.receipt(content) : undefined,
        });
      },
    }),
    route({
      method: 'DELETE',
      path: '/v1/plans/:id/readings',
      operationId: 'removeReadings',
      tag: 'Readings',
      summary: 'Remove readings',
      description:
        'All of them, or those between two times. The plan must be active, its round sensing, ' +
        'and no dispute of it open or upheld.',
      roles: ['worker', 'operator'],
      staff: 'admin',
      errors: ['wrong_state'],
      query: removalQuerySchema,
      answer: removalSchema,
      handle: (call) =>
        call.write((scope) =>
          removeReadings(scope, call.id, toMs(call.query.since), toMs(call.query.until)),
        ),
    }),
  ];
}
