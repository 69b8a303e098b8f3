import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { fromJsonColumn } from '../../../core/collections.js';
import {
  growingEnum,
  instantAnswer,
  instantField,
  textField,
  timezoneField,
  toChangeShape,
} from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { ROUND_STATUSES } from '../../../db/tables/rounds.js';
import { outcomeSchema } from '../../../game/index.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { type RoundSummary, uploadByMs } from './record.js';
import {
  DEFAULT_RULES,
  newRulesShape,
  rulesAnswerShape,
  rulesChangeShape,
  viewRules,
} from './rules.js';

const roundShape = {
  name: textField(200),
  sensingStartsAt: instantField.describe(
    'May lie in the past, to replay readings that were taken then.',
  ),
  sensingEndsAt: instantField.describe('At most 366 days after the start.'),
  solveAt: instantField.nullish().describe('When the round solves by itself.'),
  settleAt: instantField.nullish().describe('When it settles by itself; not before `uploadBy`.'),
  timezone: timezoneField
    .nullish()
    .describe('The zone of `hours`, `availability`, and uploaded times that have no offset.'),
};

export const newRoundSchema = documented(
  'NewRound',
  z.strictObject({ ...roundShape, ...newRulesShape }),
  {
    name: 'Tuesday night noise',
    sensingStartsAt: '2030-05-21T22:00:00+01:00',
    sensingEndsAt: '2030-05-22T06:00:00+01:00',
    timezone: 'Europe/London',
  },
);

export const roundChangeSchema = documented(
  'RoundChange',
  z.strictObject({ ...toChangeShape(roundShape), ...rulesChangeShape }),
  { sensingEndsAt: '2030-05-22T08:00:00+01:00' },
);

const summarySchema = outcomeSchema.omit({ settings: true, tasks: true, workers: true }).extend({
  staffedTaskCount: z.int(),
  planCount: z.int(),
  plannedSeconds: z.int(),
  plannedFeeCents: z.int(),
  plannedBonusCents: z.int(),
});

export const roundSchema = documented(
  'Round',
  z.object({
    id: z.string(),
    name: z.string(),
    status: growingEnum(ROUND_STATUSES),
    scheduleId: z.string().nullable().describe('The schedule that opened it.'),
    campaignId: z.string().nullable().describe('The campaign of which it is a day.'),
    sensingStartsAt: instantAnswer,
    sensingEndsAt: instantAnswer,
    uploadBy: instantAnswer.describe("The window's end plus `graceSeconds`."),
    solveAt: instantAnswer.nullable(),
    settleAt: instantAnswer.nullable(),
    timezone: z.string().nullable(),
    ...rulesAnswerShape,
    taskCount: z.int(),
    offerCount: z.int(),
    createdAt: instantAnswer,
    solvedAt: instantAnswer.nullable(),
    settledAt: instantAnswer.nullable(),
    lastError: z.string().nullish().describe('For operators: why the last solve failed.'),
    summary: summarySchema
      .nullish()
      .describe("For operators: the outcome's top-level figures, in cents and hours."),
  }),
  {
    id: exampleIds.round,
    name: 'Tuesday night noise',
    status: 'open',
    scheduleId: null,
    campaignId: null,
    sensingStartsAt: '2030-05-21T21:00:00.000Z',
    sensingEndsAt: '2030-05-22T05:00:00.000Z',
    uploadBy: '2030-05-23T05:00:00.000Z',
    solveAt: null,
    settleAt: null,
    timezone: 'Europe/London',
    ...DEFAULT_RULES,
    taskCount: 1,
    offerCount: 2,
    createdAt: exampleInstant,
    solvedAt: null,
    settledAt: null,
    lastError: null,
    summary: null,
  },
);

export type NewRound = z.infer<typeof newRoundSchema>;
export type RoundChange = z.infer<typeof roundChangeSchema>;
export type RoundView = z.infer<typeof roundSchema>;

export function viewRound(round: Row<'rounds'>, viewer: Actor): RoundView {
  const forAll = {
    id: round.id,
    name: round.name,
    status: round.status,
    scheduleId: round.scheduleId,
    campaignId: round.campaignId,
    sensingStartsAt: toInstant(round.sensingStartsAtMs),
    sensingEndsAt: toInstant(round.sensingEndsAtMs),
    uploadBy: toInstant(uploadByMs(round)),
    solveAt: toInstant(round.solveAtMs),
    settleAt: toInstant(round.settleAtMs),
    timezone: round.timezone,
    ...viewRules(round),
    taskCount: round.taskCount,
    offerCount: round.offerCount,
    createdAt: toInstant(round.createdAtMs),
    solvedAt: toInstant(round.solvedAtMs),
    settledAt: toInstant(round.settledAtMs),
  };
  if (viewer.role !== 'operator') return forAll;
  return {
    ...forAll,
    lastError: round.lastError,
    summary: fromJsonColumn<RoundSummary>(round.summary),
  };
}
