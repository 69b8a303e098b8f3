import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  listField,
  secondsField,
  sensorField,
  toChangeShape,
} from '../../../core/fields.js';
import { metersSchema, positionSchema } from '../../../core/geo.js';
import { limits } from '../../../core/limits.js';
import { maySeePositions } from '../../../core/positions.js';
import { toInstant } from '../../../core/time.js';
import { OFFER_STATUSES } from '../../../db/tables/rounds.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { seriesAnswer } from '../rounds/repeating.js';
import { weeklyAnswer, weeklyField } from '../rounds/weekly.js';
import type { Offer } from './store.js';
import { fromTerms } from './terms.js';

const IDLE_REASONS = [
  'no_eligible_task',
  'cost_above_rate',
  'no_partner',
  'below_min_plan',
  'outbid',
  'suspended',
  'no_shared_time',
  'weekly_cap',
  'low_delivery',
  'not_free',
  'no_time_left',
] as const;
const MAX_TASK_IDS = 1000;

export type IdleReason = (typeof IDLE_REASONS)[number];

const offerShape = {
  costCentsPerHour: centsField.describe(
    'What an hour of sensing costs the worker. No plan pays less.',
  ),
  maxSeconds: secondsField(1).nullish().describe('The longest that she will sense.'),
  sensors: listField(sensorField, limits.sensorsPerWorker)
    .nullish()
    .describe('Left out, she has every sensor.'),
  browserOnly: z
    .boolean()
    .default(false)
    .describe('She has only a phone, and so takes only tasks that allow `browserSensing`.'),
  location: positionSchema.nullish(),
  rangeMeters: metersSchema
    .nullish()
    .describe("How far she goes from `location` to a task's area. Left out, anywhere."),
  taskIds: listField(idField, MAX_TASK_IDS).nullish().describe('The only tasks that she takes.'),
  availability: weeklyField
    .nullish()
    .describe('When she is free. Her offers that give it share that time. Left out, always.'),
  deviceId: idField
    .nullish()
    .describe(
      'Her device whose pushes go to its plans. One with a `location` limits the offer to tasks there, whatever its reach.',
    ),
  repeat: z
    .boolean()
    .default(false)
    .describe("Makes it again in each of the schedule's rounds, until two no-shows in a row."),
};

const exampleOffer = {
  costCentsPerHour: 400,
  maxSeconds: 14_400,
  sensors: ['noise'],
  location: { lat: 57.148, lon: -2.094 },
  rangeMeters: 2000,
};

export const newOfferSchema = documented('NewOffer', z.strictObject(offerShape), exampleOffer);

export const offerChangeSchema = documented(
  'OfferChange',
  z.strictObject(toChangeShape(offerShape)),
  { costCentsPerHour: 350 },
);

export const offerSchema = documented(
  'Offer',
  z.object({
    id: z.string(),
    roundId: z.string(),
    workerId: z.string(),
    status: growingEnum(OFFER_STATUSES),
    costCentsPerHour: z.int(),
    maxSeconds: z.int().nullable(),
    sensors: z.array(z.string()).nullable(),
    location: positionSchema.nullable().describe('Null to viewers and finance.'),
    rangeMeters: z.number().nullable(),
    taskIds: z.array(z.string()).nullable(),
    repeat: z.boolean(),
    seriesId: seriesAnswer,
    planIds: z.array(z.string()),
    idleReason: growingEnum(IDLE_REASONS)
      .nullable()
      .describe(
        'Why it has no plan. A repeating offer whose `availability` misses this round has `not_free` as soon as it is posted.',
      ),
    bestRateCentsPerHour: z
      .int()
      .nullable()
      .describe('For an idle offer: the best rate among the tasks that it could do.'),
    createdAt: instantAnswer,
    availability: weeklyAnswer.nullable(),
    deviceId: z.string().nullable(),
    browserOnly: z.boolean(),
  }),
  {
    id: exampleIds.offer,
    roundId: exampleIds.round,
    workerId: exampleIds.worker,
    status: 'planned',
    ...exampleOffer,
    taskIds: null,
    repeat: false,
    seriesId: null,
    planIds: [exampleIds.plan],
    idleReason: null,
    bestRateCentsPerHour: null,
    createdAt: exampleInstant,
    availability: null,
    deviceId: null,
    browserOnly: false,
  },
);

export function viewOffer(
  offer: Offer & { planIds?: string[] },
  viewer: Actor,
): z.infer<typeof offerSchema> {
  return {
    id: offer.id,
    roundId: offer.roundId,
    workerId: offer.workerId,
    status: offer.status,
    ...fromTerms(offer),
    ...(!maySeePositions(viewer, offer.workerId) && { location: null }),
    seriesId: offer.seriesId,
    planIds: offer.planIds ?? [],
    idleReason: offer.idleReason as IdleReason | null,
    bestRateCentsPerHour: offer.bestRateCentsPerHour,
    createdAt: toInstant(offer.createdAtMs),
  };
}
