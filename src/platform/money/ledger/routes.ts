import { ownOnly, ROLES } from '../../../core/actor.js';
import { notFound } from '../../../core/errors.js';
import { toMs } from '../../../core/time.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { transferFilters, transferSchema, viewTransfer } from './schemas.js';
import { findTransferById, listTransfers, type TransferRow } from './store.js';

export function ledgerRoutes({ db, deployment }: Services): Route[] {
  return [
    listRoute({
      path: '/v1/transfers',
      operationId: 'listTransfers',
      tag: 'Money',
      summary: 'Read the ledger',
      description:
        "A party sees what entered or left its balance, its tasks' holds and its payouts.",
      roles: ROLES,
      staff: 'viewer',
      filters: transferFilters,
      item: transferSchema,
      open({ actor, query: { kind, roundId, taskId, batchId, participantId, since, until } }) {
        const partyId = ownOnly(actor) ?? participantId;
        const filter = {
          partyId,
          kind,
          roundId,
          taskId,
          batchId,
          sinceMs: toMs(since),
          untilMs: toMs(until),
        };
        return (page) => listTransfers(db, filter, page);
      },
      view: (row: TransferRow, { actor }) => viewTransfer(row, actor, deployment),
    }),
    route({
      method: 'GET',
      tag: 'Money',
      path: '/v1/transfers/:id',
      operationId: 'getTransfer',
      summary: 'Read a transfer',
      roles: ROLES,
      staff: 'viewer',
      answer: transferSchema,
      async handle({ actor, id }) {
        const row = await findTransferById(db, id);
        const partyId = ownOnly(actor);
        if (!row || (partyId && row.fromPartyId !== partyId && row.toPartyId !== partyId))
          throw notFound('transfer');
        return viewTransfer(row, actor, deployment);
      },
    }),
  ];
}
