import { ownOnly } from '../../../core/actor.js';
import { idField, sensorField } from '../../../core/fields.js';
import { maySeePositions } from '../../../core/positions.js';
import { askerOf } from '../../../http/asker.js';
import { onceInSteps } from '../../../http/idempotency.js';
import { listRoute } from '../../../http/list.js';
import { type Call, type Route, route } from '../../../http/route.js';
import { type DatabaseTask, readOnThread } from '../../../jobs/database-task.js';
import type { Line } from '../../../statistics/corrections.js';
import type { Services } from '../../feature.js';
import { requireRequesterId, requireStation } from '../../sensing/stations/service.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { requireWhole } from '../campaign-results/survey.js';
import { describeInstrument, type ListedInstrument, listInstruments } from './listing.js';
import { correctByHand } from './manual.js';
import { readScatter } from './scatter.js';
import {
  calibrationSchema,
  instrumentSchema,
  type InstrumentView,
  manualCorrectionSchema,
  newCalibrationSchema,
  scatterSchema,
  stationQuerySchema,
  stationResultsSchema,
} from './schemas.js';
import { calibrate } from './service.js';
import { workOutStationResults } from './station-results.js';

const common = { tag: 'Instruments', roles: ['requester', 'operator'] } as const;
const itsCorrection = {
  ...common,
  path: '/v1/instruments/:id/correction',
  staff: 'admin',
  answer: instrumentSchema,
} as const;

/** That a device stood beside a station tells where it is. */
function viewInstrument(
  listed: ListedInstrument,
  { actor }: Call<unknown, unknown>,
): InstrumentView {
  const deviceId = maySeePositions(actor, listed.requesterId) ? listed.deviceId : null;
  return { ...instrumentSchema.parse(listed), deviceId };
}

export function calibrationRoutes(services: Services): Route[] {
  async function gathered<Input, Output extends Gathered>(
    call: Call<unknown, unknown>,
    task: DatabaseTask<Input, Output>,
    input: Input,
  ): Promise<Output> {
    const output = await readOnThread(services, 'reporting', task, input, askerOf(call));
    await requireWhole(services, output);
    return output;
  }

  async function describe(call: Call<unknown, unknown>): Promise<InstrumentView> {
    const { items } = await gathered(call, describeInstrument, { actor: call.actor, id: call.id });
    return viewInstrument(items[0], call);
  }

  async function correct(call: Call<unknown, unknown>, line: Line | null): Promise<InstrumentView> {
    const instrument = await describe(call);
    return call.write((scope) => correctByHand(scope, instrument, line));
  }

  return [
    listRoute({
      ...common,
      path: '/v1/instruments',
      operationId: 'listInstruments',
      summary: 'List instruments, with their corrections',
      description: "An instrument is a device, or else a worker's uploads for one sensor.",
      staff: 'viewer',
      errors: ['limit_exceeded'],
      filters: {
        sensor: sensorField.optional(),
        requesterId: idField.optional().describe("For an operator: one requester's."),
      },
      item: instrumentSchema,
      open: (call) => async (page) => {
        const requesterId = ownOnly(call.actor) ?? call.query.requesterId;
        const request = { requesterId, sensor: call.query.sensor, page };
        return (await gathered(call, listInstruments, request)).items;
      },
      view: viewInstrument,
    }),
    route({
      ...common,
      method: 'GET',
      path: '/v1/instruments/:id',
      operationId: 'getInstrument',
      summary: 'Read an instrument',
      staff: 'viewer',
      answer: instrumentSchema,
      handle: describe,
    }),
    route({
      ...common,
      method: 'GET',
      path: '/v1/instruments/:id/scatter',
      operationId: 'getInstrumentScatter',
      summary: "Read an instrument's hourly means beside those of the stations that it stood near",
      description: 'They are the hours of its `comparison`, and so as of the latest fit.',
      staff: 'coordinator',
      answer: scatterSchema,
      handle(call) {
        const input = { actor: call.actor, id: call.id };
        return readOnThread(services, 'reporting', readScatter, input, askerOf(call));
      },
    }),
    route({
      ...common,
      method: 'POST',
      path: '/v1/calibrations',
      operationId: 'calibrate',
      summary: "Fit a sensor's instruments now",
      description:
        'It answers when results show the fit. A job does the same after a settlement, an ' +
        "exclusion or a station's upload.",
      staff: 'coordinator',
      errors: ['not_found', 'limit_exceeded'],
      body: newCalibrationSchema,
      answer: calibrationSchema,
      async handle(call) {
        const { db, clock } = services;
        const { actor, body } = call;
        const requesterId = await requireRequesterId(db, actor, body.requesterId);
        const receipt = call.receipt(() => [JSON.stringify(body)]);
        return onceInSteps(db, { actor, nowMs: clock.nowMs() }, receipt, () =>
          calibrate(
            services,
            { requesterId, sensor: body.sensor },
            { actor, asker: askerOf(call) },
          ),
        );
      },
    }),
    route({
      ...itsCorrection,
      method: 'PUT',
      operationId: 'setCorrection',
      summary: 'Correct an instrument by hand',
      description: 'As from a laboratory or a calibrator. It comes before any fit.',
      errors: ['unusable_request'],
      body: manualCorrectionSchema,
      handle: (call) => correct(call, call.body),
    }),
    route({
      ...itsCorrection,
      method: 'DELETE',
      operationId: 'removeCorrection',
      summary: 'Take a manual correction away',
      handle: (call) => correct(call, null),
    }),
    route({
      ...common,
      tag: 'Stations',
      method: 'GET',
      path: '/v1/stations/:id/results',
      operationId: 'getStationResults',
      summary: "Read a station's figures, by period",
      description: 'They are worked out as those of `GET /v1/results` are.',
      staff: 'viewer',
      errors: ['limit_exceeded'],
      query: stationQuerySchema,
      answer: stationResultsSchema,
      async handle(call) {
        const station = await requireStation(services.db, call.actor, call.id);
        const input = { station, question: call.query };
        return readOnThread(services, 'reporting', workOutStationResults, input, askerOf(call));
      },
    }),
  ];
}
