import { z } from 'zod';
import { type Actor, type Role, ROLES } from '../../../core/actor.js';
import { flagField, idField } from '../../../core/fields.js';
import type { Reader } from '../../../db/database.js';
import { CAMPAIGN_STATUSES } from '../../../db/tables/campaigns.js';
import { askerOf } from '../../../http/asker.js';
import { exampleOf, withExample } from '../../../http/documented.js';
import { listRoute } from '../../../http/list.js';
import { type Call, type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { type Draft, draftCampaign, draftChange, requesterFor } from './drafting.js';
import { readForecast } from './forecast.js';
import {
  campaignChangeSchema,
  campaignSchema,
  type Forecast,
  forecastSchema,
  listedCampaignSchema,
  newCampaignSchema,
} from './schemas.js';
import {
  changeCampaign,
  createCampaign,
  moveCampaign,
  type MOVES,
  requireOwnCampaign,
  requireVisibleCampaign,
} from './service.js';
import { listCampaigns, placesOf } from './store.js';
import { viewCampaign, viewListedCampaign } from './view.js';

const tag = 'Campaigns';
const MANAGERS = ['operator', 'requester'] as const;

const orForecast = {
  tag,
  roles: MANAGERS,
  staff: 'admin',
  query: z.strictObject({
    dryRun: flagField.default(false).describe('Stores nothing, and answers with the forecast.'),
  }),
  answer: withExample(z.union([campaignSchema, forecastSchema]), exampleOf(campaignSchema)),
} as const;

async function show(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<z.infer<typeof campaignSchema>> {
  const campaign = await requireVisibleCampaign(reader, actor, id);
  return viewCampaign(campaign, await placesOf(reader, id), actor);
}

function moveRoute(
  move: keyof typeof MOVES,
  roles: readonly Role[],
  summary: string,
  description: string,
): Route {
  return route({
    method: 'POST',
    path: `/v1/campaigns/:id/${move}`,
    operationId: `${move}Campaign`,
    tag,
    summary,
    description,
    roles,
    staff: 'coordinator',
    errors: ['wrong_state', 'unusable_request'],
    answer: campaignSchema,
    handle: (call) =>
      call.write(async (scope) => {
        await moveCampaign(scope, call.id, move);
        return show(scope.tx, call.actor, call.id);
      }),
  });
}

export function campaignRoutes(services: Services): Route[] {
  const { db, clock } = services;
  const forecast = (call: Call<unknown, unknown>, draft: Draft): Promise<Forecast> =>
    readOnThread(services, 'quoting', readForecast, { draft, nowMs: clock.nowMs() }, askerOf(call));
  return [
    route({
      ...orForecast,
      method: 'POST',
      path: '/v1/campaigns',
      operationId: 'createCampaign',
      summary: 'Draft a campaign, or forecast one',
      description: 'Nothing is planned or held until it is started. People can join a draft.',
      errors: ['unusable_request', 'limit_exceeded'],
      statuses: [
        [201, 'The draft.'],
        [200, 'With `dryRun`, the forecast. It needs no `requesterId`.'],
      ],
      body: newCampaignSchema,
      async handle(call) {
        const { actor, body } = call;
        if (!call.query.dryRun)
          return call.write(async (scope) =>
            show(scope.tx, actor, await createCampaign(scope, body)),
          );
        const hasNoPayer = actor.role === 'operator' && body.requesterId === undefined;
        const requesterId = hasNoPayer ? '' : await requesterFor(db, actor, body.requesterId);
        call.reply.code(200);
        return forecast(call, draftCampaign(body, requesterId, clock.nowMs()));
      },
    }),
    listRoute({
      path: '/v1/campaigns',
      operationId: 'listCampaigns',
      tag,
      summary: 'List the campaigns',
      description:
        'A requester gets her own. A worker gets the open ones, and those that she was invited to or joined.',
      roles: ROLES,
      staff: 'viewer',
      filters: { status: z.enum(CAMPAIGN_STATUSES).optional(), requesterId: idField.optional() },
      item: listedCampaignSchema,
      open({ actor, query: { status, requesterId } }) {
        const seen = {
          operator: { requesterId },
          requester: { requesterId: actor.id },
          worker: { workerId: actor.id },
        }[actor.role as Role];
        return (page) => listCampaigns(db, { status, ...seen }, page);
      },
      view: (campaign, { actor }) => viewListedCampaign(campaign, actor),
    }),
    route({
      method: 'GET',
      path: '/v1/campaigns/:id',
      operationId: 'getCampaign',
      tag,
      summary: 'Read a campaign',
      description: '`GET /v1/rounds?campaignId=…` lists its rounds.',
      roles: ROLES,
      staff: 'viewer',
      answer: campaignSchema,
      handle: ({ actor, id }) => show(db, actor, id),
    }),
    route({
      ...orForecast,
      method: 'PATCH',
      path: '/v1/campaigns/:id',
      operationId: 'changeCampaign',
      summary: 'Change a campaign for the days that are not planned yet, or forecast that',
      errors: ['wrong_state', 'unusable_request', 'limit_exceeded'],
      body: campaignChangeSchema,
      async handle(call) {
        const { actor, id, body } = call;
        if (!call.query.dryRun)
          return call.write(async (scope) => {
            await changeCampaign(scope, id, body);
            return show(scope.tx, actor, id);
          });
        const campaign = await requireOwnCampaign(db, actor, id);
        return forecast(call, await draftChange(db, campaign, body, clock.nowMs()));
      },
    }),
    moveRoute(
      'start',
      ['operator'],
      'Start a campaign',
      'It begins with its first day that has not begun. After `planAt`, that is planned at once.',
    ),
    moveRoute('pause', MANAGERS, 'Pause a campaign', 'Days that are planned already go on.'),
    moveRoute('resume', ['operator'], 'Resume a paused campaign', 'It goes on from tomorrow.'),
    moveRoute('end', MANAGERS, 'End a campaign for good', 'Days that are planned already go on.'),
  ];
}
