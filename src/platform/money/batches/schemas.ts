import { z } from 'zod';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  listField,
  textField,
} from '../../../core/fields.js';
import type { Currency } from '../../../core/money.js';
import { toInstant } from '../../../core/time.js';
import { BATCH_STATUSES, PAYEE_METHODS } from '../../../db/tables/payouts.js';
import { documented, exampleInstant, exampleOf } from '../../../http/documented.js';
import { sepaAccountShape } from '../payees/schemas.js';
import { KEPT_FOR_GOOD, WARNINGS } from '../payouts/schemas.js';
import { addressSchema, newAddressSchema } from './address-schema.js';
import { previewSchema } from './preview-schema.js';
import type { Batch } from './store.js';

export const MAX_BATCH_PAYOUTS = 100_000;
export const MAX_WARNINGS_LISTED = 100;
const MAX_EXCEPTIONS = 10_000;

export const newBatchSchema = documented(
  'NewPayoutBatch',
  z.strictObject({
    method: z.enum(PAYEE_METHODS),
    minCents: centsField.default(1).describe('A smaller balance waits for a later batch.'),
    includePending: z
      .boolean()
      .default(false)
      .describe('Also takes the payouts that are pending. Make sure that none is at the bank.'),
    payoutIds: listField(idField, MAX_EXCEPTIONS)
      .optional()
      .describe('Takes these pending payouts alone, and no balance.'),
    previewDigest: textField(100)
      .optional()
      .describe("A dry run's `preview.digest`. The batch is refused if it would now differ."),
    excludeIds: listField(idField, MAX_EXCEPTIONS).optional().describe('Parties to leave out.'),
    maxPayouts: z
      .int()
      .min(1)
      .max(MAX_BATCH_PAYOUTS)
      .optional()
      .describe("For a bank whose limit is below the format's."),
    debtor: z
      .strictObject({
        ...sepaAccountShape,
        address: newAddressSchema
          .nullish()
          .describe('Needed to pay from or to an account outside the EEA.'),
      })
      .optional()
      .describe('Who pays. `sepa` needs it.'),
    executionDate: z.iso
      .date({ error: 'must be a date, such as 2030-06-03' })
      .optional()
      .describe('When the bank should pay a `sepa` batch. By default today, in UTC.'),
    note: textField(100).default('Crowdsensing').describe('What payees read beside the money.'),
    decimalMark: z
      .enum(['.', ','])
      .default('.')
      .describe('For a CSV file. PayPal wants that of the country of your account.'),
  }),
  {
    method: 'sepa',
    minCents: 500,
    debtor: { name: 'City noise office', iban: 'NL91 ABNA 0417 1643 00' },
  },
);

export const batchPaidSchema = documented(
  'PayoutBatchPaid',
  z.strictObject({
    reference: textField(200).describe(`Such as the bank's. ${KEPT_FOR_GOOD}`),
    failed: z
      .array(
        z.strictObject({
          payoutId: idField.describe('Its `id` or its `bankReference`.'),
          reason: textField(1000).describe('The party sees it.'),
        }),
      )
      .max(MAX_EXCEPTIONS)
      .default([])
      .describe('Those that the bank refused. Their money returns to the balances.'),
  }),
  { reference: 'statement-2030-06-03' },
);

export const batchCancellationSchema = documented(
  'PayoutBatchCancellation',
  z.strictObject({
    force: z
      .boolean()
      .default(false)
      .describe('Needed once the file was downloaded. Make sure that the bank will not pay it.'),
  }),
  { force: true },
);

const skippedSchema = z.object({
  suspended: z.int(),
  excluded: z.int(),
  no_payee: z.int(),
  other_method: z.int(),
  already_pending: z.int().describe('Pending payouts that `includePending` would take.'),
  below_minimum: z.int(),
  no_debtor_address: z.int().describe('Accounts outside the EEA, which need `debtor.address`.'),
  unfit_amount: z.int().describe('Amounts that the format cannot hold.'),
});

const reviewSchema = z.object({
  skipped: skippedSchema.describe('Balances and pending payouts left out. May gain reasons.'),
  remainingCount: z.int().describe('Those past the limit on rows. Make another batch for them.'),
  warningCounts: z.object({ payee_changed: z.int(), payee_shared: z.int(), payee_failed: z.int() }),
});

export function emptyReview(): Review {
  return {
    skipped: {
      ...{ suspended: 0, excluded: 0, no_payee: 0, other_method: 0 },
      ...{ already_pending: 0, below_minimum: 0, no_debtor_address: 0, unfit_amount: 0 },
    },
    remainingCount: 0,
    warningCounts: { payee_changed: 0, payee_shared: 0, payee_failed: 0 },
  };
}

export const batchSchema = documented(
  'PayoutBatch',
  z.object({
    id: z.string(),
    status: growingEnum(BATCH_STATUSES),
    method: growingEnum(PAYEE_METHODS),
    currency: z.string(),
    payoutCount: z.int(),
    totalCents: z.int(),
    paidCount: z.int(),
    paidCents: z.int().describe('The total less what failed, once it is marked paid.'),
    ...reviewSchema.shape,
    debtor: z
      .object({
        name: z.string(),
        iban: z.string(),
        bic: z.string().nullable(),
        address: addressSchema.nullable(),
      })
      .nullable(),
    executionDate: z.string().meta({ format: 'date' }).nullable(),
    note: z.string(),
    decimalMark: z.string(),
    reference: z.string().nullable(),
    createdAt: instantAnswer,
    downloadedAt: instantAnswer.nullable().describe('When its file was first asked for.'),
    closedAt: instantAnswer.nullable(),
  }),
  {
    ...{ id: 'bat_mjk4d7f1a93c05e8b2d46c7f10', status: 'pending', method: 'sepa', currency: 'EUR' },
    ...{ payoutCount: 300, totalCents: 720_000, paidCount: 0, paidCents: 0 },
    ...emptyReview(),
    skipped: { ...emptyReview().skipped, no_payee: 12, other_method: 4, below_minimum: 9 },
    debtor: { name: 'City noise office', iban: 'NL91ABNA0417164300', bic: null, address: null },
    ...{ executionDate: '2030-05-20', note: 'Crowdsensing', decimalMark: '.', reference: null },
    ...{ createdAt: exampleInstant, downloadedAt: null, closedAt: null },
  },
);

export const madeBatchSchema = documented(
  'MadePayoutBatch',
  batchSchema.extend({
    id: z.string().nullable().describe('Null in a dry run.'),
    status: growingEnum(BATCH_STATUSES).nullable(),
    warned: z
      .array(
        z.object({
          participantId: z.string(),
          name: z.string(),
          amountCents: z.int(),
          warnings: z.array(growingEnum(WARNINGS)),
        }),
      )
      .describe(`The first ${MAX_WARNINGS_LISTED} payouts that deserve a second look.`),
    preview: previewSchema.nullable().describe('Null except in a dry run.'),
  }),
  { ...exampleOf(batchSchema), warned: [], preview: null },
);

export type NewBatch = z.infer<typeof newBatchSchema>;
export type BatchPaid = z.infer<typeof batchPaidSchema>;
export type BatchView = z.infer<typeof batchSchema>;
export type MadeBatch = z.infer<typeof madeBatchSchema>;
export type Review = z.infer<typeof reviewSchema>;
export type SkipReason = keyof Review['skipped'];
export type FileTerms = Pick<BatchView, 'debtor' | 'executionDate' | 'note' | 'decimalMark'>;

export function viewBatch(row: Omit<Batch, 'seq'>, { currency }: Currency): BatchView {
  const { id, status, method, payoutCount, totalCents, paidCount, paidCents, reference } = row;
  const [none, review] = [emptyReview(), JSON.parse(row.review) as Review];
  const { debtor, ...terms } = JSON.parse(row.terms) as FileTerms;
  return {
    ...{ id, status, method, currency, payoutCount, totalCents, paidCount, paidCents, reference },
    // A stored batch has no count of a reason that is newer than it is.
    skipped: { ...none.skipped, ...review.skipped },
    remainingCount: review.remainingCount,
    warningCounts: { ...none.warningCounts, ...review.warningCounts },
    ...terms,
    debtor: debtor && { ...debtor, address: debtor.address ?? null },
    createdAt: toInstant(row.createdAtMs),
    downloadedAt: toInstant(row.downloadedAtMs),
    closedAt: toInstant(row.closedAtMs),
  };
}
