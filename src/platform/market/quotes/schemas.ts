import { z } from 'zod';
import { growingEnum, secondsField } from '../../../core/fields.js';
import { documented, exampleIds } from '../../../http/documented.js';
import { newTaskSchema, taskSchema, taskShape } from '../tasks/schemas.js';

// A thousand workers for a year, and then some.
const MAX_WANTED_SECONDS = 1e11;

export const quoteRequestSchema = documented(
  'QuoteRequest',
  z.strictObject({
    ...newTaskSchema.shape,
    title: taskShape.title.optional(),
    budgetCents: taskShape.budgetCents.optional().describe('Needed, unless `wantedSeconds` is.'),
    wantedSeconds: secondsField(1, MAX_WANTED_SECONDS)
      .optional()
      .describe("The team's sensing time in all. Send it in place of a budget, rate and value."),
  }),
  { sensor: 'noise', area: { lat: 57.145, lon: -2.085, radiusMeters: 800 }, wantedSeconds: 21_600 },
);

export const quoteSchema = documented(
  'Quote',
  z.object({
    roundId: z.string(),
    status: growingEnum(['staffed', 'unstaffed', 'withheld']),
    unstaffedReason: taskSchema.shape.unstaffedReason,
    detail: z.string().describe('What the quote means, in words.'),
    budgetCents: z.int().nullable().describe("The draft's own, or the one suggested."),
    maxRateCentsPerHour: z.int().nullable().describe("The draft's own, or the one suggested."),
    plannedSeconds: z.int().nullable().describe('Null, like the rest, if the quote is withheld.'),
    planLengths: z
      .object({ count: z.int(), shortestSeconds: z.int(), longestSeconds: z.int() })
      .nullable()
      .describe('How that time is split among the workers. Null if there is no team.'),
    rateCentsPerHour: z.int().nullable(),
    plannedFeeCents: z.int().nullable(),
    plannedBonusCents: z.int().nullable().describe("The requester's own bonus, at most."),
  }),
  {
    roundId: exampleIds.round,
    status: 'staffed',
    unstaffedReason: null,
    detail: 'This is what the task would get if the round were solved now.',
    budgetCents: 3600,
    maxRateCentsPerHour: 600,
    plannedSeconds: 21_600,
    planLengths: { count: 3, shortestSeconds: 3600, longestSeconds: 10_800 },
    rateCentsPerHour: 600,
    plannedFeeCents: 3600,
    plannedBonusCents: 0,
  },
);

export type QuoteRequest = z.infer<typeof quoteRequestSchema>;
export type Quote = z.infer<typeof quoteSchema>;
