import { z } from 'zod';
import { ROLES } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import { idField, instantField, sensorField } from '../../../core/fields.js';
import { toInstant, toMs } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type PageReader, pagesOf } from '../../../db/paging.js';
import { FLAG_KINDS } from '../../../db/tables/flags.js';
import { askerOf } from '../../../http/asker.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Services } from '../../feature.js';
import { requirePlan, visibleTo } from '../../market/plans/service.js';
import { listPlans, type Plan } from '../../market/plans/store.js';
import { requireRound } from '../../market/rounds/service.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import { checkRounds } from './checking.js';
import { readInstrument } from './instrument.js';
import { withQuality } from './quality.js';
import {
  flagChangeSchema,
  flaggedPlanSchema,
  flagSchema,
  type FlagView,
  type Quality,
  qualityQuerySchema,
  qualitySchema,
} from './schemas.js';
import { requireFlag, setLeftOut, viewFlag, withoutPlans } from './service.js';
import { flaggedSensorKeys, listFlaggedPlans, listFlags } from './store.js';

const tag = 'Results';

async function spellingsOf(reader: Reader, sensor: string): Promise<string[]> {
  const quantity = quantityOf(sensor);
  return [
    quantity,
    ...(await flaggedSensorKeys(reader)).filter((key) => quantityOf(key) === quantity),
  ];
}

function flagRoutes(services: Services): Route[] {
  const { db } = services;
  return [
    listRoute({
      path: '/v1/flags',
      operationId: 'listFlags',
      tag,
      summary: 'List flags',
      description: 'A worker gets those of her plans, and a requester those of her tasks.',
      roles: ROLES,
      staff: 'viewer',
      filters: {
        roundId: idField.optional(),
        taskId: idField.optional(),
        planId: idField.optional(),
        instrumentId: idField.optional(),
        sensor: sensorField.optional(),
        kind: z.enum(FLAG_KINDS).optional(),
        leftOut: z.enum(['true', 'false']).optional(),
        since: instantField.optional().describe('Keeps the flags with readings from then on.'),
        until: instantField.optional().describe('Keeps the flags with readings before then.'),
      },
      item: flagSchema,
      async open(call) {
        const { actor, query } = call;
        const { instrumentId: id, sensor, ...others } = query;
        const instrument =
          id &&
          (await readOnThread(services, 'reporting', readInstrument, { actor, id }, askerOf(call)));
        const filter = {
          ...others,
          ...visibleTo(actor),
          planSeqs: instrument ? instrument.planSeqs : undefined,
          sensorKeys: sensor === undefined ? undefined : await spellingsOf(db, sensor),
          leftOut: query.leftOut && query.leftOut === 'true',
          sinceMs: toMs(query.since) ?? undefined,
          untilMs: toMs(query.until) ?? undefined,
        };
        const isOfPhone = Boolean(instrument && instrument.deviceId === null);
        if (isOfPhone && (query.planId ?? query.taskId ?? query.roundId))
          throw fieldProblem(
            'invalid_request',
            '/instrumentId',
            'of a phone cannot go with a plan, task or round, since that would tell where it was.',
          );
        return async (page) =>
          (await listFlags(db, filter, page)).map((flag) => {
            const view = viewFlag(flag, actor);
            return { ...(isOfPhone ? withoutPlans(view) : view), seq: flag.seq };
          });
      },
      view: (flag: FlagView & { seq: number }) => flag,
    }),
    route({
      method: 'GET',
      path: '/v1/flags/:id',
      operationId: 'getFlag',
      tag,
      summary: 'Read a flag',
      roles: ROLES,
      staff: 'viewer',
      answer: flagSchema,
      handle: async ({ actor, id }) => viewFlag(await requireFlag(db, actor, id), actor),
    }),
    route({
      method: 'PATCH',
      path: '/v1/flags/:id',
      operationId: 'changeFlag',
      tag,
      summary: "Put a flag's stretches back into the figures, or leave them out again",
      description: 'At any time, also after settlement. No money moves.',
      roles: ['requester', 'operator'],
      staff: 'coordinator',
      errors: ['wrong_state'],
      body: flagChangeSchema,
      answer: flagSchema,
      handle: (call) =>
        call.write(async (scope) =>
          viewFlag(await setLeftOut(scope, call.id, call.body.leftOut), call.actor),
        ),
    }),
  ];
}

export function qualityRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  return [
    ...flagRoutes(services),
    route({
      method: 'GET',
      path: '/v1/plans/:id/quality',
      operationId: 'getPlanQuality',
      tag,
      summary: "Read a plan's flags",
      description:
        'Readings that are new since the last check are checked first. Flags move no money: for ' +
        'that, open a dispute.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      query: qualityQuerySchema,
      answer: qualitySchema,
      async handle(call) {
        const { actor, id, query } = call;
        const [plan, asker] = [await requirePlan(db, actor, id), askerOf(call)];
        const urgency = { takes: 'overdue', alsoPlanSeq: plan.seq } as const;
        await checkRounds(services, { roundId: plan.roundId }, urgency, asker);
        const viewing = { viewer: actor, asker, nearMeters: query.nearMeters };
        return (await withQuality(services, [plan], viewing))[0];
      },
    }),
    listRoute({
      path: '/v1/rounds/:id/flags',
      operationId: 'listRoundFlags',
      tag,
      summary: "List a round's flagged plans",
      description:
        'A requester gets those of her tasks. Plans with new readings are checked first.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      filters: { taskId: idField.optional(), ...qualityQuerySchema.shape },
      item: flaggedPlanSchema,
      async open(call) {
        const { actor, id: roundId, query } = call;
        const { taskId, nearMeters } = query;
        const [filter, asker] = [{ ...visibleTo(actor), roundId, taskId }, askerOf(call)];
        await requireRound(db, roundId);
        const viewing = { viewer: actor, asker, nearMeters };
        const listCandidates = nearMeters === undefined ? listFlaggedPlans : listPlans;
        const read: PageReader<Plan> = (page) => listCandidates(db, filter, page);
        return async (page) => {
          if (page.afterSeq === undefined)
            await checkRounds(services, { roundId }, { takes: 'changed' }, asker);
          const flagged: (Plan & Quality)[] = [];
          for await (const plans of pagesOf(read, page)) {
            const checked = await withQuality(services, plans, viewing);
            if (flagged.push(...checked.filter(({ flags }) => flags.length > 0)) >= page.limit)
              break;
          }
          return flagged.slice(0, page.limit);
        };
      },
      view: (plan: Plan & Quality, { actor }) => ({
        ...plan,
        workerId: workerIdFor(actor, deployment, plan.roundId, plan.workerId),
        voidedAt: toInstant(plan.voidedAtMs),
        excludedAt: toInstant(plan.excludedAtMs),
      }),
    }),
  ];
}
