import { ROLES } from '../../../core/actor.js';
import { maySeePositions } from '../../../core/positions.js';
import { askerOf } from '../../../http/asker.js';
import { pageSchemaOf } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import type { Services } from '../../feature.js';
import { requirePlan } from '../../market/plans/service.js';
import { requireRound } from '../../market/rounds/service.js';
import { areaOf } from '../../market/tasks/area.js';
import { requireOwnTask } from '../../market/tasks/service.js';
import { listSources } from '../../sensing/readings/sample-store.js';
import { requireWhole } from '../campaign-results/survey.js';
import { defaultCellMeters } from '../summaries/grid.js';
import { catchUpSummaries } from '../summaries/service.js';
import { findAnonymousCells, hexagonsFor } from './anonymous-cells.js';
import { answerWithReadings } from './export.js';
import {
  exportQuerySchema,
  type Results,
  resultsQuerySchema,
  resultsSchema,
  storedReadingSchema,
} from './schemas.js';
import { workOutResults } from './service.js';

const readingList = {
  method: 'GET',
  tag: 'Results',
  query: exportQuerySchema,
  answer: pageSchemaOf(storedReadingSchema),
  otherAnswerTypes: ['text/csv', 'application/geo+json'],
} as const;

export function resultRoutes(services: Services): Route[] {
  const { db, deployment } = services;
  return [
    route({
      method: 'GET',
      path: '/v1/tasks/:id/results',
      operationId: 'getResults',
      tag: 'Results',
      summary: "Read a task's results",
      description:
        'Statistics, a time series, a grid and the coverage, over the readings so far. For a ' +
        'unit in decibels, means are energy means. Voided and excluded plans are left out. ' +
        'Values are corrected for their instruments, unless `values=raw`.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      errors: ['limit_exceeded'],
      query: resultsQuerySchema,
      answer: resultsSchema,
      async handle(call) {
        const { actor, id, query } = call;
        const task = await requireOwnTask(db, actor, id);
        const round = await requireRound(db, task.roundId);
        const asker = askerOf(call);
        const resultsIn = async (cellMeters?: number): Promise<Results> => {
          const input = { task, round, query: { ...query, cellMeters } };
          const answer = await readOnThread(services, 'reporting', workOutResults, input, asker);
          if (answer.isLagging) await catchUpSummaries(services, [round.id]);
          return answer.results;
        };
        if (maySeePositions(actor, task.requesterId)) return resultsIn(query.cellMeters);

        const { resolution, widthMeters } = hexagonsFor(
          query.cellMeters ?? defaultCellMeters(areaOf(task)),
        );
        const input = { task, round, resolution, values: query.values };
        const found = await readOnThread(services, 'reporting', findAnonymousCells, input, asker);
        await requireWhole(services, found);
        const results = await resultsIn(query.cellMeters && widthMeters);
        const cells = { ...results.cells, features: found.cells };
        return { ...results, cellMeters: widthMeters, cells };
      },
    }),
    route({
      ...readingList,
      path: '/v1/tasks/:id/readings',
      operationId: 'listTaskReadings',
      summary: "List or export a task's readings",
      description: 'Voided and excluded plans are left out.',
      roles: ['requester', 'operator'],
      staff: 'viewer',
      async handle(call) {
        const task = await requireOwnTask(db, call.actor, call.id);
        return answerWithReadings(db, call, {
          fileName: `readings-${task.id}`,
          unit: task.unit,
          showsPositions: maySeePositions(call.actor, task.requesterId),
          readPlans: (page) => listSources(db, task.id, page),
          shownWorkerId: (id) => workerIdFor(call.actor, deployment, task.roundId, id),
        });
      },
    }),
    route({
      ...readingList,
      path: '/v1/plans/:id/readings',
      operationId: 'listPlanReadings',
      summary: "List or export a plan's readings",
      description:
        "For its worker and the task's owner. A voided or excluded plan keeps them as evidence.",
      roles: ROLES,
      staff: 'viewer',
      async handle(call) {
        const plan = await requirePlan(db, call.actor, call.id);
        return answerWithReadings(db, call, {
          fileName: `readings-${plan.id}`,
          unit: plan.unit,
          showsPositions: maySeePositions(call.actor, plan.workerId, plan.requesterId),
          readPlans: () => Promise.resolve([plan]),
          shownWorkerId: (id) => workerIdFor(call.actor, deployment, plan.roundId, id),
        });
      },
    }),
  ];
}
