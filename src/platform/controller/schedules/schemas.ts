import { z } from 'zod';
import {
  growingEnum,
  instantAnswer,
  secondsField,
  textField,
  timezoneField,
  toChangeShape,
} from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { SCHEDULE_STATUSES } from '../../../db/tables/schedules.js';
import { documented, exampleInstant } from '../../../http/documented.js';
import {
  DEFAULT_RULES,
  newRulesShape,
  rulesAnswerShape,
  rulesChangeShape,
  viewRules,
} from '../../market/rounds/rules.js';
import type { Schedule } from './store.js';
import { cronFault } from './timing.js';

const MAX_CRON_LENGTH = 200;

const cronField = textField(MAX_CRON_LENGTH).superRefine((cron, context) => {
  const fault = cron.length <= MAX_CRON_LENGTH && cronFault(cron);
  if (!fault) return;
  context.addIssue({
    code: 'custom',
    message: `must be a minute, hour, day, month and weekday, such as "0 18 * * 1-5" (${fault})`,
  });
});

const scheduleShape = {
  // Leaves room for the date and time in the name of each round.
  name: textField(180),
  cron: cronField.describe('When a round opens: minute, hour, day, month and weekday.'),
  timezone: timezoneField.describe('The zone of `cron`, and of each round.'),
  openSeconds: secondsField(1).describe(
    'How long a round takes tasks and offers before it solves.',
  ),
  noticeSeconds: secondsField(0).default(0).describe('From the solve to the start of the window.'),
  sensingSeconds: secondsField(1).describe('The length of the window.'),
  paused: z
    .boolean()
    .default(false)
    .describe('Opens no round until it is false again. Repeats survive the pause.'),
};

const exampleSchedule = {
  name: 'Night noise',
  cron: '0 9 * * *',
  timezone: 'Europe/London',
  openSeconds: 39_600,
  noticeSeconds: 7200,
  sensingSeconds: 28_800,
  startWithinSeconds: 1800,
};

export const newScheduleSchema = documented(
  'NewSchedule',
  z.strictObject({ ...scheduleShape, ...newRulesShape }),
  exampleSchedule,
);

export const scheduleChangeSchema = documented(
  'ScheduleChange',
  z.strictObject({ ...toChangeShape(scheduleShape), ...rulesChangeShape }),
  { cron: '0 9 * * 1-5' },
);

export const scheduleSchema = documented(
  'Schedule',
  z.object({
    id: z.string(),
    name: z.string(),
    status: growingEnum(SCHEDULE_STATUSES),
    paused: z.boolean().describe('A paused schedule stays `active`.'),
    cron: z.string(),
    timezone: z.string(),
    openSeconds: z.int(),
    noticeSeconds: z.int(),
    sensingSeconds: z.int(),
    ...rulesAnswerShape,
    nextOpensAt: instantAnswer
      .nullable()
      .describe('Null while it is paused, and once it is stopped.'),
    createdAt: instantAnswer,
  }),
  {
    id: 'sch_mjk3x2f6a91c47e08b5d3f72c6',
    status: 'active',
    paused: false,
    ...DEFAULT_RULES,
    ...exampleSchedule,
    nextOpensAt: '2030-05-21T08:00:00.000Z',
    createdAt: exampleInstant,
  },
);

export type NewSchedule = z.infer<typeof newScheduleSchema>;
export type ScheduleChange = z.infer<typeof scheduleChangeSchema>;

export function viewSchedule(schedule: Schedule): z.infer<typeof scheduleSchema> {
  const { seq, nextOpensAtMs, createdAtMs, ...fields } = schedule;
  return {
    ...fields,
    ...viewRules(schedule),
    paused: schedule.paused === 1,
    nextOpensAt: toInstant(nextOpensAtMs),
    createdAt: toInstant(createdAtMs),
  };
}
