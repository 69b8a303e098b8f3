import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { growingEnum, instantAnswer, textField } from '../../../core/fields.js';
import { stretchRunsForward, stretchShape } from '../../../core/stretch.js';
import { toInstant } from '../../../core/time.js';
import type { Deployment } from '../../../db/deployment.js';
import { DISPUTE_STATUSES } from '../../../db/tables/disputes.js';
import { documented, exampleIds } from '../../../http/documented.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import { reviewByMs } from '../../market/rounds/record.js';
import type { Dispute } from './store.js';

const wordsField = textField(2000);
const example = {
  reason: 'Every reading is 58.0, for two hours.',
  answer: 'The meter was set to hold its peak. I noticed only in the morning.',
};

export const newDisputeSchema = documented(
  'NewDispute',
  z
    .strictObject({ reason: wordsField.describe('The worker sees it.'), ...stretchShape })
    .refine(...stretchRunsForward),
  { reason: example.reason },
);

export const disputeAnswerSchema = documented(
  'DisputeAnswer',
  z.strictObject({ answer: wordsField.describe("The task's owner and operators see it.") }),
  { answer: example.answer },
);

export const resolutionSchema = documented(
  'Resolution',
  z
    .strictObject({
      upheld: z.boolean().describe('True voids the disputed readings. False rejects the dispute.'),
      since: stretchShape.since.describe('Voids only the disputed readings from then on.'),
      until: stretchShape.until.describe('Voids only the disputed readings before then.'),
      note: wordsField.nullish().describe('Both sides see it.'),
    })
    .refine(...stretchRunsForward),
  { upheld: true, note: 'A held peak says nothing of the night.' },
);

export const disputeSchema = documented(
  'Dispute',
  z.object({
    id: z.string(),
    roundId: z.string(),
    taskId: z.string(),
    planId: z.string(),
    workerId: z.string().describe('For a requester, a pseudonym that lasts one round.'),
    status: growingEnum(DISPUTE_STATUSES),
    openedBy: growingEnum(['requester', 'operator']),
    since: instantAnswer
      .nullable()
      .describe('With `until`, the stretch that is disputed or was voided.'),
    until: instantAnswer.nullable().describe('Both are null for the whole plan.'),
    reason: z.string().nullable().describe('Null only after an erasure.'),
    answer: z.string().nullable(),
    note: z.string().nullable(),
    reviewBy: instantAnswer
      .nullable()
      .describe('When it expires and the worker is paid. Null if the round has no `settleAt`.'),
    createdAt: instantAnswer,
    answeredAt: instantAnswer.nullable(),
    closedAt: instantAnswer.nullable(),
  }),
  {
    id: 'dsp_mjk4a1c8f27e05b9d3c6a81e40',
    roundId: exampleIds.round,
    taskId: exampleIds.task,
    planId: exampleIds.plan,
    workerId: exampleIds.worker,
    status: 'open',
    openedBy: 'requester',
    since: null,
    until: null,
    ...example,
    note: null,
    reviewBy: '2030-05-26T05:00:00.000Z',
    createdAt: '2030-05-22T08:10:00.000Z',
    answeredAt: '2030-05-22T09:30:00.000Z',
    closedAt: null,
  },
);

export type NewDispute = z.infer<typeof newDisputeSchema>;
export type Resolution = z.infer<typeof resolutionSchema>;
export type DisputeView = z.infer<typeof disputeSchema>;

export function viewDispute(dispute: Dispute, viewer: Actor, deployment: Deployment): DisputeView {
  const { id, roundId, taskId, planId, status, reason, answer, note } = dispute;
  return {
    ...{ id, roundId, taskId, planId },
    workerId: workerIdFor(viewer, deployment, roundId, dispute.workerId),
    status,
    openedBy: dispute.openedByRole,
    since: toInstant(dispute.sinceMs),
    until: toInstant(dispute.untilMs),
    ...{ reason, answer, note },
    reviewBy: toInstant(reviewByMs(dispute)),
    createdAt: toInstant(dispute.createdAtMs),
    answeredAt: toInstant(dispute.answeredAtMs),
    closedAt: toInstant(dispute.closedAtMs),
  };
}
