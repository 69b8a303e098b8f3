import { z } from 'zod';
import { growingEnum, queryNumber } from '../../../core/fields.js';
import { latitudeSchema, longitudeSchema } from '../../../core/geo.js';
import { PAYEE_METHODS } from '../../../db/tables/payouts.js';
import { TASK_STATUSES } from '../../../db/tables/rounds.js';
import { documented, exampleIds } from '../../../http/documented.js';
import { areaAnswer } from '../../market/tasks/schemas.js';
import { MAX_POINTS } from './merge.js';

export const deploymentSchema = documented(
  'Deployment',
  z.object({
    version: z.string(),
    currency: z.string().describe('An ISO 4217 code.'),
    currencyDigits: z.int().describe('An amount in `Cents` is this many decimal places too large.'),
    payeeMethods: z.array(growingEnum(PAYEE_METHODS)).describe('Those that carry this currency.'),
    signupOpen: z.boolean(),
    mailOn: z.boolean().describe('Whether people can sign in by a mailed link, and get notices.'),
    tileUrl: z.string().nullable().describe('Where maps get their tiles.'),
    tileCredit: z.string().nullable().describe('Plain text, to show with the tiles.'),
    offeredTileUrl: z
      .string()
      .nullable()
      .describe(
        "OpenStreetMap's tiles, for a viewer who asks for streets. Null if the operator has named a server or forbidden all.",
      ),
  }),
  {
    version: '0.1.0',
    currency: 'USD',
    currencyDigits: 2,
    payeeMethods: ['paypal', 'other'],
    signupOpen: false,
    mailOn: true,
    tileUrl: null,
    tileCredit: null,
    offeredTileUrl: null,
  },
);

const deliverySchema = z.object({
  planCount: z.int(),
  startedPlanCount: z.int().describe('Plans that have delivered any time.'),
  readingCount: z.int(),
  plannedSeconds: z.int(),
  deliveredSeconds: z.int(),
  countedSeconds: z.int().describe('Delivered time, leaving out what went beyond a plan.'),
});
export const DELIVERY_FIGURES = deliverySchema.keyof().options;

const exampleDelivery = {
  planCount: 2,
  startedPlanCount: 1,
  readingCount: 144,
  plannedSeconds: 21_600,
  deliveredSeconds: 8640,
  countedSeconds: 8640,
};

export const progressSchema = documented(
  'Progress',
  z.object({
    roundId: z.string(),
    ...deliverySchema.shape,
    tasks: z
      .array(z.object({ taskId: z.string(), ...deliverySchema.shape }))
      .describe('Each task that has plans.'),
  }),
  {
    roundId: exampleIds.round,
    ...exampleDelivery,
    tasks: [{ taskId: exampleIds.task, ...exampleDelivery }],
  },
);

export const mapQuerySchema = z.strictObject({
  south: queryNumber(latitudeSchema).default(-90).describe('Only offers north of this.'),
  north: queryNumber(latitudeSchema).default(90).describe('Only offers south of this.'),
  west: queryNumber(longitudeSchema).default(-180).describe('Only offers east of this.'),
  east: queryNumber(longitudeSchema)
    .default(180)
    .describe('Only offers west of this. Below `west`, the box spans the antimeridian.'),
});

const countField = z.int().describe('How many it stands for.');
const mergedField = z
  .boolean()
  .describe(`There were over ${MAX_POINTS}, so each entry is the mean of those in a grid's cell.`);

export const roundMapSchema = documented(
  'RoundMap',
  z.object({
    roundId: z.string(),
    tasks: z.array(
      z.object({
        id: z.string(),
        title: z.string(),
        status: growingEnum(TASK_STATUSES),
        area: areaAnswer.describe('Where polygons are many and large, the circle around each.'),
      }),
    ),
    offers: z.array(
      z.object({
        lat: z.number(),
        lon: z.number(),
        count: countField,
        plannedCount: z.int().describe('How many of them have a plan.'),
        taskId: z.string().nullable().describe('The task on which most of those work.'),
        workerId: z.string().nullable().describe('Set where the count is 1.'),
      }),
    ),
    merged: mergedField,
    unplacedOfferCount: z.int().describe('Offers that have no location.'),
  }),
  {
    roundId: exampleIds.round,
    tasks: [
      {
        id: exampleIds.task,
        title: 'Night noise at the harbour',
        status: 'staffed',
        area: { lat: 57.145, lon: -2.085, radiusMeters: 800 },
      },
    ],
    offers: [
      {
        lat: 57.148,
        lon: -2.094,
        count: 1,
        plannedCount: 1,
        taskId: exampleIds.task,
        workerId: exampleIds.worker,
      },
    ],
    merged: false,
    unplacedOfferCount: 1,
  },
);

const gainShape = {
  gainCents: z.number().describe('As solved, bonus included, before rounding.'),
  referenceGainCents: z.number().describe('In the equilibrium at delta 1.'),
};

const sideSchema = z.object({
  ...gainShape,
  betterOffCount: z.int(),
  worseOffCount: z.int(),
  unchangedCount: z.int().describe('Within half a cent of the reference.'),
  parties: z
    .array(
      z.object({
        id: z.string().nullable().describe("The offer's or the task's, where the count is 1."),
        count: countField,
        ...gainShape,
      }),
    )
    .describe('Leaves out those that gain nothing either way.'),
  merged: mergedField,
});

const exampleSide = (id: string, gainCents: number): z.infer<typeof sideSchema> => ({
  gainCents,
  referenceGainCents: 1500,
  betterOffCount: 1,
  worseOffCount: 0,
  unchangedCount: 0,
  parties: [{ id, count: 1, gainCents, referenceGainCents: 1500 }],
  merged: false,
});

export const gainsSchema = documented(
  'Gains',
  z.object({ roundId: z.string(), offers: sideSchema, tasks: sideSchema }),
  {
    roundId: exampleIds.round,
    offers: exampleSide(exampleIds.offer, 1820),
    tasks: exampleSide(exampleIds.task, 1760),
  },
);

export type RoundProgress = z.infer<typeof progressSchema>;
export type Box = z.infer<typeof mapQuerySchema>;
export type RoundMap = z.infer<typeof roundMapSchema>;
export type Gains = z.infer<typeof gainsSchema>;
