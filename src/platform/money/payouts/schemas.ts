import { z } from 'zod';
import { type Actor, hasStaffRole, ROLES } from '../../../core/actor.js';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  textField,
} from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import type { Deployment } from '../../../db/deployment.js';
import { PAYEE_METHODS, PAYOUT_STATUSES } from '../../../db/tables/payouts.js';
import { nullableInColumns } from '../../../http/csv.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { maskAccount, maskedAccountShape } from '../payees/schemas.js';
import { bankReferenceOf } from './bank-reference.js';
import type { FrozenPayee } from './frozen-payee.js';
import type { Payout } from './store.js';

export const WARNINGS = ['payee_changed', 'payee_shared', 'payee_failed'] as const;
export type Warning = (typeof WARNINGS)[number];

export const KEPT_FOR_GOOD = 'It stays in the ledger for good, so keep names out of it.';

export const newPayoutSchema = documented(
  'NewPayout',
  z.strictObject({
    amountCents: centsField,
    participantId: idField.optional().describe("For an operator who asks on a party's behalf."),
  }),
  { amountCents: 2400 },
);

export const payoutPaidSchema = documented(
  'PayoutPaid',
  z.strictObject({
    reference: textField(200).optional().describe(`Such as the bank's. ${KEPT_FOR_GOOD}`),
  }),
  { reference: 'batch-2030-05' },
);

export const payoutFailedSchema = documented(
  'PayoutFailed',
  z.strictObject({ reason: textField(1000).optional().describe('The party sees it.') }),
  { reason: 'The bank account is closed.' },
);

const frozenPayeeSchema = z.object({
  name: z.string().describe("The party's."),
  externalId: z.string().nullable(),
  method: growingEnum(PAYEE_METHODS).nullable(),
  accountHolder: z.string().nullable().describe('The `name` in her payee details.'),
  ...maskedAccountShape,
});

export const payoutSchema = documented(
  'Payout',
  z.object({
    id: z.string(),
    participantId: z.string(),
    role: growingEnum(ROLES),
    name: z.string(),
    externalId: z.string().nullable().describe("The party's, as it is now."),
    suspended: z.boolean().describe('Whether the party is suspended now.'),
    amountCents: z.int(),
    currency: z.string(),
    status: growingEnum(PAYOUT_STATUSES),
    reference: z.string().nullable(),
    reason: z.string().nullable().describe('Why it failed.'),
    createdAt: instantAnswer,
    closedAt: instantAnswer.nullable().describe('When it was marked paid or failed.'),
    batchId: z.string().nullable(),
    bankReference: z.string().describe("What names it in a batch's file, and so at the bank."),
    payee: nullableInColumns(
      frozenPayeeSchema,
      'As it was when the payout was batched or marked. Null before that, after erasure, and to staff outside finance.',
    ),
    warnings: z
      .array(growingEnum(WARNINGS))
      .describe('For an operator: what its batch pointed out.'),
  }),
  {
    id: 'pay_mjk4b2d81c7e05a9f3b6d2480e',
    participantId: exampleIds.worker,
    role: 'worker',
    name: 'Harbour sensor 4',
    externalId: 'harbour-4',
    suspended: false,
    amountCents: 2400,
    currency: 'USD',
    status: 'pending',
    reference: null,
    reason: null,
    createdAt: exampleInstant,
    closedAt: null,
    batchId: null,
    bankReference: 'pay-mjk4b2d81c7e05a9f3b6d2480e',
    payee: null,
    warnings: [],
  },
);

export type NewPayout = z.infer<typeof newPayoutSchema>;

function viewFrozenPayee(stored: string): z.infer<typeof frozenPayeeSchema> {
  const payee = JSON.parse(stored) as FrozenPayee;
  const { name, externalId, method, holder: accountHolder } = payee;
  return { name, externalId, method, accountHolder, ...maskAccount(payee) };
}

export function viewPayout(
  row: Payout,
  viewer: Actor,
  { currency }: Deployment,
): z.infer<typeof payoutSchema> {
  const { id, participantId, role, name, externalId, amountCents, status, reference, reason } = row;
  const maySeePayee = viewer.id === participantId || hasStaffRole(viewer, 'finance');
  return {
    ...{ id, participantId, role, name, externalId, suspended: row.suspended === 1 },
    ...{ amountCents, currency, status, reference, reason },
    createdAt: toInstant(row.createdAtMs),
    closedAt: toInstant(row.closedAtMs),
    batchId: row.batchId,
    bankReference: bankReferenceOf(id),
    payee: maySeePayee && row.payee !== null ? viewFrozenPayee(row.payee) : null,
    // That someone else uses her account is not hers to learn.
    warnings:
      viewer.role === 'operator' && row.warnings ? (row.warnings.split(',') as Warning[]) : [],
  };
}
