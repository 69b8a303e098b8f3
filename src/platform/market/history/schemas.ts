import { z } from 'zod';
import { idField, instantField } from '../../../core/fields.js';
import { documented } from '../../../http/documented.js';

export const recordQuerySchema = z.strictObject({
  since: instantField.optional().describe('Takes the rounds whose windows start from then on.'),
  until: instantField.optional().describe('Takes those whose windows start before then.'),
});

export const workSharesQuerySchema = recordQuerySchema.extend({ scheduleId: idField.optional() });

export const recordSchema = documented(
  'WorkerRecord',
  z.object({
    planCount: z.int(),
    plannedSeconds: z.int().describe('With the time that her lapsed plans lost to others.'),
    deliveredSeconds: z.int().describe('Of each plan, at most its planned time.'),
    deliveredShare: z
      .number()
      .nullable()
      .describe(
        'Of the plans that she answers for: those that lapsed, settled or passed `uploadBy`, but ' +
          'not one that she declined, or a replacement that she never took up. Null with none.',
      ),
    noShowCount: z.int().describe('The plans that she answers for and that have no reading.'),
    paidCents: z.int().describe("The plans' pay and bonuses."),
  }),
  {
    planCount: 4,
    plannedSeconds: 28_800,
    deliveredSeconds: 21_600,
    deliveredShare: 0.75,
    noShowCount: 1,
    paidCents: 7200,
  },
);

export const workSharesSchema = documented(
  'WorkShares',
  z.object({
    offeredCount: z.int().describe('The people with an offer in a round that was solved.'),
    workedCount: z.int().describe('Those of them with planned time.'),
    jainIndex: z
      .number()
      .nullable()
      .describe('1 if all have the same planned time, and 1/n if one has all. Null with none.'),
    topTenthShare: z.number().nullable().describe('The share of the tenth who have most.'),
    plannedSeconds: z.int(),
    cappedCount: z
      .int()
      .describe('The people whom a weekly cap left idle, or with a shorter plan, at least once.'),
  }),
  {
    offeredCount: 300,
    workedCount: 193,
    jainIndex: 0.58,
    topTenthShare: 0.19,
    plannedSeconds: 9_000_000,
    cappedCount: 140,
  },
);

export type WorkerRecord = z.infer<typeof recordSchema>;
export type WorkShares = z.infer<typeof workSharesSchema>;
