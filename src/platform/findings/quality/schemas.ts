import { z } from 'zod';
import { growingEnum, instantAnswer, queryNumber } from '../../../core/fields.js';
import { metersSchema } from '../../../core/geo.js';
import type { Periods } from '../../../core/periods.js';
import { FLAG_KINDS, type FlagKind } from '../../../db/tables/flags.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';

export const qualityQuerySchema = z.strictObject({
  nearMeters: queryNumber(metersSchema)
    .optional()
    .describe('How near a team-mate must be to compare with: 500 for decibels, otherwise 10,000.'),
});

const evidenceSchema = z.object({
  count: z.int().describe('How many readings the flag is about.'),
  from: instantAnswer.describe('The time of the first of them.'),
  to: instantAnswer.describe('The time of the last of them.'),
  ...z
    .object({
      value: z
        .number()
        .describe('`constant`: the value. `outlier`: its median at `time`. `spike`: the worst.'),
      time: instantAnswer.describe(
        '`impossible_speed`, `outlier`, `spike`, `two_places`: the worst moment.',
      ),
      otherPlanId: z
        .string()
        .describe("`copied`, `two_places`: left out if it is another requester's."),
      shiftSeconds: z
        .number()
        .describe(
          "`copied`: these times less the other plan's. `repeated`: less the earlier stretch's.",
        ),
      scale: z.number().describe("`copied`: a value is the other's times this, plus `offset`."),
      offset: z.number().describe('`copied`: see `scale`.'),
      distanceMeters: z
        .number()
        .describe(
          '`impossible_speed`: the fastest move. `two_places`: how far apart they were, if the caller may see both positions.',
        ),
      durationSeconds: z.number().describe('`impossible_speed`: how long that move took.'),
      teamValue: z.number().describe("`outlier`: the nearest team-mates' median at `time`."),
      farPeriods: z.int().describe('`outlier`: the periods in which it was far from them.'),
      before: z
        .number()
        .describe('`drift`, `level_shift`: where it stood against its neighbours at first.'),
      after: z
        .number()
        .describe('And at last. For dust both are ratios, and otherwise differences.'),
      correlation: z
        .number()
        .describe("`unrelated`: how its hours follow its neighbours', up to 1."),
      comparedPeriods: z.int().describe('`outlier`: the periods with two or more of them near.'),
    })
    .partial().shape,
});

const flagShape = {
  kind: growingEnum(FLAG_KINDS),
  detail: z.string().describe('The evidence as a sentence.'),
  evidence: evidenceSchema,
  leftOut: z.boolean().describe('Whether its `stretches` are left out of the figures.'),
  stretches: z
    .array(z.object({ startsAt: instantAnswer, endsAt: instantAnswer }))
    .describe(
      'The first 100 of those that are surely no measurement. None where all might be real.',
    ),
  putBackAt: instantAnswer.nullable().describe('When they were put back into the figures.'),
};

const exampleFlag = {
  id: 'flg_mjk4a1c8f27e05b9d3c6a81e40',
  kind: 'constant' as const,
  detail: '180 readings in a row, of 180, have the value 55.',
  evidence: { count: 180, from: exampleInstant, to: '2030-05-20T14:59:00.000Z', value: 55 },
  leftOut: true,
  stretches: [{ startsAt: exampleInstant, endsAt: '2030-05-20T14:59:00.001Z' }],
  putBackAt: null,
};

export const flagSchema = documented(
  'Flag',
  z.object({
    id: z
      .string()
      .nullable()
      .describe("This and the next three are null under a phone's `instrumentId`."),
    planId: z
      .string()
      .nullable()
      .describe("For a flag over days, the instrument's plan when it was raised."),
    taskId: z.string().nullable(),
    roundId: z.string().nullable(),
    instrumentId: z.string().nullable().describe("Only for a device's flag over days."),
    ...flagShape,
    createdAt: instantAnswer,
  }),
  {
    ...exampleFlag,
    planId: exampleIds.plan,
    taskId: exampleIds.task,
    roundId: exampleIds.round,
    instrumentId: null,
    createdAt: '2030-05-20T15:00:00.000Z',
  },
);

export const flagChangeSchema = documented(
  'FlagChange',
  z.strictObject({
    leftOut: z.boolean().describe('False puts its stretches back, and true takes them out again.'),
  }),
  { leftOut: false },
);

const planFlagSchema = z.object({
  id: z.string().nullable().describe('Null for an `outlier` by your own `nearMeters`.'),
  ...flagShape,
});

export const qualitySchema = documented(
  'Quality',
  z.object({
    planId: z.string(),
    count: z.int().describe("How many of the plan's readings were checked."),
    comparedPlanCount: z.int().describe('How many other plans they were compared with.'),
    complete: z.boolean().describe('False if a limit left out some readings.'),
    flags: z.array(planFlagSchema).describe('At most one of each kind.'),
  }),
  {
    planId: exampleIds.plan,
    count: 180,
    comparedPlanCount: 1,
    complete: true,
    flags: [exampleFlag],
  },
);

export const flaggedPlanSchema = documented(
  'FlaggedPlan',
  z.object({
    ...qualitySchema.shape,
    taskId: z.string(),
    workerId: z.string().describe('For a requester, a pseudonym that lasts one round.'),
    voidedAt: instantAnswer.nullable(),
    excludedAt: instantAnswer.nullable(),
  }),
  {
    ...exampleOf(qualitySchema),
    taskId: exampleIds.task,
    workerId: exampleIds.worker,
    voidedAt: null,
    excludedAt: null,
  },
);

export type Quality = z.output<typeof qualitySchema>;
export type FlagView = z.output<typeof flagSchema>;
export type Evidence = z.output<typeof evidenceSchema>;

/** A flag as a check finds it. */
export interface Finding {
  kind: FlagKind;
  detail: string;
  evidence: Evidence;
  /** Those that are surely no measurement. */
  stretches?: Periods;
  otherPlanSeq?: number;
}
