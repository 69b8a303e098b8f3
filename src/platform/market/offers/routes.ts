import { z } from 'zod';
import { type Actor, ownOnly } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { OFFER_STATUSES } from '../../../db/tables/rounds.js';
import { listRoute } from '../../../http/list.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import { SharedWrites } from '../../../http/shared-writes.js';
import type { Services } from '../../feature.js';
import { requireRound } from '../rounds/service.js';
import { type Posting, postOffers } from './posting.js';
import { newOfferSchema, offerChangeSchema, offerSchema, viewOffer } from './schemas.js';
import { changeOffer, requireOwnOffer, withdrawOffer } from './service.js';
import { listOffers, type Offer, withPlanIds } from './store.js';

const tag = 'Offers';
const roles = ['operator', 'worker'] as const;
const errors = ['wrong_state', 'already_exists', 'cost_below_minimum', 'unusable_request'] as const;

export function offerRoutes({ db, clock }: Services): Route[] {
  const postings = new SharedWrites(db, clock, {
    groupOf: ({ roundId }: Posting) => roundId,
    recordOf: ({ worker }) => worker.id,
    work: async (tx, together) =>
      (await postOffers(tx, clock.nowMs(), together)).map((outcome, index) =>
        outcome instanceof Problem ? outcome : viewOffer(outcome, together[index].worker),
      ),
  });
  const oneOffer = { path: '/v1/offers/:id', tag, roles, answer: offerSchema };
  const viewWithPlans = async (offer: Offer, viewer: Actor): Promise<z.infer<typeof offerSchema>> =>
    viewOffer((await withPlanIds(db, [offer]))[0], viewer);
  return [
    route({
      method: 'POST',
      path: '/v1/rounds/:id/offers',
      operationId: 'postOffer',
      tag,
      summary: 'Offer to sense, at an hourly cost',
      description: 'A worker may make several offers in a round if their `sensors` do not overlap.',
      roles: ['worker'],
      errors: [...errors, 'limit_exceeded', 'unsupported_by_solver'],
      statuses: CREATED,
      body: newOfferSchema,
      answer: offerSchema,
      handle: (call) =>
        postings.add(
          { roundId: call.id, worker: call.actor, draft: call.body },
          call.receipt(undefined),
        ),
    }),
    listRoute({
      path: '/v1/rounds/:id/offers',
      operationId: 'listOffers',
      tag,
      summary: "List a round's offers",
      description: 'A worker gets her own.',
      roles,
      staff: 'viewer',
      filters: { status: z.enum(OFFER_STATUSES).optional() },
      item: offerSchema,
      async open({ actor, id, query }) {
        await requireRound(db, id);
        const filter = { roundId: id, workerId: ownOnly(actor), status: query.status };
        return async (page) => withPlanIds(db, await listOffers(db, filter, page));
      },
      view: (offer: Offer, { actor }) => viewOffer(offer, actor),
    }),
    route({
      ...oneOffer,
      method: 'GET',
      operationId: 'getOffer',
      summary: 'Read an offer, with its plans or why it got none',
      staff: 'viewer',
      handle: async ({ actor, id }) => viewWithPlans(await requireOwnOffer(db, actor, id), actor),
    }),
    route({
      ...oneOffer,
      method: 'PATCH',
      operationId: 'changeOffer',
      summary: 'Change an offer while its round is open',
      description:
        'Null clears an optional field. `repeat` and `deviceId` can also be changed later.',
      staff: 'admin',
      errors,
      body: offerChangeSchema,
      handle: async (call) =>
        viewWithPlans(
          await call.write((scope) => changeOffer(scope, call.id, call.body)),
          call.actor,
        ),
    }),
    route({
      ...oneOffer,
      method: 'DELETE',
      operationId: 'withdrawOffer',
      summary: 'Withdraw an offer while its round is open',
      staff: 'admin',
      errors: ['wrong_state'],
      handle: async (call) =>
        viewOffer(await call.write((scope) => withdrawOffer(scope, call.id)), call.actor),
    }),
  ];
}
