import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { fromJsonColumn } from '../../../core/collections.js';
import {
  growingEnum,
  idField,
  instantAnswer,
  sensorField,
  textField,
  toChangeShape,
} from '../../../core/fields.js';
import { positionSchema } from '../../../core/geo.js';
import { limits } from '../../../core/limits.js';
import { maySeePositions } from '../../../core/positions.js';
import { toInstant } from '../../../core/time.js';
import { fileLimits } from '../../../formats/problems.js';
import { pushLimits } from '../../../formats/push/messages.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';
import { uploadResultSchema } from '../readings/schemas.js';
import type { DeviceWithPlans } from './store.js';

const deviceShape = {
  name: textField(200),
  model: textField(200)
    .nullish()
    .describe(
      'Such as SDS011. It is corrected as the others of its model that stood by a station.',
    ),
  location: positionSchema
    .nullish()
    .describe(
      'Where a fixed device stands. All its readings get this position, whatever its pushes say.',
    ),
  fields: z
    .record(sensorField, textField(fileLimits.cellLength))
    .refine(
      (fields) => Object.keys(fields).length <= limits.sensorsPerWorker,
      `must name at most ${limits.sensorsPerWorker} sensors`,
    )
    .nullish()
    .describe("For each sensor, the field of a push to take. It replaces the device's whole list."),
  showOnMaps: z
    .boolean()
    .optional()
    .describe(
      'Its owner agrees that published maps show its figures alone, in cells of about 350 m or ' +
        'more. It needs a `location`.',
    ),
};

const example = { name: 'Balcony box', model: 'SDS011', location: { lat: 57.146, lon: -2.087 } };

export const newDeviceSchema = documented(
  'NewDevice',
  z.strictObject({
    ...deviceShape,
    workerId: idField.optional().describe('For an admin: whose device it is.'),
  }),
  example,
);

export const deviceChangeSchema = documented(
  'DeviceChange',
  z.strictObject(toChangeShape(deviceShape)),
  { fields: { pm25: 'pm2_5_atm' } },
);

const fieldChoiceSchema = z.object({ sensor: z.string(), candidates: z.array(z.string()) });

const pushedFieldSchema = z.object({
  name: z.string(),
  value: z
    .string()
    .nullable()
    .describe(
      'Its first 40 characters. Any field may give a place away, so this is null for staff who see no positions.',
    ),
  use: growingEnum(['reading', 'rejected', 'time', 'position', 'unit', 'unused']),
  planIds: z.array(z.string()).describe('The plans that took it as a reading, or rejected it.'),
});

export const deviceSchema = documented(
  'Device',
  z.object({
    id: z.string(),
    workerId: z.string(),
    name: z.string(),
    model: z.string().nullable(),
    location: positionSchema.nullable().describe('Null to viewers and finance.'),
    fields: z.record(z.string(), z.string()),
    showOnMaps: z.boolean(),
    planIds: z.array(z.string()).describe('The active plans that its pushes go to.'),
    lastSeenAt: instantAnswer.nullable().describe('When its last push arrived.'),
    lastProblem: z.string().nullable().describe('What was wrong with that push, if anything.'),
    lastProblemCode: z
      .string()
      .nullable()
      .describe("Its reason, or else its code, such as a rejected reading's."),
    fieldChoices: z
      .array(fieldChoiceSchema)
      .describe('The sensors for which that push needed `fields`, and the fields to choose from.'),
    latestPush: z
      .array(pushedFieldSchema)
      .describe('The fields of that push, as many as fit in 16 KB, and where each went.'),
    createdAt: instantAnswer,
  }),
  {
    id: 'dev_mjk3x7t5c92e04b8a1d63f7095',
    workerId: exampleIds.worker,
    ...example,
    fields: {},
    showOnMaps: false,
    planIds: [],
    lastSeenAt: null,
    lastProblem: null,
    lastProblemCode: null,
    fieldChoices: [],
    latestPush: [],
    createdAt: exampleInstant,
  },
);

export const issuedDeviceSchema = documented(
  'IssuedDevice',
  z.object({
    ...deviceSchema.shape,
    token: z.string().nullable().describe('Shown once: a repeat of the request gets null.'),
  }),
  { ...exampleOf(deviceSchema), token: `fsd_${'0'.repeat(48)}` },
);

const messageSchema = z.record(z.string(), z.unknown());

/** For the document only. */
export const pushSchema = documented(
  'Push',
  z.union([messageSchema, z.array(messageSchema).max(pushLimits.messages)]),
  { pm25: 9.7, pm10: 18 },
);

const { accepted, duplicates, rejected, problems } = uploadResultSchema.shape;

export const pushResultSchema = documented(
  'PushResult',
  z.object({
    plans: z.array(z.object({ planId: z.string(), accepted, duplicates, rejected, problems })),
    unused: z.array(z.string()).describe('The quantities that no plan wants.'),
    // The default serves a repeat whose receipt is older than this field.
    unusedColumns: z
      .array(z.string())
      .default([])
      .describe('The fields of which nothing is kept, as the push names them.'),
  }),
  {
    plans: [{ planId: exampleIds.plan, accepted: 1, duplicates: 0, rejected: 0, problems: [] }],
    unused: ['pm10'],
    unusedColumns: ['pm10'],
  },
);

export type NewDevice = z.output<typeof newDeviceSchema>;
export type DeviceChange = z.output<typeof deviceChangeSchema>;
export type DeviceView = z.output<typeof deviceSchema>;
export type FieldChoice = z.output<typeof fieldChoiceSchema>;
export type PushedField = z.output<typeof pushedFieldSchema>;
export type PushResult = z.output<typeof pushResultSchema>;

// A problem can quote the push's position.
const WITHHELD_PROBLEM = 'Its last push had a problem. Its worker or a coordinator can read it.';

export function viewDevice(device: DeviceWithPlans, viewer: Actor): DeviceView {
  const { id, workerId, name, model, lat, lon, planIds } = device;
  const seesPosition = maySeePositions(viewer, workerId);
  const lastProblem = seesPosition ? device.lastProblem : device.lastProblem && WITHHELD_PROBLEM;
  const pushed = fromJsonColumn<PushedField[]>(device.latestPush) ?? [];
  return {
    ...{ id, workerId, name, model, planIds, lastProblem },
    lastProblemCode: device.lastProblemCode,
    location: !seesPosition || lat === null || lon === null ? null : { lat, lon },
    fields: fromJsonColumn(device.fields) ?? {},
    showOnMaps: device.mapConsentId !== null,
    lastSeenAt: toInstant(device.lastSeenAtMs),
    fieldChoices: fromJsonColumn(device.fieldChoices) ?? [],
    latestPush: seesPosition ? pushed : pushed.map((field) => ({ ...field, value: null })),
    createdAt: toInstant(device.createdAtMs),
  };
}
