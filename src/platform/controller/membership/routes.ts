import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import type { Scope } from '../../../db/database.js';
import { MEMBER_STATES } from '../../../db/tables/members.js';
import { listRoute } from '../../../http/list.js';
import { type Call, CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { requireOwnCampaign, requireVisibleCampaign } from '../campaigns/service.js';
import { listMessages } from '../members/message-store.js';
import { listMembers, MEMBER_SORTS, type NamedMember } from '../members/state-store.js';
import { listMembershipsOf } from '../members/store.js';
import { inviteWorkers } from './invitations.js';
import { MESSAGES_PER_DAY, writeMessage } from './messages.js';
import { campaignAt } from './rows.js';
import * as schemas from './schemas.js';
import { type MemberKey, putMember, removeMember, requireMember, returnMember } from './service.js';
import { listPublicationsOf } from './store.js';
import { readWelcome, welcomeRequestSchema, welcomeSchema } from './welcome.js';

const tag = 'Members';

const keyOf = ({ id, workerId }: Call<unknown, unknown>): MemberKey => ({
  campaignId: id,
  workerId,
});

function changeMember(
  call: Call<unknown, unknown>,
  change: (scope: Scope, key: MemberKey) => Promise<void>,
): Promise<schemas.MemberView> {
  return call.write(async (scope) => {
    await change(scope, keyOf(call));
    return schemas.viewMember(await requireMember(scope.tx, scope, keyOf(call)), call.actor);
  });
}

function memberRoutes({ db, clock }: Services): Route[] {
  const one = {
    path: '/v1/campaigns/:id/members/:workerId',
    tag,
    roles: ['operator', 'worker'],
    answer: schemas.memberSchema,
  } as const;
  const many = {
    tag,
    item: schemas.memberSchema,
    view: (member: NamedMember, { actor }: Call<unknown, unknown>) =>
      schemas.viewMember(member, actor),
  };
  return [
    route({
      ...one,
      method: 'PUT',
      operationId: 'putMember',
      summary: 'Join a campaign, or change your answer',
      description:
        'It replaces her whole answer, from which her offer is made each day. Under a wage, a coordinator may enrol her.',
      staff: 'coordinator',
      errors: ['wrong_state', 'unusable_request', 'cost_below_minimum', 'limit_exceeded'],
      body: schemas.memberTermsSchema,
      handle: (call) => changeMember(call, (scope, key) => putMember(scope, key, call.body)),
    }),
    route({
      ...one,
      method: 'GET',
      operationId: 'getMember',
      summary: 'Read a member, with her hours and pay',
      staff: 'viewer',
      async handle(call) {
        const { actor } = call;
        const member = await requireMember(db, { actor, nowMs: clock.nowMs() }, keyOf(call));
        return schemas.viewMember(member, actor);
      },
    }),
    route({
      ...one,
      method: 'DELETE',
      operationId: 'removeMember',
      summary: 'Leave a campaign, or take somebody out of it',
      description: 'Her plans that have not begun are declined.',
      staff: 'coordinator',
      errors: ['wrong_state'],
      handle: (call) => changeMember(call, removeMember),
    }),
    route({
      ...one,
      method: 'POST',
      path: `${one.path}/return`,
      operationId: 'returnMember',
      summary: 'Say that you are still in, after falling silent',
      roles: ['worker'],
      errors: ['wrong_state'],
      handle: (call) => changeMember(call, returnMember),
    }),
    listRoute({
      ...many,
      path: '/v1/campaigns/:id/members',
      operationId: 'listMembers',
      summary: "List a campaign's members, with their hours and pay",
      description: 'Its requester has their counts, in its status.',
      roles: ['operator'],
      staff: 'viewer',
      filters: {
        state: z.enum(MEMBER_STATES).optional(),
        sort: z.enum(MEMBER_SORTS).default('joined').describe('`order=desc` puts the most first.'),
      },
      async open({ actor, id, query: { state, sort } }) {
        const campaign = campaignAt(await requireOwnCampaign(db, actor, id), clock.nowMs());
        return (page) => listMembers(db, campaign, { state, sort }, page);
      },
    }),
    listRoute({
      ...many,
      path: '/v1/me/memberships',
      operationId: 'listMemberships',
      summary: 'List your part in each campaign, with what you have earned there',
      roles: ['worker'],
      filters: {},
      open:
        ({ actor }) =>
        async (page) => {
          const members: NamedMember[] = [];
          for (const key of await listMembershipsOf(db, actor.id, page))
            members.push(await requireMember(db, { actor, nowMs: clock.nowMs() }, key));
          return members;
        },
    }),
  ];
}

export function membershipRoutes(services: Services): Route[] {
  const { db, clock, config } = services;
  const forAll = { tag, roles: ROLES, staff: 'viewer', filters: {} } as const;
  return [
    ...memberRoutes(services),
    route({
      method: 'POST',
      path: '/v1/campaigns/:id/invitations',
      operationId: 'inviteMembers',
      tag,
      summary: 'Invite workers to a campaign',
      description: 'Each may then see it and join. Her mail has a link to the page for that.',
      roles: ['operator'],
      staff: 'coordinator',
      errors: ['wrong_state', 'unusable_request', 'limit_exceeded'],
      body: schemas.newInvitationsSchema,
      answer: schemas.invitationsSchema,
      handle: (call) =>
        call.write((scope) => inviteWorkers(scope, services, call.id, call.body.workerIds)),
    }),
    route({
      method: 'POST',
      path: '/v1/campaigns/:id/welcome',
      operationId: 'readWelcome',
      tag,
      summary: "Read a campaign with a mailed link's token, which is not spent",
      roles: [],
      callsPerMinute: 120,
      errors: ['unauthorized'],
      body: welcomeRequestSchema,
      answer: welcomeSchema,
      handle: ({ id, body }) => readWelcome(db, id, body.token, clock.nowMs()),
    }),
    route({
      method: 'POST',
      path: '/v1/campaigns/:id/messages',
      operationId: 'sendMessage',
      tag,
      summary: 'Write to the members in a state',
      description: `It is mailed, and shown in their app. A campaign sends at most ${MESSAGES_PER_DAY} in 24 hours.`,
      roles: ['operator', 'requester'],
      staff: 'coordinator',
      statuses: CREATED,
      body: schemas.newMessageSchema,
      answer: schemas.messageSchema,
      handle: async (call) =>
        schemas.viewMessage(await call.write((scope) => writeMessage(scope, call.id, call.body))),
    }),
    listRoute({
      ...forAll,
      path: '/v1/campaigns/:id/messages',
      operationId: 'listMessages',
      summary: "List a campaign's messages",
      description: 'A worker gets those that were sent to her.',
      item: schemas.messageSchema,
      async open({ actor, id }) {
        await requireVisibleCampaign(db, actor, id);
        const workerId = actor.role === 'worker' ? actor.id : undefined;
        return (page) => listMessages(db, { campaignId: id, workerId }, page);
      },
      view: (message) => schemas.viewMessage(message),
    }),
    listRoute({
      ...forAll,
      path: '/v1/campaigns/:id/publications',
      operationId: 'listCampaignPublications',
      summary: "List a campaign's published results",
      description: 'Those whose `query` has its `campaignId`.',
      item: schemas.campaignPublicationSchema,
      async open({ actor, id }) {
        const campaign = await requireVisibleCampaign(db, actor, id);
        return (page) => listPublicationsOf(db, campaign, page);
      },
      view: ({ id, title }) => ({ id, title, url: `${config.publicUrl ?? ''}/open/${id}` }),
    }),
  ];
}
