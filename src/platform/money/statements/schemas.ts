import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { growingEnum, instantAnswer } from '../../../core/fields.js';
import { documented, exampleIds } from '../../../http/documented.js';

// A balance is always exact. A period's turnover has no limit, and past 2⁵³ it is the nearest double.
const turnover = z.number().meta({ type: 'integer' });

export const centsByKindSchema = z.object({
  deposit: turnover,
  hold: turnover,
  release: turnover,
  payment: turnover,
  bonus: turnover,
  adjustment: turnover,
  payout: turnover,
  payout_failed: turnover,
});

export const accountStatementSchema = documented(
  'AccountStatement',
  z.object({
    participantId: z.string(),
    role: growingEnum(ROLES),
    name: z.string(),
    externalId: z.string().nullable(),
    currency: z.string(),
    since: instantAnswer.nullable(),
    until: instantAnswer.nullable(),
    openingBalanceCents: z.int(),
    centsByKind: centsByKindSchema.describe(
      'What each kind of transfer added to the balance; negative where it took. May gain kinds.',
    ),
    closingBalanceCents: z.int(),
    openingHeldCents: z.int(),
    chargedCents: turnover.describe("What settlements took from the party's holds."),
    closingHeldCents: z.int(),
    openingPendingPayoutCents: z.int(),
    paidOutCents: turnover.describe('Payouts that were marked paid.'),
    closingPendingPayoutCents: z.int(),
  }),
  {
    participantId: exampleIds.requester,
    role: 'requester',
    name: 'City noise office',
    externalId: null,
    currency: 'USD',
    since: '2030-05-01T00:00:00.000Z',
    until: '2030-06-01T00:00:00.000Z',
    openingBalanceCents: 0,
    centsByKind: {
      ...{ deposit: 10_000, hold: -6000, release: 2000, payment: 0, bonus: 0 },
      ...{ adjustment: 0, payout: -1000, payout_failed: 0 },
    },
    closingBalanceCents: 5000,
    openingHeldCents: 0,
    chargedCents: 4000,
    closingHeldCents: 0,
    openingPendingPayoutCents: 0,
    paidOutCents: 1000,
    closingPendingPayoutCents: 0,
  },
);

export type AccountStatement = z.infer<typeof accountStatementSchema>;
