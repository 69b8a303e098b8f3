import { z } from 'zod';
import { growingEnum, idField, instantAnswer, sensorField } from '../../../core/fields.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { CORRECTION_SOURCES, UNCORRECTED_REASONS } from '../../../statistics/corrections.js';
import { basisShape, itemSchema, questionShape, runsForward } from '../campaign-results/schemas.js';

const MAX_GAIN = 1000;
const MAX_OFFSET = 1e9;

const comparisonSchema = z.object({
  hourCount: z.int().describe('Hours in which both have three quarters of their readings.'),
  slope: z.number().nullable().describe('Of the instrument on the station. Null if that is flat.'),
  intercept: z.number().nullable(),
  r2: z.number().nullable(),
  rmse: z.number().describe('Of the raw hourly means.'),
  correctedRmse: z
    .number()
    .nullable()
    .describe('After a line of its own, on days that the line did not see. Null with one day.'),
});

export const instrumentSchema = documented(
  'Instrument',
  z.object({
    id: z.string().describe('It differs between requesters.'),
    requesterId: z.string(),
    sensor: z.string(),
    unit: z.string().nullable(),
    deviceId: z
      .string()
      .nullable()
      .describe("Null for a worker's own uploads, as from a phone. Viewers and finance get null."),
    model: z.string().nullable(),
    hourCount: z.int().describe('Hours with a reading that counts.'),
    deliveredShare: z.number().describe('The share of its planned time that it delivered.'),
    comparison: comparisonSchema
      .nullable()
      .describe('Against the stations that it stood near, as of the latest fit.'),
    correction: z
      .object({ gain: z.number(), offset: z.number(), source: growingEnum(CORRECTION_SOURCES) })
      .nullable()
      .describe('A corrected value is gain × value + offset.'),
    uncorrectedReason: growingEnum(UNCORRECTED_REASONS)
      .nullable()
      .describe('Why `correction` is null.'),
    anchored: z.boolean().describe('Whether a station or a manual correction sets its level.'),
  }),
  {
    id: 'ins_5be1c07d92a4e6f3b8d10c47',
    requesterId: exampleIds.requester,
    sensor: 'pm25',
    unit: 'µg/m³',
    deviceId: 'dev_mjk3x7t5c92e04b8a1d63f7095',
    model: 'SDS011',
    hourCount: 702,
    deliveredShare: 0.97,
    comparison: {
      hourCount: 330,
      slope: 0.8,
      intercept: -1.5,
      r2: 0.8,
      rmse: 3.4,
      correctedRmse: 1.3,
    },
    correction: { gain: 1.02, offset: 3.1, source: 'station' },
    uncorrectedReason: null,
    anchored: true,
  },
);

export const manualCorrectionSchema = documented(
  'ManualCorrection',
  z.strictObject({
    gain: z.number().positive().max(MAX_GAIN).default(1).describe('For decibels, always 1.'),
    offset: z.number().min(-MAX_OFFSET).max(MAX_OFFSET).default(0),
  }),
  { gain: 1, offset: -2.5 },
);

export const scatterSchema = documented(
  'InstrumentScatter',
  z.object({
    points: z
      .array(
        z.object({
          startsAt: instantAnswer
            .nullable()
            .describe('Null unless it is a fixed device, since it tells where someone was.'),
          station: z.number(),
          raw: z.number(),
          corrected: z.number(),
        }),
      )
      .describe("Hourly means, by the station's rising value. At most the latest 10,000."),
  }),
  { points: [{ startsAt: exampleInstant, station: 9.1, raw: 5.8, corrected: 9 }] },
);

export const newCalibrationSchema = documented(
  'NewCalibration',
  z.strictObject({
    sensor: sensorField,
    requesterId: idField.optional().describe('For an operator: whose instruments to fit.'),
  }),
  { sensor: 'noise' },
);

export const calibrationSchema = documented(
  'Calibration',
  z.object({
    instrumentCount: z.int(),
    correctedCount: z.int().describe('Those that have a correction.'),
    anchoredCount: z.int().describe('Those whose level a station or a manual correction sets.'),
  }),
  { instrumentCount: 120, correctedCount: 118, anchoredCount: 118 },
);

const { since, until, period, dayParts, timezone } = questionShape;

export const stationQuerySchema = z
  .strictObject({ since, until, period, dayParts, timezone: timezone.describe('By default UTC.') })
  .refine(...runsForward);

export const stationResultsSchema = documented(
  'StationResults',
  z.object({
    items: z.array(
      itemSchema.pick({
        ...({ startsAt: true, count: true, mean: true, hourCount: true } as const),
        ...({ lday: true, levening: true, lnight: true, lden: true } as const),
      }),
    ),
    ...basisShape,
  }),
  {
    items: [{ startsAt: exampleInstant, count: 24, mean: 8.7, hourCount: 24 }],
    unit: 'µg/m³',
    timezone: 'Europe/London',
    averaging: 'arithmetic',
  },
);

export type InstrumentView = z.output<typeof instrumentSchema>;
export type Scatter = z.output<typeof scatterSchema>;
export type Calibration = z.output<typeof calibrationSchema>;
export type StationQuery = z.output<typeof stationQuerySchema>;
export type StationResults = z.output<typeof stationResultsSchema>;
