import { z } from 'zod';
import {
  flagField,
  growingEnum,
  instantAnswer,
  instantField,
  listField,
  queryNumber,
  textField,
  timezoneField,
} from '../../../core/fields.js';
import { latitudeSchema, longitudeSchema } from '../../../core/geo.js';
import { limits } from '../../../core/limits.js';
import { DATE_ORDERS, FORMATS, STAMPS } from '../../../formats/index.js';
import { documented } from '../../../http/documented.js';
import { causeFields } from '../../../http/problems.js';
import { ROW_CODES } from './screen.js';

const MAX_CONDITIONS = 20;

const conditionField = textField(700).regex(/.:/, 'must be COLUMN:VALUE, such as pollutant:NO2');

export const uploadQuerySchema = z
  .strictObject({
    dryRun: flagField.optional().describe('Stores nothing, and adds `understood` to the answer.'),
    replace: flagField
      .optional()
      .describe(
        "Removes the plan's readings in the same commit, if the file has an acceptable row.",
      ),
    entry: textField(1000)
      .optional()
      .describe('The file of a zip archive or the sheet of a workbook, where several hold data.'),
    where: z
      .preprocess(
        (input: string | string[]) => [input].flat(),
        listField(conditionField, MAX_CONDITIONS),
      )
      .optional()
      .describe('`COLUMN:VALUE` takes only those rows. It may be given several times.'),
    valueColumn: textField(200)
      .optional()
      .describe('The column to read, where a file has several candidates.'),
    timeColumn: textField(200)
      .optional()
      .describe('The column of times, where a file has several candidates.'),
    timezone: timezoneField
      .optional()
      .describe("The zone of times with no offset. By default the round's."),
    dateOrder: z.enum(DATE_ORDERS).optional().describe('For dates that read in more than one way.'),
    decimalMark: z
      .enum(['point', 'comma'])
      .optional()
      .describe('For values that read both ways, such as 1,200.'),
    stamps: z
      .enum(STAMPS)
      .optional()
      .describe(
        'Whether a time starts or ends the interval of its value. By default `start`, unless the file says that it ends it.',
      ),
    convertUnits: flagField
      .optional()
      .describe("Converts values to the task's unit, where that is exact."),
    startsAt: instantField.optional().describe('For times counted from the start of a recording.'),
    lat: queryNumber(latitudeSchema)
      .optional()
      .describe('For a fixed sensor whose file has no position.'),
    lon: queryNumber(longitudeSchema).optional().describe('Goes with `lat`.'),
  })
  .superRefine(({ lat, lon }, context) => {
    if ((lat === undefined) === (lon === undefined)) return;
    const path = [lat === undefined ? 'lat' : 'lon'];
    context.addIssue({
      code: 'custom',
      path,
      message: 'is missing; a place needs both lat and lon',
    });
  });

/** For the document only: the file readers take this form and many more. */
export const plainReadingsSchema = documented(
  'Readings',
  z
    .array(
      z.object({
        time: z.string().meta({ format: 'date-time' }),
        value: z.number(),
        lat: latitudeSchema.optional(),
        lon: longitudeSchema.optional(),
      }),
    )
    .max(limits.uploadRows),
  [
    { time: '2030-05-21T22:00:05+01:00', value: 58.4, lat: 57.146, lon: -2.087 },
    { time: '2030-05-21T22:01:05+01:00', value: 61.2, lat: 57.146, lon: -2.086 },
  ],
);

const pointSchema = z.object({ time: instantAnswer, value: z.number() });

const understoodSchema = z
  .object({
    format: growingEnum(FORMATS),
    entry: z.string().nullable().describe('The file of the archive, or the sheet, that was read.'),
    entries: z.array(z.string()).describe("All the archive's files, or the workbook's sheets."),
    columns: z.array(z.string()),
    timeColumn: z.string().nullable().describe('Several are joined by commas.'),
    valueColumn: z.string().nullable(),
    unit: z.string().nullable().describe('As the file states it, known to the service or not.'),
    converted: z.boolean().describe("Whether values were converted from that unit to the task's."),
    shiftSeconds: z
      .number()
      .describe('How far times were moved back, since they end their intervals. Else 0.'),
    timezone: z
      .string()
      .nullable()
      .describe('The zone that local times were read in. Null if every time has its own offset.'),
    dateOrder: growingEnum(DATE_ORDERS).nullable(),
    firstTime: instantAnswer.nullable(),
    lastTime: instantAnswer.nullable(),
    min: z.number().nullable(),
    max: z.number().nullable(),
    sample: z
      .array(pointSchema.extend({ lat: z.number().nullable(), lon: z.number().nullable() }))
      .describe('The first five readings.'),
    outline: z
      .array(pointSchema)
      .describe(
        'For a plot: the lowest and the highest reading of each of up to 100 equal parts of the rows.',
      ),
  })
  .describe(
    "In a dry run. Times and values are those of the rows that meet the task's rules, or of all rows if none does.",
  );

export const uploadResultSchema = documented(
  'UploadResult',
  z.object({
    accepted: z.int(),
    duplicates: z.int(),
    rejected: z.int(),
    // The defaults serve a repeat whose receipt is older than these fields.
    skipped: z.int().default(0).describe('Rows of another series or quantity.'),
    unusedColumns: z
      .array(z.string())
      .default([])
      .describe('The columns or fields of which nothing is kept, up to a hundred.'),
    problems: z
      .array(
        z.object({
          row: z.int().describe("A table's line, or the place in a list, from 1."),
          code: growingEnum(ROW_CODES),
          detail: z.string(),
          ...causeFields,
        }),
      )
      .describe('The first hundred.'),
    deliveredSeconds: z.int().describe("The plan's or station's, with this upload."),
    removed: z.int().optional().describe('With `replace`: the readings that made way.'),
    understood: understoodSchema.optional(),
  }),
  {
    accepted: 2,
    duplicates: 0,
    rejected: 0,
    skipped: 0,
    unusedColumns: [],
    problems: [],
    deliveredSeconds: 120,
  },
);

export const removalQuerySchema = z
  .strictObject({
    since: instantField.optional().describe('Only readings at or after this time.'),
    until: instantField.optional().describe('Only readings before this time.'),
  })
  .refine(({ since, until }) => !since || !until || Date.parse(since) < Date.parse(until), {
    path: ['until'],
    message: 'must be after since',
  });

export const removalSchema = documented(
  'ReadingsRemoval',
  z.object({
    removed: z.int(),
    deliveredSeconds: z.int().describe("The plan's or station's, without those readings."),
  }),
  { removed: 30, deliveredSeconds: 5400 },
);

export type Removal = z.infer<typeof removalSchema>;
export type Understood = z.infer<typeof understoodSchema>;
export type UploadQuery = z.infer<typeof uploadQuerySchema>;
export type UploadResult = z.infer<typeof uploadResultSchema>;
