import type { FastifyRequest } from 'fastify';
import { type Actor, ownOnly } from '../../../core/actor.js';
import { idField } from '../../../core/fields.js';
import type { Scope } from '../../../db/database.js';
import { pushLimits } from '../../../formats/push/messages.js';
import { listRoute } from '../../../http/list.js';
import { type Call, CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { recordGrant } from '../../people/participants/grants.js';
import { Pushes } from './pushes.js';
import {
  deviceChangeSchema,
  deviceSchema,
  type DeviceView,
  issuedDeviceSchema,
  newDeviceSchema,
  pushResultSchema,
  pushSchema,
  viewDevice,
} from './schemas.js';
import {
  addDevice,
  changeDevice,
  type IssuedToken,
  removeDevice,
  replaceToken,
  requireDevice,
} from './service.js';
import { type Device, type DeviceWithPlans, listDevices, withPlanIds } from './store.js';
import { admitDevice, type DeviceCaller, tokenIn } from './tokens.js';

const tag = 'Devices';
const roles = ['operator', 'worker'] as const;

export function deviceRoutes({ db }: Services): Route[] {
  const oneDevice = { path: '/v1/devices/:id', tag, roles, answer: deviceSchema };
  const view = async (device: Device, viewer: Actor): Promise<DeviceView> =>
    viewDevice((await withPlanIds(db, [device]))[0], viewer);

  /** The receipt keeps the id alone, so neither the token nor the device's place outlives it. */
  async function issue(
    call: Call<unknown, unknown>,
    work: (scope: Scope) => Promise<IssuedToken>,
  ): Promise<DeviceView & IssuedToken> {
    const issued = await call.write<IssuedToken>(
      async (scope) => {
        const made = await work(scope);
        await recordGrant(scope, call.actor, made.id);
        return made;
      },
      { forReceipt: ({ id }) => ({ id, token: null }) },
    );
    return {
      ...(await view(await requireDevice(db, call.actor, issued.id), call.actor)),
      ...issued,
    };
  }

  return [
    route({
      method: 'POST',
      path: '/v1/devices',
      operationId: 'addDevice',
      tag,
      summary: 'Add a device, and get its token',
      description: "The token can only push readings. Name the device in an offer's `deviceId`.",
      roles,
      staff: 'admin',
      errors: ['not_found', 'wrong_state', 'limit_exceeded', 'unusable_request'],
      statuses: CREATED,
      body: newDeviceSchema,
      answer: issuedDeviceSchema,
      handle: (call) => issue(call, (scope) => addDevice(scope, call.body)),
    }),
    listRoute({
      path: '/v1/devices',
      operationId: 'listDevices',
      tag,
      summary: 'List devices',
      description: 'A worker gets her own.',
      roles,
      staff: 'viewer',
      filters: { workerId: idField.optional().describe("For an operator: one worker's devices.") },
      item: deviceSchema,
      open:
        ({ actor, query }) =>
        async (page) =>
          withPlanIds(db, await listDevices(db, ownOnly(actor) ?? query.workerId, page)),
      view: (device: DeviceWithPlans, { actor }) => viewDevice(device, actor),
    }),
    route({
      ...oneDevice,
      method: 'GET',
      operationId: 'getDevice',
      summary: 'Read a device, with its last push and problem',
      staff: 'viewer',
      handle: async ({ actor, id }) => view(await requireDevice(db, actor, id), actor),
    }),
    route({
      ...oneDevice,
      method: 'PATCH',
      operationId: 'changeDevice',
      errors: ['unusable_request'],
      summary: 'Change a device',
      staff: 'admin',
      description: 'Null clears `model`, `location` or `fields`.',
      body: deviceChangeSchema,
      handle: async (call) =>
        view(await call.write((scope) => changeDevice(scope, call.id, call.body)), call.actor),
    }),
    route({
      ...oneDevice,
      method: 'DELETE',
      operationId: 'removeDevice',
      summary: 'Remove a device',
      staff: 'admin',
      description: 'Its token stops working, and its offers lose their `deviceId`. Readings stay.',
      handle: async (call) =>
        view(await call.write((scope) => removeDevice(scope, call.id)), call.actor),
    }),
    route({
      method: 'POST',
      path: '/v1/devices/:id/token',
      operationId: 'replaceDeviceToken',
      tag,
      summary: "Replace a device's token",
      description: 'For one that is lost, or known to others. The old one stops working.',
      roles,
      staff: 'admin',
      answer: issuedDeviceSchema,
      handle: (call) => issue(call, (scope) => replaceToken(scope, call.id)),
    }),
  ];
}

export function ingestRoutes(services: Services): Route[] {
  const pushes = new Pushes(services);
  const ingest = route({
    method: 'POST',
    path: '/v1/ingest',
    operationId: 'pushReadings',
    tag,
    summary: 'Push readings from a device',
    description:
      'A flat object of quantities, a list of them, or a message of Sensor.Community, The Things ' +
      'Stack, PurpleAir and other makes. Each quantity goes to the active plan that asks for it.',
    roles: [],
    admitDevice({ params, headers }: FastifyRequest) {
      const { token } = params as { token?: string };
      return admitDevice(services.db, token || tokenIn(headers.authorization));
    },
    errors: ['suspended', 'unreadable_file'],
    rawBody: { limitBytes: pushLimits.bytes, json: pushSchema },
    answer: pushResultSchema,
    handle: (call) =>
      pushes.receive(
        call.actor as DeviceCaller,
        call.bytes,
        call.receipt(() => [call.bytes]),
      ),
  });
  return [
    ingest,
    {
      ...ingest,
      path: '/v1/ingest/:token',
      operationId: 'pushReadingsByPath',
      summary: 'Push readings from a device that can send no header',
      description: 'A proxy in front must keep this path out of its logs.',
    },
  ];
}
