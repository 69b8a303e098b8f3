import { z } from 'zod';
import { textField } from '../../../core/fields.js';
import { BATCH_STATUSES } from '../../../db/tables/payouts.js';
import { askerOf } from '../../../http/asker.js';
import { refuseSuspended } from '../../../http/auth.js';
import { sendStream } from '../../../http/csv.js';
import { withExample } from '../../../http/documented.js';
import { listRoute } from '../../../http/list.js';
import { type Call, CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { bankReferenceOf } from '../payouts/bank-reference.js';
import { FILE_FORMATS, fileOf, recordDownload } from './file.js';
import {
  cancelTask,
  markPaidTask,
  runCloseBatch,
  runMakeBatch,
  runPreview,
  type Writer,
} from './long-work.js';
import * as schemas from './schemas.js';
import { requireBatch } from './service.js';
import { type Batch, listBatches } from './store.js';

const path = '/v1/payout-batches';
const forReaders = { tag: 'Money', roles: ['operator'], staff: 'viewer' } as const;
const forFinance = { ...forReaders, staff: 'finance' } as const;

function writerOf(call: Call<unknown, unknown>): Writer {
  refuseSuspended(call.actor, 'POST');
  return { actor: { id: call.actor.id, role: call.actor.role }, receipt: call.receipt(undefined) };
}

function readingRoutes({ db, deployment }: Services): Route[] {
  return [
    listRoute({
      ...forReaders,
      path,
      operationId: 'listPayoutBatches',
      summary: 'List batches of payouts',
      filters: { status: z.enum(BATCH_STATUSES).optional() },
      item: schemas.batchSchema,
      open:
        ({ query: { status } }) =>
        (page) =>
          listBatches(db, { status }, page),
      view: (batch: Batch) => schemas.viewBatch(batch, deployment),
    }),
    route({
      ...forReaders,
      method: 'GET',
      path: `${path}/:id`,
      operationId: 'getPayoutBatch',
      summary: 'Read a batch of payouts',
      answer: schemas.batchSchema,
      handle: async ({ id }) => schemas.viewBatch(await requireBatch(db, id), deployment),
    }),
    route({
      ...forFinance,
      method: 'GET',
      path: `${path}/:id/file`,
      operationId: 'getPayoutBatchFile',
      summary: "Download a batch's file for the bank",
      description:
        "ISO 20022 pain.001.001.09 for `sepa`, PayPal's Payouts file for `paypal`, and CSV for " +
        '`other`. It is the same each time. From now on, cancelling needs `force`.',
      errors: ['wrong_state', 'gone'],
      answer: withExample(z.string(), '<?xml version="1.0" encoding="UTF-8"?>\n<Document…'),
      answerType: 'application/xml',
      otherAnswerTypes: ['text/csv'],
      async handle(call) {
        const batch = await call.write((scope) => recordDownload(scope, call.id));
        const { ending, mediaType } = FILE_FORMATS[batch.method];
        const name = `${bankReferenceOf(batch.id)}.${ending}`;
        const file = { name, type: `${mediaType}; charset=utf-8` };
        return sendStream(call.reply, file, fileOf(db, batch, deployment));
      },
    }),
  ];
}

function writingRoutes(services: Services): Route[] {
  const { currency, currencyDigits } = services.deployment;
  return [
    route({
      ...forFinance,
      method: 'POST',
      path,
      operationId: 'makePayoutBatch',
      summary: 'Make a batch of payouts, or preview one',
      description:
        "Pays out each worker's balance, where her payee has the batch's method. With `payoutIds`, it pays those pending payouts instead.",
      errors: ['unusable_request', 'wrong_state'],
      statuses: [...CREATED, [200, 'What the batch would be. Nothing was stored.']],
      query: z.strictObject({
        dryRun: z.enum(['true', 'false']).optional().describe('Stores nothing.'),
        q: textField(200)
          .optional()
          .describe('In a dry run, lists only those whose name or `externalId` has this text.'),
      }),
      body: schemas.newBatchSchema,
      answer: schemas.madeBatchSchema,
      handle(call) {
        const request = { draft: call.body, currency: { currency, currencyDigits } };
        if (call.query.dryRun !== 'true') return runMakeBatch(services, writerOf(call), request);
        call.reply.code(200);
        return runPreview(services, { ...request, searchText: call.query.q }, askerOf(call));
      },
    }),
    route({
      ...forFinance,
      method: 'POST',
      path: `${path}/:id/paid`,
      operationId: 'markPayoutBatchPaid',
      summary: 'Record that the bank paid a batch, with its exceptions',
      errors: ['wrong_state', 'unusable_request'],
      body: schemas.batchPaidSchema,
      answer: schemas.batchSchema,
      handle: (call) =>
        runCloseBatch(services, writerOf(call), markPaidTask, { ...call.body, id: call.id }),
    }),
    route({
      ...forFinance,
      method: 'POST',
      path: `${path}/:id/cancel`,
      operationId: 'cancelPayoutBatch',
      summary: 'Cancel a batch, and return its money to the balances',
      errors: ['wrong_state'],
      body: schemas.batchCancellationSchema,
      answer: schemas.batchSchema,
      handle: (call) =>
        runCloseBatch(services, writerOf(call), cancelTask, { ...call.body, id: call.id }),
    }),
  ];
}

export function payoutBatchRoutes(services: Services): Route[] {
  return [...writingRoutes(services), ...readingRoutes(services)];
}
