import { ownOnly } from '../../../core/actor.js';
import { idField, instantField, sensorField } from '../../../core/fields.js';
import { toInstant, toMs } from '../../../core/time.js';
import { filtered } from '../../../db/paging.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { UPLOAD_BODY } from '../readings/routes.js';
import { ALL_TIME, type TimeRange } from '../readings/sample-store.js';
import {
  removalQuerySchema,
  removalSchema,
  uploadQuerySchema,
  uploadResultSchema,
} from '../readings/schemas.js';
import { measures } from './measuring.js';
import {
  newStationSchema,
  stationChangeSchema,
  stationReadingSchema,
  stationSchema,
  viewStation,
} from './schemas.js';
import {
  addStation,
  changeStation,
  removeStation,
  removeStationReadings,
  requireStation,
} from './service.js';
import { listStationReadings, listStations, type Station, type StationReading } from './store.js';
import { receiveStationUpload } from './uploads.js';

const common = { tag: 'Stations', roles: ['requester', 'operator'] } as const;
const oneStation = { ...common, path: '/v1/stations/:id', answer: stationSchema };
const itsReadings = { ...common, path: '/v1/stations/:id/readings' };

function rangeOf({ since, until }: { since?: string; until?: string }): TimeRange {
  return { fromMs: toMs(since) ?? ALL_TIME.fromMs, untilMs: toMs(until) ?? ALL_TIME.untilMs };
}

export function stationRoutes(services: Services): Route[] {
  const { db } = services;
  return [
    route({
      ...common,
      method: 'POST',
      path: '/v1/stations',
      operationId: 'addStation',
      summary: 'Add a station',
      description: 'A trusted instrument at a fixed place. Those near it are corrected against it.',
      staff: 'admin',
      errors: ['not_found', 'limit_exceeded'],
      statuses: CREATED,
      body: newStationSchema,
      answer: stationSchema,
      handle: async (call) =>
        viewStation(await call.write((scope) => addStation(scope, call.body))),
    }),
    listRoute({
      ...common,
      path: '/v1/stations',
      operationId: 'listStations',
      summary: 'List stations',
      description: 'A requester gets her own.',
      staff: 'viewer',
      filters: {
        requesterId: idField.optional().describe("For an operator: one requester's."),
        sensor: sensorField.optional().describe('In any spelling.'),
        unit: newStationSchema.shape.unit.describe(
          'In any spelling. Keeps those with no unit too.',
        ),
      },
      item: stationSchema,
      open: ({ actor, query }) =>
        filtered(
          (page) => listStations(db, ownOnly(actor) ?? query.requesterId, page),
          (station) => measures(station, query),
        ),
      view: (station: Station) => viewStation(station),
    }),
    route({
      ...oneStation,
      method: 'GET',
      operationId: 'getStation',
      summary: 'Read a station',
      staff: 'viewer',
      handle: async ({ actor, id }) => viewStation(await requireStation(db, actor, id)),
    }),
    route({
      ...oneStation,
      method: 'PATCH',
      operationId: 'changeStation',
      summary: 'Change a station',
      description:
        'The change holds for its past readings too. For one that has moved, add another.',
      staff: 'admin',
      body: stationChangeSchema,
      handle: async (call) =>
        viewStation(await call.write((scope) => changeStation(scope, call.id, call.body))),
    }),
    route({
      ...oneStation,
      method: 'DELETE',
      operationId: 'removeStation',
      summary: 'Remove a station and its readings',
      description: 'Instruments are then fitted again without it.',
      staff: 'admin',
      handle: async (call) =>
        viewStation(await call.write((scope) => removeStation(scope, call.id))),
    }),
    route({
      ...itsReadings,
      method: 'POST',
      operationId: 'uploadStationReadings',
      summary: "Upload a station's readings",
      description: "It takes whatever a plan's upload does. Positions in the file are not kept.",
      staff: 'admin',
      errors: ['unreadable_file', 'parameter_needed', 'limit_exceeded'],
      rawBody: UPLOAD_BODY,
      query: uploadQuerySchema,
      answer: uploadResultSchema,
      handle: (call) => receiveStationUpload(services, call),
    }),
    listRoute({
      ...itsReadings,
      operationId: 'listStationReadings',
      summary: "List or export a station's readings",
      staff: 'viewer',
      filters: {
        since: instantField.optional().describe('Only readings at or after this time.'),
        until: instantField.optional().describe('Only readings before this time.'),
      },
      item: stationReadingSchema,
      async open({ actor, id, query }) {
        const { seq } = await requireStation(db, actor, id);
        return (page) => listStationReadings(db, seq, rangeOf(query), page);
      },
      view: ({ seq, value }: StationReading) => ({ time: toInstant(seq), value }),
    }),
    route({
      ...itsReadings,
      method: 'DELETE',
      operationId: 'removeStationReadings',
      summary: "Remove a station's readings",
      description: 'All of them, or those between two times.',
      staff: 'admin',
      query: removalQuerySchema,
      answer: removalSchema,
      handle: (call) =>
        call.write((scope) => removeStationReadings(scope, call.id, rangeOf(call.query))),
    }),
  ];
}
