import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { centsField, idField, instantAnswer, textField } from '../../../core/fields.js';
import type { Deployment } from '../../../db/deployment.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';
import { viewTransfer } from '../ledger/schemas.js';
import { KEPT_FOR_GOOD } from '../payouts/schemas.js';
import type { Adjustment } from './store.js';

const sideField = idField.describe(
  'A requester, a worker, or `world` for money outside the service.',
);

export const newAdjustmentSchema = documented(
  'NewAdjustment',
  z.strictObject({
    fromId: sideField,
    toId: sideField,
    amountCents: centsField,
    reason: textField(1000).describe('Both parties see it.'),
    reference: textField(200).describe(`It counts once. ${KEPT_FOR_GOOD}`),
  }),
  {
    fromId: exampleIds.requester,
    toId: exampleIds.worker,
    amountCents: 600,
    reason: 'Readings that arrived after the round was settled.',
    reference: 'case-2030-017',
  },
);

export const adjustmentSchema = documented(
  'Adjustment',
  z.object({
    id: z.string().describe('That of its transfer.'),
    fromId: z.string(),
    toId: z.string(),
    amountCents: z.int(),
    reason: z.string().nullable().describe('Null once a worker on either side is erased.'),
    reference: z.string(),
    createdAt: instantAnswer,
  }),
  {
    id: 'trf_mjk4c5e02b8d71f4a6c3e95d17',
    ...exampleOf(newAdjustmentSchema),
    createdAt: exampleInstant,
  },
);

export type NewAdjustment = z.infer<typeof newAdjustmentSchema>;

export function viewAdjustment(
  row: Adjustment,
  viewer: Actor,
  deployment: Deployment,
): z.infer<typeof adjustmentSchema> {
  const { id, from, to, amountCents, createdAt } = viewTransfer(row, viewer, deployment);
  const { reason, reference } = row;
  return {
    id,
    fromId: from.id,
    toId: to.id,
    amountCents,
    reason,
    reference: reference!,
    createdAt,
  };
}
