import { z } from 'zod';
import { growingEnum, instantAnswer, queryNumber } from '../../../core/fields.js';
import { metersSchema } from '../../../core/geo.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';

const FLAG_KINDS = [
  'constant',
  'copied',
  'impossible_speed',
  'outlier',
  'repeated',
  'spike',
  'two_places',
] as const;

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
      comparedPeriods: z.int().describe('`outlier`: the periods with two or more of them near.'),
    })
    .partial().shape,
});

const flagSchema = z.object({
  kind: growingEnum(FLAG_KINDS),
  detail: z.string().describe('The evidence as a sentence.'),
  evidence: evidenceSchema,
});

export const qualitySchema = documented(
  'Quality',
  z.object({
    planId: z.string(),
    count: z.int().describe("How many of the plan's readings were checked."),
    comparedPlanCount: z.int().describe('How many other plans they were compared with.'),
    complete: z.boolean().describe('False if a limit left out some readings or plans.'),
    flags: z.array(flagSchema).describe('At most one of each kind.'),
  }),
  {
    planId: exampleIds.plan,
    count: 180,
    comparedPlanCount: 1,
    complete: true,
    flags: [
      {
        kind: 'constant',
        detail: '180 readings in a row, of 180, have the value 55.',
        evidence: { count: 180, from: exampleInstant, to: '2030-05-20T14:59:00.000Z', value: 55 },
      },
    ],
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
export type Flag = z.output<typeof flagSchema>;
export type Evidence = z.output<typeof evidenceSchema>;
