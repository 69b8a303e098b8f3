import { z } from 'zod';
import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { areaSchema, storedAreaSchema } from '../../../core/area.js';
import { fromJsonColumn } from '../../../core/collections.js';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  secondsField,
  sensorField,
  textField,
  toChangeShape,
} from '../../../core/fields.js';
import { SECONDS_PER_DAY, toInstant } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { TASK_STATUSES } from '../../../db/tables/rounds.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { type Stretch, weeklyAnswer, weeklyField } from '../rounds/weekly.js';
import { shownAreaOf } from './area.js';

const UNSTAFFED_REASONS = [
  'too_few_eligible',
  'price_too_low',
  'outbid',
  'suspended',
  'round_full',
  'no_time_left',
  'hours_miss_window',
] as const;
const boundField = z.number().min(-1e15).max(1e15);

export type UnstaffedReason = (typeof UNSTAFFED_REASONS)[number];

export const areaAnswer = storedAreaSchema.meta({ id: 'Area' });

export const taskShape = {
  title: textField(200),
  description: textField(4000, 0).nullish(),
  sensor: sensorField.describe(
    'A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference.',
  ),
  unit: textField(32).nullish(),
  intervalSeconds: secondsField(1, SECONDS_PER_DAY)
    .default(60)
    .describe('A slot of this length counts as delivered if it holds a reading.'),
  minValue: boundField.nullish().describe('Readings below it are rejected.'),
  maxValue: boundField.nullish().describe('Readings above it are rejected.'),
  area: areaSchema.nullish(),
  hours: weeklyField
    .nullish()
    .describe("When it wants readings. Left out, in all the round's window."),
  budgetCents: centsField.describe('Held at once, and the most that the task can cost.'),
  maxRateCentsPerHour: centsField.nullish().describe('The most that it pays for an hour.'),
  valueCents: centsField.nullish().describe('What the first hour of data is worth.'),
  fixedFee: z
    .boolean()
    .default(false)
    .describe('With a value: the budget is the fee, and the solver does not choose one.'),
  browserSensing: z
    .boolean()
    .default(false)
    .describe("Lets workers sense noise with their browser's uncalibrated microphone."),
  staggered: z
    .boolean()
    .default(false)
    .describe(
      "Gives each plan periods of its own, so that the team covers the task's hours evenly.",
    ),
  repeat: z
    .boolean()
    .default(false)
    .describe("Posts it again in each of the schedule's rounds, while the balance covers it."),
};

const exampleTask = {
  title: 'Night noise at the harbour',
  sensor: 'noise',
  unit: 'dB(A)',
  intervalSeconds: 60,
  area: { lat: 57.145, lon: -2.085, radiusMeters: 800 },
  budgetCents: 6000,
  maxRateCentsPerHour: 1200,
};

export const newTaskSchema = documented(
  'NewTask',
  z.strictObject({
    ...taskShape,
    seriesId: idField
      .nullish()
      .describe(
        'The id of an earlier task of yours, whose series this one continues. Results across rounds show a series as one place.',
      ),
  }),
  exampleTask,
);

export const taskChangeSchema = documented('TaskChange', z.strictObject(toChangeShape(taskShape)), {
  budgetCents: 8000,
});

const ownersShape = {
  requesterId: z.string(),
  budgetCents: z.int(),
  valueCents: z.int().nullable(),
  fixedFee: z.boolean(),
  repeat: z.boolean(),
  seriesId: z
    .string()
    .nullable()
    .describe(
      "The id of its series' first task, or in a campaign that of its place. Null if it is in no series.",
    ),
  plannedSeconds: z.int().nullable(),
  plannedFeeCents: z.int().nullable(),
  plannedBonusCents: z.int().nullable().describe("The requester's own bonus, at most."),
  deliveredSeconds: z.int().nullable(),
  chargedCents: z.int().nullable(),
  bonusPaidCents: z.int().nullable(),
};

export const taskSchema = documented(
  'Task',
  z
    .object({
      id: z.string(),
      roundId: z.string(),
      status: growingEnum(TASK_STATUSES),
      title: z.string(),
      description: z.string().nullable(),
      sensor: z.string(),
      unit: z.string().nullable(),
      intervalSeconds: z.int(),
      minValue: z.number().nullable(),
      maxValue: z.number().nullable(),
      area: areaAnswer.nullable(),
      browserSensing: z.boolean(),
      staggered: z.boolean(),
      maxRateCentsPerHour: z.int().nullable(),
      rateCentsPerHour: z.int().nullable().describe('The solved rate, rounded to a cent.'),
      unstaffedReason: growingEnum(UNSTAFFED_REASONS)
        .nullable()
        .describe(
          'Set by the solve. A repeating task has `hours_miss_window` as soon as it is posted.',
        ),
      createdAt: instantAnswer,
      ...z.object(ownersShape).partial().shape,
      hours: weeklyAnswer.nullable(),
    })
    .describe('The fields from `requesterId` to `bonusPaidCents` are for its owner and operators.'),
  {
    id: exampleIds.task,
    roundId: exampleIds.round,
    status: 'staffed',
    ...exampleTask,
    description: null,
    minValue: null,
    maxValue: null,
    hours: null,
    browserSensing: false,
    staggered: false,
    rateCentsPerHour: 1000,
    unstaffedReason: null,
    createdAt: exampleInstant,
    requesterId: exampleIds.requester,
    valueCents: null,
    fixedFee: false,
    repeat: false,
    seriesId: null,
    plannedSeconds: 21_600,
    plannedFeeCents: 6000,
    plannedBonusCents: 0,
    deliveredSeconds: null,
    chargedCents: null,
    bonusPaidCents: null,
  },
);

export type NewTask = z.infer<typeof newTaskSchema>;
export type TaskFields = Omit<NewTask, 'seriesId'>;
export type TaskChange = z.infer<typeof taskChangeSchema>;

export function viewTask(task: Row<'tasks'>, viewer: Actor): z.infer<typeof taskSchema> {
  const forAll = {
    id: task.id,
    roundId: task.roundId,
    status: task.status,
    title: task.title,
    description: task.description,
    sensor: task.sensor,
    unit: task.unit,
    intervalSeconds: task.intervalSeconds,
    minValue: task.minValue,
    maxValue: task.maxValue,
    area: shownAreaOf(task),
    hours: fromJsonColumn<Stretch[]>(task.hours),
    browserSensing: task.browserSensing === 1,
    staggered: task.staggered === 1,
    maxRateCentsPerHour: task.maxRateCentsPerHour,
    rateCentsPerHour: task.rateCentsPerHour,
    unstaffedReason: task.unstaffedReason as UnstaffedReason | null,
    createdAt: toInstant(task.createdAtMs),
  };
  if (!isOwnerOrOperator(viewer, task.requesterId)) return forAll;
  return {
    ...forAll,
    requesterId: task.requesterId,
    budgetCents: task.budgetCents,
    valueCents: task.valueCents,
    fixedFee: task.fixedFee === 1,
    repeat: task.repeat === 1,
    seriesId: task.seriesId,
    plannedSeconds: task.plannedSeconds,
    plannedFeeCents: task.plannedFeeCents,
    plannedBonusCents: task.plannedBonusCents,
    deliveredSeconds: task.deliveredSeconds,
    chargedCents: task.chargedCents,
    bonusPaidCents: task.bonusPaidCents,
  };
}
