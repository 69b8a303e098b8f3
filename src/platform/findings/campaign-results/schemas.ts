import { z } from 'zod';
import {
  idField,
  instantAnswer,
  instantField,
  queryNumber,
  sensorField,
  textField,
  timezoneField,
} from '../../../core/fields.js';
import { documented, exampleIds, exampleOf } from '../../../http/documented.js';
import { pagingShape } from '../../../http/list.js';
import { readableShape } from '../../../http/readable-csv.js';
import { FINEST_RESOLUTION } from '../summaries/cells.js';
import { DAY_PART_NAMES, readDayParts } from './day-parts.js';

export const COARSEST_RESOLUTION = 6;
export const USUAL_RESOLUTION = 9;
/** Stands for the tasks that name no unit. */
export const NO_UNIT = 'none';

/** From the shortest to the longest. */
export const PERIODS = ['hour', 'day', 'week', 'month', 'all'] as const;

export function boxOf(bbox: string): number[] {
  return bbox.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
}

function isBox(bbox: string): boolean {
  const [west, south, east, north, ...more] = boxOf(bbox);
  const fits = [west, east, 2 * south, 2 * north].every((degrees) => Math.abs(degrees) <= 180);
  return fits && south <= north && more.length === 0;
}

export const valuesField = z
  .enum(['corrected', 'raw'])
  .default('corrected')
  .describe('`raw` applies no correction, leaves no faulty stretch out, and gives no interval.');

export const questionShape = {
  sensor: sensorField,
  since: instantField.describe('Takes the hours that start at or after this.'),
  until: instantField.describe('Takes the hours that start before this.'),
  unit: textField(200)
    .optional()
    .describe(`Needed where the tasks have several. \`${NO_UNIT}\` takes those that name none.`),
  by: z
    .enum(['all', 'series', 'cell'])
    .default('all')
    .describe('A task that does not repeat is a series of its own.'),
  period: z.enum(PERIODS).default('all').describe('In local time. A week starts on Monday.'),
  timezone: timezoneField.optional().describe("By default the rounds' own, or else UTC."),
  resolution: queryNumber(z.int().min(COARSEST_RESOLUTION).max(FINEST_RESOLUTION))
    .default(USUAL_RESOLUTION)
    .describe('Of the H3 cells. Their edges at 8, 9 and 10 are about 530, 200 and 75 m.'),
  seriesId: idField.optional(),
  scheduleId: idField.optional(),
  campaignId: idField.optional(),
  bbox: z
    .string()
    .max(200)
    .refine(isBox, 'must be west,south,east,north in degrees, such as -2.2,57.1,-2.0,57.2')
    .optional()
    .describe('`west,south,east,north`. It tests the centres of the cells at resolution 10.'),
  threshold: queryNumber(z.number()).optional().describe('Adds `daysAbove` and `validDays`.'),
  values: valuesField,
  dayParts: z
    .string()
    .refine(
      readDayParts,
      'must be the hours at which day, evening and night begin, such as 6,18,22',
    )
    .optional()
    .describe('The hours at which day, evening and night begin. By default `7,19,23`.'),
};

export const runsForward = [
  ({ since, until }: { since: string; until?: string }) =>
    until === undefined || Date.parse(since) < Date.parse(until),
  { path: ['until'], error: 'must be after since' },
] satisfies [unknown, unknown];

export const questionSchema = z
  .strictObject({
    ...questionShape,
    until: instantField.optional().describe('Without it, the results grow as rounds settle.'),
  })
  .refine(...runsForward);

export const formatField = z
  .enum(['json', 'csv', 'geojson'])
  .default('json')
  .describe('`csv` and `geojson` hold the whole list.');

export const campaignQuerySchema = z
  .strictObject({
    ...questionShape,
    by: z
      .enum([...questionShape.by.unwrap().options, 'instrument'])
      .default('all')
      .describe(questionShape.by.description!),
    ...pagingShape,
    order: z.enum(['asc', 'desc']).default('asc'),
    format: formatField,
    ...readableShape,
  })
  .refine(...runsForward)
  .refine(({ by, bbox }) => by !== 'instrument' || bbox === undefined, {
    path: ['bbox'],
    error: 'cannot go with by=instrument, since that would tell where a phone was',
  });

const levelAnswer = (hours: string): z.ZodOptional<z.ZodNullable<z.ZodNumber>> =>
  z.number().nullable().optional().describe(`For decibels: ${hours}. Null with no readings then.`);

const boundAnswer = (bound: string): z.ZodOptional<z.ZodNullable<z.ZodNumber>> =>
  z.number().nullable().optional().describe(`The ${bound} 95% interval, where the data give one.`);

export const itemSchema = documented(
  'CampaignResult',
  z.object({
    seriesId: z.string().optional(),
    title: z.string().optional().describe("That of the series' latest task."),
    cell: z.string().optional().describe('An H3 index.'),
    instrumentId: z.string().optional(),
    startsAt: instantAnswer.optional().describe('The start of the period.'),
    count: z.int().describe('Readings.'),
    mean: z.number().describe('The mean of the hourly means. For decibels, an energy mean.'),
    min: z.number().nullable().describe('Null in anonymous figures, as is `max`.'),
    max: z.number().nullable(),
    hourCount: z.int().describe('Hourly means.'),
    contributorCount: z.int().describe('Distinct workers.'),
    lday: levelAnswer('the day, by default 07:00 to 19:00'),
    levening: levelAnswer('the evening, by default 19:00 to 23:00'),
    lnight: levelAnswer('the night, by default 23:00 to 07:00'),
    lden: levelAnswer('all three, with 5 dB added in the evening and 10 at night'),
    missingParts: z
      .array(z.enum(DAY_PART_NAMES))
      .optional()
      .describe(
        'In anonymous figures of decibels: the parts of the day that too few people sensed, or ' +
          'nobody. They enter no figure.',
      ),
    daysAbove: z.int().optional().describe('Valid days whose mean is above `threshold`.'),
    validDays: z.int().optional().describe('Days with at least 18 hourly means.'),
    meanLow: boundAnswer("low end of the mean's"),
    meanHigh: boundAnswer("high end of the mean's"),
    ldenLow: boundAnswer("low end of Lden's"),
    ldenHigh: boundAnswer("high end of Lden's"),
    leftOutCount: z
      .int()
      .optional()
      .describe('Readings that were left out as faulty. Anonymous figures do not tell.'),
    correctedShare: z.number().optional().describe('The share of `count` that is corrected.'),
    anchored: z
      .boolean()
      .optional()
      .describe(
        'Whether a station or a manual correction sets the level. If not, places can be compared, ' +
          'but not held against a limit.',
      ),
  }),
  {
    seriesId: exampleIds.task,
    title: 'Harbour noise',
    count: 20160,
    mean: 61.8,
    min: 38.2,
    max: 88.4,
    hourCount: 331,
    contributorCount: 41,
    lday: 63.9,
    levening: 60.2,
    lnight: 54.6,
    lden: 64.3,
  },
);

export const basisShape = {
  unit: z.string().nullable(),
  timezone: z.string().describe('The zone of the hours and periods.'),
  averaging: z.string().describe('`energy` for decibels, and otherwise `arithmetic`.'),
};

export const campaignResultsSchema = documented(
  'CampaignResults',
  z.object({
    items: z.array(itemSchema),
    nextCursor: z.string().nullable(),
    ...basisShape,
    anchored: z.boolean().optional().describe('Whether there are items, and all are anchored.'),
    anonymised: z
      .boolean()
      .describe(
        'True where the caller may not see some of the positions, or they have expired. Those readings count only as they would in a publication.',
      ),
  }),
  {
    items: [exampleOf(itemSchema)],
    nextCursor: null,
    unit: 'dB(A)',
    timezone: 'Europe/London',
    averaging: 'energy',
    anonymised: false,
  },
);

export type CalendarPeriod = (typeof PERIODS)[number];
export type PublishableQuestion = z.output<typeof questionSchema>;
export type Question = Omit<PublishableQuestion, 'by'> &
  Pick<z.output<typeof campaignQuerySchema>, 'by'>;
export type Format = z.output<typeof formatField>;
export type Item = z.output<typeof itemSchema>;
