import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { idField, instantAnswer, textField } from '../../../core/fields.js';
import { stretchRunsForward, stretchShape } from '../../../core/stretch.js';
import { toInstant, toMs } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { askerOf } from '../../../http/asker.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { listRoute } from '../../../http/list.js';
import { type Call, type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { excludePlan, restorePlan } from '../../market/plans/exclusion.js';
import { planSchema, viewPlan } from '../../market/plans/schemas.js';
import { requirePlan, visibleTo } from '../../market/plans/service.js';
import { type Exclusion, listExclusions } from './exclusion-store.js';
import { type Excluded, excludeStretch, requireExclusion, restoreStretches } from './exclusions.js';
import { readInstrument } from './instrument.js';

const reason = 'These readings are those of a public station, an hour late.';

const newExclusionSchema = documented(
  'Exclusion',
  z
    .strictObject({ reason: textField(2000).describe('The worker sees it.'), ...stretchShape })
    .refine(...stretchRunsForward),
  { reason },
);

const excludedStretchSchema = documented(
  'ExcludedStretch',
  z.object({
    id: z.string(),
    planId: z.string().nullable(),
    instrumentId: z.string().nullable(),
    since: instantAnswer.nullable(),
    until: instantAnswer.nullable().describe('Null takes in all later readings.'),
    reason: z.string().nullable().describe('Null only after an erasure.'),
    createdAt: instantAnswer,
  }),
  {
    id: 'exc_mjk4a1c8f27e05b9d3c6a81e40',
    planId: exampleIds.plan,
    instrumentId: null,
    since: exampleInstant,
    until: null,
    reason,
    createdAt: '2030-05-22T08:10:00.000Z',
  },
);

function viewExclusion(exclusion: Exclusion): z.infer<typeof excludedStretchSchema> {
  return {
    id: exclusion.id,
    planId: exclusion.planId,
    instrumentId: exclusion.instrumentId,
    since: toInstant(exclusion.sinceMs),
    until: toInstant(exclusion.untilMs),
    reason: exclusion.reason,
    createdAt: toInstant(exclusion.createdAtMs),
  };
}

function termsOf(
  body: z.infer<typeof newExclusionSchema>,
): Pick<Exclusion, 'sinceMs' | 'untilMs' | 'reason'> {
  return {
    sinceMs: toMs(body.since) ?? null,
    untilMs: toMs(body.until) ?? null,
    reason: body.reason,
  };
}

const changing = {
  tag: 'Results',
  roles: ['operator', 'requester'],
  staff: 'coordinator',
} as const;
const NO_MONEY = 'At any time, also after settlement. No money moves, and the readings are kept.';

// Each answer is read outside its write, so that no receipt holds the reason past an erasure.
export function exclusionRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  async function changePlan(
    call: Call<unknown, unknown>,
    work: (scope: Scope, subject: Excluded) => Promise<void>,
  ): Promise<z.infer<typeof planSchema>> {
    const { id: planId, requesterId, workerId } = await requirePlan(db, call.actor, call.id);
    await call.write((scope) => work(scope, { requesterId, workerId, planId, instrumentId: null }));
    return viewPlan(await requirePlan(db, call.actor, planId), call.actor, deployment);
  }
  return [
    route({
      ...changing,
      method: 'POST',
      path: '/v1/plans/:id/exclusion',
      operationId: 'excludePlan',
      summary: 'Take a plan, or a stretch of it, out of all results',
      description: `${NO_MONEY} A stretch is listed by GET /v1/exclusions, and does not set \`excludedAt\`.`,
      errors: ['limit_exceeded'],
      body: newExclusionSchema,
      answer: planSchema,
      handle: (call) =>
        changePlan(call, async (scope, subject) => {
          const terms = termsOf(call.body);
          if ((terms.sinceMs ?? terms.untilMs) !== null)
            await excludeStretch(scope, subject, terms);
          else await excludePlan(scope, call.id, call.body.reason);
        }),
    }),
    route({
      ...changing,
      method: 'DELETE',
      path: '/v1/plans/:id/exclusion',
      operationId: 'restorePlan',
      summary: 'Put an excluded plan back into the results, with all its excluded stretches',
      answer: planSchema,
      handle: (call) =>
        changePlan(call, async (scope, subject) => {
          await restorePlan(scope, call.id);
          await restoreStretches(scope, subject);
        }),
    }),
    route({
      ...changing,
      method: 'POST',
      path: '/v1/instruments/:id/exclusion',
      operationId: 'excludeInstrument',
      summary: "Take an instrument's readings, or a stretch of them, out of all results",
      description: `${NO_MONEY} With no \`until\`, it holds for the instrument's later plans too.`,
      errors: ['limit_exceeded'],
      body: newExclusionSchema,
      answer: excludedStretchSchema,
      async handle(call) {
        const { actor, id } = call;
        const found = await readOnThread(
          services,
          'reporting',
          readInstrument,
          { actor, id },
          askerOf(call),
        );
        const { requesterId, workerId } = found;
        const subject = { requesterId, workerId, planId: null, instrumentId: id };
        const made = await call.write(async (scope) => ({
          id: await excludeStretch(scope, subject, termsOf(call.body)),
        }));
        return viewExclusion(await requireExclusion(db, actor, made.id));
      },
    }),
    listRoute({
      path: '/v1/exclusions',
      operationId: 'listExclusions',
      tag: 'Results',
      summary: 'List the excluded stretches of plans and instruments',
      description: 'A plan that is excluded as a whole says so itself, in `excludedAt`.',
      roles: ROLES,
      staff: 'viewer',
      filters: { planId: idField.optional(), instrumentId: idField.optional() },
      item: excludedStretchSchema,
      open:
        ({ actor, query }) =>
        (page) =>
          listExclusions(db, { ...query, ...visibleTo(actor) }, page),
      view: viewExclusion,
    }),
    route({
      ...changing,
      method: 'DELETE',
      path: '/v1/exclusions/:id',
      operationId: 'deleteExclusion',
      summary: 'Put an excluded stretch back into the results',
      answer: excludedStretchSchema,
      async handle(call) {
        const exclusion = await requireExclusion(db, call.actor, call.id);
        await call.write((scope) => restoreStretches(scope, exclusion, call.id));
        return viewExclusion(exclusion);
      },
    }),
  ];
}
