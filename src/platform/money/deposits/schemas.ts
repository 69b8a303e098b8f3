import { z } from 'zod';
import { centsField, idField, instantAnswer, textField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';

export const newDepositSchema = documented(
  'NewDeposit',
  z.strictObject({
    requesterId: idField,
    amountCents: centsField,
    reference: textField(200).describe("Such as the bank's. A reference counts once, for good."),
  }),
  { requesterId: exampleIds.requester, amountCents: 10_000, reference: 'bank-2030-0142' },
);

export const depositSchema = documented(
  'Deposit',
  z.object({
    id: z.string().describe('That of its transfer.'),
    requesterId: z.string(),
    amountCents: z.int(),
    reference: z.string(),
    createdAt: instantAnswer,
  }),
  {
    id: 'trf_mjk3x5t16a02e9c4b7d83f1e50',
    ...exampleOf(newDepositSchema),
    createdAt: exampleInstant,
  },
);

export type NewDeposit = z.infer<typeof newDepositSchema>;

export function viewDeposit(row: Row<'transfers'>): z.infer<typeof depositSchema> {
  const { id, toId, amountCents } = row;
  return {
    id,
    requesterId: toId,
    amountCents,
    reference: row.reference!,
    createdAt: toInstant(row.createdAtMs),
  };
}
