import { z } from 'zod';
import { type Actor, ROLES } from '../../../core/actor.js';
import { growingEnum, idField, instantAnswer, instantField } from '../../../core/fields.js';
import { pseudonymOf } from '../../../core/ids.js';
import { toInstant } from '../../../core/time.js';
import type { Deployment } from '../../../db/deployment.js';
import type { Row } from '../../../db/tables/index.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { ACCOUNT_TYPES, type AccountType, TRANSFER_KINDS, type TransferKind } from './accounts.js';

const accountSchema = z.object({ type: growingEnum(ACCOUNT_TYPES), id: z.string() });

export const transferSchema = documented(
  'Transfer',
  z.object({
    id: z.string(),
    kind: growingEnum(TRANSFER_KINDS),
    from: accountSchema,
    to: accountSchema,
    amountCents: z.int(),
    roundId: z.string().nullable(),
    taskId: z.string().nullable(),
    planId: z.string().nullable(),
    reference: z.string().nullable(),
    createdAt: instantAnswer,
    actor: z
      .object({ id: z.string(), role: growingEnum(ROLES) })
      .optional()
      .describe('For operators: who caused it. Absent where a timer did, or it was not recorded.'),
    batchId: z.string().nullable().describe('The batch of payouts that made it.'),
  }),
  {
    id: 'trf_mjk4a1c73e90b5d2f8a1467c0b',
    kind: 'payment',
    from: { type: 'hold', id: exampleIds.task },
    to: { type: 'worker', id: exampleIds.worker },
    amountCents: 2400,
    roundId: exampleIds.round,
    taskId: exampleIds.task,
    planId: exampleIds.plan,
    reference: null,
    createdAt: exampleInstant,
    batchId: null,
  },
);

export const transferFilters = {
  kind: z.enum(TRANSFER_KINDS).optional(),
  roundId: idField.optional(),
  taskId: idField.optional(),
  batchId: idField.optional(),
  participantId: idField.optional().describe("For an operator: one party's transfers."),
  since: instantField.optional().describe('From this instant on.'),
  until: instantField.optional().describe('Up to, but not at, this instant.'),
};

/** A worker's id as this viewer may know it. */
export function workerIdFor(
  viewer: Actor,
  deployment: Deployment,
  roundId: string,
  workerId: string,
): string {
  const mayKnow = viewer.role === 'operator' || viewer.id === workerId;
  return mayKnow ? workerId : pseudonymOf(deployment.pseudonymSecret, roundId, workerId);
}

export function viewTransfer(
  row: Row<'transfers'>,
  viewer: Actor,
  deployment: Deployment,
): z.infer<typeof transferSchema> {
  // Outside a round, a pseudonym lasts for the one transfer.
  const account = (type: string, id: string): z.infer<typeof accountSchema> => ({
    type: type as AccountType,
    id: type === 'worker' ? workerIdFor(viewer, deployment, row.roundId ?? row.id, id) : id,
  });
  return {
    id: row.id,
    kind: row.kind as TransferKind,
    from: account(row.fromType, row.fromId),
    to: account(row.toType, row.toId),
    amountCents: row.amountCents,
    roundId: row.roundId,
    taskId: row.taskId,
    planId: row.planId,
    reference: row.reference,
    createdAt: toInstant(row.createdAtMs),
    actor:
      viewer.role === 'operator' && row.actorId
        ? { id: row.actorId, role: row.actorRole! }
        : undefined,
    batchId: row.batchId,
  };
}
