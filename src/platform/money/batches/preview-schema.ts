import { z } from 'zod';
import { growingEnum } from '../../../core/fields.js';
import { maskedAccountShape } from '../payees/schemas.js';
import { WARNINGS } from '../payouts/schemas.js';

export const MAX_PEOPLE_LISTED = 1000;

const claimShape = {
  participantId: z.string(),
  name: z.string(),
  externalId: z.string().nullable(),
  payoutId: z.string().nullable().describe('Of a pending payout. Null for a balance.'),
  amountCents: z.int(),
};

export const previewSchema = z.object({
  digest: z.string().describe('Send it as `previewDigest`, to make exactly this batch.'),
  paid: z
    .array(
      z.object({ ...claimShape, ...maskedAccountShape, warnings: z.array(growingEnum(WARNINGS)) }),
    )
    .describe(`Up to ${MAX_PEOPLE_LISTED}, those with warnings first. \`q\` finds any other.`),
  leftOut: z
    .array(
      z.object({ ...claimShape, reason: z.string().describe('One of `skipped`, or `file_full`.') }),
    )
    .describe(`Up to ${MAX_PEOPLE_LISTED}, those in \`excludeIds\` first.`),
});

export type Preview = z.infer<typeof previewSchema>;
