import { z } from 'zod';
import {
  idField,
  instantAnswer,
  secondsField,
  sensorField,
  textField,
  toChangeShape,
} from '../../../core/fields.js';
import { positionSchema } from '../../../core/geo.js';
import { SECONDS_PER_HOUR, toInstant } from '../../../core/time.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import type { Station } from './store.js';

const MAX_NEAR_METERS = 5000;

const stationShape = {
  name: textField(200),
  sensor: sensorField,
  unit: textField(200).nullish().describe('It is compared with the tasks that have this unit.'),
  location: positionSchema,
  nearMeters: z
    .number()
    .min(1)
    .max(MAX_NEAR_METERS)
    .default(50)
    .describe('An instrument within this distance is taken to measure the same thing.'),
  intervalSeconds: secondsField(1, SECONDS_PER_HOUR)
    .default(SECONDS_PER_HOUR)
    .describe('The time from one of its readings to the next.'),
};

const example = {
  name: 'Union Street monitor',
  sensor: 'noise',
  unit: 'dB(A)',
  location: { lat: 57.1446, lon: -2.1065 },
};

export const newStationSchema = documented(
  'NewStation',
  z.strictObject({
    ...stationShape,
    requesterId: idField.optional().describe('For an admin: whose station it is.'),
  }),
  example,
);

export const stationChangeSchema = documented(
  'StationChange',
  z.strictObject(toChangeShape(stationShape)),
  { nearMeters: 25 },
);

export const stationSchema = documented(
  'Station',
  z.object({
    id: z.string(),
    requesterId: z.string(),
    name: z.string(),
    sensor: z.string(),
    unit: z.string().nullable(),
    location: positionSchema,
    nearMeters: z.number(),
    intervalSeconds: z.int(),
    readingCount: z.int(),
    createdAt: instantAnswer,
  }),
  {
    id: 'stn_mjk3x7t5c92e04b8a1d63f7095',
    requesterId: exampleIds.requester,
    ...example,
    nearMeters: 50,
    intervalSeconds: 3600,
    readingCount: 336,
    createdAt: exampleInstant,
  },
);

export const stationReadingSchema = documented(
  'StationReading',
  z.object({ time: instantAnswer, value: z.number() }),
  { time: exampleInstant, value: 58.4 },
);

export type NewStation = z.output<typeof newStationSchema>;
export type StationChange = z.output<typeof stationChangeSchema>;

export function viewStation(station: Omit<Station, 'seq'>): z.output<typeof stationSchema> {
  const { id, requesterId, name, sensor, unit, lat, lon } = station;
  const { nearMeters, intervalSeconds, readingCount } = station;
  return {
    ...{ id, requesterId, name, sensor, unit, nearMeters, intervalSeconds, readingCount },
    location: { lat, lon },
    createdAt: toInstant(station.createdAtMs),
  };
}
