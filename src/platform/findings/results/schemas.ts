import { z } from 'zod';
import {
  growingEnum,
  instantAnswer,
  instantField,
  queryNumber,
  secondsField,
} from '../../../core/fields.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { pagingShape } from '../../../http/list.js';
import { readableShape } from '../../../http/readable-csv.js';
import { AVERAGINGS } from '../../sensing/readings/means.js';
import { valuesField } from '../campaign-results/schemas.js';

const MAX_CELL_METERS = 1_000_000;

export const resultsQuerySchema = z.strictObject({
  values: valuesField,
  bucketSeconds: queryNumber(secondsField(1))
    .optional()
    .describe('The length of a step of the series. By default it suits the sensing window.'),
  cellMeters: queryNumber(z.number().min(1).max(MAX_CELL_METERS))
    .optional()
    .describe("The side of a cell of the grid. By default it suits the task's area."),
});

const groupShape = {
  count: z.int(),
  mean: z.number(),
  min: z.number(),
  max: z.number(),
  planCount: z.int().describe('How many plans have a reading here.'),
};

const figure = z.number().nullable();

const cellSchema = z.object({
  type: z.literal('Feature'),
  geometry: z.object({
    type: z.literal('Polygon'),
    coordinates: z.array(z.array(z.array(z.number()))),
  }),
  properties: z.object({ ...groupShape, min: figure, max: figure }),
});

const exampleGroup = { count: 360, mean: 61.2, min: 48.5, max: 74.1, planCount: 2 };
const exampleRing = [
  [-2.0879, 57.1456],
  [-2.0862, 57.1456],
  [-2.0862, 57.1465],
  [-2.0879, 57.1465],
  [-2.0879, 57.1456],
];

export const resultsSchema = documented(
  'Results',
  z.object({
    taskId: z.string(),
    unit: z.string().nullable(),
    averaging: growingEnum(AVERAGINGS),
    count: z.int().describe('Readings. While there are none, the statistics are null.'),
    planCount: z.int().describe('How many plans have a reading.'),
    mean: figure,
    timeWeightedMean: figure.describe("The mean in which each plan's slot counts once."),
    median: figure,
    p95: figure,
    min: figure,
    max: figure,
    coverage: z.object({
      time: z.number().describe("The share of the window's slots with a reading."),
      area: figure.describe("The share of the area's cells with a reading. Null with no area."),
    }),
    bucketSeconds: z.int(),
    series: z
      .array(z.object({ startsAt: instantAnswer, ...groupShape }))
      .describe('The buckets with a reading, oldest first.'),
    cellMeters: z.number(),
    cells: z
      .object({ type: z.literal('FeatureCollection'), features: z.array(cellSchema) })
      .describe(
        'The cells with a reading, as GeoJSON. Viewers and finance get the hexagons that a publication could show, with no `min` or `max`, and with people in `planCount`.',
      ),
  }),
  {
    taskId: exampleIds.task,
    unit: 'dB(A)',
    averaging: 'energy',
    ...exampleGroup,
    timeWeightedMean: 61.2,
    median: 57.9,
    p95: 67.3,
    coverage: { time: 0.375, area: 0.04 },
    bucketSeconds: 28_800,
    series: [{ startsAt: exampleInstant, ...exampleGroup }],
    cellMeters: 100,
    cells: {
      type: 'FeatureCollection',
      features: [
        {
          type: 'Feature',
          geometry: { type: 'Polygon', coordinates: [exampleRing] },
          properties: exampleGroup,
        },
      ],
    },
  },
);

export const exportQuerySchema = z.strictObject({
  since: instantField.optional().describe('Only readings at or after this time.'),
  until: instantField.optional().describe('Only readings before this time.'),
  ...pagingShape,
  order: z.enum(['asc', 'desc']).default('asc').describe('By plan, then by time.'),
  format: z
    .enum(['json', 'csv', 'geojson'])
    .default('json')
    .describe('`csv` and `geojson` stream the whole list.'),
  ...readableShape,
});

export const storedReadingSchema = documented(
  'StoredReading',
  z.object({
    time: instantAnswer,
    value: z.number(),
    lat: z.number().nullable().describe('Viewers and finance get null, here and in `lon`.'),
    lon: z.number().nullable(),
    unit: z.string().nullable(),
    planId: z.string(),
    workerId: z.string().describe('A requester gets a pseudonym that lasts one round.'),
  }),
  {
    time: exampleInstant,
    value: 58.4,
    lat: 57.146,
    lon: -2.087,
    unit: 'dB(A)',
    planId: exampleIds.plan,
    workerId: exampleIds.worker,
  },
);

export type ResultsQuery = z.output<typeof resultsQuerySchema>;
export type Results = z.output<typeof resultsSchema>;
export type Cell = z.output<typeof cellSchema>;
export type ExportQuery = z.output<typeof exportQuerySchema>;
export type StoredReading = z.output<typeof storedReadingSchema>;
